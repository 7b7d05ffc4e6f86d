/** Single paths through an automaton: how a thread got somewhere, and how it could still accept. */
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, Edge, State, SymbolId } from '../automaton/automaton.js';
import { sortByKey } from '../automaton/int-list.js';
import { edgesFrom, successor, symbolsFrom } from './closure.js';

/** One of the `first` edges, then the fewest ε-edges that end in `goal`. Empty if there is no way. */
export function shortestPath(nfa: Automaton, first: readonly Edge[], goal: State): Edge[] {
  const cameBy = new Map<State, { edge: Edge; isFirst: boolean }>();
  const reach = (edges: readonly Edge[], isFirst: boolean): void => {
    for (const edge of edges) {
      if (!cameBy.has(nfa.edgeTarget[edge])) cameBy.set(nfa.edgeTarget[edge], { edge, isFirst });
    }
  };
  reach(first, true);
  for (const state of cameBy.keys()) {
    if (cameBy.has(goal)) break;
    reach(edgesFrom(nfa, [state], EPSILON), false);
  }
  const path: Edge[] = [];
  for (let step = cameBy.get(goal); step; step = cameBy.get(nfa.edgeSource[step.edge])) {
    path.push(step.edge);
    if (step.isFirst) break;
  }
  return path.reverse();
}

/** The largest number that an `Int32Array` holds, so further than any distance. */
export const UNREACHABLE = 2 ** 31 - 1;

/** By state: the length of the shortest word that it accepts, or `UNREACHABLE`. O(edges). */
export function distanceToAcceptance(nfa: Automaton): Int32Array {
  const { stateCount, edgeSource, edgeSymbol, edgeTarget } = nfa;
  const byTarget = sortByKey(
    edgeTarget.map((_, edge) => edge),
    edgeTarget,
    stateCount,
  );
  // The edges into a state are `byTarget` from `firstInto[state]` up to the next state's.
  const firstInto = new Int32Array(stateCount + 1);
  for (const target of edgeTarget) firstInto[target + 1]++;
  for (let state = 0; state < stateCount; state++) firstInto[state + 1] += firstInto[state];

  const distance = new Int32Array(stateCount).fill(UNREACHABLE);
  let level = [...distance.keys()].filter((state) => nfa.accepting[state]);
  for (let length = 0; level.length > 0; length++) {
    const further: State[] = [];
    for (const state of level) {
      if (distance[state] !== UNREACHABLE) continue;
      distance[state] = length;
      for (let i = firstInto[state]; i < firstInto[state + 1]; i++) {
        // An ε-edge adds no symbol, so its source joins the level under way.
        (edgeSymbol[byTarget[i]] === EPSILON ? level : further).push(edgeSource[byTarget[i]]);
      }
    }
    level = further;
  }
  return distance;
}

/** The shortest word accepted from an ε-closed set, the first in the order of Σ; else `null`. */
export function shortestCompletion(nfa: Automaton, from: Iterable<State>): SymbolId[] | null {
  const distance = distanceToAcceptance(nfa);
  let states = [...from];
  let left = states.reduce((least, state) => Math.min(least, distance[state]), UNREACHABLE);
  if (left === UNREACHABLE) return null;
  const word: SymbolId[] = [];
  while (left-- > 0) {
    for (const symbol of symbolsFrom(nfa, states)) {
      const nearer = successor(nfa, states, symbol).filter((state) => distance[state] === left);
      if (nearer.length === 0) continue;
      word.push(symbol);
      states = [...nearer];
      break;
    }
  }
  return word;
}

/** The states that some word leads to. */
export function reachableStates(nfa: Automaton): Set<State> {
  const reached = new Set(nfa.start);
  for (const state of reached) {
    for (let edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
      reached.add(nfa.edgeTarget[edge]);
    }
  }
  return reached;
}
