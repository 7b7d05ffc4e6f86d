/** The stretches of a file that could be its edges, each in a notation that all its lines fit. */
import { isNumber, plainField } from './fields.js';
import type { Field, Line } from './fields.js';
import { DOUBT } from './layouts.js';
import { cellsOf, countedTargets, NOTATIONS } from './notations.js';
import type { Notation, Row } from './notations.js';
import type { Sheet } from './sheet.js';
import type { Work } from './work.js';

export interface Body {
  readonly notation: Notation;
  /** Its lines are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  readonly rows: readonly Row[];
  /** The first mention of each. In a table without a heading, a symbol is a column's number. */
  readonly states: ReadonlyMap<string, Field>;
  readonly symbols: ReadonlyMap<string, Field>;
  readonly edgeCount: number;
  /** The one line in it that does not fit the notation. */
  readonly misfit?: Line;
  readonly hasNumberedColumns: boolean;
  /** What is odd about it, whatever the other lines are. */
  readonly doubt: number;
}

/** So many lines at either end of a stretch may be lists that look like edges. */
const MAX_TRIMMED = 4;

/** In a run of more lines, one at either end. */
const LONG_RUN = 300;
/** No more lines than this, with three fields or more, stand outside the edges. */
const MAX_LISTS = 12;

type Stretch = Pick<Body, 'notation' | 'first' | 'end' | 'rows' | 'misfit'>;

function shapeOf({ gaps }: Line): string {
  return `${gaps[1]} ${gaps[2]}`.replace(/[{}[\]]/g, '');
}

function hasLabelForm({ gaps }: Line): boolean {
  return /^[:=]/.test(gaps[1]);
}

function described(stretch: Stretch, { lines, spelling }: Sheet): Body {
  const { notation, first, end, misfit } = stretch;
  const [states, symbols] = [new Map<string, Field>(), new Map<string, Field>()];
  let edgeCount = 0;
  for (const { from, moves } of stretch.rows) {
    if (!states.has(from.name)) states.set(from.name, from);
    for (const move of moves) {
      for (const field of move.symbols)
        if (!symbols.has(field.text)) symbols.set(field.text, field);
      for (const field of move.targets) if (!states.has(field.name)) states.set(field.name, field);
      edgeCount += move.symbols.length * move.targets.length;
    }
  }
  const shapes = lines
    .slice(first, end)
    .filter((line) => line.fields.length === 3 && line !== misfit)
    .map(shapeOf);
  const hasNumberedColumns = notation.table === 'named' || notation.table === 'nameless';
  const isEdge = (line: Line | undefined): boolean => {
    if (
      !line ||
      shapeOf(line) !== shapeOf(lines[end - 1]) ||
      line.fields.length !== lines[end - 1].fields.length
    )
      return false;
    const move = notation.cut(line, spelling)?.moves[0];
    return (
      !notation.table &&
      move !== undefined &&
      (symbols.has(move.symbols[0].text) || /[>=(]/.test(line.text))
    );
  };
  const doubt =
    (notation.isRare ? DOUBT.rareNotation : 0) +
    (notation.name !== 'counted-targets' &&
    end - first > 2 &&
    lines.slice(first, end).every((line) => countedTargets(line)?.moves[0].targets.length)
      ? DOUBT.countAsTarget
      : 0) +
    (hasNumberedColumns ? DOUBT.headlessTable : 0) +
    (notation.table ||
    (new Set(shapes).size < 2 && hasLabelForm(lines[first]) === hasLabelForm(lines[end - 1]))
      ? 0
      : DOUBT.mixedShapes) +
    [lines[first - 1], lines[end]].filter(isEdge).length * DOUBT.edgeAsList +
    (!notation.table && lines[first].text === lines[first + 1]?.text ? DOUBT.edgeAsList : 0) +
    (misfit ? DOUBT.fault : 0);
  return { ...stretch, states, symbols, edgeCount, hasNumberedColumns, doubt };
}

/** What the rows of a matrix may be called: by number, or as a list of the file has it. */
function rowNames({ rows, first }: Stretch, sheet: Sheet): string[][] {
  const lists = [...sheet.labelled, ...sheet.lines.slice(0, first)].map(({ fields }) =>
    fields.map(({ name }) => name),
  );
  const numbered = [0, 1].map((base) => rows.map((_, i) => String(base + i)));
  const all = [...numbered, ...lists.filter((list) => list.length === rows.length)];
  return [...new Map(all.map((names) => [names.join(), names])).values()];
}

/** The stretch as tables, in which each row is as wide as the first and each state has one. */
function asTables(stretch: Stretch, sheet: Sheet): Stretch[] {
  const { rows, notation, first } = stretch;
  const width = rows[0].moves.length;
  if (rows.length < 2 || stretch.misfit || rows.some(({ moves }) => moves.length !== width))
    return [];
  if (notation.table === 'nameless') {
    const targets = rows.flatMap(({ moves }) => moves.flatMap((move) => move.targets));
    return rowNames(stretch, sheet)
      .filter((names) => {
        const known = new Set(names);
        return targets.every(({ name }) => known.has(name));
      })
      .map((names) => ({
        ...stretch,
        rows: rows.map((row, i) => ({ ...row, from: plainField(names[i], row.from.at) })),
      }));
  }
  if (hasRepeatedRow(rows)) return [];
  if (notation.table === 'named') return [stretch];
  const cells = first > 0 ? cellsOf(sheet.lines[first - 1], sheet.spelling) : [];
  const heading = cells
    .map(({ fields }) => fields)
    .filter((fields) => fields.length > 0)
    .slice(-width);
  const corner = cells.slice(0, -width).flatMap(({ fields }) => fields);
  if (heading.length < width || corner.length > 1 || corner.some(({ text }) => isNumber(text)))
    return [];
  if (new Set(heading.flat().map(({ text }) => text)).size < heading.flat().length) return [];
  const headed = rows.map(({ from, moves }) => ({
    from,
    moves: moves.map(({ targets }, i) => ({ symbols: heading[i], targets })),
  }));
  return [{ ...stretch, first: first - 1, rows: headed }];
}

/** The longest runs of lines that fit, and each two of them with the one line between. */
function runsOf(cuts: readonly (Row | undefined)[]): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (let first = 0; first < cuts.length; first++) {
    if (!cuts[first]) continue;
    let end = first;
    while (cuts[end]) end++;
    runs.push([first, end]);
    first = end;
  }
  const bridged = runs.flatMap(([first, end], i): [number, number][] =>
    runs[i + 1]?.[0] === end + 1 ? [[first, runs[i + 1][1]]] : [],
  );
  return [...runs, ...bridged];
}

