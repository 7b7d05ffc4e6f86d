import type { ReactElement, ReactNode } from 'react';
import { AutomatonPanel } from '../../components/AutomatonPanel.js';
import { INPUT_HEIGHT, InputPanel } from '../../components/InputPanel.js';
import { Columns, REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, FRAME_WIDTH } from '../../components/Panel.js';
import { SourcePanel } from '../../components/SourcePanel.js';
import { tableWidthOf } from '../../components/automaton-rows.js';
import { useSession } from '../../components/stage.js';
import { AutomatonDiagram } from '../graph/Diagrams.js';
import { CurrentStatePanel, DfaPathPanel, FollowedPanel } from './PathPanels.js';
import { StateSetPanel, ThreadsPanel } from './ThreadPanels.js';
import { WorklistPanel } from './WorklistPanel.js';
import { followedIn, followedLighting } from './follow.js';
import { runLayout } from './layout.js';
import type { RunLayout } from './layout.js';
import { hasEdge, momentOf } from './moment.js';

/** Widths with the frame: the least for the table's legend, and for the threads and the set together. */
const NARROWEST_TABLE = 30;
const NARROWEST_THREADS = 44;
const NARROWEST_PATH = 30;
/** The threads have longer rows than the set. */
const THREADS_SHARE = 0.55;
/** A line for the state, and one for the reference's. */
const STATE_HEIGHT = FRAME_HEIGHT + 2;

function RunTable(): ReactElement {
  const session = useSession();
  const moment = momentOf(session);
  return (
    <AutomatonPanel
      live={moment.threads.states}
      near={moment.movers}
      isTaken={(edge) => hasEdge(moment, moment.taken, edge)}
      followed={followedLighting(session)}
    />
  );
}

/** As wide as the table needs, if the other panels of its row can do without `left` columns. */
function useTableWidth(layout: RunLayout, left: number): number {
  const { width } = useSize();
  const wanted = tableWidthOf(useSession().model) + FRAME_WIDTH - 1;
  // On the narrowest screen the table still gets a little over a third.
  const most = Math.max(width - left, Math.ceil(width / 3) + 4);
  return layout.showsTable ? Math.min(Math.max(wanted, NARROWEST_TABLE), most) : 0;
}

/** The source takes this place when it is asked for and has no other. */
function Lower({ layout, children }: { layout: RunLayout; children: ReactNode }): ReactNode {
  const hasPlace = layout.side.width + layout.sourceUnder > 0;
  return useSession().showsSource && !hasPlace ? <SourcePanel /> : children;
}

function NfaPanels({ layout }: { layout: RunLayout }): ReactElement {
  const thread = followedIn(useSession());
  const table = useTableWidth(layout, NARROWEST_THREADS);
  const threads = Math.round((useSize().width - table) * THREADS_SHARE);
  return (
    <Rows sizes={[layout.middle, REST]}>
      <Columns sizes={[table, threads, REST]}>
        <RunTable />
        <ThreadsPanel />
        <StateSetPanel />
      </Columns>
      <Lower layout={layout}>
        {thread ? <FollowedPanel thread={thread} /> : <WorklistPanel />}
      </Lower>
    </Rows>
  );
}

/** A DFA has one state and one path, so it needs neither threads nor the loop. */
function DfaPanels({ layout }: { layout: RunLayout }): ReactElement {
  const session = useSession();
  const thread = followedIn(session);
  const table = useTableWidth(layout, NARROWEST_PATH);
  const showsSource = session.showsSource && layout.side.width + layout.sourceUnder === 0;
  const { height } = useSize();
  const source = showsSource ? height >> 1 : 0;
  const hasPath = height - source > STATE_HEIGHT + FRAME_HEIGHT;
  return (
    <Rows sizes={[REST, source]}>
      <Columns sizes={[table, REST]}>
        <RunTable />
        <Rows sizes={hasPath ? [STATE_HEIGHT, REST] : [REST, 0]}>
          <CurrentStatePanel />
          {thread ? <FollowedPanel thread={thread} /> : <DfaPathPanel />}
        </Rows>
      </Columns>
      <SourcePanel />
    </Rows>
  );
}

export default function RunView(): ReactElement {
  const session = useSession();
  const layout = runLayout(session, useSize());
  const diagram = layout.atlas && <AutomatonDiagram atlas={layout.atlas} />;
  return (
    <Columns sizes={[REST, layout.side.width]}>
      <Rows sizes={[INPUT_HEIGHT, layout.diagramUnder, REST, layout.sourceUnder]}>
        <InputPanel />
        {diagram}
        {session.model.isDfa ? <DfaPanels layout={layout} /> : <NfaPanels layout={layout} />}
        <SourcePanel />
      </Rows>
      <Rows sizes={[layout.side.diagram, REST]}>
        {diagram}
        <SourcePanel />
      </Rows>
    </Columns>
  );
}
