import type { Automaton } from '../../automaton/automaton.js';
import { delimitedRows } from './native.js';

/** One record. A cell that a spreadsheet would take for a formula gets an apostrophe before it. */
export function csvLine(cells: readonly string[]): string {
  const fields = cells.map((cell) => {
    const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
    return /[",;\t\n\r]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(',')}\n`;
}

/** No cell needs that apostrophe: a name with punctuation is quoted, and a hyphen is left out. */
export function* write(automaton: Automaton): Generator<string> {
  for (const row of delimitedRows(automaton)) {
    const cells = row.map((cell) => (cell === '-' ? '' : cell));
    yield csvLine(cells.length > 1 ? cells : [...cells, '']);
  }
}
