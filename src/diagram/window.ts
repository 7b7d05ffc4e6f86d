/** Which part of a picture to show, when the screen cannot hold all of it. */
import { hull } from './picture.js';
import type { Box, Cell, Picture, Size } from './picture.js';

/** Cells to show round a state that is watched: its start arrow, its loop, its nearest labels. */
const SURROUND = { x: 5, y: 2 };
/** A window moves by this part of its size at a time, so that it is still on most steps. */
const STRIDE = 1 / 3;

/** Where a window of `room` starts, along one axis of `total` cells, to show `from` up to `to`. */
function startShowing(from: number, to: number, room: number, total: number): number {
  if (to <= room) return 0;
  const stride = Math.max(1, Math.floor(room * STRIDE));
  const centred = (from + to - room) / 2;
  const snapped = Math.round(centred / stride) * stride;
  const start =
    to - from > room ? Math.round(centred) : Math.min(from, Math.max(snapped, to - room));
  return Math.max(0, Math.min(start, total - room));
}

/** The corner of a window that shows the first of the nodes `focus`, and as many more as it can. */
export function windowOn(picture: Picture, focus: readonly number[], size: Size): Cell {
  const boxes = new Map(picture.figure.nodes.map(({ id }, node) => [id, picture.boxes[node]]));
  let area: Box | undefined;
  for (const { x, y, width, height } of focus.flatMap((id) => boxes.get(id) ?? [])) {
    const own = {
      x: x - SURROUND.x,
      y: y - SURROUND.y,
      width: width + 2 * SURROUND.x,
      height: height + 2 * SURROUND.y,
    };
    const both = hull([area ?? own, own]);
    if (!area || (both.width <= size.width && both.height <= size.height)) area = both;
  }
  if (!area) return { x: 0, y: 0 };
  return {
    x: startShowing(area.x, area.x + area.width, size.width, picture.width),
    y: startShowing(area.y, area.y + area.height, size.height, picture.height),
  };
}

export type WindowSide = 'left' | 'right' | 'above' | 'below';

/** The side of `window` on which a state's name is out of sight, if it is. */
export function sideOff(box: Box, window: Box): WindowSide | undefined {
  const row = box.y + Math.floor(box.height / 2);
  const beyond: [WindowSide, number][] = [
    ['left', (window.x - box.x) / window.width],
    ['right', (box.x + box.width - window.x - window.width) / window.width],
    ['above', (window.y - row) / window.height],
    ['below', (row + 1 - window.y - window.height) / window.height],
  ];
  // A state off a corner counts for the side on which it is more screens away.
  const [side, screens] = beyond.reduce((a, b) => (b[1] > a[1] ? b : a));
  return screens > 0 ? side : undefined;
}

/** How many states are out of sight on each side, of those that `counts`. */
export function offScreen(
  picture: Picture,
  window: Box,
  counts: (id: number) => boolean = () => true,
): Record<WindowSide, number> {
  const totals = { left: 0, right: 0, above: 0, below: 0 };
  picture.figure.nodes.forEach(({ id }, node) => {
    const side = sideOff(picture.boxes[node], window);
    if (side && counts(id)) totals[side]++;
  });
  return totals;
}
