/** The multiset of threads, and beside it the set. Their rows stand level with each other. */
import { countText, less } from '../../algorithms/count.js';
import { cycleText } from '../../algorithms/epsilon-graph.js';
import { total } from '../../algorithms/threads.js';
import { EPSILON, meetsAccepting } from '../../automaton/automaton.js';
import type { State as StateId } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { briefSet, namesText } from '../../automaton/short-forms.js';
import { hasBreakpoint } from '../../debugger/inspection.js';
import { countIn, cycleAt, fatesOf } from '../../debugger/run-moment.js';
import type { Moment } from '../../debugger/run-moment.js';
import type { State } from '../../debugger/state.js';
import { counted, tallyText, tupleText } from '../../simulation/thread-text.js';
import { clip, fit, line, lineWidth, span, spread } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { joined } from '../hints.js';
import { clamp } from '../panel.js';
import type { Panel, Viewport } from '../panel.js';
import { aligned, stateMarks } from '../table.js';
import { historyLines, shareOf } from './history.js';
import type { History } from './history.js';

/** A panel is its summary, the states, an aside and the history. A low one drops them from the end. */
function arranged(
  view: Viewport,
  state: State,
  states: readonly StateId[],
  parts: {
    summary: Line;
    rows: (shown: StateId[]) => Line[];
    aside: Line;
    history: (height: number) => Line[];
  },
): Line[] {
  const { nfa } = state.trial.model;
  const extras = clamp(view.height - 1 - Math.min(2, state.trial.model.mostLive()), 0, 2);
  const room = Math.min(state.trial.model.mostLive(), view.height - 1 - extras);
  const selected = states.findIndex((q) =>
    state.selected === undefined ? nfa.accepting[q] : nfa.name(q) === state.selected,
  );
  const rows = parts.rows(view.rows(states.length, room, selected).map((row) => states[row]));
  while (rows.length < room) rows.push([]);
  const hasAside = extras > 1 || (extras > 0 && state.trial.beside !== undefined);
  const aside = hasAside ? [parts.aside] : [];
  return [
    parts.summary,
    ...rows,
    ...aside,
    ...parts.history(view.height - 1 - room - aside.length),
  ];
}

function nameCells(state: State, states: StateId[], width: number): Line[] {
  const { nfa } = state.trial.model;
  const cells = states.map((q) => {
    const name = nfa.name(q);
    return line(
      stateMarks(nfa, q),
      clip(
        span(name, name === state.selected ? 'selected' : 'live'),
        Math.max(10, Math.floor(width / 3)),
      ),
      hasBreakpoint(state, name) ? span(' ●', 'bad') : [],
    );
  });
  return aligned(cells);
}

function originText({ run, arrivedBy, before, threads, cursor }: Moment, state: StateId): string {
  const { nfa } = run;
  const origins: string[] = [];
  for (const edge of arrivedBy) {
    if (nfa.edgeTarget[edge] !== state) continue;
    const [source, silent] = [nfa.edgeSource[edge], nfa.edgeSymbol[edge] === EPSILON];
    const count = countIn(silent ? threads : before, source);
    const times = count === 1 ? '' : ` ×${countText(count, 5)}`;
    if (origins.push(nfa.name(source) + times + (silent ? ` by ${nfa.epsilon}` : '')) > 12) break;
  }
  const starts = cursor.step === 0 && cursor.part === 0 && indexIn(nfa.start, state) >= 0;
  return [starts && 'start', origins.length > 0 && `from ${origins.join(', ')}`]
    .filter(Boolean)
    .join(', ');
}

function eventsLine(moment: Moment): Line {
  const { run, before, movers, phase } = moment;
  const { forked, died } = fatesOf(moment);
  const cycle = cycleAt(moment);
  const waiting = phase === 'move' ? before.states.slice(movers.length) : [];
  const event = (label: string, states: StateId[], style: 'fresh' | 'bad' | 'plain'): Line[] =>
    states.length > 0
      ? [line(span(`${label} `, 'dim'), span(namesText(run.nfa, states, 2), style))]
      : [];
  return joined([
    ...(cycle === undefined
      ? []
      : [line(span(`${run.nfa.epsilon}-cycle ${cycleText(run.nfa, cycle)}`, 'fresh'))]),
    ...event('forked:', forked, 'fresh'),
    ...event('died:', died, 'bad'),
    ...event('yet to move:', waiting, 'plain'),
  ]);
}

