/**
 * Hopcroft's algorithm, O(classes · n log n). Start from accepting against the rest, and split
 * every block of which a symbol leads only some states into a splitter block. The smaller half of
 * each split is the new splitter, which is where the log comes from.
 */
import { shortName } from '../automaton/notation.js';
import { isAbsorbing } from './dfa.js';
import type { Dfa } from './dfa.js';
import { Partition } from './partition.js';
import type { Task } from './task.js';

export interface MinimalDfa extends Dfa {
  /** By state of the DFA given: the state that it was merged into. */
  readonly mergedInto: Int32Array;
}

/** Cells of δ visited between two pauses. */
const CELLS_PER_PAUSE = 50_000;

/**
 * δ backwards. With cell = target × classCount + class, the states that lead to that target on that
 * class are `sources` from `starts[cell]` up to `starts[cell + 1]`.
 */
function reversed({ size, classCount, delta }: Dfa): { starts: Int32Array; sources: Int32Array } {
  const cells = size * classCount;
  const starts = new Int32Array(cells + 1);
  const sources = new Int32Array(cells);
  const backwardCell = (cell: number): number => delta[cell] * classCount + (cell % classCount);
  // A counting sort. Summing leaves each entry at the end of its run, and filling takes it back.
  for (let cell = 0; cell < cells; cell++) starts[backwardCell(cell)]++;
  for (let cell = 1; cell <= cells; cell++) starts[cell] += starts[cell - 1];
  for (let cell = cells - 1; cell >= 0; cell--) {
    sources[--starts[backwardCell(cell)]] = Math.floor(cell / classCount);
  }
  return { starts, sources };
}

function* refine(dfa: Dfa): Task<Partition> {
  const { size, classCount } = dfa;
  const { starts, sources } = reversed(dfa);
  const blocks = new Partition(size);
  for (let state = 0; state < size; state++) if (dfa.accepts(state)) blocks.mark(state);
  blocks.split();

  const splitter = new Int32Array(size);
  /** Returns the work done. Marking reorders states, so it reads a copy of the block. */
  const splitBy = (block: number): number => {
    const length = blocks.end[block] - blocks.first[block];
    for (let i = 0; i < length; i++) splitter[i] = blocks.states[blocks.first[block] + i];
    for (let column = 0; column < classCount; column++) {
      for (let i = 0; i < length; i++) {
        const cell = splitter[i] * classCount + column;
        for (let at = starts[cell]; at < starts[cell + 1]; at++) blocks.mark(sources[at]);
      }
      blocks.split();
    }
    return length * classCount;
  };
  // Every new block is a splitter, so the blocks from 1 on are the worklist.
  for (let block = 1, work = 0; block < blocks.count && blocks.count < size; block++) {
    work += splitBy(block);
    if (work < CELLS_PER_PAUSE) continue;
    work = 0;
    yield { done: blocks.count, unit: 'states told apart' };
  }
  return blocks;
}

/** Every state of `dfa` must be reachable. The states are named A, B, C in its order. */
export function* minimize(dfa: Dfa): Task<MinimalDfa> {
  const { alphabet, epsilon, classOf, classCount } = dfa;
  const { blockOf, count } = yield* refine(dfa);
  const numberOf = new Int32Array(count).fill(-1);
  const member = new Int32Array(count);
  let size = 0;
  const mergedInto = blockOf.map((block, state) => {
    if (numberOf[block] < 0) member[(numberOf[block] = size++)] = state;
    return numberOf[block];
  });
  const delta = new Int32Array(size * classCount);
  for (let state = 0; state < size; state++) {
    for (let i = 0; i < classCount; i++) {
      delta[state * classCount + i] = mergedInto[dfa.delta[member[state] * classCount + i]];
    }
  }
  const accepts = (state: number): boolean => dfa.accepts(member[state]);
  return {
    alphabet,
    epsilon,
    size,
    start: mergedInto[dfa.start],
    classOf,
    classCount,
    delta,
    accepts,
    isTrap: (state) => !accepts(state) && isAbsorbing({ classCount, delta }, state),
    name: shortName,
    mergedInto,
  };
}
