/** The cells of LaTeX's `tabular` and `array`. */
import { Definitions, withoutComments } from '../tikz/syntax.js';
import { textOfTex } from '../tikz/tex.js';
import type { Macros } from '../tikz/tex.js';
import type { Cells } from './table.js';

const TABULAR =
  /\\begin\{(tabular[x*]?|array|longtable)\}(?:\{\\\w+\})?(?:\[\w\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}([^]*?)\\end\{\1\}/g;
const RULE =
  /\\(?:h(?:dash)?line|toprule|midrule|bottomrule|(?:cline|cmidrule(?:\(\w+\))?|hhline|Xhline|rowcolor(?:\[\w+\])?)\{[^{}]*\})|^\[-?[\d.]+\w+\]|(?<!\\)%.*/g;
const MULTICOLUMN = /\\multicolumn\s*\{(\d{1,2})\}\s*\{(?:[^{}]|\{[^{}]*\})*\}/;
const MULTIROW = /\\multirow\s*\{-?\d+\}\s*(?:\{[^{}]*\}|\*)/;

export function texCell(cell: string, macros?: Macros): string {
  return textOfTex(cell, macros).replace(/(\w+)\s*\*$/, '*$1');
}

/** None for a title, which spans the columns of the symbols. The corner may span its own. */
function cellsOf(row: string, macros: Macros): Cells {
  const cells = row.split(/(?<!\\)&/);
  const spans = cells.map((cell) => Number(MULTICOLUMN.exec(cell)?.[1] ?? 1));
  if (cells.length < 2 || spans.slice(1).some((span) => span > 1)) return [];
  const texts = cells.map((cell) =>
    texCell(cell.replace(MULTICOLUMN, '').replace(MULTIROW, '').replace(/\s+/g, ' '), macros),
  );
  return [...Array<string>(Math.max(0, spans[0] - 1)).fill(''), ...texts];
}

/** Each table, as its rows by the index of their line. */
export function* texTables(text: string): Generator<Map<number, Cells>> {
  if (!/\\end\{(tabular|array|longtable)/.test(text)) return;
  const definitions = new Definitions();
  definitions.scan(withoutComments(text));
  let [line, counted] = [0, 0];
  for (const match of text.matchAll(TABULAR)) {
    const rows = new Map<number, Cells>();
    let [at, free] = [match.index + match[0].lastIndexOf(match[2]), 0];
    for (const written of match[2].split('\\\\')) {
      const row = written.replace(RULE, (found) => ' '.repeat(found.length));
      for (const start = at + Math.max(0, row.search(/\S/)); counted < start; counted++) {
        if (text[counted] === '\n') line++;
      }
      at += written.length + 2;
      const cells = cellsOf(row, definitions.macros);
      if (!cells.some(Boolean)) continue;
      // Rows that share a line of the document go on the next free ones.
      free = Math.max(line, free);
      rows.set(free++, cells);
    }
    if (rows.size > 1) yield rows;
  }
}
