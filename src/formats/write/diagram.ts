import { finish } from '../../algorithms/task.js';
import { drawnStates } from '../../automaton/automaton.js';
import type { Automaton } from '../../automaton/automaton.js';
import { withShortNames } from '../../automaton/shown-names.js';
import { Atlas } from '../../diagram/atlas.js';
import { draw } from '../../diagram/draw.js';
import { networkOf } from '../../diagram/figure.js';
import { MAX_DRAWN } from '../../diagram/layout.js';
import { lineText } from '../../text/line.js';
import { plural } from '../../text/phrases.js';

/** Less than a figure allows, since ASCII spells each `…` in three cells. */
const NAME_WIDTH = 28;

/** Long names are shortened so that they still differ. Of a part, the ends are just cut. */
function namesOf(automaton: Automaton): Automaton['name'] {
  const isLarge = automaton.stateCount > MAX_DRAWN.nodes;
  return isLarge ? automaton.name : withShortNames(automaton, NAME_WIDTH).name;
}

export function* write(automaton: Automaton): Generator<string> {
  const network = networkOf(automaton, namesOf(automaton));
  const states = drawnStates(automaton);
  const atlas = finish(Atlas.of(network, states));
  const picture = atlas.whole ?? atlas.around(network, [...automaton.start]);
  for (const line of draw(picture)) yield `${lineText(line).trimEnd()}\n`;
  if (!atlas.whole) {
    const shown = `${picture.boxes.length} of ${plural(states.length, 'state')}`;
    yield `Too large to draw whole: ${shown}, around the start. --format dot has them all.\n`;
  }
}
