/**
 * People read q1, q2, …, q10. Programs were promised the order in which a file first names its
 * states. So an automaton is read in that order, and renumbered before people are shown it.
 */
import { allStates } from './automaton.js';
import type { Automaton, LongEdge, Origin, State } from './automaton.js';
import { byCodePoint } from './builder.js';
import { sortByKey } from './int-list.js';

/** Runs of digits compare as numbers. `Intl.Collator` would cost more to load than a whole trace. */
export function byNaturalOrder(a: string, b: string): number {
  return byCodePoint(sortKey(a), sortKey(b));
}

/** Each number is led by its length, so that a longer one sorts later. The name settles ties. */
function sortKey(name: string): string {
  const sized = (_: string, digits: string): string =>
    `0${String.fromCharCode(digits.length)}${digits}`;
  return `${name.replace(/0*(\d+)/g, sized)}\0${name}`;
}

/** `order` lists the old states in their new order. O(states + edges). */
function renumbered(nfa: Automaton, origin: Origin, order: Int32Array): Automaton {
  const { stateCount, alphabet } = nfa;
  const newState = inverse(order);
  const sources = nfa.edgeSource.map((state) => newState[state]);
  const targets = nfa.edgeTarget.map((state) => newState[state]);
  let edges: Int32Array = sources.map((_, edge) => edge);
  edges = sortByKey(edges, targets, stateCount);
  edges = sortByKey(edges, nfa.edgeSymbol, alphabet.length);
  edges = sortByKey(edges, sources, stateCount);
  const newEdge = inverse(edges);
  const firstEdge = new Int32Array(stateCount + 1);
  order.forEach((old, state) => {
    firstEdge[state + 1] = firstEdge[state] + nfa.firstEdge[old + 1] - nfa.firstEdge[old];
  });
  const inner = [...origin.inner].map(([state, edge]): [State, LongEdge] => [
    newState[state],
    { ...edge, from: newState[edge.from], to: newState[edge.to] },
  ]);
  return {
    ...nfa,
    name: (state) => nfa.name(order[state]),
    start: nfa.start.map((state) => newState[state]).sort(),
    accepting: nfa.accepting.map((_, state) => nfa.accepting[order[state]]),
    firstEdge,
    edgeSource: edges.map((edge) => sources[edge]),
    edgeSymbol: edges.map((edge) => nfa.edgeSymbol[edge]),
    edgeTarget: edges.map((edge) => targets[edge]),
    origin: {
      ...origin,
      stateLine: order.map((state) => origin.stateLine[state]),
      edgeLine: edges.map((edge) => origin.edgeLine[edge]),
      repeats: origin.repeats.map((repeat) => ({ ...repeat, edge: newEdge[repeat.edge] })),
      inner: new Map(inner),
    },
  };
}

function inverse(permutation: Int32Array): Int32Array {
  const result = new Int32Array(permutation.length);
  permutation.forEach((item, index) => (result[item] = index));
  return result;
}

/** The same automaton with its states in natural order, unless its file declares an order. */
export function inNaturalOrder(nfa: Automaton): Automaton {
  const { origin } = nfa;
  if (!origin || origin.declaresStates) return nfa;
  const keys = Array.from(nfa.accepting, (_, state) => sortKey(nfa.name(state)));
  const order = allStates(nfa).sort((p, q) => byCodePoint(keys[p], keys[q]));
  return order.every((old, state) => old === state) ? nfa : renumbered(nfa, origin, order);
}
