/** A picture in a panel. One that does not fit follows its focus, and can be panned by hand. */
import type { ReactElement } from 'react';
import { draw, markOf } from '../diagram/draw.js';
import type { Look } from '../diagram/draw.js';
import { centring } from '../diagram/picture.js';
import type { Box, Picture } from '../diagram/picture.js';
import { offScreen, windowOn } from '../diagram/window.js';
import type { WindowSide } from '../diagram/window.js';
import { hints } from '../session/hints.js';
import type { Hint } from '../session/hints.js';
import { line, span } from '../text/line.js';
import type { Piece } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { useSize } from './Layout.js';
import { FRAME_HEIGHT, Panel } from './Panel.js';
import type { Viewport } from './viewport.js';

export interface DiagramProps {
  readonly picture: Picture;
  readonly look: Look;
  /** The nodes to keep in sight, by id, the most important first. */
  readonly focus: readonly number[];
  readonly title?: string;
  readonly note?: Piece;
  /** It has the bottom border to itself. Otherwise that offers `keys`, and the keys that pan. */
  readonly foot?: Piece;
  readonly keys?: readonly Hint[];
  /** Where the picture is only the part round the focus: how many states there are in all. */
  readonly partOf?: number;
}

const POINTERS: readonly (readonly [WindowSide, string])[] = [
  ['left', '◀'],
  ['above', '▲'],
  ['below', '▼'],
  ['right', '▶'],
];

/** Along an axis on which the picture fits, it is centred. */
function windowIn(view: Viewport, { picture, focus }: DiagramProps): Box {
  const { width, height } = view;
  const wanted = windowOn(picture, focus, view);
  const x = view.columns(picture.width, width, 0, wanted.x);
  const [y = 0] = view.rows(picture.height, height, 0, wanted.y);
  return {
    x: x - Math.max(0, centring(picture.width, width)),
    y: y - Math.max(0, centring(picture.height, height)),
    width,
    height,
  };
}

/** `18 of 25 states off screen, 2 live ◀3 ▶15`. */
function offScreenLine({ picture, look }: DiagramProps, window: Box): Piece {
  if (picture.width <= window.width && picture.height <= window.height) return '';
  const sum = (counts: Record<WindowSide, number>): number =>
    Object.values(counts).reduce((a, b) => a + b);
  const isShown = (id: number): boolean => look.node(id) !== undefined;
  const off = offScreen(picture, window, isShown);
  if (sum(off) === 0) return span('no state off screen', 'dim');
  const total = picture.figure.nodes.filter(({ id }) => isShown(id)).length;
  const live = sum(offScreen(picture, window, (id) => markOf(look.node(id)) !== undefined));
  const sides = POINTERS.map(([side, pointer]) => (off[side] > 0 ? ` ${pointer}${off[side]}` : ''));
  return line(
    span(`${sum(off)} of ${plural(total, 'state')} off screen`, 'strong'),
    span(live > 0 ? `, ${live} live` : '', 'live'),
    sides.join(''),
  );
}

export function DiagramPanel(props: DiagramProps): ReactElement {
  const { picture, look, title = 'Graph', keys = [], partOf } = props;
  const { width, height } = useSize();
  // The frame is tight, so it takes as many columns as rows.
  const panKeys = [
    ...(picture.width > width - FRAME_HEIGHT ? ['< >'] : []),
    ...(picture.height > height - FRAME_HEIGHT ? ['PgUp PgDn'] : []),
  ].join(' ');
  const foot = panKeys
    ? line(
        span(panKeys, 'strong'),
        span(' pan', 'dim'),
        keys.length > 0 ? '  ' : '',
        hints(...keys.slice(0, 1)),
      )
    : hints(...keys);
  const part = `too large to draw whole: ${picture.boxes.length} of ${plural(partOf ?? 0, 'state')}`;
  return (
    <Panel
      id="graph"
      title={title}
      frame="tight"
      note={partOf === undefined ? props.note : span(part, 'dim')}
      foot={props.foot ?? foot}
      more={(view) => offScreenLine(props, windowIn(view, props))}
    >
      {(view) => draw(picture, look, windowIn(view, props))}
    </Panel>
  );
}
