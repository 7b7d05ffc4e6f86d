/** How an automaton became the complete DFA that a construction starts from. */
import type { Completion } from '../algorithms/complete.js';
import type { Automaton } from '../automaton/automaton.js';
import { namesText } from '../automaton/short-forms.js';
import { subsetWorking } from './subsets.js';

export function droppedText(nfa: Automaton, { dropped }: Completion, most = Infinity): string {
  if (dropped.length === 0) return 'Some word leads to each state, so none is dropped.';
  const they = dropped.length === 1 ? 'it is' : 'they are';
  return `No word leads to ${namesText(nfa, dropped, most)}, so ${they} dropped.`;
}

export function trapText({ dfa, trap }: Completion): string {
  if (trap === undefined) return 'No edge is missing, so no trap is needed.';
  return `Some edges are missing, so the trap ${dfa.name(trap)} is added, and they lead there.`;
}

export function* completionLines(
  nfa: Automaton,
  completion: Completion,
  hasShortNames: boolean,
): Generator<string> {
  if (completion.loop) yield* subsetWorking(completion.loop, hasShortNames).lines();
  else yield* [droppedText(nfa, completion), trapText(completion), ''];
}
