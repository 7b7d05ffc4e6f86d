/**
 * The lazy subset construction. Q′ holds the subsets found and Q″ those whose row of δ′ is done.
 * The others wait in the worklist.
 *
 *     Q′ ← {[S]};  Q″ ← ∅
 *     while some q′ is in the worklist:
 *         for a in Σ:  Q′ ← Q′ ∪ {[δ(q′, a)]}
 *         Q″ ← Q″ ∪ {q′}
 *
 * `fillRow` is the loop's body. There are two ways to pick q′, and one loop keeps to one of them:
 * `advance` and `toDfa` take it first in, first out; `follow` and `expand` take the one that a word
 * needs.
 *
 * The code departs from the textbook in two ways. It tries one symbol of each class of symbols that
 * have the same edges. And it only ever appends, so any earlier moment of the loop is named by its
 * number of rows, which is how the debugger steps back.
 */
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import type { LimitError } from '../automaton/errors.js';
import { withRoom } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { setText } from '../automaton/notation.js';
import type { Dfa } from './dfa.js';
import { NOT_FOUND } from './intern-table.js';
import { storeFor } from './subset-store.js';
import type { SubsetId, SubsetStore } from './subset-store.js';
import { symbolClasses } from './symbol-classes.js';
import type { Task } from './task.js';
import { Worklist } from './worklist.js';

export type { SubsetId };

/** Cells computed between two pauses of a task, when subsets are small. */
const CELLS_PER_BATCH = 16_384;
/** A cell is taken to cost once more for each this many states of the NFA. */
const STATES_PER_CELL = 64;

export function tooManySubsets(maxSubsets: number): LimitError {
  return tooMany('subsets', maxSubsets, 'Raise it with --max-states.');
}

export function tooMuchStorage(): LimitError {
  return tooMany('GiB of storage for subsets', LIMITS.subsetBytes / 2 ** 30);
}

export class SubsetConstruction {
  /** Rows that take a few milliseconds together, whatever the automaton. */
  readonly batch: number;
  readonly classOf: Int32Array;
  readonly classCount: number;
  private readonly store: SubsetStore;
  private readonly worklist = new Worklist();
  /** δ′, row after row: the cell of a subset and a class is at subset × classCount + class. */
  private delta: Int32Array = new Int32Array(16);

  constructor(
    readonly nfa: Automaton,
    private readonly maxSubsets: number = LIMITS.subsets,
    makeStore = storeFor,
  ) {
    const { classOf, representatives } = symbolClasses(nfa);
    this.classOf = classOf;
    this.classCount = representatives.length;
    const rowCost = (1 + this.classCount) * (1 + nfa.stateCount / STATES_PER_CELL);
    this.batch = Math.ceil(CELLS_PER_BATCH / rowCost);
    // Q′ ← {[S]}
    this.store = makeStore(nfa, representatives);
    this.worklist.push();
  }

  /** First in, first out, until `rows` rows are done or none waits. */
  advance(rows: number): void {
    const { worklist } = this;
    worklist.keepTo('first in, first out');
    while (worklist.done < rows && !this.complete) this.fillRow(worklist.oldest);
  }

  /** The loop's body. Past a limit it throws, and the row stays undone. */
  private fillRow(subset: SubsetId): void {
    const { classCount, store, worklist } = this;
    const found = store.table;
    const row = subset * classCount;
    if (row + classCount > this.delta.length) this.delta = withRoom(this.delta, row + classCount);

    for (let symbolClass = 0; symbolClass < classCount; symbolClass++) {
      const union = store.unionOfMoves(subset, symbolClass);
      let target = found.find(union.items, union.length);
      const isNew = target === NOT_FOUND;
      if (isNew) {
        this.checkLimits();
        target = found.add(union.items, union.length);
        worklist.push();
      }
      this.delta[row + symbolClass] = target;
    }
    worklist.markDone(subset);
  }

  /** Throws unless there is room for one more subset. */
  private checkLimits(): void {
    const { table } = this.store;
    if (table.size >= this.maxSubsets) throw tooManySubsets(this.maxSubsets);
    // Each subset also has a row of δ′, and two integers in the worklist.
    const rowBytes = 4 * (this.classCount + 2);
    if (table.bytes + table.size * rowBytes > LIMITS.subsetBytes) throw tooMuchStorage();
  }

  /** Fills the row of the waiting subset that a word has reached. */
  expand(subset: SubsetId): void {
    this.worklist.keepTo('driven by a word');
    this.fillRow(subset);
  }

  /** δ′(subset, symbol), doing the subset's row first unless it is in Q″. */
  follow(subset: SubsetId, symbol: SymbolId): SubsetId {
    if (!this.isDone(subset)) this.expand(subset);
    return this.target(subset, symbol);
  }

  /** Follows `symbols` from `at` for as long as the rows are done, and moves `at` there. */
  followDone(symbols: ArrayLike<SymbolId>, at: { position: number; subset: SubsetId }): void {
    const { delta, classOf, classCount, worklist } = this;
    let { position, subset } = at;
    while (position < symbols.length && worklist.isDone(subset)) {
      subset = delta[subset * classCount + classOf[symbols[position++]]];
    }
    at.position = position;
    at.subset = subset;
  }

  /** |Q″|. */
  get rows(): number {
    return this.worklist.done;
  }

  /** |Q′|. */
  get found(): number {
    return this.foundAfter(this.rows);
  }

  /** Whether the worklist is empty. */
  get complete(): boolean {
    return this.rows === this.found;
  }

  foundAfter(rows: number): number {
    return this.worklist.foundAfter(rows);
  }

  /** The number of rows that were done once this subset's was; Infinity while it waits. */
  rowNumber(subset: SubsetId): number {
    return this.worklist.rowNumber(subset);
  }

  isDone(subset: SubsetId): boolean {
    return this.worklist.isDone(subset);
  }

  /** δ′(subset, symbol), for a subset in Q″. */
  target(subset: SubsetId, symbol: SymbolId): SubsetId {
    return this.delta[subset * this.classCount + this.classOf[symbol]];
  }

  members(subset: SubsetId): StateSet {
    return this.store.members(subset);
  }

  accepts(subset: SubsetId): boolean {
    return this.store.accepts(subset);
  }

  /** Runs the loop to its end, first in, first out. */
  *toDfa(): Task<Dfa> {
    const { nfa, classOf, classCount } = this;
    for (this.advance(this.batch); !this.complete; this.advance(this.rows + this.batch)) {
      yield { done: this.found, unit: 'subsets' };
    }
    return {
      alphabet: nfa.alphabet,
      epsilon: nfa.epsilon,
      size: this.found,
      start: 0,
      classOf,
      classCount,
      delta: this.delta,
      accepts: (subset) => this.accepts(subset),
      isTrap: (subset) => !this.accepts(subset) && this.members(subset).length === 0,
      name: (subset) => setText(nfa, this.members(subset)),
      subset: (subset) => Array.from(this.members(subset), nfa.name),
    };
  }
}
