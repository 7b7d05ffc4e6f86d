/** The test words of a call with their right verdicts, and doubts about them and the reference. */
import { accepts } from '../algorithms/accepts.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import type { TestWord } from '../automaton/document.js';
import { InputError, LimitError, UserError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { firstForeign, parseWord, symbolsOf, wordOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { cited } from '../formats/source.js';
import { plural } from '../text/phrases.js';
import { alphabetOf } from './expectations.js';
import type { Expectations } from './expectations.js';

export interface KeyWord {
  readonly test: TestWord;
  /** Absent where the call's alphabet cannot split the word, so that each file's own must. */
  readonly symbols?: readonly string[];
  /** The reference's verdict where the test gives none; `null` where there is neither. */
  readonly expected: boolean | null;
}

export interface AnswerKey {
  readonly words: readonly KeyWord[];
  /** Each names its own file. They bear on every grade, so every report carries them. */
  readonly doubts: readonly Warning[];
  /** A word cannot be read over the call's alphabet, and then there are no `words`. */
  readonly error?: UserError;
}

/** Throws, at the word's line, if it is too long or splits in two ways. */
export function splitTestWord(test: TestWord, alphabet: readonly string[]): Word {
  try {
    return parseWord(test.text, alphabet);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const Kind = error instanceof LimitError ? LimitError : InputError;
    throw new Kind({ ...error.diagnostics[0], file: test.file, line: test.line });
  }
}

/** One warning for each file and code, however many words there are. */
function counted(doubts: readonly Warning[]): Warning[] {
  const groups = new Map<string, { first: Warning; more: number }>();
  for (const doubt of doubts) {
    const key = `${doubt.code} ${doubt.file}`;
    const group = groups.get(key);
    if (group) group.more++;
    else groups.set(key, { first: doubt, more: 0 });
  }
  return [...groups.values()].map(({ first, more }) =>
    more > 0 ? { ...first, message: `${first.message} (and ${plural(more, 'more word')})` } : first,
  );
}

function* keyOfTests(expectations: Expectations): Task<AnswerKey> {
  const { against, tests = [], usualSymbols = [], maxSubsets } = expectations;
  const alphabet = alphabetOf(expectations);
  let loop: SubsetConstruction | undefined;
  const words: KeyWord[] = [];
  const doubts: Warning[] = [];
  for (const test of tests) {
    const doubt = (code: string, cause: string, hint: string): void => {
      const { file, line, text } = test;
      doubts.push({ code, file, line, message: `${cited(text)} ${cause}`, hint });
    };
    const word = splitTestWord(test, alphabet ?? usualSymbols);
    const foreign = firstForeign(word, alphabet ?? usualSymbols);
    const symbols =
      alphabet || (foreign < 0 && usualSymbols.length > 0) ? symbolsOf(word) : undefined;
    let { expected } = test;
    if (test.warning) {
      doubts.push(test.warning);
    } else if (alphabet && symbols && foreign >= 0) {
      const cause = `has ${cited(symbols[foreign])}, which is not in the alphabet`;
      doubt('foreign-test-word', cause, 'A line is a word, then accept or reject.');
    }
    if (against && symbols) {
      loop ??= new SubsetConstruction(against.automaton, maxSubsets);
      const verdict = yield* accepts(loop, wordOf(symbols, against.automaton.alphabet));
      if ((expected ??= verdict) !== verdict) {
        const cause = `is ${verdict ? 'accepted' : 'rejected'} by the reference, so no file can pass`;
        doubt('contradicts-reference', cause, 'Correct the verdict, or the reference.');
      }
    } else if (expected === null) {
      const hint = 'Write accept or reject after it, or pass --against.';
      doubt('no-verdict', 'has no verdict, so it tests nothing', hint);
    }
    const count = words.push({ test, symbols, expected });
    if (count % 64 === 0) yield { done: count, total: tests.length, unit: 'test words' };
  }
  return { words, doubts: counted(doubts) };
}

const keys = new WeakMap<Expectations, AnswerKey>();

/** Worked out once for a whole class. */
export function* answerKey(expectations: Expectations): Task<AnswerKey> {
  let key = keys.get(expectations);
  if (key) return key;
  const { against } = expectations;
  const doubts = against?.warnings.map((warning) => ({ file: against.file, ...warning })) ?? [];
  try {
    const ofTests = yield* keyOfTests(expectations);
    key = { words: ofTests.words, doubts: [...doubts, ...ofTests.doubts] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    key = { words: [], doubts, error };
  }
  keys.set(expectations, key);
  return key;
}
