/**
 * Hopcroft's algorithm, O(classes · n log n). Start from accepting against the rest, and split
 * every block of which a symbol leads only some states into a splitter block. The smaller half of
 * each split is the new splitter, which is where the log comes from.
 */
import { shortName } from '../automaton/notation.js';
import { isAbsorbing } from './dfa.js';
import type { Dfa } from './dfa.js';
import type { Task } from './task.js';

export interface MinimalDfa extends Dfa {
  /** By state of the DFA given: the state that it was merged into. */
  readonly mergedInto: Int32Array;
}

/** States in blocks. Each block is a run of `states`, with its marked states first. */
class Partition {
  count = 1;
  readonly states: Int32Array;
  readonly blockOf: Int32Array;
  readonly first: Int32Array;
  readonly end: Int32Array;
  private readonly place: Int32Array;
  private readonly marked: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(size: number) {
    this.states = new Int32Array(size).map((_, state) => state);
    this.place = this.states.slice();
    [this.blockOf, this.first, this.end, this.marked, this.touched] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(size),
    );
    this.end[0] = size;
  }

  /** A state is marked at most once between splits. */
  mark(state: number): void {
    const { states, place } = this;
    const block = this.blockOf[state];
    if (this.end[block] - this.first[block] === 1) return;
    if (this.marked[block] === 0) this.touched[this.touchedCount++] = block;
    const front = this.first[block] + this.marked[block]++;
    place[states[front]] = place[state];
    states[place[state]] = states[front];
    states[front] = state;
    place[state] = front;
  }

  /** Parts marked from unmarked states. The smaller part becomes a new block. */
  split(): void {
    const { first, end } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
      const middle = first[block] + this.marked[block];
      this.marked[block] = 0;
      if (middle === end[block]) continue;
      const fresh = this.count++;
      if (middle - first[block] <= end[block] - middle) {
        first[fresh] = first[block];
        end[fresh] = first[block] = middle;
      } else {
        end[fresh] = end[block];
        first[fresh] = end[block] = middle;
      }
      for (let i = first[fresh]; i < end[fresh]; i++) this.blockOf[this.states[i]] = fresh;
    }
  }
}

/** δ backwards: the states that lead to cell c = (target, class) are `sources[starts[c]…]`. */
function reversed({ size, classCount, delta }: Dfa): { starts: Int32Array; sources: Int32Array } {
  const cells = size * classCount;
  const starts = new Int32Array(cells + 2);
  const sources = new Int32Array(cells);
  for (let i = 0; i < cells; i++) starts[delta[i] * classCount + (i % classCount) + 2]++;
  for (let cell = 2; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  for (let i = 0; i < cells; i++) {
    sources[starts[delta[i] * classCount + (i % classCount) + 1]++] = i / classCount;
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
    if (work < 50_000) continue;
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
