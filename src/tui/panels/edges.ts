import type { State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import type { Model } from '../../debugger/model.js';
import { arcLabel, arcsFrom } from '../../diagram/arcs.js';
import { clip, line, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { joined } from '../hints.js';
import type { Panel } from '../panel.js';
import { aligned, stateMarks } from '../table.js';

/** The automaton in a line a state, to work an answer out from. `watched` states stand out. */
export function edgesPanel({ nfa }: Model, watched: ArrayLike<State> = []): Panel {
  const name = (q: State): Line =>
    line(
      stateMarks(nfa, q),
      clip(span(nfa.name(q), indexIn(watched, q) >= 0 ? 'live' : 'plain'), 16),
    );
  const edges = (q: State): Line[] =>
    arcsFrom(nfa, q)
      .slice(0, 40)
      .map((arc) => line(span(arcLabel(nfa, arc), 'strong'), span('→', 'dim'), nfa.name(arc.to)));
  return {
    title: 'Edges',
    lines: (view) => {
      const rows = view.rows(nfa.stateCount, view.height, 0, watched[0] ?? 0);
      return aligned(rows.map(name)).map((head, i) => line(head, '  ', joined(edges(rows[i]))));
    },
  };
}
