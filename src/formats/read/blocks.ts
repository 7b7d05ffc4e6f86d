/** The places in a Markdown or LaTeX document where an automaton may stand. */
import { formatNamed } from '../formats.js';
import { roleOf } from '../vocabulary.js';
import { MAX_NOTE_ROWS, noteTableOf } from './blocks/table.js';
import type { Cells, NoteTable } from './blocks/table.js';
import { texCell, texTables } from './blocks/tex-tables.js';

export interface Block {
  readonly label: string;
  readonly line: number;
  /** Its lines stand where they do in the document, with nothing on the others. */
  readonly text: string;
  /** Where the document names it. */
  readonly format?: string;
  /** What a table is, where that is no automaton. A guess at its layout would make one up. */
  readonly kind?: 'unmarked' | 'turing' | 'transducer' | 'other';
}

interface Table {
  /** By the index of their line. The rule under a heading is none. */
  readonly rows: ReadonlyMap<number, Cells>;
  /** The lines as they stand, for a table that needs no rewriting. */
  readonly lines: Map<number, string>;
}

const MAX_BLOCKS = 200;
/** So far from a table, a line such as `Start: q0` still speaks of it. */
const NEARBY_LINES = 8;

const FENCE = /^\s*(`{3,}|~{3,})\s*\{?\.?(\w*)/;
const RULE = /^\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$/;
const LISTING = /^\s*\\begin\{(verbatim|lstlisting|minted)\}/;
const DIAGRAM_TAG = /^\s*<(div|pre) class=["']?mermaid["']?>\s*$/;
/** Callouts and quotations, as Obsidian's notes have them. */
const QUOTED = /^(?:> ?)+(?=```|\|)/;
const LANGUAGES = new Map([
  ['graphviz', 'dot'],
  ['latex', 'tikz'],
]);

/** `lines` by their index, as a text with nothing on the lines between. */
function placed(lines: ReadonlyMap<number, string>): string {
  const all: string[] = [];
  for (const [index, line] of lines) all[index] = line;
  return Array.from(all, (line = '') => line).join('\n');
}

/** The lines, with the `>` blanked before a quoted table or code block. */
function unquoted(text: string): string[] {
  const lines = text.split('\n');
  const blanked = (line: string): string =>
    line.replace(/^(> ?)+/, (marks) => ' '.repeat(marks.length));
  for (let i = 0; i < lines.length; i++) {
    if (!QUOTED.test(lines[i])) continue;
    if (!lines[i].includes('```') && !RULE.test(blanked(lines[i + 1] ?? '').slice(0, 500)))
      continue;
    for (; lines[i]?.startsWith('>'); i++) lines[i] = blanked(lines[i]);
  }
  return lines;
}

