import { InputError } from './errors.js';
import { IntList } from './int-list.js';
import { LIMITS, tooMany } from './limits.js';

/** A word over an alphabet, which may stray outside it. */
export interface Word {
  /** Indices into `names`. One at or past the alphabet's length is a symbol outside Σ. */
  readonly symbols: Uint8Array | Int32Array;
  /** The alphabet, then the word's other symbols. */
  readonly names: readonly string[];
}

const EMPTY_SPELLINGS = ['ε', 'ϵ', 'ɛ', 'λ', 'Λ'];

function isOneCharacter(symbol: string): boolean {
  return symbol.length === ((symbol.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

export function wordOf(symbols: Iterable<string>, alphabet: readonly string[]): Word {
  const ids = new Map(alphabet.map((symbol, id) => [symbol, id]));
  const coded = new IntList();
  for (const symbol of symbols) {
    let id = ids.get(symbol);
    if (id === undefined) ids.set(symbol, (id = ids.size));
    coded.push(id);
  }
  return { symbols: coded.view(), names: [...ids.keys()] };
}

/** The symbols from `from` up to `to`, as text. */
export function symbolsOf(word: Word, from = 0, to = word.symbols.length): string[] {
  return Array.from(word.symbols.subarray(from, to), (id) => word.names[id]);
}

/** The index of the first symbol outside the alphabet, or -1. */
export function firstForeign(word: Word, alphabet: readonly string[]): number {
  return word.names.length > alphabet.length ? word.symbols.indexOf(alphabet.length) : -1;
}

/** What stands between symbols when a word over these is written. */
export function separatorFor(symbols: readonly string[]): string {
  return symbols.every(isOneCharacter) ? '' : ' ';
}

/** The text that `parseWord` reads back as these symbols. */
export function wordText(
  symbols: readonly string[],
  alphabet: readonly string[],
  epsilon = 'ε',
): string {
  if (symbols.length === 0) return alphabet.includes(epsilon) ? '' : epsilon;
  if (separatorFor(alphabet) === '' && separatorFor(symbols) === '') return symbols.join('');
  return symbols.map((s) => (/[\s,"]/.test(s) ? JSON.stringify(s) : s)).join(' ');
}

/** Reads a word as a user types it. Throws when it is too long or splits in two ways. */
export function parseWord(typed: string, alphabet: readonly string[]): Word {
  const text = /[\u0300-\uffff]/.test(typed) ? typed.normalize('NFC') : typed;
  if (EMPTY_SPELLINGS.includes(text) && !alphabet.includes(text)) return wordOf([], alphabet);
  const word =
    separatorFor(alphabet) === ''
      ? byCharacter(text, alphabet)
      : wordOf(byToken(text, alphabet), alphabet);
  if (word.symbols.length > LIMITS.wordSymbols) {
    throw tooMany('symbols in the word', LIMITS.wordSymbols);
  }
  return word;
}

/** A word in ASCII, which may have ten million symbols, is coded in place, a byte each. */
function byByte(text: string, alphabet: readonly string[]): Word {
  const names = [...alphabet];
  const ids = new Int16Array(128).map((_, code) => names.indexOf(String.fromCharCode(code)));
  const symbols = Buffer.from(text, 'latin1');
  for (let i = 0; i < symbols.length; i++) {
    const code = symbols[i];
    if (ids[code] < 0) ids[code] = names.push(String.fromCharCode(code)) - 1;
    symbols[i] = ids[code];
  }
  return { symbols: new Uint8Array(symbols.buffer, symbols.byteOffset, symbols.length), names };
}

function byCharacter(text: string, alphabet: readonly string[]): Word {
  const isAscii = Buffer.byteLength(text) === text.length;
  return isAscii && alphabet.length <= 128 ? byByte(text, alphabet) : wordOf(text, alphabet);
}

function byToken(text: string, alphabet: readonly string[]): string[] {
  const known = new Set(alphabet);
  if (known.has(text)) return [text];
  const lengths = [...new Set(alphabet.map((symbol) => symbol.length))];
  const tokens = alphabet.some((symbol) => symbol.includes(','))
    ? /"(?:[^"\\]|\\.)*"|\S+/g
    : /"(?:[^"\\]|\\.)*"|[^\s,]+/g;
  const symbols: string[] = [];
  for (const [token] of text.matchAll(tokens)) {
    const quoted = unquoted(token);
    if (quoted !== undefined || known.has(token)) symbols.push(quoted ?? token);
    else for (const symbol of onlySplit(token, known, lengths)) symbols.push(symbol);
    if (symbols.length > LIMITS.wordSymbols) break;
  }
  return symbols;
}

function unquoted(token: string): string | undefined {
  if (token.length < 3 || !token.startsWith('"') || !token.endsWith('"')) return undefined;
  try {
    return JSON.parse(token) as string;
  } catch {
    return token.slice(1, -1);
  }
}

/** The one way to cut `token` into symbols; the token itself, a foreign symbol, if there is none. */
function onlySplit(token: string, known: Set<string>, lengths: number[]): string[] {
  // ways[i] counts, up to 2, the splits of the token from i on.
  const ways = new Uint8Array(token.length + 1);
  ways[token.length] = 1;
  const cutsAt = (i: number): number[] =>
    lengths.filter((length) => ways[i + length] > 0 && known.has(token.slice(i, i + length)));
  for (let i = token.length - 1; i >= 0; i--) {
    for (const length of cutsAt(i)) ways[i] = Math.min(2, ways[i] + ways[i + length]);
  }
  if (ways[0] === 0) return [token];
  const split = (choice: number): string[] => {
    const symbols: string[] = [];
    for (let i = 0; i < token.length;) {
      const length = cutsAt(i).at(choice) ?? 1;
      symbols.push(token.slice(i, (i += length)));
    }
    return symbols;
  };
  if (ways[0] === 1) return split(0);
  const [one, other] = [0, -1].map((choice) => split(choice).slice(0, 12).join(' '));
  throw new InputError({
    message: `the word can be split into symbols in more than one way: "${one}" or "${other}"`,
    hint: 'Put spaces or commas between the symbols.',
  });
}
