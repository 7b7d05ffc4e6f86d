/** The runs of lines that fit a notation. */
import type { Line } from './fields.js';
import type { Notation } from './notations.js';
import type { Row } from './rows.js';
import type { Sheet } from './sheet.js';
import type { Work } from './work.js';

export interface Stretch {
  readonly notation: Notation;
  /** Its lines are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  readonly rows: readonly Row[];
  /** The one line in it that does not fit the notation. */
  readonly misfit?: Line;
}

type Cuts = readonly (Row | undefined)[];

/** So many lines at either end of a stretch may be lists that look like edges. */
const MAX_TRIMMED = 4;
/** In a run of more lines, one at either end. */
const LONG_RUN = 300;
/** No more lines than this, with three fields or more, stand outside the edges. */
const MAX_LISTS = 12;

/** The longest runs of lines that fit. Those of a table are equally wide; others may have one misfit. */
function runsOf(cuts: Cuts, isTable: boolean): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (let first = 0, end = 1; first < cuts.length; first = end++) {
    const width = cuts[first]?.moves.length;
    if (width === undefined) continue;
    while (cuts[end] && (!isTable || cuts[end]?.moves.length === width)) end++;
    runs.push([first, end]);
  }
  const bridged = runs.flatMap(([first, end], i): [number, number][] =>
    !isTable && runs[i + 1]?.[0] === end + 1 ? [[first, runs[i + 1][1]]] : [],
  );
  return [...runs, ...bridged];
}

export function hasRepeatedRow(rows: Cuts): boolean {
  const names = rows.map((row) => row?.from.name).filter(Boolean);
  return new Set(names).size < names.length;
}

/**
 * A line `p a` has lost its target, or says that there is none. It says so where p has a line for
 * every symbol, and the file has more than one such.
 */
function withShortLines(cuts: Cuts, lines: readonly Line[]): Cuts {
  const written = lines.map(({ fields }) => fields.at(1)?.text ?? '');
  const used = cuts.flatMap((row) => row?.moves[0].symbols[0].text ?? []);
  const symbols = [...new Set(used)].filter(
    (text) => written.indexOf(text) < written.lastIndexOf(text),
  );
  const read = new Set(lines.map(({ fields }, i) => `${fields[0]?.name} ${written[i]}`));
  const filled = cuts.map((row, i) => {
    const [from, symbol, target] = lines[i].fields;
    const isShort = !row && symbol && !target && symbols.includes(written[i]);
    return isShort && symbols.every((text) => read.has(`${from.name} ${text}`))
      ? { from, moves: [{ symbols: [symbol], targets: [] }] }
      : row;
  });
  return filled.filter((row) => row?.moves[0].targets.length === 0).length > 1 ? filled : cuts;
}

function cutsOf(notation: Notation, { lines, spelling }: Sheet): Cuts {
  const cuts: (Row | undefined)[] = [];
  for (const line of lines) {
    const isOwn = (line.isGlued ?? false) === (notation.name === 'glued-edges');
    cuts.push(isOwn ? notation.cut(line, spelling, cuts.at(-1)) : undefined);
  }
  const hasShort = notation.name === 'edges' && lines.length < LONG_RUN;
  return hasShort ? withShortLines(cuts, lines) : cuts;
}

/** The longest runs of lines that all fit the notation. */
export function runsIn(notation: Notation, sheet: Sheet): [first: number, end: number][] {
  const cuts = cutsOf(notation, sheet);
  return runsOf(cuts, false).filter(([first, end]) => !cuts.slice(first, end).includes(undefined));
}

/** Each block has a head of its own, and two or more of them have moves. */
function areBlocks(rows: readonly Row[]): boolean {
  const heads = rows.filter(({ moves }) => moves.length === 0);
  const full = rows.filter(({ moves }, i) => moves.length > 0 && rows[i - 1]?.moves.length === 0);
  return (
    rows[0] === heads[0] && rows[1]?.moves.length > 0 && full.length > 1 && !hasRepeatedRow(heads)
  );
}

export function* stretchesOf(notation: Notation, sheet: Sheet, work: Work): Generator<Stretch> {
  const { lines, edgesAt } = sheet;
  work.spend(lines.length);
  const cuts = cutsOf(notation, sheet);
  const isByState = notation.rows === 'named' || notation.rows === 'nameless';
  // The count of blocks, the start and the like pass for heads of blocks.
  const trimmed = notation.rows === 'blocks' ? 3 * MAX_TRIMMED : MAX_TRIMMED;
  const longLines = lines.filter(({ fields }) => fields.length > 2).length;
  const seen = new Set<string>();
  for (const [from, to] of runsOf(cuts, notation.table !== undefined)) {
    if (isByState && hasRepeatedRow(cuts.slice(from + trimmed, Math.max(0, to - trimmed))))
      continue;
    const spare = to - from > LONG_RUN ? 1 : trimmed;
    for (let first = from; first <= from + spare && first < to; first++) {
      if (edgesAt !== undefined && (first < edgesAt || first > edgesAt + 2)) continue;
      for (let end = to; end >= to - spare && end > first; end--) {
        if (!cuts[first] || !cuts[end - 1] || seen.has(`${first} ${end}`)) continue;
        seen.add(`${first} ${end}`);
        work.spend(end - first);
        const outside = longLines - (end - first);
        if (!notation.table && outside > Math.min(MAX_LISTS, end - first + 4)) continue;
        const [own, ownCuts] = [lines.slice(first, end), cuts.slice(first, end)];
        if (notation.needsLongLine && own.every(({ fields }) => fields.length < 4)) continue;
        const rows = ownCuts.filter((row) => row !== undefined);
        if (notation.rows === 'blocks' && !areBlocks(rows)) continue;
        yield { notation, first, end, rows, misfit: own[ownCuts.indexOf(undefined)] };
      }
    }
  }
}
