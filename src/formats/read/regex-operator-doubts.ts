/**
 * Warnings for an operator that books and programming languages read in different ways. Each says
 * how it was read, and what to write for the other meaning.
 */
import type { Draft } from '../draft.js';
import type { ReadOptions } from '../options.js';
import type { Located } from '../source.js';
import { hasUnion, isInfix, symbolsIn } from './regex-symbol-doubts.js';
import { isLazyMark } from './regex-syntax.js';
import { isPlusSign, startsOperand } from './regex-tokens.js';
import type { Token } from './regex-tokens.js';

interface Doubt {
  readonly reading: string;
  readonly hint: string;
  readonly code?: 'plus-as-repeat';
}

/** `[a|b]`, `[a,b]`, `[(ab)*]`, `[a b]`: square brackets that group, or list. */
const OPERATOR_IN_CLASS =
  /[\p{L}\d)*]\s*[|,+∪]\s*[\p{L}\d(]|\([\p{L}\d]|[\p{L}\d)]\*|^\w+ \w|\w[ελ]|[ελ]\w|^:\w+:$/u;
/** `\(a\|b\)`. */
const GREP_GROUP = /^\\\([^()|]+\\\|[^()|]+\\\)/;
const SHORT_COUNTS = /^\{\s*\d\s*(,\s*\d\s*)?\}$/;

class Doubts {
  private readonly symbols: ReadonlySet<string>;
  private readonly hasUnion: boolean;
  private readonly hasSetBraces: boolean;
  /** Whether every dot stands between two operands, as a sign of concatenation would. */
  private readonly dotsMayJoin: boolean;

  constructor(
    private readonly pattern: Located,
    private readonly tokens: readonly Token[],
    private readonly options: ReadOptions,
  ) {
    this.symbols = symbolsIn(tokens);
    this.hasUnion = hasUnion(tokens);
    this.hasSetBraces = tokens.some(({ kind, text }) => kind === 'open' && text === '{');
    this.dotsMayJoin = tokens.every(
      ({ text }, i) => text !== '.' || (isInfix(tokens, i) && tokens[i + 1].text !== '.'),
    );
  }

  about(i: number): Doubt | undefined {
    const token = this.tokens[i];
    if (this.isAlsoSymbol(token)) {
      const hint = `For the symbol, write \\${token.text}.`;
      return { reading: 'an operator, though the alphabet has it', hint };
    }
    if (token.kind === 'atom') return this.atom(token);
    if (token.kind === 'repeat') return this.repeat(token, i);
    if (token.kind === 'union' && this.lacksOperand(i)) {
      const hint = 'Write ε if that is meant. "One or more a" is aa* or a^+.';
      return { reading: 'union with the empty word', hint };
    }
    if (token.kind === 'open' && token.text === '{' && !this.holdsComma(i)) {
      const hint = 'If it means "any number of", write (…)*. A count is written {2} or {2,5}.';
      return { reading: 'a bracket', hint };
    }
    return undefined;
  }

  /** A symbol of the alphabet, which this pattern never writes with a backslash. */
  private isAlsoSymbol({ text }: Token): boolean {
    const { alphabet = [], epsilon } = this.options;
    return (
      /^[+.?$]$/.test(text) &&
      text !== epsilon &&
      !this.symbols.has(text) &&
      alphabet.includes(text)
    );
  }

  /** `(a|)` is how programmers write an option, but `||` is their "or". */
  private lacksOperand(i: number): boolean {
    const { tokens } = this;
    return tokens[i].text === '|' ? tokens[i + 1]?.text === '|' : !isInfix(tokens, i);
  }

  /** Whether the braces that open at `i` are a set of several words. */
  private holdsComma(i: number): boolean {
    for (let depth = 1, at = i + 1; depth > 0; at++) {
      const { kind, text } = this.tokens[at];
      if (depth === 1 && text === ',') return true;
      depth += Number(kind === 'open') - Number(kind === 'close');
    }
    return false;
  }

  private atom({ text, at, pattern }: Token & { kind: 'atom' }): Doubt | undefined {
    const offset = at - this.pattern.at;
    const near = (from: number, to: number): string =>
      this.pattern.text.slice(Math.max(0, offset + from), offset + to);
    if (text === '.' && this.dotsMayJoin) {
      const hint =
        'If it means concatenation, leave it out. Any symbol is also Σ, and a dot is [.].';
      return { reading: 'any one symbol', hint };
    }
    if (text[0] === '[' && OPERATOR_IN_CLASS.test(text.slice(1, -1).replace(/\\./gsu, '\\'))) {
      const hint = 'To group, use ( and ). A class is written [abc].';
      return { reading: 'one of the characters inside it', hint };
    }
    if (text === '\\(' && GREP_GROUP.test(near(0, 80))) {
      return { reading: 'an ordinary symbol', hint: 'To group, leave the backslashes out: (a|b).' };
    }
    if (text === '\\ ' && /^[^\\] $/.test(near(-2, 0))) {
      const hint = 'A pattern has no difference: "nfastep combine difference" builds it.';
      return { reading: 'a space', hint };
    }
    if (pattern.kind === 'epsilon' && /[ελ]/.test(text) && /[ζ-κμ-ω]/.test(near(-1, 2))) {
      return { reading: 'the empty word', hint: `For the Greek letter, write \\${text}.` };
    }
    return undefined;
  }

  private repeat(token: Token & { kind: 'repeat' }, i: number): Doubt | undefined {
    const { text, min, max } = token;
    const [before, after] = [this.tokens[i - 1], this.tokens[i + 1]];
    if (isPlusSign(token) && !this.options.plus && !this.hasUnion && startsOperand(after)) {
      const hint = 'If it means union, pass --plus union or write |.';
      return { code: 'plus-as-repeat', reading: '"one or more"', hint };
    }
    // Where the part may be absent anyway, both readings give the same words.
    if (isLazyMark(token, before) && before.kind === 'repeat' && before.min > 0) {
      const hint = `For an optional part, write (x${before.text})?. Otherwise leave the ? out.`;
      return { reading: `making ${before.text} lazy, which changes nothing`, hint };
    }
    if (/^\^\s*\d\d/.test(text)) {
      return { reading: `the power ${min}`, hint: `Put braces round the power, as in ^{${min}}.` };
    }
    if (!SHORT_COUNTS.test(text)) return undefined;
    const isStarred = min < max && after?.kind === 'repeat' && !isLazyMark(after, token);
    const listsBits = min === 0 && max === 1 && (this.symbols.has('0') || this.symbols.has('1'));
    if (!this.hasSetBraces && !isStarred && !listsBits) return undefined;
    return {
      reading: 'a number of repeats',
      hint: 'If it is a set of symbols, write it as (0|1).',
    };
  }
}

/** One warning for each spelling, where it is first in doubt. The tokens must have parsed. */
export function warnOfOperators(pattern: Located, tokens: readonly Token[], draft: Draft): void {
  const doubts = new Doubts(pattern, tokens, draft.options);
  const said = new Set<string>();
  for (const [i, { text, at }] of tokens.entries()) {
    const doubt = said.has(text) ? undefined : doubts.about(i);
    if (!doubt) continue;
    said.add(text);
    const { code = 'ambiguous-pattern', reading, hint } = doubt;
    draft.findings.warn(code, at, `${text} is read as ${reading}`, hint);
  }
}