function hasRepeatedRow(rows: readonly (Row | undefined)[]): boolean {
  const names = rows.map((row) => row?.from.name).filter(Boolean);
  return new Set(names).size < names.length;
}

function* stretchesOf(notation: Notation, sheet: Sheet, work: Work): Generator<Stretch> {
  const { lines, edgesAt } = sheet;
  work.spend(lines.length);
  const cuts = lines.map((line) => notation.cut(line, sheet.spelling));
  // Any line at all is a row of some table, so there a run says nothing of where the lists end.
  const trimmed = notation.table ? 2 * MAX_TRIMMED : MAX_TRIMMED;
  const longLines = lines.filter(({ fields }) => fields.length > 2).length;
  for (const [from, to] of runsOf(cuts)) {
    if (notation.table && hasRepeatedRow(cuts.slice(from + trimmed, to - MAX_TRIMMED))) continue;
    const spare = to - from > LONG_RUN ? 1 : MAX_TRIMMED;
    for (
      let first = from;
      first <= from + (notation.table ? trimmed : spare) && first < to;
      first++
    ) {
      if (edgesAt !== undefined && (first < edgesAt || first > edgesAt + 2)) continue;
      for (let end = to; end >= to - spare && end > first; end--) {
        if (!cuts[first] || !cuts[end - 1]) continue;
        work.spend(end - first);
        if (!notation.table && longLines - (end - first) > Math.min(MAX_LISTS, end - first + 2))
          continue;
        const [own, ownCuts] = [lines.slice(first, end), cuts.slice(first, end)];
        if (notation.needsLongLine && own.every(({ fields }) => fields.length < 4)) continue;
        const rows = ownCuts.filter((row) => row !== undefined);
        yield { notation, first, end, rows, misfit: own[ownCuts.indexOf(undefined)] };
      }
    }
  }
}

export function* bodiesOf(sheet: Sheet, work: Work): Generator<Body> {
  for (const notation of NOTATIONS) {
    for (const stretch of stretchesOf(notation, sheet, work)) {
      for (const fitting of notation.table ? asTables(stretch, sheet) : [stretch]) {
        work.spend(fitting.rows.length);
        yield described(fitting, sheet);
      }
    }
  }
}
