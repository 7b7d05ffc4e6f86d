/** The tokens of DOT. One is current at a time, so a large file makes no object for each. */
import type { InputError } from '../../../automaton/errors.js';
import { cited } from '../../source.js';
import type { Source } from '../../source.js';

const KEYWORDS = ['strict', 'digraph', 'graph', 'subgraph', 'node', 'edge'] as const;
const MARKS = ['{', '}', '[', ']', ';', ',', '=', ':', '+'] as const;

export type Kind =
  | (typeof KEYWORDS)[number]
  | (typeof MARKS)[number]
  | '->'
  | '--'
  | 'word'
  | 'quoted'
  | 'html'
  | 'end';

const MARK_BY_CODE = Array.from({ length: 128 }, (_, code) =>
  MARKS.find((mark) => mark.charCodeAt(0) === code),
);
const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.]/.test(String.fromCharCode(code))),
);
const KEYWORD = new RegExp(`^(?:${KEYWORDS.join('|')})$`, 'i');
const UNUSUAL_GAP = /\s|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/y;
const [SPACE, QUOTE, HYPHEN, BACKSLASH, NO_BREAK_SPACE] = [32, 34, 45, 92, 160];

function isInWord(code: number): boolean {
  return code < 128 ? IN_WORD[code] === 1 : code > NO_BREAK_SPACE;
}

export class Lexer {
  kind: Kind = 'end';
  /** Where the current token starts, and where it ends. */
  at = 0;
  private end: number;
  private hasEscapes = false;
  private readonly text: string;

  constructor(
    readonly source: Source,
    from: number,
  ) {
    this.text = source.text;
    this.end = from;
    this.advance();
  }

  isId(): boolean {
    return this.kind === 'word' || this.kind === 'quoted' || this.kind === 'html';
  }

  /** The text of an ID. Only `\"` and a continued line are undone; other escapes are the label's. */
  value(): string {
    if (this.kind === 'word') return this.text.slice(this.at, this.end);
    const inner = this.text.slice(this.at + 1, this.end - 1);
    if (this.kind === 'html' || !this.hasEscapes) return inner;
    return inner.replace(/\\([^])/g, (pair, c: string) => (c === '"' ? c : c === '\n' ? '' : pair));
  }

  /** Moves past the current token if it is of this kind. */
  skip(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  advance(): void {
    const { text } = this;
    for (let at = this.end; ; at = UNUSUAL_GAP.lastIndex) {
      while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
      this.at = at;
      if (this.scan(at)) return;
      UNUSUAL_GAP.lastIndex = at;
      if (UNUSUAL_GAP.test(text)) continue;
      throw this.invalid(`${cited(text[at])} is out of place`, 'Put names and labels in quotes.');
    }
  }

  unexpected(): InputError {
    const { source, kind, text } = this;
    if (kind === 'end') {
      return source.error(text.trimEnd().length, 'the graph is never closed', 'Add }.');
    }
    if (kind === '--') {
      const hint = 'Write digraph, and -> for edges.';
      return source.error(this.at, 'an automaton is a directed graph', hint);
    }
    const written = text.slice(this.at, this.end);
    return KEYWORD.test(written)
      ? this.invalid(`${written} is a keyword`, 'As a name, it goes in quotes.')
      : this.invalid(`${cited(written)} is not expected here`);
  }

  private invalid(cause: string, hint = 'Check that Graphviz can draw the file.'): InputError {
    return this.source.error(this.at, `this is not valid DOT: ${cause}`, hint);
  }

  private found(kind: Kind, end: number): true {
    this.kind = kind;
    this.end = end;
    return true;
  }

  private scan(at: number): boolean {
    const { text } = this;
    if (at >= text.length) return this.found('end', at);
    const code = text.charCodeAt(at);
    if (isInWord(code)) return this.scanWord(at);
    const mark = code < 128 ? MARK_BY_CODE[code] : undefined;
    if (mark) return this.found(mark, at + 1);
    if (code === QUOTE) return this.scanQuoted(at);
    if (code !== HYPHEN) return text[at] === '<' && this.scanHtml(at);
    if (text[at + 1] === '>') return this.found('->', at + 2);
    if (text[at + 1] === '-') return this.found('--', at + 2);
    return isInWord(text.charCodeAt(at + 1)) && this.scanWord(at);
  }

  private scanWord(at: number): true {
    const { text } = this;
    let end = at + 1;
    while (end < text.length && isInWord(text.charCodeAt(end))) end++;
    // Every keyword starts with one of these letters, and most names are spared the pattern.
    const isKeyword = 'sdgneSDGNE'.includes(text[at]) && KEYWORD.test(text.slice(at, end));
    return this.found(isKeyword ? (text.slice(at, end).toLowerCase() as Kind) : 'word', end);
  }

  private scanQuoted(at: number): true {
    const { text } = this;
    this.hasEscapes = false;
    for (let end = at + 1; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === QUOTE) return this.found('quoted', end + 1);
      if (code !== BACKSLASH) continue;
      this.hasEscapes = true;
      end++;
    }
    throw this.invalid('this quote is never closed', 'Add the closing ".');
  }

  private scanHtml(at: number): true {
    const { text } = this;
    for (let end = at, depth = 0; end < text.length; end++) {
      depth += Number(text[end] === '<') - Number(text[end] === '>');
      this.source.checkDepth(depth, end);
      if (depth === 0) return this.found('html', end + 1);
    }
    throw this.invalid('this HTML label is never closed', 'Add the closing >.');
  }
}
