/** Running test words on an automaton. */
import { accepts } from '../algorithms/accepts.js';
import { closure, edgesFrom, successor } from '../algorithms/closure.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, Edge } from '../automaton/automaton.js';
import type { TestWord } from '../automaton/document.js';
import { briefWord, foreignSymbolText } from '../automaton/short-forms.js';
import { wordOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { splitTestWord } from './answer-key.js';
import type { KeyWord } from './answer-key.js';

export interface TestResult {
  readonly test: TestWord;
  readonly word: Word;
  /** The reference's verdict where the test gives none; `null` where there is neither. */
  readonly expected: boolean | null;
  readonly accepted: boolean;
}

const STEPS_PER_PAUSE = 20_000;

export function fails({ expected, accepted }: TestResult): boolean {
  return expected !== null && expected !== accepted;
}

export function* runTests(
  nfa: Automaton,
  words: readonly KeyWord[],
  maxSubsets?: number,
): Task<TestResult[]> {
  const results: TestResult[] = [];
  let loop: SubsetConstruction | undefined;
  for (const { test, symbols, expected } of words) {
    const word = symbols ? wordOf(symbols, nfa.alphabet) : splitTestWord(test, nfa.alphabet);
    loop ??= new SubsetConstruction(nfa, maxSubsets);
    const count = results.push({ test, word, expected, accepted: yield* accepts(loop, word) });
    if (count % 64 === 0) yield { done: count, total: words.length, unit: 'test words' };
  }
  return results;
}

/** The edges that no thread of any of `tests` takes. None if there is no test. */
export function* unusedEdges(nfa: Automaton, tests: readonly TestResult[]): Task<Edge[]> {
  const unused = new Set(tests.length > 0 ? nfa.edgeTarget.keys() : []);
  let work = 0;
  for (const [done, { word }] of tests.entries()) {
    let states = closure(nfa, nfa.start);
    for (let at = 0; states.length > 0 && unused.size > 0; at++) {
      for (const edge of edgesFrom(nfa, states, EPSILON)) unused.delete(edge);
      if (at === word.symbols.length) break;
      for (const edge of edgesFrom(nfa, states, word.symbols[at])) unused.delete(edge);
      states = successor(nfa, states, word.symbols[at]);
      if ((work += states.length + 10) < STEPS_PER_PAUSE) continue;
      work = 0;
      yield { done, total: tests.length, unit: 'test words' };
    }
  }
  return [...unused];
}

export function testText(nfa: Automaton, result: TestResult): string {
  const { word, accepted } = result;
  const verdict = (yes: boolean): string => (yes ? 'accepted' : 'rejected');
  const foreign = foreignSymbolText(nfa, word);
  const text = `${briefWord(nfa, word, 0, word.symbols.length)} is ${verdict(accepted)}`;
  const wrong = fails(result) ? `, but should be ${verdict(!accepted)}` : '';
  return text + wrong + (foreign ? `: ${foreign}` : '');
}
