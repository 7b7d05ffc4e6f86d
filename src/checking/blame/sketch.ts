/**
 * An automaton as lists of arrows. An `Automaton` is sorted and fixed, so a changed one costs all
 * its edges; here a change is tried on a word at the cost of the run alone.
 */
import { edgeLine, EPSILON } from '../../automaton/automaton.js';
import type { Automaton, Edge, State, SymbolId } from '../../automaton/automaton.js';
import { AutomatonBuilder } from '../../automaton/builder.js';
import { arrow } from './change.js';
import type { Arrow, Change } from './change.js';
import type { Work } from './work.js';

export type Symbols = readonly SymbolId[];

/** Numbers the symbols of the file, its reference and its test words alike. The file's come first. */
export class SymbolTable {
  readonly names: string[] = [];
  private readonly ids = new Map<string, SymbolId>();

  idOf(symbol: string): SymbolId {
    let id = this.ids.get(symbol);
    if (id === undefined) this.ids.set(symbol, (id = this.names.push(symbol) - 1));
    return id;
  }

  idsOf(symbols: readonly string[]): SymbolId[] {
    return symbols.map((symbol) => this.idOf(symbol));
  }
}

export class Sketch {
  readonly stateCount: number;
  readonly outOf: Arrow[][] = [];
  readonly into: Arrow[][] = [];
  // The run in hand, which allocates nothing. The first `liveCount` of `live` are its states, and
  // those are the states whose mark equals the generation.
  private live: State[] = [];
  private spare: State[] = [];
  private liveCount = 0;
  private readonly marks: number[] = [];
  private generation = 0;
  private hasEpsilon: boolean;

  constructor(
    /** In the order of their lines. */
    readonly arrows: readonly Arrow[],
    public start: readonly State[],
    readonly accepting: Uint8Array,
    readonly work: Work,
  ) {
    this.stateCount = accepting.length;
    work.spend(4 * (this.stateCount + arrows.length));
    this.hasEpsilon = arrows.some(readsNothing);
    for (let state = 0; state < this.stateCount; state++) {
      this.outOf.push([]);
      this.into.push([]);
      this.marks.push(0);
    }
    for (const each of arrows) {
      this.outOf[each.from].push(each);
      this.into[each.to].push(each);
    }
  }

  static of(nfa: Automaton, symbols: SymbolTable, work: Work): Sketch {
    const ids = symbols.idsOf(nfa.alphabet);
    const at = (edge: Edge, line: number): Arrow =>
      arrow(nfa.edgeSource[edge], ids[nfa.edgeSymbol[edge]] ?? EPSILON, nfa.edgeTarget[edge], line);
    const arrows = Array.from(nfa.edgeSymbol, (_, edge) => at(edge, edgeLine(nfa, edge)));
    for (const { edge, line } of nfa.origin?.repeats ?? []) arrows.push(at(edge, line));
    return new Sketch(arrows.sort(byLine), [...nfa.start], nfa.accepting.slice(), work);
  }

  changed({ remove, add, turn, start }: Change): Sketch {
    const gone = new Set(remove);
    const arrows = this.arrows.filter((each) => !gone.has(each)).concat(add);
    const accepting = this.accepting.slice();
    for (const state of turn) accepting[state] ^= 1;
    return new Sketch(arrows.sort(byLine), start ?? this.start, accepting, this.work);
  }

  toAutomaton(symbols: SymbolTable): Automaton {
    const builder = new AutomatonBuilder();
    this.accepting.forEach((accepts, state) => {
      builder.state(String(state));
      if (accepts) builder.markAccepting(state);
    });
    for (const state of this.start) builder.markStart(state);
    for (const { from, symbol, to } of this.arrows)
      builder.edge(from, symbols.names[symbol] ?? '', to);
    return builder.build();
  }

  /** Whether anything but a list of states would name it. */
  mentions(state: State): boolean {
    const degree = this.outOf[state].length + this.into[state].length;
    return degree > 0 || this.accepting[state] === 1 || this.start.includes(state);
  }

  isTrap(state: State): boolean {
    const row = this.outOf[state];
    return !this.accepting[state] && row.length > 0 && row.every(({ to }) => to === state);
  }

