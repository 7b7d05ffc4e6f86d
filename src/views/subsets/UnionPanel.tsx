/** The working of the loop's current cell or row: the union, its closure, and whether it is new. */
import type { ReactElement } from 'react';
import { move } from '../../algorithms/closure.js';
import type { SubsetId } from '../../algorithms/subsets.js';
import { hasEpsilon } from '../../automaton/automaton.js';
import type { SymbolId } from '../../automaton/automaton.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import { unionTerms } from '../../handouts/equations.js';
import type { Session } from '../../session/session.js';
import { findsSubset } from '../../simulation/loop-moment.js';
import { line, lineWidth, span, wrap } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { shortNames, subsetsOf } from './timeline.js';
import type { RowMoment } from './timeline.js';

/** The cells of `δ(q0,a) ∪ `, and one to spare. */
const TERM_WIDTH = 11;

/** What follows a union: its closure where there are ε-edges, and whether the result is new. */
function outcome(
  session: Session,
  moment: RowMoment,
  row: SubsetId,
  symbol: SymbolId,
  width: number,
): Line[] {
  const { loop } = moment;
  const target = loop.target(row, symbol);
  const isNew = findsSubset(loop, row, symbol);
  const name = shortNames.get(session) ? ` ${subsetsOf(session).name(target)}` : '';
  return [
    hasEpsilon(loop.nfa)
      ? line(span('closure ', 'dim'), briefSet(loop.nfa, loop.members(target), width))
      : [],
    line(isNew ? span(`new${name}`, 'fresh') : span(`known${name}`, 'dim')),
  ];
}

/** One cell, member by member. */
function cellLines(
  session: Session,
  moment: RowMoment,
  row: SubsetId,
  symbol: SymbolId,
  width: number,
): Line[] {
  const { loop, stage, united } = moment;
  const { nfa } = loop;
  const members = loop.members(row);
  const set = (states: ArrayLike<number>): string => briefSet(nfa, states, width - 12);
  const terms = unionTerms(
    nfa,
    members.subarray(0, united),
    symbol,
    set,
    Math.floor(width / TERM_WIDTH),
  );
  const more = united < members.length ? span(' ∪ …', 'dim') : [];
  const [closure, fate] = outcome(session, moment, row, symbol, width - 18);
  return [
    ...terms.map((term, i) =>
      line(i > 0 ? '= ' : '  ', span(term, stage === 'union' ? 'fresh' : 'plain'), more),
    ),
    ...(stage === 'union'
      ? []
      : [line('  ', closure, closure.length > 0 ? '  ' : '', stage === 'insert' ? fate : [])]),
  ];
}

/** A whole row, with as much of each cell's working as fits. */
function rowLines(session: Session, moment: RowMoment, row: SubsetId, view: Viewport): Line[] {
  const { nfa } = moment.loop;
  const members = moment.loop.members(row);
  const each = clamp(Math.floor(view.height / nfa.alphabet.length), 1, 3);
  const set = (states: ArrayLike<number>): string => briefSet(nfa, states, view.width >> 1);
  return view.rows(nfa.alphabet.length, Math.floor(view.height / each)).flatMap((symbol) => {
    const terms = unionTerms(nfa, members, symbol, set, Math.floor(view.width / TERM_WIDTH));
    const [closure, fate] = outcome(session, moment, row, symbol, view.width >> 1);
    const adds =
      move(nfa, members, symbol).length <
      moment.loop.members(moment.loop.target(row, symbol)).length;
    const written = (kept: string[]): Line =>
      line(
        span(`${symbolText(nfa, symbol)}: `, 'strong'),
        kept.join(' = '),
        adds ? line(', ', closure) : [],
        '  ',
        fate,
      );
    const last = terms[terms.length - 1];
    const forms = [terms, [...new Set([terms[0], last])], terms.slice(-2)].map(written);
    const form = forms.find(
      (text) => lineWidth(text) <= view.width || wrap(text, view.width - 3).length <= each,
    );
    if (form && lineWidth(form) <= view.width) return [form];
    return form
      ? wrap(form, view.width - 3).map((text, i) => line(i > 0 ? '   ' : '', text))
      : [written([last])];
  });
}

export function UnionPanel({ moment }: { moment: RowMoment }): ReactElement {
  const session = useSession();
  const { loop, stage, row, column } = moment;
  const { nfa } = loop;
  const symbol = column === undefined ? '' : ` on ${symbolText(nfa, column)}`;
  const note = row === undefined ? '' : `q′ = ${briefSet(nfa, loop.members(row), 20)}${symbol}`;
  const lines = (view: Viewport): Line[] => {
    const plan = span(
      'Each step takes a waiting set q′. For each symbol a, it unites δ(q, a) over the members q of q′.',
      'dim',
    );
    if (row === undefined) {
      return view.paragraphs(
        `The start: [S] = [${briefSet(nfa, nfa.start)}] = ${briefSet(nfa, loop.members(0))}`,
        plan,
      );
    }
    if (stage === 'done') return rowLines(session, moment, row, view);
    if (column === undefined) return view.paragraphs(plan);
    return cellLines(session, moment, row, column, view.width).slice(-view.height);
  };
  return (
    <Panel id="union" title="Union" note={note}>
      {lines}
    </Panel>
  );
}
