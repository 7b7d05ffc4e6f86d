/**
 * The search by antichains, after De Wulf, Doyen, Henzinger and Raskin. It follows single states of
 * the automaton that is to accept, and subsets only of the one that is to reject. A claim about a
 * state and a subset is dropped when a state of the subset simulates that state, or when a stronger
 * claim is kept (Abdulla, Chen, Holík, Mayr and Vojnar).
 *
 * Breadth first, this finds a shortest word. It need not be the first in code-point order, as the
 * stronger claim may come from a later word. So a second pass lowers the word symbol by symbol.
 */
import { meetsAccepting, targets } from '../../automaton/automaton.js';
import type { Automaton, State, StateSet } from '../../automaton/automaton.js';
import { LIMITS } from '../../automaton/limits.js';
import { Frontier, move, symbolsFrom } from '../closure.js';
import { distanceToAcceptance } from '../paths.js';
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
import { simulationOf } from './simulation.js';

/** About what a claim takes in memory, and what a subset does besides its states. */
const CLAIM_BYTES = 100;
const SUBSET_BYTES = 200;
/** What moving a subset costs besides its states. */
const MOVE_STEPS = 20;

/** Where a word leads the first automaton and the second. */
type Position = readonly [StateSet, StateSet];

/** How the search came to some claims. */
interface Arrival {
  readonly depth: number;
  readonly parent: number;
  readonly column: number;
}

class AntichainSearch {
  private readonly frontier: Frontier;
  private readonly trail = new Trail();
  private readonly distance: Int32Array;
  /** The claims of the search under way, in the order made. */
  private queue: Claim[] = [];
  private subsets = 0;
  private bytes = 0;
  /** The length of the shortest counterexample, once it is known. */
  private shortest = Infinity;

  constructor(
    private readonly nfa: Joined,
    private readonly antichain: Antichain,
    private readonly acceptor: Acceptor,
    private readonly effort: Effort,
  ) {
    this.frontier = new Frontier(nfa);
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
        if (this.effort.needsPause()) yield this.reach(at);
      }
      position = this.step(position, word[at]);
    }
    return { word, acceptedBy: meetsAccepting(nfa, position[0]) ? 'first' : 'second' };
  }

  /** A way to finish a counterexample after `depth` symbols. The rest of `word` often still does. */
  private *completion(from: Position, word: number[], depth: number): Search<number[] | null> {
    const isHopeful = this.directions(from).some(([states, subset]) =>
      states.some((state) => this.isOpen(state, subset, depth)),
    );
    if (!isHopeful) return null;
    let end = from;
    for (let at = depth; at < word.length; at++) {
      end = this.step(end, word[at]);
      if (this.effort.needsPause()) yield this.reach(at);
    }
    const stillDiffers = this.directions(end).some(
      ([states, subset]) => meetsAccepting(this.nfa, states) && !meetsAccepting(this.nfa, subset),
    );
    return stillDiffers ? word.slice(depth) : yield* this.shortestFrom(from, depth);
  }

  /**
   * A shortest word that refutes a claim of `position`, which is `depth` symbols in. If there is
   * none, the claims made on the way hold, and spare later searches the same work.
   */
  private *shortestFrom(position: Position, depth: number): Search<number[] | null> {
    const { nfa } = this;
    this.queue = [];
    for (const [states, subset] of this.directions(position)) {
      this.claim(states, subset, { depth, parent: ROOT, column: 0 });
    }
    for (const claim of this.queue) {
      if (claim.isReplaced) continue;
      if (nfa.accepting[claim.state] && !meetsAccepting(nfa, claim.subset)) {
        // These claims may be false. Still, no shorter counterexample passes through them, so
        // they rule out the weaker claims of longer words.
        for (const made of this.queue) made.depth++;
        return this.trail.wordTo(claim.node);
      }
      for (const column of symbolsFrom(nfa, [claim.state])) {
        const { states, size } = this.frontier.clear().addMoves(claim.subset, column).sort();
        const arrival = { depth: claim.depth + 1, parent: claim.node, column };
        this.effort.spend(MOVE_STEPS + claim.subset.length + size);
        this.claim(targets(nfa, claim.state, column), states.subarray(0, size), arrival);
        if (this.effort.needsPause()) yield this.reach(claim.depth);
      }
    }
    return null;
  }

  /** Queues the claim of each of `states` against the subset, unless it need not be tested. */
  private claim(states: StateSet, whole: StateSet, { depth, parent, column }: Arrival): void {
    let subset: StateSet | undefined;
    for (const state of states) {
      if (!this.isOpen(state, subset ?? whole, depth)) continue;
      subset ??= this.keep(whole);
      const claim = {
        state,
        subset,
        depth,
        node: this.trail.add(parent, column),
        isReplaced: false,
      };
      this.antichain.add(claim);
      this.queue.push(claim);
      this.bytes += CLAIM_BYTES;
    }
  }

  private isOpen(state: State, subset: StateSet, depth: number): boolean {
    const canEndInTime = depth + this.distance[state] <= this.shortest;
    return canEndInTime && !this.antichain.covers(state, subset, depth);
  }

  /** A copy that is as small as can be, counted against the limits. */
  private keep(whole: StateSet): StateSet {
    const subset = this.antichain.highest(whole);
    this.bytes += SUBSET_BYTES + subset.byteLength;
    if (++this.subsets > this.effort.maxSubsets) throw tooManySubsets(this.effort.maxSubsets);
    if (this.bytes > LIMITS.subsetBytes) throw tooMuchStorage();
    return subset;
  }

  /** Each way round that is asked for: the states that are to accept, and those that are not. */
  private directions([first, second]: Position): Position[] {
    const forward = [first, second] as const;
    return this.acceptor === 'first' ? [forward] : [forward, [second, first]];
  }

  private step([first, second]: Position, column: number): Position {
    this.effort.spend(2 * MOVE_STEPS + first.length + second.length);
    return [move(this.nfa, first, column), move(this.nfa, second, column)];
  }

  private reach(length: number): Reach {
    return { subsets: this.subsets, length: this.shortest < Infinity ? Infinity : length };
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
  const antichain = new Antichain(joined.stateCount, yield* simulationOf(joined, effort), effort);
  return yield* new AntichainSearch(joined, antichain, acceptor, effort).run();
}
