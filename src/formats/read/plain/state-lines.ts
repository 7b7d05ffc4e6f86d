/** Lines that each give all the moves of one state: as pairs, or as the cells of a table. */
import type { Located } from '../../source.js';
import { arrowIn, lineOf, plainField } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';
import { flagOf, without } from './marks.js';
import { move, statesAmong } from './rows.js';
import type { Cut, Move } from './rows.js';
import { cutAt } from './statements.js';

/** `a: p q, b: r`, where a mark after each symbol tells it from the targets. */
function keyedMoves({ fields, gaps }: Line, first: number): Move[] | undefined {
  const keys = [...fields.keys()].filter((i) => i >= first && /^([:=→]|-*>)/.test(gaps[i + 1]));
  if (keys[0] !== first) return undefined;
  return keys.map((key, i) => move([fields[key]], fields.slice(key + 1, keys[i + 1])));
}

function kindOf({ name }: Field): string {
  return /^\d+$/.test(name)
    ? 'number'
    : /^[A-Z]$/.test(name)
      ? 'capital'
      : /^\w\w+$/.test(name)
        ? 'name'
        : 'sign';
}

/** `q0 a q0 q1 b q1`, where the symbols look unlike the states. */
function groupedMoves({ fields }: Line, first: number): Move[] | undefined {
  if (first === 0 || fields.length < 3) return undefined;
  const keys = [...fields.keys()].filter((i) => kindOf(fields[i]) !== kindOf(fields[0]));
  const hasTargets = keys.every((key, i) => (keys[i + 1] ?? fields.length) > key + 1);
  if (keys[0] !== first || !hasTargets) return undefined;
  return keys.map((key, i) => move([fields[key]], fields.slice(key + 1, keys[i + 1])));
}

/** `a p b q`, perhaps after their count. `symbolAt` is 0 where the symbol leads, and else 1. */
function pairedMoves(fields: readonly Field[], symbolAt: number): Move[] | undefined {
  const isCounted = fields[0]?.text === String((fields.length - 1) / 2);
  const rest = fields.slice(Number(isCounted));
  if (rest.length % 2 === 1) return undefined;
  return rest.flatMap((_, i) =>
    i % 2 ? [] : move([rest[i + symbolAt]], [rest[i + 1 - symbolAt]]),
  );
}

function movesIn(line: Line, first: number, symbolAt: number): Move[] | undefined {
  const keyed = symbolAt === 0 ? (keyedMoves(line, first) ?? groupedMoves(line, first)) : undefined;
  return keyed ?? pairedMoves(line.fields.slice(first), symbolAt);
}

/** `p: a q, b r`. */
export function pairs(symbolAt: number): Cut {
  return (line, _, above) => {
    const [from] = line.fields;
    const isBare = line.fields.length === 1 && line.gaps[1] === '' && !from.isAccepting && !above;
    const moves = from && !isBare ? movesIn(line, 1, symbolAt) : undefined;
    return moves && { from, moves };
  };
}

/** `a:q b:r`. Without the marks, too much else would pass for it. */
export const namelessPairs: Cut = (line) => {
  const moves = keyedMoves(line, 0);
  return moves && { from: plainField('', line.at), moves };
};

/** A state on a line of its own, and its moves on the lines below. */
export function under(symbolAt: number): Cut {
  return (line, _, above) => {
    if (line.fields.length === 1) return { from: line.fields[0], moves: [] };
    const [symbol, ...targets] = line.fields;
    const isOneMove =
      symbolAt === 0 && targets.length > 0 && !line.text.includes('(') && !keyedMoves(line, 0);
    const moves = above && (isOneMove ? [move([symbol], targets)] : movesIn(line, 0, symbolAt));
    return moves && { from: above.from, moves };
  };
}

