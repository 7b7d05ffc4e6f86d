/**
 * What the wrongly judged words say about a repair, before it is tried. To reject a word that is
 * now accepted, a change must take away a part of one of its accepting paths. To accept a word that
 * is now rejected, it must add a way on from a state that the word reaches, and a way into a state
 * that accepts the rest.
 */
import { EPSILON } from '../../automaton/automaton.js';
import type { State, SymbolId } from '../../automaton/automaton.js';
import type { Arrow, Change } from './change.js';
import type { Example } from './examples.js';
import type { Sketch } from './sketch.js';

/** A set of the wrong words: bit i stands for the i-th. */
type Words = number;

export const MAX_CLUES = 12;

function note<Key>(table: Map<Key, Words>, key: Key, word: Words): void {
  table.set(key, (table.get(key) ?? 0) | word);
}

export class Clues {
  private accepted: Words = 0;
  private rejected: Words = 0;
  /** The accepted words with an accepting path through the arrow. */
  private readonly through = new Map<Arrow, Words>();
  /** By symbol and state: the rejected words that have it next when the state is live. */
  private readonly leaving = new Map<SymbolId, Map<State, Words>>();
  /** By symbol and state: the rejected words whose rest after the symbol the state accepts. */
  private readonly entering = new Map<SymbolId, Map<State, Words>>();
  /** The words at whose end the state is live. */
  private readonly ending = new Map<State, Words>();
  /** The words that are accepted from the state. */
  private readonly beginning = new Map<State, Words>();

  /** A change is let through if it could put right `all` of `wrong`, or `some`, or `begin` to. */
  constructor(
    sketch: Sketch,
    private readonly wrong: readonly Example[],
    private readonly need: 'all' | 'some' | 'begin',
  ) {
    wrong.slice(0, MAX_CLUES).forEach((example, i) => this.study(sketch, example, 1 << i));
  }

  private study(sketch: Sketch, { word, expected }: Example, bit: Words): void {
    const before = sketch.forward(word);
    // What a second change would make of the rest is not known, so any state may accept it.
    const anyState = [...sketch.accepting.keys()];
    const after = this.need === 'begin' ? before.map(() => anyState) : sketch.backward(word);
    if (expected) this.rejected |= bit;
    else this.accepted |= bit;
    for (const state of before[word.length]) note(this.ending, state, bit);
    for (const state of after[0]) note(this.beginning, state, bit);
    const noteGap = (symbol: SymbolId, from: State[], to: State[]): void => {
      const [leaving, entering] = [this.leaving, this.entering].map((table) => {
        const states = table.get(symbol) ?? new Map<State, Words>();
        table.set(symbol, states);
        return states;
      });
      for (const state of from) note(leaving, state, bit);
      for (const state of to) note(entering, state, bit);
    };
    const notePath = (symbol: SymbolId, from: State[], to: State[]): void => {
      const goals = new Set(to);
      for (const state of from) {
        for (const each of sketch.outOf[state]) {
          if (each.symbol === symbol && goals.has(each.to)) note(this.through, each, bit);
        }
      }
    };
    const noteStep = expected ? noteGap : notePath;
    for (let i = 0; i <= word.length; i++) {
      sketch.work.spend(4 * (before[i].length + after[i].length));
      noteStep(EPSILON, before[i], after[i]);
      if (i < word.length) noteStep(word[i], before[i], after[i + 1]);
    }
  }

  private suffice(words: Words, among: Words): boolean {
    return this.need === 'all' ? (words & among) === among : words !== 0;
  }

  private cutBy(remove: readonly Arrow[]): Words {
    let words = 0;
    for (const each of remove) words |= this.through.get(each) ?? 0;
    return words;
  }

  private leftBy(add: readonly Arrow[]): Words {
    let words = 0;
    for (const { from, symbol } of add) words |= this.leaving.get(symbol)?.get(from) ?? 0;
    return words;
  }

  private enteredBy(add: readonly Arrow[]): Words {
    let words = 0;
    for (const { symbol, to } of add) words |= this.entering.get(symbol)?.get(to) ?? 0;
    return words;
  }

  /** Whether it is worth asking what these arrows might be changed to. */
  allowRemoving(remove: readonly Arrow[]): boolean {
    return this.need !== 'all' || this.suffice(this.cutBy(remove), this.accepted);
  }

  private reachOf(remove: readonly Arrow[], add: readonly Arrow[]): Words {
    return this.cutBy(remove) | (this.leftBy(add) & this.enteredBy(add));
  }

  allow(remove: readonly Arrow[], add: readonly Arrow[]): boolean {
    return this.suffice(this.reachOf(remove, add), this.accepted | this.rejected);
  }

  /** The wrong words that a change of arrows could put right. */
  within({ remove, add }: Change): Example[] {
    const words = this.reachOf(remove, add);
    return this.wrong.filter((_, i) => words & (1 << i));
  }

  /** Whether the arrows could close the gaps if they had another target. */
  allowLeaving(arrows: readonly Arrow[]): boolean {
    return this.suffice(this.leftBy(arrows), this.rejected);
  }

  /** Whether they could if they had another source. */
  allowEntering(arrows: readonly Arrow[]): boolean {
    return this.suffice(this.enteredBy(arrows), this.rejected);
  }

  /** Whether taking the arrows away may be enough, so that what takes their place is open. */
  allowAnythingFor(remove: readonly Arrow[]): boolean {
    return this.allow(remove, []);
  }

  allowTurning(states: readonly State[]): boolean {
    const words = states.reduce((sum, state) => sum | (this.ending.get(state) ?? 0), 0);
    return this.suffice(words, this.accepted | this.rejected);
  }

  allowStarting(state: State): boolean {
    const words = this.beginning.get(state) ?? 0;
    return this.suffice(
      (words & this.rejected) | (~words & this.accepted),
      this.accepted | this.rejected,
    );
  }

  /** The states that a new arrow on one of `symbols` could usefully leave. */
  sourcesOn(symbols: readonly SymbolId[]): State[] {
    return this.statesIn(this.leaving, symbols);
  }

  targetsOn(symbols: readonly SymbolId[]): State[] {
    return this.statesIn(this.entering, symbols);
  }

  /** Those that a rejected word has, and then ε, which fits in most places and is least often meant. */
  wantedSymbols(): SymbolId[] {
    return [...this.leaving.keys()].sort((a, b) => b - a);
  }

  private statesIn(table: Clues['leaving'], symbols: readonly SymbolId[]): State[] {
    const words = new Map<State, Words>();
    for (const symbol of symbols)
      table.get(symbol)?.forEach((bits, state) => note(words, state, bits));
    return [...words.keys()].filter((state) => this.suffice(words.get(state) ?? 0, this.rejected));
  }
}
