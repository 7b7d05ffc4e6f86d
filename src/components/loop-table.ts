/** The lazy loop on the screen: its text, its table and its worklist, for both of its orders. */
import type { SubsetId } from '../algorithms/subset-store.js';
import type { SubsetConstruction } from '../algorithms/subsets.js';
import type { SymbolId } from '../automaton/automaton.js';
import { shortName, symbolText } from '../automaton/notation.js';
import { briefSet, fullSet } from '../automaton/short-forms.js';
import type { Legend } from '../session/view.js';
import { cellAt, isDoneAt, waitingAt } from '../simulation/loop-moment.js';
import type { LoopLine, LoopMoment } from '../simulation/loop-moment.js';
import { NO_SUBSET } from '../simulation/run.js';
import { line, lineWidth, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { clamp } from '../text/numbers.js';
import { grouped } from '../text/phrases.js';
import { marks, pointed } from './table.js';
import type { Table } from './table.js';

/** What a subset is called, in about `width` cells. */
export type Naming = (subset: SubsetId, width?: number) => string;

export function naming(loop: SubsetConstruction, short: boolean): Naming {
  if (short) return shortName;
  return (subset, width) => {
    const members = loop.members(subset);
    const text = briefSet(loop.nfa, members, width);
    // Two sets that are cut may look alike, so each is led by its letter.
    const isWhole =
      members.length < text.length &&
      text === fullSet(loop.nfa, members) &&
      lineWidth(line(text)) <= (width ?? Infinity);
    return isWhole || members.length < 2 ? text : `${shortName(subset)}=${text}`;
  };
}

/** For the legend of a view that shows the loop. */
export const LOOP_LEGEND: Legend = [
  ['Q′', 'the state sets found so far; each is one state of the DFA'],
  ['Q″  ✓', 'those whose row of the DFA table is done'],
  ['Q′ \\ Q″', 'the worklist: sets that are found, and wait for their row'],
  ['δ′(q′,a)', 'the set that the set q′ becomes on the symbol a'],
  ['[S]', 'the start states, and all that they reach with nothing read'],
];

const LOOP: readonly [LoopLine, string][] = [
  ['init', 'Q′ ← {[S]}; Q″ ← ∅'],
  ['while', 'while q′ in Q′ \\ Q″'],
  ['for', '  for a in Σ'],
  ['insert', '    Q′ ← Q′ ∪ {δ′(q′,a)}'],
  ['done', '  Q″ ← Q″ ∪ {q′}'],
];

export function loopWidth(): number {
  return 1 + lineWidth(line(LOOP[3][1]));
}

/** As many lines as fit, the current one among them. */
export function loopLines(current: LoopLine | undefined, height: number): Line[] {
  const at = LOOP.findIndex(([name]) => name === current);
  const first = clamp(at - height + 2, 0, Math.min(at, LOOP.length - height));
  return LOOP.slice(first, first + height).map(([name, text]) =>
    pointed(text, name === current, 'dim'),
  );
}

export function subsetCount(stateCount: number): string {
  return stateCount <= 30 ? grouped(2 ** stateCount) : `2^${stateCount}`;
}

export function loopCounts({ found, rows, loop }: LoopMoment): string {
  const possible = subsetCount(loop.nfa.stateCount);
  return `Q′ ${grouped(found)} found of ${possible} possible · Q″ ${grouped(rows)} done`;
}

/** Cells kept for the count of the subsets that do not fit. */
const WIDTH_OF_REST = 12;

export function waitingLine(moment: LoopMoment, name: Naming, width: number): Line {
  const count = moment.found - moment.rows;
  let text: Line = line(span('waiting:', 'dim'), count === 0 ? ' none' : '');
  let shown = 0;
  for (const subset of waitingAt(moment, width >> 1)) {
    const next = line(
      text,
      ' ',
      span(name(subset, 24), subset >= moment.fresh ? 'fresh' : 'plain'),
    );
    if (shown > 0 && lineWidth(next) > width - (shown + 1 < count ? WIDTH_OF_REST : 0)) break;
    [text, shown] = [next, shown + 1];
  }
  return shown < count ? line(text, span(` +${grouped(count - shown)}`, 'dim')) : text;
}

export interface DeltaOptions {
  /** The DFA's state. */
  readonly current?: SubsetId;
  /** A cell that predict mode hides. */
  readonly hidden?: readonly [SubsetId, SymbolId];
  readonly tag?: Table['tag'];
}

/** A row for each subset in Q′. Those in Q″ are ticked. */
export function deltaTable(moment: LoopMoment, name: Naming, options: DeltaOptions): Table {
  const { loop, found, fresh, row, column } = moment;
  const { current, hidden } = options;
  return {
    rows: found,
    columns: loop.nfa.alphabet.length,
    corner: line(span('Q″', 'dim'), marks(false, false), span('Q′', 'dim')),
    heading: (symbol) => span(symbolText(loop.nfa, symbol), 'strong'),
    label: (subset, width) =>
      line(
        isDoneAt(moment, subset) ? span('✓ ', 'good') : span(subset === row ? '▸ ' : '  ', 'fresh'),
        marks(subset === 0, loop.accepts(subset)),
        span(
          name(subset, width),
          subset === current ? 'selected' : subset >= fresh ? 'fresh' : 'plain',
        ),
      ),
    cell: (subset, symbol, width) => {
      if (subset === hidden?.[0] && symbol === hidden[1]) return pointed('?', true);
      const target = cellAt(moment, subset, symbol);
      const text = target === undefined ? '' : name(target, width);
      return pointed(text, !hidden && subset === row && symbol === column);
    },
    tag: options.tag,
    row: hidden?.[0] ?? row ?? current,
    also: current === NO_SUBSET ? undefined : (current ?? (found > fresh ? found - 1 : undefined)),
    column: hidden?.[1] ?? column,
  };
}
