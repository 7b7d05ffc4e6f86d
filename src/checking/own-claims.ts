/** A file's own `should` lines, where a teacher's words or reference decide in their place. */
import { compare } from '../algorithms/compare.js';
import type { Task } from '../algorithms/task.js';
import type { Document } from '../automaton/document.js';
import { UserError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { briefSymbols, briefWord } from '../automaton/short-forms.js';
import type { KeyWord } from './answer-key.js';
import { ownReferences } from './expectations.js';
import { fails, runTests } from './test-words.js';

/** A claim that cannot change the grade must not hold up the class. */
const MAX_SUBSETS = 50_000;
const MAX_WARNINGS = 100;

export function ownWords({ tests }: Document): KeyWord[] {
  return tests.map((test) => ({ test, expected: test.expected }));
}

/** A warning for each line that does not hold, or cannot be tried. */
export function* brokenClaims(document: Document): Task<Warning[]> {
  const { automaton } = document;
  const warnings: Warning[] = [];
  const warn = (line: number | undefined, cause: string): void => {
    warnings.push({ code: 'own-test', line, message: `by the file's own should line, ${cause}` });
  };
  const untried = (error: unknown, line?: number): void => {
    if (!(error instanceof UserError)) throw error;
    const message = `the file's own should line was not tried: ${error.message}`;
    warnings.push({ code: 'own-test', line: line ?? error.diagnostics[0].line, message });
  };
  const should = (word: string, accepted: boolean): string =>
    `${word} should be ${accepted ? 'rejected, but is accepted' : 'accepted, but is rejected'}`;
  try {
    const results = yield* runTests(automaton, ownWords(document), MAX_SUBSETS);
    for (const { test, word, accepted } of results.filter(fails)) {
      warn(test.line, should(briefWord(automaton, word, 0, word.symbols.length), accepted));
    }
  } catch (error) {
    untried(error);
  }
  for (const reference of ownReferences(document)) {
    try {
      const difference = yield* compare(automaton, reference.automaton, MAX_SUBSETS);
      if (!difference) continue;
      const word = briefSymbols(automaton, difference.word);
      warn(reference.line, should(word, difference.acceptedBy === 'first'));
    } catch (error) {
      untried(error, reference.line);
    }
  }
  return warnings.slice(0, MAX_WARNINGS);
}
