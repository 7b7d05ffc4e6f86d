/** The automaton as its transition table, or as its edges where a table would be too wide. */
import type { ReactElement } from 'react';
import { AUTOMATON_PANEL, overflows } from '../session/scrolling.js';
import { span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { useSize } from './Layout.js';
import { FRAME_WIDTH, Panel } from './Panel.js';
import { edgeRows, statesInSight, tableRows, tableWidthOf } from './automaton-rows.js';
import type { Lighting } from './automaton-rows.js';
import { useSession } from './stage.js';
import type { Viewport } from './viewport.js';

/** The title and the note, in their border. */
const WIDTH_OF_NOTE = 30;

export function AutomatonPanel(lighting: Lighting): ReactElement {
  const session = useSession();
  const { model } = session;
  const isTable = tableWidthOf(model) <= useSize().width - FRAME_WIDTH / 2;
  const lines = (view: Viewport): Line[] => {
    const states = statesInSight(session, lighting, view, view.height - Number(isTable));
    return isTable
      ? tableRows(session, states, lighting)
      : edgeRows(session, states, lighting, view.width);
  };
  const isRoomy = useSize().width >= WIDTH_OF_NOTE;
  const isPartial =
    model.isDfa &&
    isTable &&
    model.nfa.edgeTarget.length < model.nfa.stateCount * model.nfa.alphabet.length;
  const marked = session.breakpoints.some(({ kind }) => kind === 'state');
  const foot = `→ start * accept${isPartial ? ' – no edge' : ''}${marked ? ' ■ break' : ''}`;
  const here = model.isDfa ? '● here' : '● live';
  const note = lighting.followed
    ? '• the path'
    : lighting.isTaken
      ? `${here} ▸ taken`
      : lighting.live.length > 0
        ? '● in use'
        : '';
  return (
    <Panel
      id={AUTOMATON_PANEL}
      title="Automaton"
      frame="tight"
      note={isRoomy ? span(note, 'dim') : ''}
      foot={span(foot, 'dim')}
      more={({ vertical }) =>
        span(
          overflows(vertical) ? `+${plural(vertical.total - vertical.room, 'row')}` : '',
          'strong',
        )
      }
    >
      {lines}
    </Panel>
  );
}
