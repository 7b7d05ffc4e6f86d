/** A table of any size, of which only the cells in sight are made. */
import type { Automaton, State } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { display } from '../text/display.js';
import { clip, fit, line, lineWidth, spaces, span } from '../text/line.js';
import type { Line, Piece, Style } from '../text/line.js';
import type { Viewport } from './viewport.js';

export interface Table {
  readonly rows: number;
  readonly columns: number;
  readonly corner: Piece;
  readonly heading: (column: number) => Piece;
  /** `width` is what a set in it should keep to. */
  readonly label: (row: number, width: number) => Piece;
  readonly cell: (row: number, column: number, width: number) => Piece;
  /** A remark after the row, where there is room. */
  readonly tag?: (row: number) => Piece;
  readonly row?: number;
  /** A second row to keep in sight, if both fit. */
  readonly also?: number;
  readonly column?: number;
}

/** `→` for a start and `*` for accepting, always in the same width. */
export function marks(start: boolean, accepting: boolean): Line {
  const text = display(start ? '→' : '') + (accepting ? '*' : '');
  return line(spaces(display('→*').length - text.length), text);
}

export function stateMarks(nfa: Automaton, q: State, accepts = nfa.accepting[q] === 1): Line {
  return marks(indexIn(nfa.start, q) >= 0, accepts);
}

/** A cell with room for the pointer that marks it where there is no colour. */
export function pointed(text: string, isCurrent: boolean, style: Style = 'plain'): Line {
  return line(span(isCurrent ? '▸' : ' ', 'fresh'), span(text, isCurrent ? 'fresh' : style));
}

interface Column {
  readonly cells: Line[];
  readonly width: number;
}

function columnOf(pieces: Piece[], most: number): Column {
  const cells = pieces.map((piece) => clip(piece, most));
  return { cells, width: Math.max(...cells.map(lineWidth)) };
}

/** Cells that a label or a cell may have besides its set: marks, a pointer, a count of what is cut. */
const LABEL_EXTRA = 8;
const CELL_EXTRA = 4;
/** Where sets must be cut, each keeps this much, and room is made for up to this many columns. */
const NARROWEST_SET = 14;
const WANTED_COLUMNS = 4;
/** A tag that would have less than this is left out. */
const LEAST_TAG = 12;

/** `height` has the heading too. Both followed rows are in sight if they fit, a little past the middle. */
function rowsInSight(
  { rows, row = 0, also = row }: Table,
  view: Viewport,
  height: number,
): number[] {
  const room = height - 1;
  const spare = room - (Math.abs(row - also) + 1);
  return view.rows(
    rows,
    room,
    row,
    spare < 0 ? undefined : Math.min(row, also) - Math.ceil(spare * 0.6),
  );
}

/** The labels, and as many columns from `first` on as fit, but at least one. */
function columnsFrom(
  table: Table,
  rows: number[],
  first: number,
  setWidth: number,
  width: number,
): Column[] {
  const labels = [table.corner, ...rows.map((row) => table.label(row, setWidth))];
  const columns = [columnOf(labels, setWidth + LABEL_EXTRA)];
  for (let index = first, used = columns[0].width; index < table.columns; index++) {
    const cells = rows.map((row) => table.cell(row, index, setWidth));
    const column = columnOf([line(' ', table.heading(index)), ...cells], setWidth + CELL_EXTRA);
    if ((used += column.width + 1) > width && index > first) break;
    columns.push(column);
  }
  return columns;
}

/** Sets are written out if all columns then fit; else they are cut, and at last the columns scroll. */
function columnsInSight(table: Table, rows: number[], view: Viewport, width: number): Column[] {
  const whole = columnsFrom(table, rows, 0, width >> 1, width);
  const wholeWidth = whole.reduce((sum, column) => sum + column.width + 1, -1);
  if (whole.length > table.columns && wholeWidth <= width) return whole;
  // The labels and the wanted columns share alike; each column also has a gap and a pointer.
  const share =
    Math.floor((width - CELL_EXTRA) / (Math.min(table.columns, WANTED_COLUMNS) + 1)) - 2;
  const from = (first: number): Column[] =>
    columnsFrom(table, rows, first, Math.max(NARROWEST_SET, share), width);
  let first = view.columns(table.columns, from(0).length - 1, table.column);
  let columns = from(first);
  // Later columns may be wider than the first, so that the followed one is still out of sight.
  const followed = view.scroll.left === undefined ? (table.column ?? 0) : 0;
  while (followed >= first + columns.length - 1 && first < table.columns - 1)
    columns = from(++first);
  view.horizontal = { first, room: columns.length - 1, total: table.columns };
  return columns;
}

export function tableLines(
  table: Table,
  view: Viewport,
  width = view.width,
  height = view.height,
): Line[] {
  const rows = rowsInSight(table, view, height);
  const columns = columnsInSight(table, rows, view, width);
  return [undefined, ...rows].map((row, i) => {
    const cells = columns.flatMap((column) => line(fit(column.cells[i], column.width), ' '));
    const tag = row === undefined ? [] : line(table.tag?.(row) ?? []);
    const fits = lineWidth(cells) + 1 + Math.min(LEAST_TAG, lineWidth(tag)) <= width;
    return fits ? line(cells, ' ', tag) : cells.slice(0, -1);
  });
}
