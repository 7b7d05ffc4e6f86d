import { EPSILON } from './automaton.js';
import type { Automaton, Edge, LongEdge, State, SymbolId } from './automaton.js';
import { gathered, indices, IntList, sortByKey } from './int-list.js';
import { LIMITS, tooMany } from './limits.js';

/** Orders text by code point, which `<` does not do beyond the basic plane. */
export function byCodePoint(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

/** Collects states and edges in any order and builds the automaton in O(states + edges). */
export class AutomatonBuilder {
  epsilon: 'ε' | 'λ' = 'ε';
  acceptLine = 0;
  declaresStates = true;
  private readonly names: string[] = [];
  private readonly stateIds = new Map<string, State>();
  private readonly stateLines = new IntList();
  private readonly symbolIds = new Map<string, SymbolId>();
  private readonly declared = new Set<string>();
  private readonly starts = new Set<State>();
  private readonly finals = new Set<State>();
  private readonly inner = new Map<State, LongEdge>();
  private readonly sources = new IntList();
  private readonly symbols = new IntList();
  private readonly targets = new IntList();
  private readonly lines = new IntList();
  private alphabetLine = 0;
  private startLine = 0;

  /** A builder with the states, starts and alphabet of `automaton`, but no edges and no F. */
  static like(automaton: Automaton): AutomatonBuilder {
    const builder = new AutomatonBuilder();
    builder.epsilon = automaton.epsilon;
    for (let q = 0; q < automaton.stateCount; q++) builder.state(automaton.name(q));
    for (const state of automaton.start) builder.markStart(state);
    for (const symbol of automaton.alphabet) builder.declareSymbol(symbol);
    return builder;
  }

  /** The state of this name, added to the end of the state order if it is new. */
  state(name: string, line = 0): State {
    return this.idsByName().get(name) ?? this.newState(name, line);
  }

  /** For a name that the caller knows to be new. */
  newState(name: string, line = 0): State {
    if (this.names.length >= LIMITS.states) throw tooMany('states', LIMITS.states);
    this.stateLines.push(line);
    return this.names.push(name) - 1;
  }

  /** Brought up to date only when asked for, which a reader with names of its own never does. */
  private idsByName(): Map<string, State> {
    const { stateIds, names } = this;
    for (let state = stateIds.size; state < names.length; state++)
      stateIds.set(names[state], state);
    return stateIds;
  }

  reserveEdges(count: number): void {
    for (const list of [this.sources, this.symbols, this.targets, this.lines]) list.reserve(count);
  }

  get stateCount(): number {
    return this.names.length;
  }

  nameOf(state: State): string {
    return this.names[state];
  }

  hasState(name: string): boolean {
    return this.idsByName().has(name);
  }

  markStart(state: State, line = 0): void {
    this.starts.add(state);
    this.startLine ||= line;
  }

  markAccepting(state: State): void {
    this.finals.add(state);
  }

  markInner(state: State, edge: LongEdge): void {
    this.inner.set(state, edge);
  }

  /** Declared symbols come first in Σ, in this order; the others follow by code point. */
  declareSymbol(symbol: string, line = 0): void {
    this.alphabetLine ||= line;
    this.declared.add(symbol);
  }

  /** The empty `symbol` is ε. */
  edge(from: State, symbol: string, to: State, line = 0): void {
    if (this.sources.length >= LIMITS.edges) throw tooMany('edges', LIMITS.edges);
    let id = this.symbolIds.get(symbol);
    if (id === undefined) this.symbolIds.set(symbol, (id = this.symbolIds.size));
    this.sources.push(from);
    this.symbols.push(id);
    this.targets.push(to);
    this.lines.push(line);
  }

  build(): Automaton {
    const { names } = this;
    const used = [...this.symbolIds.keys()];
    const others = used
      .filter((symbol) => symbol !== '' && !this.declared.has(symbol))
      .sort(byCodePoint);
    const alphabet = [...this.declared, ...others];
    const rank = new Map(alphabet.map((symbol, id) => [symbol, id]));
    const renumbered = used.map((symbol) => rank.get(symbol) ?? EPSILON);
    const sources = this.sources.view();
    const targets = this.targets.view();
    const symbols = gathered(renumbered, this.symbols.view());
    const lines = this.lines.view();

    let order: Int32Array = indices(sources.length);
    order = sortByKey(order, targets, names.length);
    order = sortByKey(order, symbols, alphabet.length);
    order = sortByKey(order, sources, names.length);

    const distinct = new IntList();
    const repeats: { edge: Edge; line: number }[] = [];
    const firstEdge = new Int32Array(names.length + 1);
    let last = -1;
    for (let i = 0; i < order.length; i++) {
      const index = order[i];
      const repeated =
        last >= 0 &&
        sources[last] === sources[index] &&
        symbols[last] === symbols[index] &&
        targets[last] === targets[index];
      if (repeated) {
        repeats.push({ edge: distinct.length - 1, line: lines[index] });
      } else {
        distinct.push((last = index));
        firstEdge[sources[index] + 1]++;
      }
    }
    for (let state = 0; state < names.length; state++) firstEdge[state + 1] += firstEdge[state];

    const accepting = new Uint8Array(names.length);
    for (const state of this.finals) accepting[state] = 1;
    const column = (values: Int32Array): Int32Array => gathered(values, distinct.view());
    return {
      stateCount: names.length,
      name: (state) => names[state],
      alphabet,
      start: Int32Array.from(this.starts).sort(),
      accepting,
      firstEdge,
      edgeSource: column(sources),
      edgeSymbol: column(symbols),
      edgeTarget: column(targets),
      epsilon: this.epsilon,
      origin: {
        declaresStates: this.declaresStates,
        stateLine: this.stateLines.view(),
        edgeLine: column(lines),
        alphabetLine: this.alphabetLine,
        startLine: this.startLine,
        acceptLine: this.acceptLine,
        repeats,
        inner: this.inner,
      },
    };
  }
}
