/** [A] and δ(A, a): the two moves from which every construction here is made. */
import { EPSILON, firstEdgeOn, hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, Edge, State, StateSet, SymbolId } from '../automaton/automaton.js';

/** How far insertion sort may shift states before the built-in sort, slow to call, is the cheaper. */
const FREE_SHIFTS = 64;
const SHIFTS_PER_STATE = 4;

/** A set of states under construction. Clearing is O(1) and nothing is allocated. */
export class Frontier {
  /** The first `size` are the members, in the order added. */
  readonly states: Int32Array;
  size = 0;
  // A state is a member when its mark equals the generation.
  private readonly marks: Float64Array;
  private generation = 1;
  private readonly hasEpsilon: boolean;

  constructor(private readonly nfa: Automaton) {
    this.states = new Int32Array(nfa.stateCount);
    this.marks = new Float64Array(nfa.stateCount);
    this.hasEpsilon = hasEpsilon(nfa);
  }

  clear(): this {
    this.size = 0;
    this.generation++;
    return this;
  }

  has(state: State): boolean {
    return this.marks[state] === this.generation;
  }

  add(state: State): void {
    if (this.marks[state] === this.generation) return;
    this.marks[state] = this.generation;
    this.states[this.size++] = state;
  }

  addAll(states: ArrayLike<State>): this {
    for (let i = 0; i < states.length; i++) this.add(states[i]);
    return this;
  }

  /** Adds δ(A, symbol), where A is `states` from index `from` up to `to`. */
  addMoves(states: ArrayLike<State>, symbol: SymbolId, from = 0, to = states.length): this {
    const { nfa } = this;
    const { firstEdge, edgeSymbol, edgeTarget } = nfa;
    for (let i = from; i < to; i++) {
      const end = firstEdge[states[i] + 1];
      let edge = firstEdgeOn(nfa, states[i], symbol);
      for (; edge < end && edgeSymbol[edge] === symbol; edge++) this.add(edgeTarget[edge]);
    }
    return this;
  }

  /** Adds all that ε-edges reach, breadth first. `onWave` is told the size after each wave. */
  close(onWave?: (size: number) => void): this {
    for (let from = 0; from < this.size;) {
      const to = this.size;
      onWave?.(to);
      if (this.hasEpsilon) this.addMoves(this.states, EPSILON, from, to);
      from = to;
    }
    return this;
  }

  /** Insertion sort while that is cheap, as it is for small or nearly sorted sets. */
  sort(): this {
    const { states, size } = this;
    let budget = FREE_SHIFTS + SHIFTS_PER_STATE * size;
    for (let i = 1; i < size && budget > 0; i++) {
      const state = states[i];
      let at = i;
      for (; at > 0 && states[at - 1] > state; at--) states[at] = states[at - 1];
      states[at] = state;
      budget -= i - at;
    }
    if (budget <= 0) states.subarray(0, size).sort();
    return this;
  }

  toSet(): StateSet {
    return this.sort().states.slice(0, this.size);
  }
}

const frontiers = new WeakMap<Automaton, Frontier>();

/** One shared per automaton, so that a call costs its result and not |Q|. */
function scratch(nfa: Automaton): Frontier {
  let frontier = frontiers.get(nfa);
  if (!frontier) frontiers.set(nfa, (frontier = new Frontier(nfa)));
  return frontier.clear();
}

/** [A]. */
export function closure(nfa: Automaton, states: ArrayLike<State>): StateSet {
  return scratch(nfa).addAll(states).close().toSet();
}

/** δ(A, a), not closed. */
export function move(nfa: Automaton, states: ArrayLike<State>, symbol: SymbolId): StateSet {
  return scratch(nfa).addMoves(states, symbol).toSet();
}

/** [δ(A, a)]. */
export function successor(nfa: Automaton, states: ArrayLike<State>, symbol: SymbolId): StateSet {
  return scratch(nfa).addMoves(states, symbol).close().toSet();
}

/** [A] in waves: A itself, what one ε-edge adds, what a second adds, and so on. */
export function closureWaves(nfa: Automaton, states: ArrayLike<State>): StateSet[] {
  const ends: number[] = [];
  const frontier = scratch(nfa).addAll(states);
  frontier.close((size) => ends.push(size));
  return ends.map((end, wave) => frontier.states.slice(ends[wave - 1] ?? 0, end).sort());
}

/** Every edge on `symbol` that leaves one of `states`. */
export function edgesFrom(nfa: Automaton, states: Iterable<State>, symbol: SymbolId): Edge[] {
  const edges: Edge[] = [];
  for (const state of states) {
    // Edges are sorted by symbol, so these end where those on the next symbol begin.
    const end = firstEdgeOn(nfa, state, symbol + 1);
    for (let edge = firstEdgeOn(nfa, state, symbol); edge < end; edge++) edges.push(edge);
  }
  return edges;
}

/** The symbols that some of `states` can read, in the order of Σ. */
export function symbolsFrom(nfa: Automaton, states: Iterable<State>): SymbolId[] {
  const symbols = new Set<SymbolId>();
  for (const state of states) {
    for (let edge = firstEdgeOn(nfa, state, 0); edge < nfa.firstEdge[state + 1]; edge++) {
      symbols.add(nfa.edgeSymbol[edge]);
    }
  }
  return [...symbols].sort((a, b) => a - b);
}
