import type { Document } from '../automaton/document.js';
import type { ReadOptions } from '../formats/options.js';
import { warn } from '../io/messages.js';
import { loadSource, needsAlphabet } from '../io/sources.js';
import type { Call } from './call.js';
import { checkOneStdin } from './operands.js';
import { readOptionsOf, referenceOptionsOf } from './reading.js';
import { overSymbols } from './wildcard.js';

/** Either may be a pattern whose wildcard ranges over the symbols of both. */
async function loadBoth(call: Call, [one, other]: readonly string[]): Promise<Document[]> {
  const [options, otherOptions] = [readOptionsOf(call), referenceOptionsOf(call)];
  const over = (
    source: string,
    its: ReadOptions,
    { automaton, file }: Document,
  ): Promise<Document> => overSymbols(source, its, automaton.alphabet, `those of ${file}`);
  let first: Document;
  try {
    first = await loadSource(one, options);
  } catch (error) {
    if (!needsAlphabet(error)) throw error;
    // --from and --start cannot speak of a regex: source, so they speak of the other.
    const second = await loadSource(other, one.startsWith('regex:') ? options : otherOptions);
    return [await over(one, options, second), second];
  }
  try {
    return [first, await loadSource(other, otherOptions)];
  } catch (error) {
    if (!needsAlphabet(error)) throw error;
    return [first, await over(other, otherOptions, first)];
  }
}

/** The two sources of a call, after their warnings are printed. */
export async function twoDocumentsOf(call: Call, sources: readonly string[]): Promise<Document[]> {
  checkOneStdin(sources);
  const documents = await loadBoth(call, sources);
  for (const { file, warnings } of documents) warn(file, warnings);
  return documents;
}
