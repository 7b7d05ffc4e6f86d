import { toAutomaton } from '../../algorithms/dfa.js';
import { allStates } from '../../automaton/automaton.js';
import type { Automaton } from '../../automaton/automaton.js';
import { Atlas } from '../../diagram/atlas.js';
import { networkOf } from '../../diagram/figure.js';
import { blockText } from '../../handouts/minimal.js';
import { Job } from '../../session/job.js';
import { derived } from '../../session/own.js';
import type { Minimizing } from './minimizing.js';

const MEMBERS_IN_NAME = 5;

/** The minimal DFA, with each state named by its block. */
export const mergedDfaOf = derived(({ refinement, dfa }: Minimizing): Automaton => {
  const classes = refinement.classes();
  return toAutomaton({
    ...refinement.minimal,
    name: (state) => blockText(dfa, classes[state], MEMBERS_IN_NAME),
  });
});

export const mergedAtlasOf = derived((minimizing: Minimizing) => {
  const merged = mergedDfaOf(minimizing);
  const options = { room: { width: 78, height: 9 } };
  return new Job(
    'Drawing',
    Atlas.of(networkOf(merged), [...allStates(merged)], 'compact', options),
  );
});
