/** What the two ways of searching for a counterexample have in common. */
import { IntList } from '../../automaton/int-list.js';

/** Which automaton may be the one that accepts the word: inclusion asks only about the first. */
export type Acceptor = 'first' | 'either';

export interface Counterexample {
  /** The word, as indices of columns. */
  readonly word: readonly number[];
  readonly acceptedBy: 'first' | 'second';
}

/** Where a search stands when it pauses. */
export interface Reach {
  readonly subsets: number;
  /** The length of the words that it is trying. Infinity while it prepares or settles their order. */
  readonly length: number;
}

/** Where a search stands while it prepares. */
export const PREPARING: Reach = { subsets: 0, length: Infinity };

/** Like a task, it pauses every few milliseconds. Past a limit it throws a `LimitError`. */
export type Search<Result = Counterexample | null> = Generator<Reach, Result, void>;

/** The parent of a node at which a search starts. */
export const ROOT = -1;

/** How a breadth-first search came to each of its nodes, which count from 0. */
export class Trail {
  private readonly parents = new IntList();
  private readonly columns = new IntList();

  get size(): number {
    return this.parents.length;
  }

  /** Returns the new node. */
  add(parent: number, column: number): number {
    this.parents.push(parent);
    this.columns.push(column);
    return this.size - 1;
  }

  wordTo(node: number): number[] {
    const word: number[] = [];
    for (; this.parents.get(node) !== ROOT; node = this.parents.get(node)) {
      word.push(this.columns.get(node));
    }
    return word.reverse();
  }
}
