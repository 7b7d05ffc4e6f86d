/**
 * Minimising, as it is taught. Round 0 splits accepting from other states. In round k, two states
 * stay together when they were together and, on every symbol, so were their targets. It ends when a
 * round changes nothing.
 *
 * The table of pairs is the same process: a pair is marked in the round that parts it, and that
 * round is the length of its shortest distinguishing word. Every round is kept, which is quadratic
 * at worst, so plain minimising uses Hopcroft's algorithm in minimize.ts.
 */
import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { byCodePoint } from '../automaton/builder.js';
import { LimitError } from '../automaton/errors.js';
import { tooMany } from '../automaton/limits.js';
import { shortName } from '../automaton/notation.js';
import { completeDfa } from './complete.js';
import type { Completion } from './complete.js';
import { isAbsorbing, targetIn } from './dfa.js';
import type { Dfa } from './dfa.js';
import { InternTable } from './intern-table.js';
import type { MinimalDfa } from './minimize.js';
import type { Task } from './task.js';

export const MAX_REFINED_STATES = 1024;

/** States in their order. */
export type Block = readonly State[];

/** A block that a round has split. */
export interface BlockSplit {
  readonly round: number;
  readonly block: Block;
  readonly parts: readonly Block[];
}

/** By state, its block. Blocks are numbered in the order of their first states. */
type Partition = Int32Array;

/** States with the same key share a block. */
function partitionBy(size: number, keyOf: (state: State) => Int32Array): Partition {
  const keys = new InternTable();
  return new Int32Array(size).map((_, state) => {
    const key = keyOf(state);
    return keys.intern(key, key.length);
  });
}

function blocksOf(partition: Partition): State[][] {
  const blocks: State[][] = [];
  partition.forEach((block, state) => (blocks[block] ??= []).push(state));
  return blocks;
}

export class TooLargeToRefineError extends LimitError {}

export function tooManyStates(): LimitError {
  const hint = '"convert --to min" by itself has no such limit.';
  const { diagnostics } = tooMany(
    'states for the rounds and the table of pairs',
    MAX_REFINED_STATES,
    hint,
  );
  return new TooLargeToRefineError(diagnostics);
}

/** The DFA to refine. The subset construction stops as soon as it would be too large for that. */
export function* dfaToRefine(nfa: Automaton, maxSubsets = Infinity): Task<Completion> {
  try {
    return yield* completeDfa(nfa, Math.min(maxSubsets, MAX_REFINED_STATES));
  } catch (error) {
    throw error instanceof LimitError && maxSubsets >= MAX_REFINED_STATES ? tooManyStates() : error;
  }
}

export class Refinement {
  /** The last round that split a block, or 0. The one after it changes nothing. */
  readonly lastRound: number;
  /** The classes of Myhill and Nerode, as a DFA. They are named A, B, C in the order found. */
  readonly minimal: MinimalDfa;
  /** One symbol of each class of symbols, in code-point order. */
  private readonly symbols: SymbolId[];
  /** By state of `minimal`: the state and symbol that first led to it. */
  private readonly cameBy: ({ from: State; symbol: SymbolId } | undefined)[] = [undefined];

  private constructor(
    readonly dfa: Dfa,
    private readonly rounds: readonly Partition[],
  ) {
    const { alphabet, classOf } = dfa;
    const sorted = [...alphabet.keys()].sort((a, b) => byCodePoint(alphabet[a], alphabet[b]));
    const seen = new Set<number>();
    this.symbols = sorted.filter(
      (symbol) => !seen.has(classOf[symbol]) && seen.add(classOf[symbol]),
    );
    this.lastRound = rounds.length - 1;
    this.minimal = this.quotient(rounds[this.lastRound]);
  }

