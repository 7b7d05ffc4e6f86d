import type { Document } from '../automaton/document.js';
import { warn } from '../io/messages.js';
import { loadReference, loadSource, needsAlphabet } from '../io/sources.js';
import type { Call } from './call.js';
import { checkOneStdin } from './operands.js';
import { readOptionsOf, referenceOptionsOf } from './reading.js';

/** Either may be a pattern that takes its alphabet from the other. */
async function loadBoth(call: Call, [one, other]: readonly string[]): Promise<Document[]> {
  const options = readOptionsOf(call);
  try {
    const first = await loadSource(one, options);
    return [first, await (await loadReference(other, referenceOptionsOf(call)))(first.automaton)];
  } catch (error) {
    if (!needsAlphabet(error)) throw error;
    const second = await loadSource(other, options);
    return [await loadSource(one, { ...options, alphabet: second.automaton.alphabet }), second];
  }
}

/** The two sources of a call, after their warnings are printed. */
export async function twoDocumentsOf(call: Call, sources: readonly string[]): Promise<Document[]> {
  checkOneStdin(sources);
  const documents = await loadBoth(call, sources);
  for (const { file, warnings } of documents) warn(file, warnings);
  return documents;
}
