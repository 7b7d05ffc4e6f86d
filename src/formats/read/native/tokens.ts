/** The tokens of one line of the native formats. */
import type { Label } from '../../draft-labels.js';
import { classOf, elided, isEllipsis } from '../../labels.js';
import type { Located, Source } from '../../source.js';

export interface Token extends Located {
  /** A `group` is in brackets; its text is as written, and a `quoted` token's is what it stands for. */
  readonly kind: 'word' | 'quoted' | 'arrow' | 'mark' | 'group';
  readonly end: number;
  readonly items?: readonly Token[];
}

/** A line that cannot be read. Cheaper than an `Error`, and it may turn out to be a title. */
export class Slip {
  constructor(
    readonly at: number,
    readonly message: string,
    readonly hint: string,
  ) {}
}

export function attempt<Result>(read: () => Result): Result | Slip {
  try {
    return read();
  } catch (error) {
    if (error instanceof Slip) return error;
    throw error;
  }
}

export const QUOTING = 'Punctuation in a name or symbol goes in double quotes, as in "#".';

const ARROW = /[-–—]{1,3}>|==?>|[-–—]?[→⟶⇒↦]/y;
const BREAK = /[\s,;:=>|(){}[\]"“”→⟶⇒↦]|[-–—]{1,3}>|[-–—][→⟶⇒↦]|$/g;
const SEPARATOR = /^([|;+/∪∨]|or)$/;
const CLOSERS = new Map([
  ['(', ')'],
  ['{', '}'],
  ['[', ']'],
]);

function quotedAt(line: Located, from: number): Token {
  const { text } = line;
  let to = from + 1;
  const closers = text[from] === '"' ? '"' : '”“';
  while (to < text.length && !closers.includes(text[to])) to += text[to] === '\\' ? 2 : 1;
  if (to >= text.length) {
    throw new Slip(
      line.at + from,
      'this quote is never closed',
      'A quote itself is written "\\"".',
    );
  }
  const named: Record<string, string | undefined> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };
  const value = text
    .slice(from + 1, to)
    .replace(/\\(?:u([\da-fA-F]{4})|(["\\ntrbf]))/g, (_, hex?: string, one = '') =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (named[one] ?? one),
    );
  return { kind: 'quoted', text: value, at: line.at + from, end: line.at + to + 1 };
}

function tokenAt(line: Located, from: number): Token {
  const { text } = line;
  if ('"“”'.includes(text[from])) return quotedAt(line, from);
  ARROW.lastIndex = BREAK.lastIndex = from;
  const arrow = ARROW.test(text);
  const stop = arrow ? ARROW.lastIndex : (BREAK.exec(text)?.index ?? text.length);
  const to = Math.max(stop, from + 1);
  const kind = arrow ? 'arrow' : stop > from ? 'word' : 'mark';
  return { kind, text: text.slice(from, to), at: line.at + from, end: line.at + to };
}

/** Up to a `#` or `//` comment. A bracket without its partner stays a mark. */
export function tokenize(line: Located, source: Source): Token[] {
  const { text } = line;
  const tokens: Token[] = [];
  const open: number[] = [];
  for (let from = 0; from < text.length;) {
    if (/\s/.test(text[from])) {
      from++;
      continue;
    }
    if (text[from] === '#' || text.startsWith('//', from)) break;
    const token = tokenAt(line, from);
    from = token.end - line.at;
    const opener: Token | undefined = open.length > 0 ? tokens[open[open.length - 1]] : undefined;
    if (token.kind === 'mark' && opener && CLOSERS.get(opener.text) === token.text) {
      const items = tokens.splice(open.pop() ?? 0).slice(1);
      const { at } = opener;
      tokens.push({
        kind: 'group',
        text: text.slice(at - line.at, from),
        at,
        end: token.end,
        items,
      });
      continue;
    }
    if (token.kind === 'mark' && CLOSERS.has(token.text)) {
      source.checkDepth(open.push(tokens.length), token.at);
    }
    tokens.push(token);
  }
  return tokens;
}

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.kind === 'mark' && marks.includes(token.text);
}

export function isBraced(token: Token): boolean {
  return token.kind === 'group' && token.text.startsWith('{');
}

/** The names in a list, without the commas or semicolons between them. */
export function namesIn(tokens: readonly Token[]): Token[] {
  const names = tokens.filter((token) => !isMark(token, ',;'));
  const stray = names.find(({ kind }) => kind === 'mark' || kind === 'arrow');
  if (stray && CLOSERS.has(stray.text)) {
    throw new Slip(
      stray.at,
      `this ${stray.text} is never closed`,
      `Add ${CLOSERS.get(stray.text)}.`,
    );
  }
  if (stray) throw new Slip(stray.at, `${stray.text} is out of place here`, QUOTING);
  return names;
}

/** The symbols in a list. Punctuation that stands alone in it is a symbol too. */
export function labelsIn(tokens: readonly Token[]): Label[] {
  const listed = tokens.length === 1 ? tokens : tokens.filter((token) => !isMark(token, ','));
  const isChoice =
    listed.length % 2 === 1 &&
    listed.every((token, i) => SEPARATOR.test(token.text) === (i % 2 === 1));
  return listed.flatMap((token, i): Label[] => {
    const { kind, text, at, items = [] } = token;
    if (isBraced(token) && items.some((item) => item.kind !== 'mark')) return labelsIn(items);
    if (kind === 'group' && /^\[[^^,\]]+\]$/.test(text)) {
      return classOf(text.slice(1, -1)).map((symbol) => ({ text: symbol, at, kind: 'literal' }));
    }
    const between =
      kind === 'word' &&
      isEllipsis(text) &&
      elided(
        listed.map((item) => item.text),
        i,
      );
    if (between) return between.map((symbol) => ({ text: symbol, at, kind: 'literal' }));
    if (kind === 'group' || kind === 'arrow')
      throw new Slip(at, `${text} is not a symbol`, QUOTING);
    if (isChoice && i % 2 === 1 && kind !== 'quoted' && !isMark(tokens[1], ',')) {
      return [{ text, at, kind: 'separator' }];
    }
    return [{ text, at, kind: kind === 'word' ? 'list' : 'literal' }];
  });
}
