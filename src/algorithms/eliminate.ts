/**
 * State elimination. The edges carry patterns, R(p, r), and a new start and a new end are joined on
 * with ε-edges. Removing q turns each R(p, r) into
 *
 *     R(p, r) | R(p, q) R(q, q)* R(q, r)
 *
 * When only the two new states are left, the one edge between them is the pattern.
 */
import { allStates, EPSILON } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { tooMany } from '../automaton/limits.js';
import {
  checkLength,
  EMPTY_SET,
  EMPTY_WORD,
  MAX_PATTERN_DEPTH,
  symbol,
  union,
} from '../automaton/pattern.js';
import type { Pattern } from '../automaton/pattern.js';
import { LeastFirst } from './least-first.js';
import { acceptingStates, freshName } from './operations.js';
import { distanceToAcceptance, reachableStates, UNREACHABLE } from './paths.js';
import { bypass, starOfPattern } from './pattern-laws.js';
import type { Task } from './task.js';

/** On all edges together. It stops a dense automaton long before one label reaches its limit. */
const MAX_TEXT_ON_EDGES = 10_000_000;
const MAX_DERIVED_LABELS = 1_000_000;
const LABELS_PER_PAUSE = 500;

export interface LabelledEdge {
  readonly from: State;
  readonly to: State;
  readonly label: Pattern;
}

/** A new label, with the four parts that it is derived from. A missing edge is ∅. */
export interface Derivation extends LabelledEdge {
  readonly direct: Pattern;
  readonly into: Pattern;
  readonly loop: Pattern;
  readonly out: Pattern;
}

export interface Removal {
  readonly state: State;
  /** Whether it is the state that would have gone next unasked. */
  readonly isCheapest: boolean;
  /** Set where no accepting path goes through the state, so that it needs no new label. */
  readonly useless?: 'unreachable' | 'dead';
  readonly derivations: readonly Derivation[];
}

/** The edges on one side of a state, by their other end. Its loop is not among them. */
class Side {
  readonly labels = new Map<State, Pattern>();
  /** The length of all labels. */
  text = 0;

  set(other: State, label: Pattern): void {
    this.text += sizeOf(label) - sizeOf(this.labels.get(other) ?? EMPTY_SET);
    if (label.kind === 'empty-set') this.labels.delete(other);
    else this.labels.set(other, label);
  }
}

/** ∅ stands for no edge at all. */
function sizeOf(label: Pattern): number {
  return label.kind === 'empty-set' ? 0 : label.text.length;
}

export class Elimination {
  /** The two new states. The automaton's own keep their numbers. */
  readonly start: State;
  readonly end: State;
  private readonly newNames: string[];
  private readonly into: Side[];
  private readonly out: Side[];
  private readonly loops = new Map<State, Pattern>();
  private readonly useless = new Map<State, Removal['useless']>();
  private readonly queue = new LeastFirst();
  private textOnEdges = 0;
  private derived = 0;

  constructor(readonly nfa: Automaton) {
    const { stateCount, edgeSymbol, edgeTarget } = nfa;
    [this.start, this.end] = [stateCount, stateCount + 1];
    this.newNames = ['start', 'end'].map((name) => freshName(nfa, name));
    [this.into, this.out] = [0, 1].map(() =>
      Array.from({ length: stateCount + 2 }, () => new Side()),
    );
    const symbols = nfa.alphabet.map(symbol);
    for (const state of allStates(nfa)) {
      const parallel = new Map<State, Pattern[]>();
      for (let edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        const labels = parallel.get(edgeTarget[edge]) ?? [];
        labels.push(edgeSymbol[edge] === EPSILON ? EMPTY_WORD : symbols[edgeSymbol[edge]]);
        parallel.set(edgeTarget[edge], labels);
      }
      for (const [to, labels] of parallel) this.setLabel(state, to, union(labels));
    }
    for (const state of nfa.start) this.setLabel(this.start, state, EMPTY_WORD);
    for (const state of acceptingStates(nfa)) this.setLabel(state, this.end, EMPTY_WORD);
    const [reachable, distance] = [reachableStates(nfa), distanceToAcceptance(nfa)];
    for (const state of allStates(nfa)) {
      if (!reachable.has(state)) this.useless.set(state, 'unreachable');
      else if (distance[state] === UNREACHABLE) this.useless.set(state, 'dead');
      this.queue.set(state, this.cost(state));
    }
  }

