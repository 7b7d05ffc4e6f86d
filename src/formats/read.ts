import type { Automaton } from '../automaton/automaton.js';
import type { Document, TestWord } from '../automaton/document.js';
import { LimitError, NoAutomatonError } from '../automaton/errors.js';
import { separatorFor } from '../automaton/word.js';
import { Draft } from './draft.js';
import { spellsEpsilon } from './labels.js';
import { load } from './load.js';
import type { Loaded } from './load.js';
import { patternOptions } from './options.js';
import type { ReadOptions } from './options.js';
import { Source } from './source.js';

/** `eps` is the empty word, as on an edge, unless the alphabet can spell it. */
function isEpsilonName(word: string, alphabet: readonly string[]): boolean {
  const isSpelt = alphabet.includes(word) || [...word].every((letter) => alphabet.includes(letter));
  return word.length > 1 && spellsEpsilon(word) && !isSpelt;
}

function testsOf({ tests, source }: Draft, { alphabet }: Automaton): TestWord[] {
  return tests.flatMap(({ text, at, expected, quoted }) => {
    // Commas separate words, unless they separate symbols or are one.
    const words =
      quoted || alphabet.includes(',')
        ? [text]
        : (separatorFor(alphabet) === '' ? text.split(',') : [text.replace(/,$/, '')]).filter(
            Boolean,
          );
    return words.map((word) => ({
      text: !quoted && isEpsilonName(word, alphabet) ? '' : word,
      expected,
      file: source.file,
      line: source.lineOf(at),
    }));
  });
}

async function matchesOf(draft: Draft, { alphabet }: Automaton): Promise<Document['matches']> {
  if (draft.patterns.length === 0) return [];
  const { addPattern } = await import('./read/regex.js');
  return draft.patterns.map((pattern) => {
    const own = new Draft(draft.source, { ...patternOptions(draft.options), alphabet });
    addPattern(own, pattern);
    draft.findings.warnings.push(...own.findings.warnings);
    return {
      pattern: pattern.text,
      line: draft.source.lineOf(pattern.at),
      automaton: own.finish(),
    };
  });
}

function addWarnings({ draft, automaton }: Loaded): void {
  const { findings, options, source } = draft;
  const top = Math.max(0, source.text.search(/\S/));
  if (!automaton.accepting.includes(1)) {
    const message = 'no state is accepting, so every word is rejected';
    findings.warn('no-accepting-state', draft.acceptingAt ?? top, message);
  }
  if ((options.pick ?? 1) > 1 && !draft.isPicked) {
    findings.warn(
      'pick-ignored',
      top,
      `this file holds one automaton, so --pick ${options.pick} is ignored`,
    );
  }
}

/** Reads decoded text in any format. Throws an `InputError` or a `LimitError` that names `file`. */
export async function readDocument(
  file: string,
  text: string,
  options: ReadOptions = {},
): Promise<Document> {
  if (options.from !== 'regex' && !/\S/.test(text)) {
    const hint = 'See "nfastep examples" for files to start from.';
    const message = 'the file is empty, so it has no start state';
    throw new NoAutomatonError(new Source(file, text).diagnostic(0, message, hint));
  }
  try {
    const loaded = await load(file, text, options);
    const { draft, automaton } = loaded;
    addWarnings(loaded);
    const matches = await matchesOf(draft, automaton);
    const warnings = draft.findings.warnings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    const [tests, stateNotes] = [testsOf(draft, automaton), draft.states.notes];
    return { file, text, automaton, warnings, tests, matches, stateNotes, pattern: draft.pattern };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(error.diagnostics.map((diagnostic) => ({ file, ...diagnostic })));
  }
}
