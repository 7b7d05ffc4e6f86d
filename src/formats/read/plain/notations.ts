/** The ways in which lines give edges. A new one is a line of `PLAIN`. */
import type { LayoutPart } from '../../options.js';
import {
  countedTargets,
  fromSymbolsTo,
  fromSymbolTo,
  fromToSymbol,
  symbolFromTo,
} from './edge-lines.js';
import { DOUBT } from './layouts.js';
import type { Cut } from './rows.js';
import { cells, flagged, namelessPairs, pairs, under } from './state-lines.js';

export interface Notation {
  readonly name: LayoutPart;
  /** As a message describes it. */
  readonly how: string;
  readonly doubt?: number;
  /** On lines of three fields it is the same as another. */
  readonly needsLongLine?: boolean;
  /** A line gives a state and all its moves, or a block of lines does. */
  readonly rows?: 'named' | 'nameless' | 'blocks';
  /** What says which symbol a cell is for: the heading, the alphabet, its row's name, or the cell itself. */
  readonly table?: 'headed' | 'numbered' | 'transposed' | 'adjacency';
  /** Where its flags stand, as `--layout` names it. */
  readonly flags?: LayoutPart;
  readonly cut: Cut;
}

const { rareNotation: rare, headlessTable: headless, unusualNotation: unusual } = DOUBT;

// prettier-ignore
const PLAIN: readonly Notation[] = [
  { name: 'edges', how: 'edges', cut: fromSymbolTo },
  { name: 'glued-edges', how: 'edges of three characters each', cut: fromSymbolTo },
  { name: 'from-to-symbol', how: 'edges as source, target, symbol', cut: fromToSymbol },
  { name: 'symbol-from-to', how: 'edges as symbol, source, target', cut: symbolFromTo, doubt: rare },
  { name: 'from-symbols-to', how: 'edges on several symbols', cut: fromSymbolsTo, needsLongLine: true },
  { name: 'counted-targets', how: 'edges with a count of their targets', cut: countedTargets, needsLongLine: true },
  { name: 'symbol-to-pairs', how: 'each state with its pairs of symbol and target', cut: pairs(0), rows: 'named', needsLongLine: true },
  { name: 'to-symbol-pairs', how: 'each state with its pairs of target and symbol', cut: pairs(1), rows: 'named', needsLongLine: true, doubt: unusual },
  { name: 'pair-rows', how: 'a line of symbols and targets for each state', cut: namelessPairs, rows: 'nameless', doubt: unusual },
  { name: 'symbol-to-blocks', how: 'each state above its symbols and targets', cut: under(0), rows: 'blocks', doubt: unusual },
  { name: 'to-symbol-blocks', how: 'each state above its targets and symbols', cut: under(1), rows: 'blocks', doubt: rare },
  { name: 'table', how: 'a table', cut: cells(true), rows: 'named', table: 'headed' },
  { name: 'rows', how: 'a table without a heading', cut: cells(true), rows: 'named', table: 'numbered', doubt: headless },
  { name: 'matrix', how: 'a table without a heading or names of rows', cut: cells(false), rows: 'nameless', table: 'numbered', doubt: headless },
  { name: 'columns', how: 'a table with a column for each state', cut: cells(true), rows: 'named', table: 'transposed', doubt: rare },
  { name: 'adjacency', how: 'a square of the symbols that lead from each state to each', cut: cells(false), rows: 'nameless', table: 'adjacency', doubt: rare },
];

// prettier-ignore
const FLAGS: readonly (readonly [name: LayoutPart, how: string, index: number, count: number])[] = [
  ['flag-first', 'an accepting flag first', 0, 1],
  ['flag-second', 'an accepting flag after the name', 1, 1],
  ['flag-last', 'an accepting flag last', -1, 1],
  ['two-flags', 'two flags after the name', 1, 2],
];

/** The cells of a matrix, whose rows are not its lines. */
export const CELLS: Notation = {
  name: 'cells',
  how: 'the cells of a table, row after row',
  cut: cells(false),
  rows: 'nameless',
  table: 'numbered',
  doubt: headless + DOUBT.cellsInARun,
};

/** The least odd first. */
export const NOTATIONS: readonly Notation[] = [
  ...PLAIN,
  CELLS,
  ...PLAIN.filter(({ rows, doubt = 0 }) => rows && rows !== 'blocks' && doubt < rare).flatMap(
    (notation) =>
      FLAGS.filter(([, , index]) => index !== 1 || notation.rows === 'named').map(
        ([flags, how, index, count]) => ({
          ...notation,
          flags,
          how: `${notation.how}, with ${how}`,
          doubt: (notation.doubt ?? 0) + count * DOUBT.flagColumn,
          cut: flagged(notation.cut, index, count),
        }),
      ),
  ),
].sort((a, b) => (a.doubt ?? 0) - (b.doubt ?? 0));
