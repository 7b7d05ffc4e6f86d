/** What makes a line hard to follow, as whole numbers that the router adds up. */
import { ACROSS, FREE, LABEL, MARGIN, SOLID, STATE, UPRIGHT } from './board.js';
import type { Board } from './board.js';
import { isUpright, towards } from './heading.js';
import type { Heading } from './heading.js';
import { middleRow } from './picture.js';
import type { Box, Cell, DiagramStyle } from './picture.js';
import { METRICS } from './shapes.js';

export const COST = {
  /** A cell is about twice as high as it is wide. */
  across: 2,
  upright: 4,
  bend: 10,
  crossing: 32,
  /** For each cell that runs beside something. Upright lines side by side are hardest to part. */
  acrossByLine: 1,
  uprightByLine: 8,
  acrossByState: 4,
  uprightByState: 12,
  byLabel: 3,
  /** A corner that seems to go on into whatever is in the next cell. */
  blindCorner: 12,
  /** A corner in a line's first cell, which hides where the line starts. */
  earlyCorner: 14,
};

/** The cost of a step that may not be taken. */
export const BARRED = -1;

function besideCost(neighbour: number, upright: boolean): number {
  if (neighbour === FREE || neighbour === MARGIN) return 0;
  if (neighbour === STATE) return upright ? COST.uprightByState : COST.acrossByState;
  if (neighbour === LABEL) return COST.byLabel;
  if (upright) return COST.uprightByLine;
  return neighbour === SOLID ? 0 : COST.acrossByLine;
}

/** Of entering the cell `at`. Lines share a cell only to cross at a right angle. */
export function stepCost({ cells, stride }: Board, at: number, heading: Heading): number {
  const upright = isUpright(heading);
  if (cells[at] !== FREE)
    return cells[at] === (upright ? ACROSS : UPRIGHT) ? COST.crossing : BARRED;
  const aside = upright ? 1 : stride;
  return (
    (upright ? COST.upright : COST.across) +
    besideCost(cells[at - aside], upright) +
    besideCost(cells[at + aside], upright)
  );
}

/** Of turning in the cell `at`, which was entered with `heading`. */
export function bendCost({ cells, steps, style }: Board, at: number, heading: Heading): number {
  // Above or below a frame, the port shows where the line starts.
  const early =
    cells[at - steps[heading]] === STATE && (style === 'compact' || !isUpright(heading));
  const blind = !isUpright(heading) && cells[at + steps[heading]] !== FREE;
  return COST.bend + (blind ? COST.blindCorner : 0) + (early ? COST.earlyCorner : 0);
}

/** Of a line that joins `box` at the column or row of `cell`. */
export function portCost(box: Box, style: DiagramStyle, cell: Cell, heading: Heading): number {
  if (!isUpright(heading)) return cell.y === middleRow(box) ? 0 : BARRED;
  const fromEnd = Math.min(cell.x - box.x, box.x + box.width - 1 - cell.x);
  if (fromEnd < METRICS[style].corner) return BARRED;
  // Half of the way that it saves: a straight line takes the middle, and a bent one the near end.
  const offCentre = Math.floor((box.width - 1) / 2) - fromEnd;
  return offCentre + (fromEnd === METRICS[style].corner ? COST.across : 0);
}

/** Of a whole line on a board that does not hold it yet. */
export function lineCost(board: Board, cells: readonly Cell[], from: Box, to: Box): number {
  let heading = towards(cells[0], cells[1]);
  let cost = portCost(from, board.style, cells[0], heading);
  for (let i = 1; i < cells.length; i++) {
    const next = towards(cells[i - 1], cells[i]);
    if (next !== heading) cost += bendCost(board, board.index(cells[i - 1]), heading);
    heading = next;
    const step = stepCost(board, board.index(cells[i]), heading);
    // The other line of a crossing may have made the cell solid.
    cost += step === BARRED ? COST.crossing : step;
  }
  return cost + portCost(to, board.style, cells[cells.length - 1], heading);
}

/** The least that any line between two boxes can cost. */
export function directCost(a: Box, b: Box): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return across * COST.across + down * COST.upright;
}
