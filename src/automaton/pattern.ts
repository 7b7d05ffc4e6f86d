/**
 * The syntax tree of a regular expression. The reader builds it, both constructions of an NFA walk
 * it, and state elimination puts it on edges.
 */
import { tooMany } from './limits.js';

interface Written {
  /**
   * The pattern as `regex:` reads it back. JavaScript joins strings without copying them, so this
   * costs O(1) for each part, and its length is known however large it is.
   */
  readonly text: string;
  /** How deep its brackets nest. */
  readonly depth: number;
}

export type Pattern = Written &
  (
    | { readonly kind: 'empty-set' | 'epsilon' }
    | { readonly kind: 'symbol'; readonly symbol: string }
    | { readonly kind: 'class'; readonly symbols: readonly string[] }
    | { readonly kind: 'union' | 'concatenation'; readonly parts: readonly Pattern[] }
    | {
        readonly kind: 'repeat';
        readonly body: Pattern;
        readonly min: number;
        readonly max: number;
      }
  );

/** Limits of a pattern: the length of one that is produced, and the nesting of any. */
export const MAX_PATTERN_LENGTH = 1_000_000;
export const MAX_PATTERN_DEPTH = 500;

export function checkLength(length: number, hint?: string): void {
  if (length > MAX_PATTERN_LENGTH)
    throw tooMany('characters in the pattern', MAX_PATTERN_LENGTH, hint);
}

export const EMPTY_SET: Pattern = { kind: 'empty-set', text: '∅', depth: 0 };
export const EMPTY_WORD: Pattern = { kind: 'epsilon', text: 'ε', depth: 0 };

/** Letters that the reader takes for ε, ∅ or Σ, or that it asks about. */
const RESERVED_LETTERS = /[εϵɛλΛΣØøφϕΦєƐǀ]/;
/** Characters that cannot be seen, or that would fuse with the one before them. */
const UNPRINTABLE = /[\p{C}\p{M}\p{Z}\u1100-\u11ff]/u;

function codeEscape(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

function characterText(character: string): string {
  if (/^[a-z\d]$/i.test(character)) return character;
  if (UNPRINTABLE.test(character) || character.normalize() !== character) {
    return character === ' ' ? '\\ ' : codeEscape(character);
  }
  const isPlainLetter =
    /[\p{Ll}\p{Lu}\p{Lo}\p{Nd}]/u.test(character) &&
    !RESERVED_LETTERS.test(character) &&
    character.normalize('NFKC') === character;
  return isPlainLetter ? character : `\\${character}`;
}

/** A symbol of several characters is written in angle brackets: `⟨up⟩`. */
export function symbol(name: string): Pattern {
  const characters = [...name].map(characterText);
  const text = characters.length === 1 ? characters[0] : `⟨${characters.join('')}⟩`;
  return { kind: 'symbol', symbol: name, text, depth: 0 };
}

/** Any one of `symbols`, which was written as `text`. */
export function symbolClass(symbols: readonly string[], text: string): Pattern {
  return { kind: 'class', symbols, text, depth: 0 };
}

/** Star binds tighter than concatenation, and concatenation tighter than union. */
export function needsBrackets(part: Pattern, inside: Pattern['kind']): boolean {
  if (inside === 'concatenation') return part.kind === 'union';
  return inside === 'repeat' && ['union', 'concatenation', 'repeat'].includes(part.kind);
}

function writtenInside(part: Pattern, inside: Pattern['kind']): Written {
  return needsBrackets(part, inside) ? { text: `(${part.text})`, depth: part.depth + 1 } : part;
}

function joined(kind: 'union' | 'concatenation', parts: readonly Pattern[]): Pattern {
  if (parts.length === 1) return parts[0];
  let [text, depth] = ['', 0];
  for (const part of parts) {
    const written = writtenInside(part, kind);
    text += text !== '' && kind === 'union' ? `|${written.text}` : written.text;
    depth = Math.max(depth, written.depth);
  }
  return { kind, parts, text, depth };
}

export function union(parts: readonly Pattern[]): Pattern {
  return parts.length === 0 ? EMPTY_SET : joined('union', parts);
}

export function concatenation(parts: readonly Pattern[]): Pattern {
  return parts.length === 0 ? EMPTY_WORD : joined('concatenation', parts);
}

function quantifierText(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  if (min === 0 && max === 1) return '?';
  return min === max ? `{${min}}` : `{${min},${max}}`;
}

/** `body` from `min` to `max` times; `max` may be Infinity. */
export function repeat(body: Pattern, min: number, max: number): Pattern {
  const { text, depth } = writtenInside(body, 'repeat');
  return { kind: 'repeat', body, min, max, text: text + quantifierText(min, max), depth };
}

export function star(body: Pattern): Pattern {
  return repeat(body, 0, Infinity);
}

/** A pattern's text with the empty word as its author writes it. The length stays the same. */
export function withEpsilon(text: string, epsilon: 'ε' | 'λ'): string {
  return epsilon === 'ε' ? text : text.replace(/\\.|ε/gsu, (it) => (it === 'ε' ? epsilon : it));
}

const IN_ASCII = new Map([
  ['ε', '()'],
  ['∅', '[]'],
  ['⟨', '\\q{'],
  ['⟩', '}'],
]);

/** A pattern's text in ASCII alone. It reads back as the same pattern. */
export function asciiPattern(text: string): string {
  return text.replace(/\\[ -~]|\\?([^ -~])/gu, (piece, character?: string) =>
    character === undefined ? piece : (IN_ASCII.get(piece) ?? codeEscape(character)),
  );
}
