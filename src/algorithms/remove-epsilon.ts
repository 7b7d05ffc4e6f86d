import { meetsAccepting } from '../automaton/automaton.js';
import type { Automaton } from '../automaton/automaton.js';
import { AutomatonBuilder } from '../automaton/builder.js';
import { closure, successor, symbolsFrom } from './closure.js';
import type { Task } from './task.js';

/** Same states and starts; δ′(q, a) = [δ([q], a)]; q accepts when [q] meets F. */
export function* removeEpsilon(nfa: Automaton): Task<Automaton> {
  const builder = AutomatonBuilder.like(nfa);
  for (let state = 0; state < nfa.stateCount; state++) {
    const closed = closure(nfa, [state]);
    if (meetsAccepting(nfa, closed)) builder.markAccepting(state);
    for (const symbol of symbolsFrom(nfa, closed)) {
      for (const target of successor(nfa, closed, symbol)) {
        builder.edge(state, nfa.alphabet[symbol], target);
      }
    }
    yield { done: state, total: nfa.stateCount, unit: 'states' };
  }
  return builder.build();
}
