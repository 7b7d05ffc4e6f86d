/** A report as rows to read, and to open in the Check view. */
import { edgeLine } from '../automaton/automaton.js';
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { located } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { edgeText } from '../automaton/notation.js';
import { symbolsOf } from '../automaton/word.js';
import type { Comparison } from './comparison.js';
import { aboutOtherFile } from './expectations.js';
import type { Report } from './report.js';
import { fails, testText } from './test-words.js';
import { comparisonText } from './tutor.js';

export interface Item {
  readonly section: 'Comparison' | 'Test words' | 'Lint' | 'Edges that no test word uses';
  readonly outcome: 'pass' | 'fail' | 'warn' | 'note';
  readonly text: string;
  /** In the automaton's own file. */
  readonly line?: number;
  /** The word that shows it, and the index of the reference to run beside it. */
  readonly word?: () => readonly string[];
  readonly reference?: number;
}

const MAX_UNUSED = 1000;

export { comparisonText, suspectText } from './tutor.js';

function comparisonItems(nfa: Automaton, comparison: Comparison, reference: number): Item[] {
  const { difference, limit, suspects } = comparison;
  const shared = {
    section: 'Comparison',
    word: difference ? (): readonly string[] => difference.word : undefined,
    reference,
  } as const;
  return [
    {
      ...shared,
      outcome: difference || limit ? 'fail' : 'pass',
      text: comparisonText(nfa, comparison),
      line: comparison.reference.line,
    },
    ...suspects.map(({ what, line }): Item => {
      return { ...shared, outcome: 'note', text: `look at ${what}`, line };
    }),
  ];
}

/** Failures come first within each section. */
export function itemsOf({ automaton, file }: Document, report: Report): Item[] {
  const { comparisons, tests, faults, warnings, doubts, unusedEdges, error } = report;
  const finding = (outcome: Item['outcome'], { message, hint, code, line }: Warning): Item => {
    return {
      section: 'Lint',
      outcome,
      text: `${message} [${code}]${hint ? ` ${hint}` : ''}`,
      line,
    };
  };
  return [
    ...comparisons.flatMap((comparison, index) => comparisonItems(automaton, comparison, index)),
    ...(error?.diagnostics ?? []).map((diagnostic): Item => {
      return { section: 'Test words', outcome: 'fail', text: located(diagnostic) };
    }),
    ...[...tests.filter(fails), ...tests.filter((result) => !fails(result))].map(
      (result): Item => ({
        section: 'Test words',
        outcome: result.expected === null ? 'note' : fails(result) ? 'fail' : 'pass',
        text: testText(automaton, result),
        line: result.test.file === file ? result.test.line : undefined,
        word: () => symbolsOf(result.word),
        reference: comparisons.length > 0 ? 0 : undefined,
      }),
    ),
    ...faults.map((fault) => finding('fail', fault)),
    ...[...doubts.map(aboutOtherFile), ...warnings].map((warning) => finding('warn', warning)),
    ...unusedEdges.slice(0, MAX_UNUSED).map((edge): Item => ({
      section: 'Edges that no test word uses',
      outcome: 'note',
      text: edgeText(automaton, edge),
      line: edgeLine(automaton, edge),
    })),
  ];
}
