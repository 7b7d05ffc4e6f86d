/** A transition table as notes set it, brought into the notation that the table reader takes. */
import { rangeOf } from '../../labels.js';
import { roleOf } from '../../vocabulary.js';
import { marksOf } from '../data/keys.js';

export type Cells = readonly string[];

interface Row {
  name: string;
  isStart: boolean;
  isAccepting: boolean;
  /** As written, and then without emphasis. */
  readonly written: Cells;
  readonly cells: Cells;
}

/** A longer table was written by a program, and is taken as it stands. */
export const MAX_NOTE_ROWS = 500;

const START = '→⟶⇒⟹➔➜➝➞➡▷▶►⊳↦↔⟷⇔';
const ACCEPT = '*∗⋆★☆✱✓✔◎←⟵↔⟷⇔';
const SIGNS = `(?:[${START}${ACCEPT}\\s\ufe0f]|-{1,2}>|=>|>|&rarr;)`;
/** `#` is a mark only before a name. After one it opens a comment. */
const MARKED = new RegExp(`^((?:${SIGNS}|#)*)(.*?)([${ACCEPT}\\s]*)$`, 'u');
const STARTS = new RegExp(`[${START}>]|&rarr;`, 'u');
const ACCEPTS = new RegExp(`[${ACCEPT}#]`, 'u');
const STAR_ON_TARGET = new RegExp(`(?<=^|[{,]) *[${ACCEPT}] *(?=[^\\s,}])`, 'gu');
const GLOSS = /^(\S.*?) *[([]([\p{L} ,/&+-]{3,40})[)\]]$/u;
const DEAD = /^(dead|trap|sink|reject\w*|error)( state)?$/i;
const YES = /^(y(es)?|s[iíì]m?|ja|oui|true|[x✓✔✅*])\ufe0f?$/iu;
const NO = /^(no?n?|n[aã]o|nein|false|[-–—✗✘❌]?)$/iu;
const REMARKS =
  /^(meanings?|descri\p{L}+|notes?|comments?|remarks?|significa\p{L}+|bedeutung|interpretation)$/iu;
const TARGET = /^(to|targets?|destin\p{L}+|(next|new|target|result\w*)( states?(\(s\))?)?|δ.*)$/iu;
const OUTPUT = /^(outputs?|salida|sa[ií]da|sortie|ausgabe)\b/i;
const NOTHING = /^(nowhere|\{ *∅? *\})$/;
const TOKEN = /[\p{L}\p{N}_]+|\S/gu;
const MOVE = /^\(?[^,]+,[^,]+, *[LR←→]\)?$/;
/** Notes have no longer cell, and the patterns above cost its square. */
const MAX_CELL = 200;

