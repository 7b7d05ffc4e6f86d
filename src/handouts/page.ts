/** Laying out the indented lines of a handout. */
import { display } from '../text/display.js';
import { padEnd, textWidth } from '../text/width.js';

const INDENT = '   ';
const PAGE_WIDTH = 80;

/** Rows of cells, in columns. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const shown = rows.map((row) => row.map(display));
  const widths: number[] = [];
  for (const row of shown) {
    row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, textWidth(cell))));
  }
  return shown.map(
    (row) =>
      INDENT +
      row
        .map((cell, i) => padEnd(cell, widths[i]))
        .join('  ')
        .trimEnd(),
  );
}

/** A sentence broken at its spaces. Later lines hang further in. */
export function wrapped(sentence: string, indent = INDENT): string[] {
  const [first, ...rest] = sentence.split(' ');
  const lines = [indent + first];
  for (const word of rest) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (textWidth(display(longer)) < PAGE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(indent + INDENT + word);
  }
  return lines;
}
