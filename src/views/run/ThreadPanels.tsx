/** The multiset of threads, and beside it the set. Their rows stand level with each other. */
import type { ReactElement } from 'react';
import { countText, less } from '../../algorithms/count.js';
import { cycleText } from '../../algorithms/epsilon-graph.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import { countUpTo, indexIn, sortByKey } from '../../automaton/int-list.js';
import { briefSet } from '../../automaton/short-forms.js';
import { useSize } from '../../components/Layout.js';
import { Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import { derived } from '../../session/own.js';
import { selectedState } from '../../session/selection.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { counted, tallyText, tupleText } from '../../simulation/thread-text.js';
import { aligned, fit, joined, line, lineWidth, span, wrap } from '../../text/line.js';
import type { Line, Style } from '../../text/line.js';
import { clamp, range } from '../../text/numbers.js';
import { grouped } from '../../text/phrases.js';
import { historyLines, historyOf, shareOf } from './history.js';
import type { History } from './history.js';
import { countIn, cycleAt, fateCounts, hasEdge, momentOf, totalOf } from './moment.js';
import type { Group, Moment } from './moment.js';
import { referenceLines } from './reference-lines.js';

/** From this width on, a count has a bar and the set its bits. */
const WIDE = 34;
/** With fewer rows to spare, the history says too little to be worth its place. */
const LEAST_HISTORY = 4;
const MAX_ORIGINS = 6;

interface Parts {
  readonly summary: Line;
  rows(shown: State[]): Line[];
  readonly aside: readonly Line[];
  /** What the panel is for, in full and in short. Step 0 shows the first that fits. */
  readonly purposes: readonly string[];
  history(history: History, height: number): Line[];
}

/** The summary, a row for each state, an aside, and at the foot the purpose or the history. */
function arranged(
  view: Viewport,
  session: Session,
  states: readonly State[],
  parts: Parts,
): Line[] {
  const { run, referenceRun } = session.input;
  const { step, part } = cursorOf(session);
  if (step === 0 && part === 0) {
    const top = [parts.summary, ...parts.aside.filter((text) => text.length > 0)];
    const forms = parts.purposes.map((text) => wrap(span(text, 'dim'), view.width));
    const purpose = forms.find(({ length }) => top.length + length <= view.height) ?? [];
    const hasRows = top.length + states.length + purpose.length <= view.height;
    const lines = hasRows ? top.toSpliced(1, 0, ...parts.rows([...states])) : top;
    return [...lines, ...(lines.length + purpose.length < view.height ? [[]] : []), ...purpose];
  }
  // Both panels keep the same room for their asides, so that their rows stay level.
  const asideRoom = clamp(view.height - 3, 0, referenceRun ? 2 : 1);
  const room = Math.min(run.nfa.stateCount, view.height - 1 - asideRoom);
  const selected = indexIn(states, selectedState(session) ?? -1);
  const rows = parts.rows(view.rows(states.length, room, selected).map((row) => states[row]));
  const spare = view.height - 1 - room - asideRoom;
  const history =
    spare >= LEAST_HISTORY ? parts.history(historyOf(run, step, view.width), spare) : [];
  const padded = (lines: readonly Line[], height: number): Line[] =>
    range(0, height).map((i) => lines[i] ?? []);
  return [parts.summary, ...padded(rows, room), ...padded(parts.aside, asideRoom), ...history];
}

function nameCells(session: Session, states: State[]): Line[] {
  const { nfa } = session.model;
  const cells = states.map((state) =>
    line(
      nfa.accepting[state] ? '*' : ' ',
      span(nfa.name(state), state === selectedState(session) ? 'selected' : 'live'),
    ),
  );
  return aligned(cells);
}

/** The edges, in the order of their targets, and those targets. */
const edgesByTarget = derived((nfa: Automaton) => {
  const edges = sortByKey(
    nfa.edgeTarget.map((_, edge) => edge),
    nfa.edgeTarget,
    nfa.stateCount,
  );
  return { edges, ends: edges.map((edge) => nfa.edgeTarget[edge]) };
});

/** Where the threads in `state` came from. */
function originText(moment: Moment, state: State): string {
  const { run, arrivedBy, before, threads, cursor } = moment;
  const { nfa } = run;
  const { edges, ends } = edgesByTarget(nfa);
  const origins: string[] = [];
  for (let i = countUpTo(ends, state - 1); ends[i] === state && origins.length < MAX_ORIGINS; i++) {
    if (!hasEdge(moment, arrivedBy, edges[i])) continue;
    const [source, isSilent] = [nfa.edgeSource[edges[i]], nfa.edgeSymbol[edges[i]] === EPSILON];
    const count = countIn(isSilent ? threads : before, source);
    const times = count === 1 ? '' : ` ×${countText(count, 5)}`;
    origins.push(nfa.name(source) + times + (isSilent ? ` by ${nfa.epsilon}` : ''));
  }
  const starts = cursor.step === 0 && cursor.part === 0 && indexIn(nfa.start, state) >= 0;
  return [starts && 'start', origins.length > 0 && `from ${origins.join(', ')}`]
    .filter(Boolean)
    .join(', ');
}

function eventsLine(moment: Moment): Line {
  const { run, before, movers, phase } = moment;
  const { forked, died } = fateCounts(moment);
  const cycle = cycleAt(moment);
  const left = phase === 'move' ? before.states.length - movers.length : 0;
  const waiting = { count: left, first: before.states.slice(movers.length, movers.length + 2) };
  const event = (label: string, { count, first }: Group, style: Style): Line[] => {
    const names =
      count > 2
        ? `${run.nfa.name(first[0])} +${grouped(count - 1)}`
        : first.map(run.nfa.name).join(', ');
    return count > 0 ? [line(span(`${label} `, 'dim'), span(names, style))] : [];
  };
  return joined([
    ...(cycle === undefined
      ? []
      : [line(span(`${run.nfa.epsilon}-cycle ${cycleText(run.nfa, cycle)}`, 'fresh'))]),
    ...event('forked in', forked, 'fresh'),
    ...event('died in', died, 'bad'),
    ...event('yet to move:', waiting, 'plain'),
  ]);
}

export function ThreadsPanel(): ReactElement {
  const session = useSession();
  const moment = momentOf(session);
  const { threads, run } = moment;
  const rows = (shown: State[], width: number): Line[] => {
    const counts = shown.map((state) => countIn(threads, state));
    const numbers = aligned(
      counts.map((count) => line(`×${countText(count, width > 2 * WIDE ? 15 : 9)}`)),
    );
    const longest = width < WIDE ? 0 : Math.floor(width / 6);
    return nameCells(session, shown).map((name, i) => {
      const bar = '█'.repeat(
        Math.max(1, Math.round(longest * shareOf(counts[i], counts, longest || 1))),
      );
      const origin = span(originText(moment, shown[i]), 'dim');
      return line(
        name,
        ' ',
        numbers[i],
        ' ',
        longest > 0 ? fit(span(bar, 'live'), longest + 1) : [],
        origin,
      );
    });
  };
  const lines = (view: Viewport): Line[] =>
    arranged(view, session, threads.states, {
      summary: line(
        tupleText(run.nfa, threads, view.width) ?? tallyText(run.nfa, threads, view.width >> 2),
        threads.states.length === 0 ? span('  no thread', 'dim') : [],
      ),
      rows: (shown) => rows(shown, view.width),
      aside: [eventsLine(moment)],
      purposes: [
        'A thread is one path that the word can take. ⟨ ⟩ lists the state of each.',
        'A thread is one path for the word.',
      ],
      history: (history, height) =>
        historyLines(history, history.threads, view.width, height, 'live'),
    });
  return (
    <Panel
      id="threads"
      title="Threads"
      note={span(countText(totalOf(threads)), 'strong')}
      foot={span('×n: n threads', 'dim')}
    >
      {lines}
    </Panel>
  );
}

export function StateSetPanel(): ReactElement {
  const session = useSession();
  const moment = momentOf(session);
  const { set, threads, phase, run } = moment;
  const { nfa } = run;
  const isMoving = phase === 'move' || phase === 'wave';
  const bits = (width: number): Line => {
    const label = span('a bit for each state: ', 'dim');
    if (label.text.length + nfa.stateCount > width) return [];
    return line(
      label,
      Array.from(nfa.accepting, (_, state) => Number(indexIn(set, state) >= 0)).join(''),
    );
  };
  const dropped = (state: State, room: number): Line => {
    const count = isMoving ? 0 : less(countIn(threads, state), 1);
    const long = `${counted(count, 'duplicate')} dropped`;
    const text = long.length <= room ? long : `${countText(count, 7)} dropped`;
    return count === 0 ? [] : line(span(text, phase === 'drop' ? 'fresh' : 'dim'));
  };
  const lines = (view: Viewport): Line[] => {
    const own = isMoving ? line(span('not yet updated', 'dim')) : bits(view.width);
    return arranged(view, session, set, {
      summary: line(span(briefSet(nfa, set, view.width, ', '), isMoving ? 'dim' : 'strong')),
      rows: (shown) =>
        nameCells(session, shown).map((name, i) =>
          line(name, ' ', dropped(shown[i], view.width - lineWidth(name) - 1)),
        ),
      aside: session.input.referenceRun ? referenceLines(session, moment, view.width) : [own],
      purposes: [
        'The live states: those that hold a thread, each listed once.',
        'States that hold a thread.',
      ],
      history: (history, height) =>
        historyLines(history, history.states, view.width, height, 'plain'),
    });
  };
  return (
    <Panel
      id="set"
      scrollsWith="threads"
      title="State set"
      note={span(grouped(set.length), 'strong')}
      foot={span(useSize().width > WIDE ? 'each state once  * accepts' : 'each state once', 'dim')}
    >
      {lines}
    </Panel>
  );
}
