/** The ways in which a line gives edges. A new one is a line of `NOTATIONS`. */
import type { LayoutPart } from '../../options.js';
import { arrowIn, isNumber, lineOf, plainField, spellsNoState } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';
import { cutAt } from './statements.js';

/** The edges on one line: from one state, on each symbol to each of its targets. */
export interface Row {
  readonly from: Field;
  readonly moves: readonly Move[];
}

export interface Move {
  readonly symbols: readonly Field[];
  readonly targets: readonly Field[];
}

export interface Notation {
  readonly name: LayoutPart;
  /** As a message describes it. */
  readonly how: string;
  readonly isRare?: boolean;
  /** On lines of three fields it is the same as another. */
  readonly needsLongLine?: boolean;
  /** Where the symbols of a table's columns come from, and whether its rows have names. */
  readonly table?: 'headed' | 'named' | 'nameless';
  readonly cut: (line: Line, spelling: Spelling) => Row | undefined;
}

const GLUED = /^(q?\d+)([^\d\s])(q?\d+)$|^([A-Z])([^A-Z\s])([A-Z])$/;
const DASHED = /^(\w+)[-. ](\S)[-.](\w+)$|^(\w+)-(\w+) (\S)$/;

/** The fields, with `0a1` and `p a-q` cut in three, and a symbol that is left out as `''`. */
function spread({ fields, gaps, text }: Line): readonly Field[] {
  const [first, second] = fields;
  if (fields.length === 2) {
    const nothing = plainField('', second.at);
    if (/^[,;:|]([,;|]|-*[>→=])/.test(gaps[1]) || /\t\t/.test(text))
      return [first, nothing, second];
    if (/^[,;|]$/.test(gaps[2]) && gaps[1] === gaps[2]) return [first, second, nothing];
    if (/[>→=]|\{\}|\[\]/.test(gaps[2])) return [first, second, plainField('∅', second.at)];
  }
  const joined = fields.length < 3 ? fields.map((field) => field.text).join(' ') : '';
  const glued = GLUED.exec(joined) ?? DASHED.exec(joined);
  return glued
    ? glued
        .slice(1)
        .filter(Boolean)
        .map((part) => plainField(part, first.at))
    : fields;
}

function row(
  from: Field | undefined,
  symbols: readonly Field[],
  targets: readonly Field[],
): Row | undefined {
  if (
    !from ||
    (spellsNoState(from.text) && from.text !== '∅') ||
    symbols.length === 0 ||
    targets.length === 0
  )
    return undefined;
  return {
    from,
    moves: [
      { symbols, targets: targets.filter(({ text }) => text !== '' && !spellsNoState(text)) },
    ],
  };
}

