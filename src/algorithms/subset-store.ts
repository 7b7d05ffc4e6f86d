/**
 * Two ways to hold the subsets found. Few states: a bit set each, moved by table look-up.
 * Many states: a sorted list each, since their subsets are mostly small.
 */
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { closure, Frontier, successor } from './closure.js';
import { InternTable } from './intern-table.js';

/** Counts from 0 in the order found, so [S] is 0. */
export type SubsetId = number;

export interface SubsetStore {
  readonly table: InternTable;
  /** [δ(subset, a)] for the symbols a of one class, added if it is new. */
  successor(subset: SubsetId, symbolClass: number): SubsetId;
  members(subset: SubsetId): StateSet;
  accepts(subset: SubsetId): boolean;
}

/** Bit sets are used while their look-up table stays within this many words: a cache's worth. */
const MOST_TABLE_WORDS = 2 ** 18;

export function storeFor(nfa: Automaton, classes: readonly SymbolId[]): SubsetStore {
  const words = Math.ceil(nfa.stateCount / 32);
  const tableWords = Math.max(1, classes.length) * Math.ceil(nfa.stateCount / 8) * 256 * words;
  return tableWords <= MOST_TABLE_WORDS ? new BitSets(nfa, classes) : new SortedLists(nfa, classes);
}

export class BitSets implements SubsetStore {
  readonly table: InternTable;
  private readonly words: number;
  private readonly bytes: number;
  /** By class, byte of the subset and value of that byte: where those eight states lead, closed. */
  private readonly moves: Int32Array;
  private readonly finals: Int32Array;
  private readonly union: Int32Array;

  constructor(nfa: Automaton, classes: readonly SymbolId[]) {
    const words = (this.words = Math.ceil(nfa.stateCount / 32));
    const bytes = (this.bytes = Math.ceil(nfa.stateCount / 8));
    const moves = (this.moves = new Int32Array(classes.length * bytes * 256 * words));
    classes.forEach((symbol, symbolClass) => {
      for (let state = 0; state < nfa.stateCount; state++) {
        const base = (symbolClass * bytes + (state >> 3)) * 256 * words;
        const top = (1 << (state & 7)) * words;
        setBits(moves, base + top, successor(nfa, [state], symbol));
        // A value whose highest bit is this state: that state's move with those of the rest.
        for (let rest = words; rest < top; rest++) {
          moves[base + top + rest] = moves[base + top + (rest % words)] | moves[base + rest];
        }
      }
    });
    this.finals = new Int32Array(words);
    nfa.accepting.forEach((flag, state) => (this.finals[state >> 5] |= flag << state));
    this.union = new Int32Array(words);
    setBits(this.union, 0, closure(nfa, nfa.start));
    this.table = new InternTable(words);
    this.table.intern(this.union, words);
  }

  successor(subset: SubsetId, symbolClass: number): SubsetId {
    const { words, moves, union } = this;
    const { pool } = this.table;
    for (let i = 0; i < words; i++) union[i] = 0;
    for (let word = 0; word < words; word++) {
      let byte = symbolClass * this.bytes + word * 4;
      for (let bits = pool[subset * words + word]; bits !== 0; bits >>= 8, bits &= 0xffffff) {
        const row = ((byte++ << 8) | (bits & 255)) * words;
        for (let i = 0; i < words; i++) union[i] |= moves[row + i];
      }
    }
    return this.table.intern(union, words);
  }

  members(subset: SubsetId): StateSet {
    const states: number[] = [];
    for (let word = 0; word < this.words; word++) {
      for (let bits = this.table.pool[subset * this.words + word]; bits !== 0; bits &= bits - 1) {
        states.push(word * 32 + 31 - Math.clz32(bits & -bits));
      }
    }
    return new Int32Array(states);
  }

  accepts(subset: SubsetId): boolean {
    const { words, finals } = this;
    const { pool } = this.table;
    for (let i = 0; i < words; i++) if (pool[subset * words + i] & finals[i]) return true;
    return false;
  }
}

function setBits(bits: Int32Array, offset: number, states: StateSet): void {
  for (const state of states) bits[offset + (state >> 5)] |= 1 << state;
}

export class SortedLists implements SubsetStore {
  readonly table = new InternTable();
  private readonly frontier: Frontier;

  constructor(
    private readonly nfa: Automaton,
    private readonly classes: readonly SymbolId[],
  ) {
    this.frontier = new Frontier(nfa).addAll(nfa.start);
    this.internFrontier();
  }

  successor(subset: SubsetId, symbolClass: number): SubsetId {
    const { table } = this;
    this.frontier
      .clear()
      .addMoves(
        table.pool,
        this.classes[symbolClass],
        table.start(subset),
        table.start(subset + 1),
      );
    return this.internFrontier();
  }

  members(subset: SubsetId): StateSet {
    return this.table.pool.slice(this.table.start(subset), this.table.start(subset + 1));
  }

  accepts(subset: SubsetId): boolean {
    const { table } = this;
    for (let i = table.start(subset), end = table.start(subset + 1); i < end; i++) {
      if (this.nfa.accepting[table.pool[i]]) return true;
    }
    return false;
  }

  private internFrontier(): SubsetId {
    const { states, size } = this.frontier.close().sort();
    return this.table.intern(states, size);
  }
}
