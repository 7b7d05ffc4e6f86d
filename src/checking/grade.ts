/** What is kept of one checked file. It holds no automaton, so a class takes little memory. */
import { byCodePoint } from '../automaton/builder.js';
import type { Document } from '../automaton/document.js';
import { located } from '../automaton/errors.js';
import type { UserError, Warning } from '../automaton/errors.js';
import { briefSymbols } from '../automaton/short-forms.js';
import { symbolsOf, wordText } from '../automaton/word.js';
import type { Suspect } from './blame/suspect.js';
import type { Report } from './report.js';
import { fails, testText } from './test-words.js';
import { comparisonText, diagnosisText, shapeText, wrongWords } from './tutor.js';

export interface GradedWord {
  readonly word: readonly string[];
  /** As it is typed, and in short. */
  readonly text: string;
  readonly brief: string;
}

export interface Grade {
  readonly file: string;
  readonly ok: boolean;
  /** Why the file, or a part of the check, gave no answer. */
  readonly error?: UserError;
  readonly warnings: readonly Warning[];
  /** Warnings about the reference and the test words. */
  readonly doubts: readonly Warning[];
  readonly faults: readonly Warning[];
  readonly tests: readonly {
    word: string[];
    expected: boolean | null;
    accepted: boolean;
    failed: boolean;
    text: string;
  }[];
  readonly isCompared: boolean;
  readonly counterexample?: GradedWord & { readonly acceptedBy: 'submission' | 'reference' };
  /** By the reference; where none shows a difference, the shortest among the test words. */
  readonly wronglyAccepted?: GradedWord;
  readonly wronglyRejected?: GradedWord;
  readonly agreement: number | null;
  /** A sentence for each way in which a comparison failed. */
  readonly differences: readonly string[];
  readonly diagnosis?: string;
  /** How it stands with `--expect`. */
  readonly shape?: string;
  readonly suspects: readonly Suspect[];
  readonly unusedEdges: number;
}

export function statusOf({ ok, error }: Grade): 'pass' | 'FAIL' | 'ERROR' {
  return error ? 'ERROR' : ok ? 'pass' : 'FAIL';
}

export function testCounts({ tests }: Grade): { passed: number; judged: number } {
  const judged = tests.filter(({ expected }) => expected !== null);
  return { passed: judged.filter(({ failed }) => !failed).length, judged: judged.length };
}

export function errorText({ error, file }: Grade): string | undefined {
  return error?.diagnostics.map((diagnostic) => located({ file, ...diagnostic })).join('\n');
}

export function failedGrade(file: string, error: UserError, doubts: readonly Warning[]): Grade {
  const none = { warnings: [], faults: [], tests: [], differences: [], suspects: [] };
  return {
    file,
    ok: false,
    error,
    doubts,
    ...none,
    isCompared: false,
    agreement: null,
    unusedEdges: 0,
  };
}

/** The shortest, and first in code-point order among those. */
function firstWord(words: readonly string[][]): string[] | undefined {
  const order = (a: string[], b: string[]): number => {
    const at = a.findIndex((symbol, i) => symbol !== b[i]);
    return a.length - b.length || (at < 0 ? 0 : byCodePoint(a[at], b[at]));
  };
  return words.toSorted(order).at(0);
}

export function gradeOf({ file, automaton }: Document, report: Report): Grade {
  const { ok, warnings, doubts, faults, comparisons, suspects } = report;
  const graded = (word: readonly string[]): GradedWord => ({
    word,
    text: wordText(word, automaton.alphabet, automaton.epsilon),
    brief: briefSymbols(automaton, word),
  });
  const tests = report.tests.map((result) => ({
    word: symbolsOf(result.word),
    expected: result.expected,
    accepted: result.accepted,
    failed: fails(result),
    text: testText(automaton, result),
  }));
  const failed = comparisons.find(({ difference }) => difference);
  const stopped = comparisons.find(({ limit }) => limit);
  const [wronglyAccepted, wronglyRejected] = failed
    ? [failed.wronglyAccepted, failed.wronglyRejected]
    : [true, false].map((verdict) =>
        firstWord(
          tests.filter((test) => test.failed && test.accepted === verdict).map(({ word }) => word),
        ),
      );
  const difference = failed?.difference;
  return {
    file,
    ok,
    error: report.error ?? stopped?.limit,
    warnings,
    doubts,
    faults,
    tests,
    isCompared: comparisons.length > 0,
    counterexample: difference
      ? {
          ...graded(difference.word),
          acceptedBy: difference.acceptedBy === 'first' ? 'submission' : 'reference',
        }
      : undefined,
    wronglyAccepted: wronglyAccepted ? graded(wronglyAccepted) : undefined,
    wronglyRejected: wronglyRejected ? graded(wronglyRejected) : undefined,
    agreement: (failed ?? stopped ?? comparisons.at(0))?.agreement ?? null,
    differences: comparisons.flatMap((each) =>
      each.limit
        ? comparisonText(automaton, each)
        : wrongWords(automaton, each).map(({ text }) => text),
    ),
    diagnosis: diagnosisText(report),
    shape: shapeText(report),
    suspects,
    unusedEdges: report.unusedEdges.length,
  };
}
