/** Two automata as one, so that a state of the first can be merged with a state of the second. */
import { firstEdgeOn } from '../../automaton/automaton.js';
import type { Automaton, State, StateSet } from '../../automaton/automaton.js';
import { IntList, sortByKey } from '../../automaton/int-list.js';
import { LIMITS, tooMany } from '../../automaton/limits.js';
import { Frontier } from '../closure.js';
import { ABSENT } from './columns.js';
import type { Column } from './columns.js';
import type { Effort } from './effort.js';
import { PREPARING } from './search.js';
import type { Search } from './search.js';

/** Flags, so a merged state can have both. */
export const STARTS_FIRST = 1;
export const STARTS_SECOND = 2;

/** It has no ε-edges, its symbols are columns, and its `start` holds the starts of both. */
export interface Joined extends Automaton {
  /** By state: which of the two automata start there. */
  readonly starts: Uint8Array;
}

const UNNUMBERED = -1;
/** Removing ε can square the edges. Twice what two files can hold is as far as it goes. */
const MAX_EDGES = 4 * LIMITS.edges;

export function startsOf({ start, starts }: Joined, side: number): StateSet {
  return start.filter((state) => starts[state] & side);
}

/** The edges may come in any order, and more than once. */
export function* withEdges(
  parts: Pick<Joined, 'alphabet' | 'starts' | 'accepting'>,
  sources: Int32Array,
  symbols: Int32Array,
  targets: Int32Array,
): Search<Joined> {
  const { alphabet, starts, accepting } = parts;
  const stateCount = starts.length;
  let order = upTo(sources.length);
  for (const keys of [targets, symbols, sources]) {
    order = sortByKey(order, keys, keys === symbols ? alphabet.length : stateCount);
    yield PREPARING;
  }
  const [edgeSource, edgeSymbol, edgeTarget] = [0, 1, 2].map(() => new Int32Array(order.length));
  const firstEdge = new Int32Array(stateCount + 1);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    const source = sources[order[i]];
    const symbol = symbols[order[i]];
    const target = targets[order[i]];
    const last = count - 1;
    const isRepeat =
      count > 0 &&
      edgeTarget[last] === target &&
      edgeSymbol[last] === symbol &&
      edgeSource[last] === source;
    if (isRepeat) continue;
    edgeSource[count] = source;
    edgeSymbol[count] = symbol;
    edgeTarget[count++] = target;
    firstEdge[source + 1]++;
  }
  for (let state = 0; state < stateCount; state++) firstEdge[state + 1] += firstEdge[state];
  return {
    stateCount,
    name: String,
    alphabet,
    epsilon: 'ε',
    start: upTo(stateCount).filter((state) => starts[state]),
    starts,
    accepting,
    firstEdge,
    edgeSource: edgeSource.subarray(0, count),
    edgeSymbol: edgeSymbol.subarray(0, count),
    edgeTarget: edgeTarget.subarray(0, count),
  };
}

function upTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/**
 * The reachable states of both, without ε: a state takes over the edges and the acceptance of its
 * closure. What only ε-edges lead to is then not reached at all.
 */
export function* join(
  automata: readonly Automaton[],
  columns: readonly Column[],
  effort: Effort,
): Search<Joined> {
  const [sources, symbols, targets] = [new IntList(), new IntList(), new IntList()];
  const starts: number[] = [];
  const accepting: number[] = [];
  for (const [side, nfa] of automata.entries()) {
    const { firstEdge, edgeSymbol, edgeTarget } = nfa;
    // A symbol that is not the first of its column has none, and its edges are left out.
    const columnOf = new Int32Array(nfa.alphabet.length).fill(ABSENT);
    columns.forEach(({ ids }, column) => {
      if (ids[side] !== ABSENT) columnOf[ids[side]] = column;
    });
    const waiting: State[] = [];
    const numbers = new Int32Array(nfa.stateCount).fill(UNNUMBERED);
    const numberOf = (state: State): State => {
      if (numbers[state] === UNNUMBERED) {
        numbers[state] = starts.length;
        starts.push(0);
        accepting.push(0);
        waiting.push(state);
      }
      return numbers[state];
    };
    /** Returns the work done. */
    const takeOver = (source: State, member: State): number => {
      accepting[source] |= nfa.accepting[member];
      for (let edge = firstEdgeOn(nfa, member, 0); edge < firstEdge[member + 1]; edge++) {
        if (columnOf[edgeSymbol[edge]] === ABSENT) continue;
        sources.push(source);
        symbols.push(columnOf[edgeSymbol[edge]]);
        targets.push(numberOf(edgeTarget[edge]));
      }
      return 1 + firstEdge[member + 1] - firstEdge[member];
    };

    for (const state of nfa.start) {
      const number = numberOf(state);
      starts[number] = side === 0 ? STARTS_FIRST : STARTS_SECOND;
    }
    const closure = new Frontier(nfa);
    for (const state of waiting) {
      closure.clear().add(state);
      closure.close();
      let work = 0;
      for (let i = 0; i < closure.size; i++) work += takeOver(numbers[state], closure.states[i]);
      if (sources.length > MAX_EDGES) throw tooMany('edges without ε', MAX_EDGES);
      effort.spend(work);
      if (effort.needsPause()) yield PREPARING;
    }
  }
  const parts = {
    alphabet: columns.map(({ symbol }) => symbol),
    starts: Uint8Array.from(starts),
    accepting: Uint8Array.from(accepting),
  };
  return yield* withEdges(parts, sources.view(), symbols.view(), targets.view());
}
