/** One path: a DFA's, or that of the thread that is followed. */
import type { ReactElement } from 'react';
import type { Automaton } from '../../automaton/automaton.js';
import { edgeText, symbolText } from '../../automaton/notation.js';
import { Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { pointed } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import { positionOf } from '../../session/session.js';
import { pathTo } from '../../simulation/path.js';
import type { Place } from '../../simulation/path.js';
import { line, lineWidth, span, wrap } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { fateAt } from './follow-sentences.js';
import { forkAt } from './follow.js';
import type { Followed } from './follow.js';
import { momentOf } from './moment.js';
import { referenceLines } from './reference-lines.js';

/** A long path is shown from a multiple of this many places, so that its lines seldom shift. */
const STRIDE = 20;

function firstShown(at: number): number {
  return Math.max(0, (Math.floor(at / STRIDE) - 2) * STRIDE);
}

/** `q0 –a→ q0 –b→ q1`, broken between places, with the line of the place `at` among `height`. */
function trailLines(
  nfa: Automaton,
  places: readonly Place[],
  at: number,
  view: Viewport,
  height: number,
): Line[] {
  const lines: Line[] = [[]];
  let follow = 0;
  places.forEach(({ state, position, edge }, i) => {
    const way = edge === undefined ? '' : `–${symbolText(nfa, nfa.edgeSymbol[edge])}→ `;
    const lead = i > 0 ? way : position > 0 ? '… ' : '';
    const name =
      i === at
        ? span(`[${nfa.name(state)}]`, 'selected')
        : span(nfa.name(state), i < at ? 'good' : 'dim');
    const unit = line(span(lead, 'dim'), name, ' ');
    if (i > 0 && lineWidth(line(lines[lines.length - 1], unit)) > view.width + 1) lines.push([]);
    lines[lines.length - 1] = line(lines[lines.length - 1], unit);
    if (i === at) follow = lines.length - 1;
  });
  return view.rows(lines.length, height, follow).map((row) => lines[row].slice(0, -1));
}

export function FollowedPanel({ thread }: { thread: Followed }): ReactElement {
  const { run } = useSession().input;
  const { nfa } = run;
  const { path, at } = thread;
  const { branches, chosen } = forkAt(run, thread);
  const fate = fateAt(run, path[at]);
  const lines = (view: Viewport): Line[] => {
    const room = Math.max(1, Math.min(branches.length, view.height - 2));
    const first = clamp(chosen - room + 1, 0, branches.length - room);
    const choices = branches
      .slice(first, first + room)
      .map(({ edge = 0 }, i) =>
        line(
          span(i > 0 ? '     ' : branches.length > 1 ? 'fork ' : 'next ', 'dim'),
          pointed(edgeText(nfa, edge), first + i === chosen),
        ),
      );
    const under = fate ? wrap(span(fate.text, fate.style), view.width, 2) : choices;
    const from = firstShown(at);
    const places = path.slice(from, at + 2 * STRIDE);
    return [
      ...trailLines(nfa, places, at - from, view, Math.max(1, view.height - under.length)),
      ...under,
    ];
  };
  return (
    <Panel id="path" title="One thread" note={span('[ ] where it is', 'dim')}>
      {lines}
    </Panel>
  );
}

export function DfaPathPanel(): ReactElement {
  const session = useSession();
  const { run } = session.input;
  const { nfa } = run;
  const position = positionOf(session);
  const last = Math.min(position, run.diedAt - 1);
  const [state] = run.frame(last).threads.states;
  const places = pathTo(run, last, state, last - firstShown(last));
  const lines = (view: Viewport): Line[] => {
    const stop = last < position ? `✗ no edge on ${run.symbolText(run.symbolAt(last))}` : '';
    const remark =
      position === 0
        ? span('The states that the word leads through appear here.', 'dim')
        : span(stop, 'bad');
    const under = remark.text && view.height > 1 ? wrap(remark, view.width, view.height - 1) : [];
    return [
      ...trailLines(nfa, places, places.length - 1, view, view.height - under.length),
      ...under,
    ];
  };
  return (
    <Panel id="path" title="Path">
      {lines}
    </Panel>
  );
}

export function CurrentStatePanel(): ReactElement {
  const session = useSession();
  const { nfa, whole } = session.model;
  const moment = momentOf(session);
  const state = moment.set.at(0);
  const lines = (view: Viewport): Line[] => {
    const reference = referenceLines(session, moment, view.width);
    if (state === undefined) return [line(span('none: it has stopped', 'bad')), ...reference];
    const verdict = nfa.accepting[state]
      ? span('  accepts', 'good')
      : span('  does not accept', 'dim');
    const fits =
      lineWidth(line(whole.name(state), verdict)) <= view.width && !nfa.origin?.inner.has(state);
    return [line(span((fits ? whole : nfa).name(state), 'live'), verdict), ...reference];
  };
  return (
    <Panel id="current" title="Current state">
      {lines}
    </Panel>
  );
}
