/** What the Product view says at each step, and when it is asked why. */
import { PRODUCT_OPERATIONS } from '../../algorithms/product.js';
import type { PairId, Product, ProductOperation, Side } from '../../algorithms/product.js';
import type { State, SymbolId } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { shownSymbol } from '../../automaton/notation.js';
import type { Cursor } from '../../session/timeline.js';
import type { Explanation } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { plural } from '../../text/phrases.js';
import { OPERATIONS, SIDE_NAMES, SIDES } from './pairing.js';
import { NO_PAIR, WordSteps } from './timeline.js';
import type { PairMove, PairSteps, RowSteps } from './timeline.js';

/** Pairs that are looked through for one state. */
const MAX_SEARCHED = 1000;

export function symbolOf(steps: PairSteps, symbol: SymbolId): string {
  const names = steps instanceof WordSteps ? steps.word.names : steps.product.alphabet;
  return shownSymbol(names[symbol]);
}

function nameOf({ pairing, product }: PairSteps, pair: PairId): string {
  return pairing.name(product, pair, 30);
}

/** `A accepts and B does not`. */
export function sidesText(product: Product, pair: PairId): string {
  const [a, b] = SIDES.map((side) => product.sideAccepts(pair, side));
  if (a === b) return a ? 'both A and B accept' : 'neither A nor B accepts';
  return a ? 'A accepts and B does not' : 'B accepts and A does not';
}

/** `A goes from q0 to q1`. */
function sideMove({ pairing, product }: PairSteps, move: PairMove, side: Side): string {
  const [from, to] = [move.from, move.to].map((pair) => pairing.half(product, pair, side, 16));
  const [before, after] = [move.from, move.to].map((pair) => product.members(pair, side));
  const name = SIDE_NAMES[side];
  if (before.length === after.length && before.every((state, i) => state === after[i]))
    return `${name} stays in ${from}`;
  return after.length === 0
    ? `${name} has no edge from ${from} and falls into its trap ∅`
    : `${name} goes from ${from} to ${to}`;
}

export function bothMoves(steps: PairSteps, move: PairMove): string {
  return SIDES.map((side) => sideMove(steps, move, side)).join(', and ');
}

/** Whether the word is in the product's language, and why. */
export function verdictOn(
  steps: WordSteps,
  chosen: ProductOperation,
): { accepted: boolean; word: string; reason: string } {
  const { product, word, length } = steps;
  const { pair } = steps.momentAt({ step: length, part: 0 });
  const accepted = pair !== NO_PAIR && product.accepts(pair, chosen);
  const reason =
    pair === NO_PAIR
      ? `${shownSymbol(word.names[product.alphabet.length])} is in neither alphabet`
      : sidesText(product, pair);
  return { accepted, word: accepted ? 'ACCEPTED' : 'REJECTED', reason };
}

function symbolSentence(steps: WordSteps, { step, part }: Cursor): string {
  const { move } = steps.momentAt({ step, part });
  if (!move)
    return `A and B read the word side by side. A state of the product is a pair: where A is, and where B is. It starts in ${nameOf(steps, 0)}.`;
  const symbol = symbolOf(steps, move.symbol);
  if (move.from === NO_PAIR) return `Read ${symbol}: both automata are stuck already.`;
  if (move.to === NO_PAIR) return `${symbol} is in neither alphabet, so both automata are stuck.`;
  if (part > 0) return `On ${symbol}, ${sideMove(steps, move, part === 1 ? 0 : 1)}.`;
  const isNew = move.to >= steps.momentAt({ step: step - 1, part: 0 }).found;
  return `Read ${symbol}: ${bothMoves(steps, move)}. The pair ${nameOf(steps, move.to)} ${isNew ? 'is new' : 'was found before'}.`;
}

function rowSentence(steps: RowSteps, { step, part }: Cursor): string {
  const { move, found, pair } = steps.momentAt({ step, part });
  const before = steps.momentAt(
    part > 0 ? { step, part: part - 1 } : { step: Math.max(0, step - 1), part: 0 },
  );
  if (move) {
    const novelty = found > before.found ? 'is new, and waits for its row' : 'was found before';
    return `On ${symbolOf(steps, move.symbol)}, ${bothMoves(steps, move)}. The pair ${nameOf(steps, move.to)} ${novelty}.`;
  }
  if (step === 0)
    return `The product starts in the pair of the two starts, ${nameOf(steps, 0)}. Each step fills the row of the pair that has waited longest.`;
  const fresh = found - before.found;
  const gain =
    fresh === 1
      ? `the new pair ${nameOf(steps, before.found)}`
      : fresh === 0
        ? 'no new pair'
        : plural(fresh, 'new pair');
  const rest =
    found === step
      ? `None waits, so the product is complete, with ${plural(found, 'pair')}.`
      : `${plural(found - step, 'pair waits', 'pairs wait')}.`;
  return `The row of ${nameOf(steps, pair)} gives ${gain}. ${rest}`;
}

export function sentence(steps: PairSteps, cursor: Cursor): string {
  return steps instanceof WordSteps
    ? symbolSentence(steps, cursor)
    : rowSentence(steps as RowSteps, cursor);
}

export function ending(steps: PairSteps): string {
  const { message, hint = '' } = steps.limit?.diagnostics[0] ?? {};
  if (message) return `This stops at ${message}. ${hint}`;
  return steps instanceof WordSteps ? 'The word has ended.' : 'Every pair has its row.';
}

/** How the pair at hand was reached, and which operations accept in it. */
export function explainPair(
  steps: PairSteps,
  cursor: Cursor,
  asked: State | undefined,
): Explanation {
  const { product, pairing } = steps;
  const { pair, move, found } = steps.momentAt(cursor);
  if (asked !== undefined) {
    const name = pairing.models[0].nfa.name(asked);
    const holders = range(0, Math.min(found, MAX_SEARCHED)).filter(
      (other) => indexIn(product.members(other, 0), asked) >= 0,
    );
    const lines = holders.map((other) =>
      line(span(nameOf(steps, other), 'live'), `: ${sidesText(product, other)}.`),
    );
    return {
      title: `The pairs in which A is in ${name}`,
      lines: lines.length > 0 ? lines : [line('None of those found so far.')],
    };
  }
  if (pair === NO_PAIR) {
    const text =
      'The word has a symbol that neither automaton can read, so no operation accepts it.';
    return { title: 'Why there is no pair', lines: [line(text)] };
  }
  const way =
    move?.to === pair && cursor.part === 0
      ? `On ${symbolOf(steps, move.symbol)}, ${bothMoves(steps, move)}.`
      : pair === 0
        ? 'It is the pair of the two starts.'
        : `It is a pair that A and B reach on the same word.`;
  const operations = PRODUCT_OPERATIONS.map((chosen) => {
    const accepts = product.accepts(pair, chosen);
    const { formula, rule } = OPERATIONS[chosen];
    return line(
      `${formula}  `,
      span(accepts ? 'accepts here' : 'rejects here', accepts ? 'good' : 'bad'),
      `: in the ${chosen}, ${rule}.`,
    );
  });
  return {
    title: `Why ${nameOf(steps, pair)}`,
    lines: [line(way), line(`In this pair ${sidesText(product, pair)}.`), [], ...operations],
  };
}