  /** The result of `look` while the change is in place. It may only call `accepts`. */
  trying<Result>({ remove, add, turn, start }: Change, look: () => Result): Result {
    const { outOf, accepting } = this;
    const saved: [State, Arrow[]][] = [];
    const replace = (state: State, arrows: Arrow[]): void => {
      saved.push([state, outOf[state]]);
      outOf[state] = arrows;
    };
    for (const gone of remove)
      replace(
        gone.from,
        outOf[gone.from].filter((each) => each !== gone),
      );
    for (const added of add) replace(added.from, [...outOf[added.from], added]);
    for (const state of turn) accepting[state] ^= 1;
    const [oldStart, hadEpsilon] = [this.start, this.hasEpsilon];
    this.hasEpsilon ||= add.some(readsNothing);
    this.start = start ?? oldStart;
    try {
      this.work.spend(20 * (1 + saved.length));
      return look();
    } finally {
      this.start = oldStart;
      this.hasEpsilon = hadEpsilon;
      for (const state of turn) accepting[state] ^= 1;
      for (const [state, arrows] of saved.reverse()) outOf[state] = arrows;
    }
  }

  accepts(word: Symbols): boolean {
    this.begin(this.start, true);
    for (let i = 0; i < word.length && this.liveCount > 0; i++) this.step(word[i], true);
    for (let i = 0; i < this.liveCount; i++) if (this.accepting[this.live[i]]) return true;
    return false;
  }

  /** By position in `word`: the states that the part before it leads to. */
  forward(word: Symbols): State[][] {
    return this.sets(this.start, word, true);
  }

  /** By position in `word`: the states that accept the part after it. */
  backward(word: Symbols): State[][] {
    return this.sets(this.acceptingStates(), word.toReversed(), false).reverse();
  }

  acceptingStates(): State[] {
    this.work.spend(this.stateCount);
    const states: State[] = [];
    for (let state = 0; state < this.stateCount; state++)
      if (this.accepting[state]) states.push(state);
    return states;
  }

  /**
   * Breadth first from the start, or back from the accepting states. By state: the arrow by which
   * it was found, `null` for one that the search began at, and `undefined` for one never found.
   */
  searchTree(isForward: boolean): (Arrow | null | undefined)[] {
    this.work.spend(this.arrows.length);
    const queue = isForward ? [...this.start] : this.acceptingStates();
    const foundBy = new Array<Arrow | null | undefined>(this.stateCount).fill(undefined);
    for (const state of queue) foundBy[state] = null;
    for (const state of queue) {
      for (const each of isForward ? this.outOf[state] : this.into[state]) {
        const next = isForward ? each.to : each.from;
        if (foundBy[next] !== undefined) continue;
        foundBy[next] = each;
        queue.push(next);
      }
    }
    return foundBy;
  }

  private sets(first: readonly State[], word: Symbols, isForward: boolean): State[][] {
    this.begin(first, isForward);
    const sets = [this.live.slice(0, this.liveCount)];
    for (const symbol of word) {
      this.step(symbol, isForward);
      sets.push(this.live.slice(0, this.liveCount));
    }
    return sets;
  }

  /** Makes [states] live. Here and below, a run goes along the arrows, or against them. */
  private begin(states: readonly State[], isForward: boolean): void {
    this.generation++;
    this.liveCount = states.length;
    for (let i = 0; i < states.length; i++)
      this.marks[(this.live[i] = states[i])] = this.generation;
    this.close(isForward);
  }

  /** From A to [δ(A, symbol)]. */
  private step(symbol: SymbolId, isForward: boolean): void {
    const { live: before, liveCount: count } = this;
    this.live = this.spare;
    this.spare = before;
    this.liveCount = 0;
    this.generation++;
    for (let i = 0; i < count; i++) this.follow(before[i], symbol, isForward);
    this.close(isForward);
  }

  private close(isForward: boolean): void {
    // The live states grow as they are read, which makes this the whole closure.
    for (let i = 0; this.hasEpsilon && i < this.liveCount; i++)
      this.follow(this.live[i], EPSILON, isForward);
  }

  private follow(state: State, symbol: SymbolId, isForward: boolean): void {
    const list = isForward ? this.outOf[state] : this.into[state];
    this.work.spend(1 + list.length);
    for (let i = 0; i < list.length; i++) {
      if (list[i].symbol !== symbol) continue;
      const next = isForward ? list[i].to : list[i].from;
      if (this.marks[next] === this.generation) continue;
      this.marks[next] = this.generation;
      this.live[this.liveCount++] = next;
    }
  }
}

function readsNothing({ symbol }: Arrow): boolean {
  return symbol === EPSILON;
}

function byLine(a: Arrow, b: Arrow): number {
  return a.line - b.line;
}
