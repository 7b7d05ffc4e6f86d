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

/** The minimal DFA, with each state named by its block, or by the first `members` of that. */
export function namedByBlocks({ refinement, dfa }: Minimizing, members = Infinity): Automaton {
  const classes = refinement.classes();
  return toAutomaton({
    ...refinement.minimal,
    name: (state) => blockText(dfa, classes[state], members),
  });
}

export const mergedDfaOf = derived((minimizing: Minimizing) =>
  namedByBlocks(minimizing, MEMBERS_IN_NAME),
);

export const mergedAtlasOf = derived((minimizing: Minimizing) => {
  const merged = mergedDfaOf(minimizing);
  const options = { room: { width: 78, height: 9 } };
  return new Job(
    'Drawing',
    Atlas.of(networkOf(merged), [...allStates(merged)], 'compact', options),
  );
});
