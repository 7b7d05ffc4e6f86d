import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { accepts } from '../../src/algorithms/accepts.js';
import { compare } from '../../src/algorithms/compare.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { UserError } from '../../src/automaton/errors.js';
import { wordOf } from '../../src/automaton/word.js';
import { decode } from '../../src/formats/decode.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { formatNamed } from '../../src/formats/formats.js';
import type { ReadOptions } from '../../src/formats/options.js';
import { readDocument } from '../../src/formats/read.js';

export function example(name: string) {
  return readDocument(`example:${name}`, EXAMPLES.find((entry) => entry.name === name)!.text);
}

export async function read(text: string, options?: ReadOptions, file = 'input') {
  return readDocument(file, decode(Buffer.from(text), file), options);
}

export async function regex(pattern: string, options?: ReadOptions) {
  return (await read(pattern, { ...options, from: 'regex' })).automaton;
}

/** The error that reading gives. */
export async function refusal(text: string, options?: ReadOptions, file?: string) {
  const outcome = await read(text, options, file).catch((error) => error);
  if (outcome instanceof UserError) return outcome;
  throw outcome instanceof Error ? outcome : new Error('The text was read without an error.');
}

export async function written(automaton: Automaton, format: string) {
  return [...(await formatNamed(format)!.writer!()).write(automaton)].join('');
}

export function isAccepted(automaton: Automaton, word: Iterable<string>) {
  return finish(accepts(new SubsetConstruction(automaton), wordOf([...word], automaton.alphabet)));
}

/** An automaton as plain values, to compare. */
export function plain(automaton: Automaton) {
  const { name, alphabet, edgeSource, edgeSymbol, edgeTarget } = automaton;
  const states = [...automaton.accepting.keys()];
  return {
    states: states.map((state) => name(state)),
    alphabet,
    start: [...automaton.start].map((state) => name(state)),
    accept: states.filter((state) => automaton.accepting[state]).map((state) => name(state)),
    edges: [...edgeSource]
      .map((from, e) => `${name(from)} ${alphabet[edgeSymbol[e]] ?? '·'} ${name(edgeTarget[e])}`)
      .sort(),
  };
}

export const CORPUS = process.env.NFASTEP_CORPUS ?? '';
export const hasCorpus = CORPUS !== '' && existsSync(join(CORPUS, 'expected.json'));

export function corpusEntries() {
  return hasCorpus
    ? Object.entries<{ accept?: string[]; reject?: string[]; separator?: string; refuse?: string }>(
        JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8')),
      )
    : [];
}

export async function corpusFile(path: string) {
  return readDocument(path, decode(readFileSync(join(CORPUS, path)), path));
}

export async function expectLanguage(
  pattern: string,
  text: string,
  options?: ReadOptions,
  file?: string,
) {
  const document = await read(text, options, file);
  expect(finish(compare(document.automaton, await regex(pattern)))).toBeNull();
  return document;
}
