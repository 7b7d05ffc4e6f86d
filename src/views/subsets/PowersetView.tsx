import type { ReactElement } from 'react';
import { targetIn } from '../../algorithms/dfa.js';
import { hasEpsilon } from '../../automaton/automaton.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { Panel } from '../../components/Panel.js';
import { subsetCount } from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import { marks, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import { powersetRule } from '../../handouts/subsets.js';
import { hints } from '../../session/hints.js';
import { cursorOf } from '../../session/session.js';
import { line, span } from '../../text/line.js';
import type { Style } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { powersetOf, subsetsOf } from './timeline.js';

export default function PowersetView(): ReactElement {
  const session = useSession();
  const { nfa } = session.model;
  const moment = subsetsOf(session).momentAt(cursorOf(session));
  const all = powersetOf(session);
  const { reachable, closed } = all.powerset;
  const name = (row: number, width: number): string => briefSet(nfa, all.members(row), width);
  const style = (row: number): Style => (reachable[row] ? 'plain' : 'dim');
  const taken = moment.row === undefined ? -1 : all.rowOf(moment.loop.members(moment.row));
  const table: Table = {
    rows: all.size,
    columns: nfa.alphabet.length,
    corner: '',
    heading: (symbol) => span(symbolText(nfa, symbol), 'strong'),
    label: (row, width) =>
      line(
        span(reachable[row] ? '● ' : closed[row] ? '  ' : '✗ ', reachable[row] ? 'good' : 'dim'),
        marks(row === all.start, all.accepts(row)),
        span(name(row, width), row === taken ? 'selected' : style(row)),
      ),
    cell: (row, symbol, width) => span(` ${name(targetIn(all, row, symbol), width)}`, style(row)),
    tag: (row) =>
      span(
        reachable[row] ? 'reachable' : closed[row] ? 'unreachable' : `not ${nfa.epsilon}-closed`,
        style(row),
      ),
    row: taken,
  };
  const count = reachable.reduce((sum, flag) => sum + flag, 0);
  const note = span(`${grouped(count)} of ${subsetCount(nfa.stateCount)} reachable`, 'strong');
  return (
    <Panel
      id="table"
      title={hasEpsilon(nfa) ? `Powerset table, ${powersetRule(all)}` : 'Powerset table'}
      note={note}
      foot={hints(['t', 'lazy table'], ['d', 'run the DFA'])}
    >
      {(view) => tableLines(table, view)}
    </Panel>
  );
}
