/**
 * From tokens to the syntax tree, by recursive descent:
 *
 *     union          = concatenation { "|" concatenation }
 *     concatenation  = { factor }
 *     factor         = ( atom | "(" union ")" ) { repeat }
 */
import { LimitError } from '../../automaton/errors.js';
import { tooMany } from '../../automaton/limits.js';
import { concatenation, MAX_PATTERN_DEPTH, repeat, union } from '../../automaton/pattern.js';
import type { Pattern } from '../../automaton/pattern.js';
import type { Draft } from '../draft.js';
import { unsupported } from './regex-classes.js';
import { ESCAPE_HINT } from './regex-spellings.js';
import { isPlusSign } from './regex-tokens.js';
import type { Token } from './regex-tokens.js';

function isStar(token: Token): boolean {
  return token.kind === 'repeat' && token.min === 0 && token.max === Infinity;
}

/** In `a+?`, programming languages take the `?` to mean "as few as can be": the same words. */
export function isLazyMark(token: Token | undefined, before: Token | undefined): boolean {
  return token?.text === '?' && before?.kind === 'repeat' && /^[*+?{]/.test(before.text);
}

class Parser {
  private next = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly draft: Draft,
  ) {}

  whole(): Pattern {
    const pattern = this.union(0);
    if (this.token) throw this.error(this.token, `this ${this.token.text} closes nothing`);
    return pattern;
  }

  private get token(): Token | undefined {
    return this.tokens.at(this.next);
  }

  private skip(kind: Token['kind']): boolean {
    if (this.token?.kind !== kind) return false;
    this.next++;
    return true;
  }

  private union(depth: number): Pattern {
    const parts = [this.concatenation(depth)];
    while (this.skip('union')) parts.push(this.concatenation(depth));
    return union(parts);
  }

  /** `^` first or `$` last says nothing, since the whole word must match anyway. */
  private concatenation(depth: number): Pattern {
    const parts: Pattern[] = [];
    if (depth === 0) this.skip('start-anchor');
    for (let { token } = this; token && token.kind !== 'union' && token.kind !== 'close';) {
      this.next++;
      const isLast = depth === 0 && (this.token?.kind ?? 'union') === 'union';
      const saysNothing = token.kind === 'concatenation' || (token.kind === 'end-anchor' && isLast);
      if (!saysNothing) parts.push(this.repeated(this.operand(token, depth)));
      token = this.token;
    }
    return concatenation(parts);
  }

  private operand(token: Token, depth: number): Pattern {
    if (token.kind === 'atom') return token.pattern;
    if (token.kind === 'repeat') throw this.error(token, `${token.text} has nothing to repeat`);
    if (token.kind !== 'open') {
      const hint = `An anchor stands at the very start or end. For the empty word write ε. ${ESCAPE_HINT}`;
      throw unsupported(token, this.draft, hint);
    }
    this.checkDepth(depth + 1, token);
    const inside = this.union(depth + 1);
    const close = this.tokens.at(this.next++);
    if (close?.kind === 'close' && close.closer === token.closer) return inside;
    throw this.error(token, `this ${token.text} has no ${token.closer} to close it`);
  }

  private repeated(operand: Pattern): Pattern {
    let pattern = operand;
    for (let { token } = this; token?.kind === 'repeat'; token = this.token) {
      const before = this.tokens[this.next++ - 1];
      if (isStar(token) && isStar(before)) continue;
      if (token.min > token.max) {
        const hint = 'Put the smaller number first. For a set of symbols, write (a|b).';
        throw this.error(token, `${token.text} counts backwards`, hint);
      }
      if (isPlusSign(token) && before.kind === 'repeat' && !this.draft.options.plus) {
        const hint = 'If it means union, pass --plus union or write |. For a repeat, add brackets.';
        throw this.error(token, `+ cannot repeat ${before.text}`, hint);
      }
      pattern = repeat(pattern, token.min, token.max);
      this.checkDepth(pattern.depth, token);
      if (isLazyMark(this.token, token)) this.next++;
    }
    return pattern;
  }

  private checkDepth(depth: number, { at }: Token): void {
    if (depth <= MAX_PATTERN_DEPTH) return;
    const { message } = tooMany('levels of nesting', MAX_PATTERN_DEPTH);
    throw new LimitError(this.draft.source.diagnostic(at, message));
  }

  private error({ at }: Token, cause: string, hint = ESCAPE_HINT): Error {
    return this.draft.source.error(at, `this is not a regular expression: ${cause}`, hint);
  }
}

export function parsePattern(tokens: readonly Token[], draft: Draft): Pattern {
  return new Parser(tokens, draft).whole();
}
