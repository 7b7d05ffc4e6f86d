/** The tree folded: a row for each state, a column for each position, and the threads in each cell. */
import { countText } from '../../algorithms/count.js';
import type { Threads } from '../../algorithms/threads.js';
import { targets } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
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
const WIDEST_SYMBOL = 8;
/** Widths are taken from this many states, counts and symbols, so that they cost the same for any number. */
const MAX_MEASURED = 200;
/** The path is traced back no further than this. */
const MAX_TRACED = 2000;
const LABELS = ['position', 'read'];

function labelOf(nfa: Automaton, state: State): Line {
  return line(stateMarks(nfa, state), nfa.name(state));
}

/** A cell has the count, the symbol or the position, between a pair of brackets or spaces. */
function cellWidthAt(moment: Moment): number {
  const counts = moment.threads.counts
    .slice(0, MAX_MEASURED)
    .map((count) => lineWidth(line(countText(count, 6))));
  const symbols = moment.run.word.names
    .slice(0, MAX_MEASURED)
    .map((name) => Math.min(WIDEST_SYMBOL, lineWidth(line(name))));
  return 2 + Math.max(1, String(reachOf(moment)).length - 1, ...counts, ...symbols);
}

export function trellisLines(moment: Moment, view: Viewport, followed?: readonly Place[]): Line[] {
  const { run } = moment;
  const { nfa } = run;
  const reach = reachOf(moment);
  const threadsAt = (at: number): Threads =>
    at === reach ? moment.threads : run.frame(at).threads;
  const label = (q: State): Line => labelOf(nfa, q);
  // A small automaton has a row for every state, so that no row moves.
  const small = nfa.stateCount <= MAX_STATES_LISTED ? range(0, nfa.stateCount) : undefined;
  const measured = (small ?? moment.threads.states.slice(-MAX_MEASURED)).map(label);
  const labelWidth = 2 + Math.max(LABELS[0].length, ...measured.map(lineWidth));
  const cellWidth = cellWidthAt(moment);
  // Half of the run's recent frames, so that drawing never has to replay one.
  const room = Math.min(run.window >> 1, Math.floor((view.width - labelWidth) / cellWidth));
  const first = view.columns(reach + 1, room, reach, reach);
  const positions = range(first, Math.min(reach + 1, first + room));
  const columns = positions.map(threadsAt);
  const states =
    small ?? [...new Set(columns.flatMap((threads) => threads.states))].sort((a, b) => a - b);
  const path = pathToLight(moment, followed, Math.min(reach - first + 1, MAX_TRACED));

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
    row(line(span(LABELS[0], 'dim')), (i) => line(span(` ${positions[i]}`, 'dim'))),
    row(line(span(LABELS[1], 'dim')), (i) => line(' ', span(read(positions[i]), 'strong'))),
    ...view
      .rows(states.length, view.height - 2, follow)
      .map((index) => row(label(states[index]), (i) => cell(states[index], i))),
  ];
}
