/** The lazy loop as it stood at one moment. It is append-only, so a few counts say it all. */
import type { SubsetConstruction, SubsetId } from '../algorithms/subsets.js';
import type { SymbolId } from '../automaton/automaton.js';

export type LoopLine = 'init' | 'while' | 'for' | 'insert' | 'done';

export interface LoopMoment {
  readonly loop: SubsetConstruction;
  /** |Q″|. */
  readonly rows: number;
  /** |Q′|. */
  readonly found: number;
  /** Subsets from this one on were found in this step. */
  readonly fresh: SubsetId;
  /** The subset whose row this step fills or uses. */
  readonly row?: SubsetId;
  /** How many cells that row has, while it is not in Q″. */
  readonly cells: number;
  /** The cell of that row that is being filled or used. */
  readonly column?: SymbolId;
  readonly line?: LoopLine;
}

/** Between two rounds of the loop. */
export function loopAtRest(loop: SubsetConstruction, rows: number): LoopMoment {
  const found = loop.foundAfter(rows);
  return { loop, rows, found, fresh: found, cells: 0, line: rows === 0 ? 'init' : undefined };
}

/** With the first `cells` cells of `row` filled; after its last line, `row` is in Q″. */
export function loopInRow(
  loop: SubsetConstruction,
  row: SubsetId,
  cells: number,
  line: LoopLine,
  column?: SymbolId,
): LoopMoment {
  const rows = loop.rowNumber(row) - 1;
  const fresh = loop.foundAfter(rows);
  let found = fresh;
  for (let symbol = 0; symbol < cells; symbol++) {
    found = Math.max(found, loop.target(row, symbol) + 1);
  }
  return { loop, rows: line === 'done' ? rows + 1 : rows, found, fresh, row, cells, column, line };
}

/** Whether this cell of a finished row is the one that found its subset. */
export function findsSubset(loop: SubsetConstruction, row: SubsetId, symbol: SymbolId): boolean {
  return loop.target(row, symbol) >= loopInRow(loop, row, symbol, 'insert').found;
}

export function isDoneAt({ loop, rows }: LoopMoment, subset: SubsetId): boolean {
  return loop.rowNumber(subset) <= rows;
}

/** δ′(subset, symbol), if that cell is filled. */
export function cellAt(
  moment: LoopMoment,
  subset: SubsetId,
  symbol: SymbolId,
): SubsetId | undefined {
  const filled = isDoneAt(moment, subset) || (subset === moment.row && symbol < moment.cells);
  return filled ? moment.loop.target(subset, symbol) : undefined;
}

const MAX_LOOK_BACK = 5000;

/** The first `most` of the worklist in the order found, looking no further back than is quick. */
export function waitingAt(moment: LoopMoment, most: number): SubsetId[] {
  const waiting: SubsetId[] = [];
  const wanted = Math.min(most, moment.found - moment.rows);
  // Where most subsets are done, those that wait are the latest.
  const from = Math.max(0, moment.rows - MAX_LOOK_BACK);
  for (let subset = from; subset < moment.found && waiting.length < wanted; subset++) {
    if (!isDoneAt(moment, subset)) waiting.push(subset);
  }
  return waiting;
}
