/**
 * The product: two complete DFAs side by side, over the union of their alphabets.
 *
 *     δ((p, q), a) = (δ₁(p, a), δ₂(q, a))
 *
 * Pairs are found lazily, as subsets are, and so are the states of a side that is an NFA. Union,
 * intersection and difference differ only in which pairs accept. Everything is append-only, so any
 * earlier moment is named by its number of rows.
 */
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { IntList, withRoom } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { memberName } from '../automaton/notation.js';
import { subsetNamer } from './complete.js';
import { isAbsorbing } from './dfa.js';
import type { Dfa } from './dfa.js';
import { InternTable } from './intern-table.js';
import { jointAlphabet, overAlphabet } from './operations.js';
import type { SubsetId } from './subset-store.js';
import { SubsetConstruction } from './subsets.js';
import type { Task } from './task.js';

export const PRODUCT_OPERATIONS = ['union', 'intersection', 'difference'] as const;
export type ProductOperation = (typeof PRODUCT_OPERATIONS)[number];

/** Counts from 0 in the order found, so the pair of the two starts is 0. */
export type PairId = number;
/** The first automaton or the second. */
export type Side = 0 | 1;

const RULES: Record<ProductOperation, (first: boolean, second: boolean) => boolean> = {
  union: (first, second) => first || second,
  intersection: (first, second) => first && second,
  difference: (first, second) => first && !second,
};

export class Product {
  readonly alphabet: readonly string[];
  /** The DFA of each automaton, over `alphabet`. */
  readonly sides: readonly SubsetConstruction[];
  /** Symbols that both sides treat alike share a column of δ. */
  private readonly classOf: Int32Array;
  private readonly representatives: SymbolId[] = [];
  private readonly namers: ((members: StateSet) => string)[];
  private readonly pairs = new InternTable(2);
  private readonly key = new Int32Array(2);
  private delta: Int32Array = new Int32Array(16);
  /** By row: its pair. */
  private readonly taken = new IntList();
  /** By pair: the number of rows once its own was done; 0 while it waits. */
  private rowNumbers: Int32Array = new Int32Array(16);
  /** By number of rows: the pairs found by then. */
  private readonly foundCounts = new IntList();
  /** No pair before this one waits. */
  private oldestWaiting: PairId = 0;

  constructor(
    first: Automaton,
    second: Automaton,
    private readonly maxPairs: number = LIMITS.subsets,
  ) {
    this.alphabet = jointAlphabet(first.alphabet, second.alphabet);
    this.sides = [first, second].map(
      (nfa) => new SubsetConstruction(overAlphabet(nfa, this.alphabet), maxPairs),
    );
    this.namers = [first, second].map(subsetNamer);
    const classes = new InternTable(2);
    this.classOf = Int32Array.from(this.alphabet, (_, symbol) => {
      const both = Int32Array.from(this.sides, (side) => side.classOf[symbol]);
      const column = classes.intern(both, 2);
      this.representatives[column] ??= symbol;
      return column;
    });
    this.pairOf(0, 0);
    this.foundCounts.push(1);
  }

  /** The pairs whose row is done. */
  get rows(): number {
    return this.taken.length;
  }

  get found(): number {
    return this.foundAfter(this.rows);
  }

  get complete(): boolean {
    return this.rows === this.found;
  }

  foundAfter(rows: number): number {
    return this.foundCounts.get(rows);
  }

  /** The pair whose row was done `row`-th, from 0. */
  pairOfRow(row: number): PairId {
    return this.taken.get(row);
  }

  /** The number of rows that were done once this pair's was; Infinity while it waits. */
  rowNumber(pair: PairId): number {
    return this.rowNumbers[pair] || Infinity;
  }

  /** The states of one automaton that are live in `pair`. None is that side's trap. */
  members(pair: PairId, side: Side): StateSet {
    return this.sides[side].members(this.half(pair, side));
  }

