/** Everything that can be checked about one automaton. The Check view and `check` both show this. */
import type { Task } from '../algorithms/task.js';
import type { Automaton, Edge } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { UserError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { inNaturalOrder } from '../automaton/natural-order.js';
import { symbolsOf } from '../automaton/word.js';
import { answerKey } from './answer-key.js';
import { blame } from './blame/index.js';
import type { Evidence, Suspect } from './blame/suspect.js';
import { comparison, outOfReach } from './comparison.js';
import type { Comparison } from './comparison.js';
import { referencesOf, setsLanguage } from './expectations.js';
import type { Expectations } from './expectations.js';
import { gravestFirst } from './gravity.js';
import { lint } from './lint.js';
import { suspectsAmong } from './mark.js';
import { brokenClaims, ownWords } from './own-claims.js';
import { notDfa, notMinimal, requiredSymbols } from './shape.js';
import { subsetMarks } from './subset-marks.js';
import { subsetRows } from './subset-rows.js';
import { fails, runTests, unusedEdges } from './test-words.js';
import type { TestResult } from './test-words.js';

/** The name of the debugger's view that lists a report, for commands that point to it. */
export const REPORT_VIEW = 'check';

export interface Report {
  readonly ok: boolean;
  readonly expectations: Expectations;
  /** The gravest first. */
  readonly warnings: readonly Warning[];
  /** Warnings about the reference and the test words. */
  readonly doubts: readonly Warning[];
  /** What keeps it from being what `--expect` asks for. Unlike warnings, these fail it. */
  readonly faults: readonly Warning[];
  readonly tests: readonly TestResult[];
  /** In the order of `referencesOf`. */
  readonly comparisons: readonly Comparison[];
  /** Only in a detailed report: for the first comparison that fails, or else for the test words. */
  readonly suspects: readonly Suspect[];
  /** Edges that no thread of any test word takes. Only in a detailed report. */
  readonly unusedEdges: readonly Edge[];
  /** A test word that cannot be read over this alphabet. */
  readonly error?: UserError;
}

function* shapeFaults(automaton: Automaton, expectations: Expectations): Task<Warning[]> {
  const { dfa, minimal } = expectations;
  if (!dfa && !minimal) return [];
  const nfa = inNaturalOrder(automaton);
  const ofDfa = dfa ? notDfa(nfa, requiredSymbols(nfa, expectations)) : [];
  const ofMinimal = minimal ? yield* notMinimal(nfa) : [];
  return [...ofDfa, ...ofMinimal.filter(({ code }) => !dfa || code === 'not-minimal')];
}

/** Failed and passed words by turns, the shortest first, since blame may not get through them all. */
function testEvidence(tests: readonly TestResult[]): Evidence['words'] {
  const usable = tests
    .filter(({ expected }) => expected !== null)
    .sort((a, b) => a.word.symbols.length - b.word.symbols.length);
  const [failed, passed] = [usable.filter(fails), usable.filter((result) => !fails(result))];
  return usable
    .flatMap((_, i) => [failed.at(i) ?? [], passed.at(i) ?? []].flat())
    .map(({ word, expected }) => ({ symbols: symbolsOf(word), expected: expected === true }));
}

function* suspectsOf(
  nfa: Automaton,
  failed: Comparison | undefined,
  tests: readonly TestResult[],
  faults: readonly Warning[],
): Task<Suspect[]> {
  const words: Evidence['words'] = failed
    ? [
        ...(failed.wronglyAccepted ? [{ symbols: failed.wronglyAccepted, expected: false }] : []),
        ...(failed.wronglyRejected ? [{ symbols: failed.wronglyRejected, expected: true }] : []),
      ]
    : testEvidence(tests);
  const markedLines = new Set(
    faults.flatMap(({ code, line }) => (line && code !== 'not-minimal' ? line : [])),
  );
  return yield* blame(nfa, { reference: failed?.reference.automaton, words, markedLines });
}

/** A `detailed` report also has what costs more: suspects, agreement, and the unused edges. */
export function* check(
  document: Document,
  expectations: Expectations,
  detailed: boolean,
): Task<Report> {
  const { against, subsets, maxSubsets } = expectations;
  const table = subsets && against ? subsetRows(document, against) : undefined;
  const nfa = table?.automaton ?? document.automaton;
  const marks = table ? yield* subsetMarks(table, document) : [];
  const faults = [...marks, ...(yield* shapeFaults(nfa, expectations))];
  const isSet = setsLanguage(expectations);
  const key = yield* answerKey(expectations);
  let tests: TestResult[] = [];
  let { error } = key;
  try {
    tests = yield* runTests(nfa, isSet ? key.words : ownWords(document), maxSubsets);
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    error = thrown;
  }
  const comparisons: Comparison[] = [];
  for (const reference of referencesOf(document, expectations)) {
    comparisons.push(yield* comparison(nfa, reference, maxSubsets, detailed));
  }
  const failed = comparisons.find(({ difference }) => difference);
  const isWrong = failed !== undefined || tests.some(fails);
  // A pattern has no lines, and a file that equals the reference is not to blame for a test.
  const hasCulprit = isWrong && !document.pattern && !(against && comparisons[0].agreement === 1);
  let suspects: Suspect[] = [];
  if (detailed && hasCulprit) {
    suspects =
      marks.length > 0 ? suspectsAmong(marks) : yield* suspectsOf(nfa, failed, tests, faults);
  }
  const warnings = [
    ...document.warnings,
    // Extra rows and dead sets are no fault of a subset construction.
    ...(table ? [] : lint(nfa)),
    ...(isSet ? yield* brokenClaims({ ...document, automaton: nfa }) : []),
    ...(detailed && failed ? outOfReach(failed) : []),
  ];
  return {
    ok: !error && !isWrong && faults.length === 0 && !comparisons.some(({ limit }) => limit),
    expectations,
    warnings: gravestFirst(warnings),
    doubts: key.doubts,
    faults,
    tests,
    comparisons,
    suspects,
    unusedEdges: detailed && !table ? yield* unusedEdges(nfa, tests) : [],
    error,
  };
}
