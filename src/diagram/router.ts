/**
 * Finds one arrow's way across the board by A*. A position of the search is a cell, the heading
 * with which the line enters it, and whether the line has had room for its label yet.
 */
import { FREE, STATE } from './board.js';
import type { Board } from './board.js';
import { BucketQueue } from './bucket-queue.js';
import { BARRED, bendCost, COST, portCost, stepCost } from './costs.js';
import { DOWN, HEADINGS, isUpright, LEFT, opposite, RIGHT, turned, UP } from './heading.js';
import type { Heading } from './heading.js';
import { labelRun } from './labels.js';
import { contains, middleRow } from './picture.js';
import type { Box, Cell } from './picture.js';

// A position is one index into the search's arrays: the cell, then two bits of heading, then one
// bit that is set once the label has its room.
const POSITIONS_PER_CELL = 2 * HEADINGS;
const positionOf = (at: number, heading: Heading, labelled: boolean): number =>
  (at << 3) | (heading << 1) | Number(labelled);
const cellOf = (position: number): number => position >> 3;
const headingOf = (position: number): Heading => (position >> 1) & 3;
const isLabelled = (position: number): boolean => (position & 1) === 1;

const NO_POSITION = -1;

/** Counts the positions searched for one figure, so that limits do not depend on the clock. */
export interface Effort {
  spent: number;
}

export class Router {
  private readonly costs: Int32Array;
  private readonly parents: Int32Array;
  /** By position: the last search that reached it, and that expanded it. No array needs clearing. */
  private readonly reachedIn: Int32Array;
  private readonly expandedIn: Int32Array;
  private readonly queue = new BucketQueue();
  private search = 0;

  /** `haste` multiplies the estimate. At 1 lines are cheapest; above it they are found sooner. */
  constructor(
    private readonly board: Board,
    private readonly effort: Effort,
    private readonly haste: number,
  ) {
    const positions = POSITIONS_PER_CELL * board.cells.length;
    this.costs = new Int32Array(positions);
    this.parents = new Int32Array(positions);
    this.reachedIn = new Int32Array(positions);
    this.expandedIn = new Int32Array(positions);
  }

  /** The cells of a line from a cell of `from` to an arrowhead beside `to`. */
  route(from: Box, to: Box, labelWidth: number): Cell[] | undefined {
    const { board, queue } = this;
    const search = ++this.search;
    queue.clear();
    for (const [cell, heading] of portsOf(from)) {
      const cost = portCost(from, board.style, cell, heading);
      const position = positionOf(board.index(cell), heading, false);
      if (cost !== BARRED) this.offer(position, cost, NO_POSITION, to);
    }
    let best = NO_POSITION;
    let bestCost = Infinity;
    for (let position; (position = queue.popBelow(bestCost)) !== undefined;) {
      if (this.expandedIn[position] === search) continue;
      this.expandedIn[position] = search;
      this.effort.spent++;
      const arrival = this.arrivalCost(position, to);
      if (arrival !== BARRED && this.costs[position] + arrival < bestCost) {
        best = position;
        bestCost = this.costs[position] + arrival;
      }
      if (!this.isOutdone(position)) this.expand(position, to, labelWidth);
    }
    return best === NO_POSITION ? undefined : this.lineTo(best);
  }

  /** A line that still needs its label is no use where one that has it came as cheaply. */
  private isOutdone(position: number): boolean {
    if (isLabelled(position)) return false;
    const rival = positionOf(cellOf(position), headingOf(position), true);
    return this.reachedIn[rival] === this.search && this.costs[rival] <= this.costs[position];
  }

  private expand(position: number, to: Box, labelWidth: number): void {
    const { board } = this;
    const at = cellOf(position);
    const heading = headingOf(position);
    const labelled = isLabelled(position);
    // A line does not turn in its state or on a crossing.
    const maxTurn = board.cells[at] === FREE ? 1 : 0;
    for (let turn = -maxTurn; turn <= maxTurn; turn++) {
      const next = turned(heading, turn);
      const step = board.steps[next];
      const entry = stepCost(board, at + step, next);
      if (entry === BARRED) continue;
      if (board.cells[at] === STATE && board.cells[at + step] !== FREE) continue;
      let cost = this.costs[position] + entry + (turn === 0 ? 0 : bendCost(board, at, heading));
      this.offer(positionOf(at + step, next, labelled), cost, position, to);

      const run = labelled ? 0 : labelRun(board, at, next, labelWidth);
      for (let i = 2; i <= run; i++) cost += stepCost(board, at + i * step, next);
      if (run > 0) this.offer(positionOf(at + run * step, next, true), cost, position, to);
    }
  }

  private offer(position: number, cost: number, parent: number, to: Box): void {
    const { search } = this;
    if (this.expandedIn[position] === search) return;
    if (this.reachedIn[position] === search && this.costs[position] <= cost) return;
    this.reachedIn[position] = search;
    this.costs[position] = cost;
    this.parents[position] = parent;
    this.queue.push(position, cost + Math.floor(this.haste * this.estimate(position, to)));
  }

  /** At most the cost of reaching a cell beside `to`. */
  private estimate(position: number, to: Box): number {
    const x = this.board.column(cellOf(position));
    const y = this.board.row(cellOf(position));
    const heading = headingOf(position);
    const across = Math.max(0, to.x - 1 - x, x - to.x - to.width);
    const down = Math.max(0, to.y - 1 - y, y - to.y - to.height);
    const bends = Math.max(
      across > 0 ? turnsBetween(heading, x < to.x ? RIGHT : LEFT) : 0,
      down > 0 ? turnsBetween(heading, y < to.y ? DOWN : UP) : 0,
    );
    // The label costs at least a step, and counting it lets the lines that have theirs go first.
    const label = isLabelled(position) ? 0 : COST.across;
    return across * COST.across + down * COST.upright + bends * COST.bend + label;
  }

  /** Of ending here, with an arrowhead that points at `to`. */
  private arrivalCost(position: number, to: Box): number {
    const { board } = this;
    const at = cellOf(position);
    const heading = headingOf(position);
    const ahead = at + board.steps[heading];
    if (board.cells[ahead] !== STATE || board.cells[at] !== FREE || !isLabelled(position))
      return BARRED;
    const cell = board.cell(ahead);
    return contains(to, cell) ? portCost(to, board.style, cell, heading) : BARRED;
  }

  private lineTo(last: number): Cell[] | undefined {
    const { board, parents } = this;
    const path = [cellOf(last)];
    for (let position = last; parents[position] !== NO_POSITION; position = parents[position]) {
      const back = board.steps[opposite(headingOf(position))];
      for (let at = cellOf(position); at !== cellOf(parents[position]);) path.push((at += back));
    }
    // To find room for its label, a line may have doubled back over itself.
    if (new Set(path).size < path.length) return undefined;
    return path.reverse().map((at) => board.cell(at));
  }
}

function turnsBetween(a: Heading, b: Heading): number {
  return a === b ? 0 : isUpright(a) === isUpright(b) ? 2 : 1;
}

/** The cells of a box at which a line may start, each with the heading out of the box. */
function* portsOf(box: Box): Generator<[Cell, Heading]> {
  yield [{ x: box.x, y: middleRow(box) }, LEFT];
  yield [{ x: box.x + box.width - 1, y: middleRow(box) }, RIGHT];
  for (let x = box.x; x < box.x + box.width; x++) {
    yield [{ x, y: box.y + box.height - 1 }, DOWN];
    yield [{ x, y: box.y }, UP];
  }
}
