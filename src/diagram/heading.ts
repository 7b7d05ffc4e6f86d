import type { Cell } from './picture.js';

/** One of the four directions of a line. They are numbered clockwise, so a turn adds to one. */
export type Heading = number;

export const RIGHT: Heading = 0;
export const DOWN: Heading = 1;
export const LEFT: Heading = 2;
export const UP: Heading = 3;
export const HEADINGS = 4;

/** `heading` after `turns` right turns; -1 is a left turn. */
export function turned(heading: Heading, turns: number): Heading {
  return (heading + turns + HEADINGS) % HEADINGS;
}

export function opposite(heading: Heading): Heading {
  return turned(heading, 2);
}

export function isUpright(heading: Heading): boolean {
  return heading === DOWN || heading === UP;
}

/** From a cell to one beside it. */
export function towards(from: Cell, to: Cell): Heading {
  if (to.x !== from.x) return to.x > from.x ? RIGHT : LEFT;
  return to.y > from.y ? DOWN : UP;
}
