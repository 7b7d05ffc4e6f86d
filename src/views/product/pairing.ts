/** The two automata of the product, and the operation that says which pairs accept. */
import { Product } from '../../algorithms/product.js';
import type { PairId, ProductOperation, Side } from '../../algorithms/product.js';
import type { State } from '../../automaton/automaton.js';
import type { Document } from '../../automaton/document.js';
import { briefSet } from '../../automaton/short-forms.js';
import { Model } from '../../session/model.js';
import { derived, ownState } from '../../session/own.js';
import type { Session } from '../../session/session.js';

interface Second {
  /** As it was typed. */
  readonly source: string;
  readonly document: Document;
}

export const SIDES: readonly Side[] = [0, 1];
export const SIDE_NAMES = ['A', 'B'];
/** Cells for one half of a pair's name. */
const HALF_WIDTH = 20;

export const second = ownState<Second | undefined>('session', undefined);
export const operation = ownState<ProductOperation>('session', 'intersection');

export const OPERATIONS: Record<ProductOperation, { formula: string; rule: string }> = {
  union: { formula: 'A ∪ B', rule: 'a pair accepts when A or B does' },
  intersection: { formula: 'A ∩ B', rule: 'a pair accepts when both A and B do' },
  difference: { formula: 'A - B', rule: 'a pair accepts when A does and B does not' },
};

export class Pairing {
  constructor(readonly models: readonly [Model, Model]) {}

  /** With the screen's names, unless `whole`. */
  newProduct(whole = false): Product {
    const [a, b] = this.models.map((model) => (whole ? model.whole : model.nfa));
    return new Product(a, b, this.models[0].expectations.maxSubsets);
  }

  /** `q1` for a DFA, `{q0,q1}` for an NFA, and `∅` for the trap of either. */
  statesText(side: Side, states: ArrayLike<State>, width = HALF_WIDTH): string {
    const { nfa, isDfa } = this.models[side];
    return isDfa && states.length === 1 ? nfa.name(states[0]) : briefSet(nfa, states, width);
  }

  half(product: Product, pair: PairId, side: Side, width?: number): string {
    return this.statesText(side, product.members(pair, side), width);
  }

  name(product: Product, pair: PairId, width = 2 * HALF_WIDTH): string {
    return `(${SIDES.map((side) => this.half(product, pair, side, width / 2)).join(',')})`;
  }
}

const pairings = derived((first: Model) =>
  derived((document: Document) => new Pairing([first, new Model(document)])),
);

/** Nothing until there is a second automaton. */
export function pairingOf(session: Session): Pairing | undefined {
  const document = second.get(session)?.document ?? session.model.expectations.against;
  return document && pairings(session.model)(document);
}
