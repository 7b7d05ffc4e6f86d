/**
 * The search by antichains, after De Wulf, Doyen, Henzinger and Raskin. It follows single states of
 * the automaton that is to accept, and subsets only of the one that is to reject. A claim about a
 * state and a subset is dropped when a state of the subset simulates that state, or when a stronger
 * claim is kept (Abdulla, Chen, Holík, Mayr and Vojnar).
 *
 * Breadth first, this finds a shortest word. It need not be the first in code-point order, as the
 * stronger claim may come from a later word. So a second pass lowers the word symbol by symbol.
 */
import { meetsAccepting } from '../../automaton/automaton.js';
import type { Automaton, State, StateSet } from '../../automaton/automaton.js';
import { LIMITS } from '../../automaton/limits.js';
import { move } from '../closure.js';
import { distanceToAcceptance } from '../paths.js';
import { SortedLists } from '../subset-store.js';
import type { SubsetKey } from '../subset-store.js';
import { tooManySubsets, tooMuchStorage } from '../subsets.js';
import { Antichain } from './antichain.js';
import type { Claim } from './antichain.js';
import { reduce, startAlike } from './bisimulation.js';
import type { Column } from './columns.js';
import { Effort } from './effort.js';
import { join, STARTS_FIRST, STARTS_SECOND, startsOf } from './joined.js';
import type { Joined } from './joined.js';
import { ROOT, Trail } from './search.js';
import type { Acceptor, Reach, Search } from './search.js';
import { simulation } from './simulation.js';
import type { Preorder } from './simulation.js';

/** What a claim takes in memory, with its node and its place in the lists. */
const CLAIM_BYTES = 100;

/** Where a word leads the first automaton and the second. */
type Position = readonly [StateSet, StateSet];

class AntichainSearch {
  private readonly store: SortedLists;
  private readonly antichain: Antichain;
  private readonly trail = new Trail();
  private readonly distance: Int32Array;
  /** The length of the shortest counterexample, once it is known. */
  private shortest = Infinity;

  constructor(
    private readonly nfa: Joined,
    order: Preorder,
    private readonly acceptor: Acceptor,
    private readonly effort: Effort,
  ) {
    this.store = new SortedLists(nfa, [...nfa.alphabet.keys()]);
    this.antichain = new Antichain(nfa.stateCount, this.store.table, order, effort);
    this.distance = distanceToAcceptance(nfa);
  }

  *run(): Search {
    const { nfa } = this;
    let position: Position = [startsOf(nfa, STARTS_FIRST), startsOf(nfa, STARTS_SECOND)];
    const found = yield* this.shortestFrom(position, 0);
    if (!found) return null;
    let word = found;
    this.shortest = word.length;
    for (let at = 0; at < word.length; at++) {
      for (let column = 0; column < word[at]; column++) {
        const rest = yield* this.completion(this.step(position, column), word, at + 1);
        if (rest) word = [...word.slice(0, at), column, ...rest];
      }
      position = this.step(position, word[at]);
    }
    return { word, acceptedBy: meetsAccepting(nfa, position[0]) ? 'first' : 'second' };
  }

  /** A way to finish a counterexample after `depth` symbols. The rest of `word` often still does. */
  private *completion(from: Position, word: number[], depth: number): Search<number[] | null> {
    if (this.effort.needsPause()) yield this.reach(Infinity);
    if (this.openClaims(from, depth).length === 0) return null;
    let end = from;
    for (let at = depth; at < word.length; at++) {
      end = this.step(end, word[at]);
      if (this.effort.needsPause()) yield this.reach(Infinity);
    }
    const [first, second] = end.map((states) => meetsAccepting(this.nfa, states));
    const differs = first ? !second : second && this.acceptor === 'either';
    return differs ? word.slice(depth) : yield* this.shortestFrom(from, depth);
  }

  /**
   * A shortest word that refutes a claim of `position`, which is `depth` symbols in. If there is
   * none, the claims made on the way hold, and spare later searches the same work.
   */
  private *shortestFrom(position: Position, depth: number): Search<number[] | null> {
    const { nfa, store } = this;
    const queue: Claim[] = [];
    for (const [state, subset] of this.openClaims(position, depth)) {
      queue.push(this.keep(state, subset, depth, ROOT, 0));
    }
    for (const claim of queue) {
      if (claim.isReplaced) continue;
      if (nfa.accepting[claim.state] && !store.accepts(claim.subset)) {
        // These claims may be false. Still, no shorter counterexample passes through them, so
        // they rule out the weaker claims of longer words.
        for (const made of queue) made.depth++;
        return this.trail.wordTo(claim.node);
      }
      this.extend(claim, queue);
      if (this.effort.needsPause()) yield this.reach(claim.depth);
    }
    return null;
  }

  /** Queues the claims that follow from this one after one more symbol. */
  private extend(claim: Claim, queue: Claim[]): void {
    const { firstEdge, edgeSymbol, edgeTarget } = this.nfa;
    const { store } = this;
    const depth = claim.depth + 1;
    const size = store.table.start(claim.subset + 1) - store.table.start(claim.subset);
    const end = firstEdge[claim.state + 1];
    for (let edge = firstEdge[claim.state]; edge < end;) {
      const column = edgeSymbol[edge];
      const subset = store.unionOfMoves(claim.subset, column);
      this.effort.spend(1 + size + subset.length);
      for (; edge < end && edgeSymbol[edge] === column; edge++) {
        if (!this.isOpen(edgeTarget[edge], subset, depth)) continue;
        queue.push(this.keep(edgeTarget[edge], subset, depth, claim.node, column));
      }
    }
  }

  /** Whether this claim still has to be tested. */
  private isOpen(state: State, subset: SubsetKey, depth: number): boolean {
    return (
      depth + this.distance[state] <= this.shortest && !this.antichain.covers(state, subset, depth)
    );
  }

  private openClaims([first, second]: Position, depth: number): [State, SubsetKey][] {
    const against = (states: StateSet, items: StateSet): [State, SubsetKey][] => {
      const subset = { items, length: items.length };
      const open = states.filter((state) => this.isOpen(state, subset, depth));
      return Array.from(open, (state) => [state, subset]);
    };
    const claims = against(first, second);
    return this.acceptor === 'first' ? claims : claims.concat(against(second, first));
  }

  private keep(
    state: State,
    subset: SubsetKey,
    depth: number,
    parent: number,
    column: number,
  ): Claim {
    const { table } = this.store;
    if (table.size > this.effort.maxSubsets) throw tooManySubsets(this.effort.maxSubsets);
    if (table.bytes + CLAIM_BYTES * this.trail.size > LIMITS.subsetBytes) throw tooMuchStorage();
    return this.antichain.add(state, subset, depth, this.trail.add(parent, column));
  }

  private step([first, second]: Position, column: number): Position {
    this.effort.spend(1 + first.length + second.length);
    return [move(this.nfa, first, column), move(this.nfa, second, column)];
  }

  private reach(length: number): Reach {
    return { subsets: this.store.table.size, length: this.shortest < Infinity ? Infinity : length };
  }
}

export function* antichainSearch(
  automata: readonly Automaton[],
  columns: readonly Column[],
  acceptor: Acceptor,
  maxSubsets: number,
): Search {
  const effort = new Effort(maxSubsets);
  const joined = yield* reduce(yield* join(automata, columns, effort), effort);
  if (startAlike(joined)) return null;
  const order = yield* simulation(joined, effort);
  return yield* new AntichainSearch(joined, order, acceptor, effort).run();
}
