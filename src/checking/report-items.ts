/** A report as rows to read, and to open in the Check view. */
import { edgeLine } from '../automaton/automaton.js';
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { located } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { edgeText } from '../automaton/notation.js';
import { briefSymbols } from '../automaton/short-forms.js';
import { symbolsOf } from '../automaton/word.js';
import type { Suspect } from './blame.js';
import { aboutOtherFile } from './expectations.js';
import type { Comparison, Report } from './report.js';
import { fails, testText } from './test-words.js';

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

export function comparisonText(nfa: Automaton, comparison: Comparison): string {
  const { reference, difference, limit } = comparison;
  const label = reference.label.replace(/^example:/, '');
  if (limit) return `not compared with ${label}: ${limit.message}`;
  if (!difference) return `equivalent to ${label}`;
  const [ours, theirs] =
    difference.acceptedBy === 'first' ? ['accepts', 'rejects'] : ['rejects', 'accepts'];
  return `${ours} ${briefSymbols(nfa, difference.word)}, which ${label} ${theirs}`;
}

export function suspectText({ line, what }: Suspect): string {
  return line > 0 ? `line ${line}: ${what}` : what;
}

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
