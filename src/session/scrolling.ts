/** The keys whose effect depends on what is on the screen. */
import type { Size } from '../diagram/picture.js';
import type { Line } from '../text/line.js';
import { clamp } from '../text/numbers.js';
import { say } from './session.js';
import type { Session } from './session.js';

/** Where a panel was scrolled to by hand. */
export interface Scroll {
  readonly top?: number;
  readonly left?: number;
}

/** `room` of `total` things are in sight, from `first` on. */
export interface Extent {
  readonly first: number;
  readonly room: number;
  readonly total: number;
}

/** A panel as it was last drawn. */
export interface ShownPanel extends Size {
  readonly id: string;
  /** Panels whose rows stand level share this, and so scroll as one. */
  readonly scrollId: string;
  readonly title: string;
  readonly note: Line;
  readonly lines: readonly Line[];
  readonly vertical?: Extent;
  readonly horizontal?: Extent;
}

/** The id of the panel that shows the file. */
export const SOURCE_PANEL = 'source';
/** The id of the panel that shows the automaton's table or edges. */
export const AUTOMATON_PANEL = 'automaton';

export function overflows(shown: Extent | undefined): shown is Extent {
  return shown !== undefined && shown.room < shown.total;
}

type Axis = 'vertical' | 'horizontal';

/** The one that was picked, else the largest with something out of sight; the source comes last. */
function scrolledPanel(
  session: Session,
  panels: readonly ShownPanel[],
  axis: Axis,
): ShownPanel | undefined {
  const weight = ({ id, width, height }: ShownPanel): number =>
    id === SOURCE_PANEL ? 0 : width * height;
  const hiding = panels
    .filter((panel) => overflows(panel[axis]))
    .sort((a, b) => weight(b) - weight(a));
  return panels.find(({ id }) => id === session.focus) ?? hiding.at(0);
}

/** By `amount` times what is in sight, and by at least one. */
export function scroll(
  session: Session,
  panels: readonly ShownPanel[],
  axis: Axis,
  amount: number,
): Session {
  const panel = scrolledPanel(session, panels, axis);
  const shown = panel?.[axis];
  if (!panel || !overflows(shown)) {
    const where = panel ? ` in ${panel.title}; Tab picks another panel` : '';
    return session.page ? session : say(session, `Nothing is out of sight${where}.`);
  }
  const stride = Math.sign(amount) * Math.max(1, Math.floor(Math.abs(amount) * shown.room));
  const first = clamp(shown.first + stride, 0, shown.total - shown.room);
  const place = {
    ...session.scrolls.get(panel.scrollId),
    [axis === 'vertical' ? 'top' : 'left']: first,
  };
  return { ...session, scrolls: new Map(session.scrolls).set(panel.scrollId, place) };
}

export function refocus(
  session: Session,
  panels: readonly ShownPanel[],
  direction: 1 | -1,
): Session {
  const at = panels.findIndex(({ id }) => id === session.focus);
  const panel = panels.at((at < 0 && direction < 0 ? -1 : at + direction) % panels.length);
  if (!panel) return session;
  return say({ ...session, focus: panel.id }, `PgUp, PgDn, < and > now scroll ${panel.title}.`);
}

export function toggleSource(session: Session, panels: readonly ShownPanel[]): Session {
  if (!session.showsSource && panels.some(({ id }) => id === SOURCE_PANEL)) {
    return say(session, 'There is room for the source, so it is always shown.');
  }
  return { ...session, showsSource: !session.showsSource };
}
