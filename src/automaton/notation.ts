/** How sets, symbols and edges are written, everywhere. */
import { EPSILON } from './automaton.js';
import type { Automaton, Edge, State, SymbolId } from './automaton.js';

/** A name inside a set, quoted where it could be read as several, so no two sets look alike. */
export function memberName(name: string): string {
  if (name.trim() !== name || /^'|"/.test(name)) return JSON.stringify(name);
  if (/^[^,{}]+$|^\{[^{}]*\}$/.test(name)) return name;
  // Single quotes need no escapes when the set is itself quoted, as a state of a DFA.
  return name.includes("'") ? JSON.stringify(name) : `'${name}'`;
}

/** `{q0,q1}` or `∅`. Past `most` members the rest are counted: `{q0,q1,… +98}`. */
export function setText(
  automaton: Automaton,
  states: ArrayLike<State>,
  most = Infinity,
  separator = ',',
): string {
  if (states.length === 0) return '∅';
  const names: string[] = [];
  for (let i = 0; i < states.length && i < most; i++) {
    names.push(memberName(automaton.name(states[i])));
  }
  if (states.length > most) names.push(`… +${states.length - most}`);
  return `{${names.join(separator)}}`;
}

/** A symbol for people to read: a space would be invisible, so it is `␣`. */
export function shownSymbol(symbol: string): string {
  return symbol === ' ' ? '␣' : symbol;
}

export function symbolText(automaton: Automaton, symbol: SymbolId): string {
  if (symbol === EPSILON) return automaton.epsilon;
  const text = automaton.alphabet[symbol];
  return text === automaton.epsilon ? `"${text}"` : shownSymbol(text);
}

/** `q0 –a→ q1`. */
export function edgeText(automaton: Automaton, edge: Edge): string {
  const { name, edgeSource, edgeSymbol, edgeTarget } = automaton;
  const symbol = symbolText(automaton, edgeSymbol[edge]);
  return `${name(edgeSource[edge])} –${symbol}→ ${name(edgeTarget[edge])}`;
}

/** The edge as its author drew it, where it is one symbol of a longer label: `q0 –"ab"→ q1`. */
export function drawnEdgeText(automaton: Automaton, edge: Edge): string {
  const { name, origin, edgeSource, edgeTarget } = automaton;
  const long = origin?.inner.get(edgeSource[edge]) ?? origin?.inner.get(edgeTarget[edge]);
  return long ? `${name(long.from)} –"${long.label}"→ ${name(long.to)}` : edgeText(automaton, edge);
}

/** A, B, … Z, AA, AB, …: the short name of the subset found `index`-th. */
export function shortName(index: number): string {
  let name = '';
  // Base 26 with no digit for zero, as a spreadsheet numbers its columns.
  for (let rest = index + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  }
  return name;
}
