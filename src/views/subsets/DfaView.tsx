/** The finished DFA on the word. */
import type { ReactElement } from 'react';
import { INPUT_HEIGHT, InputPanel } from '../../components/InputPanel.js';
import { REST, Rows } from '../../components/Layout.js';
import { Panel, WaitingPanel } from '../../components/Panel.js';
import { deltaTable } from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import { tableLines } from '../../components/table.js';
import { hints } from '../../session/hints.js';
import { cursorOf } from '../../session/session.js';
import { loopAtRest } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { line, span } from '../../text/line.js';
import { plural } from '../../text/phrases.js';
import { dfaRunOf } from './dfa-timeline.js';
import { namesHint, rowTag } from './row-tag.js';
import { finishing, subsetsOf } from './timeline.js';

export default function DfaView(): ReactElement {
  const session = useSession();
  const subsets = subsetsOf(session);
  const { loop, name } = subsets;
  const foot = hints(namesHint(session), ['t', 'powerset'], ['d', 'back to the loop']);
  const run = dfaRunOf(session);
  if (!run) {
    const failure = `The DFA cannot be run. ${subsets.ending()}`;
    return (
      <WaitingPanel title="DFA" job={finishing(session.model)} failure={failure} foot={foot} />
    );
  }
  const { step } = cursorOf(session);
  const { subset: current } = run.frame(step);
  const hasLookedUp = step > 0 && current !== NO_SUBSET;
  const cell = hasLookedUp
    ? { row: run.frame(step - 1).subset, column: run.symbolAt(step - 1) }
    : {};
  const moment = { ...loopAtRest(loop, loop.rows), ...cell };
  const table = deltaTable(moment, name, {
    current,
    tag: (subset) =>
      line(rowTag(session, moment, subset), subset === current ? span('◀ here', 'live') : []),
  });
  const here = current === NO_SUBSET ? '' : `in ${name(current, 30)} · `;
  return (
    <Rows sizes={[INPUT_HEIGHT, REST]}>
      <InputPanel />
      <Panel id="table" title="DFA" note={here + plural(loop.rows, 'state')} foot={foot}>
        {(view) => tableLines(table, view)}
      </Panel>
    </Rows>
  );
}
