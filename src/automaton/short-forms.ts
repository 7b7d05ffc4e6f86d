/** Short forms of states, sets and words, for sentences that must fit a line or two. */
import { display } from '../text/display.js';
import { grouped, listed } from '../text/phrases.js';
import { textWidth } from '../text/width.js';
import type { Automaton, State } from './automaton.js';
import { setText, shownSymbol } from './notation.js';
import { firstForeign, separatorFor, symbolsOf } from './word.js';
import type { Word } from './word.js';

/** `q0 and q1`; `q0, q1 and 7 more`. */
export function namesText(nfa: Automaton, states: ArrayLike<State>, most = 3): string {
  const names = Array.from({ length: Math.min(states.length, most) }, (_, i) =>
    nfa.name(states[i]),
  );
  if (states.length > most) names[most - 1] = `${grouped(states.length - most + 1)} more`;
  return listed(names, most);
}

/** One state that is itself named by a set. People write that with no second pair of braces. */
function isOneSet(nfa: Automaton, states: ArrayLike<State>): boolean {
  return states.length === 1 && /^\{.+\}$/s.test(nfa.name(states[0]));
}

/** A whole set, for people to read. */
export function fullSet(nfa: Automaton, states: ArrayLike<State>, separator = ','): string {
  return isOneSet(nfa, states) ? nfa.name(states[0]) : setText(nfa, states, Infinity, separator);
}

/** A set with as many members as fit in `width` cells, and at least one. */
export function briefSet(
  nfa: Automaton,
  states: ArrayLike<State>,
  width = 28,
  separator = ',',
): string {
  if (isOneSet(nfa, states)) return nfa.name(states[0]);
  for (let most = Math.min(states.length, Math.max(1, width >> 1)); ;) {
    const text = setText(nfa, states, most, separator);
    const over = textWidth(display(text)) - width;
    if (over <= 0) return text;
    // Counting the rest of a small set can take more room than writing it.
    if (most <= 1)
      return [text, setText(nfa, states, 4, separator)].sort(
        (a, b) => display(a).length - display(b).length,
      )[0];
    // Drops half as many members as the overshoot suggests, so that it never drops too many.
    most = Math.max(1, most - Math.ceil((most * over) / (2 * (width + over))));
  }
}

/** Symbols as a word to read, not to type: a long one loses its middle. */
export function briefSymbols(nfa: Automaton, symbols: readonly string[], most = 30): string {
  if (symbols.length === 0) return nfa.epsilon;
  const half = most >> 1;
  const kept =
    symbols.length > most ? [...symbols.slice(0, half), '…', ...symbols.slice(-half)] : symbols;
  return kept.map(shownSymbol).join(separatorFor(nfa.alphabet) || separatorFor(kept));
}

/** The symbols of `word` from `from` up to `to`, in O(`most`). */
export function briefWord(nfa: Automaton, word: Word, from: number, to: number, most = 30): string {
  const ends =
    to - from > 2 * most
      ? [...symbolsOf(word, from, from + most), ...symbolsOf(word, to - most, to)]
      : symbolsOf(word, from, to);
  return briefSymbols(nfa, ends, most);
}

/** `{0, 1}`. */
export function alphabetText({ alphabet }: Automaton, most = 8): string {
  const symbols = alphabet.slice(0, most).map(shownSymbol);
  return `{${symbols.join(', ')}${alphabet.length > most ? ', …' : ''}}`;
}

/** Names the first symbol outside Σ and its position, from 1, if there is one. */
export function foreignSymbolText(nfa: Automaton, word: Word): string | undefined {
  const at = firstForeign(word, nfa.alphabet);
  if (at < 0) return undefined;
  const symbol = shownSymbol(word.names[word.symbols[at]]);
  const advice = /^[␣,]$/.test(symbol) ? '; write the symbols with nothing between them' : '';
  return `"${symbol}" at position ${grouped(at + 1)} is not in the alphabet ${alphabetText(nfa)}${advice}`;
}
