/** From `--against`, `--tests` and `--expect` to what an automaton is held to. */
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { InputError } from '../automaton/errors.js';
import type { Expectations } from '../checking/expectations.js';
import type { ReadOptions } from '../formats/options.js';
import { warn } from '../io/messages.js';
import { loadSource, loadTests, needsAlphabet } from '../io/sources.js';
import { maxSubsetsOf } from './call.js';
import type { Call } from './call.js';
import { checkOneStdin } from './operands.js';
import { readOptionsOf, referenceOptionsOf } from './reading.js';
import { overSymbols } from './wildcard.js';

/** `work` has the symbols of the file to be judged, or those that most files of a class use. */
export type ExpectationsFor = (work: Pick<Automaton, 'alphabet'>) => Promise<Expectations>;

/** The values of `--expect`. `nfa` asks for nothing, and takes back those before it. */
function shapesOf(call: Call): string[] {
  const shapes = call.all('expect');
  return shapes.slice(shapes.lastIndexOf('nfa') + 1);
}

/** How to read the source that the expectations are of. */
export function submissionOptionsOf(call: Call): ReadOptions {
  return { ...readOptionsOf(call), subsetTable: shapesOf(call).includes('subsets') };
}

/**
 * Reads `--against` and `--tests`, anew on each call. Warnings about them are in every report. The
 * reference's also go to standard error, once, unless `quiet`, which is for when the screen is up.
 */
export async function expectationsOf(
  call: Call,
  sources: readonly string[],
  quiet = false,
): Promise<ExpectationsFor> {
  const source = call.text('against');
  checkOneStdin([...sources, source, ...call.all('tests'), call.text('word-file')]);
  const expected = shapesOf(call);
  if (expected.includes('subsets') && source === undefined) {
    const message = '--expect subsets needs the NFA that the table was made from';
    throw new InputError({ message, hint: 'Name it with --against.' });
  }
  const options = referenceOptionsOf(call);
  let fixed: Document | undefined;
  try {
    if (source !== undefined) fixed = await loadSource(source, options, quiet);
  } catch (error) {
    if (!needsAlphabet(error)) throw error;
  }
  const tests = await loadTests(call.all('tests'));
  const shared = {
    tests,
    dfa: expected.includes('dfa'),
    minimal: expected.includes('minimal'),
    subsets: expected.includes('subsets'),
    maxSubsets: maxSubsetsOf(call),
  };
  const whose = sources.length > 1 ? 'those that more than half of the files use' : "the file's";
  let isSilent = quiet;
  return async ({ alphabet: symbols }) => {
    if (source === undefined) {
      const usualSymbols = tests.length > 0 ? symbols : undefined;
      return { ...shared, alphabet: options.alphabet, usualSymbols };
    }
    const against = fixed ?? (await overSymbols(source, options, symbols, whose));
    if (!isSilent) warn(against.file, against.warnings);
    isSilent = true;
    // A pattern declares no alphabet: 0* may well be an exercise over 0 and 1.
    const more = against.pattern ? symbols : [];
    const alphabet = options.alphabet ?? [...new Set([...against.automaton.alphabet, ...more])];
    return { ...shared, against, alphabet };
  };
}
