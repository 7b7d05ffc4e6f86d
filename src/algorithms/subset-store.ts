/**
 * Two ways to hold the subsets found. Few states: a bit set each, moved by table look-up.
 * Many states: a sorted list each, since their subsets are mostly small.
 */
import type { Automaton, State, StateSet, SymbolId } from '../automaton/automaton.js';
import { listBits, setBit, WORD_BITS, wordsFor } from './bits.js';
import { Frontier } from './closure.js';
import { InternTable } from './intern-table.js';

/** Counts from 0 in the order found, so [S] is 0. */
export type SubsetId = number;

/** A subset as its store writes it: the first `length` items. The next union overwrites it. */
export interface SubsetKey {
  readonly items: Int32Array;
  length: number;
}

export interface SubsetStore {
  /** Q′, by key. It starts with [S]. */
  readonly table: InternTable;
  /** [δ(subset, a)] for the symbols a of one class: the union of [δ(q, a)] over its states q. */
  unionOfMoves(subset: SubsetId, symbolClass: number): SubsetKey;
  members(subset: SubsetId): StateSet;
  accepts(subset: SubsetId): boolean;
}

const BYTE_BITS = 8;
const BYTES_IN_WORD = WORD_BITS / BYTE_BITS;
const BYTE_VALUES = 256;
const LOWEST_BYTE = 0xff;
/** Bit sets are used while their look-up table stays within this many words: a cache's worth. */
const MAX_TABLE_WORDS = 2 ** 18;

/** `classes` holds one symbol of each class. */
export function storeFor(nfa: Automaton, classes: readonly SymbolId[]): SubsetStore {
  const words = wordsFor(nfa.stateCount);
  const bytes = Math.ceil(nfa.stateCount / BYTE_BITS);
  const tableWords = Math.max(1, classes.length) * bytes * BYTE_VALUES * words;
  return tableWords <= MAX_TABLE_WORDS ? new BitSets(nfa, classes) : new SortedLists(nfa, classes);
}

function setBits(bits: Int32Array, offset: number, { states, size }: Frontier): void {
  for (let i = 0; i < size; i++) setBit(bits, offset, states[i]);
}

/** A union takes eight states at a time: each byte of the subset is looked up in `moves`. */
export class BitSets implements SubsetStore {
  readonly table: InternTable;
  /** The length of one set, in words and in bytes. */
  private readonly words: number;
  private readonly bytes: number;
  /** By class, byte of the subset and value of that byte: where those states lead, closed. */
  private readonly moves: Int32Array;
  /** The entries of `moves` that the union under way is made of. */
  private readonly entries: Int32Array;
  private readonly finals: Int32Array;
  private readonly union: SubsetKey;

  constructor(nfa: Automaton, classes: readonly SymbolId[]) {
    const words = (this.words = wordsFor(nfa.stateCount));
    this.bytes = Math.ceil(nfa.stateCount / BYTE_BITS);
    this.moves = new Int32Array(classes.length * this.bytes * BYTE_VALUES * words);
    this.entries = new Int32Array(this.bytes);
    this.finals = new Int32Array(words);
    const frontier = new Frontier(nfa);
    for (let state = 0; state < nfa.stateCount; state++) {
      if (nfa.accepting[state]) setBit(this.finals, 0, state);
      for (let symbolClass = 0; symbolClass < classes.length; symbolClass++) {
        frontier.clear().addMoves([state], classes[symbolClass]).close();
        this.tabulate(symbolClass, state, frontier);
      }
    }
    this.union = { items: new Int32Array(words), length: words };
    setBits(this.union.items, 0, frontier.clear().addAll(nfa.start).close());
    this.table = new InternTable(words, nfa.stateCount);
    this.table.intern(this.union.items, words);
  }

  unionOfMoves(subset: SubsetId, symbolClass: number): SubsetKey {
    const { words, moves, entries } = this;
    const { pool } = this.table;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let bits = pool[subset * words + word];
      for (let byte = word * BYTES_IN_WORD; bits !== 0; byte++) {
        entries[count++] = this.entry(symbolClass, byte, bits & LOWEST_BYTE);
        bits = (bits >>> BYTE_BITS) | 0;
      }
    }
    // A word at a time, so that it stays in a register.
    for (let word = 0; word < words; word++) {
      let union = 0;
      for (let i = 0; i < count; i++) union |= moves[entries[i] + word];
      this.union.items[word] = union;
    }
    return this.union;
  }

  members(subset: SubsetId): StateSet {
    return new Int32Array(listBits(this.table.pool, subset * this.words, this.words));
  }

  accepts(subset: SubsetId): boolean {
    const { words, finals } = this;
    const { pool } = this.table;
    for (let i = 0; i < words; i++) if (pool[subset * words + i] & finals[i]) return true;
    return false;
  }

  /** Where `moves[symbolClass][byte][value]` starts, the three indices being laid out flat. */
  private entry(symbolClass: number, byte: number, value: number): number {
    return ((symbolClass * this.bytes + byte) * BYTE_VALUES + value) * this.words;
  }

  /**
   * Fills the values whose highest bit is `state`. Each is the move of that state with the move of
   * the lower bits, which the states before it have filled.
   */
  private tabulate(symbolClass: number, state: State, move: Frontier): void {
    const { words, moves } = this;
    const byte = Math.floor(state / BYTE_BITS);
    const bit = 1 << (state % BYTE_BITS);
    const empty = this.entry(symbolClass, byte, 0);
    const alone = this.entry(symbolClass, byte, bit);
    setBits(moves, alone, move);
    for (let i = 0; i < words; i++) {
      for (let lower = words + i; lower < bit * words; lower += words) {
        moves[alone + lower] = moves[alone + i] | moves[empty + lower];
      }
    }
  }
}

export class SortedLists implements SubsetStore {
  readonly table = new InternTable();
  private readonly frontier: Frontier;
  private readonly union: SubsetKey;

  constructor(
    private readonly nfa: Automaton,
    private readonly classes: readonly SymbolId[],
  ) {
    this.frontier = new Frontier(nfa).addAll(nfa.start).close().sort();
    this.union = { items: this.frontier.states, length: this.frontier.size };
    this.table.intern(this.union.items, this.union.length);
  }

  unionOfMoves(subset: SubsetId, symbolClass: number): SubsetKey {
    const { table, frontier, union } = this;
    const symbol = this.classes[symbolClass];
    frontier.clear().addMoves(table.pool, symbol, table.start(subset), table.start(subset + 1));
    union.length = frontier.close().sort().size;
    return union;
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
}
