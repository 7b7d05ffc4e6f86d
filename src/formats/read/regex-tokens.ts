/** Cuts a pattern into tokens, whichever book or language its spelling comes from. */
import { EMPTY_SET, EMPTY_WORD, symbol, symbolClass } from '../../automaton/pattern.js';
import type { Pattern } from '../../automaton/pattern.js';
import type { Draft } from '../draft.js';
import type { Located } from '../source.js';
import { allBut, symbolsOfClass, unsupported } from './regex-classes.js';
import { COMMANDS, COMMON_GLYPHS, ESCAPE_HINT, GLYPHS, GREEK_COMMANDS } from './regex-spellings.js';
import type { Operator } from './regex-spellings.js';

type Meaning =
  /** `isBare`: a character that is a symbol only because it is no operator that we know. */
  | { readonly kind: 'atom'; readonly pattern: Pattern; readonly isBare?: boolean }
  | { readonly kind: 'repeat'; readonly min: number; readonly max: number }
  | { readonly kind: 'open'; readonly closer: ')' | '}' }
  | { readonly kind: 'close'; readonly closer: ')' | '}' }
  | { readonly kind: 'union' | 'concatenation' | 'start-anchor' | 'end-anchor' | 'filler' };

export type Token = Located & Meaning;

const FILLER: Meaning = { kind: 'filler' };
const atom = (pattern: Pattern): Meaning => ({ kind: 'atom', pattern });
const repeat = (min: number, max: number): Meaning => ({ kind: 'repeat', min, max });

const COMMAND_NAMES = [...COMMANDS.keys(), ...GREEK_COMMANDS.keys()]
  .sort((a, b) => b.length - a.length)
  .join('|');
const COMMAND = new RegExp(String.raw`\\(${COMMAND_NAMES})`, 'y');
const LATEX_SPACE = /\\[,;:! ]|~|\$|^\\[([]|\\[)\]]$/y;
const CLASS = /\[(?:\\.|\[:\w+:\]|[^\]\\])*\]?/suy;
const ESCAPE = /\\(?:[upP]\{\w*\}|u[dD][89abAB]\w\w\\u\w{4}|u\w{4}|x\w\w|c[a-zA-Z]|\d+|.|$)/suy;
const ESCAPES = new RegExp(ESCAPE.source, 'gsu');
const LONG_SYMBOL = /⟨((?:\\.|[^\\⟩])+)⟩|\\q\{((?:\\u\{\w*\}|\\.|[^\\}])+)\}/suy;
const COUNTS = /\{\s*(?:(\d+)|(\d*)\s*,\s*(\d*))\s*\}/y;
const POWER = /\^\s*(?:\{([^{}]*)\}|\(([^()]*)\)|(\d+|\\(?:ast|star)|.))/suy;

/** Whether it has what no programming language writes: a command, `^*`, or `$` at both ends. */
function isLatex(text: string): boolean {
  const pieces = new RegExp(String.raw`${COMMAND.source}|(\^[*+{])|${CLASS.source}|\\.`, 'gsu');
  for (const [, command, raised] of text.matchAll(pieces)) if (command ?? raised) return true;
  return /^\$.*[^\\]\$$/s.test(text.trim());
}

export function endsOperand(token: Token | undefined): boolean {
  return token?.kind === 'atom' || token?.kind === 'close' || token?.kind === 'repeat';
}

export function startsOperand(token: Token | undefined): boolean {
  return token?.kind === 'atom' || token?.kind === 'open';
}

/** The sign that is union in some books and "one or more" in others, unlike ⁺ and ^+. */
export function isPlusSign({ text }: Token): boolean {
  return text === '+' || text === '＋';
}

class Scanner {
  readonly tokens: Token[] = [];
  /** Where the token that is being read starts, and how far it has got. */
  private start = 0;
  private end = 0;
  private readonly closers: string[] = [];
  private readonly alphabet: ReadonlySet<string>;
  /** Symbols such as `up`, longest first, less those that are also a word of shorter ones. */
  private readonly longSymbols: readonly string[];
  private readonly isLatex: boolean;

  constructor(
    private readonly pattern: Located,
    private readonly draft: Draft,
    private readonly isJflap: boolean,
  ) {
    this.alphabet = new Set(draft.options.alphabet);
    this.longSymbols = [...this.alphabet]
      .filter((name) => ![...name].every((character) => this.alphabet.has(character)))
      .sort((a, b) => b.length - a.length);
    this.isLatex = isLatex(pattern.text);
    for (; this.end < pattern.text.length; this.start = this.end) {
      const meaning = this.next();
      if (meaning.kind === 'open') this.closers.push(meaning.closer);
      if (meaning.kind === 'close') this.closers.pop();
      if (meaning.kind !== 'filler') this.tokens.push({ ...this.piece, ...meaning });
    }
  }

  private get piece(): Located {
    const { text, at } = this.pattern;
    return { text: text.slice(this.start, this.end), at: at + this.start };
  }

