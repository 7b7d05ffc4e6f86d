/**
 * Finds one arrow's way across the board by A*, over (cell, heading, whether the label is laid).
 * Lines share a cell only to cross at a right angle, and pay for bends, crossings and crowding.
 */
import { ACROSS, FRAME, FREE, LABEL, SOLID, UPRIGHT } from './board.js';
import type { Board } from './board.js';
import { BOX_HEIGHT } from './picture.js';
import type { Box, Route } from './picture.js';

const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3];
const COST = {
  across: 2,
  upright: 4,
  bend: 7,
  crossing: 40,
  crowding: 3,
  touching: 16,
  hugging: 6,
  uprightLabel: 3,
};

export interface Found extends Route {
  readonly cost: number;
}

/** The searching that may still be done, shared by all the tries for one figure. */
export interface Budget {
  work: number;
}

interface Port {
  /** A cell of the frame, and the heading out of it. */
  readonly at: number;
  readonly heading: number;
  readonly cost: number;
}

export class Router {
  private readonly costs: Int32Array;
  private readonly parents: Int32Array;
  private readonly searchOf: Int32Array;
  private search = 0;

  constructor(
    private readonly board: Board,
    private readonly budget: Budget,
  ) {
    [this.costs, this.parents, this.searchOf] = [0, 1, 2].map(
      () => new Int32Array(8 * board.cells.length),
    );
  }

  route(from: Box, to: Box, labelWidth: number): Found | undefined {
    const { board, costs, parents, searchOf } = this;
    const { cells, width } = board;
    const steps = [1, width, -1, -width];
    const search = ++this.search;
    // By the arrowhead's cell and heading.
    const goals = new Map(
      portsOf(board, to).map(({ at, heading, cost }) => [
        (at + steps[heading]) * 4 + (heading ^ 2),
        cost,
      ]),
    );
    // A bucket queue: costs are small whole numbers, and the estimate never falls.
    const buckets: number[][] = [];
    const offer = (
      at: number,
      heading: number,
      labelled: number,
      cost: number,
      parent: number,
    ): void => {
      const state = (at * 4 + heading) * 2 + labelled;
      if (searchOf[state] === search && costs[state] <= cost) return;
      searchOf[state] = search;
      costs[state] = cost;
      parents[state] = parent;
      const [x, y] = [(at % width) - 1, Math.floor(at / width) - 1];
      const dx = Math.max(0, to.x - 1 - x, x - to.x - to.width);
      const dy = Math.max(0, to.y - 1 - y, y - to.y - BOX_HEIGHT);
      (buckets[cost + dx * COST.across + dy * COST.upright] ??= []).push(state, cost);
    };
    for (const { at, heading, cost } of portsOf(board, from)) offer(at, heading, 0, cost, -1);

    let best = { cost: Infinity, state: -1 };
    for (let estimate = 0; estimate < Math.min(buckets.length, best.cost); estimate++) {
      for (const bucket = buckets[estimate] ?? []; bucket.length > 0;) {
        const [cost, state] = [bucket.pop() ?? 0, bucket.pop() ?? 0];
        if (cost > costs[state]) continue;
        if (this.budget.work-- <= 0) return undefined;
        const [at, heading, labelled] = [state >> 3, (state >> 1) & 3, state & 1];
        const portCost = labelled && cells[at] === FREE ? goals.get(state >> 1) : undefined;
        if (portCost !== undefined && cost + portCost < best.cost)
          best = { cost: cost + portCost, state };
        // A line does not turn in its frame or on a crossing.
        for (let turn = cells[at] === FREE ? -1 : 0; turn <= (cells[at] === FREE ? 1 : 0); turn++) {
          const next = (heading + turn) & 3;
          const step = steps[next];
          const cornered = heading % 2 === 0 && cells[at + steps[heading]] !== FREE;
          const base = cost + (turn === 0 ? 0 : COST.bend + (cornered ? COST.touching : 0));
          const entry = entryCost(board, at + step, next);
          if (entry >= 0 && (cells[at] !== FRAME || cells[at + step] === FREE)) {
            offer(at + step, next, labelled, base + entry, state);
          }
          if (labelled || entry < 0) continue;
          const length = labelRun(board, at, next, labelWidth);
          let run = next & 1 ? COST.uprightLabel : 0;
          for (let i = 1; i <= length; i++) run += entryCost(board, at + i * step, next);
          if (length > 0) offer(at + length * step, next, 1, base + run, state);
        }
      }
    }
    return best.state < 0 ? undefined : this.trace(best.state, best.cost, labelWidth);
  }