/** The cells of a table's row. Commas separate them only where nothing else does. */
export function cellsOf({ text, at }: Line, spelling: Spelling): Line[] {
  const joined = text
    .replace(/^([\s<>→←↔*+-]+)(?=[\w{[])/, (marks) =>
      /^(-|- .*)$/.test(marks.trim()) && !/[>*]/.test(marks)
        ? marks
        : marks.replace(/\s/g, '').padStart(marks.length),
    )
    .replace(
      /^([^\s:]{0,80}?\w\s{0,40})(:|-{1,4}>|→|=>?)/,
      (_, name: string, mark: string) =>
        name + (/\s\|\s/.test(text) ? '|' : ' ').padEnd(mark.length),
    );
  // A spreadsheet may keep the marks in a column of their own.
  const whole = {
    text: spelling.hasMarkColumn ? joined.replace(/^([*>→-]*)[,;]/, ' $1') : joined,
    at,
  };
  // Beside spaces, a bar that touches its neighbours joins targets.
  const hasBars = /(^|\s)\||\|(\s|$)|^\S*$/.test(text);
  const cut = (separators: string): Located[] =>
    cutAt(whole, separators, /^[,;]$/.test(separators) && spelling.hasEmptyCells);
  const cells = [
    ...(hasBars ? ['|'] : []),
    ';',
    ...(spelling.hasEmptyCells ? [',', ' \t'] : [' \t', ',']),
  ]
    .map(cut)
    .find((pieces) => pieces.length > 1 && !pieces.some((piece) => /^,|,$/.test(piece.text)));
  return (cells ?? [whole]).map((cell) => lineOf(cell, spelling));
}

/** A column stands for its symbol until the heading or the alphabet says which that is. */
export function columnMove(column: number, { fields, at }: Pick<Line, 'fields' | 'at'>): Move {
  return { symbols: [plainField(String(column), at)], targets: statesAmong(fields) };
}

export function cells(hasName: boolean): Cut {
  return (line, spelling) => {
    const all = cellsOf(line, spelling);
    // Where a row is named by a set, `{p,q}` is one state or a slip.
    const isSubsetRow = hasName && !spelling.setsAreNames && /^[^\w,]*\{.*\{[^}]*,/.test(line.text);
    if (isSubsetRow || (!hasName && line.gaps[1] === ':')) return undefined;
    // In `p: q,r`, nothing but the comma is left to separate cells.
    const inner = hasName && all.length === 2 ? cellsOf(all[1], spelling) : undefined;
    const [name, rest] = hasName ? [all[0], inner ?? all.slice(1)] : [undefined, all];
    if (rest.length === 0 || (name && name.fields.length !== 1) || arrowIn(line) > 1)
      return undefined;
    const from = name?.fields[0] ?? plainField('', line.at);
    const marked = hasName ? line.fields[0] : from;
    const isAccepting =
      from.isAccepting ||
      marked.isAccepting ||
      /^[\s|]*(<-|<=|←|↔|(->|→)?\s*\(\w+\))/.test(line.text);
    return {
      from: { ...from, isStart: from.isStart || marked.isStart, isAccepting },
      moves: rest.map((cell, column) => columnMove(column, cell)),
    };
  };
}

/** As `cut`, with `count` flags from the field `index` on, which counts back from the end if negative. */
export function flagged(cut: Cut, index: number, count: number): Cut {
  return (line, spelling) => {
    const flags = line.fields.slice(index).slice(0, count);
    if (flags.length < count || flags.some(({ text }) => flagOf(text) === undefined))
      return undefined;
    const rest = without(line, flags, spelling);
    const row =
      rest.fields.length === 1 && index >= 0 ? bare(rest, cut, spelling) : cut(rest, spelling);
    return row && { ...row, flags: flags.map(({ text }) => text) };
  };
}

/** With its flag gone, a state with no moves is a lone name. */
function bare(line: Line, cut: Cut, spelling: Spelling): ReturnType<Cut> {
  return cut({ ...line, gaps: [line.gaps[0], ':'] }, spelling);
}
