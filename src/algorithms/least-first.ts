import type { State } from '../automaton/automaton.js';

interface Entry {
  readonly state: State;
  readonly cost: number;
}

const isBefore = (a: Entry, b: Entry): boolean =>
  a.cost < b.cost || (a.cost === b.cost && a.state < b.state);

/** States by a cost that changes: a binary heap, in which an outdated entry is passed over. */
export class LeastFirst {
  private readonly heap: Entry[] = [];
  private readonly costs = new Map<State, number>();

  set(state: State, cost: number): void {
    if (this.costs.get(state) === cost) return;
    this.costs.set(state, cost);
    const { heap } = this;
    const entry = { state, cost };
    let at = heap.length;
    for (let parent; at > 0 && isBefore(entry, heap[(parent = (at - 1) >> 1)]); at = parent) {
      heap[at] = heap[parent];
    }
    heap[at] = entry;
  }

  delete(state: State): void {
    this.costs.delete(state);
  }

  /** The state of least cost, and of those the first in the state order. */
  first(): State | undefined {
    const { heap } = this;
    while (heap.length > 0 && this.costs.get(heap[0].state) !== heap[0].cost) this.dropTop();
    return heap.at(0)?.state;
  }

  private dropTop(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
  }
}
