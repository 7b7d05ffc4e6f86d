/** A figure laid out on a grid of terminal cells. */
import type { Figure } from './figure.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Cell {
  readonly x: number;
  readonly y: number;
}

/** A state's frame, three rows high, by its top left corner. */
export interface Box extends Cell {
  readonly width: number;
}

export const BOX_HEIGHT = 3;
/** The cells of `──▶` before a start state. */
export const START_ARROW = 3;

export interface Route {
  /** From the cell in the source's frame to the arrowhead, each cell beside the last. */
  readonly cells: readonly Cell[];
  /** The label's first cell. The label interrupts the line, so it can belong to no other. */
  readonly label: Cell;
}

export interface Picture extends Size {
  readonly figure: Figure;
  /** By node. */
  readonly boxes: readonly Box[];
  /** By arrow. */
  readonly routes: readonly Route[];
}
