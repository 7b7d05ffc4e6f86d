/**
 * Hopcroft and Karp's search: walk both lazy DFAs together, breadth first, and stop at the first
 * pair of subsets of which only one accepts. A pair that follows from earlier pairs is skipped. Any
 * word that it would tell apart is told apart after an earlier prefix too, so the word found is
 * still the shortest, and the first in code-point order. The cost is the size of the two DFAs.
 */
import type { SymbolId } from '../../automaton/automaton.js';
import { IntList, withRoom } from '../../automaton/int-list.js';
import { InternTable, NOT_FOUND } from '../intern-table.js';
import type { SubsetId } from '../subset-store.js';
import { tooManySubsets } from '../subsets.js';
import type { SubsetConstruction } from '../subsets.js';
import { ABSENT } from './columns.js';
import type { Column } from './columns.js';
import { ROOT, Trail } from './search.js';
import type { Acceptor, Search } from './search.js';

/** Where a side is after a symbol outside its alphabet. */
const OUTSIDE = -1;
/** Short turns, so that the other search starts soon. Homework still ends within the first. */
const TURNS_PER_BATCH = 16;

/** Remembers pairs, and tells whether one is new: whether it does not follow from earlier ones. */
interface Pairs {
  add(left: SubsetId, right: SubsetId): boolean;
}

/** For equivalence, which is transitive: a union-find of the subsets that are taken to be equal. */
class EqualSubsets implements Pairs {
  /** By item: its parent, or 0 for a root. */
  private parents: Int32Array = new Int32Array(16);

  add(left: SubsetId, right: SubsetId): boolean {
    // The two sides take turns in one numbering, which starts at 1 with the left's `OUTSIDE`.
    const leftItem = 2 * (left - OUTSIDE) + 1;
    const rightItem = 2 * (right - OUTSIDE) + 2;
    this.parents = withRoom(this.parents, Math.max(leftItem, rightItem) + 1);
    const one = this.root(leftItem);
    const other = this.root(rightItem);
    if (one === other) return false;
    this.parents[Math.max(one, other)] = Math.min(one, other);
    return true;
  }

  /** Halves the path on the way: each item that it visits moves up to its grandparent. */
  private root(item: number): number {
    const { parents } = this;
    while (parents[item] !== 0) {
      parents[item] = parents[parents[item]] || parents[item];
      item = parents[item];
    }
    return item;
  }
}

/** For inclusion, where a pair follows only from itself. There may be more pairs than subsets. */
class SeenPairs implements Pairs {
  private readonly table = new InternTable(2);
  private readonly key = new Int32Array(2);

  constructor(private readonly maxSubsets: number) {}

  add(left: SubsetId, right: SubsetId): boolean {
    const { table, key } = this;
    key[0] = left;
    key[1] = right;
    if (left === OUTSIDE || table.find(key, 2) !== NOT_FOUND) return false;
    // As many as equivalence can have: one for each subset of each side.
    if (table.size >= 2 * this.maxSubsets) throw tooManySubsets(this.maxSubsets);
    table.add(key, 2);
    return true;
  }
}

function step(side: SubsetConstruction, subset: SubsetId, symbol: SymbolId): SubsetId {
  return subset === OUTSIDE || symbol === ABSENT ? OUTSIDE : side.follow(subset, symbol);
}

function accepts(side: SubsetConstruction, subset: SubsetId): boolean {
  return subset !== OUTSIDE && side.accepts(subset);
}

export function* hopcroftKarp(
  [first, second]: readonly SubsetConstruction[],
  columns: readonly Column[],
  acceptor: Acceptor,
  maxSubsets: number,
): Search {
  const pairs: Pairs = acceptor === 'either' ? new EqualSubsets() : new SeenPairs(maxSubsets);
  // The queue of pairs.
  const [lefts, rights, trail] = [new IntList(), new IntList(), new Trail()];

  /** Queues the pair if it is new, and tells whether it ends the search. */
  const visit = (left: SubsetId, right: SubsetId, parent: number, column: number): boolean => {
    if (!pairs.add(left, right)) return false;
    lefts.push(left);
    rights.push(right);
    trail.add(parent, column);
    if (accepts(first, left)) return !accepts(second, right);
    return acceptor === 'either' && accepts(second, right);
  };
  const visitSuccessors = (pair: number): boolean => {
    for (let column = 0; column < columns.length; column++) {
      const { ids } = columns[column];
      const left = step(first, lefts.get(pair), ids[0]);
      const right = step(second, rights.get(pair), ids[1]);
      if (visit(left, right, pair, column)) return true;
    }
    return false;
  };

  const batch = Math.ceil(Math.min(first.batch, second.batch) / TURNS_PER_BATCH);
  let found = visit(0, 0, ROOT, 0);
  for (let pair = 0, length = 0, firstOfNextLength = 1; !found; pair++) {
    if (pair === trail.size) return null;
    if (pair === firstOfNextLength) {
      length++;
      firstOfNextLength = trail.size;
    }
    if (pair > 0 && pair % batch === 0) yield { subsets: first.found + second.found, length };
    found = visitSuccessors(pair);
  }
  const last = trail.size - 1;
  const acceptedBy = accepts(first, lefts.get(last)) ? 'first' : 'second';
  return { word: trail.wordTo(last), acceptedBy };
}
