import type { SubsetId } from '../../algorithms/subsets.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { loopAtRest } from '../../debugger/loop-moment.js';
import { openQuestion } from '../../debugger/predict.js';
import { cursorOf, subsetsOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import type { RowMoment } from '../../debugger/subsets-timeline.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { line, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { grouped, plural } from '../../text/phrases.js';
import { hints } from '../hints.js';
import { beside, stacked } from '../panel.js';
import type { Panel, Rect, Tile } from '../panel.js';
import { edgesPanel } from '../panels/edges.js';
import { inputPanel } from '../panels/input.js';
import {
  deltaTable,
  loopCounts,
  loopLines,
  loopWidth,
  subsetCount,
  waitingLine,
} from '../panels/loop.js';
import { unionPanel } from '../panels/union.js';
import { marks, tableLines } from '../table.js';
import { waitingPanel } from './pages.js';

function keysOf({ view, shortNames }: State): Line {
  return hints(
    ...(view === 'powerset'
      ? []
      : [['shortNames', shortNames ? 'show sets' : 'short names'] as const]),
    ['powerset', view === 'powerset' ? 'lazy table' : 'powerset'],
    ['dfa', view === 'dfa' ? 'back to the loop' : 'run the DFA'],
  );
}

function rowTag(
  state: State,
  { loop, fresh }: Pick<RowMoment, 'loop' | 'fresh'>,
  subset: SubsetId,
): Line {
  const members = loop.members(subset);
  return line(
    state.shortNames
      ? line(
          span(`${subsetsOf(state).name(subset)} = `, 'dim'),
          briefSet(loop.nfa, members, 50),
          ' ',
        )
      : [],
    members.length === 0 ? span('trap ', 'dim') : [],
    subset >= fresh ? span('new', 'fresh') : [],
  );
}

function lazyPanel(state: State, moment: RowMoment): Panel {
  const { name } = subsetsOf(state);
  const question = openQuestion(state);
  const table = deltaTable(moment, name, {
    hidden: question && [cursorOf(state).step, question.symbol],
    tag: (subset) => rowTag(state, moment, subset),
  });
  return {
    title: 'δ′ table',
    note: loopCounts(moment),
    foot: keysOf(state),
    lines: (view) => {
      const lines = tableLines(table, view, view.width, view.height - 1);
      lines[view.height - 1] = line(
        span('Worklist  ', 'strong'),
        waitingLine(moment, name, view.width - 10),
      );
      return lines;
    },
  };
}

function powersetPanel(state: State, moment: RowMoment): Panel {
  const { nfa } = state.trial.model;
  const table = state.trial.model.powerset();
  const { reachable, closed } = table.powerset;
  const name = (row: number, width: number): string => briefSet(nfa, table.members(row), width);
  const style = (row: number): 'plain' | 'dim' => (reachable[row] ? 'plain' : 'dim');
  const taken = moment.row === undefined ? -1 : table.rowOf(moment.loop.members(moment.row));
  return {
    title: 'Powerset table',
    note: span(
      `${grouped(reachable.reduce((sum, flag) => sum + flag, 0))} of ${subsetCount(nfa.stateCount)} reachable`,
      'strong',
    ),
    foot: keysOf(state),
    lines: (view) =>
      tableLines(
        {
          rows: table.size,
          columns: nfa.alphabet.length,
          corner: '',
          heading: (symbol) => span(symbolText(nfa, symbol), 'strong'),
          label: (row, width) =>
            line(
              span(
                reachable[row] ? '● ' : closed[row] ? '  ' : '✗ ',
                reachable[row] ? 'good' : 'dim',
              ),
              marks(row === table.start, table.accepts(row)),
              span(name(row, width), row === taken ? 'selected' : style(row)),
            ),
          cell: (row, symbol, width) =>
            span(
              ` ${name(table.delta[row * table.classCount + table.classOf[symbol]], width)}`,
              style(row),
            ),
          tag: (row) =>
            span(
              reachable[row]
                ? 'reachable'
                : closed[row]
                  ? 'unreachable'
                  : `not ${nfa.epsilon}-closed`,
              style(row),
            ),
          row: taken,
        },
        view,
      ),
  };
}

export function subsetsView(state: State, body: Rect): Tile[] {
  const moment = subsetsOf(state).momentAt(cursorOf(state));
  if (state.view === 'powerset') return [{ ...body, panel: powersetPanel(state, moment) }];
  const wanted = Math.min(2 + 2 * moment.loop.nfa.alphabet.length, Math.floor(body.height / 3));
  const [top, bottom] = stacked(body, Math.min(Math.max(7, wanted), Math.max(3, body.height - 7)));
  const [loop, union] = beside(top, state.quiz ? Math.round(body.width * 0.42) : loopWidth() + 4);
  const left: Panel = state.quiz
    ? edgesPanel(state.trial.model, openQuestion(state)?.from)
    : { title: 'Loop', lines: (view) => loopLines(moment.line, view.height) };
  return [
    { ...loop, panel: left },
    { ...union, panel: unionPanel(state, moment) },
    { ...bottom, panel: lazyPanel(state, moment) },
  ];
}

/** The finished DFA on the word. */
export function dfaView(state: State, body: Rect): Tile[] {
  const subsets = subsetsOf(state);
  const { loop, name } = subsets;
  if (!loop.complete) {
    const work = state.trial.model.finished();
    const panel = waitingPanel('DFA', state, work, `The DFA cannot be run. ${subsets.ending()}`);
    return [{ ...body, panel: { ...panel, foot: keysOf(state) } }];
  }
  const run = state.trial.dfaRun();
  const { step } = cursorOf(state);
  const { subset: current } = run.frame(step);
  const used =
    step > 0 && current !== NO_SUBSET
      ? { row: run.frame(step - 1).subset, column: run.symbolAt(step - 1) }
      : {};
  const moment = { ...loopAtRest(loop, loop.rows), ...used };
  const table = deltaTable(moment, name, {
    current,
    tag: (subset) =>
      line(rowTag(state, moment, subset), subset === current ? span('◀ here', 'live') : []),
  });
  const [input, rest] = stacked(body, 4);
  const here = current === NO_SUBSET ? '' : `in ${name(current, 30)} · `;
  const panel: Panel = {
    title: 'DFA',
    note: here + plural(loop.rows, 'state'),
    foot: keysOf(state),
    lines: (view) => tableLines(table, view),
  };
  return [
    { ...input, panel: inputPanel(state) },
    { ...rest, panel },
  ];
}
