/**
 * Equivalence, after Hopcroft and Karp: walk both lazy DFAs together, breadth first, and stop at
 * the first pair of subsets of which only one accepts. A pair that follows from earlier pairs is
 * skipped. Any word that it would tell apart is told apart after an earlier prefix too, so the
 * word found is still the shortest, and the first in code-point order.
 */
import type { Automaton } from '../automaton/automaton.js';
import { byCodePoint } from '../automaton/builder.js';
import { IntList, withRoom } from '../automaton/int-list.js';
import { InternTable } from './intern-table.js';
import { SubsetConstruction } from './subsets.js';
import type { SubsetId } from './subsets.js';
import type { Task } from './task.js';

export interface Difference {
  readonly word: readonly string[];
  readonly acceptedBy: 'first' | 'second';
}

/** Where a side is after a symbol outside its alphabet. */
const OUTSIDE = -1;

class UnionFind {
  /** Parent + 1, or 0 for a root. */
  private parents: Int32Array = new Int32Array(16);

  /** False when the two were joined already. */
  join(a: number, b: number): boolean {
    this.parents = withRoom(this.parents, Math.max(a, b) + 1);
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA !== rootB) this.parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB) + 1;
    return rootA !== rootB;
  }

  private find(item: number): number {
    const { parents } = this;
    while (parents[item] !== 0) {
      parents[item] = parents[parents[item] - 1] || parents[item];
      item = parents[item] - 1;
    }
    return item;
  }
}

interface Column {
  readonly symbol: string;
  readonly left: number;
  readonly right: number;
}

/** The joint alphabet in code-point order, less each symbol that both treat like an earlier one. */
function jointColumns(left: SubsetConstruction, right: SubsetConstruction): Column[] {
  const [inLeft, inRight] = [left, right].map(
    ({ nfa }) => new Map(nfa.alphabet.map((symbol, id) => [symbol, id])),
  );
  const columns = new Map<string, Column>();
  for (const symbol of [...inLeft.keys(), ...inRight.keys()].sort(byCodePoint)) {
    const ids = { left: inLeft.get(symbol) ?? OUTSIDE, right: inRight.get(symbol) ?? OUTSIDE };
    const classes = `${left.classOf[ids.left]} ${right.classOf[ids.right]}`;
    if (!columns.has(classes)) columns.set(classes, { symbol, ...ids });
  }
  return [...columns.values()];
}

function step(side: SubsetConstruction, subset: SubsetId, symbol: number): SubsetId {
  return subset === OUTSIDE || symbol === OUTSIDE ? OUTSIDE : side.follow(subset, symbol);
}

function accepts(side: SubsetConstruction, subset: SubsetId): boolean {
  return subset !== OUTSIDE && side.accepts(subset);
}

/** `null` when the two are equivalent. */
export function compare(
  first: Automaton,
  second: Automaton,
  maxSubsets?: number,
): Task<Difference | null> {
  return search(first, second, 'either', maxSubsets);
}

/** The first of the shortest words that `first` accepts and `second` rejects, or `null`. */
export function* onlyInFirst(
  first: Automaton,
  second: Automaton,
  maxSubsets?: number,
): Task<readonly string[] | null> {
  return (yield* search(first, second, 'first', maxSubsets))?.word ?? null;
}

function* search(
  first: Automaton,
  second: Automaton,
  acceptor: 'first' | 'either',
  maxSubsets?: number,
): Task<Difference | null> {
  const seen = new InternTable(2);
  const left = new SubsetConstruction(first, maxSubsets);
  const right = new SubsetConstruction(second, maxSubsets);
  const columns = jointColumns(left, right);
  const assumedEqual = new UnionFind();
  // The queue of pairs, each with the pair and the column that led to it.
  const [lefts, rights, parents, via] = [0, 1, 2, 3].map(() => new IntList());

  /** Queues the pair if it is new, and tells whether its sides disagree. */
  const differs = (a: SubsetId, b: SubsetId, parent: number, column: number): boolean => {
    const isNew =
      acceptor === 'either'
        ? assumedEqual.join(2 * a + 2, 2 * b + 3)
        : seen.intern(Int32Array.of(a, b), 2) === lefts.length;
    if (!isNew) return false;
    lefts.push(a);
    rights.push(b);
    parents.push(parent);
    via.push(column);
    return accepts(left, a) ? !accepts(right, b) : acceptor === 'either' && accepts(right, b);
  };
  const differsAfter = (pair: number): boolean => {
    for (let i = 0; i < columns.length; i++) {
      const a = step(left, lefts.get(pair), columns[i].left);
      if (differs(a, step(right, rights.get(pair), columns[i].right), pair, i)) return true;
    }
    return false;
  };

  const batch = Math.min(left.batch, right.batch);
  let found = differs(0, 0, -1, -1);
  for (let pair = 0; !found; pair++) {
    if (pair === lefts.length) return null;
    found = differsAfter(pair);
    if ((pair + 1) % batch === 0) yield { done: left.found + right.found, unit: 'subsets' };
  }
  const last = lefts.length - 1;
  const word: string[] = [];
  for (let pair = last; pair > 0; pair = parents.get(pair))
    word.push(columns[via.get(pair)].symbol);
  return { word: word.reverse(), acceptedBy: accepts(left, lefts.get(last)) ? 'first' : 'second' };
}
