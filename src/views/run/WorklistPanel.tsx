/** The lazy loop as the word drives it: its text, and the table that it has filled so far. */
import type { ReactElement } from 'react';
import { Panel } from '../../components/Panel.js';
import {
  deltaTable,
  loopCounts,
  loopLines,
  loopWidth,
  naming,
  waitingLine,
} from '../../components/loop-table.js';
import type { Naming } from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import { tableLines } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import { openQuestion } from '../../session/predict.js';
import type { Session } from '../../session/session.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { fit, line, lineWidth, span, wrap } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { plural } from '../../text/phrases.js';
import { momentOf } from './moment.js';
import { isLaterAnswer } from './on-the-run.js';

/** In less, the loop's text would leave the table too little. */
const WIDTH_WITH_CODE = 62;
const PURPOSE =
  'Each state set is a state of a DFA, built here. Q′: the sets found, from the start set [S] on. Q″: those whose row of the table is done.';

function statusLine(session: Session, moment: LoopMoment, name: Naming, width: number): Line {
  const { run, cursor } = momentOf(session);
  if (run.frame(cursor.step).subset === NO_SUBSET) {
    return line(
      span(run.limit ? `paused: ${run.limit.message}` : 'stopped at a symbol outside Σ', 'bad'),
    );
  }
  // How many sets are new would give the next answer away.
  if (session.quiz) return [];
  const { found, fresh } = moment;
  const event = isReusing(moment)
    ? 'row reused'
    : found > fresh
      ? plural(found - fresh, 'new subset')
      : '';
  const lead = event ? line(span(event, 'fresh'), span(' · ', 'dim')) : [];
  return line(lead, waitingLine(moment, name, width - lineWidth(lead)));
}

function isReusing(moment: LoopMoment): boolean {
  return moment.line === 'while' && moment.column !== undefined;
}

export function WorklistPanel(): ReactElement | null {
  const session = useSession();
  const { run, cursor, loop: moment } = momentOf(session);
  if (!moment) return null;
  const { subset: current } = run.frame(cursor.step);
  const shown = naming(moment.loop, false);
  const name: Naming = (subset, width) =>
    isLaterAnswer(session, moment, subset) ? '?' : shown(subset, width);
  const table = deltaTable(moment, name, {
    current,
    hidden: openQuestion(session) && [current, run.symbolAt(cursor.step)],
    tag: (subset) => {
      const isReused = isReusing(moment) && subset === moment.row;
      const tag = subset >= moment.fresh ? '← new' : isReused ? '← reused' : '';
      return span(session.quiz ? '' : tag, 'fresh');
    },
  });
  const lines = (view: Viewport): Line[] => {
    const rule = span(' │ ', 'dim');
    const showsCode = !session.quiz && view.width >= WIDTH_WITH_CODE;
    const code = !showsCode ? [] : loopLines(moment.line, view.height);
    const width = view.width - (!showsCode ? 0 : loopWidth() + lineWidth([rule]));
    const purpose = cursor.step + cursor.part === 0 ? wrap(span(PURPOSE, 'dim'), width) : [];
    // The table has a heading and at least one row.
    const under =
      purpose.length > 0 && purpose.length + 2 <= view.height
        ? purpose
        : view.height > 2
          ? [statusLine(session, moment, name, width)]
          : [];
    const rows = tableLines(table, view, width, view.height - under.length);
    return range(0, view.height).map((i) => {
      const right =
        i < view.height - under.length ? rows[i] : under[i - view.height + under.length];
      return line(!showsCode ? [] : line(fit(code[i] ?? [], loopWidth()), rule), right ?? []);
    });
  };
  const foot = session.quiz
    ? '✓ row done'
    : '✓ row done  ▸ this step  δ′ the next set  Q′ \\ Q″ sets that wait';
  return (
    <Panel
      id="worklist"
      title="Worklist"
      note={session.quiz ? '' : loopCounts(moment)}
      foot={span(foot, 'dim')}
    >
      {lines}
    </Panel>
  );
}
