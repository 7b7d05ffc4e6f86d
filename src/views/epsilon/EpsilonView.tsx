import type { ReactElement } from 'react';
import { closure, closureWaves, edgesFrom, successor } from '../../algorithms/closure.js';
import { EPSILON, meetsAccepting } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { edgeText, symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { AutomatonPanel } from '../../components/AutomatonPanel.js';
import { Columns, REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { pointed, stateMarks, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import { cellTerms } from '../../handouts/equations.js';
import { cursorOf } from '../../session/session.js';
import { clip, fit, line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { columnOf, epsilonOf, stagesDone } from './timeline.js';
import type { EpsilonMoment } from './timeline.js';

interface Props {
  nfa: Automaton;
  moment: EpsilonMoment;
}

function ClosuresPanel({ nfa, moment: { pass, state, done } }: Props): ReactElement {
  const row = (q: State, width: number): Line => {
    const head = line(
      pointed('', pass === 'closure' && q === state),
      '[',
      clip(nfa.name(q), width >> 1),
      '] = ',
    );
    if (pass === 'start' || (pass === 'closure' && q > state)) return line(head, span('?', 'dim'));
    const isOpen = pass === 'closure' && q === state;
    const waves = closureWaves(nfa, [q]).slice(0, isOpen ? done : Infinity);
    const members = Int32Array.from(waves.flatMap((wave) => [...wave])).sort();
    const more = isOpen && done < Infinity ? span(' …', 'dim') : [];
    return line(
      head,
      span(briefSet(nfa, members, width - lineWidth(head) - 2), isOpen ? 'fresh' : 'plain'),
      more,
    );
  };
  // The blank line keeps its rows level with those of the table.
  return (
    <Panel id="closures" title={`${nfa.epsilon}-closures`}>
      {(view) => [
        [],
        ...view.rows(nfa.stateCount, view.height - 1, state).map((q) => row(q, view.width)),
      ]}
    </Panel>
  );
}

function TablePanel({ nfa, moment }: Props): ReactElement {
  const { pass, state } = moment;
  const column = columnOf(moment);
  const accepts = (q: State): boolean =>
    pass === 'accept' && q <= state
      ? meetsAccepting(nfa, closure(nfa, [q]))
      : nfa.accepting[q] === 1;
  const table: Table = {
    rows: nfa.stateCount,
    columns: nfa.alphabet.length,
    corner: '',
    heading: (symbol) => span(symbolText(nfa, symbol), 'strong'),
    label: (q) =>
      line(
        stateMarks(nfa, q, accepts(q)),
        span(
          nfa.name(q),
          q === state && (pass === 'row' || pass === 'accept') ? 'selected' : 'plain',
        ),
      ),
    cell: (q, symbol, width) => {
      const isDone = stagesDone(moment, q, symbol) === 3;
      const text = isDone ? briefSet(nfa, successor(nfa, closure(nfa, [q]), symbol), width) : '';
      return pointed(text, q === state && symbol === column);
    },
    row: state,
    column,
  };
  return (
    <Panel id="table" title={`δ′ without ${nfa.epsilon}`}>
      {(view) => tableLines(table, view)}
    </Panel>
  );
}

function waveLines(nfa: Automaton, { state, done }: EpsilonMoment, view: Viewport): Line[] {
  const waves = closureWaves(nfa, [state]).slice(0, done);
  return view.rows(waves.length, view.height, waves.length - 1).map((i) => {
    const edges = edgesFrom(nfa, waves[i - 1] ?? [], EPSILON)
      .filter((edge) => indexIn(waves[i], nfa.edgeTarget[edge]) >= 0)
      .slice(0, 12);
    const how =
      i === 0 ? 'the state itself' : `by ${edges.map((edge) => edgeText(nfa, edge)).join(', ')}`;
    const set = span(briefSet(nfa, waves[i], 24), i === done - 1 ? 'fresh' : 'plain');
    return line(
      span(`wave ${i}  `, 'dim'),
      fit(set, Math.max(12, lineWidth([set]))),
      '  ',
      span(how, 'dim'),
    );
  });
}

function stageLines(nfa: Automaton, moment: EpsilonMoment, view: Viewport): Line[] {
  const column = columnOf(moment);
  const set = (states: ArrayLike<State>): string =>
    briefSet(nfa, states, Math.floor(view.width / 4));
  return view.rows((column ?? nfa.alphabet.length - 1) + 1, view.height, column).map((symbol) => {
    const terms = cellTerms(nfa, moment.state, symbol, set).slice(
      0,
      1 + stagesDone(moment, moment.state, symbol),
    );
    return line(
      terms.slice(0, -1).join(' = '),
      ' = ',
      span(terms[terms.length - 1], symbol === column ? 'fresh' : 'strong'),
    );
  });
}

function acceptLines(nfa: Automaton, { state }: EpsilonMoment, view: Viewport): Line[] {
  return view.rows(state + 1, view.height, state).map((q) => {
    const finals = closure(nfa, [q]).filter((member) => nfa.accepting[member]);
    const fate =
      finals.length === 0
        ? 'does not accept'
        : nfa.accepting[q]
          ? 'accepts, as before'
          : 'becomes accepting';
    const style = finals.length === 0 ? 'dim' : q === state ? 'fresh' : 'good';
    return line(
      `[${nfa.name(q)}] ∩ F = ${briefSet(nfa, finals)}, so `,
      span(`${nfa.name(q)} ${fate}`, style),
    );
  });
}

function WorkingPanel({ nfa, moment }: Props): ReactElement {
  const plan = [
    `1. The closure [q] of each state, wave by wave.`,
    '2. The new transitions δ′(q,a) = [δ([q],a)]: close, read a, close.',
    '3. A state accepts when its closure holds an accepting state.',
  ];
  const notes = {
    start: '',
    closure: '1 of 3: closures',
    row: '2 of 3: δ′(q,a) = [δ([q],a)]',
    accept: '3 of 3: accepting states',
  };
  const passes = { closure: waveLines, row: stageLines, accept: acceptLines };
  return (
    <Panel id="working" title="Working" note={notes[moment.pass]}>
      {(view) =>
        moment.pass === 'start' ? view.paragraphs(...plan) : passes[moment.pass](nfa, moment, view)
      }
    </Panel>
  );
}

export default function EpsilonView(): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const timeline = epsilonOf(session.model);
  const { nfa } = timeline;
  if (timeline.known === 0) {
    const text = `This automaton has no ${nfa.epsilon}-edges: the closure of each state is the state alone, and δ′ is δ. To see them removed, run nfastep example:zeros-ones-twos --view epsilon`;
    return (
      <Panel id="working" title="Epsilon">
        {(view) => view.paragraphs(text)}
      </Panel>
    );
  }
  const moment = timeline.momentAt(cursorOf(session));
  const tableHeight = FRAME_HEIGHT + 1 + nfa.stateCount;
  const top = Math.min(tableHeight, Math.ceil(height * 0.6));
  // The working has a line for each symbol, or for each of the three passes.
  const spare = height - top - FRAME_HEIGHT - Math.max(3, nfa.alphabet.length);
  return (
    <Rows sizes={[top, REST, spare > FRAME_HEIGHT + 1 ? Math.min(spare, tableHeight) : 0]}>
      <Columns sizes={[Math.round(width * 0.38), REST]}>
        <ClosuresPanel nfa={nfa} moment={moment} />
        <TablePanel nfa={nfa} moment={moment} />
      </Columns>
      <WorkingPanel nfa={nfa} moment={moment} />
      <AutomatonPanel live={moment.pass === 'start' ? [] : [moment.state]} />
    </Rows>
  );
}
