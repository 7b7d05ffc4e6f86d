import type { ReactElement } from 'react';
import type { State } from '../../automaton/automaton.js';
import { Columns, REST, useSize } from '../../components/Layout.js';
import { Panel, WaitingPanel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { marks, pointed, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import { symbolsText } from '../../handouts/minimal.js';
import { line, span } from '../../text/line.js';
import type { Piece } from '../../text/line.js';
import { DeltaPanel } from './DeltaPanel.js';
import { minimizingOf, stepIndexOf } from './minimizing.js';
import type { Minimizing } from './minimizing.js';

const WORD_SHOWN = 8;

/** The lower triangle: a row for each state but the first, and a column for each but the last. */
function pairsTable(minimizing: Minimizing, index: number): Table {
  const { dfa, refinement, completion, hasLetters } = minimizing;
  const [before, now] = [Math.max(0, index - 1), index].map((at) => minimizing.blockNumbersAt(at));
  const isOver = minimizing.roundAt(index) > refinement.lastRound;
  const compared = minimizing.comparedAt(index);
  const name = (state: State): Piece =>
    span(dfa.name(state), compared?.includes(state) ? 'live' : 'strong');
  return {
    rows: dfa.size - 1,
    columns: dfa.size - 1,
    corner: '',
    heading: name,
    label: (row) => line(marks(row + 1 === dfa.start, dfa.accepts(row + 1)), name(row + 1)),
    cell: (row, p) => {
      const q = row + 1;
      if (p >= q) return '';
      if (now[p] === now[q])
        return isOver ? pointed('=', false, 'good') : pointed('·', false, 'dim');
      const word = refinement.distinguishingWord(p, q) ?? [];
      return pointed(symbolsText(dfa, word, WORD_SHOWN), before[p] === before[q]);
    },
    tag: (row) =>
      hasLetters ? span(`${dfa.name(row + 1)} = ${completion.dfa.name(row + 1)}`, 'dim') : [],
    row: compared && compared[1] - 1,
    column: compared?.[0],
  };
}

export default function PairsView(): ReactElement {
  const session = useSession();
  const { width } = useSize();
  const job = minimizingOf(session.model);
  const minimizing = job.value;
  if (!minimizing) return <WaitingPanel title="Table of pairs" job={job} />;
  const { size, alphabet } = minimizing.dfa;
  const index = stepIndexOf(session, minimizing);
  // A small table leaves room for δ beside it, which is what a pair is checked against.
  const deltaWidth = 14 + 10 * alphabet.length;
  const fitsDelta = index > 0 && width - deltaWidth >= 12 + 5 * size;
  return (
    <Columns sizes={[REST, fitsDelta ? deltaWidth : 0]}>
      <Panel
        id="pairs"
        title="Table of pairs"
        foot={span('told apart by a word  · not yet  = never', 'dim')}
      >
        {(view) =>
          size > 1
            ? tableLines(pairsTable(minimizing, index), view)
            : view.paragraphs('The DFA has one state, so there is no pair.')
        }
      </Panel>
      <DeltaPanel minimizing={minimizing} index={index} />
    </Columns>
  );
}
