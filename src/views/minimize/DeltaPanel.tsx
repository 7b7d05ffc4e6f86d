import type { ReactElement } from 'react';
import { targetIn } from '../../algorithms/dfa.js';
import type { State } from '../../automaton/automaton.js';
import { shownSymbol } from '../../automaton/notation.js';
import { Panel } from '../../components/Panel.js';
import { marks, pointed, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import { AUTOMATON_PANEL } from '../../session/scrolling.js';
import { line, span } from '../../text/line.js';
import type { Piece } from '../../text/line.js';
import type { Minimizing } from './minimizing.js';

/** Rows stand in the blocks of the round before, so a block splits where its rows disagree. */
export function DeltaPanel({
  minimizing,
  index,
}: {
  minimizing: Minimizing;
  index: number;
}): ReactElement {
  const { dfa, refinement, completion, hasLetters } = minimizing;
  const round = minimizing.roundAt(index);
  const blockOf = (state: State): Piece =>
    round > 0 ? span(`#${refinement.blockOf(state, round - 1) + 1}`, 'dim') : [];
  // The trap comes in a step of its own.
  const trap = minimizing.steps[index].kind === 'reach' ? completion.trap : undefined;
  const states = refinement
    .blocks(round - 1)
    .flat()
    .filter((state) => state !== trap);
  const compared = minimizing.comparedAt(index);
  const column = compared && refinement.distinguishingWord(...compared)?.at(0);
  const table: Table = {
    rows: states.length,
    columns: dfa.alphabet.length,
    corner: '',
    heading: (symbol) => span(shownSymbol(dfa.alphabet[symbol]), 'strong'),
    label: (row) => {
      const state = states[row];
      const name = span(dfa.name(state), compared?.includes(state) ? 'live' : 'plain');
      return line(blockOf(state), marks(state === dfa.start, dfa.accepts(state)), name);
    },
    cell: (row, symbol) => {
      const target = targetIn(dfa, states[row], symbol);
      const isCompared = symbol === column && compared?.includes(states[row]) === true;
      return line(
        pointed(target === trap ? '–' : dfa.name(target), isCompared),
        round > 0 ? ' ' : '',
        blockOf(target),
      );
    },
    tag: (row) => (hasLetters ? span(`= ${completion.dfa.name(states[row])}`, 'dim') : []),
    row: compared && states.indexOf(compared[1]),
    also: compared && states.indexOf(compared[0]),
    column,
  };
  const note = round > 0 ? span(`#n: block after round ${round - 1}`, 'dim') : '';
  return (
    <Panel id={AUTOMATON_PANEL} title="DFA" note={note}>
      {(view) => tableLines(table, view)}
    </Panel>
  );
}
