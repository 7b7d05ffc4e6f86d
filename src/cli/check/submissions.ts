/** The files of a call to `check`: which of a folder's files count, and reading each once. */
import { fstatSync, statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Document } from '../../automaton/document.js';
import { InputError, NoAutomatonError, UserError } from '../../automaton/errors.js';
import { formatOfFile } from '../../formats/formats.js';
import type { ReadOptions } from '../../formats/options.js';
import { readDocument } from '../../formats/read.js';
import { fileName, filesUnder, readText, STDIN } from '../../io/files.js';
import { complain } from '../../io/messages.js';
import type { Meter } from '../../io/progress.js';
import { kindOfSource, loadSource, needsAlphabet } from '../../io/sources.js';
import type { Call } from '../call.js';
import { submissionOptionsOf } from '../expectations.js';

export interface Operand {
  readonly source: string;
  /** Found in a folder, and not named on the command line. */
  readonly isFound: boolean;
}

export interface Submission {
  readonly file: string;
  readonly alphabet?: readonly string[];
  /** Throws what reading it threw. A pattern's wildcard ranges over `alphabet`, the call's. */
  readonly load: (alphabet?: readonly string[]) => Promise<Document>;
}

/** Past this much text, a file is read again for its check, and not kept in memory until then. */
const MAX_KEPT_CHARACTERS = 4_000_000;
/** Most files of these kinds are about something else. */
const GENERAL_FILE = /\.(md|tex|tikz|py|mmd|mermaid)$/i;
const CLAIM = /^[^\S\n]*should[ _-]?(accept|reject|match)\b.*/gim;
const HOUSEKEEPING = /^(readme|licen[cs]e|makefile|requirements|__init__)(\.\w+)?$/i;

/** The same for all paths of one file. */
function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const stats = typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function passOver(file: string, reason: string): void {
  complain([{ file, message: `warning: not checked, because ${reason}` }]);
}

function noAutomatonIn(folder: string): InputError {
  return new InputError({ file: folder, message: 'this folder has no file of an automaton' });
}

/** A folder stands for its files, less the reference, the tests, and where the grades are going. */
export function operandsOf(call: Call): Operand[] {
  const given = new Set(
    [...call.all('against'), ...call.all('tests')].map((path) => resolve(path)),
  );
  const output = identityOf(process.stdout.fd);
  const isReadable = (file: string): boolean => !extname(file) || !!formatOfFile(file)?.reader;
  return call.operands.flatMap((source): Operand[] => {
    if (kindOfSource(source) !== 'folder') return [{ source, isFound: false }];
    const all = filesUnder(source).filter(
      (file) => !given.has(resolve(file)) && !(output && identityOf(file) === output),
    );
    for (const file of all) if (!isReadable(file)) passOver(file, 'of its extension');
    const files = all.filter(isReadable);
    if (files.length === 0) throw noAutomatonIn(source);
    return files.map((file) => ({ source: file, isFound: true }));
  });
}

/** A broken automaton is never stray: its author must get a row. */
function isStray(file: string, error: unknown): boolean {
  if (HOUSEKEEPING.test(basename(file))) return error instanceof InputError;
  return GENERAL_FILE.test(file) && error instanceof NoAutomatonError;
}

/** Where the call sets the language, a `should` line that cannot be read must not fail its file. */
async function despiteClaims(source: string, options: ReadOptions): Promise<Document> {
  try {
    return await loadSource(source, options);
  } catch (error) {
    if (!(error instanceof UserError) || kindOfSource(source) !== 'file') throw error;
    const text = readText(source);
    const bare = text.replace(CLAIM, '');
    if (bare === text) throw error;
    const document = await readDocument(source, bare, options);
    const [{ line, message }] = error.diagnostics;
    const warning = {
      code: 'own-test',
      line,
      message: `the file's own should lines were not tried: ${message}`,
    };
    return { ...document, warnings: [...document.warnings, warning] };
  }
}

/** Reads every file, since the call's alphabet may depend on them all. */
export async function readSubmissions(
  operands: readonly Operand[],
  call: Call,
  meter: Meter,
): Promise<Submission[]> {
  const options = submissionOptionsOf(call);
  const read = (call.text('against') ?? call.text('tests')) ? despiteClaims : loadSource;
  const submissions: Submission[] = [];
  const strays: string[] = [];
  let characters = 0;
  for (const [done, { source, isFound }] of operands.entries()) {
    await meter.show({ done, total: operands.length, unit: 'files' });
    const file = fileName(source);
    try {
      const document = await read(source, options);
      characters += document.text.length;
      const kept =
        characters <= MAX_KEPT_CHARACTERS ||
        operands.length === 1 ||
        kindOfSource(source) !== 'file'
          ? document
          : undefined;
      const load = async (): Promise<Document> => kept ?? read(source, options);
      submissions.push({ file, alphabet: document.automaton.alphabet, load });
    } catch (error) {
      const load: Submission['load'] = (alphabet) =>
        needsAlphabet(error) && source !== STDIN
          ? loadSource(source, { ...options, alphabet })
          : Promise.reject(error);
      if (isFound && isStray(source, error)) strays.push(file);
      else submissions.push({ file, load });
    }
  }
  meter.clear();
  for (const file of strays) passOver(file, 'it holds no automaton');
  if (submissions.length === 0) throw noAutomatonIn(dirname(strays[0]));
  return submissions;
}
