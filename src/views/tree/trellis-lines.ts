/** The tree folded: a row for each state, a column for each position, and the threads in each cell. */
import { countText } from '../../algorithms/count.js';
import { targets } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { stateMarks } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import type { Place } from '../../simulation/path.js';
import { fit, line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { countIn } from '../run/moment.js';
import type { Moment } from '../run/moment.js';
import { pathToLight, reachOf } from './tree.js';

const MAX_STATES_LISTED = 30;

export function trellisLines(moment: Moment, view: Viewport, followed?: readonly Place[]): Line[] {
  const { run } = moment;
  const { nfa } = run;
  const reach = reachOf(moment);
  const threadsAt = (at: number): Moment['threads'] =>
    at === reach ? moment.threads : run.frame(at).threads;
  const label = (q: State): Line => line(stateMarks(nfa, q), nfa.name(q));
  const small = nfa.stateCount <= MAX_STATES_LISTED ? range(0, nfa.stateCount) : undefined;
  const labelWidth =
    2 + Math.max(8, ...(small ?? moment.threads.states.slice(-50)).map((q) => lineWidth(label(q))));
  const widest = moment.threads.counts
    .slice(0, 200)
    .map((count) => lineWidth(line(countText(count, 6))));
  const symbols = run.word.names.slice(0, 50).map((name) => Math.min(8, lineWidth(line(name))));
  const cellWidth = 2 + Math.max(1, String(reach).length - 1, ...widest, ...symbols);
  const room = Math.min(run.window >> 1, Math.floor((view.width - labelWidth) / cellWidth));
  const first = view.columns(reach + 1, room, reach, reach);
  const positions = range(first, Math.min(reach + 1, first + room));
  const columns = positions.map(threadsAt);
  const states =
    small ?? [...new Set(columns.flatMap((threads) => threads.states))].sort((a, b) => a - b);
  const path = pathToLight(moment, followed, Math.min(reach - first + 1, 2000));

  const cell = (q: State, i: number): Line => {
    const [at, count] = [positions[i], countIn(columns[i], q)];
    if (count === 0) return line(span(' ·', 'dim'));
    const text = countText(count, cellWidth - 2);
    if (path.get(at)?.includes(q)) return line(span(`[${text}]`, 'good'));
    const dies = at < reach && targets(nfa, q, run.symbolAt(at)).length === 0;
    return line(' ', span(text, at === reach ? 'live' : 'plain'), dies ? span('✗', 'bad') : []);
  };
  const row = (head: Line, piece: (i: number) => Line): Line =>
    line(fit(head, labelWidth), ...positions.map((_, i) => fit(piece(i), cellWidth)));
  const read = (at: number): string => (at === 0 ? '' : run.symbolText(run.symbolAt(at - 1)));
  const follow = states.indexOf(moment.threads.states.at(-1) ?? 0);
  return [
    row(line(span('position', 'dim')), (i) => line(span(` ${positions[i]}`, 'dim'))),
    row(line(span('read', 'dim')), (i) => line(' ', span(read(positions[i]), 'strong'))),
    ...view
      .rows(states.length, view.height - 2, follow)
      .map((index) => row(label(states[index]), (i) => cell(states[index], i))),
  ];
}
