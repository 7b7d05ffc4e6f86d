import { expect, it } from 'vitest';
import { LimitError } from '../../src/automaton/errors.js';
import { firstForeign, parseWord, symbolsOf, wordText } from '../../src/automaton/word.js';

it.each([
  ['0010', ['0', '1'], ['0', '0', '1', '0']],
  ['', ['a'], []],
  ['ε', ['a'], []],
  ['ε', ['ε'], ['ε']],
  ['a b', ['a', 'b'], ['a', ' ', 'b']],
  ['😀e\u0301', ['😀', 'é'], ['😀', 'é']],
  ['5c, gum 5c', ['5c', 'gum'], ['5c', 'gum', '5c']],
  ['5cgum', ['5c', 'gum'], ['5c', 'gum']],
  ['5c tea', ['5c', 'gum'], ['5c', 'tea']],
  ['"not x" , x', ['not x', 'x', ','], ['not x', ',', 'x']],
])('%j over %j', (text, alphabet, symbols) => {
  expect(symbolsOf(parseWord(text, alphabet))).toEqual(symbols);
  expect(symbolsOf(parseWord(wordText(symbols, alphabet), alphabet))).toEqual(symbols);
});

it('refuses to guess between two splits', () => {
  expect(() => parseWord('aba', ['a', 'ab', 'ba'])).toThrow('"a ba" or "ab a"');
});

it('finds the first symbol outside the alphabet, among many', () => {
  const strangers = String.fromCodePoint(...Array.from({ length: 300 }, (_, i) => 0x4e00 + i));
  const word = parseWord(`aa${strangers}`, ['a']);
  expect([firstForeign(word, ['a']), symbolsOf(word).join('')]).toEqual([2, `aa${strangers}`]);
});

it('has a limit', () => {
  expect(parseWord('a'.repeat(10_000_000), ['a']).symbols).toHaveLength(10_000_000);
  expect(() => parseWord('a'.repeat(10_000_001), ['a'])).toThrow(LimitError);
});
