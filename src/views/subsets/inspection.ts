/** What the construction says about a row: its states and edges, its breakpoints, and why it is there. */
import { edgesFrom } from '../../algorithms/closure.js';
import type { SubsetId } from '../../algorithms/subset-store.js';
import type { SubsetConstruction } from '../../algorithms/subsets.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { Edge, State, StateSet, SymbolId } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSymbols } from '../../automaton/short-forms.js';
import { stopOnFocus } from '../../session/breakpoints.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import type { Session } from '../../session/session.js';
import { whyNotReached, whyReached } from '../../session/set-question.js';
import type { Explanation, Focus, Stop } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import { mergeText } from '../run/on-the-run.js';
import { subsetsOf } from './timeline.js';

/** The source pane marks the edges of this many members. */
const MAX_MARKED = 200;
const MAX_CELLS = 200;

/** The edges that fill one cell: those on its symbol, and the ε-edges after them. */
function cellEdges(
  loop: SubsetConstruction,
  row: SubsetId,
  symbol: SymbolId,
  max = Infinity,
): Edge[] {
  const some = (subset: SubsetId): StateSet => loop.members(subset).subarray(0, max);
  return [
    ...edgesFrom(loop.nfa, some(row), symbol),
    ...edgesFrom(loop.nfa, some(loop.target(row, symbol)), EPSILON),
  ];
}

/** Step n fills row n − 1. Step 0 only finds the first. */
export function rowFocus(loop: SubsetConstruction, step: number, max = MAX_MARKED): Focus {
  const row = Math.max(0, step - 1);
  const symbols = step === 0 ? [] : [...loop.nfa.alphabet.keys()];
  return {
    states: loop.members(row),
    get edges() {
      return symbols.flatMap((symbol) => cellEdges(loop, row, symbol, max));
    },
  };
}

export function rowStopsAt(session: Session, point: Breakpoint): Stop | undefined {
  const { loop } = subsetsOf(session);
  const { nfa } = loop;
  switch (point.kind) {
    case 'empty':
      return (step) => step > 0 && loop.members(step - 1).length === 0;
    case 'accept':
      return (step) => step > 0 && loop.accepts(step - 1);
    case 'new':
      return (step) => step > 0 && loop.foundAfter(step) > loop.foundAfter(step - 1);
    case 'merge':
      // Edges on different symbols fill different cells, so they never merge.
      return (step) =>
        step > 0 &&
        (nfa.alphabet.map((_, a) => mergeText(nfa, cellEdges(loop, step - 1, a))).find(Boolean) ??
          false);
    default:
      return stopOnFocus(session.model, point, (step) => rowFocus(loop, step, Infinity));
  }
}

/** The cell in which `subset` was found. O(log rows + |Σ|). */
function finderOf(loop: SubsetConstruction, subset: SubsetId): { row: SubsetId; symbol: SymbolId } {
  let [low, high] = [0, subset];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (middle >= loop.rows || loop.foundAfter(middle + 1) > subset) high = middle;
    else low = middle + 1;
  }
  return {
    row: low,
    symbol: loop.nfa.alphabet.findIndex((_, a) => loop.target(low, a) === subset),
  };
}

/** How `subset` was found, cell by cell; and if a state is asked about, why it is a member or not. */
export function explainSubset(
  session: Session,
  subset: SubsetId,
  asked: State | undefined,
): Explanation {
  const { loop, name } = subsetsOf(session);
  const { nfa } = loop;
  const cells: { row: SubsetId; symbol: SymbolId }[] = [];
  for (let at = subset; at > 0 && cells.length < MAX_CELLS; at = cells[0].row)
    cells.unshift(finderOf(loop, at));
  const word = briefSymbols(
    nfa,
    cells.map(({ symbol }) => nfa.alphabet[symbol]),
  );
  const isWhole = (cells.at(0)?.row ?? 0) === 0;
  const lead =
    subset === 0
      ? 'is where the DFA starts.'
      : isWhole
        ? `is where the word ${word} leads. It was found this way:`
        : 'was found by a long way, which ends:';
  const lines = [
    line(span(name(subset, 40), 'live'), ` ${lead}`),
    ...cells.map(({ row, symbol }) =>
      line(`  δ′(${name(row)}, ${symbolText(nfa, symbol)}) = ${name(loop.target(row, symbol))}`),
    ),
  ];
  if (asked === undefined) return { title: `Why ${name(subset)} is a state of the DFA`, lines };
  const last = cells.at(-1);
  const [from, symbol] = last
    ? [[...loop.members(last.row)], last.symbol]
    : [[...nfa.start], EPSILON];
  const isMember = indexIn(loop.members(subset), asked) >= 0;
  const isStart = !last && indexIn(nfa.start, asked) >= 0;
  const reason = isStart
    ? 'it is a start state'
    : isMember
      ? whyReached(nfa, { from, symbol }, asked)
      : whyNotReached(nfa, from, symbol, asked);
  const verdict = line(
    span(nfa.name(asked), 'live'),
    ` is ${isMember ? '' : 'not '}in it: ${reason}.`,
  );
  return { title: `Why ${nfa.name(asked)}`, lines: [...lines, [], verdict] };
}