  name(state: State): string {
    return state < this.start ? this.nfa.name(state) : this.newNames[state - this.start];
  }

  /** R(from, to). */
  label(from: State, to: State): Pattern {
    return (from === to ? this.loops.get(from) : this.out[from].labels.get(to)) ?? EMPTY_SET;
  }

  /** Those that there are now, from the new start on. */
  edges(): LabelledEdge[] {
    return [this.start, ...allStates(this.nfa)].flatMap((from) =>
      this.inOrder([...this.out[from].labels.keys(), ...(this.loops.has(from) ? [from] : [])]).map(
        (to) => ({ from, to, label: this.label(from, to) }),
      ),
    );
  }

  /** The text that removing `state` would add: each label is copied once for every new path. */
  cost(state: State): number {
    if (this.useless.has(state)) return -Infinity;
    const [into, out] = [this.into[state], this.out[state]];
    const [ins, outs] = [into.labels.size, out.labels.size];
    const loop = this.loops.has(state) ? sizeOf(starOfPattern(this.label(state, state))) : 0;
    return into.text * (outs - 1) + out.text * (ins - 1) + loop * (ins * outs - 1);
  }

  /** The state that adds least text, while one is left. */
  cheapest(): State | undefined {
    return this.queue.first();
  }

  /** The pattern, once every state is removed. */
  get result(): Pattern {
    return this.label(this.start, this.end);
  }

  /** Removes `state`, which must still be there. After a limit is passed, nothing more can be. */
  *remove(state: State): Task<Removal> {
    const isCheapest = state === this.cheapest();
    const useless = this.useless.get(state);
    const sources = this.inOrder(this.into[state].labels.keys());
    const targets = this.inOrder(this.out[state].labels.keys());
    const loop = this.label(state, state);
    const looped = starOfPattern(loop);
    const derivations: Derivation[] = [];
    for (const from of useless ? [] : sources) {
      for (const to of targets) {
        const [direct, into, out] = [
          this.label(from, to),
          this.label(from, state),
          this.label(state, to),
        ];
        const label = bypass(direct, into, looped, out);
        this.setLabel(from, to, label);
        this.checkLimits(label);
        derivations.push({ from, to, label, direct, into, loop, out });
        if (++this.derived % LABELS_PER_PAUSE === 0) yield { done: this.derived, unit: 'labels' };
      }
    }
    for (const from of sources) this.setLabel(from, state, EMPTY_SET);
    for (const to of [state, ...targets]) this.setLabel(state, to, EMPTY_SET);
    this.queue.delete(state);
    for (const other of [...sources, ...targets]) {
      if (other < this.start) this.queue.set(other, this.cost(other));
    }
    return { state, isCheapest, useless, derivations };
  }

  /** Removes the states of `order`, then the cheapest of the rest each time. */
  *removeAll(order: readonly State[], onRemoval?: (removal: Removal) => void): Task<Pattern> {
    for (let done = 0; ; done++) {
      const state = order.at(done) ?? this.cheapest();
      if (state === undefined) return this.result;
      const removal = yield* this.remove(state);
      onRemoval?.(removal);
    }
  }

  /** The new start first, then the state order. */
  private inOrder(states: Iterable<State>): State[] {
    const rank = (state: State): number => (state === this.start ? -1 : state);
    return [...states].sort((p, q) => rank(p) - rank(q));
  }

  private setLabel(from: State, to: State, label: Pattern): void {
    this.textOnEdges += sizeOf(label) - sizeOf(this.label(from, to));
    if (from !== to) {
      this.out[from].set(to, label);
      this.into[to].set(from, label);
    } else if (label.kind === 'empty-set') {
      this.loops.delete(from);
    } else {
      this.loops.set(from, label);
    }
  }

  private checkLimits({ text, depth }: Pattern): void {
    const hint = 'A smaller automaton, or another order of removal, may give a shorter pattern.';
    checkLength(text.length, hint);
    if (depth > MAX_PATTERN_DEPTH)
      throw tooMany('levels of nesting in the pattern', MAX_PATTERN_DEPTH, hint);
    if (this.textOnEdges > MAX_TEXT_ON_EDGES) {
      throw tooMany('characters of patterns on the edges', MAX_TEXT_ON_EDGES, hint);
    }
    if (this.derived >= MAX_DERIVED_LABELS) throw tooMany('new labels', MAX_DERIVED_LABELS, hint);
  }
}
