import { momentAt } from '../../debugger/run-moment.js';
import { cursorOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import { SMALL_SCREEN } from '../../diagram/layout.js';
import { hints } from '../hints.js';
import type { Panel, Rect, Tile } from '../panel.js';
import { automatonDiagram, dfaDiagram } from '../panels/diagram.js';
import { withSource } from '../panels/source.js';
import { waitingPanel } from './pages.js';
import { underInput } from './with-input.js';

export function graphView(state: State, body: Rect): Tile[] {
  const isDfa = state.view === 'dfa-graph';
  const work = isDfa ? state.trial.dfaAtlas() : state.trial.model.atlas();
  const atlas = work.value;
  const moment = momentAt(state.trial.run, cursorOf(state));
  const panel: Panel = {
    ...(!atlas
      ? waitingPanel('Graph', state, work)
      : isDfa && moment.loop
        ? dfaDiagram(state, moment, moment.loop, atlas)
        : automatonDiagram(state, moment, atlas)),
    foot: hints(['dfa-graph', isDfa ? 'the automaton' : 'the DFA so far']),
  };
  const { width, height } = atlas?.forScreen ?? SMALL_SCREEN;
  return withSource(
    state,
    body,
    (rect) => underInput(state, rect, height, () => panel),
    Math.max(width + 2, 76),
  );
}