  /** Every state of `dfa` must be reachable. O(rounds · states · symbols). */
  static *of(dfa: Dfa): Task<Refinement> {
    const { size, classCount, delta } = dfa;
    if (size > MAX_REFINED_STATES) throw tooManyStates();
    const rounds = [partitionBy(size, (state) => Int32Array.of(Number(dfa.accepts(state))))];
    const key = new Int32Array(classCount + 1);
    for (;;) {
      const before = rounds[rounds.length - 1];
      const after = partitionBy(size, (state) => {
        for (let i = 0; i < classCount; i++) key[i] = before[delta[state * classCount + i]];
        key[classCount] = before[state];
        return key;
      });
      if (after.every((block, state) => block === before[state]))
        return new Refinement(dfa, rounds);
      rounds.push(after);
      yield { done: rounds.length, unit: 'rounds' };
    }
  }

  /** Which block a state is in once `round` is done. */
  blockOf(state: State, round: number): number {
    return this.rounds[Math.min(round, this.lastRound)][state];
  }

  /** The partition once `round` is done. Before round 0, all states are together. */
  blocks(round: number): Block[] {
    if (round < 0) return [[...this.rounds[0].keys()]];
    return blocksOf(this.rounds[Math.min(round, this.lastRound)]);
  }

  splits(round: number): BlockSplit[] {
    const before = this.blocks(round - 1);
    const parts = before.map((): Block[] => []);
    for (const part of this.blocks(round)) {
      parts[round === 0 ? 0 : this.blockOf(part[0], round - 1)].push(part);
    }
    return before.flatMap((block, i) =>
      parts[i].length > 1 ? [{ round, block, parts: parts[i] }] : [],
    );
  }

  /** The round in which the table of pairs marks this pair; Infinity if none does. O(log rounds). */
  markedIn(p: State, q: State): number {
    let [low, high] = [0, this.rounds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.rounds[middle][p] === this.rounds[middle][q]) low = middle + 1;
      else high = middle;
    }
    return low < this.rounds.length ? low : Infinity;
  }

  /**
   * The shortest word that is accepted from just one of the two, first in code-point order, or
   * `null`. A pair of round k has a symbol that leads to a pair of round k − 1, and so on down.
   */
  distinguishingWord(p: State, q: State): SymbolId[] | null {
    const { dfa } = this;
    const length = this.markedIn(p, q);
    if (length === Infinity) return null;
    const word: SymbolId[] = [];
    for (let round = length - 1; round >= 0; round--) {
      const blocks = this.rounds[round];
      for (const symbol of this.symbols) {
        if (blocks[targetIn(dfa, p, symbol)] === blocks[targetIn(dfa, q, symbol)]) continue;
        word.push(symbol);
        [p, q] = [targetIn(dfa, p, symbol), targetIn(dfa, q, symbol)];
        break;
      }
    }
    return word;
  }

  /** The states that are merged into each state of `minimal`. */
  classes(): Block[] {
    return blocksOf(this.minimal.mergedInto);
  }

  /** A shortest word that leads to this state of `minimal`. */
  wordTo(state: State): SymbolId[] {
    const word: SymbolId[] = [];
    for (let step = this.cameBy[state]; step; step = this.cameBy[step.from]) word.push(step.symbol);
    return word.reverse();
  }

  /** One state for each block, found breadth first. Any member stands for its block. */
  private quotient(partition: Partition): MinimalDfa {
    const { dfa } = this;
    const { alphabet, classOf, classCount } = dfa;
    const members = [dfa.start];
    const stateOf = new Int32Array(dfa.size).fill(-1);
    stateOf[partition[dfa.start]] = 0;
    const delta = new Int32Array(dfa.size * classCount);
    for (const [from, member] of members.entries()) {
      for (const symbol of alphabet.keys()) {
        const target = targetIn(dfa, member, symbol);
        if (stateOf[partition[target]] < 0) {
          stateOf[partition[target]] = members.push(target) - 1;
          this.cameBy.push({ from, symbol });
        }
        delta[from * classCount + classOf[symbol]] = stateOf[partition[target]];
      }
    }
    const accepts = (state: State): boolean => dfa.accepts(members[state]);
    return {
      ...dfa,
      size: members.length,
      start: 0,
      delta,
      accepts,
      isTrap: (state) => !accepts(state) && isAbsorbing({ classCount, delta }, state),
      name: shortName,
      subset: undefined,
      mergedInto: partition.map((block) => stateOf[block]),
    };
  }
}
