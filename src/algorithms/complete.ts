/**
 * The complete DFA that minimising, complement and the product start from. An NFA is determinised.
 * A DFA goes through the same loop, which drops what is unreachable and adds the trap, but it keeps
 * its own names: q, not {q}.
 */
import { allStates, isDeterministic } from '../automaton/automaton.js';
import type { Automaton, State, StateSet } from '../automaton/automaton.js';
import { sortByKey } from '../automaton/int-list.js';
import { setText } from '../automaton/notation.js';
import { isAbsorbing, reordered } from './dfa.js';
import type { Dfa } from './dfa.js';
import { freshName } from './operations.js';
import { SubsetConstruction } from './subsets.js';
import type { Task } from './task.js';

export interface Completion {
  readonly dfa: Dfa;
  /** The states of the automaton that a state of `dfa` stands for. */
  readonly members: (state: State) => StateSet;
  /** The subset construction, if the automaton was no DFA. */
  readonly loop?: SubsetConstruction;
  /** The states of a DFA that no word leads to. */
  readonly dropped: readonly State[];
  /** The state of `dfa` that was added because a DFA lacked an edge. */
  readonly trap?: State;
}

/** What a set of states is called as a state of the complete DFA. */
export function subsetNamer(nfa: Automaton): (members: StateSet) => string {
  if (!isDeterministic(nfa)) return (members) => setText(nfa, members);
  const trap = freshName(nfa, '∅');
  return (members) => (members.length === 0 ? trap : nfa.name(members[0]));
}

export function* completeDfa(nfa: Automaton, maxSubsets?: number): Task<Completion> {
  const loop = new SubsetConstruction(nfa, maxSubsets);
  const found = yield* loop.toDfa();
  if (!isDeterministic(nfa)) {
    return { dfa: found, members: (state) => loop.members(state), loop, dropped: [] };
  }

  // Each subset holds one state, or none. They are put back in the state order, the trap last.
  const subsets = new Int32Array(found.size).map((_, subset) => subset);
  const stateIn = subsets.map((subset) => loop.members(subset)[0] ?? nfa.stateCount);
  const order = sortByKey(subsets, stateIn, nfa.stateCount + 1);
  const reached = new Set(stateIn);
  const name = subsetNamer(nfa);
  const members = (state: State): StateSet => loop.members(order[state]);
  return {
    dfa: {
      ...reordered(found, order),
      name: (state) => name(members(state)),
      subset: undefined,
    },
    members,
    dropped: [...allStates(nfa)].filter((state) => !reached.has(state)),
    trap: reached.has(nfa.stateCount) ? found.size - 1 : undefined,
  };
}

/** Accepting and other states change places. This is only right because the DFA is complete. */
export function complementOf(dfa: Dfa): Dfa {
  return {
    ...dfa,
    accepts: (state) => !dfa.accepts(state),
    isTrap: (state) => dfa.accepts(state) && isAbsorbing(dfa, state),
  };
}
