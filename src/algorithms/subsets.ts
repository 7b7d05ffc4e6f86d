/**
 * The lazy subset construction. Q′ holds the subsets found and Q″ those whose row of δ′ is done:
 *
 *     Q′ ← {[S]};  Q″ ← ∅
 *     while some q′ is in Q′∖Q″:
 *         for a in Σ:  Q′ ← Q′ ∪ {[δ(q′, a)]}
 *         Q″ ← Q″ ∪ {q′}
 *
 * `expand` is the loop's body. The caller picks q′: `advance` takes them first in, first out, and
 * `follow` takes the one that a word needs. Everything is append-only, so any earlier moment of the
 * loop is named by its number of rows.
 */
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { withRoom } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { setText } from '../automaton/notation.js';
import type { Dfa } from './dfa.js';
import { storeFor } from './subset-store.js';
import type { SubsetId, SubsetStore } from './subset-store.js';
import { symbolClasses } from './symbol-classes.js';
import type { Task } from './task.js';

export type { SubsetId };

/** Cells computed between two pauses of a task, when subsets are bit sets. */
const CELLS_PER_BATCH = 16_384;

export class SubsetConstruction {
  /** |Q″|. */
  rows = 0;
  /** Rows that take a few milliseconds together, whatever the automaton. */
  readonly batch: number;
  readonly classOf: Int32Array;
  readonly classCount: number;
  private readonly store: SubsetStore;
  /** δ′ by subset and symbol class. */
  private delta: Int32Array = new Int32Array(64);
  /** By subset: which row it was, from 1; 0 while it waits. */
  private rowNumbers: Int32Array = new Int32Array(16);
  /** By number of rows: |Q′| at that moment. */
  private foundCounts: Int32Array = new Int32Array(16).fill(1);

  constructor(
    readonly nfa: Automaton,
    private readonly maxSubsets: number = LIMITS.subsets,
    makeStore = storeFor,
  ) {
    const { classOf, representatives } = symbolClasses(nfa);
    this.classOf = classOf;
    this.classCount = representatives.length;
    this.store = makeStore(nfa, representatives);
    this.batch = Math.ceil(CELLS_PER_BATCH / (1 + this.classCount) / (1 + nfa.stateCount / 64));
  }

  /** |Q′|. */
  get found(): number {
    return this.foundCounts[this.rows];
  }

  /** Whether the worklist is empty. */
  get complete(): boolean {
    return this.rows === this.found;
  }

  foundAfter(rows: number): number {
    return this.foundCounts[rows];
  }

  /** The number of rows that were done once this subset's was; Infinity while it waits. */
  rowNumber(subset: SubsetId): number {
    return this.isDone(subset) ? this.rowNumbers[subset] : Infinity;
  }

  isDone(subset: SubsetId): boolean {
    return subset < this.rowNumbers.length && this.rowNumbers[subset] !== 0;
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

  /** Fills the row of a waiting subset. Past a limit it throws, and the row stays undone. */
  expand(subset: SubsetId): void {
    const { classCount, store } = this;
    const { table } = store;
    const delta = (this.delta = withRoom(this.delta, (subset + 1) * classCount));
    for (let symbolClass = 0; symbolClass < classCount; symbolClass++) {
      delta[subset * classCount + symbolClass] = store.successor(subset, symbolClass);
      if (table.size > this.maxSubsets) {
        throw tooMany('subsets', this.maxSubsets, 'Raise it with --max-states.');
      }
    }
    if (table.bytes + 4 * table.size * (classCount + 2) > LIMITS.subsetBytes) {
      throw tooMany('GiB of storage for subsets', LIMITS.subsetBytes / 2 ** 30);
    }
    this.rows++;
    this.rowNumbers = withRoom(this.rowNumbers, subset + 1);
    this.rowNumbers[subset] = this.rows;
    this.foundCounts = withRoom(this.foundCounts, this.rows + 1);
    this.foundCounts[this.rows] = table.size;
  }

  /** First in, first out, until `rows` rows are done or none waits. Not to be mixed with `follow`. */
  advance(rows: number): void {
    while (this.rows < rows && !this.complete) this.expand(this.rows);
  }

  /** δ′(subset, symbol), doing the subset's row first unless it is in Q″. */
  follow(subset: SubsetId, symbol: SymbolId): SubsetId {
    if (!this.isDone(subset)) this.expand(subset);
    return this.target(subset, symbol);
  }

  /** Follows `symbols` from `at` for as long as the rows are done, and moves `at` there. */
  followDone(symbols: ArrayLike<SymbolId>, at: { position: number; subset: SubsetId }): void {
    const { delta, classOf, classCount, rowNumbers } = this;
    let { position, subset } = at;
    while (position < symbols.length && subset < rowNumbers.length && rowNumbers[subset] !== 0) {
      subset = delta[subset * classCount + classOf[symbols[position++]]];
    }
    at.position = position;
    at.subset = subset;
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
