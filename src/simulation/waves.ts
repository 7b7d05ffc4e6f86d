import { EPSILON, targets } from '../automaton/automaton.js';
import type { Automaton, StateSet } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';

/** The states of one wave of a closure whose ε-edges bring in the next. */
export function sourcesOfWave(nfa: Automaton, wave: StateSet, next: StateSet): StateSet {
  return wave.filter((state) =>
    targets(nfa, state, EPSILON).some((target) => indexIn(next, target) >= 0),
  );
}
