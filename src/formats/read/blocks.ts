/** The places in a Markdown or LaTeX document where an automaton may stand. */
import { formatNamed } from '../formats.js';
import { roleOf } from '../vocabulary.js';
import { textOfTex } from './tikz/tex.js';

export interface Block {
  readonly label: string;
  readonly line: number;
  /** Its lines stand where they do in the document, with nothing on the others. */
  readonly text: string;
  /** Where the document names it. */
  readonly format?: string;
}

const MAX_BLOCKS = 200;
/** So far from a table, a line such as `Start: q0` still speaks of it. */
const NEARBY_LINES = 8;

const FENCE = /^\s*(`{3,}|~{3,})\s*\{?\.?(\w*)/;
const RULE = /^\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$/;
const TABULAR =
  /\\begin\{(tabular[x*]?|array)\}(?:\{\\\w+\})?(?:\[\w\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}([^]*?)\\end\{\1\}/g;
const TEX_RULE = /\\(hline|toprule|midrule|bottomrule|(cline|cmidrule)\{[^}]*\})|(?<!\\)%.*/g;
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

function texCell(cell: string): string {
  return textOfTex(cell).replace(/(\w+)\s*\*$/, '*$1');
}

function plainCell(cell: string): string {
  if (cell.includes('"')) return cell;
  const bare = cell.replace(/<\/?(sub|b|i|em|strong|code)>/g, '');
  return /[$]|\\[a-zA-Z(]/.test(bare) && bare.trim().length > 1 ? texCell(bare) : bare;
}

/** `- **Start state**: $q_0$` as `start: q0`; nothing for a line that labels no such list. */
function headerIn(line: string): string | undefined {
  const text = plainCell(line.replace(/\*\*|`|\\item\b|\\\\/g, '')).replace(
    /^[\s*+-]+|[.,;]?\s*$/g,
    '',
  );
  const [, label = '', value] =
    /^([^:=]{1,40}?)\s*(?:[:=]|\bis\b|\bare\b)\s*(?:\w+\s*=\s*)?(\S.{0,200})$/.exec(text) ?? [];
  const role = /^F$/.test(label)
    ? 'accept'
    : /^[qs]0$/.test(label)
      ? 'start'
      : roleOf(label.replace(/\(.*\)/, ''));
  return role === 'start' || role === 'accept'
    ? `${role}: ${value.replace(/\band\b/g, ',')}`
    : undefined;
}

class Document {
  readonly blocks: Block[] = [];
  private readonly lines: string[];
  /** 1 for each line that belongs to a block. */
  private readonly isTaken: Uint8Array;

  constructor(private readonly text: string) {
    this.lines = text.split('\n');
    this.isTaken = new Uint8Array(this.lines.length);
    this.addFences();
    const tables = [...this.markdownTables(), ...this.texTables()].slice(0, MAX_BLOCKS);
    for (const rows of tables) for (const index of rows.keys()) this.isTaken[index] = 1;
    for (const rows of tables) this.addTable(rows);
  }

  private addFences(): void {
    const { lines } = this;
    for (let open = 0; open < lines.length && this.blocks.length < MAX_BLOCKS; open++) {
      const [, fence, language] = FENCE.exec(lines[open]) ?? [];
      if (!fence) continue;
      let close = open + 1;
      while (close < lines.length && !lines[close].trim().startsWith(fence)) close++;
      const named = LANGUAGES.get(language) ?? formatNamed(language)?.name;
      const format = ['dot', 'mermaid', 'yaml'].includes(named ?? '') ? named : undefined;
      const text = '\n'.repeat(open + 1) + lines.slice(open + 1, close).join('\n');
      this.add(`${language || 'code'} block`, open, text, format);
      this.isTaken.fill(1, open, close + 1);
      open = close;
    }
  }

  private *markdownTables(): Generator<Map<number, string>> {
    const { lines, isTaken } = this;
    for (let rule = 1; rule < lines.length; rule++) {
      if (isTaken[rule] || !lines[rule].includes('|') || !RULE.test(lines[rule].slice(0, 500)))
        continue;
      const rows = new Map<number, string>();
      for (let i = rule - 1; lines[i]?.includes('|'); i++) {
        rows.set(
          i,
          lines[i]
            .split(/(?<!\\)\|/)
            .map(plainCell)
            .join('|'),
        );
      }
      rule += rows.size;
      if (rows.size > 2) yield rows;
    }
  }

  private *texTables(): Generator<Map<number, string>> {
    if (!/\\end\{(tabular|array)/.test(this.text)) return;
    let [line, counted] = [0, 0];
    for (const match of this.text.matchAll(TABULAR)) {
      const rows = new Map<number, string>();
      let at = match.index + match[0].lastIndexOf(match[2]);
      for (const written of match[2].split('\\\\')) {
        const row = written.replace(TEX_RULE, (found) => ' '.repeat(found.length));
        for (const start = at + Math.max(0, row.search(/\S/)); counted < start; counted++) {
          if (this.text[counted] === '\n') line++;
        }
        at += written.length + 2;
        const cells = row
          .replace(/^\[\d\w+\]/, '')
          .split(/(?<!\\)&/)
          .map((cell) => texCell(cell.replace(/\s+/g, ' ')));
        // Rows that share a line of the document go on the next free ones.
        const index = Math.max(line, ...[...rows.keys()].slice(-1).map((last) => last + 1));
        if (cells.length > 1 && !row.includes('\\multicolumn'))
          rows.set(index, `| ${cells.join(' | ')} |`);
      }
      if (rows.size > 1 && !this.isTaken[line]) yield rows;
    }
  }

  /** A table without marks takes its start and accepting states from the lines round it. */
  private addTable(rows: Map<number, string>): void {
    const indices = [...rows.keys()];
    const [first, last] = [indices[0], indices[indices.length - 1]];
    const seen = new Set<string>();
    const body = [...rows.values()].slice(1).join('\n');
    if (/^[\s|*\\]*(->|→|>|&rarr;)/m.test(body)) seen.add('start');
    if (/^[\s|>→\\-]*\*(?!\*)/m.test(body)) seen.add('accept');
    for (const [edge, step] of [
      [first, -1],
      [last, 1],
    ]) {
      for (
        let i = edge + step;
        Math.abs(i - edge) <= NEARBY_LINES && this.isTaken[i] === 0;
        i += step
      ) {
        const header = headerIn(this.lines[i].slice(0, 300));
        const role = header?.split(':')[0] ?? '';
        if (header && !seen.has(role)) rows.set(i, header);
        seen.add(role);
      }
    }
    this.add('table', first, placed(rows), 'table');
  }

  private add(kind: string, index: number, text: string, format?: string): void {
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
    this.blocks.push({ label: kind + under, line: index + 1, text, format });
  }
}

export function blocksOf(text: string): Block[] {
  return new Document(text).blocks.sort((a, b) => a.line - b.line);
}