  sideAccepts(pair: PairId, side: Side): boolean {
    return this.sides[side].accepts(this.half(pair, side));
  }

  /** `q1` for a DFA, `{q0,q1}` for an NFA, and `∅` for the trap of either. */
  sideName(pair: PairId, side: Side): string {
    return this.namers[side](this.members(pair, side));
  }

  /** `(p,q)`. A name with a comma in it is quoted, so no two pairs look alike. */
  name(pair: PairId): string {
    return `(${memberName(this.sideName(pair, 0))},${memberName(this.sideName(pair, 1))})`;
  }

  accepts(pair: PairId, operation: ProductOperation): boolean {
    return RULES[operation](this.sideAccepts(pair, 0), this.sideAccepts(pair, 1));
  }

  /** δ(pair, symbol), for a pair whose row is done. */
  target(pair: PairId, symbol: SymbolId): PairId {
    return this.delta[pair * this.representatives.length + this.classOf[symbol]];
  }

  /** δ(pair, symbol), doing the pair's row first if it waits: the order that a word drives. */
  follow(pair: PairId, symbol: SymbolId): PairId {
    if (this.rowNumber(pair) === Infinity) this.expand(pair);
    return this.target(pair, symbol);
  }

  /** Does the row of the pair that has waited longest, if one waits: first in, first out. */
  expandNext(): void {
    if (this.complete) return;
    while (this.rowNumber(this.oldestWaiting) < Infinity) this.oldestWaiting++;
    this.expand(this.oldestWaiting);
  }

  /** Does every row that is left. */
  *toDfa(operation: ProductOperation): Task<Dfa> {
    const batch = Math.min(...this.sides.map((side) => side.batch));
    while (!this.complete) {
      this.expandNext();
      if (this.rows % batch === 0) yield { done: this.found, unit: 'pairs' };
    }
    const dfa: Dfa = {
      alphabet: this.alphabet,
      epsilon: this.sides[0].nfa.epsilon,
      size: this.found,
      start: 0,
      classOf: this.classOf,
      classCount: this.representatives.length,
      delta: this.delta,
      accepts: (pair) => this.accepts(pair, operation),
      isTrap: (pair) => !this.accepts(pair, operation) && isAbsorbing(dfa, pair),
      name: (pair) => this.name(pair),
    };
    return dfa;
  }

  /** Fills the row of a waiting pair. Past a limit it throws, and the row stays undone. */
  private expand(pair: PairId): void {
    const { pairs, representatives } = this;
    const [first, second] = this.sides;
    const [p, q] = [this.half(pair, 0), this.half(pair, 1)];
    const columns = representatives.length;
    this.delta = withRoom(this.delta, (pair + 1) * columns);
    for (let column = 0; column < columns; column++) {
      const symbol = representatives[column];
      const target = this.pairOf(first.follow(p, symbol), second.follow(q, symbol));
      this.delta[pair * columns + column] = target;
    }
    if (pairs.size > this.maxPairs) {
      throw tooMany('pairs in the product', this.maxPairs, 'Raise it with --max-states.');
    }
    if (pairs.bytes + Int32Array.BYTES_PER_ELEMENT * pairs.size * columns > LIMITS.subsetBytes) {
      throw tooMany('GiB of storage for the product', LIMITS.subsetBytes / 2 ** 30);
    }
    this.taken.push(pair);
    this.rowNumbers = withRoom(this.rowNumbers, pair + 1);
    this.rowNumbers[pair] = this.rows;
    this.foundCounts.push(pairs.size);
  }

  /** The pair of these two states, added if it is new. */
  private pairOf(p: SubsetId, q: SubsetId): PairId {
    this.key[0] = p;
    this.key[1] = q;
    return this.pairs.intern(this.key, 2);
  }

  private half(pair: PairId, side: Side): SubsetId {
    return this.pairs.pool[this.pairs.start(pair) + side];
  }
}
