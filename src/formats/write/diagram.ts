import { finish } from '../../algorithms/task.js';
import { drawnStates } from '../../automaton/automaton.js';
import type { Automaton } from '../../automaton/automaton.js';
import { Atlas } from '../../diagram/atlas.js';
import { draw } from '../../diagram/draw.js';
import { networkOf } from '../../diagram/figure.js';
import { lineText } from '../../text/line.js';
import { plural } from '../../text/phrases.js';

export function* write(automaton: Automaton): Generator<string> {
  const network = networkOf(automaton);
  const states = drawnStates(automaton);
  const atlas = finish(Atlas.of(network, states));
  const picture = atlas.whole ?? atlas.around(network, [...automaton.start]);
  for (const line of draw(picture)) yield `${lineText(line).trimEnd()}\n`;
  if (!atlas.whole) {
    const shown = `${picture.boxes.length} of ${plural(states.length, 'state')}`;
    yield `Too large to draw whole: ${shown}, around the start. --format dot has them all.\n`;
  }
}
