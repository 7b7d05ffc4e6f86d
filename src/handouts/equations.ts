/** The working of a construction as text, for the screen and for a handout alike. */
import { closure, closureWaves, move, successor } from '../algorithms/closure.js';
import { targets } from '../automaton/automaton.js';
import type { Automaton, State, StateSet, SymbolId } from '../automaton/automaton.js';
import { setText, symbolText } from '../automaton/notation.js';

export type SetWriter = (states: ArrayLike<State>) => string;

/**
 * `δ(q0,0) ∪ δ(q1,0)`, `{q0,q1} ∪ ∅`, `{q0,q1}`: equal expressions, less those that repeat.
 * Of more than `most` members, the first and the last are written.
 */
export function unionTerms(
  nfa: Automaton,
  members: StateSet,
  symbol: SymbolId,
  set: SetWriter,
  most = Infinity,
): string[] {
  const a = symbolText(nfa, symbol);
  const united = (term: (state: State) => string): string =>
    members.length > most
      ? `${term(members[0])} ∪ … ∪ ${term(members[members.length - 1])}`
      : Array.from(members, term).join(' ∪ ');
  const union = set(move(nfa, members, symbol));
  if (members.length === 0) return [union];
  const cells = united((state) => `δ(${nfa.name(state)},${a})`);
  if (members.length === 1) return [cells, union];
  const values = Array.from(members, (state) => targets(nfa, state, symbol));
  // Where some must go, it is the empty ones: the rest has to add up to the union.
  const kept = members.length > most ? values.filter(({ length }) => length > 0) : values;
  return kept.length < 2 || kept.length > most
    ? [cells, union]
    : [cells, kept.map(set).join(' ∪ '), union];
}

/** `[δ([q0], a)]`, `[δ({q0,q1}, a)]`, `[{q0}]`, `{q0,q1}`: the definition, then its three stages. */
export function cellTerms(
  nfa: Automaton,
  state: State,
  symbol: SymbolId,
  set: SetWriter,
): string[] {
  const a = symbolText(nfa, symbol);
  const closed = closure(nfa, [state]);
  return [
    `δ′(${nfa.name(state)},${a})`,
    `[δ(${set(closed)},${a})]`,
    `[${set(move(nfa, closed, symbol))}]`,
    set(successor(nfa, closed, symbol)),
  ];
}

/** `{q0} ∪ {q1} ∪ {q2}`: a closure by its waves. */
export function wavesText(nfa: Automaton, state: State, set: SetWriter): string {
  return closureWaves(nfa, [state]).map(set).join(' ∪ ');
}

export function setsOf(nfa: Automaton): SetWriter {
  return (states) => setText(nfa, states);
}
