import { withRoom } from '../automaton/int-list.js';
import type { SubsetId } from './subset-store.js';

/** How the next subset is picked. */
export type Order = 'first in, first out' | 'driven by a word';

/**
 * The subsets that are found and wait for their row. Ids count up in the order found, so it need
 * not list them: a subset waits when its id is below `found` and its row is not done.
 */
export class Worklist {
  /** |Q′|, with what the row under way has found. */
  found = 0;
  /** |Q″|. */
  done = 0;
  private order: Order | undefined;
  /** By subset: which row it was, from 1; 0 while it waits. Only a word's order needs it. */
  private rowNumbers: Int32Array = new Int32Array(16);
  /** By number of rows: |Q′| at that moment. Before the first row there is only [S]. */
  private foundCounts: Int32Array = new Int32Array(16).fill(1);

  /** The subset that was found last joins the end. */
  push(): void {
    this.found++;
  }

  /** The first use settles the order, since `oldest` is wrong once a word has picked a row. */
  keepTo(order: Order): void {
    this.order ??= order;
    if (order !== this.order) throw new Error(`This loop is ${this.order}, not ${order}.`);
  }

  /** First in, first out does the rows in the order of the ids. */
  get oldest(): SubsetId {
    return this.done;
  }

  markDone(subset: SubsetId): void {
    const row = ++this.done;
    if (row >= this.foundCounts.length) this.foundCounts = withRoom(this.foundCounts, row + 1);
    this.foundCounts[row] = this.found;
    if (this.order === 'first in, first out') return;
    this.rowNumbers = withRoom(this.rowNumbers, subset + 1);
    this.rowNumbers[subset] = row;
  }

  isDone(subset: SubsetId): boolean {
    if (this.order === 'first in, first out') return subset < this.oldest;
    return subset < this.rowNumbers.length && this.rowNumbers[subset] !== 0;
  }

  rowNumber(subset: SubsetId): number {
    if (!this.isDone(subset)) return Infinity;
    return this.order === 'first in, first out' ? subset + 1 : this.rowNumbers[subset];
  }

  foundAfter(rows: number): number {
    return this.foundCounts[rows];
  }
}
