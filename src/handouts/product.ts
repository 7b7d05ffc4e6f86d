/** The working of the product. */
import type { PairId, Product, ProductOperation } from '../algorithms/product.js';
import { shownSymbol } from '../automaton/notation.js';
import { alphabetText } from '../automaton/short-forms.js';
import { plural } from '../text/phrases.js';
import { wrapped } from './page.js';
import { alias, firstArrivals } from './rows.js';
import type { RowCell } from './rows.js';
import { each, upTo } from './working.js';
import type { Working } from './working.js';

const RULES: Record<ProductOperation, string> = {
  union: 'either side does',
  intersection: 'both sides do',
  difference: 'the first side does and the second does not',
};

function productRuleText(operation: ProductOperation): string {
  return `In the ${operation}, a pair accepts when ${RULES[operation]}.`;
}

/** `only the first side accepts, so the pair does not`. */
function pairVerdictText(product: Product, pair: PairId, operation: ProductOperation): string {
  const [first, second] = [product.sideAccepts(pair, 0), product.sideAccepts(pair, 1)];
  const alike = first ? 'both sides accept' : 'neither side accepts';
  const sides = first === second ? alike : `only the ${first ? 'first' : 'second'} side accepts`;
  return `${sides}, so the pair ${product.accepts(pair, operation) ? 'accepts' : 'rejects'}`;
}

function productCells(product: Product, row: number): RowCell[] {
  return firstArrivals(
    product.foundAfter(row),
    product.alphabet.map((_, symbol) => product.target(product.pairOfRow(row), symbol)),
  );
}

/** `product` has run to its end. */
export function productWorking(
  product: Product,
  operation: ProductOperation,
  hasShortNames = false,
): Working {
  const name = (pair: PairId): string => product.name(pair) + alias(pair, hasShortNames);
  const halves = (pair: PairId): string[] => [product.sideName(pair, 0), product.sideName(pair, 1)];
  return {
    *lines() {
      const alphabet = alphabetText(product.sides[0].nfa, Infinity);
      yield* wrapped(
        `Product. Both automata run side by side over ${alphabet}, each as a complete DFA: an NFA by its subsets, and a missing edge as the trap ∅.`,
        '',
      );
      yield* [productRuleText(operation), `The start is ${name(0)}.`];
      for (const row of upTo(product.rows)) {
        const pair = product.pairOfRow(row);
        yield* [
          '',
          `${row + 1}. Take ${name(pair)}: ${pairVerdictText(product, pair, operation)}.`,
        ];
        for (const [symbol, { target, isNew }] of productCells(product, row).entries()) {
          const a = shownSymbol(product.alphabet[symbol]);
          const moves = halves(pair).map((half) => `δ(${half},${a})`);
          yield `   on ${a}: (${moves.join(', ')}) = ${name(target)}${isNew ? '  (new)' : ''}`;
        }
      }
      yield* ['', `Nothing waits, so the product has ${plural(product.rows, 'state')}.`, ''];
    },
    json: () => ({
      operation,
      rows: each(upTo(product.rows), (row) => ({
        pair: halves(product.pairOfRow(row)),
        accepting: ([0, 1] as const).map((side) =>
          product.sideAccepts(product.pairOfRow(row), side),
        ),
        cells: productCells(product, row).map(({ target, isNew }, symbol) => ({
          symbol: product.alphabet[symbol],
          target: halves(target),
          new: isNew,
        })),
      })),
    }),
  };
}
