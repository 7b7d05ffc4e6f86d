/** The SOURCE and WORD of a call. */
import type { Document } from '../automaton/document.js';
import { InputError } from '../automaton/errors.js';
import { STDIN } from '../io/files.js';
import { warn } from '../io/messages.js';
import { loadSource, readWordFile } from '../io/sources.js';
import type { Call } from './call.js';
import { readOptionsOf } from './reading.js';

/** Standard input can be read only once. */
export function checkOneStdin(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === STDIN).length < 2) return;
  throw new InputError({
    message: 'standard input (-) is named twice',
    hint: 'Put one in a file.',
  });
}

/** The first operand, after its warnings are printed. */
export async function documentOf(call: Call): Promise<Document> {
  checkOneStdin([call.operands[0], call.text('word-file')]);
  const document = await loadSource(call.operands[0], readOptionsOf(call));
  warn(document.file, document.warnings);
  return document;
}

export function wordTextOf(call: Call, alphabet: readonly string[]): string | undefined {
  const [typed, file] = [call.operands.at(1), call.text('word-file')];
  if (file === undefined) return typed;
  if (typed === undefined) return readWordFile(file, alphabet);
  throw new InputError({ message: 'there is both a WORD and --word-file', hint: 'Give one.' });
}
