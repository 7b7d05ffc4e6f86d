/** Where a label stands on its line: `─label─` on a stretch across, or centred on an upright one. */
import { FREE, STATE } from './board.js';
import type { Board } from './board.js';
import { isUpright, RIGHT, towards } from './heading.js';
import type { Heading } from './heading.js';
import { centring, contains } from './picture.js';
import type { Cell } from './picture.js';

/** A longer line has its label near its source, where a reader chooses which line to follow. */
const MAX_CENTRED_LINE = 32;
const CELLS_FROM_SOURCE = 5;

/** The first cell of a label that is laid on leaving the cell `at`. */
function labelStart(board: Board, at: number, heading: Heading, labelWidth: number): number {
  if (isUpright(heading)) return at + board.steps[heading] - centring(1, labelWidth);
  return heading === RIGHT ? at + 2 : at - 1 - labelWidth;
}

/** Cells from the one before a label to the one after it, where the line may turn or end. */
function runLength(heading: Heading, labelWidth: number): number {
  return isUpright(heading) ? 2 : labelWidth + 3;
}

/** How far a line must run straight from `at` to lay its label; 0 where there is no room. */
export function labelRun(board: Board, at: number, heading: Heading, labelWidth: number): number {
  const { cells, steps } = board;
  // A label next to a crossing would seem to belong to the other line.
  if (isUpright(heading) && cells[at] !== FREE && cells[at] !== STATE) return 0;
  const run = runLength(heading, labelWidth);
  const fits =
    cells[at + steps[heading]] === FREE &&
    cells[at + (run - 1) * steps[heading]] === FREE &&
    cells[at + run * steps[heading]] === FREE &&
    board.takesLabel(labelStart(board, at, heading, labelWidth), labelWidth);
  return fits ? run : 0;
}

/** By cell of a line: the index at which the straight stretch that leaves it ends. */
function stretchEnds(cells: readonly Cell[]): number[] {
  const ends = cells.map(() => cells.length - 1);
  for (let i = cells.length - 3; i >= 0; i--) {
    const straight = towards(cells[i], cells[i + 1]) === towards(cells[i + 1], cells[i + 2]);
    ends[i] = straight ? ends[i + 1] : i + 1;
  }
  return ends;
}

/** The index on a line that its label should be nearest to. */
function idealPlace(ends: readonly number[]): number {
  if (ends.length > MAX_CENTRED_LINE) return CELLS_FROM_SOURCE;
  const longest = ends.reduce((best, end, i) => (end - i > ends[best] - best ? i : best), 0);
  return (longest + ends[longest]) / 2;
}

/** The first cell of the label of a line that is not on the board yet. */
export function placeLabel(
  board: Board,
  cells: readonly Cell[],
  labelWidth: number,
): Cell | undefined {
  const ends = stretchEnds(cells);
  const ideal = idealPlace(ends);
  let best: Cell | undefined;
  let bestDistance = Infinity;
  for (let i = 0; i < cells.length - 1; i++) {
    const at = board.index(cells[i]);
    const heading = towards(cells[i], cells[i + 1]);
    const run = labelRun(board, at, heading, labelWidth);
    const distance = Math.abs(i + run / 2 - ideal);
    if (run === 0 || i + run > ends[i] || distance >= bestDistance) continue;
    const label = board.cell(labelStart(board, at, heading, labelWidth));
    const padded = { x: label.x - 1, y: label.y, width: labelWidth + 2, height: 1 };
    // No other part of the same line may run through the label.
    const covered = cells.filter((cell) => contains(padded, cell)).length;
    if (covered === run - 1) [best, bestDistance] = [label, distance];
  }
  return best;
}
