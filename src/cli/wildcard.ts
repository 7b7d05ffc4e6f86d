import { byCodePoint } from '../automaton/builder.js';
import type { Document } from '../automaton/document.js';
import { alphabetText } from '../automaton/short-forms.js';
import type { ReadOptions } from '../formats/options.js';
import { loadSource } from '../io/sources.js';

export const GUESSED_ALPHABET = 'guessed-alphabet';

/** A pattern with a wildcard, read over its own symbols and `symbols`, with a warning that says so. */
export async function overSymbols(
  pattern: string,
  options: ReadOptions,
  symbols: readonly string[],
  whose: string,
): Promise<Document> {
  const read = (alphabet: readonly string[]): Promise<Document> =>
    loadSource(pattern, { ...options, alphabet }, true);
  // A pattern's alphabet is the one that it is given, and its own symbols.
  const { alphabet } = (await read(symbols)).automaton;
  const document = await read(alphabet.toSorted(byCodePoint));
  const guess = {
    code: GUESSED_ALPHABET,
    message: `the alphabet is taken to be ${alphabetText(document.automaton, 40)}: the pattern's symbols and ${whose}`,
    hint: 'Settle it with --alphabet.',
  };
  return { ...document, warnings: [guess, ...document.warnings] };
}
