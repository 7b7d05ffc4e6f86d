/**
 * A regular expression as an NFA, by a thrifty form of Thompson's construction: each part is laid
 * between two states, and only a repetition needs ε-edges. No part adds an edge into the state that
 * it starts from or out of the one that it ends in, which is what lets parts share them. The form
 * that is taught is in algorithms/thompson.ts.
 */
import type { Pattern } from '../../automaton/pattern.js';
import type { Draft } from '../draft.js';
import { spellsLambda } from '../labels.js';
import type { Located } from '../source.js';
import { warnOfOperators } from './regex-operator-doubts.js';
import { warnOfJflapSymbols, warnOfSymbols } from './regex-symbol-doubts.js';
import { parsePattern } from './regex-syntax.js';
import { tokensOf } from './regex-tokens.js';
import type { Token } from './regex-tokens.js';

/** A state that is numbered when first needed, so that the numbers run from left to right. */
type Later = () => Located;

class Construction {
  private count = 0;

  constructor(
    private readonly draft: Draft,
    private readonly at: number,
  ) {}

  state(): Later {
    let state: Located | undefined;
    return () => {
      if (!state) this.draft.states.declare((state = { text: `q${this.count++}`, at: this.at }));
      return state;
    };
  }

  lay(pattern: Pattern, from: Located, to: Later): void {
    switch (pattern.kind) {
      case 'empty-set':
        break;
      case 'epsilon':
        this.edge(from, '', to());
        break;
      case 'symbol':
        this.edge(from, pattern.symbol, to());
        break;
      case 'class':
        for (const symbol of pattern.symbols) this.edge(from, symbol, to());
        break;
      case 'union':
        for (const part of pattern.parts) this.lay(part, from, to);
        break;
      case 'concatenation':
        for (const [i, part] of pattern.parts.entries()) {
          const next = i === pattern.parts.length - 1 ? to : this.state();
          this.lay(part, from, next);
          if (next !== to) from = next();
        }
        break;
      case 'repeat':
        this.repeat(pattern, from, to);
    }
  }

  private edge(from: Located, text: string, to: Located): void {
    this.draft.edge(from, { text, at: this.at, kind: 'literal' }, to);
  }

  private repeat({ body, min, max }: Pattern & { kind: 'repeat' }, from: Located, to: Later): void {
    const copies = max === Infinity ? min - 1 : max;
    const exits: Located[] = [];
    for (let i = 0; i < copies; i++) {
      if (i >= min) exits.push(from);
      const next = i === max - 1 ? to : this.state();
      this.lay(body, from, next);
      from = next();
    }
    if (max === 0) exits.push(from);
    if (max === Infinity) {
      const loop = this.state();
      const end = min === 0 ? loop : this.state();
      this.edge(from, '', loop());
      this.lay(body, loop(), end);
      if (min > 0) this.edge(end(), '', loop());
      exits.push(end());
    }
    for (const exit of exits) this.edge(exit, '', to());
  }
}

/** JFLAP's patterns have only `+` for union, `*`, `!` for ε, and parentheses. */
export function addPattern(draft: Draft, located: Located, flavour?: 'jflap'): void {
  const tokens = tokensOf(located, draft, flavour === 'jflap');
  const pattern = parsePattern(tokens, draft);
  if (flavour === 'jflap') {
    warnOfJflapSymbols(tokens, draft);
  } else {
    warnOfSymbols(located, tokens, draft);
    warnOfOperators(located, tokens, draft);
    const isLambda = (token: Token): boolean =>
      token.kind === 'atom' && token.pattern.kind === 'epsilon' && spellsLambda(token.text);
    draft.epsilon = tokens.some(isLambda) ? 'λ' : 'ε';
  }
  for (const text of draft.options.alphabet ?? []) {
    draft.labels.addColumn({ text, at: located.at, kind: 'literal' });
  }
  const construction = new Construction(draft, located.at);
  const [start, end] = [construction.state()(), construction.state()];
  construction.lay(pattern, start, end);
  draft.start(start);
  draft.accept(end());
  draft.pattern = pattern;
}

export function read(draft: Draft): void {
  addPattern(draft, { text: draft.source.text.replace(/\n+$/, ''), at: 0 });
}
