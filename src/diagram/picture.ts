/** A figure laid out on a grid of terminal cells. */
import type { Figure } from './figure.js';

/** A state is a frame three rows high, or its name in brackets on one row. */
export type DiagramStyle = 'boxes' | 'compact';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Cell {
  readonly x: number;
  readonly y: number;
}

/** A rectangle of cells, by its top left corner. */
export type Box = Cell & Size;

/** A column and a row for each node, counted from 0. No two nodes share both. */
export type Lattice = readonly Cell[];

export interface Route {
  /** From a cell of the source's box to the arrowhead, each cell beside the last. */
  readonly cells: readonly Cell[];
  /** The label's first cell. The label interrupts the line, so it can belong to no other. */
  readonly label: Cell;
}

export interface Picture extends Size {
  readonly figure: Figure;
  readonly style: DiagramStyle;
  readonly lattice: Lattice;
  /** By node. */
  readonly boxes: readonly Box[];
  /** By arrow. */
  readonly routes: readonly Route[];
}

/** Where something `inner` long starts when it is centred in something `outer` long. */
export function centring(inner: number, outer: number): number {
  return Math.floor((outer - inner) / 2);
}

export function middleRow(box: Box): number {
  return box.y + centring(1, box.height);
}

export function contains(box: Box, { x, y }: Cell): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

/** The smallest box that holds all of `boxes`, which is not empty. */
export function hull(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
