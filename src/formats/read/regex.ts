/**
 * A regular expression as an NFA, by a thrifty form of Thompson's construction: each part is laid
 * between two states, and only a repetition needs ε-edges. No part adds an edge into the state that
 * it starts from or out of the one that it ends in, which is what lets parts share them.
 */
import type { AST } from '@eslint-community/regexpp';
import type { Draft } from '../draft.js';
import { characterRange, classOf } from '../labels.js';
import { NEEDS_ALPHABET } from '../options.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';
import { parsePattern } from './regex-syntax.js';

type Atom = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.CharacterClassRange;
/** A state that is numbered when first needed, so that the numbers run from left to right. */
type Later = () => Located;

const NAMED_SETS = { digit: '0-9', word: '0-9A-Z_a-z', space: ' \t\n\r\f\v' };

class Construction {
  private count = 0;

  constructor(
    private readonly draft: Draft,
    private readonly at: number,
    private readonly place: (offset: number) => number,
  ) {}

  state(): Later {
    let state: Located | undefined;
    return () => {
      if (!state) this.draft.states.declare((state = { text: `q${this.count++}`, at: this.at }));
      return state;
    };
  }

  lay(node: AST.Pattern | AST.Element, from: Located, to: Later): void {
    switch (node.type) {
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup':
        if (node.type === 'Group' && node.modifiers) throw this.unsupported(node);
        for (const { elements } of node.alternatives) {
          this.chain(
            elements.filter((element) => !isAnchor(element)),
            from,
            to,
          );
        }
        break;
      case 'Quantifier':
        this.repeat(node, from, to);
        break;
      case 'Character':
      case 'CharacterClass':
      case 'CharacterSet':
        for (const symbol of this.symbolsOf(node)) this.edge(from, symbol, to());
        break;
      default:
        throw this.unsupported(node);
    }
  }

  private edge(from: Located, text: string, to: Located): void {
    this.draft.edge(from, { text, at: this.at, kind: 'literal' }, to);
  }

  private chain(elements: readonly AST.Element[], from: Located, to: Later): void {
    if (elements.length === 0) this.edge(from, '', to());
    elements.forEach((element, i) => {
      const next = i === elements.length - 1 ? to : this.state();
      this.lay(element, from, next);
      if (next !== to) from = next();
    });
  }

  private repeat({ element, min, max }: AST.Quantifier, from: Located, to: Later): void {
    const copies = max === Infinity ? min - 1 : max;
    const exits: Located[] = [];
    for (let i = 0; i < copies; i++) {
      if (i >= min) exits.push(from);
      const next = i === max - 1 ? to : this.state();
      this.lay(element, from, next);
      from = next();
    }
    if (max === 0) exits.push(from);
    if (max === Infinity) {
      const loop = this.state();
      const end = min === 0 ? loop : this.state();
      this.edge(from, '', loop());
      this.lay(element, loop(), end);
      if (min > 0) this.edge(end(), '', loop());
      exits.push(end());
    }
    for (const exit of exits) this.edge(exit, '', to());
  }

  private symbolsOf(node: Atom | AST.CharacterClassElement): string[] {
    switch (node.type) {
      case 'Character':
        return [String.fromCodePoint(node.value)];
      case 'CharacterClassRange':
        return characterRange(
          String.fromCodePoint(node.min.value),
          String.fromCodePoint(node.max.value),
        );
      case 'CharacterClass': {
        const members = new Set<string>();
        for (const item of node.elements)
          for (const symbol of this.symbolsOf(item)) members.add(symbol);
        return node.negate ? this.allBut(members, node) : [...members];
      }
      case 'CharacterSet': {
        if (node.kind === 'property') throw this.unsupported(node);
        if (node.kind === 'any') return this.allBut([], node);
        const members = classOf(NAMED_SETS[node.kind]);
        return node.negate ? this.allBut(members, node) : members;
      }
      default:
        throw this.unsupported(node);
    }
  }

  private allBut(excluded: Iterable<string>, node: AST.Node): string[] {
    const { alphabet } = this.draft.options;
    if (!alphabet) {
      const hint = 'Give one, as in --alphabet ab.';
      throw this.draft.source.error(
        this.place(node.start),
        `${cited(node.raw)} ${NEEDS_ALPHABET}`,
        hint,
      );
    }
    const out = new Set(excluded);
    return alphabet.filter((symbol) => !out.has(symbol));
  }

  private unsupported(node: AST.Node): Error {
    const hint = 'A pattern may use | * + ? {m,n}, parentheses, classes, ε and ∅.';
    return this.draft.source.error(
      this.place(node.start),
      `${cited(node.raw)} is not supported`,
      hint,
    );
  }
}

/** `^` first or `$` last, which say nothing: the whole word must match anyway. */
function isAnchor(element: AST.Element): boolean {
  const { parent } = element;
  if (element.type !== 'Assertion' || parent.type !== 'Alternative') return false;
  if (parent.parent.type !== 'Pattern') return false;
  return (
    element ===
    (element.kind === 'start'
      ? parent.elements[0]
      : element.kind === 'end' && parent.elements.at(-1))
  );
}

export function addPattern(draft: Draft, located: Located, flavour?: 'jflap'): void {
  const { options, source } = draft;
  const jflap = flavour === 'jflap';
  const dialect = {
    jflap,
    plusIsUnion: jflap || options.plus === 'union',
    symbols: options.alphabet ?? [],
  };
  const { pattern, place } = parsePattern(located, dialect, source);
  const plus = located.text.search(/(?<=[^\\\s]\s*)\+(?=\s*[^\s)*+?|])/);
  const likeUnion = /\([^()]*[^\\()]\+[^()]+\)|\s\+\s|^\w+\+\w+$|\*\+/.test(located.text);
  if (!jflap && !options.plus && plus >= 0 && likeUnion && !/[|∪]/.test(located.text)) {
    const hint = 'If it means union, pass --plus union or write |.';
    draft.findings.warn('plus-as-repeat', located.at + plus, '+ is read as "one or more"', hint);
  }
  if (!jflap) draft.epsilon = /[λΛ]/.test(located.text) ? 'λ' : 'ε';
  for (const text of options.alphabet ?? []) {
    draft.labels.addColumn({ text, at: located.at, kind: 'literal' });
  }
  const construction = new Construction(draft, located.at, place);
  const [start, end] = [construction.state()(), construction.state()];
  construction.lay(pattern, start, end);
  draft.start(start);
  draft.accept(end());
}

export function read(draft: Draft): void {
  addPattern(draft, { text: draft.source.text.replace(/\n+$/, ''), at: 0 });
}
