import type { Automaton } from '../automaton/automaton.js';
import type { Document, TestWord } from '../automaton/document.js';
import { InputError, LimitError } from '../automaton/errors.js';
import { separatorFor } from '../automaton/word.js';
import { detect } from './detect.js';
import { Draft } from './draft.js';
import { formatNamed } from './formats.js';
import { patternOptions } from './options.js';
import type { ReadOptions } from './options.js';
import { picked } from './parts.js';
import { Source } from './source.js';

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
      text: word,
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

/** Reads decoded text in any format. Throws an `InputError` or a `LimitError` that names `file`. */
export async function readDocument(
  file: string,
  text: string,
  options: ReadOptions = {},
): Promise<Document> {
  const detected = options.from ? { format: options.from, text } : detect(file, text);
  const reader = formatNamed(detected.format)?.reader;
  if (!reader)
    throw new InputError({ message: `${detected.format} is not a format that can be read` });
  const draft = new Draft(new Source(file, detected.text), options);
  if (detected.format !== 'regex' && !/\S/.test(text)) {
    throw draft.source.error(
      0,
      'the file is empty, so it has no start state',
      'See "nfastep examples" for files to start from.',
    );
  }
  try {
    const loaded = await reader();
    const part =
      'read' in loaded
        ? loaded
        : picked(await loaded.parts(draft.source), draft.source, options.pick);
    await part.read(draft);
    const automaton = draft.finish();
    if (!automaton.accepting.includes(1)) {
      const at = draft.acceptingAt ?? Math.max(0, detected.text.search(/\S/));
      draft.findings.warn(
        'no-accepting-state',
        at,
        'no state is accepting, so every word is rejected',
      );
    }
    const matches = await matchesOf(draft, automaton);
    const warnings = draft.findings.warnings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    const [tests, stateNotes] = [testsOf(draft, automaton), draft.states.notes];
    return { file, text, automaton, warnings, tests, matches, stateNotes, pattern: draft.pattern };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(error.diagnostics.map((diagnostic) => ({ file, ...diagnostic })));
  }
}
