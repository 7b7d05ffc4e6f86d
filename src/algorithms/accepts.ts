import { meetsAccepting } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import { firstForeign } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { successor } from './closure.js';
import type { SubsetConstruction } from './subsets.js';
import type { Progress, Task } from './task.js';

/**
 * The verdict alone, by the loop that the word drives: a symbol costs one look-up once its row is
 * done. Where the loop reaches its limit, the run goes on with plain state sets.
 */
export function* accepts(loop: SubsetConstruction, word: Word): Task<boolean> {
  const { nfa } = loop;
  const { symbols } = word;
  if (firstForeign(word, nfa.alphabet) >= 0) return false;
  const at = { position: 0, subset: 0 };
  const progress = (): Progress => ({ done: at.position, total: symbols.length, unit: 'symbols' });
  try {
    for (loop.followDone(symbols, at); at.position < symbols.length; loop.followDone(symbols, at)) {
      loop.expand(at.subset);
      if (loop.rows % loop.batch === 0) yield progress();
    }
    return loop.accepts(at.subset);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  let states = loop.members(at.subset);
  for (; at.position < symbols.length; at.position++) {
    states = successor(nfa, states, symbols[at.position]);
    if (at.position % loop.batch === 0) yield progress();
  }
  return meetsAccepting(nfa, states);
}
