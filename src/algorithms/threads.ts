/**
 * The multiset of threads: for each state, the number of paths that reach it on the word so far.
 * They are counted, never listed, so a step costs the edges that it takes.
 */
import { EPSILON, firstEdgeOn, hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { Frontier } from './closure.js';
import { add } from './count.js';
import type { Count } from './count.js';
import { epsilonGraph } from './epsilon-graph.js';
import type { EpsilonGraph } from './epsilon-graph.js';

export interface Threads {
  /** The states that hold a thread, in order: exactly the state set. */
  readonly states: readonly State[];
  readonly counts: readonly Count[];
}

export function total(threads: Threads): Count {
  return threads.counts.reduce(add, 0);
}

export class ThreadCounter {
  private readonly frontier: Frontier;
  /** By state; meaningful for the members of the frontier only. */
  private readonly counts: Count[];
  private readonly graph: EpsilonGraph | null;

  constructor(private readonly nfa: Automaton) {
    this.frontier = new Frontier(nfa);
    this.counts = new Array<Count>(nfa.stateCount).fill(0);
    this.graph = hasEpsilon(nfa) ? epsilonGraph(nfa) : null;
  }

  start(): Threads {
    this.frontier.clear();
    for (const state of this.nfa.start) this.arrive(state, 1);
    return this.spread().collect();
  }

  /** After reading `symbol`, and any ε-edges after it. */
  step(threads: Threads, symbol: SymbolId): Threads {
    return this.send(threads, symbol, threads.states.length).spread().collect();
  }

  /** Where the threads of the first `movers` states arrive on `symbol`, before any ε-edge. */
  arrivals(threads: Threads, symbol: SymbolId, movers: number): Threads {
    return this.send(threads, symbol, movers).collect();
  }

  isOnCycle(state: State): boolean {
    return this.graph?.cyclic[state] === 1;
  }

  private arrive(state: State, count: Count): void {
    this.counts[state] = this.frontier.has(state) ? add(this.counts[state], count) : count;
    this.frontier.add(state);
  }

  private fork(state: State, symbol: SymbolId, count: Count): void {
    const { firstEdge, edgeSymbol, edgeTarget } = this.nfa;
    let edge = firstEdgeOn(this.nfa, state, symbol);
    for (; edge < firstEdge[state + 1] && edgeSymbol[edge] === symbol; edge++) {
      this.arrive(edgeTarget[edge], count);
    }
  }

  private send({ states, counts }: Threads, symbol: SymbolId, movers: number): this {
    this.frontier.clear();
    for (let i = 0; i < movers; i++) this.fork(states[i], symbol, counts[i]);
    return this;
  }

  /** Follows ε-edges in topological order, so that each count is final before it is passed on. */
  private spread(): this {
    const { frontier, counts, graph } = this;
    if (!graph) return this;
    const arrived = frontier.size;
    const order = this.listed(frontier.close());
    for (let i = arrived; i < order.length; i++) counts[order[i]] = 0;
    for (const state of order.sort((p, q) => graph.component[p] - graph.component[q])) {
      if (graph.cyclic[state]) counts[state] = Infinity;
      this.fork(state, EPSILON, counts[state]);
    }
    return this;
  }

  // Plain arrays: small typed ones are slow to allocate, and a step makes two.
  private listed({ states, size }: Frontier): State[] {
    const list = new Array<State>(size);
    for (let i = 0; i < size; i++) list[i] = states[i];
    return list;
  }

  private collect(): Threads {
    const states = this.listed(this.frontier.sort());
    return { states, counts: states.map((state) => this.counts[state]) };
  }
}