  private trace(last: number, cost: number, labelWidth: number): Found | undefined {
    const { board } = this;
    const steps = [1, board.width, -1, -board.width];
    const path: number[] = [];
    let label = 0;
    let state = last;
    for (let parent; (parent = this.parents[state]) >= 0; state = parent) {
      const heading = (state >> 1) & 3;
      for (let at = state >> 3; at !== parent >> 3; at -= steps[heading]) path.push(at);
      if ((state & 1) !== (parent & 1)) label = labelStart(board, parent >> 3, heading, labelWidth);
    }
    path.push(state >> 3);
    // To find room for its label, a line may have doubled back over itself or brushed the label.
    const onLabelRow = path.filter((at) => at >= label - 1 && at <= label + labelWidth).length;
    if (new Set(path).size < path.length || (onLabelRow !== 1 && onLabelRow !== labelWidth + 2))
      return undefined;
    return { cells: path.reverse().map((at) => board.cell(at)), label: board.cell(label), cost };
  }
}

/** Where a label starts that is laid on leaving cell `at`. */
function labelStart(board: Board, at: number, heading: number, labelWidth: number): number {
  if (heading === RIGHT) return at + 2;
  if (heading === LEFT) return at - 1 - labelWidth;
  return at + (heading === DOWN ? board.width : -board.width) - ((labelWidth - 1) >> 1);
}

/** How many cells the line runs to lay its label and one cell past it; 0 where it cannot. */
function labelRun(board: Board, at: number, heading: number, labelWidth: number): number {
  const length = heading & 1 ? 2 : labelWidth + 3;
  const end = at + length * [1, board.width, -1, -board.width][heading];
  const fits =
    board.cells[end] === FREE &&
    board.takesLabel(labelStart(board, at, heading, labelWidth), labelWidth);
  return fits ? length : 0;
}

/** Negative where the cell cannot be entered. */
function entryCost({ cells, width }: Board, at: number, heading: number): number {
  const upright = heading & 1;
  if (cells[at] !== FREE) return cells[at] === (upright ? ACROSS : UPRIGHT) ? COST.crossing : -1;
  const beside = upright ? 1 : width;
  let cost = upright ? COST.upright : COST.across;
  for (let side = at - beside; side <= at + beside; side += 2 * beside) {
    if (cells[side] === FRAME) cost += upright ? 2 * COST.hugging : COST.hugging / 2;
    else if (cells[side] === LABEL) cost += COST.crowding;
    else if (cells[side] !== FREE && (upright || cells[side] !== SOLID))
      cost += upright ? COST.touching : 1;
  }
  return cost;
}

function portsOf(board: Board, box: Box): Port[] {
  const corner = board.index(box);
  const ports = [
    { at: corner + board.width + box.width - 1, heading: RIGHT, cost: 0 },
    { at: corner + board.width, heading: LEFT, cost: 0 },
  ];
  for (let x = 1; x < box.width - 1; x++) {
    // Off centre costs a little more than the way that it saves, except near the middle.
    const cost = Math.round(
      Math.abs(2 * x - box.width + 1) * (x === 1 || x === box.width - 2 ? 1.2 : 0.8),
    );
    ports.push({ at: corner + x, heading: UP, cost });
    ports.push({ at: corner + 2 * board.width + x, heading: DOWN, cost });
  }
  return ports;
}
