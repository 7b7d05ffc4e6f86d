/** From a cell to the symbols that it names. */
import type { Draft } from '../../draft.js';
import { EPSILON_BY_CONSENT, listOf, rangeOf, spellsEpsilon } from '../../labels.js';
import { fieldsOf } from '../plain/fields.js';
import { automatariumLabels } from './automatarium.js';
import type { Guesses } from './guesses.js';
import { membersOf, scalar } from './tree.js';
import type { Node, Scalar } from './tree.js';

/** Each of these is ε where it is the one symbol that the alphabet lacks. */
const LIKELY_EPSILON = /^([E*#~^? -]|-1|null|none|empty|vac[ií]o|vazio|€|∈|Ɛ|Ε|є)$/i;

export function mayBeEpsilon(text: string): boolean {
  return spellsEpsilon(text) || EPSILON_BY_CONSENT.includes(text) || LIKELY_EPSILON.test(text);
}

export function alphabetOf(node: Node | undefined, draft: Draft): Scalar[] {
  if (node?.kind === 'scalar' && !node.isNull) {
    const { text, at } = node;
    const isSet = /^[{[].*[}\]]$/.test(text) && /[,'"]/.test(text);
    const items = isSet ? fieldsOf(text) : /[,\s]/.test(text) ? text.split(/[,\s]+/) : [...text];
    return items.filter(Boolean).map((item) => scalar(item, at));
  }
  return (node ? membersOf(node) : []).filter((member): member is Scalar => {
    if (member.kind === 'scalar') return !member.isNull;
    draft.findings.error(member.at, 'a symbol was expected here', 'Write it as a string.');
    return false;
  });
}

export class Symbols {
  private readonly alphabet: ReadonlySet<string>;
  private readonly ids = new Map<string, number[]>();
  private epsilon: string | undefined;

  constructor(
    alphabet: readonly Scalar[],
    /** `glued`: the alphabet is one string, so a label may be too. */
    private readonly style: 'list' | 'glued' | 'automatarium',
    private readonly epsilons: readonly string[],
    private readonly guesses: Guesses,
  ) {
    this.alphabet = new Set(alphabet.map(({ text }) => text));
  }

  /** Whether the alphabet allows the label. */
  allows(text: string): boolean {
    const isOne = (item: string): boolean =>
      this.alphabet.has(item) ||
      mayBeEpsilon(item) ||
      this.epsilons.includes(item) ||
      rangeOf(item) !== undefined;
    return isOne(text) || this.isGlued(text) || listOf(text).every(isOne);
  }

  /** The ids of the cell's labels in `draft`. */
  of(cell: Node, draft: Draft): readonly number[] {
    if (cell.kind === 'scalar') {
      const text = cell.isNull ? '' : cell.text;
      const ids = this.ids.get(text) ?? this.idsOf(text, cell.at, draft);
      this.ids.set(text, ids);
      return ids;
    }
    return membersOf(cell).flatMap((member) => {
      if (member.kind === 'scalar') return this.of(member, draft);
      draft.findings.error(member.at, 'a symbol was expected here', 'Write it as a string.');
      return [];
    });
  }

  private isGlued(text: string): boolean {
    return (
      this.style === 'glued' && text.length > 1 && [...text].every((c) => this.alphabet.has(c))
    );
  }

  private idsOf(text: string, at: number, draft: Draft): number[] {
    const { labels } = draft;
    if (this.style === 'automatarium') {
      return automatariumLabels({ text, at }, draft).map((label) => labels.mention(label));
    }
    if (this.isGlued(text) && !spellsEpsilon(text)) {
      this.guesses.add('a label of several characters as any one of them');
      return [...text].map((symbol) => labels.idOf(symbol, at, 'literal'));
    }
    const isStray = this.alphabet.size > 0 && !this.alphabet.has(text);
    if (isStray && !this.epsilons.includes(text) && LIKELY_EPSILON.test(text)) {
      this.epsilon ??= text;
      if (text === this.epsilon) {
        this.guesses.key({ text, at }, 'ε');
        return [labels.idOf('', at, 'literal')];
      }
    }
    return [labels.idOf(text, at, 'list')];
  }
}
