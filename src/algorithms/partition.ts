import type { State } from '../automaton/automaton.js';

/**
 * States in blocks, which are only ever split. Each block is a run of `states`, with its marked
 * states first, so marking is O(1) and a split costs its smaller part.
 */
export class Partition {
  count = 1;
  readonly states: Int32Array;
  readonly blockOf: Int32Array;
  /** By block: its run of `states`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By state: its index in `states`. */
  private readonly place: Int32Array;
  /** By block: how many of its states are marked. */
  private readonly marked: Int32Array;
  /** The blocks that have a marked state. */
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(size: number) {
    this.states = new Int32Array(size).map((_, state) => state);
    this.place = this.states.slice();
    this.blockOf = new Int32Array(size);
    this.first = new Int32Array(size);
    this.end = new Int32Array(size);
    this.marked = new Int32Array(size);
    this.touched = new Int32Array(size);
    this.end[0] = size;
  }

  mark(state: State): void {
    const { states, place } = this;
    const block = this.blockOf[state];
    if (this.end[block] - this.first[block] === 1) return;
    const firstUnmarked = this.first[block] + this.marked[block];
    if (place[state] < firstUnmarked) return;
    if (this.marked[block]++ === 0) this.touched[this.touchedCount++] = block;
    // Swap it with the first unmarked state.
    place[states[firstUnmarked]] = place[state];
    states[place[state]] = states[firstUnmarked];
    states[firstUnmarked] = state;
    place[state] = firstUnmarked;
  }

  /** Parts marked from unmarked states. The larger part keeps its block; the smaller gets a new one. */
  split(onSplit?: (larger: number, smaller: number) => void): void {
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
      onSplit?.(block, fresh);
    }
  }
}
