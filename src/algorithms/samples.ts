import type { Automaton, SymbolId } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import { shortestCompletion } from './paths.js';
import { SubsetConstruction } from './subsets.js';

export interface Samples {
  readonly accepted: string[][];
  readonly rejected: string[][];
}

const WANTED = 3;
/** Keeps the search instant on any automaton; it may then miss a rejected word. */
const MAX_WORDS = 2000;
const MAX_BATCHES = 4;

/** A few of the shortest words with each verdict. */
export function sampleWords(nfa: Automaton): Samples {
  const loop = new SubsetConstruction(nfa, MAX_WORDS);
  const accepted: SymbolId[][] = [];
  const rejected: SymbolId[][] = [];
  const visits = new Map<number, number>();
  const queue = [{ subset: 0, word: [] as SymbolId[] }];
  try {
    for (const { subset, word } of queue) {
      (loop.accepts(subset) ? accepted : rejected).push(word);
      if (accepted.length >= WANTED && rejected.length >= WANTED) break;
      if (loop.rows > MAX_BATCHES * loop.batch) break;
      for (let symbol = 0; symbol < nfa.alphabet.length && queue.length < MAX_WORDS; symbol++) {
        const next = loop.follow(subset, symbol);
        visits.set(next, (visits.get(next) ?? 0) + 1);
        if ((visits.get(next) ?? 0) <= WANTED)
          queue.push({ subset: next, word: [...word, symbol] });
      }
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  const far = accepted.length === 0 && shortestCompletion(nfa, loop.members(0));
  if (far) accepted.push(far);
  const spelled = (words: SymbolId[][]): string[][] =>
    words.slice(0, WANTED).map((word) => word.map((symbol) => nfa.alphabet[symbol]));
  return { accepted: spelled(accepted), rejected: spelled(rejected) };
}
