/** The stretches of a file that could be its edges, each with what it names and how odd it is. */
import { countedTargets } from './edge-lines.js';
import { isNumber } from './fields.js';
import type { Field, Line } from './fields.js';
import { DOUBT } from './layouts.js';
import { CELLS } from './notations.js';
import type { Notation } from './notations.js';
import type { Sheet } from './sheet.js';
import { stretchesOf } from './stretches.js';
import type { Stretch } from './stretches.js';
import { completed, runsOfCells } from './tables.js';
import type { Work } from './work.js';

export interface Body extends Stretch {
  /** The first mention of each. In a table without a heading, a symbol is a column's number. */
  readonly states: ReadonlyMap<string, Field>;
  readonly symbols: ReadonlyMap<string, Field>;
  /** The states that a row marks as starting or accepting. */
  readonly marked: readonly Field[];
  /** -1 where no state is a number. */
  readonly highestState: number;
  readonly edgeCount: number;
  readonly hasNumberedColumns: boolean;
  /** What is odd about it, whatever the other lines are. */
  readonly doubt: number;
}

function shapeOf({ gaps }: Line): string {
  return `${gaps[1]} ${gaps[2]}`.replace(/[{}[\]]/g, '');
}

/** `0 1 2` and `a b c`. */
function isSeries({ fields, text }: Line): boolean {
  const codes = fields.map((field) => (field.text.length === 1 ? field.text.charCodeAt(0) : NaN));
  return !/[>=(]/.test(text) && codes.every((code, i) => code === codes[0] + i);
}

/** States that are numbers beside states that are letters. */
function areMixed(states: Body['states']): boolean {
  const names = [...states.keys()];
  return names.some(isNumber) && names.some((name) => /^[a-z]$/i.test(name));
}

function hasLabelForm({ gaps }: Line): boolean {
  return /^[:=]/.test(gaps[1]);
}

/** Whether each line holds the number of its targets, or of its pairs, which the notation takes for more. */
function missesCounts({ notation, rows }: Stretch, own: readonly Line[]): boolean {
  if (own.length < 3 || notation.name === 'counted-targets' || notation.rows === 'nameless')
    return false;
  const counts = own.map(({ fields }) => (fields.length - 3) / 2);
  return (
    own.every((line) => countedTargets(line)?.moves[0].targets.length) ||
    (own.every(({ fields }, i) => fields[2]?.text === String(counts[i])) &&
      counts.some((count, i) => count > 0 && rows[i]?.moves.length !== count))
  );
}

/** A first column that repeats the rows' names is their names. A 0 for no state may be a state. */
function matrixDoubt({ rows }: Stretch, own: readonly Line[]): number {
  const hasNames = rows.every(({ from, moves }) => moves[0]?.targets[0]?.name === from.name);
  const hasZero =
    rows[0].from.name === '1' && own.some(({ fields }) => fields.some(({ text }) => text === '0'));
  return (hasNames ? DOUBT.namesAsCells : 0) + (hasZero ? DOUBT.zeroAsNoState : 0);
}

function doubtOf(
  stretch: Stretch,
  symbols: Body['symbols'],
  { lines, spelling, edgesAt }: Sheet,
): number {
  const { notation, first, end, misfit } = stretch;
  const own = lines.slice(first, end);
  const doubt =
    (notation.doubt ?? 0) +
    (missesCounts(stretch, own) ? DOUBT.countAsTarget : 0) +
    (misfit ? DOUBT.fault : 0) +
    (notation.rows === 'nameless' && notation.table === 'numbered' ? matrixDoubt(stretch, own) : 0);
  const hasCommas = ({ gaps }: Line): boolean => gaps.includes(',');
  if (notation.table === 'headed' && hasCommas(own[0]) && !hasCommas(own[1]))
    return doubt + DOUBT.listAsEdge;
  // A row must not pass for a list.
  const [bottom, below] = [own[own.length - 1], lines.at(end)];
  if (
    notation.table &&
    notation.rows === 'named' &&
    /[|;\t]/.test(bottom.text) &&
    below?.fields.length === bottom.fields.length &&
    below.gaps[2] === bottom.gaps[2]
  )
    return doubt + DOUBT.edgeAsList;
  if (notation.table || notation.rows === 'blocks') return doubt;
  const last = lines[end - 1];
  const shapes = own.filter((line) => line.fields.length === 3 && line !== misfit).map(shapeOf);
  const isEdge = (line: Line | undefined): boolean => {
    if (!line || shapeOf(line) !== shapeOf(last) || line.fields.length !== last.fields.length)
      return false;
    const move = isSeries(line) ? undefined : notation.cut(line, spelling)?.moves[0];
    const isSure =
      /[>=(]/.test(line.text) || (own.length === 1 && line.fields[0].text === last.fields[0].text);
    return move !== undefined && (symbols.has(move.symbols[0].text) || isSure);
  };
  const isUniform = new Set(shapes).size < 2 && hasLabelForm(own[0]) === hasLabelForm(last);
  return (
    doubt +
    (isUniform ? 0 : DOUBT.mixedShapes) +
    // Under their heading, the edges begin at once or after their count.
    (first > (edgesAt ?? first) && lines[first - 1].fields.length === last.fields.length
      ? DOUBT.edgeAsList
      : 0) +
    [lines[first - 1], lines[end]].filter(isEdge).length * DOUBT.edgeAsList +
    (isSeries(own[0]) && own[0].fields.every(({ text }) => symbols.has(text))
      ? DOUBT.listAsEdge
      : 0) +
    (own[0].text === own[1]?.text ? DOUBT.edgeAsList : 0)
  );
}

function described(stretch: Stretch, sheet: Sheet): Body {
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
  const isState = [...symbols.keys()].map((text) => states.has(text));
  const hasTargetsAsSymbols =
    stretch.notation.name === 'from-symbols-to' &&
    isState.includes(true) &&
    isState.includes(false);
  const hasMarkedSymbol = [...symbols.values()].some(
    ({ isAccepting, text }) => isAccepting || text === '--',
  );
  const hasNumberedColumns = stretch.notation.table === 'numbered';
  const doubt =
    doubtOf(stretch, symbols, sheet) +
    (areMixed(states) || hasTargetsAsSymbols ? DOUBT.mixedNames : 0) +
    (hasMarkedSymbol ? DOUBT.markedSymbol : 0);
  const marked = [...stretch.rows.map(({ from }) => from), ...states.values()].filter(
    ({ isStart, isAccepting }) => isStart || isAccepting,
  );
  const highestState = [...states.keys()].reduce(
    (most, name) => (isNumber(name) ? Math.max(most, Number(name)) : most),
    -1,
  );
  return {
    ...stretch,
    states,
    symbols,
    marked,
    highestState,
    edgeCount,
    hasNumberedColumns,
    doubt,
  };
}

/** In `notation`, the least odd first. */
export function bodiesOf(notation: Notation, sheet: Sheet, work: Work): Body[] {
  const stretches =
    notation === CELLS ? runsOfCells(sheet, work) : stretchesOf(notation, sheet, work);
  return Array.from(stretches, (stretch) => completed(stretch, sheet))
    .flat()
    .map((stretch) => {
      work.spend(stretch.rows.length);
      return described(stretch, sheet);
    })
    .filter(({ symbols }) => symbols.size > 0)
    .sort((a, b) => a.doubt - b.doubt || b.rows.length - a.rows.length);
}