/** Without the name of the function in `δ(p, a) = q`. */
function unnamed(line: Line): Line {
  const isCall = line.fields.length > 2 && line.gaps[0] === '' && /^[([]$/.test(line.gaps[1]);
  const isNamed = isCall && /^(δ|Δ|∂|\\?delta|[dft])['′]?$/i.test(line.fields[0].text);
  return isNamed ? { ...line, fields: line.fields.slice(1), gaps: line.gaps.slice(1) } : line;
}

function fromSymbolTo(whole: Line): Row | undefined {
  const line = unnamed(whole);
  const [fields, arrow] = [spread(line), arrowIn(line)];
  // In `0 -> 1 : 0` the arrow says which is the target.
  if (arrow === 1 && /[:[(]/.test(line.gaps[2] ?? '')) return undefined;
  const cut = line.fields.length > 2 && arrow > 2 && arrow < fields.length ? arrow : 2;
  return row(fields[0], fields.slice(1, cut), fields.slice(cut));
}

function fromSymbolsTo(line: Line): Row | undefined {
  const { fields } = line;
  return arrowIn(line) < 0 ? row(fields[0], fields.slice(1, -1), fields.slice(-1)) : undefined;
}

function fromToSymbol(line: Line): Row | undefined {
  const fields = spread(line).filter(
    (field, i) => i !== 2 || !/^(label|on|with)$/.test(field.text),
  );
  const [from, to, ...symbols] = fields[1]?.text === '' ? [] : fields;
  return to && (arrowIn(line) < 2 || !line.gaps.join('').includes('>'))
    ? row(from, symbols, [to])
    : undefined;
}

function symbolFromTo(line: Line): Row | undefined {
  const { fields } = line;
  return arrowIn(line) === 1 || (arrowIn(line) < 0 && fields.length > 3)
    ? undefined
    : row(fields[1], fields.slice(0, 1), fields.slice(2));
}

export function countedTargets({ fields }: Line): Row | undefined {
  const [from, symbol, count, ...targets] = fields;
  const isCounted = count && isNumber(count.text) && Number(count.text) === targets.length;
  return isCounted ? { from, moves: [{ symbols: [symbol], targets }] } : undefined;
}

/** `p: a q, b r`. `symbolAt` is 0 where the symbol comes first in each pair, and else 1. */
function pairs(symbolAt: number): Notation['cut'] {
  return ({ fields: [from, ...rest], gaps }) => {
    if (!from || rest.length % 2 === 1 || (rest.length === 0 && gaps[1] === '')) return undefined;
    const moves = rest.flatMap((_, i) =>
      i % 2 ? [] : (row(from, [rest[i + symbolAt]], [rest[i + 1 - symbolAt]])?.moves ?? []),
    );
    return { from, moves };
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
    .replace(/^([^\s:]+):/, '$1 ');
  const whole = { text: joined, at };
  // Beside spaces, a bar that touches its neighbours joins targets.
  const hasBars = /(^|\s)\||\|(\s|$)|^\S*$/.test(text);
  const ways = [...(hasBars ? ['|'] : []), ';', ' \t', ','].map((separators) =>
    cutAt(whole, separators),
  );
  const cells = ways.find(
    (pieces) => pieces.length > 1 && !pieces.some((piece) => piece.text.endsWith(',')),
  );
  return (cells ?? [whole]).map((cell) => lineOf(cell, spelling));
}

/** A column stands for its symbol until the heading or the alphabet says which that is. */
function cells(hasName: boolean): Notation['cut'] {
  return (line, spelling) => {
    const all = cellsOf(line, spelling);
    const [name, rest] = hasName ? [all[0], all.slice(1)] : [undefined, all];
    if (rest.length === 0 || (name && name.fields.length !== 1) || arrowIn(line) > 1)
      return undefined;
    const from = name?.fields[0] ?? plainField('', line.at);
    const moves = rest.map(({ fields, at }, column) => ({
      symbols: [plainField(String(column), at)],
      targets: fields.filter(({ text }) => !spellsNoState(text)),
    }));
    return {
      from: { ...from, isAccepting: from.isAccepting || /^[\s|]*(<-|<=|←|↔)/.test(line.text) },
      moves,
    };
  };
}

// prettier-ignore
export const NOTATIONS: readonly Notation[] = [
  { name: 'edges', how: 'edges', cut: fromSymbolTo },
  { name: 'from-to-symbol', how: 'edges as source, target, symbol', cut: fromToSymbol },
  { name: 'symbol-from-to', how: 'edges as symbol, source, target', cut: symbolFromTo, isRare: true },
  { name: 'from-symbols-to', how: 'edges on several symbols', cut: fromSymbolsTo, needsLongLine: true },
  { name: 'counted-targets', how: 'edges with a count of their targets', cut: countedTargets, needsLongLine: true },
  { name: 'symbol-to-pairs', how: 'each state with its pairs of symbol and target', cut: pairs(0), needsLongLine: true },
  { name: 'to-symbol-pairs', how: 'each state with its pairs of target and symbol', cut: pairs(1), needsLongLine: true, isRare: true },
  { name: 'table', how: 'a table', cut: cells(true), table: 'headed' },
  { name: 'rows', how: 'a table without a heading', cut: cells(true), table: 'named' },
  { name: 'matrix', how: 'a table without a heading or names of rows', cut: cells(false), table: 'nameless' },
];
