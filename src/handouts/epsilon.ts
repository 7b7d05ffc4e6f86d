/** The working of removing ε. */
import { closure, move, successor } from '../algorithms/closure.js';
import { allStates, hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { namesText } from '../automaton/short-forms.js';
import { cellTerms, setsOf, wavesText } from './equations.js';
import { each, namesOf } from './working.js';
import type { Working } from './working.js';

export function nothingToRemove({ epsilon }: Automaton): string {
  return `This automaton has no ${epsilon}-edges, so there is nothing to remove.`;
}

export function acceptanceText(nfa: Automaton, state: State): string {
  const name = nfa.name(state);
  const finals = closure(nfa, [state]).filter((member) => nfa.accepting[member]);
  const last = state === nfa.stateCount - 1 ? ` The NFA without ${nfa.epsilon} is finished.` : '';
  if (nfa.accepting[state]) return `${name} was accepting, and stays so.${last}`;
  if (finals.length === 0) return `${name} does not accept: no state of [${name}] does.${last}`;
  return `${name} becomes accepting, because [${name}] holds the accepting ${namesText(nfa, finals)}.${last}`;
}

function* epsilonLines(nfa: Automaton): Generator<string> {
  if (!hasEpsilon(nfa)) return yield* [nothingToRemove(nfa), ''];
  const [set, states] = [setsOf(nfa), allStates(nfa)];
  yield `Closures, by waves of ${nfa.epsilon}-edges:`;
  for (const state of states) {
    const terms = new Set([wavesText(nfa, state, set), set(closure(nfa, [state]))]);
    yield `   [${nfa.name(state)}] = ${[...terms].join(' = ')}`;
  }
  yield* ['', 'Transitions, by δ′(q,a) = [δ([q],a)]:'];
  for (const state of states) {
    for (const a of nfa.alphabet.keys()) yield `   ${cellTerms(nfa, state, a, set).join(' = ')}`;
  }
  yield* ['', 'Accepting states:'];
  for (const state of states) {
    yield `   ${acceptanceText(nfa, state)}`;
  }
  yield '';
}

export function epsilonWorking(nfa: Automaton): Working {
  return {
    lines: () => epsilonLines(nfa),
    json: () => ({
      rows: each(allStates(nfa), (state) => {
        const closed = closure(nfa, [state]);
        const cells = nfa.alphabet.map((symbol, id) => ({
          symbol,
          move: namesOf(nfa, move(nfa, closed, id)),
          target: namesOf(nfa, successor(nfa, closed, id)),
        }));
        return { state: nfa.name(state), closure: namesOf(nfa, closed), cells };
      }),
    }),
  };
}
