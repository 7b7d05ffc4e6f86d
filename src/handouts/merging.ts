/** The working of minimising a DFA that is too large for the rounds: its subsets, and which of them merge. */
import type { Dfa } from '../algorithms/dfa.js';
import type { MinimalDfa } from '../algorithms/minimize.js';
import { MAX_REFINED_STATES, tooManyStates } from '../algorithms/refinement.js';
import type { SubsetConstruction } from '../algorithms/subsets.js';
import type { State } from '../automaton/automaton.js';
import { grouped, plural } from '../text/phrases.js';
import { subsetWorking } from './subsets.js';
import { namesOf } from './working.js';
import type { Working } from './working.js';

export function mergingWorking(loop: SubsetConstruction, dfa: Dfa, minimal: MinimalDfa): Working {
  return {
    *lines() {
      yield* subsetWorking(loop).lines();
      const blocks = Array.from({ length: minimal.size }, (): State[] => []);
      minimal.mergedInto.forEach((block, state) => blocks[block].push(state));
      yield `The rounds and the table of pairs are left out past ${grouped(MAX_REFINED_STATES)} states.`;
      yield 'States that no word tells apart become one:';
      for (const [block, states] of blocks.entries())
        yield `   ${minimal.name(block)} = ${namesOf(dfa, states).join(', ')}`;
      yield* ['', `The minimal DFA has ${plural(minimal.size, 'state')}.`, ''];
    },
    // A program is promised every pair, so it gets none.
    json: () => {
      throw tooManyStates();
    },
  };
}
