import { isUpright, towards } from './heading.js';
import type { Box, Cell, DiagramStyle, Route, Size } from './picture.js';
import { startArrowOf } from './shapes.js';

export const FREE = 0;
/** Straight lines, which another may cross at a right angle. */
export const ACROSS = 1;
export const UPRIGHT = 2;
/** A corner, an arrowhead, a crossing, or the line next to a label. */
export const SOLID = 3;
export const LABEL = 4;
/** Any cell of a state's box. */
export const STATE = 5;
/** The blank beside a label on an upright line. Two labels may share one. */
export const MARGIN = 6;

/**
 * What stands in each cell while arrows are routed, row by row in one array. A solid border one
 * cell thick goes round it, so a search never has to test for the edge.
 */
export class Board {
  /** The length of a row, with the border. */
  readonly stride: number;
  readonly cells: Uint8Array;
  /** By heading: what one step adds to an index. */
  readonly steps: readonly number[];

  constructor(
    readonly size: Size,
    readonly style: DiagramStyle,
  ) {
    this.stride = size.width + 2;
    this.steps = [1, this.stride, -1, -this.stride];
    this.cells = new Uint8Array(this.stride * (size.height + 2)).fill(SOLID);
    this.fill({ x: 0, y: 0, ...size }, FREE);
  }

  index({ x, y }: Cell): number {
    return (y + 1) * this.stride + x + 1;
  }

  column(index: number): number {
    return (index % this.stride) - 1;
  }

  row(index: number): number {
    return Math.floor(index / this.stride) - 1;
  }

  cell(index: number): Cell {
    return { x: this.column(index), y: this.row(index) };
  }

  addBox(box: Box, start: boolean): void {
    this.fill(box, STATE);
    if (!start) return;
    // One more cell, so that no line seems to run into the start arrow.
    const arrow = startArrowOf(box, this.style);
    this.fill({ ...arrow, x: arrow.x - 1, width: arrow.width + 1 }, SOLID);
  }

  addRoute({ cells, label }: Route, labelWidth: number): void {
    const isLabel = ({ x, y }: Cell): boolean =>
      y === label.y && x >= label.x && x < label.x + labelWidth;
    for (let i = 1; i < cells.length; i++) {
      const at = this.index(cells[i]);
      if (this.cells[at] === STATE) continue;
      const heading = towards(cells[i - 1], cells[i]);
      const crossable =
        this.cells[at] === FREE &&
        i > 1 &&
        i < cells.length - 1 &&
        towards(cells[i], cells[i + 1]) === heading &&
        !isLabel(cells[i - 1]) &&
        !isLabel(cells[i + 1]);
      this.cells[at] = !crossable ? SOLID : isUpright(heading) ? UPRIGHT : ACROSS;
    }
    for (const x of [label.x - 1, label.x + labelWidth]) {
      const at = this.index({ x, y: label.y });
      if (this.cells[at] === FREE) this.cells[at] = MARGIN;
    }
    this.fill({ ...label, width: labelWidth, height: 1 }, LABEL);
  }

  /** Whether a label may start at `at`: free, with a cell each side, and touching no other text. */
  takesLabel(at: number, labelWidth: number): boolean {
    const { cells, stride } = this;
    for (let i = at - 1; i <= at + labelWidth; i++) {
      const isEnd = i < at || i === at + labelWidth;
      if (cells[i] !== FREE && !(isEnd && cells[i] === MARGIN)) return false;
      if (this.isText(i - stride) || this.isText(i + stride)) return false;
    }
    return true;
  }

  private isText(at: number): boolean {
    return this.cells[at] === LABEL || (this.cells[at] === STATE && this.style === 'compact');
  }

  private fill({ x, y, width, height }: Box, kind: number): void {
    for (let row = y; row < y + height; row++) {
      const first = this.index({ x, y: row });
      this.cells.fill(kind, first, first + width);
    }
  }
}
