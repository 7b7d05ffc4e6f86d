/** Short forms of states, sets and words, for sentences that must fit a line or two. */
import { countText } from '../algorithms/count.js';
import type { Count } from '../algorithms/count.js';
import { total } from '../algorithms/threads.js';
import type { Threads } from '../algorithms/threads.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { memberName, setText, shownSymbol } from '../automaton/notation.js';
import { separatorFor, symbolsOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { display } from '../text/display.js';
import { grouped, listed } from '../text/phrases.js';
import { textWidth } from '../text/width.js';

/** `q0 and q1`; `q0, q1 and 7 more`. */
export function namesText(nfa: Automaton, states: ArrayLike<State>, most = 3): string {
  const names = Array.from({ length: Math.min(states.length, most) }, (_, i) =>
    nfa.name(states[i]),
  );
  if (states.length > most) names[most - 1] = `${grouped(states.length - most + 1)} more`;
  return listed(names, most);
}

/** A set with as many members as fit in `width` cells, and at least one. */
export function briefSet(
  nfa: Automaton,
  states: ArrayLike<State>,
  width = 28,
  separator = ',',
): string {
  for (let most = Math.min(states.length, Math.max(1, width >> 1)); ;) {
    const text = setText(nfa, states, most, separator);
    const over = textWidth(display(text)) - width;
    if (over <= 0) return text;
    // Counting the rest of a small set can take more room than writing it.
    if (most <= 1)
      return [text, setText(nfa, states, 4, separator)].sort(
        (a, b) => display(a).length - display(b).length,
      )[0];
    most = Math.max(1, most - Math.ceil((most * over) / (2 * (width + over))));
  }
}

/** `1 thread`, `∞ threads`. */
export function counted(count: Count, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `⟨q0, q1, q1⟩` if that fits in `width` cells. */
export function tupleText(nfa: Automaton, threads: Threads, width: number): string | undefined {
  const all = total(threads);
  if (typeof all !== 'number' || all * 3 > width) return undefined;
  const names = threads.states.flatMap((state, i) =>
    new Array<string>(Number(threads.counts[i])).fill(memberName(nfa.name(state))),
  );
  const text = `⟨${names.join(', ')}⟩`;
  return textWidth(display(text)) <= width ? text : undefined;
}

/** `⟨q0, q1 ×30⟩`, for the first `most` states. */
export function tallyText(nfa: Automaton, { states, counts }: Threads, most = Infinity): string {
  const items = states.slice(0, most).map((state, i) => {
    return memberName(nfa.name(state)) + (counts[i] === 1 ? '' : ` ×${countText(counts[i], 20)}`);
  });
  return `⟨${items.join(', ')}${states.length > most ? ', …' : ''}⟩`;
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
