/** The working of minimising. */
import type { Dfa } from '../algorithms/dfa.js';
import type { MinimalDfa } from '../algorithms/minimize.js';
import { plural } from '../text/phrases.js';

export function* minimalSteps(dfa: Dfa, minimal: MinimalDfa): Generator<string> {
  const blocks = Array.from({ length: minimal.size }, (): number[] => []);
  minimal.mergedInto.forEach((block, state) => blocks[block].push(state));
  yield 'Minimisation. States that no word tells apart become one:';
  for (const [block, states] of blocks.entries()) {
    yield `   ${minimal.name(block)} = ${states.map((state) => dfa.name(state)).join(', ')}`;
  }
  yield* ['', `The minimal DFA has ${plural(minimal.size, 'state')}.`, ''];
}
