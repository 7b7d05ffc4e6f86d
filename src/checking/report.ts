/** Everything that can be checked about one automaton. The Check view and `check` both show this. */
import { accepts } from '../algorithms/accepts.js';
import { closure, edgesFrom, successor } from '../algorithms/closure.js';
import { compare } from '../algorithms/compare.js';
import type { Difference } from '../algorithms/compare.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, Edge } from '../automaton/automaton.js';
import type { Document, TestWord } from '../automaton/document.js';
import { InputError, LimitError, UserError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { parseWord, symbolsOf, wordOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { blame } from './blame.js';
import type { Suspect } from './blame.js';
import { lint, notDfa } from './lint.js';

/** What an automaton is held to, besides its own `should` lines. */
export interface Expectations {
  readonly against?: Document;
  readonly tests?: readonly TestWord[];
  readonly dfa?: boolean;
  readonly maxSubsets?: number;
}

/** An automaton to compare with: `--against`, or a `should match` line. */
export interface Reference {
  readonly label: string;
  readonly automaton: Automaton;
  readonly line?: number;
}

export interface Comparison {
  readonly reference: Reference;
  /** With ours first. `null` where the two are equivalent, or a limit was passed. */
  readonly difference: Difference | null;
  readonly suspects: readonly Suspect[];
  readonly limit?: LimitError;
}

export interface TestResult {
  readonly test: TestWord;
  readonly word: Word;
  /** The reference's verdict where the test gives none; `null` where there is neither. */
  readonly expected: boolean | null;
  readonly accepted: boolean;
}

export interface Report {
  readonly ok: boolean;
  readonly warnings: readonly Warning[];
  /** What keeps it from being the DFA that was expected. Unlike warnings, these fail it. */
  readonly faults: readonly Warning[];
  readonly tests: readonly TestResult[];
  readonly comparisons: readonly Comparison[];
  /** Edges that no thread of any test word takes. Only in a detailed report. */
  readonly unusedEdges: readonly Edge[];
  /** A test word that cannot be read over this alphabet. */
  readonly error?: UserError;
}

export function referencesOf(document: Document, { against }: Expectations): Reference[] {
  return [
    ...(against ? [{ label: against.file, automaton: against.automaton }] : []),
    ...document.matches.map(({ pattern, line, automaton }) => ({
      label: pattern,
      automaton,
      line,
    })),
  ];
}

export function fails({ expected, accepted }: TestResult): boolean {
  return expected !== null && expected !== accepted;
}

function* runTests(document: Document, expectations: Expectations): Task<TestResult[]> {
  const { against, maxSubsets } = expectations;
  const tests = [...document.tests, ...(expectations.tests ?? [])];
  const results: TestResult[] = [];
  let ours: SubsetConstruction | undefined;
  let theirs: SubsetConstruction | undefined;
  for (const test of tests) {
    let word: Word;
    try {
      word = parseWord(test.text, document.automaton.alphabet);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const Kind = error instanceof LimitError ? LimitError : InputError;
      throw new Kind({ ...error.diagnostics[0], file: test.file, line: test.line });
    }
    let { expected } = test;
    if (expected === null && against) {
      theirs ??= new SubsetConstruction(against.automaton, maxSubsets);
      expected = yield* accepts(theirs, wordOf(symbolsOf(word), against.automaton.alphabet));
    }
    ours ??= new SubsetConstruction(document.automaton, maxSubsets);
    const count = results.push({ test, word, expected, accepted: yield* accepts(ours, word) });
    if (count % 64 === 0) yield { done: count, total: tests.length, unit: 'test words' };
  }
  return results;
}

function* unusedEdges(nfa: Automaton, tests: readonly TestResult[]): Task<Edge[]> {
  const unused = new Set(tests.length > 0 ? nfa.edgeTarget.keys() : []);
  let work = 0;
  for (const [done, { word }] of tests.entries()) {
    let states = closure(nfa, nfa.start);
    for (let at = 0; states.length > 0 && unused.size > 0; at++) {
      for (const edge of edgesFrom(nfa, states, EPSILON)) unused.delete(edge);
      if (at === word.symbols.length) break;
      for (const edge of edgesFrom(nfa, states, word.symbols[at])) unused.delete(edge);
      states = successor(nfa, states, word.symbols[at]);
      if ((work += states.length + 10) < 20_000) continue;
      work = 0;
      yield { done, total: tests.length, unit: 'test words' };
    }
  }
  return [...unused];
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
  const warnings = [...document.warnings, ...lint(automaton)];
  warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const faults = expectations.dfa ? notDfa(automaton) : [];
  let tests: TestResult[] = [];
  let error: UserError | undefined;
  try {
    tests = yield* runTests(document, expectations);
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
    faults,
    tests,
    comparisons,
    unusedEdges: detailed ? yield* unusedEdges(automaton, tests) : [],
    error,
  };
}
