/** Two orders in which the pairs are found: as a word needs them, and first in, first out. */
import type { PairId, Product } from '../../algorithms/product.js';
import type { Task } from '../../algorithms/task.js';
import type { SymbolId } from '../../automaton/automaton.js';
import { InputError, LimitError } from '../../automaton/errors.js';
import { IntList } from '../../automaton/int-list.js';
import { parseWord, symbolsOf, wordOf } from '../../automaton/word.js';
import type { Word } from '../../automaton/word.js';
import type { Input } from '../../session/model.js';
import { derived } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import type { Cursor } from '../../session/timeline.js';
import { range } from '../../text/numbers.js';
import { pairingOf, SIDES } from './pairing.js';
import type { Pairing } from './pairing.js';

/** Where a run is after a symbol that neither alphabet has. */
export const NO_PAIR: PairId = -1;
/** The small steps of a symbol: A moves, B moves, and the two make a pair. */
const PARTS_OF_SYMBOL = 3;
const STEPS_PER_PAUSE = 2000;

/** δ(from, symbol) = to. */
export interface PairMove {
  readonly from: PairId;
  readonly symbol: SymbolId;
  readonly to: PairId;
}

/** The product as it stands at one cursor. */
export interface ProductMoment {
  /** Rows that are done, and pairs that are found. */
  readonly rows: number;
  readonly found: number;
  /** The pair that the run is in, or whose row is being filled. */
  readonly pair: PairId;
  /** By side: the pair whose half that automaton is in. The two differ between small steps. */
  readonly halves: readonly PairId[];
  /** The move that was just made, or is being made. */
  readonly move?: PairMove;
  /** Where a row is partly filled: how many of its cells are. */
  readonly cells?: number;
}

export abstract class PairSteps {
  readonly product: Product;
  known = 0;
  /** The limit at which the steps end early. */
  limit: LimitError | undefined;

  constructor(readonly pairing: Pairing) {
    this.product = pairing.newProduct();
  }

  abstract get isFinished(): boolean;
  abstract parts(): number;
  abstract momentAt(cursor: Cursor): ProductMoment;
  /** Computes the step after `known`. */
  protected abstract advance(): void;

  *reach(step: number): Task<number> {
    const perPause = Math.min(STEPS_PER_PAUSE, ...this.product.sides.map(({ batch }) => batch));
    try {
      while (this.known < step && !this.isFinished && !this.limit) {
        this.advance();
        if (++this.known % perPause === 0) yield { done: this.known, unit: 'steps' };
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.limit = error;
    }
    return Math.min(step, this.known);
  }
}

/** A step is a symbol. */
export class WordSteps extends PairSteps {
  readonly word: Word;
  /** By position: the pair, and the rows done by then. */
  private readonly pairs = new IntList();
  private readonly rowCounts = new IntList();

  constructor(pairing: Pairing, { text, word }: Input) {
    super(pairing);
    this.word = wordOver(this.product.alphabet, text, word);
    this.pairs.push(0);
    this.rowCounts.push(0);
  }

  get length(): number {
    return this.word.symbols.length;
  }

  get isFinished(): boolean {
    return this.known === this.length;
  }

  parts(): number {
    return PARTS_OF_SYMBOL;
  }

  /** The move on the symbol at `position`, which is computed. */
  moveAt(position: number): PairMove {
    const [from, to] = [this.pairs.get(position), this.pairs.get(position + 1)];
    return { from, symbol: this.word.symbols[position], to };
  }

  momentAt({ step, part }: Cursor): ProductMoment {
    const pair = this.pairs.get(step);
    const rows = this.rowCounts.get(step);
    const move = part > 0 ? this.moveAt(step) : step > 0 ? this.moveAt(step - 1) : undefined;
    const halves = SIDES.map((side) => (move && side < part ? move.to : pair));
    return { rows, found: this.product.foundAfter(rows), pair, halves, move };
  }

  protected advance(): void {
    const { product, known } = this;
    const [from, symbol] = [this.pairs.get(known), this.word.symbols[known]];
    const isStuck = from === NO_PAIR || symbol >= product.alphabet.length;
    this.pairs.push(isStuck ? NO_PAIR : product.follow(from, symbol));
    this.rowCounts.push(product.rows);
  }
}

/** The typed word may hold symbols that only the second automaton has. */
function wordOver(alphabet: readonly string[], text: string, word: Word): Word {
  if (word.symbols.length === 0) return wordOf([], alphabet);
  try {
    return parseWord(text, alphabet);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return wordOf(symbolsOf(word), alphabet);
  }
}

/** A step is a row, and a small step one of its cells. */
export class RowSteps extends PairSteps {
  get isFinished(): boolean {
    return this.product.complete;
  }

  parts(): number {
    return Math.max(1, this.product.alphabet.length);
  }

  /** Rows are taken in the order found, so row n is that of pair n. */
  moveOf(row: number, symbol: SymbolId): PairMove {
    return { from: row, symbol, to: this.product.target(row, symbol) };
  }

  momentAt({ step, part }: Cursor): ProductMoment {
    const found = this.product.foundAfter(step);
    if (part === 0) {
      const pair = Math.max(0, step - 1);
      return { rows: step, found, pair, halves: [pair, pair] };
    }
    // Pairs are numbered as they are found, so the highest target so far tells how many there are.
    const highest = range(0, part).reduce((max, a) => Math.max(max, this.moveOf(step, a).to), 0);
    return {
      rows: step,
      found: Math.max(found, highest + 1),
      pair: step,
      halves: [step, step],
      move: this.moveOf(step, part - 1),
      cells: part,
    };
  }

  protected advance(): void {
    this.product.expandNext();
  }
}

const wordSteps = derived((pairing: Pairing) =>
  derived((input: Input) => new WordSteps(pairing, input)),
);
const rowSteps = derived((pairing: Pairing) => new RowSteps(pairing));

/** Those of the open view. Nothing until there is a second automaton. */
export function stepsOf(session: Session): PairSteps | undefined {
  const pairing = pairingOf(session);
  if (!pairing) return undefined;
  return session.view.word === 'unused' ? rowSteps(pairing) : wordSteps(pairing)(session.input);
}
