import { briefSet, foreignSymbolText, namesText } from '../automaton/short-forms.js';
import { grouped } from '../text/phrases.js';
import type { Run } from './run.js';

export interface Verdict {
  readonly accepted: boolean;
  readonly word: 'ACCEPTED' | 'REJECTED';
  readonly reason: string;
}

function rejection(run: Run): string {
  const { nfa, diedAt } = run;
  if (diedAt > run.length) {
    const [last] = run.frame(run.length).threads.states;
    if (run.isDfa) return `the word ends in ${nfa.name(last)}, which does not accept`;
    const set = briefSet(nfa, run.frame(run.length).threads.states, 30, ', ');
    return `no live state accepts; the word ends in ${set}`;
  }
  const { states } = run.frame(diedAt - 1).threads;
  const stuck = `${namesText(nfa, states, 2)} ${states.length === 1 ? 'has' : 'have'}`;
  const symbol = run.symbolText(run.symbolAt(diedAt - 1));
  return `${run.isDfa ? 'the DFA stopped' : 'the last thread died'} at position ${grouped(diedAt)}: ${stuck} no edge on ${symbol}`;
}

export function verdictOf(run: Run): Verdict {
  const { nfa } = run;
  const finals = run.frame(run.length).threads.states.filter((state) => nfa.accepting[state]);
  if (finals.length === 0) {
    const reason = foreignSymbolText(nfa, run.word) ?? rejection(run);
    return { accepted: false, word: 'REJECTED', reason };
  }
  if (run.isDfa)
    return {
      accepted: true,
      word: 'ACCEPTED',
      reason: `the word ends in the accepting state ${nfa.name(finals[0])}`,
    };
  const [states, are] = finals.length === 1 ? ['state', 'is'] : ['states', 'are'];
  const reason = `the accepting ${states} ${namesText(nfa, finals)} ${are} live at the end`;
  return { accepted: true, word: 'ACCEPTED', reason };
}