function bare(cell: string): string {
  return cell
    .slice(0, MAX_CELL)
    .trim()
    .replace(/(?<!\\)\*\*(.+?)\*\*|`(.+?)`/g, '$1$2')
    .replace(/\\(?=[*_{}#>[\]])/g, '')
    .replaceAll('&gt;', '>')
    .trim();
}

/** `0…9` as its symbols. */
function headingOf(cell: string): string {
  const [, first, last] = /^(\w) ?… ?(\w)$/.exec(bare(cell)) ?? [];
  return rangeOf(`${first}-${last}`)?.join(',') || bare(cell);
}

function keyOf(name: string): string {
  return name.replaceAll(' ', '');
}

/** The row whose marks and name stand in its first `width` cells. */
function rowOf(written: Cells, width: number): Row {
  const first = written.slice(0, width).map(bare).join(' ').trim();
  const [, before, text, after] = MARKED.exec(first) ?? ['', '', first, ''];
  const [, glossed, gloss = ''] = GLOSS.exec(text) ?? [];
  const marks = marksOf(gloss);
  return {
    name: marks.length > 0 || DEAD.test(gloss) ? glossed : text,
    isStart: STARTS.test(before) || marks.includes('start'),
    isAccepting: ACCEPTS.test(before + after) || marks.includes('accept'),
    written: written.slice(width),
    cells: written.slice(width).map(bare),
  };
}

/** The symbols in headings such as `on a`, `Input 0` and `δ(q, a)`: what they do not share. */
function symbolsIn(headings: Cells): Cells {
  const lone = (heading: string): string =>
    /^(?:(?:on|input|read)[ :=]+|δ *\(\w+, *)'?([^\s')]+)'?\)?$/i.exec(heading)?.[1] ?? heading;
  const worded = headings.filter((heading) => /[ (=]/.test(heading) && !/^[^(]*,|"/.test(heading));
  const words = worded.map((heading) => heading.match(TOKEN) ?? []);
  const [first = []] = words;
  const differing = first.flatMap((word, i) => (words.some((own) => own[i] !== word) ? [i] : []));
  if (differing.length !== 1 || words.some(({ length }) => length !== first.length))
    return headings.map(lone);
  const symbols = new Map(worded.map((heading, i) => [heading, words[i][differing[0]]]));
  return headings.map((heading) => symbols.get(heading) ?? heading);
}

export class NoteTable {
  private readonly rows: Row[];
  private readonly byName: Map<string, Row>;
  private readonly headings: Cells;
  /** The indices of the columns that hold targets. */
  private readonly columns: number[];

  constructor(top: Cells, body: readonly Cells[]) {
    const isMarks = (cell = ''): boolean => MARKED.exec(bare(cell))?.[2] === '';
    let width = 1;
    while (width < 3 && body.every((row) => isMarks(row[width - 1]))) width++;
    this.rows = body.map((row) => rowOf(row, width));
    this.byName = new Map(this.rows.map((row) => [keyOf(row.name), row]));
    this.headings = top.slice(width).map(headingOf);
    this.columns = [...this.headings.keys()].filter(
      (i) => !this.takeFlags(i) && !REMARKS.test(this.headings[i]),
    );
  }

  get hasStart(): boolean {
    return this.rows.some(({ isStart }) => isStart);
  }

  get hasAccepting(): boolean {
    return this.rows.some(({ isAccepting }) => isAccepting);
  }

  /** Whether some column leads from its rows to its rows, as no table of other things does. */
  get hasTargets(): boolean {
    return this.columns.some((column) => this.leadsToRows(column));
  }

  /** Whether it holds names and targets alone, so that no reading could find a mark in it. */
  get isBare(): boolean {
    const isPlain = ({ name }: Row): boolean => /^([\p{L}\p{N}_'′]+|∅|[{[(].*[}\])])$/u.test(name);
    return (
      !this.hasStart &&
      !this.hasAccepting &&
      this.rows.every(isPlain) &&
      this.columns.every((column) => this.leadsToRows(column))
    );
  }

  get isOfTruthValues(): boolean {
    return this.isBare && this.headings.some((heading) => /[¬∧∨⊕]/.test(heading));
  }

  get movesHead(): boolean {
    const cells = this.rows.flatMap(({ cells }) => cells.filter((cell) => cell.includes(',')));
    const mayBeSets = this.byName.has('L') || this.byName.has('R');
    return cells.length > 0 && !mayBeSets && cells.every((cell) => MOVE.test(cell));
  }

  /** The columns of the symbol and of the target, if each row is one edge. */
  get edgeColumns(): number[] | undefined {
    const { columns, headings } = this;
    const symbol = columns.find((i) => roleOf(headings[i]) === 'alphabet');
    const target = columns.find((i) => TARGET.test(headings[i]));
    if (columns.length !== 2 || symbol === undefined || target === undefined) return undefined;
    return [symbol, target];
  }

  get hasOutputs(): boolean {
    return this.columns.some((i) => OUTPUT.test(this.headings[i]) && !this.leadsToRows(i));
  }

  /** An empty line for the heading, a line for each edge, and the headers that the marks make. */
  edgeLines([symbol, target]: readonly number[]): string[] {
    const ends = this.rows.map(({ cells }) => rowOf([cells[target] ?? ''], 1));
    const edges = this.rows.map(({ name, cells }, i) =>
      /^[-–—∅]?$/.test(ends[i].name)
        ? ''
        : `${name} ${(cells[symbol] ?? '').replace(/, +/g, ',')} -> ${ends[i].name}`,
    );
    const header = (role: string, marked: readonly Row[]): string[] =>
      marked.length > 0 ? [`${role}: ${marked.map(({ name }) => name).join(' ')}`] : [];
    const starts = this.rows.filter(({ isStart }) => isStart);
    const finals = [...this.rows, ...ends].filter(({ isAccepting }) => isAccepting);
    return ['', ...edges, ...header('start', starts), ...header('accept', finals)];
  }

  /** `text` as a header must spell it, if it is the name of one row. */
  spelling(text: string): string {
    const row =
      this.byName.get(keyOf(text)) ?? this.byName.get(keyOf(text.replace(/^\{(.*)\}$/, '$1')));
    return row ? this.nameOf(row) : text;
  }

  namesRow(text: string): boolean {
    const words = text.split(/[\s,{}[\]*]+/);
    return this.byName.has(keyOf(text)) || words.some((word) => word && this.byName.has(word));
  }

  /** The heading and the rows. `undefined` where a rewriting could only do harm. */
  lines(): string[] | undefined {
    const { columns, rows } = this;
    // Quotes and escapes are our own notation, which is read as it stands.
    const isExact = ({ name, written }: Row): boolean =>
      /["\\@]|^$/.test(name) || written.some((c) => c.includes('"') || c.length > MAX_CELL);
    const isRagged = ({ cells }: Row): boolean => cells.slice(this.headings.length).some(Boolean);
    if (!this.hasTargets || rows.some(isExact) || rows.some(isRagged)) return undefined;
    const line = (cells: Cells): string => `| ${cells.join(' | ')} |`;
    const body = rows.map((row) => [
      (row.isStart ? '→' : '') + (row.isAccepting ? '*' : '') + this.nameOf(row),
      ...columns.map((column) => this.targetsIn(row.cells[column] ?? '')),
    ]);
    return [['δ', ...symbolsIn(columns.map((column) => this.headings[column]))], ...body].map(line);
  }

  private leadsToRows(column: number): boolean {
    const cells = this.rows.map(({ cells }) => cells[column] ?? '');
    const filled = cells.filter((cell) => /[\p{L}\p{N}]/u.test(cell) && !NOTHING.test(cell));
    return 2 * filled.filter((cell) => this.namesRow(cell)).length >= Math.max(1, filled.length);
  }

  /** Moves a column such as `Accepting: yes, no` into the marks, and tells whether it is one. */
  private takeFlags(column: number): boolean {
    const heading = this.headings[column];
    const marks = heading.length > 2 ? marksOf(heading) : [];
    const cellOf = ({ cells }: Row): string => cells[column] ?? '';
    const isFlag = (cell: string): boolean =>
      (YES.test(cell) || NO.test(cell)) && !this.byName.has(cell);
    if (marks.length !== 1 || !this.rows.map(cellOf).every(isFlag)) return false;
    const flagged = this.rows.filter((row) => YES.test(cellOf(row)));
    for (const row of flagged) row[marks[0] === 'start' ? 'isStart' : 'isAccepting'] = true;
    return flagged.length > 0;
  }

  /** A comma outside brackets would make a list of the name. */
  private nameOf({ name }: Row): string {
    return /^[^{[(].*,/.test(name) ? JSON.stringify(name) : name;
  }

  private targetsIn(cell: string): string {
    if (this.byName.has(keyOf(cell))) return this.spelling(cell);
    if (NOTHING.test(cell)) return '∅';
    if (cell.includes('…')) return cell.replace(/^(\S+) ?… ?\1$/, '$1');
    // A star that only repeats the mark of the target's row says nothing.
    const starred = Array.from(cell.matchAll(/[*∗⋆★] *([^\s,}]+)/g), ([, name]) => name);
    const isRepeated = starred.every((name) => this.byName.get(name)?.isAccepting);
    return (isRepeated ? cell.replace(STAR_ON_TARGET, '') : cell).replaceAll(' or ', ', ');
  }
}

/** The table with a row for each state. Some courses give each a column. */
export function noteTableOf(rows: readonly Cells[]): NoteTable {
  const table = new NoteTable(rows[0], rows.slice(1));
  if (table.hasTargets || table.hasStart || rows[0].length < 2) return table;
  const [top, ...body] = rows[0]
    .slice(0, MAX_NOTE_ROWS)
    .map((_, i) => rows.map((row) => row[i] ?? ''));
  const turned = new NoteTable(top, body);
  return turned.hasTargets && turned.hasStart ? turned : table;
}
