import type { ReactElement } from 'react';
import { AutomatonPanel } from '../../components/AutomatonPanel.js';
import { Columns, REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, FRAME_WIDTH, Panel } from '../../components/Panel.js';
import {
  deltaTable,
  loopCounts,
  loopLines,
  loopWidth,
  waitingLine,
} from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import { tableLines } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import { hints } from '../../session/hints.js';
import { openQuestion } from '../../session/predict.js';
import { cursorOf } from '../../session/session.js';
import { line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { UnionPanel } from './UnionPanel.js';
import { namesHint, rowTag } from './row-tag.js';
import { subsetsOf } from './timeline.js';
import type { RowMoment } from './timeline.js';

/** With their frames: the loop's five lines, and the least that is useful of the table. */
const LOOP_HEIGHT = 7;
const LEAST_TABLE = 7;

function DeltaPanel({ moment }: { moment: RowMoment }): ReactElement {
  const session = useSession();
  const timeline = subsetsOf(session);
  const cursor = cursorOf(session);
  const asked = openQuestion(session) && timeline.nextCell(cursor);
  const table = deltaTable(moment, timeline.name, {
    hidden: asked && [cursor.step, asked.symbol],
    tag: (subset) => rowTag(session, moment, subset),
  });
  const lines = (view: Viewport): Line[] => {
    const rows = tableLines(table, view, view.width, view.height - 1);
    const label = line(span('Worklist  ', 'strong'));
    rows[view.height - 1] = line(
      label,
      waitingLine(moment, timeline.name, view.width - lineWidth(label)),
    );
    return rows;
  };
  const foot = hints(namesHint(session), ['t', 'powerset'], ['d', 'run the DFA']);
  return (
    <Panel id="table" title="δ′ table" note={loopCounts(moment)} foot={foot}>
      {lines}
    </Panel>
  );
}

export default function SubsetsView(): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const cursor = cursorOf(session);
  const moment = subsetsOf(session).momentAt(cursor);
  // The union wants two lines for each symbol, within a third of the height.
  const wanted = Math.min(
    FRAME_HEIGHT + 2 * moment.loop.nfa.alphabet.length,
    Math.floor(height / 3),
  );
  const top = clamp(Math.max(LOOP_HEIGHT, wanted), FRAME_HEIGHT + 1, height - LEAST_TABLE);
  return (
    <Rows sizes={[top, REST]}>
      <Columns sizes={[session.quiz ? Math.round(width * 0.42) : loopWidth() + FRAME_WIDTH, REST]}>
        {session.quiz ? (
          <AutomatonPanel live={openQuestion(session) ? moment.loop.members(cursor.step) : []} />
        ) : (
          <Panel id="loop" title="Loop">
            {(view) => loopLines(moment.line, view.height)}
          </Panel>
        )}
        <UnionPanel moment={moment} />
      </Columns>
      <DeltaPanel moment={moment} />
    </Rows>
  );
}
