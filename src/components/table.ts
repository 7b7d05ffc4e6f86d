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

export function tableLines(
  table: Table,
  view: Viewport,
  width = view.width,
  height = view.height,
): Line[] {
  const { row: followed = 0, also = followed } = table;
  const spare = height - 2 - Math.abs(followed - also);
  const top = spare < 0 ? undefined : Math.min(followed, also) - Math.ceil(spare * 0.6);
  const rows = view.rows(table.rows, height - 1, followed, top);
  const lay = (first: number, most: number): Column[] => {
    const columns = [
      columnOf([table.corner, ...rows.map((row) => table.label(row, most))], most + 8),
    ];
    for (let index = first, used = columns[0].width; index < table.columns; index++) {
      const cells = rows.map((row) => table.cell(row, index, most));
      const column = columnOf([line(' ', table.heading(index)), ...cells], most + 4);
      if ((used += column.width + 1) > width && index > first) break;
      columns.push(column);
    }
    return columns;
  };
  // Sets are written out if all columns then fit; else they are cut, and at last columns scroll.
  let columns = lay(0, width >> 1);
  if (
    columns.length <= table.columns ||
    columns.reduce((sum, c) => sum + c.width + 1, -1) > width
  ) {
    const most = Math.max(14, Math.floor((width - 4) / (Math.min(table.columns, 4) + 1)) - 2);
    const room = lay(0, most).length - 1;
    let first = view.columns(table.columns, room, table.column);
    columns = lay(first, most);
    while (
      view.scroll.left === undefined &&
      (table.column ?? 0) >= first + columns.length - 1 &&
      first < table.columns - 1
    ) {
      columns = lay(++first, most);
    }
    view.horizontal = { first, room: columns.length - 1, total: table.columns };
  }
  return [undefined, ...rows].map((row, i) => {
    const cells = columns.flatMap((column) => line(fit(column.cells[i], column.width), ' '));
    const tag = row === undefined ? [] : line(table.tag?.(row) ?? []);
    const fits = lineWidth(cells) + 1 + Math.min(12, lineWidth(tag)) <= width;
    return fits ? line(cells, ' ', tag) : cells.slice(0, -1);
  });
}
