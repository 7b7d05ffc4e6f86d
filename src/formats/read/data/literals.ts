/** JSON, and the literals of Python and JavaScript that people save as JSON. Nothing is run. */
import type { InputError } from '../../../automaton/errors.js';
import { LIMITS, tooMany } from '../../../automaton/limits.js';
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import { collection, scalar } from './tree.js';
import type { Node } from './tree.js';
import { Triples } from './triples.js';

/** No automaton within the limits of size and edges has more values, and these fit in memory. */
export const MAX_VALUES = 4 * (LIMITS.edges + LIMITS.states);

const UNUSUAL_GAP = /[\u00a0\ufeff]|(?:\/\/|#).*|\/\*[^]*?\*\/|\\\n/y;
const WORD = /[-+]?[\p{L}\d_$.]+(?:(?<=\d[eE])[-+]\d+)?/uy;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])/g;
const ESCAPED = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '\n': '' }).concat(
    [...'"\'\\/'].map((c) => [c, c]),
  ),
);
const [NEWLINE, SPACE, BACKSLASH] = [10, 32, 92];

/** An unknown escape keeps its backslash, as in Python, so that `"\epsilon"` is what it seems. */
function unescaped(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return ESCAPED.get(escape[1]) ?? escape;
}

export class LiteralParser {
  protected readonly text: string;
  private depth = 0;
  private values = 0;
  /** The items of all open collections. Each is cut out at its close, at just its size. */
  private readonly pending: Node[] = [];

  constructor(
    protected readonly source: Source,
    public at: number,
  ) {
    this.text = source.text;
  }

  /** The next character that is no space or comment, or `''` at the end. */
  peek(): string {
    const { text } = this;
    for (; this.at < text.length; this.at = UNUSUAL_GAP.lastIndex) {
      while (this.at < text.length && text.charCodeAt(this.at) <= SPACE) this.at++;
      const next = text.charAt(this.at);
      if (next !== '/' && next !== '#' && next !== '\\' && next < '\u00a0') return next;
      UNUSUAL_GAP.lastIndex = this.at;
      if (!UNUSUAL_GAP.test(text)) return next;
    }
    return '';
  }

  skip(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  value(): Node {
    if (++this.values > MAX_VALUES) throw tooMany('edges', LIMITS.edges);
    const first = this.peek();
    if (first === '"' || first === "'") return this.string();
    if (first === '[') return this.triples() ?? this.bracketed(']');
    if (first === '{') return this.bracketed('}');
    if (first === '(') return this.bracketed(')');
    const { at } = this;
    const word = this.word();
    if (word === '') throw this.invalid('value expected');
    if (/^[-+]?\.?\d|^(true|false|True|False)$/.test(word)) return scalar(word, at);
    if (word === 'null' || word === 'None') return scalar(word, at, true);
    return this.named(word, at);
  }

  protected word(): string {
    WORD.lastIndex = this.at;
    if (!WORD.test(this.text)) return '';
    return this.text.slice(this.at, (this.at = WORD.lastIndex));
  }

  /** What a word without quotes stands for. Here it can only be a key. */
  protected named(word: string, at: number): Node {
    if (this.peek() === ':') return scalar(word, at);
    throw this.invalid(`${cited(word)} has no quotes`, at);
  }

  protected invalid(cause: string, at = this.at): InputError {
    const hint = 'Names go in double quotes, with commas between items.';
    const place = Math.min(at, this.text.trimEnd().length);
    return this.source.error(place, `this is not valid JSON: ${cause}`, hint);
  }

  protected string(isRaw = false): Node {
    const { text, at } = this;
    const quote = text.charCodeAt(at);
    let hasEscapes = false;
    for (let end = at + 1; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === quote) {
        this.at = end + 1;
        const inner = text.slice(at + 1, end);
        return scalar(hasEscapes && !isRaw ? inner.replace(ESCAPE, unescaped) : inner, at);
      }
      if (code === NEWLINE) break;
      if (code !== BACKSLASH) continue;
      hasEscapes = true;
      end++;
    }
    throw this.invalid('this quote is never closed');
  }

  /** Runs `read` one level deeper. */
  protected nested(read: () => Node): Node {
    this.source.checkDepth(++this.depth, this.at);
    const node = read();
    this.depth--;
    return node;
  }

  private triples(): Node | undefined {
    // Deeper lists are many and short.
    const triples = this.depth <= 2 ? Triples.at(this.text, this.at) : undefined;
    if (triples) this.at = triples.end + 1;
    return triples;
  }

  /** A list, a tuple, a set, or a map if its first item is followed by a colon. */
  private bracketed(close: string): Node {
    const { pending, at } = this;
    const first = pending.length;
    let isMap = close === '}';
    let hasComma = false;
    this.source.checkDepth(++this.depth, this.at++);
    while (!this.skip(close)) {
      pending.push(this.value());
      if (isMap && this.skip(':')) pending.push(this.value());
      else if (isMap && pending.length > first + 1) throw this.invalid('colon expected');
      else isMap = false;
      if (this.skip(',')) hasComma = true;
      else if (this.peek() !== close) throw this.invalid(`comma expected, or ${close}`);
    }
    this.depth--;
    const items = pending.splice(first);
    if (close === ')' && items.length === 1 && !hasComma) return items[0];
    return collection(isMap ? 'map' : 'list', at, items);
  }
}
