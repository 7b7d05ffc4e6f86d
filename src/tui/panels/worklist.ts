import { isLaterAnswer, openQuestion } from '../../debugger/predict.js';
import type { Moment } from '../../debugger/run-moment.js';
import type { State } from '../../debugger/state.js';
import { naming } from '../../debugger/subsets-timeline.js';
import type { Naming } from '../../debugger/subsets-timeline.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { fit, line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { plural } from '../../text/phrases.js';
import { range } from '../panel.js';
import type { Panel } from '../panel.js';
import { tableLines } from '../table.js';
import { deltaTable, loopCounts, loopLines, loopWidth, waitingLine } from './loop.js';

/** The loop as the word drives it. */
export function worklistPanel(state: State, { run, cursor, loop: moment }: Moment): Panel {
  if (!moment) return { title: 'Worklist', lines: () => [] };
  const { found, fresh, row } = moment;
  const { subset: current } = run.frame(cursor.step);
  const shown = naming(moment.loop, false);
  const name: Naming = (subset, width) =>
    isLaterAnswer(state, moment, subset) ? '?' : shown(subset, width);
  const question = openQuestion(state);
  const reused = moment.line === 'while' && moment.column !== undefined;
  const table = deltaTable(moment, name, {
    current,
    hidden: question && [current, question.symbol],
    tag: (subset) =>
      span(subset >= fresh ? 'new' : reused && subset === row ? 'reused' : '', 'fresh'),
  });
  const event = reused ? 'row reused' : found > fresh ? plural(found - fresh, 'new subset') : '';
  const status = (width: number): Line => {
    const lead = event ? line(span(event, 'fresh'), span(' · ', 'dim')) : [];
    if (current !== NO_SUBSET)
      return line(lead, waitingLine(moment, name, width - lineWidth(lead)));
    return line(
      span(run.limit ? `paused: ${run.limit.message}` : 'stopped at a symbol outside Σ', 'bad'),
    );
  };
  return {
    title: 'Worklist',
    note: state.quiz ? '' : loopCounts(moment),
    lines: (view) => {
      const left = loopLines(moment.line, view.height);
      const width = state.quiz ? view.width : view.width - loopWidth() - 3;
      const hasStatus = view.height > 2;
      const right = tableLines(table, view, width, view.height - Number(hasStatus));
      if (hasStatus) right[view.height - 1] = status(width);
      return range(0, view.height).map((i) => {
        const text = state.quiz ? [] : line(fit(left[i] ?? [], loopWidth()), span(' │ ', 'dim'));
        return line(text, right[i] ?? []);
      });
    },
  };
}