export function threadsPanel(state: State, moment: Moment, history: History): Panel {
  const { threads, run } = moment;
  const rows = (shown: StateId[], width: number): Line[] => {
    const counts = shown.map((q) => countIn(threads, q));
    const names = nameCells(state, shown, width);
    const numbers = aligned(
      counts.map((count) => line(`×${countText(count, width > 60 ? 15 : 9)}`)),
    );
    const longest = clamp(Math.floor(width / 6), 4, 20);
    return shown.map((q, i) => {
      const bar = '█'.repeat(
        Math.max(1, Math.round(longest * shareOf(counts[i], counts, longest))),
      );
      const origin = span(originText(moment, q), 'dim');
      return line(names[i], '  ', numbers[i], ' ', fit(span(bar, 'live'), longest), ' ', origin);
    });
  };
  return {
    title: 'Threads',
    note: span(countText(total(threads)), 'strong'),
    lines: (view) =>
      arranged(view, state, threads.states, {
        summary: line(
          tupleText(run.nfa, threads, view.width) ?? tallyText(run.nfa, threads, view.width >> 2),
          threads.states.length === 0 ? span('  no thread', 'dim') : [],
        ),
        rows: (shown) => rows(shown, view.width),
        aside: eventsLine(moment),
        history: (height) => historyLines(history, history.threads, view.width, height, 'live'),
      }),
  };
}

function referenceLine({ trial }: State, { cursor, phase, set, run }: Moment, width: number): Line {
  if (!trial.beside) return [];
  const { nfa } = trial.beside;
  const { states } = trial.beside.frame(cursor.step + Number(phase === 'drop')).threads;
  const accepts = meetsAccepting(nfa, states);
  const agrees = accepts === meetsAccepting(run.nfa, set);
  const mark = agrees ? [] : span(accepts ? ' ✗ accepts' : ' ✗ rejects', 'bad');
  return line(
    span('reference ', 'dim'),
    briefSet(nfa, states, width - (agrees ? 10 : 20), ', '),
    agrees && states.length === 0 ? span(' (no thread)', 'dim') : mark,
  );
}

export function stateSetPanel(state: State, moment: Moment, history: History): Panel {
  const { set, threads, phase, run } = moment;
  const { nfa } = run;
  const isMoving = phase === 'move' || phase === 'wave';
  const bits = (room: number): Line => {
    if (nfa.stateCount + 5 > room) return [];
    const digits = Array.from(nfa.accepting, (_, q) => Number(indexIn(set, q) >= 0));
    return line(span('bits ', 'dim'), digits.join(''));
  };
  const dropped = (q: StateId, room: number): Line => {
    const count = isMoving ? 0 : less(countIn(threads, q), 1);
    const long = `${counted(count, 'duplicate')} dropped`;
    const text = long.length <= room ? long : `${countText(count, 7)} dropped`;
    return count === 0 ? [] : line(span(text, phase === 'drop' ? 'fresh' : 'dim'));
  };
  return {
    title: 'State set',
    note: span(grouped(set.length), 'strong'),
    lines: (view) => {
      const text = line(span(briefSet(nfa, set, view.width, ', '), isMoving ? 'dim' : 'strong'));
      const inline = bits(view.width - lineWidth(text) - 2);
      const spare = isMoving
        ? line(span('until all have moved', 'dim'))
        : inline.length > 0
          ? []
          : bits(view.width);
      return arranged(view, state, set, {
        summary: spread(text, inline, view.width),
        rows: (shown) =>
          nameCells(state, shown, view.width).map((name, i) => {
            return line(name, '  ', dropped(shown[i], view.width - lineWidth(name) - 2));
          }),
        aside: state.trial.beside ? referenceLine(state, moment, view.width) : spare,
        history: (height) => historyLines(history, history.states, view.width, height, 'plain'),
      });
    },
  };
}
