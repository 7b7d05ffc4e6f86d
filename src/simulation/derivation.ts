/** A run as it is written by hand: δ(q0, abaab) = δ({q0,q3}, baab) = … = {q0,q1,q4}. */
import { setText } from '../automaton/notation.js';
import { briefSet, briefWord, fullSet } from '../automaton/short-forms.js';
import type { Run } from './run.js';

/** The rest of a longer word loses its middle, so that a derivation is linear in the word. */
const MAX_SYMBOLS = 60;

/** δ(S, w), with the start states as given. */
export function derivationHead({ nfa, word, length }: Run, most = MAX_SYMBOLS): string {
  const start = nfa.start.length === 1 ? nfa.name(nfa.start[0]) : setText(nfa, nfa.start);
  return `δ(${start}, ${briefWord(nfa, word, 0, length, most)})`;
}

/** The first position that has a term. 0 has one only where its closure, or the end, says more. */
export function firstTerm(run: Run): number {
  return run.length === 0 || run.frame(0).threads.states.length > run.nfa.start.length ? 0 : 1;
}

/** What the head equals once `position` symbols are read, in about `width` cells. */
export function derivationTerm(run: Run, position: number, width = Infinity): string {
  const { nfa, word, length } = run;
  const { states } = run.frame(position).threads;
  const set = width < Infinity ? briefSet(nfa, states, width >> 1) : fullSet(nfa, states);
  const most = Math.min(MAX_SYMBOLS, Math.floor(width / 2));
  return position === length ? set : `δ(${set}, ${briefWord(nfa, word, position, length, most)})`;
}
