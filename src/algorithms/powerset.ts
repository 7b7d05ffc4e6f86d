/**
 * The eager construction: every subset gets a row, with δ′(A, a) = [δ([A], a)]. Sipser closes only
 * after the move, δ′(A, a) = [δ(A, a)]. The two differ only on rows that are not ε-closed.
 */
import { allStates } from '../automaton/automaton.js';
import type { Automaton, StateSet } from '../automaton/automaton.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { setText } from '../automaton/notation.js';
import { closure, successor } from './closure.js';
import type { Dfa } from './dfa.js';
import { symbolClasses } from './symbol-classes.js';

/** When ε-edges are followed: before and after the move, or only after it. */
export const CLOSURES = ['both', 'after'] as const;
export type Closure = (typeof CLOSURES)[number];

export interface Powerset extends Dfa {
  readonly closure: Closure;
  readonly members: (row: number) => StateSet;
  readonly rowOf: (members: StateSet) => number;
  readonly powerset: NonNullable<Dfa['powerset']>;
}

/** Rows come by size, then in state order. O(2^|Q| · classes). */
export function powerset(nfa: Automaton, when: Closure = 'both'): Powerset {
  const n = nfa.stateCount;
  if (n > LIMITS.powersetStates) {
    const hint = 'The lazy loop (--to dfa) builds the reachable subsets only.';
    throw tooMany('states in a powerset table', LIMITS.powersetStates, hint);
  }
  const { classOf, representatives } = symbolClasses(nfa);
  const classCount = representatives.length;
  const size = 2 ** n;
  if (4 * size * classCount > LIMITS.subsetBytes) throw tooMany('GiB of storage for subsets', 1);

  // The first state is the highest bit, so among sets of one size, state order is falling order.
  const states = allStates(nfa);
  const maskOf = (set: StateSet): number => set.reduce((mask, q) => mask | (size >> (q + 1)), 0);
  const setOf = (mask: number): StateSet => states.filter((q) => mask & (size >> (q + 1)));
  /** By mask: the union of `image` over its members. */
  const unions = (image: (state: number) => StateSet): Int32Array => {
    const images = states.map((state) => maskOf(image(state)));
    const table = new Int32Array(size);
    for (let mask = 1; mask < size; mask++) {
      // The lowest bit is the set's last state, and the rest of the set is in the table already.
      const lowestBit = mask & -mask;
      const lastState = n - 1 - (31 - Math.clz32(lowestBit));
      table[mask] = table[mask - lowestBit] | images[lastState];
    }
    return table;
  };

  const sizes = new Uint8Array(size);
  for (let mask = 1; mask < size; mask++) sizes[mask] = sizes[mask >> 1] + (mask & 1);
  const masks = Int32Array.from(sizes.keys()).sort((a, b) => sizes[a] - sizes[b] || b - a);
  const rowOf = new Int32Array(size);
  masks.forEach((mask, row) => (rowOf[mask] = row));

  const closures = unions((state) => closure(nfa, [state]));
  const delta = new Int32Array(size * classCount);
  representatives.forEach((symbol, column) => {
    const moves = unions((state) => successor(nfa, [state], symbol));
    masks.forEach((mask, row) => {
      delta[row * classCount + column] = rowOf[moves[when === 'both' ? closures[mask] : mask]];
    });
  });

  const start = rowOf[closures[maskOf(nfa.start)]];
  const reached = new Set([start]);
  for (const row of reached) {
    for (const target of delta.subarray(row * classCount, (row + 1) * classCount)) {
      reached.add(target);
    }
  }
  const finals = maskOf(states.filter((state) => nfa.accepting[state]));
  const members = (row: number): StateSet => setOf(masks[row]);
  return {
    alphabet: nfa.alphabet,
    epsilon: nfa.epsilon,
    size,
    start,
    classOf,
    classCount,
    delta,
    closure: when,
    members,
    rowOf: (set) => rowOf[maskOf(set)],
    accepts: (row) => (masks[row] & finals) !== 0,
    isTrap: (row) => row === 0,
    name: (row) => setText(nfa, members(row)),
    subset: (row) => Array.from(members(row), nfa.name),
    powerset: {
      reachable: sizes.map((_, row) => Number(reached.has(row))),
      closed: sizes.map((_, row) => Number(closures[masks[row]] === masks[row])),
    },
  };
}
