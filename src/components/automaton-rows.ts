/** An automaton's rows, lit by a run: as its transition table, or as a list of edges. */
import { drawnStates, EPSILON, firstEdgeOn, hasEpsilon, targets } from '../automaton/automaton.js';
import type { Automaton, Edge, State, SymbolId } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { symbolText } from '../automaton/notation.js';
import { briefSet } from '../automaton/short-forms.js';
import { arcLabel } from '../diagram/arcs.js';
import { hasBreakpoint } from '../session/break-list.js';
import type { Model } from '../session/model.js';
import { derived } from '../session/own.js';
import { selectedState } from '../session/selection.js';
import type { Session } from '../session/session.js';
import { aligned, clip, joined, line, lineText, lineWidth, span } from '../text/line.js';
import type { Line, Piece, Style } from '../text/line.js';
import { range } from '../text/numbers.js';
import { marks, stateMarks } from './table.js';
import type { Viewport } from './viewport.js';

export interface Lighting {
  /** In increasing order. */
  readonly live: ArrayLike<State>;
  /** Rows to keep in sight besides the live ones, in increasing order. */
  readonly near?: ArrayLike<State>;
  readonly isTaken?: (edge: Edge) => boolean;
  /** The path of the thread that is followed, and where that thread is. */
  readonly followed?: { readonly edges: ReadonlySet<Edge>; readonly state: State };
}

/** Rows that are measured to choose the form and the width, and edges that one row may list. */
const MAX_MEASURED = 40;
const MAX_COLUMNS = 16;
const MAX_ARCS = 20;
const WIDEST_CELL = 24;

function columnsOf(nfa: Automaton): SymbolId[] {
  return [...nfa.alphabet.keys(), ...(hasEpsilonOnce(nfa) ? [EPSILON] : [])];
}

const hasEpsilonOnce = derived(hasEpsilon);
const drawnOnce = derived(drawnStates);

function cellText({ nfa, isDfa }: Model, state: State, symbol: SymbolId): string {
  const next = targets(nfa, state, symbol);
  if (isDfa) return next.length > 0 ? nfa.name(next[0]) : '–';
  return briefSet(nfa, next, WIDEST_CELL);
}

/** The marks for live, start and accepting, then the name. */
function labelOf(session: Session, state: State, { live, followed }: Lighting): Line {
  const { nfa } = session.model;
  const isLive = indexIn(live, state) >= 0;
  const style = state === selectedState(session) ? 'selected' : isLive ? 'live' : 'plain';
  return line(
    followed?.state === state ? span('•', 'good') : span(isLive ? '●' : ' ', 'live'),
    stateMarks(nfa, state),
    span(nfa.name(state), style),
    hasBreakpoint(session, state) ? span('■', 'bad') : [],
  );
}

function lit(text: Piece, edges: readonly Edge[], { isTaken, followed }: Lighting): Line {
  const mark = (glyph: string, style: Style): Line =>
    line(span(glyph + lineText(line(text)), style));
  if (followed)
    return edges.some((edge) => followed.edges.has(edge)) ? mark('•', 'good') : line(' ', text);
  return edges.some((edge) => isTaken?.(edge)) ? mark('▸', 'fresh') : line(' ', text);
}

function edgesOn(nfa: Automaton, state: State, symbol: SymbolId): Edge[] {
  const first = firstEdgeOn(nfa, state, symbol);
  return range(first, Math.min(first + MAX_MEASURED, firstEdgeOn(nfa, state, symbol + 1)));
}

/** The cells that the table needs, or Infinity where only a list of edges can show the automaton. */
export const tableWidthOf = derived((model: Model): number => {
  const { nfa } = model;
  if (nfa.origin?.inner.size || nfa.alphabet.length > MAX_COLUMNS) return Infinity;
  const states = range(0, Math.min(nfa.stateCount, MAX_MEASURED));
  const widest = (texts: string[]): number =>
    Math.max(...texts.map((text) => lineWidth(line(text))));
  const label =
    1 + lineWidth(marks(false, false)) + widest([...states, nfa.stateCount - 1].map(nfa.name));
  const cells = columnsOf(nfa).map((a) =>
    widest([symbolText(nfa, a), ...states.map((q) => cellText(model, q, a))]),
  );
  // Each column has a gap and a cell for its mark.
  return cells.reduce((sum, width) => sum + width + 2, label);
});

