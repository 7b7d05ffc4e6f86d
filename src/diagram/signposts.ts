/** Names for the far ends of lines that leave the window, so that they need not be panned after. */
import { display } from '../text/display.js';
import { textWidth } from '../text/width.js';
import { centring, contains } from './picture.js';
import type { Box, Cell, Picture } from './picture.js';
import { sideOff } from './window.js';

export interface Signpost extends Box {
  readonly arrow: number;
  readonly text: string;
}

/** How far back from the window's edge a signpost may go to find room. */
const MAX_SETBACK = 24;

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The cells of a line from its end in sight up to where it first leaves `window`, last first. */
function stretchInSight(cells: readonly Cell[], window: Box): Cell[] {
  const exit = cells.findIndex((cell) => !contains(window, cell));
  // The first two are the port or the arrowhead, and the cell that shows where the line goes.
  return cells.slice(2, exit < 0 ? 0 : exit).reverse();
}

/** For those of `arrows` that have one end in sight. None covers a state, a label or another. */
export function signposts(picture: Picture, window: Box, arrows: readonly number[]): Signpost[] {
  const { figure, boxes, routes } = picture;
  const labels = routes.map(({ label }, arrow) => {
    return { ...label, width: textWidth(figure.arrows[arrow].label), height: 1 };
  });
  const heads = routes.map(({ cells }) => ({ ...cells[cells.length - 1], width: 1, height: 1 }));
  const taken: Box[] = [...boxes, ...labels, ...heads];
  const posts: Signpost[] = [];
  for (const arrow of arrows) {
    const { from, to } = figure.arrows[arrow];
    const leaves = sideOff(boxes[to], window) !== undefined;
    if (leaves === (sideOff(boxes[from], window) !== undefined)) continue;
    const text = display(
      leaves ? `‹to ${figure.nodes[to].label}›` : `‹from ${figure.nodes[from].label}›`,
    );
    const width = textWidth(text);
    const { cells } = routes[arrow];
    const place = stretchInSight(leaves ? cells : cells.toReversed(), window)
      .slice(0, MAX_SETBACK)
      .map(({ x, y }) => {
        const left = Math.min(x - centring(1, width), window.x + window.width - width);
        return { x: Math.max(window.x, left), y, width, height: 1 };
      })
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (!place) continue;
    taken.push(place);
    posts.push({ ...place, arrow, text });
  }
  return posts;
}
