/** Rows that each stand for a state, with what they leave unsaid: their names, symbols and marks. */
import { roleOf } from '../../vocabulary.js';
import { isNumber, plainField } from './fields.js';
import type { Field, Line } from './fields.js';
import { isEpsilonWord } from './layouts.js';
import { marksOfFlags, withMarks } from './marks.js';
import { CELLS } from './notations.js';
import type { Move, Row } from './rows.js';
import type { Sheet } from './sheet.js';
import { cellsOf, columnMove } from './state-lines.js';
import { hasRepeatedRow } from './stretches.js';
import type { Stretch } from './stretches.js';
import type { Work } from './work.js';

/** A cell that holds only one of these is empty, unless a row is called so. */
const NO_TARGET = /^([0xXN*./\\?!$@%~]|nan?|n\/a|err(or)?)$/;
/** The same for the target of an edge, where other states may have no line either. */
const NO_STATE = /^[*./?!$@%~^&]$/;
/** The cells of a matrix begin within so many lines. */
const MAX_HEAD = 12;

/** The targets that have no row. */
function strangersIn(rows: readonly Row[]): string[] {
  const names = new Set(rows.map(({ from }) => from.name));
  const targets = rows.flatMap(({ moves }) => moves.flatMap((move) => move.targets));
  return [...new Set(targets.map(({ name }) => name))].filter((name) => !names.has(name));
}

function withoutTarget(rows: readonly Row[], sign: string): readonly Row[] {
  const emptied = (move: Move): Move =>
    move.targets.length === 1 && move.targets[0].name === sign ? { ...move, targets: [] } : move;
  return rows.map((row) => ({ ...row, moves: row.moves.map(emptied) }));
}

function withoutStrangers(rows: readonly Row[]): readonly Row[] {
  const strangers = strangersIn(rows);
  const isSign = strangers.length === 1 && NO_TARGET.test(strangers[0]);
  return isSign ? withoutTarget(rows, strangers[0]) : rows;
}

/** What nameless rows may be called: by number, or as a list of the file has it. */
function rowNames({ rows, first }: Stretch, sheet: Sheet): string[][] {
  const lists = [...sheet.labelled, ...sheet.lines.slice(0, first)].flatMap(({ fields }) =>
    [fields, fields.slice(1)].map((list) => list.map(({ name }) => name)),
  );
  const prefixes = new Set(['', /^\D*/.exec(rows[0].moves[0]?.targets[0]?.name ?? '')?.[0]]);
  const numbered = [...prefixes].flatMap((prefix) =>
    [0, 1].map((base) => rows.map((_, i) => `${prefix}${base + i}`)),
  );
  const listed = lists.filter(
    (list) => new Set(list).size === rows.length && list.length === rows.length,
  );
  return [...new Map([...listed, ...numbered].map((names) => [names.join(), names])).values()];
}

function named(stretch: Stretch, sheet: Sheet): (readonly Row[])[] {
  const isAdjacency = stretch.notation.table === 'adjacency';
  return rowNames(stretch, sheet).flatMap((names) => {
    const all = stretch.rows.map((row, i) => ({
      ...row,
      from: { ...row.from, text: names[i], name: names[i] },
    }));
    const rows = isAdjacency ? asAdjacency(all) : withoutStrangers(all);
    const known = new Set(names);
    const fits = rows.every(({ moves }) =>
      moves.every(({ targets }) => targets.every(({ name }) => known.has(name))),
    );
    return fits && rows.length > 0 ? [rows] : [];
  });
}

function letters({ text, at }: Field): Field[] {
  return (isEpsilonWord(text) ? [text] : [...text]).map((symbol) => plainField(symbol, at));
}

/** A cell holds the symbols that lead to its column's state. Most hold none. */
function asAdjacency(rows: readonly Row[]): readonly Row[] {
  const cells = rows.flatMap(({ moves }) => moves);
  const filled = cells.filter(({ targets }) => targets.length > 0);
  if (cells.length !== rows.length ** 2 || filled.length === cells.length) return [];
  return rows.map(({ from, moves }) => ({
    from,
    moves: moves.flatMap(({ targets: symbols }, i) =>
      symbols.length > 0
        ? {
            symbols: symbols.flatMap(letters),
            targets: [plainField(rows[i].from.name, symbols[0].at)],
          }
        : [],
    ),
  }));
}

/** The cells of the line above the rows, one for each column. */
function headingAbove(
  { rows, first, notation }: Stretch,
  sheet: Sheet,
): (readonly Field[])[] | undefined {
  const width = rows[0].moves.length;
  const isFlagTitle = ({ fields }: Line): boolean =>
    notation.flags !== undefined && /start|accept/.test(roleOf(fields[0]?.text ?? '') ?? '');
  const cells = (first > 0 ? cellsOf(sheet.lines[first - 1], sheet.spelling) : [])
    .filter((cell) => cell.fields.length > 0 && !isFlagTitle(cell))
    .map(({ fields }) => fields);
  const [corner, heading] = [cells.slice(0, -width).flat(), cells.slice(-width)];
  const texts = heading.flat().map(({ text }) => text);
  // In `a b c`, the a is a symbol like the others.
  const isSymbol = ({ text }: Field): boolean =>
    isNumber(text) || (text.length === 1 && text.charCodeAt(0) + 1 === texts[0].charCodeAt(0));
  if (heading.length < width || corner.length > 2 || corner.some(isSymbol)) return undefined;
  if (corner.length > 1 && corner.some(({ text }) => text.length < 3)) return undefined;
  return new Set(texts).size < texts.length ? undefined : heading;
}

