import { allStates } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { namesText } from '../automaton/short-forms.js';
import { suggestion } from '../text/nearest.js';

/**
 * The states that `--eliminate q2,q1` names. Commas or spaces stand between them, and a name that
 * has those in it, such as `{q0,q1}`, is taken whole.
 */
export function removalOrder(nfa: Automaton, typed: string): State[] {
  const states = new Map(Array.from(allStates(nfa), (state) => [nfa.name(state), state]));
  const text = typed.normalize();
  const pieces = [...text.matchAll(/[^\s,]+/g)];
  const longest = [...states.keys()].reduce((most, name) => Math.max(most, name.length), 0);
  const order = new Set<State>();
  for (let first = 0, next = 1; first < pieces.length; first = next++) {
    let state: State | undefined;
    for (let last = first; last < pieces.length; last++) {
      const name = text.slice(pieces[first].index, pieces[last].index + pieces[last][0].length);
      if (name.length > longest) break;
      if (states.has(name)) [state, next] = [states.get(name), last + 1];
    }
    if (state === undefined) {
      const [name] = pieces[first];
      const hint = `${suggestion(name, states.keys())}The states are ${namesText(nfa, allStates(nfa), 8)}.`;
      throw new InputError({ message: `there is no state "${name}" to remove`, hint });
    }
    if (order.has(state)) {
      throw new InputError({ message: `the state "${nfa.name(state)}" cannot be removed twice` });
    }
    order.add(state);
  }
  return [...order];
}
