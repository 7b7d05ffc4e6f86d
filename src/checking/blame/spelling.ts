/** Which names look like slips of the finger. */
import type { Automaton, State } from '../../automaton/automaton.js';
import { nearest } from '../../text/nearest.js';
import { groupedBy } from '../grouped-by.js';

/** A state's number stands apart if no other's is this near to it. */
const NEAR = [-3, -2, -1, 1, 2, 3];
const MAX_APART = 2;
const MAX_STYLED_LENGTH = 60;

export function oddlyNamed(nfa: Automaton, states: readonly State[]): Set<State> {
  // q12 has the style q0, and FIN_WAIT has the style A.
  const styleOf = (state: State): string => {
    const name = nfa.name(state).slice(0, MAX_STYLED_LENGTH);
    if (/\d/.test(name)) return name.replace(/\d+/g, '0');
    return name
      .replace(/\p{Lu}+/gu, 'A')
      .replace(/\p{Ll}+/gu, 'a')
      .replace(/(.+?)(?:[_ -]\1)+/g, '$1');
  };
  const usual = [...groupedBy(states, styleOf).values()].reduce(
    (a, b) => (b.length > a.length ? b : a),
    [],
  );
  if (2 * usual.length <= states.length) return new Set();
  const numberOf = (state: State): string => /\d+/.exec(nfa.name(state))?.[0] ?? '0';
  const numbers = new Set(usual.map((state) => Number(numberOf(state))));
  const isApart = (state: State): boolean =>
    NEAR.every((gap) => !numbers.has(Number(numberOf(state)) + gap)) ||
    /^0\d/.test(numberOf(state));
  const apart = numbers.size > 1 ? usual.filter(isApart) : [];
  // Where many are, that is just how these states are numbered.
  const regular = new Set(
    usual.filter((state) => apart.length > MAX_APART || !apart.includes(state)),
  );
  return new Set(states.filter((state) => !regular.has(state)));
}

/** Whether a finger or an eye could take one name for the other. */
export function looksLike(written: string, meant: string): boolean {
  return nearest(written, [meant]) !== undefined;
}
