/** A small change to an automaton, of the kind that undoes one slip of the pen. */
import type { State, SymbolId } from '../../automaton/automaton.js';

/** An edge as its file has it. An edge that is listed twice is two arrows. */
export interface Arrow {
  readonly from: State;
  readonly symbol: SymbolId;
  readonly to: State;
  readonly line: number;
}

/** The slip that a change undoes. */
export type Slip =
  | 'wrong target'
  | 'wrong source'
  | 'wrong symbol'
  | 'extra edge'
  | 'missing edge'
  | 'reversed edge'
  | 'swapped targets'
  | 'joined label'
  | 'wrong acceptance'
  | 'moved acceptance'
  | 'complement'
  | 'wrong start'
  | 'misspelt state'
  | 'misspelt symbol';

export interface Change {
  readonly slip: Slip;
  readonly line: number;
  readonly remove: readonly Arrow[];
  /** Where arrows are altered, `add[i]` is what becomes of `remove[i]`. */
  readonly add: readonly Arrow[];
  /** The states that begin or cease to accept. */
  readonly turn: readonly State[];
  /** The new start states, if they change. */
  readonly start?: readonly State[];
  /** For a misspelt state: the name that was written, and the one that was meant. */
  readonly merge?: readonly [written: State, meant: State];
}

const NONE: readonly never[] = [];

/** All changes have one shape, which keeps the loops over them fast. */
export function change(slip: Slip, line: number, parts: Partial<Change>): Change {
  const { remove = NONE, add = NONE, turn = NONE, start, merge } = parts;
  return { slip, line, remove, add, turn, start, merge };
}

export function arrow(from: State, symbol: SymbolId, to: State, line: number): Arrow {
  return { from, symbol, to, line };
}
