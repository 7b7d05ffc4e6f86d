/** Everything that can be checked about one automaton. The Check view and `check` both show this. */
import { compare } from '../algorithms/compare.js';
import type { Difference } from '../algorithms/compare.js';
import type { Task } from '../algorithms/task.js';
import type { Automaton, Edge } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { LimitError, UserError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { answerKey } from './answer-key.js';
import { blame } from './blame.js';
import type { Suspect } from './blame.js';
import { referencesOf, setsLanguage } from './expectations.js';
import type { Expectations, Reference } from './expectations.js';
import { gravestFirst } from './gravity.js';
import { lint } from './lint.js';
import { brokenClaims, ownWords } from './own-claims.js';
import { notDfa, requiredSymbols } from './shape.js';
import { fails, runTests, unusedEdges } from './test-words.js';
import type { TestResult } from './test-words.js';

export { referencesOf } from './expectations.js';
export type { Expectations, Reference } from './expectations.js';

export interface Comparison {
  readonly reference: Reference;
  /** With ours first. `null` where the two are equivalent, or a limit was passed. */
  readonly difference: Difference | null;
  readonly suspects: readonly Suspect[];
  readonly limit?: LimitError;
}

export interface Report {
  readonly ok: boolean;
  /** The gravest first. */
  readonly warnings: readonly Warning[];
  /** Warnings about the reference and the test words. */
  readonly doubts: readonly Warning[];
  /** What keeps it from being the DFA that was expected. Unlike warnings, these fail it. */
  readonly faults: readonly Warning[];
  readonly tests: readonly TestResult[];
  readonly comparisons: readonly Comparison[];
  /** Edges that no thread of any test word takes. Only in a detailed report. */
  readonly unusedEdges: readonly Edge[];
  /** A test word that cannot be read over this alphabet. */
  readonly error?: UserError;
}

function* comparison(
  nfa: Automaton,
  reference: Reference,
  maxSubsets: number | undefined,
  detailed: boolean,
): Task<Comparison> {
  try {
    const difference = yield* compare(nfa, reference.automaton, maxSubsets);
    const suspects =
      difference && detailed ? yield* blame(nfa, reference.automaton, difference) : [];
    return { reference, difference, suspects };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { reference, difference: null, suspects: [], limit: error };
  }
}

/** A `detailed` report also has the lines to look at and the unused edges, which cost more. */
export function* check(
  document: Document,
  expectations: Expectations,
  detailed: boolean,
): Task<Report> {
  const { automaton } = document;
  const isSet = setsLanguage(expectations);
  const claims = isSet ? yield* brokenClaims(document) : [];
  const warnings = gravestFirst([...document.warnings, ...lint(automaton), ...claims]);
  const faults = expectations.dfa
    ? notDfa(automaton, requiredSymbols(automaton, expectations))
    : [];
  const key = yield* answerKey(expectations);
  let tests: TestResult[] = [];
  let { error } = key;
  try {
    tests = yield* runTests(
      automaton,
      isSet ? key.words : ownWords(document),
      expectations.maxSubsets,
    );
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    error = thrown;
  }
  const comparisons: Comparison[] = [];
  for (const reference of referencesOf(document, expectations)) {
    comparisons.push(yield* comparison(automaton, reference, expectations.maxSubsets, detailed));
  }
  const differs = comparisons.some(({ difference, limit }) => difference ?? limit);
  return {
    ok: !error && !differs && faults.length === 0 && !tests.some(fails),
    warnings,
    doubts: key.doubts,
    faults,
    tests,
    comparisons,
    unusedEdges: detailed ? yield* unusedEdges(automaton, tests) : [],
    error,
  };
}
