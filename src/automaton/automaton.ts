/** Index into the state order. */
export type State = number;
/** Index into the alphabet, or `EPSILON`. */
export type SymbolId = number;
/** Index into the edge arrays. */
export type Edge = number;
/** States in increasing order, without repeats. */
export type StateSet = Int32Array;

export const EPSILON: SymbolId = -1;

/**
 * (Q, Σ, δ, S, F), never changed once built.
 *
 * Edges are distinct and sorted by source, symbol (ε first) and target, so those of state q are
 * `firstEdge[q]` up to `firstEdge[q + 1]`.
 */
export interface Automaton {
  readonly stateCount: number;
  /** Unique. A function, so that a DFA of a million subsets holds no strings. */
  readonly name: (state: State) => string;
  readonly alphabet: readonly string[];
  readonly start: StateSet;
  /** 1 for each state in F. */
  readonly accepting: Uint8Array;
  readonly firstEdge: Int32Array;
  readonly edgeSource: Int32Array;
  readonly edgeSymbol: Int32Array;
  readonly edgeTarget: Int32Array;
  /** How its author writes the empty word. */
  readonly epsilon: 'ε' | 'λ';
  /** Absent when the automaton was computed and not read. */
  readonly origin?: Origin;
  /** For an automaton whose states are sets of another's: the names inside each. */
  readonly subset?: (state: State) => string[];
  /** For a powerset table: 1 for each row that is reachable, and for each that is ε-closed. */
  readonly powerset?: { readonly reachable: Uint8Array; readonly closed: Uint8Array };
}

/** Where the parts of an automaton stand in its file. Lines count from 1; 0 is unknown. */
export interface Origin {
  /** Whether the file lists its states, and so gives their order. */
  readonly declaresStates: boolean;
  readonly stateLine: Int32Array;
  readonly edgeLine: Int32Array;
  /** The lines that list Σ, the start and the accepting states, in formats that have such lines. */
  readonly alphabetLine: number;
  readonly startLine: number;
  readonly acceptLine: number;
  /** Edges that the file lists again, with the line of the repeat. */
  readonly repeats: readonly { readonly edge: Edge; readonly line: number }[];
  /** States that the author never drew: they stand inside an edge whose label is a string. */
  readonly inner: ReadonlyMap<State, LongEdge>;
}

export interface LongEdge {
  readonly from: State;
  readonly to: State;
  readonly label: string;
}

/** The first edge of `state` whose symbol is `symbol` or later. O(log degree). */
export function firstEdgeOn(automaton: Automaton, state: State, symbol: SymbolId): Edge {
  const { firstEdge, edgeSymbol } = automaton;
  let low = firstEdge[state];
  let high = firstEdge[state + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edgeSymbol[middle] < symbol) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** δ(state, symbol), as a view into the edge arrays. */
export function targets(automaton: Automaton, state: State, symbol: SymbolId): StateSet {
  return automaton.edgeTarget.subarray(
    firstEdgeOn(automaton, state, symbol),
    firstEdgeOn(automaton, state, symbol + 1),
  );
}

export function allStates(automaton: Automaton): StateSet {
  return new Int32Array(automaton.stateCount).map((_, state) => state);
}

/** The states that their author drew. */
export function drawnStates(automaton: Automaton): State[] {
  return [...automaton.accepting.keys()].filter((state) => !automaton.origin?.inner.has(state));
}

export function hasEpsilon(automaton: Automaton): boolean {
  return automaton.edgeSymbol.includes(EPSILON);
}

export function meetsAccepting(automaton: Automaton, states: Iterable<State>): boolean {
  for (const state of states) if (automaton.accepting[state]) return true;
  return false;
}

/** One start, no ε and at most one target. Transitions may be missing. */
export function isDeterministic(automaton: Automaton): boolean {
  const { start, edgeSource, edgeSymbol } = automaton;
  return (
    start.length === 1 &&
    edgeSymbol.every(
      (symbol, edge) =>
        symbol !== EPSILON &&
        (edgeSource[edge - 1] !== edgeSource[edge] || edgeSymbol[edge - 1] !== symbol),
    )
  );
}

/** `DFA`, `NFA`, or `ε-NFA` in the author's spelling. */
export function kindOf(automaton: Automaton): string {
  if (isDeterministic(automaton)) return 'DFA';
  return hasEpsilon(automaton) ? `${automaton.epsilon}-NFA` : 'NFA';
}

export function edgeLine(automaton: Automaton, edge: Edge): number {
  return automaton.origin?.edgeLine[edge] ?? 0;
}

export function stateLine(automaton: Automaton, state: State): number {
  return automaton.origin?.stateLine[state] ?? 0;
}
