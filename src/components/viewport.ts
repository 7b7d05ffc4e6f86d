import type { Extent, Scroll } from '../session/scrolling.js';
import { wrap } from '../text/line.js';
import type { Line, Piece } from '../text/line.js';
import { clamp, range } from '../text/numbers.js';

function extent(total: number, room: number, wanted: number): Extent {
  return { first: clamp(wanted, 0, total - room), room: clamp(room, 0, total), total };
}

/** The followed row or column stands a little past the middle, so that more of its past is seen. */
function leadingTo(follow: number, room: number): number {
  return follow - Math.floor(room * 0.6);
}

/** The inside of a panel. It notes what is out of sight, for the border and the keys that scroll. */
export class Viewport {
  vertical: Extent | undefined;
  horizontal: Extent | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly scroll: Scroll = {},
  ) {}

  /** The rows in sight. Unless scrolled by hand, they include `follow`, or begin at `first`. */
  rows(total: number, room = this.height, follow = 0, first = leadingTo(follow, room)): number[] {
    const shown = (this.vertical = extent(total, room, this.scroll.top ?? first));
    return range(shown.first, shown.first + shown.room);
  }

  /** The first column in sight, likewise. */
  columns(total: number, room: number, follow = 0, first = leadingTo(follow, room)): number {
    return (this.horizontal = extent(total, room, this.scroll.left ?? first)).first;
  }

  list(lines: readonly Line[], follow = 0): Line[] {
    return this.rows(lines.length, this.height, follow).map((row) => lines[row]);
  }

  /** Prose, wrapped to the width. */
  paragraphs(...texts: Piece[]): Line[] {
    return this.list(texts.flatMap((text) => wrap(text, this.width)));
  }
}
