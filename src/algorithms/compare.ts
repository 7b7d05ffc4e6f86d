/**
 * Equivalence and inclusion. Two searches give the same answer at very different costs. Hopcroft
 * and Karp's is the quicker while the two DFAs are small, and where no subset contains another. The
 * search by antichains needs no DFA, but pays more for each subset. Which will win cannot be told
 * beforehand, so they take turns.
 */
import type { Automaton } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import { LIMITS } from '../automaton/limits.js';
import { antichainSearch } from './equivalence/antichain-search.js';
import { jointColumns } from './equivalence/columns.js';
import { hopcroftKarp } from './equivalence/hopcroft-karp.js';
import { PREPARING } from './equivalence/search.js';
import type { Acceptor, Counterexample, Reach, Search } from './equivalence/search.js';
import { SubsetConstruction } from './subsets.js';
import type { Task } from './task.js';

export interface Difference {
  readonly word: readonly string[];
  readonly acceptedBy: 'first' | 'second';
}

/** The antichains' time for each unit of the other's. To be behind is to be at shorter words. */
const SHARE_WHEN_AHEAD = 1;
const SHARE_WHEN_BEHIND = 1 / 20;
/**
 * They are not behind before they have had this many times what preparing took. On large automata
 * the short words are their slowest part.
 */
const GRACE = 3;
/** A turn that seems longer was held up from outside, as by Ctrl-Z or a busy machine. */
const MAX_TURN_MS = 50;

/** The shortest word that only one accepts, first in code-point order; `null` if there is none. */
export function compare(
  first: Automaton,
  second: Automaton,
  maxSubsets: number = LIMITS.subsets,
): Task<Difference | null> {
  return firstDifference([first, second], 'either', maxSubsets);
}

/** Likewise, among the words that `first` accepts and `second` rejects. */
export function* onlyInFirst(
  first: Automaton,
  second: Automaton,
  maxSubsets: number = LIMITS.subsets,
): Task<readonly string[] | null> {
  return (yield* firstDifference([first, second], 'first', maxSubsets))?.word ?? null;
}

function* firstDifference(
  automata: readonly Automaton[],
  acceptor: Acceptor,
  maxSubsets: number,
): Task<Difference | null> {
  const loops = automata.map((nfa) => new SubsetConstruction(nfa, maxSubsets));
  const columns = jointColumns(loops[0], loops[1]);
  const found = yield* inTurns(
    new Runner(hopcroftKarp(loops, columns, acceptor, maxSubsets)),
    new Runner(antichainSearch(automata, columns, acceptor, maxSubsets)),
  );
  return found && { ...found, word: found.word.map((column) => columns[column].symbol) };
}

class Runner {
  reach: Reach = PREPARING;
  limit: LimitError | undefined;

  constructor(private readonly search: Search) {}

  /** Runs to the next pause, and returns the answer if there is one by then. */
  resume(): Counterexample | null | undefined {
    try {
      const step = this.search.next();
      if (step.done) return step.value;
      this.reach = step.value;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.limit = error;
    }
    return undefined;
  }
}

/**
 * The plain search goes first, and on small automata it ends in that turn. The clock decides only
 * whose turn it is: the answer is the same from either, and a limit counts only when both reach it.
 */
function* inTurns(plain: Runner, pruning: Runner): Task<Counterexample | null> {
  // The time that the antichains may use now, and what is left of their grace.
  let credit = 0;
  let grace = 0;
  for (;;) {
    if (plain.limit && pruning.limit) throw plain.limit;
    const runner = plain.limit || (credit > 0 && !pruning.limit) ? pruning : plain;
    const began = performance.now();
    const answer = runner.resume();
    if (answer !== undefined) return answer;
    const time = Math.min(performance.now() - began, MAX_TURN_MS);
    if (runner === pruning) grace += pruning.reach === PREPARING ? (GRACE - 1) * time : -time;
    const isBehind = grace <= 0 && pruning.reach.length < plain.reach.length;
    const share = isBehind ? SHARE_WHEN_BEHIND : SHARE_WHEN_AHEAD;
    credit += runner === plain ? share * time : -time;
    yield { done: Math.max(plain.reach.subsets, pruning.reach.subsets), unit: 'subsets' };
  }
}
