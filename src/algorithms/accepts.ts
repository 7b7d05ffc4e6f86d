import { meetsAccepting } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import { firstForeign } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { successor } from './closure.js';
import type { SubsetConstruction, SubsetId } from './subsets.js';
import type { Task } from './task.js';

/**
 * The verdict alone, by the loop that the word drives: a symbol costs one look-up once its row is
 * done. Where the loop reaches its limit, the run goes on with plain state sets.
 */
export function* accepts(loop: SubsetConstruction, word: Word): Task<boolean> {
  const { nfa } = loop;
  const { symbols } = word;
  if (firstForeign(word, nfa.alphabet) >= 0) return false;
  let subset: SubsetId = 0;
  let position = 0;
  try {
    while (position < symbols.length) {
      if (!loop.isDone(subset)) {
        loop.expand(subset);
        if (loop.rows % loop.batch === 0) yield progress();
      }
      followDoneRows();
    }
    return loop.accepts(subset);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  let states = loop.members(subset);
  for (; position < symbols.length; position++) {
    states = successor(nfa, states, symbols[position]);
    if (position % loop.batch === 0) yield progress();
  }
  return meetsAccepting(nfa, states);

  function followDoneRows(): void {
    let [at, current] = [position, subset];
    while (at < symbols.length && loop.isDone(current))
      current = loop.target(current, symbols[at++]);
    [position, subset] = [at, current];
  }

  function progress(): { done: number; total: number; unit: string } {
    return { done: position, total: symbols.length, unit: 'symbols' };
  }
}
