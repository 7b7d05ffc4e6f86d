import { roleOf } from '../../vocabulary.js';
import type { Arrow, Figure } from './drawing.js';

/** How a figure without an outline is used. */
interface Use {
  isEntered: boolean;
  isLeft: boolean;
  hasSymbol: boolean;
}

function carriesSymbol({ caption }: Arrow, role: 'start' | 'accept'): boolean {
  return caption !== undefined && caption.text !== ' ' && roleOf(caption.text) !== role;
}

/**
 * The figures that are no states: the loose ends of start and exit arrows, and notes. They have no
 * outline, no symbol leads to or from them, and no path goes through them.
 */
export function markersOf(figures: readonly Figure[], arrows: readonly Arrow[]): Set<Figure> {
  const uses = new Map<Figure, Use>();
  for (const figure of figures) {
    if (figure.look === 'outline') continue;
    uses.set(figure, { isEntered: false, isLeft: false, hasSymbol: false });
  }
  for (const arrow of arrows) {
    const [from, to] = [uses.get(arrow.from), uses.get(arrow.to)];
    if (from) from.isLeft = true;
    if (from) from.hasSymbol ||= carriesSymbol(arrow, 'start');
    if (to) to.isEntered = true;
    if (to) to.hasSymbol ||= carriesSymbol(arrow, 'accept');
  }
  const isState = ([figure, { isEntered, isLeft, hasSymbol }]: [Figure, Use]): boolean =>
    figure.id.text.trim() !== '' &&
    (hasSymbol || figure.isStart || (isEntered && (isLeft || figure.isAccepting)));
  const sure = [...uses].filter(isState);
  // Where states are drawn as bare text, any text is one, unless it can only be the start marker.
  const statesAreText = sure.some(([{ look }]) => look === 'text');
  const hasDot = [...uses].some((entry) => entry[0].look === 'dot' && entry[1].isLeft);
  const isTextState = ([{ look }, { isEntered, isLeft }]: [Figure, Use]): boolean =>
    statesAreText && look === 'text' && (isEntered || !isLeft || hasDot);
  const markers = [...uses].filter((entry) => !isState(entry) && !isTextState(entry));
  return new Set(markers.map(([figure]) => figure));
}
