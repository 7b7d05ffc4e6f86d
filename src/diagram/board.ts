import { BOX_HEIGHT, START_ARROW } from './picture.js';
import type { Box, Cell, Route, Size } from './picture.js';

export const FREE = 0;
/** A straight line, which another may cross at a right angle. */
export const ACROSS = 1;
export const UPRIGHT = 2;
/** A corner, an arrowhead, a crossing, or the room beside a label. */
export const SOLID = 3;
export const LABEL = 4;
export const FRAME = 5;

/** What stands in each cell while arrows are routed. The outermost cells are solid. */
export class Board {
  readonly width: number;
  readonly cells: Uint8Array;

  constructor(size: Size) {
    this.width = size.width + 2;
    this.cells = new Uint8Array(this.width * (size.height + 2)).fill(SOLID);
    for (let y = 0; y < size.height; y++) this.fill({ x: 0, y }, size.width, FREE);
  }

  index({ x, y }: Cell): number {
    return (y + 1) * this.width + x + 1;
  }

  cell(index: number): Cell {
    return { x: (index % this.width) - 1, y: Math.floor(index / this.width) - 1 };
  }

  addBox(box: Box, start: boolean): void {
    for (let y = 0; y < BOX_HEIGHT; y++) this.fill({ x: box.x, y: box.y + y }, box.width, FRAME);
    // One more cell, so that no line seems to run into the start arrow.
    if (start) this.fill({ x: box.x - START_ARROW - 1, y: box.y + 1 }, START_ARROW + 1, SOLID);
  }

  addRoute({ cells, label }: Route, labelWidth: number): void {
    for (let i = 1; i < cells.length; i++) {
      const [before, after] = [cells[i - 1], cells[i + 1]];
      const at = this.index(cells[i]);
      const straight = i > 1 && after && (before.x === after.x || before.y === after.y);
      const nearLabel = [before, after].some(
        (c) => c?.y === label.y && c.x >= label.x && c.x < label.x + labelWidth,
      );
      const line = before.y === after?.y ? ACROSS : UPRIGHT;
      this.cells[at] = straight && !nearLabel && this.cells[at] === FREE ? line : SOLID;
    }
    this.fill({ x: label.x - 1, y: label.y }, labelWidth + 2, SOLID);
    this.fill(label, labelWidth, LABEL);
  }

  /** Whether a label may stand from cell `at` on: free with a cell each side, and touching no other. */
  takesLabel(at: number, labelWidth: number): boolean {
    const { cells, width } = this;
    for (let i = at - 1; i <= at + labelWidth; i++) {
      if (cells[i] !== FREE || cells[i - width] === LABEL || cells[i + width] === LABEL)
        return false;
    }
    return true;
  }

  private fill(from: Cell, length: number, kind: number): void {
    this.cells.fill(kind, this.index(from), this.index(from) + length);
  }
}
