import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { LIMITS, tooMany } from '../automaton/limits.js';

/** Source, symbol and target, of four bytes each. */
const BYTES_PER_EDGE = 12;

/** A complete DFA as a construction leaves it: one column for each class of symbols. */
export interface Dfa extends Pick<
  Automaton,
  'alphabet' | 'epsilon' | 'name' | 'subset' | 'powerset'
> {
  readonly size: number;
  readonly start: State;
  readonly classOf: Int32Array;
  readonly classCount: number;
  readonly delta: Int32Array;
  readonly accepts: (state: State) => boolean;
  /** A partial DFA leaves out the first state of which this is true. */
  readonly isTrap: (state: State) => boolean;
}

export interface Stats {
  readonly states: number;
  readonly transitions: number;
  readonly accepting: number;
}

export function statsOf(automaton: Automaton): Stats {
  return {
    states: automaton.stateCount,
    transitions: automaton.edgeTarget.length,
    accepting: automaton.accepting.reduce((sum, flag) => sum + flag, 0),
  };
}

/** The size of `toAutomaton(dfa)`, without listing its edges. */
export function dfaStats(dfa: Dfa): Stats {
  let accepting = 0;
  for (let state = 0; state < dfa.size; state++) if (dfa.accepts(state)) accepting++;
  return { states: dfa.size, transitions: dfa.size * dfa.alphabet.length, accepting };
}

/** δ(state, symbol). */
export function targetIn(dfa: Dfa, state: State, symbol: SymbolId): State {
  return dfa.delta[state * dfa.classCount + dfa.classOf[symbol]];
}

/** The same DFA, with `order` listing its states in their new order. */
export function reordered(dfa: Dfa, order: Int32Array): Dfa {
  const { classCount, subset } = dfa;
  const place = new Int32Array(dfa.size);
  order.forEach((old, state) => (place[old] = state));
  const delta = new Int32Array(dfa.size * classCount);
  order.forEach((old, state) => {
    for (let i = 0; i < classCount; i++) {
      delta[state * classCount + i] = place[dfa.delta[old * classCount + i]];
    }
  });
  return {
    ...dfa,
    start: place[dfa.start],
    delta,
    accepts: (state) => dfa.accepts(order[state]),
    isTrap: (state) => dfa.isTrap(order[state]),
    name: (state) => dfa.name(order[state]),
    subset: subset && ((state) => subset(order[state])),
  };
}

export function isAbsorbing(dfa: Pick<Dfa, 'classCount' | 'delta'>, state: State): boolean {
  const { classCount, delta } = dfa;
  for (let i = 0; i < classCount; i++) if (delta[state * classCount + i] !== state) return false;
  return true;
}

function findTrap(dfa: Dfa): State {
  for (let state = 0; state < dfa.size; state++) {
    if (isAbsorbing(dfa, state) && dfa.isTrap(state)) return state;
  }
  return Infinity;
}

/** The state that a partial DFA leaves out, or Infinity. The start always stays. */
export function leftOut(dfa: Dfa): State {
  const trap = findTrap(dfa);
  return trap === dfa.start ? Infinity : trap;
}

/** Lists the edges. `partial` leaves out those into the trap, and the trap unless it is the start. */
export function toAutomaton(dfa: Dfa, partial = false): Automaton {
  const { alphabet, classOf, classCount, delta, subset, powerset } = dfa;
  const trap = partial ? findTrap(dfa) : Infinity;
  const gone = partial ? leftOut(dfa) : Infinity;
  const stateCount = dfa.size - (gone < Infinity ? 1 : 0);
  const original = (state: State): State => (state < gone ? state : state + 1);
  const renumbered = (state: State): State => (state < gone ? state : state - 1);
  const kept = (flags: Uint8Array): Uint8Array => flags.filter((_, state) => state !== gone);

  const cells = stateCount * alphabet.length;
  if (BYTES_PER_EDGE * cells > LIMITS.subsetBytes) {
    throw tooMany('GiB of storage for the edges of the DFA', 1, '--stats counts them instead.');
  }
  const [sources, symbols, targets] = [0, 1, 2].map(() => new Int32Array(cells));
  const firstEdge = new Int32Array(stateCount + 1);
  const accepting = new Uint8Array(stateCount);
  let edges = 0;
  for (let state = 0; state < stateCount; state++) {
    for (let symbol = 0; symbol < alphabet.length; symbol++) {
      const target = delta[original(state) * classCount + classOf[symbol]];
      if (target === trap) continue;
      sources[edges] = state;
      symbols[edges] = symbol;
      targets[edges++] = renumbered(target);
    }
    firstEdge[state + 1] = edges;
    accepting[state] = dfa.accepts(original(state)) ? 1 : 0;
  }
  return {
    stateCount,
    name: (state) => dfa.name(original(state)),
    alphabet,
    start: Int32Array.of(renumbered(dfa.start)),
    accepting,
    firstEdge,
    edgeSource: sources.subarray(0, edges),
    edgeSymbol: symbols.subarray(0, edges),
    edgeTarget: targets.subarray(0, edges),
    epsilon: dfa.epsilon,
    subset: subset && ((state) => subset(original(state))),
    powerset: powerset && { reachable: kept(powerset.reachable), closed: kept(powerset.closed) },
  };
}
