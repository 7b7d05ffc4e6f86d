/** Cuts the lines of a transition table into cells, however its columns are separated. */
import type { Located, Source } from '../../source.js';
import { attempt, isMark, QUOTING, Slip, tokenize } from './tokens.js';

export type Row = readonly Located[];

/** A heading for each column of symbols, and rows whose first cell names the state. */
export interface Grid {
  readonly headings: Row;
  readonly rows: readonly Row[];
  readonly delimiter: string;
}

const MARKS = /^(\s*(-{1,2}>|=>|[→⟶⇒>*@]))*\s*$/;
const CORNER = /^(δ|Δ|∂|\\?delta)['′_]?\w?$/i;

export function isRule(line: Located): boolean {
  return /^[\s|:+=─-╿-]+$/.test(line.text) && /[-=─═]{2}|-.*-/.test(line.text);
}

const OPEN_CELL = /^(?:(?:"(?:[^"]|"")*"|[^",;\t]*)[,;\t])*"(?:[^"]|"")*$/;
const MAX_LINES_IN_RECORD = 50;

/** CSV lets a quoted cell run over several lines. */
export function records(lines: readonly Located[], source: Source): Located[] {
  const joined: Located[] = [];
  for (let i = 0; i < lines.length; i++) {
    const { text, at } = lines[i];
    const isOpen = (record: string): boolean => record.length < 10_000 && OPEN_CELL.test(record);
    const upTo = (last: Located): string => source.text.slice(at, last.at + last.text.length);
    const rest =
      text.includes('"') && !text.includes('\\"') && isOpen(text)
        ? lines.slice(i, i + MAX_LINES_IN_RECORD).findIndex((last) => !isOpen(upTo(last)))
        : -1;
    if (rest > 0) i += rest;
    joined.push(rest > 0 ? { text: upTo(lines[i]), at } : lines[i]);
  }
  return joined;
}

function trimmed(text: string, at: number): Located {
  return { text: text.trim(), at: at + text.length - text.trimStart().length };
}

/** Finds each field in its line again, since a parser gives no offsets. */
function located(fields: readonly string[], line: Located): Located[] {
  let from = 0;
  return fields.map((field) => {
    const found = line.text.indexOf(field, from);
    if (found < 0) return trimmed(field, line.at + from);
    from = found + field.length;
    return trimmed(field, line.at + found);
  });
}

function unmarked(cell: string): string {
  return cell
    .trim()
    .replace(/(?<!\\)\*\*(.+?)\*\*|(?<!\\)`(.+?)`/g, '$1$2')
    .replace(/^\$(.+)(?<!\\)\$$/, '$1')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .replace(/&rarr;|\\(rightarrow|to)\b/g, '→');
}

function byBars(line: Located, markdown: boolean, framed: boolean): Located[] {
  const field = markdown
    ? /((?:\\.|[^|│])*)(?:[|│]|$)/gy
    : /((?:"(?:[^"\\]|\\.)*"|[^|│])*)(?:[|│]|$)/gy;
  const fields = [...line.text.trimEnd().matchAll(field)].slice(0, -1).map((match) => match[1]);
  const cells = located(fields, line).slice(framed ? 1 : 0);
  return markdown ? cells.map(({ text, at }) => ({ text: unmarked(text), at })) : cells;
}

/** A set that was not quoted has been cut at its commas. */
function rejoined(fields: readonly string[], delimiter: string): string[] {
  const cells: string[] = [];
  let open = false;
  for (const field of fields) {
    if (open) cells[cells.length - 1] += delimiter + field;
    else cells.push(field);
    open = (open || /^[\s*@>→-]*[{[(]./.test(field)) && !/[}\])]/.test(field);
  }
  return cells;
}

/** Tokens that touch, or are joined by commas, form one cell; so does a mark with what follows. */
function bySpaces(line: Located, source: Source, heading: boolean): Located[] {
  const cells: Located[] = [];
  const tokens = tokenize({ ...line, text: line.text.replaceAll('│', '|') }, source).filter(
    (token) => !isMark(token, '|'),
  );
  tokens.forEach((token, i) => {
    const [last, before] = [cells.at(-1), tokens[i - 1]];
    const joins =
      last &&
      (before.end === token.at ||
        (isMark(before, ',') && last.text !== ',') ||
        (!heading && MARKS.test(last.text)));
    const at = joins ? (cells.pop()?.at ?? 0) : token.at;
    cells.push({ text: line.text.slice(at - line.at, token.end - line.at), at });
  });
  return cells;
}

function column(cell: Located, line: Located): number {
  let width = 0;
  for (const character of line.text.slice(0, cell.at - line.at)) {
    width += character === '\t' ? 8 - (width % 8) : 1;
  }
  return width;
}

/** Puts the cells of a short row under the headings that they stand nearest to. */
function aligned(row: Row, line: Located, centres: readonly number[]): Row {
  const cells = [row[0], ...centres.map(() => ({ text: '', at: line.at }))];
  for (const cell of row.slice(1)) {
    const from = column(cell, line);
    const gaps = centres.map((x) => Math.max(0, from - x, x - from - cell.text.length + 1));
    const least = Math.min(...gaps);
    const index = gaps.indexOf(least);
    if (least > 2 || index !== gaps.lastIndexOf(least) || cells[index + 1].text !== '') {
      const hint = 'Write - or ∅ in each empty cell.';
      throw new Slip(
        cell.at,
        'this row is short, and it is not clear which column this is in',
        hint,
      );
    }
    cells[index + 1] = cell;
  }
  return cells;
}

