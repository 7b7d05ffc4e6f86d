/** What is kept of one checked file. It holds no automaton, so a class takes little memory. */
import type { Document } from '../automaton/document.js';
import { located } from '../automaton/errors.js';
import type { UserError, Warning } from '../automaton/errors.js';
import { briefSymbols } from '../automaton/short-forms.js';
import { symbolsOf, wordText } from '../automaton/word.js';
import { comparisonText, suspectText } from './report-items.js';
import type { Report } from './report.js';
import { fails, testText } from './test-words.js';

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
  readonly counterexample?: {
    readonly word: readonly string[];
    readonly acceptedBy: 'submission' | 'reference';
    /** As it is typed, and in short. */
    readonly text: string;
    readonly brief: string;
  };
  readonly comparisons: readonly { failed: boolean; text: string; suspects: string[] }[];
  readonly unusedEdges: number;
}

export function errorText({ error, file }: Grade): string | undefined {
  return error?.diagnostics.map((diagnostic) => located({ file, ...diagnostic })).join('\n');
}

export function failedGrade(file: string, error: UserError, doubts: readonly Warning[]): Grade {
  const nothing = { warnings: [], faults: [], tests: [], comparisons: [], unusedEdges: 0 };
  return { file, ok: false, error, doubts, ...nothing };
}

export function gradeOf({ file, automaton }: Document, report: Report): Grade {
  const { ok, warnings, doubts, faults, comparisons } = report;
  const difference = comparisons.find((comparison) => comparison.difference)?.difference;
  return {
    file,
    ok,
    error: report.error ?? comparisons.find(({ limit }) => limit)?.limit,
    warnings,
    doubts,
    faults,
    tests: report.tests.map((result) => ({
      word: symbolsOf(result.word),
      expected: result.expected,
      accepted: result.accepted,
      failed: fails(result),
      text: testText(automaton, result),
    })),
    counterexample: difference
      ? {
          word: difference.word,
          acceptedBy: difference.acceptedBy === 'first' ? 'submission' : 'reference',
          text: wordText(difference.word, automaton.alphabet, automaton.epsilon),
          brief: briefSymbols(automaton, difference.word),
        }
      : undefined,
    comparisons: comparisons.map((comparison) => ({
      failed: Boolean(comparison.difference ?? comparison.limit),
      text: comparisonText(automaton, comparison),
      suspects: comparison.suspects.map(suspectText),
    })),
    unusedEdges: report.unusedEdges.length,
  };
}
