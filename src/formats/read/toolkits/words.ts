/** What the toolkits' formats share: lines of words, and symbols that are taken as they stand. */
import type { Draft } from '../../draft.js';
import { spellsEpsilon } from '../../labels.js';
import type { Located } from '../../source.js';

/** The words of a line up to its comment. `isSymbol` tells where a `#` opens none. */
export function wordsOf(
  { text, at }: Located,
  isSymbol: (words: readonly Located[], index: number) => boolean,
): Located[] {
  const words = Array.from(text.matchAll(/"([^"\s][^"]*)"(?!\S)|\S+/g), (match) => ({
    text: match[1] ?? match[0],
    at: at + match.index,
  }));
  const end = words.findIndex((word, i) => text[word.at - at] === '#' && !isSymbol(words, i));
  return end < 0 ? words : words.slice(0, end);
}

/** For a tool that has no ε, or spells it otherwise. Who writes `eps` in its files still means ε. */
export function warnOfEpsilon(draft: Draft, word: Located, tool: string): void {
  const { text, at } = word;
  if (!spellsEpsilon(text) || text === draft.options.epsilon || draft.labels.has(text)) return;
  const message = `${text} is read as the empty word; to ${tool} it is a symbol`;
  draft.findings.warn('undeclared-epsilon', at, message, 'If it is a symbol, rename it.');
}