function plainCell(cell: string): string {
  if (cell.includes('"')) return cell;
  const bare = cell.replace(/<\/?(sub|b|i|em|strong|code)>/g, '');
  return /[$]|\\[a-zA-Z(]/.test(bare) && bare.trim().length > 1 ? texCell(bare) : bare;
}

/** `Start state: q0` or `q0 is the start state` as `start: q0`; nothing for another clause. */
function headerIn(clause: string, table: NoteTable): string | undefined {
  const text = clause.replace(/^[\s*+-]+|[.,]?\s*$/g, '');
  const [, left = '', right = ''] =
    /^([^:=]{1,40}?)\s*(?:[:=]|\bis\b|\bare\b)\s*(?:\w+\s*=\s*)?(\S.{0,200})$/.exec(text) ??
    /^(\S+) (\p{L}{5}[\p{L} ]*)$/u.exec(text) ??
    [];
  const roleIn = (label: string): string | undefined => roleOf(label.replace(/\(.*\)/, ''));
  const isReversed = table.namesRow(left) && right.length > 4 && !table.namesRow(right);
  const named = /^F$/.test(left) ? 'accept' : /^[qs]0$/.test(left) ? 'start' : roleIn(left);
  const [role, value] = isReversed ? [roleIn(right), left] : [named, right];
  const list = value.replace(/\band\b/g, ',');
  // "Accepting states are marked with a star" lists none.
  const isProse = /[^\s,{] +[^\s,}]/.test(list) && !table.namesRow(list);
  return (role === 'start' || role === 'accept') && !isProse
    ? `${role}: ${table.spelling(list)}`
    : undefined;
}

function headersIn(line: string, table: NoteTable): string[] {
  const text = plainCell(line.replace(/\*\*|`|\\item\b|\\\\/g, ''));
  return text.split(/;|, *(?=F *=)/).flatMap((clause) => headerIn(clause, table) ?? []);
}

function kindOf(table: NoteTable, hasHeaders: boolean): Block['kind'] {
  if (table.movesHead) return 'turing';
  if (table.edgeColumns) return table.hasStart || hasHeaders ? undefined : 'unmarked';
  if (!table.hasTargets || table.isOfTruthValues) return 'other';
  if (table.hasOutputs) return 'transducer';
  return table.isBare && !hasHeaders ? 'unmarked' : undefined;
}

class Document {
  readonly blocks: Block[] = [];
  private readonly lines: string[];
  /** 1 for each line that belongs to a block. */
  private readonly isTaken: Uint8Array;

  constructor(text: string) {
    this.lines = unquoted(text);
    this.isTaken = new Uint8Array(this.lines.length);
    this.addFences();
    const tables = [...this.markdownTables(), ...this.texTables(text)].slice(0, MAX_BLOCKS);
    for (const { lines } of tables) for (const index of lines.keys()) this.isTaken[index] = 1;
    for (const table of tables) this.addTable(table);
  }

  private addFences(): void {
    const { lines } = this;
    for (let open = 0; open < lines.length && this.blocks.length < MAX_BLOCKS; open++) {
      const tag = DIAGRAM_TAG.exec(lines[open])?.[1];
      const listing = LISTING.exec(lines[open])?.[1];
      const [, fence, language = ''] = tag
        ? ['', `</${tag}>`, 'mermaid']
        : listing
          ? ['', `\\end{${listing}}`]
          : (FENCE.exec(lines[open]) ?? []);
      if (!fence) continue;
      let close = open + 1;
      while (close < lines.length && !lines[close].trim().startsWith(fence)) close++;
      const named = LANGUAGES.get(language) ?? formatNamed(language)?.name;
      const format = ['dot', 'mermaid', 'yaml'].includes(named ?? '') ? named : undefined;
      const text = '\n'.repeat(open + 1) + lines.slice(open + 1, close).join('\n');
      this.add(`${language || 'code'} block`, open, { text, format });
      this.isTaken.fill(1, open, close + 1);
      open = close;
    }
  }

  private *markdownTables(): Generator<Table> {
    const { lines, isTaken } = this;
    for (let rule = 1; rule < lines.length; rule++) {
      if (isTaken[rule] || !lines[rule].includes('|') || !RULE.test(lines[rule].slice(0, 500)))
        continue;
      const table = { rows: new Map<number, Cells>(), lines: new Map<number, string>() };
      const isFramed = lines[rule - 1].trimStart().startsWith('|');
      for (let i = rule - 1; lines[i]?.includes('|'); i++) {
        const cells = lines[i].split(/(?<!\\)\|/).map(plainCell);
        table.lines.set(i, i === rule ? lines[i].replaceAll(' ', '') : cells.join('|'));
        if (i !== rule)
          table.rows.set(i, cells.slice(Number(isFramed), cells.at(-1)?.trim() ? undefined : -1));
      }
      rule += table.lines.size;
      if (table.rows.size > 1) yield table;
    }
  }

  private *texTables(text: string): Generator<Table> {
    for (const rows of texTables(text)) {
      const lines = new Map(Array.from(rows, ([i, cells]) => [i, `| ${cells.join(' | ')} |`]));
      if (![...rows.keys()].some((index) => this.isTaken[index])) yield { rows, lines };
    }
  }

  private addTable({ rows, lines }: Table): void {
    const indices = [...rows.keys()];
    const [first, last] = [indices[0], indices[indices.length - 1]];
    const table = noteTableOf([...rows.values()].slice(0, MAX_NOTE_ROWS));
    const isShort = rows.size <= MAX_NOTE_ROWS;
    const { edgeColumns } = table;
    const rewritten = !isShort
      ? undefined
      : edgeColumns
        ? table.edgeLines(edgeColumns)
        : table.lines();
    if (rewritten) lines.clear();
    rewritten?.forEach((line, i) => lines.set(indices[i] ?? last + i - indices.length + 1, line));
    const hasHeaders = this.addHeaders(table, lines, [first, last]);
    const kind = isShort ? kindOf(table, hasHeaders) : undefined;
    this.add('table', first, { text: placed(lines), format: edgeColumns ? 'fa' : 'table', kind });
  }

  /** Adds to `lines` what those round them say of a mark that the table lacks. Tells if any does. */
  private addHeaders(
    table: NoteTable,
    lines: Map<number, string>,
    ends: readonly number[],
  ): boolean {
    const seen = new Set([table.hasStart && 'start', table.hasAccepting && 'accept']);
    const { size } = lines;
    ends.forEach((end, side) => {
      const step = side === 0 ? -1 : 1;
      for (
        let i = end + step;
        Math.abs(i - end) <= NEARBY_LINES && this.isTaken[i] === 0;
        i += step
      ) {
        let place = i;
        for (const header of headersIn(this.lines[i].slice(0, 300), table)) {
          const [role] = header.split(':');
          if (seen.has(role)) continue;
          seen.add(role);
          // A second header of one line goes on the next free one.
          while (lines.has(place)) place++;
          lines.set(place, header);
        }
      }
    });
    return lines.size > size;
  }

  private add(noun: string, index: number, block: Omit<Block, 'label' | 'line'>): void {
    const title = this.lines
      .slice(Math.max(0, index - 30), index)
      .findLast(
        (line, i, near) =>
          /^#+ |^\\(sub)*section/.test(line) && !this.isTaken[index - near.length + i],
      );
    const under = title
      ? ` under "${title
          .replace(/^#+ |^\\\w+\*?\{|\}$/g, '')
          .trim()
          .slice(0, 40)}"`
      : '';
    this.blocks.push({ ...block, label: noun + under, line: index + 1 });
  }
}

export function blocksOf(text: string): Block[] {
  return new Document(text).blocks.sort((a, b) => a.line - b.line);
}
