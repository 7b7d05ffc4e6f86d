import { EPSILON, firstEdgeOn, targets } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { edgesFrom } from './closure.js';
import { shortestPath } from './paths.js';

/** The strongly connected components of the ε-edges. */
export interface EpsilonGraph {
  /** No ε-edge leads to a lower component. */
  readonly component: Int32Array;
  /** 1 for each state on an ε-cycle. */
  readonly cyclic: Uint8Array;
}

/** Tarjan's algorithm with its own stack, since a chain may be 200,000 states long. */
export function epsilonGraph(nfa: Automaton): EpsilonGraph {
  const n = nfa.stateCount;
  // By state: when it was first visited, from 1, and the earliest open state that it can reach.
  const [index, low] = [new Int32Array(n), new Int32Array(n)];
  const nextEdge = nfa.firstEdge.slice();
  // 0 while a state is open. Components close in reverse topological order, so they count down.
  const component = new Int32Array(n);
  const cyclic = new Uint8Array(n);
  const open: State[] = [];
  let visited = 0;
  let components = n;
  for (let root = 0; root < n; root++) {
    for (const path = index[root] ? [] : [root]; path.length > 0;) {
      const state = path[path.length - 1];
      if (index[state] === 0) {
        index[state] = low[state] = ++visited;
        open.push(state);
      }
      // A state's ε-edges come first, and end where those on symbol 0 begin.
      if (nextEdge[state] < firstEdgeOn(nfa, state, 0)) {
        const target = nfa.edgeTarget[nextEdge[state]];
        if (index[target] === 0) {
          path.push(target);
          continue;
        }
        if (component[target] === 0) low[state] = Math.min(low[state], low[target]);
        nextEdge[state]++;
        continue;
      }
      path.pop();
      if (low[state] < index[state]) continue;
      const members = open.splice(open.lastIndexOf(state));
      const loops = members.length > 1 || targets(nfa, state, EPSILON).includes(state);
      for (const member of members) {
        component[member] = components;
        cyclic[member] = Number(loops);
      }
      components--;
    }
  }
  return { component, cyclic };
}

/** How many states are named at each end of a long cycle. */
const SHOWN_FIRST = 4;
const SHOWN_LAST = 2;

/** A shortest ε-cycle through `state`, which must lie on one, as `p → q → p`. */
export function cycleText(nfa: Automaton, state: State): string {
  const edges = shortestPath(nfa, edgesFrom(nfa, [state], EPSILON), state);
  const names = [state, ...edges.map((edge) => nfa.edgeTarget[edge])].map((q) => nfa.name(q));
  const isLong = names.length > SHOWN_FIRST + 1 + SHOWN_LAST;
  const shown = isLong ? [...names.slice(0, SHOWN_FIRST), '…', ...names.slice(-SHOWN_LAST)] : names;
  return shown.join(' → ');
}
