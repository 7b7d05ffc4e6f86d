/** Files that are only ever created, never replaced. */
import { writeFileSync } from 'node:fs';
import type { Automaton } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import type { Pattern } from '../automaton/pattern.js';
import { formatOfFile } from '../formats/formats.js';
import { isAscii, setAscii } from '../text/display.js';
import { codeOf, fileError } from './files.js';

export function writeNewFile(path: string, text: string): void {
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError(error, path, 'written');
    throw new InputError({
      file: path,
      message: 'this exists already, and is left as it is',
      hint: 'Choose another name.',
    });
  }
}

/** An automaton goes in the format of the extension. What the terminal can show has no bearing on the bytes. */
export async function saveAutomaton(path: string, saved: Automaton | Pattern): Promise<void> {
  if ('text' in saved) return writeNewFile(path, `${saved.text}\n`);
  const writer = await formatOfFile(path)?.writer?.();
  if (!writer) {
    throw new InputError({
      file: path,
      message: 'no format is written with this extension',
      hint: 'Try .fa or .jff.',
    });
  }
  const wasAscii = isAscii();
  setAscii(false);
  try {
    writeNewFile(path, [...writer.write(saved)].join(''));
  } finally {
    setAscii(wasAscii);
  }
}
