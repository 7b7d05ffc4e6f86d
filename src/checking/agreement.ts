/**
 * Partial credit. For each length from 0 to twice the size of the reference's minimal DFA, take the
 * share of words on which the two automata agree; the agreement is the mean. Words are not listed:
 * the share that reaches each pair of the product is carried from one length to the next.
 */
import { minimize } from '../algorithms/minimize.js';
import { Product } from '../algorithms/product.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import type { Automaton, SymbolId } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';

const MAX_LENGTH = 64;
/** Only equivalent automata get more. */
const MAX_IF_DIFFERENT = 0.999;
/** How many of a subset construction's batches, of a few milliseconds each, a file may take. */
const MAX_BATCHES = 12;
/** Beyond these, the digits of a sum are noise. */
const DIGITS = 12;

/** Enough subsets for any DFA of this size, and for as much work as a class can afford each file. */
function affordable(loops: readonly SubsetConstruction[]): number {
  const states = loops.reduce((sum, { nfa }) => sum + nfa.stateCount, 0);
  return Math.max(4 * states, MAX_BATCHES * Math.min(...loops.map(({ batch }) => batch)));
}

/** By reference: the longest length that counts, or `null` where its DFA is out of reach. */
const lengths = new WeakMap<Automaton, number | null>();

function* longestLength(reference: Automaton, maxSubsets?: number): Task<number | null> {
  let length = lengths.get(reference);
  if (length !== undefined) return length;
  try {
    const limit = maxSubsets ?? affordable([new SubsetConstruction(reference)]);
    const { size } = yield* minimize(yield* new SubsetConstruction(reference, limit).toDfa());
    length = Math.min(MAX_LENGTH, 2 * size);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    length = null;
  }
  lengths.set(reference, length);
  return length;
}

/** One symbol for each group of `alphabet` that both sides treat alike, with the group's share. */
function columnsOf(
  product: Product,
  alphabet: readonly string[],
): { symbol: SymbolId; share: number }[] {
  const wanted = new Set(alphabet);
  const columns = new Map<string, { symbol: SymbolId; share: number }>();
  product.alphabet.forEach((name, symbol) => {
    if (!wanted.has(name)) return;
    const classes = product.sides.map(({ classOf }) => classOf[symbol]).join();
    const column = columns.get(classes) ?? { symbol, share: 0 };
    column.share += 1 / wanted.size;
    columns.set(classes, column);
  });
  return [...columns.values()];
}

/** Over the words of `alphabet`. `null` once the product has more than `maxPairs`. */
function* meanAgreement(
  product: Product,
  alphabet: readonly string[],
  longest: number,
  maxPairs: number,
): Task<number | null> {
  const columns = columnsOf(product, alphabet);
  const batch = Math.min(...product.sides.map((side) => side.batch));
  const differs: boolean[] = [];
  let shares = Float64Array.of(1);
  let disagreement = 0;
  for (let length = 0; length <= longest; length++) {
    for (let pair = 0; pair < shares.length; pair++) {
      differs[pair] ??= product.sideAccepts(pair, 0) !== product.sideAccepts(pair, 1);
      if (differs[pair]) disagreement += shares[pair];
      if (shares[pair] === 0 || length === longest || product.rowNumber(pair) < Infinity) continue;
      for (const { symbol } of columns) product.follow(pair, symbol);
      if (product.found > maxPairs) return null;
      if (product.rows % batch === 0) yield { done: product.found, unit: 'pairs' };
    }
    if (length < longest) shares = oneSymbolOn(product, shares, columns);
    if (shares.length > batch) yield { done: length, total: longest, unit: 'lengths' };
  }
  return 1 - disagreement / (longest + 1);
}

function oneSymbolOn(
  product: Product,
  shares: Float64Array,
  columns: ReturnType<typeof columnsOf>,
): Float64Array<ArrayBuffer> {
  const next = new Float64Array(product.found);
  for (const { symbol, share } of columns) {
    for (let pair = 0; pair < shares.length; pair++) {
      if (shares[pair] > 0) next[product.target(pair, symbol)] += shares[pair] * share;
    }
  }
  return next;
}

/**
 * For automata that are known to differ. `null` where their DFAs are out of reach. Both reject most
 * words with a symbol that the reference lacks, so such symbols count only where they lower it.
 */
export function* agreement(
  nfa: Automaton,
  reference: Automaton,
  maxSubsets?: number,
): Task<number | null> {
  const longest = yield* longestLength(reference, maxSubsets);
  if (longest === null) return null;
  try {
    const product = new Product(nfa, reference, maxSubsets);
    const maxPairs = maxSubsets ?? affordable(product.sides);
    const isWider = product.alphabet.length > reference.alphabet.length;
    let least = MAX_IF_DIFFERENT;
    for (const { alphabet } of isWider ? [reference, product] : [reference]) {
      const mean = yield* meanAgreement(product, alphabet, longest, maxPairs);
      if (mean === null) return null;
      least = Math.min(least, mean);
    }
    return Math.max(0, Number(least.toFixed(DIGITS)));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return null;
  }
}