export function tableRows(session: Session, states: readonly State[], lighting: Lighting): Line[] {
  const { model } = session;
  const { nfa } = model;
  const labels = aligned([
    line(span('   δ', 'dim')),
    ...states.map((q) => labelOf(session, q, lighting)),
  ]);
  const columns = columnsOf(nfa).map((symbol) =>
    aligned([
      line(' ', span(symbolText(nfa, symbol), 'strong')),
      ...states.map((q) => lit(cellText(model, q, symbol), edgesOn(nfa, q, symbol), lighting)),
    ]),
  );
  return labels.map((label, row) => joined([label, ...columns.map((column) => column[row])], ' '));
}

/** A string label, with a dot after each symbol at which a thread stands: `"a·b"`. */
function stringLabel(
  nfa: Automaton,
  first: State,
  { live }: Lighting,
): { text: string; edges: Edge[] } {
  const symbols = [...(nfa.origin?.inner.get(first)?.label ?? '')].slice(0, WIDEST_CELL);
  const edges: Edge[] = [];
  for (
    let q = first;
    nfa.origin?.inner.has(q) && edges.length < symbols.length;
    q = nfa.edgeTarget[nfa.firstEdge[q]]
  ) {
    if (indexIn(live, q) >= 0) symbols[edges.length] += '·';
    edges.push(nfa.firstEdge[q]);
  }
  return { text: `"${symbols.join('')}"`, edges };
}

/** Lit edges come first where not all fit. */
function edgeItems(nfa: Automaton, state: State, lighting: Lighting, width: number): Line {
  const byTarget = new Map<State, Edge[]>();
  const end = Math.min(nfa.firstEdge[state + 1], nfa.firstEdge[state] + MAX_ARCS * 256);
  for (let edge = nfa.firstEdge[state]; edge < end && byTarget.size < MAX_ARCS; edge++) {
    if (!byTarget.get(nfa.edgeTarget[edge])?.push(edge)) byTarget.set(nfa.edgeTarget[edge], [edge]);
  }
  const items = [...byTarget].map(([to, edges]) => {
    const long = nfa.origin?.inner.get(to);
    const inside = long && stringLabel(nfa, to, lighting);
    const label =
      inside?.text ?? arcLabel(nfa, { symbols: edges.map((edge) => nfa.edgeSymbol[edge]) });
    const text = line(
      clip(span(label, 'strong'), WIDEST_CELL),
      span('→', 'dim'),
      nfa.name(long?.to ?? to),
    );
    return lit(text, [...edges, ...(inside?.edges ?? [])], lighting);
  });
  const isPlain = (item: Line): number => Number(item[0].style === 'plain');
  const whole = joined(items, ' ');
  return lineWidth(whole) <= width
    ? whole
    : joined(
        items.toSorted((a, b) => isPlain(a) - isPlain(b)),
        ' ',
      );
}

export function edgeRows(
  session: Session,
  states: readonly State[],
  lighting: Lighting,
  width: number,
): Line[] {
  const labels = aligned(states.map((q) => labelOf(session, q, lighting)));
  return labels.map((label, i) =>
    line(
      label,
      ' ',
      edgeItems(session.model.nfa, states[i], lighting, width - lineWidth(label) - 1),
    ),
  );
}

/** All states if they fit. Else those round the live ones, with gaps if these lie far apart. */
export function statesInSight(
  session: Session,
  lighting: Lighting,
  view: Viewport,
  room: number,
): State[] {
  const { nfa } = session.model;
  const all = drawnOnce(nfa);
  const { live, near = [], followed } = lighting;
  const some = (states: ArrayLike<State>): State[] =>
    range(0, Math.min(room, states.length)).map((i) => states[i]);
  const wanted = [followed?.state ?? [], selectedState(session) ?? [], some(live), some(near)]
    .flat()
    .map((state) => indexIn(all, nfa.origin?.inner.get(state)?.from ?? state));
  const rows = [...new Set(wanted)].slice(0, room).sort((a, b) => a - b);
  const [first = 0, last = first] = [rows.at(0), rows.at(-1)];
  const spare = room - (last - first + 1);
  // The window stays at the top for as long as it can.
  const window = view.rows(all.length, room, 0, last < room ? 0 : first - Math.max(0, spare >> 1));
  if (spare >= 0 || view.scroll.top !== undefined) return window.map((row) => all[row]);
  const scattered = new Set([...rows, ...window]);
  return [...scattered]
    .slice(0, room)
    .sort((a, b) => a - b)
    .map((row) => all[row]);
}
