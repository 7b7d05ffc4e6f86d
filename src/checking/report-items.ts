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
import { comparisonText, hintText, shapeText, wrongWords } from './tutor.js';

export type Section = 'shape' | 'comparison' | 'suspects' | 'tests' | 'lint' | 'unused';

export interface Item {
  readonly section: Section;
  readonly outcome: 'pass' | 'fail' | 'warn' | 'note';
  readonly text: string;
  /** What to change, which is shown only when asked for. */
  readonly hint?: string;
  /** In the automaton's own file. */
  readonly line?: number;
  /** The word that shows it, and the index of the reference to run beside it. */
  readonly word?: () => readonly string[];
  readonly reference?: number;
}

const MAX_UNUSED = 1000;

function finding(section: Section, outcome: Item['outcome'], warning: Warning): Item {
  const { message, hint, code, line } = warning;
  return { section, outcome, text: `${message} [${code}]${hint ? ` ${hint}` : ''}`, line };
}

function shapeItems(report: Report): Item[] {
  if (report.faults.length > 0)
    return report.faults.map((fault) => finding('shape', 'fail', fault));
  const text = shapeText(report);
  return text ? [{ section: 'shape', outcome: 'pass', text }] : [];
}

function comparisonItems(nfa: Automaton, comparison: Comparison, reference: number): Item[] {
  const shared = { section: 'comparison', line: comparison.reference.line, reference } as const;
  if (!comparison.difference) {
    return [
      {
        ...shared,
        outcome: comparison.limit ? 'fail' : 'pass',
        text: comparisonText(nfa, comparison),
      },
    ];
  }
  return wrongWords(nfa, comparison).map(({ word, text }) => ({
    ...shared,
    outcome: 'fail',
    text,
    word: () => word,
  }));
}

/** Failures come first. */
function testItems({ automaton, file }: Document, { tests, error, comparisons }: Report): Item[] {
  return [
    ...(error?.diagnostics ?? []).map((diagnostic): Item => ({
      section: 'tests',
      outcome: 'fail',
      text: located(diagnostic),
    })),
    ...[...tests.filter(fails), ...tests.filter((result) => !fails(result))].map(
      (result): Item => ({
        section: 'tests',
        outcome: result.expected === null ? 'note' : fails(result) ? 'fail' : 'pass',
        text: testText(automaton, result),
        line: result.test.file === file ? result.test.line : undefined,
        word: () => symbolsOf(result.word),
        reference: comparisons.length > 0 ? 0 : undefined,
      }),
    ),
  ];
}

/** Each opens the first word that is wrong, which is `example`'s. */
function suspectItems(report: Report, example: Item | undefined): Item[] {
  const byTests = example?.section === 'tests';
  const shared = {
    section: 'suspects',
    outcome: 'note',
    word: example?.word,
    reference: example?.reference,
  } as const;
  return report.suspects.map((suspect) => ({
    ...shared,
    text: `look at ${suspect.what}`,
    hint: hintText(suspect, byTests),
    line: suspect.line,
  }));
}

/** In the order of the sections. */
export function itemsOf(document: Document, report: Report): Item[] {
  const { automaton } = document;
  const { comparisons, warnings, doubts, unusedEdges } = report;
  const compared = comparisons.flatMap((each, index) => comparisonItems(automaton, each, index));
  const tested = testItems(document, report);
  const example = [...compared, ...tested].find(({ outcome, word }) => outcome === 'fail' && word);
  return [
    ...shapeItems(report),
    ...compared,
    ...suspectItems(report, example),
    ...tested,
    ...[...doubts.map(aboutOtherFile), ...warnings].map((each) => finding('lint', 'warn', each)),
    ...unusedEdges.slice(0, MAX_UNUSED).map((edge): Item => ({
      section: 'unused',
      outcome: 'note',
      text: edgeText(automaton, edge),
      line: edgeLine(automaton, edge),
    })),
  ];
}