function headed(stretch: Stretch, sheet: Sheet): (readonly Row[])[] {
  const { rows, notation } = stretch;
  const heading = headingAbove(stretch, sheet);
  if (!heading) return [];
  const turned =
    notation.table === 'transposed'
      ? heading.map(([from], i) => ({
          from,
          moves: rows.map((row) => ({ symbols: [row.from], targets: row.moves[i].targets })),
        }))
      : rows.map((row) => ({
          ...row,
          moves: row.moves.map(({ targets }, i) => ({ symbols: heading[i], targets })),
        }));
  return [withoutStrangers(turned)];
}

function withFlags(rows: readonly Row[]): (readonly Row[])[] {
  if (!rows[0].flags) return [rows];
  const marks = marksOfFlags(rows.map(({ flags = [] }) => flags));
  return marks ? [rows.map((row, i) => ({ ...row, from: withMarks(row.from, marks[i]) }))] : [];
}

/** Each way to complete the stretch, in which no state has two rows. */
export function completed(stretch: Stretch, sheet: Sheet): Stretch[] {
  const { rows, notation, first } = stretch;
  const signs =
    notation.name === 'edges' ? strangersIn(rows).filter((name) => NO_STATE.test(name)) : [];
  if (signs.length === 1) return [{ ...stretch, rows: withoutTarget(rows, signs[0]) }];
  if (!notation.rows || notation.rows === 'blocks') return [stretch];
  const mayBeOneRow =
    notation.table === 'transposed' ||
    (notation.table === 'headed' && !notation.flags && sheet.labelled.length > 1);
  if (rows.length < (mayBeOneRow ? 1 : 2) || hasRepeatedRow(rows)) return [];
  // One column of numbers is found in any file of numbers.
  const { fields, gaps } = sheet.lines[first];
  const isNumbers = isNumber(fields[0]?.text ?? '0') && gaps[1] !== ':';
  if (notation.table && rows[0].moves.length < 2 && isNumbers) return [];
  const hasHeading = notation.table === 'headed' || notation.table === 'transposed';
  const ways = hasHeading
    ? headed(stretch, sheet)
    : notation.rows === 'nameless'
      ? named(stretch, sheet)
      : [notation.table ? withoutStrangers(rows) : rows];
  return ways
    .flatMap(withFlags)
    .map((own) => ({ ...stretch, first: first - Number(hasHeading), rows: own }));
}

/** The numbers of rows and of columns that the lines before a matrix may give. */
function sizesIn({ labelled, lines }: Sheet, first: number): number[] {
  const sizes = [...labelled, ...lines.slice(0, first)].flatMap(({ fields }) => [
    fields.length,
    fields.length === 1 ? fields[0].text.length : 0,
    ...fields.slice(0, 4).map(({ text }) => (isNumber(text) ? Number(text) : 0)),
  ]);
  return [...new Set(sizes)].filter((size) => size > 1);
}

/** `2 p q` for p and q, if all the cells count their targets so. */
function uncounted(cells: readonly Line[]): readonly Line[] {
  const isCounted = cells.every(({ fields }) => fields[0]?.text === String(fields.length - 1));
  return isCounted ? cells.map((cell) => ({ ...cell, fields: cell.fields.slice(1) })) : cells;
}

/** A matrix with all its cells on one line, or with a line for each. */
export function* runsOfCells(sheet: Sheet, work: Work): Generator<Stretch> {
  const { lines, edgesAt, spelling } = sheet;
  for (
    let first = edgesAt ?? 0;
    first < Math.min(lines.length, (edgesAt ?? MAX_HEAD) + 1);
    first++
  ) {
    const sizes = sizesIn(sheet, first);
    const widths = [...new Set(sizes.flatMap((size) => [size, size + 1]))];
    const { fields, at } = lines[first];
    const single = fields.map((field) => ({ ...lines[first], at: field.at, fields: [field] }));
    const inLine = [single, cellsOf(lines[first], spelling)];
    for (const [height, width] of sizes.flatMap((h) => widths.map((w) => [h, w]))) {
      const count = height * width;
      const own = inLine.find((cells) => cells.length === count);
      if (!own && first + count > lines.length) continue;
      work.spend(count);
      const cells = own ?? uncounted(lines.slice(first, first + count));
      const rows = Array.from({ length: height }, (_, i) => ({
        from: plainField('', cells[i * width]?.at ?? at),
        moves: cells.slice(i * width, (i + 1) * width).map((cell, j) => columnMove(j, cell)),
      }));
      yield { notation: CELLS, first, end: first + (own ? 1 : count), rows };
    }
  }
}
