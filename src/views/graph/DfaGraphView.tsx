/** A picture of the DFA, as far as the word has built it. */
import type { ReactElement } from 'react';
import type { SubsetId } from '../../algorithms/subset-store.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import type { DiagramProps } from '../../components/DiagramPanel.js';
import { loopCounts } from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import type { Atlas } from '../../diagram/atlas.js';
import type { Look } from '../../diagram/draw.js';
import type { Hint } from '../../session/hints.js';
import { openQuestion } from '../../session/predict.js';
import type { Session } from '../../session/session.js';
import { isDoneAt } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { range } from '../../text/numbers.js';
import { momentOf } from '../run/moment.js';
import { isLaterAnswer } from '../run/on-the-run.js';
import { PictureLayout } from './GraphView.js';
import { dfaGraphAtlas, styleHint } from './atlases.js';
import { dfaNetwork } from './dfa-network.js';

function lookOfLoop(session: Session, moment: LoopMoment, current: SubsetId): Look {
  const { loop, row, column, cells, found } = moment;
  const followed = row !== undefined && column !== undefined ? loop.target(row, column) : undefined;
  const filled = new Set(row === undefined ? [] : range(0, cells).map((a) => loop.target(row, a)));
  const asked = openQuestion(session) ? current : NO_SUBSET;
  const isHidden = (subset: SubsetId): boolean =>
    subset >= found || isLaterAnswer(session, moment, subset);
  return {
    node: (subset) => {
      if (isHidden(subset)) return undefined;
      if (subset === current) return { style: 'selected', badge: 'here' };
      return isDoneAt(moment, subset) ? { style: 'plain' } : { style: 'dim', badge: 'wait' };
    },
    arrow: (from, to) => {
      const isKnown = isDoneAt(moment, from) || (from === row && filled.has(to));
      if (!isKnown || from === asked || isHidden(to)) return undefined;
      return from === row && to === followed ? 'taken' : 'plain';
    },
  };
}

function DfaDiagram(
  props: { atlas: Atlas; moment: LoopMoment } & Pick<DiagramProps, 'foot' | 'keys'>,
): ReactElement {
  const { atlas, moment, foot, keys } = props;
  const session = useSession();
  const { run, cursor } = momentOf(session);
  const { loop, row } = moment;
  const current = run.frame(cursor.step).subset;
  const atHand = [...new Set([current, row ?? NO_SUBSET])].filter((subset) => subset !== NO_SUBSET);
  const focus = atHand.length > 0 ? atHand : [0];
  const rows = row === undefined ? moment.rows : Math.max(moment.rows, loop.rowNumber(row));
  return (
    <DiagramPanel
      title="DFA so far"
      picture={atlas.whole ?? atlas.around(dfaNetwork(loop, rows), focus)}
      partOf={atlas.whole ? undefined : loop.foundAfter(rows)}
      look={lookOfLoop(session, moment, current)}
      note={loopCounts(moment)}
      {...{ focus, foot, keys }}
    />
  );
}

export default function DfaGraphView(): ReactElement {
  const session = useSession();
  const { loop } = momentOf(session);
  const keys: Hint[] = [styleHint(session), ['d', 'the automaton']];
  return (
    <PictureLayout job={dfaGraphAtlas(session)}>
      {(atlas, foot) => loop && <DfaDiagram moment={loop} {...{ atlas, foot, keys }} />}
    </PictureLayout>
  );
}
