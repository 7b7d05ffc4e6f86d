/** Regular expressions as textbooks and JFLAP write them, put into the syntax that regexpp parses. */
import { RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import type { AST } from '@eslint-community/regexpp';
import type { Located, Source } from '../source.js';

export interface Dialect {
  readonly plusIsUnion: boolean;
  /** JFLAP has only `+`, `*`, `!` and parentheses. */
  readonly jflap: boolean;
  /** Characters that the alphabet claims, such as a space. */
  readonly symbols: readonly string[];
}

export interface Parsed {
  readonly pattern: AST.Pattern;
  /** From an offset in the tree to one in the source. */
  readonly place: (offset: number) => number;
}

const TEXTBOOK = new Map([
  ...[...'εϵɛλΛ'].map((letter): [string, string] => [letter, '(?:)']),
  ...[...' \t\n\u00a0·∘'].map((filler): [string, string] => [filler, '']),
  ['∅', '[]'],
  ['Ø', '[]'],
  ['∪', '|'],
  ['∣', '|'],
  ['∗', '*'],
  ['⁺', '+'],
  ['Σ', '.'],
]);

function literal(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

function translated(piece: string, { plusIsUnion, jflap, symbols }: Dialect): string {
  if (piece === '+' && plusIsUnion) return '|';
  if (piece === '!' && jflap) return '(?:)';
  const known = symbols.includes(piece) ? undefined : TEXTBOOK.get(piece);
  if (known !== undefined) return known;
  if (jflap) return '()*'.includes(piece) ? piece : literal(piece);
  return piece.replace(/\\([^\w])/gu, (_, escaped: string) => literal(escaped));
}

export function parsePattern({ text, at }: Located, dialect: Dialect, source: Source): Parsed {
  let syntax = '';
  const places: number[] = [];
  let depth = 0;
  let last = '';
  for (const match of text.matchAll(dialect.jflap ? /./gsu : /\[(?:\\.|[^\]\\])*\]?|\\.|./gsu)) {
    const piece = translated(match[0], dialect);
    depth += Number(piece === '(') - Number(piece === ')');
    source.checkDepth(depth, at + match.index);
    // a** is a*, though JavaScript refuses it.
    if (piece === '' || (piece === '*' && last === '*')) continue;
    syntax += last = piece;
    while (places.length < syntax.length) places.push(at + match.index);
  }
  const place = (offset: number): number => places[offset] ?? at + text.length;
  try {
    return {
      pattern: new RegExpParser().parsePattern(syntax, 0, syntax.length, { unicode: true }),
      place,
    };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    const hint = 'A symbol that is also an operator is written after a backslash, as in \\*.';
    throw source.error(place(error.index), `this is not a regular expression: ${cause}`, hint);
  }
}
