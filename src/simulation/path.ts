/** One thread's way through a run. Threads are only counted, so a path is worked out when asked for. */
import { edgesFrom } from '../algorithms/closure.js';
import { shortestPath } from '../algorithms/paths.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Edge, State, SymbolId } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import type { Run } from './run.js';

/** Where a thread is after `position` symbols, and the edge by which it came, unless it starts here. */
export interface Place {
  readonly state: State;
  readonly position: number;
  readonly edge?: Edge;
}

/** One path to a state that is live at `position`, over the last `max` symbols at most. */
export function pathTo(run: Run, position: number, state: State, max: number): Place[] {
  const { nfa } = run;
  const path: Place[] = [];
  let first = { state, position };
  for (let at = position; at >= 0 && at >= position - max; at--) {
    if (at === 0 && indexIn(nfa.start, first.state) >= 0) break;
    const opening =
      at === 0
        ? edgesFrom(nfa, nfa.start, EPSILON)
        : edgesFrom(nfa, run.frame(at - 1).threads.states, run.symbolAt(at - 1));
    for (const edge of shortestPath(nfa, opening, first.state).reverse()) {
      path.push({ ...first, edge });
      const isSilent = nfa.edgeSymbol[edge] === EPSILON;
      first = { state: nfa.edgeSource[edge], position: isSilent ? at : at - 1 };
    }
  }
  return [first, ...path.reverse()];
}

/** Where a thread can go from `place`: by the next symbol, and by an ε-edge. */
export function branchesFrom(run: Run, { state, position }: Place): Place[] {
  const { nfa } = run;
  const along = (symbol: SymbolId, next: number): Place[] =>
    edgesFrom(nfa, [state], symbol).map((edge) => ({
      state: nfa.edgeTarget[edge],
      position: next,
      edge,
    }));
  const reading = position < run.length ? along(run.symbolAt(position), position + 1) : [];
  return [...reading, ...along(EPSILON, position)];
}