  /** Reads on over what a sticky expression matches here. */
  private take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.end;
    const match = expression.exec(this.pattern.text);
    if (match) this.end += match[0].length;
    return match;
  }

  private takeText(text: string | undefined): boolean {
    if (!text || !this.pattern.text.startsWith(text, this.end)) return false;
    this.end += text.length;
    return true;
  }

  private next(): Meaning {
    if (this.isJflap) return this.jflapCharacter(this.take(/./suy)?.[0] ?? '');
    const long = this.longSymbols.find((name) => this.takeText(name));
    if (long) return atom(symbol(long));
    if (this.takeText(this.draft.options.epsilon)) return atom(EMPTY_WORD);
    return this.severalCharacters() ?? this.character(this.take(/./suy)?.[0] ?? '');
  }

  private jflapCharacter(character: string): Meaning {
    if (character === '+') return { kind: 'union' };
    if (character === '!') return atom(EMPTY_WORD);
    if ('()*'.includes(character) || COMMON_GLYPHS.has(character)) return this.character(character);
    return { kind: 'atom', pattern: symbol(character), isBare: true };
  }

  private severalCharacters(): Meaning | undefined {
    const { draft } = this;
    const isAfterOperand = endsOperand(this.tokens.at(-1));
    let match: RegExpExecArray | null;
    if ((match = this.take(COMMAND))) {
      const operator = COMMANDS.get(match[1]);
      return operator ? this.operator(operator) : atom(symbol(GREEK_COMMANDS.get(match[1]) ?? ''));
    }
    if (this.isLatex) {
      if (this.take(LATEX_SPACE)) return FILLER;
      if (this.take(/\\[a-zA-Z]{2,}/y)) throw unsupported(this.piece, draft);
      if (this.take(/\\\{\s*\\\}/y)) return atom(EMPTY_SET);
      if (this.takeText('\\{')) return { kind: 'open', closer: '}' };
      if (this.takeText('\\}')) return { kind: 'close', closer: '}' };
    }
    if (!this.alphabet.has(this.pattern.text[this.end])) {
      if ((match = this.take(/[⁰¹²³⁴-⁹]+/y))) return this.power(match[0].normalize('NFKC'));
    }
    if ((match = this.take(LONG_SYMBOL))) {
      const { at } = this.piece;
      const unescaped = (text: string): string => symbolsOfClass({ text, at }, draft).join('');
      return atom(symbol((match[1] ?? match[2]).replace(ESCAPES, unescaped)));
    }
    if (this.takeText('\\A')) return { kind: 'start-anchor' };
    if (this.take(/\\[zZ]/y)) return { kind: 'end-anchor' };
    if (this.take(CLASS) ?? this.take(ESCAPE)) return this.anyOf(symbolsOfClass(this.piece, draft));
    if (this.take(/\(\?(?::|P?<\w+>)/y)) return { kind: 'open', closer: ')' };
    if (this.take(/\(\?<?./suy)) throw unsupported(this.piece, draft);
    if (this.take(/\{\s*\}/y)) return atom(EMPTY_SET);
    if (isAfterOperand && (match = this.take(POWER))) {
      return this.power((match[1] ?? match[2] ?? match[3]).trim());
    }
    if (isAfterOperand && (match = this.take(COUNTS))) {
      const [min, max = min] = [match[1] ?? match[2], match[3]];
      return repeat(Number(min), max === '' ? Infinity : Number(max));
    }
    return undefined;
  }

  private anyOf(symbols: readonly string[]): Meaning {
    if (symbols.length > 1) return atom(symbolClass(symbols, this.piece.text));
    return atom(symbols.length === 0 ? EMPTY_SET : symbol(symbols[0]));
  }

  private power(exponent: string): Meaning {
    if (/^\d+$/.test(exponent)) return repeat(Number(exponent), Number(exponent));
    if (exponent === '+') return repeat(1, Infinity);
    const operator = GLYPHS.get(exponent) ?? COMMANDS.get(exponent.slice(1));
    if (exponent === '*' || operator === 'star') return repeat(0, Infinity);
    const hint = 'A power is a number, * or +. For any number of a, write a*; for the symbol, \\^.';
    throw unsupported(this.piece, this.draft, hint);
  }

  private operator(operator: Operator): Meaning {
    switch (operator) {
      case 'star':
        return repeat(0, Infinity);
      case 'plus':
        return repeat(1, Infinity);
      case 'epsilon':
        return atom(EMPTY_WORD);
      case 'empty-set':
        return atom(EMPTY_SET);
      case 'any':
        return this.anyOf(allBut([], this.piece, this.draft));
      case 'typeface':
        return this.take(/\s*\{/y) ? { kind: 'open', closer: '}' } : FILLER;
      case 'other':
        throw unsupported(this.piece, this.draft);
      default:
        return { kind: operator };
    }
  }

  private character(character: string): Meaning {
    switch (character) {
      case '|':
        return { kind: 'union' };
      case '+':
        return this.operator(this.draft.options.plus === 'union' ? 'union' : 'plus');
      case '*':
        return this.operator('star');
      case '?':
        return repeat(0, 1);
      case '.':
        return this.operator('any');
      case '(':
      case '{':
        return { kind: 'open', closer: character === '(' ? ')' : '}' };
      case ')':
      case '}':
        return { kind: 'close', closer: character };
      case ']':
        throw this.draft.source.error(this.piece.at, 'this ] closes nothing', ESCAPE_HINT);
      case '^':
        return { kind: 'start-anchor' };
      case '$':
        return { kind: 'end-anchor' };
    }
    // {a,b} is a set, so its commas are unions.
    if (character === ',' && this.closers.at(-1) === '}') return { kind: 'union' };
    if (this.alphabet.has(character)) return atom(symbol(character));
    const operator = GLYPHS.get(character);
    if (operator) return this.operator(operator);
    // Slides have 𝑎 for a, 𝜀 for ε, ＊ for * and spaces of many widths.
    if (/[\p{Zs}\u{1d400}-\u{1d7ff}\ufe59-\ufe62\uff01-\uff5e]/u.test(character)) {
      const plain = character.normalize('NFKC');
      if (plain !== character) return this.character(plain);
    }
    return { kind: 'atom', pattern: symbol(character), isBare: true };
  }
}

export function tokensOf(pattern: Located, draft: Draft, isJflap: boolean): Token[] {
  return new Scanner(pattern, draft, isJflap).tokens;
}
