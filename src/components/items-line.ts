/** A row of items of any length, such as a word or a path, of which only those in sight are made. */
import { line, lineWidth, span } from '../text/line.js';
import type { Line } from '../text/line.js';

/** Cells for the `… ` and ` …` at the two ends. */
const ELLIPSES = 8;

/** The items `from` up to `to`: all `count` if they fit in `width`, else those round `follow`. */
export function itemsInSight(
  count: number,
  follow: number,
  width: number,
  widthOf: (item: number) => number,
): { from: number; to: number } {
  const grown = (room: number): { from: number; to: number } => {
    let from = Math.max(0, Math.min(follow, count - 1));
    let to = from;
    for (let size = -1; size < to - from;) {
      size = to - from;
      if (to < count && (widthOf(to) <= room || size === 0)) room -= widthOf(to++);
      if (from > 0 && widthOf(from - 1) <= room) room -= widthOf(--from);
    }
    return { from, to };
  };
  const whole = grown(width);
  return whole.to - whole.from === count ? whole : grown(width - ELLIPSES);
}

export function itemsLine(
  count: number,
  follow: number,
  width: number,
  item: (index: number) => Line,
): Line {
  const { from, to } = itemsInSight(count, follow, width, (index) => lineWidth(item(index)));
  const items = Array.from({ length: to - from }, (_, i) => item(from + i));
  return line(span(from > 0 ? '… ' : '', 'dim'), ...items, span(to < count ? '…' : '', 'dim'));
}
