/** Where no small change helps, or none can be tried: the place where a wrong word's run ends. */
import { closure, successor } from '../../algorithms/closure.js';
import type { Task } from '../../algorithms/task.js';
import { meetsAccepting, stateLine } from '../../automaton/automaton.js';
import type { Automaton } from '../../automaton/automaton.js';
import { shownSymbol } from '../../automaton/notation.js';
import { wordOf } from '../../automaton/word.js';
import { lineOfRow } from '../lint.js';
import type { Evidence, Suspect } from './suspect.js';

const SYMBOLS_PER_PAUSE = 256;

export function* endOfRun(nfa: Automaton, { words }: Evidence): Task<Suspect[]> {
  for (const { symbols: text, expected } of words) {
    const { symbols, names } = wordOf(text, nfa.alphabet);
    let states = closure(nfa, nfa.start);
    let read = 0;
    for (; read < symbols.length; read++) {
      const next = successor(nfa, states, symbols[read]);
      if (next.length === 0) break;
      states = next;
      if ((read + 1) % SYMBOLS_PER_PAUSE === 0)
        yield { done: read, total: symbols.length, unit: 'symbols' };
    }
    const isStuck = read < symbols.length;
    if (expected === (!isStuck && meetsAccepting(nfa, states))) continue;
    const live = states.findLast((q) => expected || nfa.accepting[q] === 1) ?? states[0];
    const state = nfa.origin?.inner.get(live)?.from ?? live;
    const name = nfa.name(state);
    if (isStuck) {
      const symbol = shownSymbol(names[symbols[read]]);
      const [what, change] = [
        `where ${name} goes on ${symbol}`,
        `give ${name} an edge on ${symbol}`,
      ];
      return [{ line: lineOfRow(nfa, state), what, change, repairs: false }];
    }
    const line = nfa.origin?.acceptLine || stateLine(nfa, state);
    const change = `make ${name} ${expected ? 'accepting' : 'non-accepting'}`;
    return [{ line, what: `whether ${name} accepts`, change, repairs: false }];
  }
  return [];
}