function spacedGrid(lines: readonly Located[], source: Source): Grid {
  const [top, ...rows] = lines.map((line, i) => bySpaces(line, source, i === 0));
  const blank = [top, ...rows].findIndex((row) => row.length === 0);
  if (blank >= 0) throw new Slip(lines[blank].at, 'this row has no cells', QUOTING);
  const width = rows.reduce((most, row) => Math.max(most, row.length - 1), 0);
  // Headings to the left of the first row's cells are the corner, as far as there are too many.
  const edge = column(rows[0][0], lines[1]) + rows[0][0].text.length;
  const left = top.filter((cell) => column(cell, lines[0]) < edge).length;
  const named = CORNER.test(top[0].text) && top.length !== width;
  const full = rows.every((row) => row.length === width + 1);
  const corner = Math.min(
    top.length - width,
    Math.max(left, Number(named || (full && top[0].text.length > 3))),
  );
  const headings = top.slice(Math.max(0, corner));
  const centres = headings
    .slice(0, 1000)
    .map((cell) => column(cell, lines[0]) + (cell.text.length - 1) / 2);
  // Where nothing is lined up, the position of a cell says nothing.
  const linedUp = centres[0] >= edge && centres.length === headings.length;
  const filled = rows.map((row, i) => {
    if (row.length > headings.length || row.length === 1) return row;
    return aligned(row, lines[i + 1], linedUp ? centres : []);
  });
  return { headings, rows: filled, delimiter: ' ' };
}

function delimitedGrid([top, ...body]: readonly Row[], delimiter: string): Grid | undefined {
  // A heading such as `# notes` opens columns of remarks.
  const remarks = top.findIndex(({ text }) => /^# \w/.test(text));
  const end = remarks < 0 ? top.findLastIndex(({ text }) => text !== '') + 1 : remarks;
  const used = body.filter((row) => row.some(({ text }) => text !== ''));
  // Marks may have columns of their own.
  let name = 0;
  while (name < end && used.every((row) => MARKS.test(row[name]?.text ?? ''))) name++;
  const cornerless = top[0]?.text !== '' && used.every((row) => row.length === top.length + 1);
  const headings = top.slice(cornerless && !CORNER.test(top[0].text) ? name : name + 1, end);
  const rows = used.map((row) => {
    const text = row
      .slice(0, name + 1)
      .map((cell) => cell.text)
      .join(' ');
    const cells = row.slice(name + 1, remarks < 0 ? undefined : end);
    return [
      trimmed(text, (row[name] ?? row[0]).at - text.length + (row[name]?.text.length ?? 0)),
      ...cells,
    ];
  });
  const spaced = headings.some(({ text }) => text === '' || /^[^\s,"{]+\s+[^\s,]/.test(text));
  const ragged =
    delimiter === '\t' && rows.some((row) => row.length > headings.length + 1 && row.at(-1)?.text);
  return spaced || ragged || used.length === 0 ? undefined : { headings, rows, delimiter };
}

/** Whether `mark` stands outside quotes and brackets, or the line is one that CSV has quoted. */
function separates(mark: string, line: Located, source: Source): boolean {
  if (!line.text.includes(mark)) return false;
  const tokens = attempt(() => tokenize(line, source));
  return mark === '\t' || tokens instanceof Slip || tokens.some((token) => isMark(token, mark));
}

/** `lines` are the heading and at least one row. */
export async function gridOf(
  lines: readonly Located[],
  source: Source,
  markdown: boolean,
): Promise<Grid> {
  const [top, first] = lines;
  // A heading that CSV has quoted may hold any other delimiter.
  const unquoted = top.text.replace(/"[^"]*"/g, '');
  const isCsv = /^[^|│"]*[,;]"/.test(top.text) && !/[|│]/.test(unquoted);
  if (markdown || (!isCsv && (/│/.test(top.text) || separates('|', top, source)))) {
    const framed = lines.every(({ text }) => /^\s*[|│]/.test(text));
    const grid = delimitedGrid(
      lines.map((line) => byBars(line, markdown, framed)),
      '|',
    );
    if (grid) return grid;
  }
  for (const delimiter of ['\t', ';', ',']) {
    // In a table split by spaces, a comma may join symbols in a heading and states in a cell.
    const joins =
      /^\s*[^\s,]+,\s?[^\s,]+\s+[^\s,]|^\s{2,}[^\s,]+,/.test(top.text) &&
      /^[^,"]*\w\s+[\w{]/.test(first.text);
    if (!separates(delimiter, top, source) || !first.text.includes(delimiter)) continue;
    if (delimiter === ',' ? joins : isCsv && !unquoted.includes(delimiter)) continue;
    const { parse } = await import('csv-parse/sync');
    const fieldsOf = (line: Located): string[] => {
      if (!line.text.includes('"')) return line.text.split(delimiter);
      const options = { delimiter, trim: delimiter !== '\t', relax_quotes: true };
      try {
        return parse(line.text, options)[0];
      } catch {
        throw new Slip(
          line.at + line.text.indexOf('"'),
          'the quotes in this row do not pair up',
          'In CSV, a quote inside quotes is doubled.',
        );
      }
    };
    const rows = lines.map((line) => located(rejoined(fieldsOf(line), delimiter), line));
    const grid = delimitedGrid(rows, delimiter);
    if (grid) return grid;
  }
  return spacedGrid(lines, source);
}
