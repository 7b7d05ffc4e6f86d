/** Why a set that was written is not the right one, by the first state that it lacks or has too many. */
import { closure, edgesFrom } from '../algorithms/closure.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { setText, shownSymbol } from '../automaton/notation.js';

export type Subset = readonly State[];

const MAX_MEMBERS = 12;

export function subsetText(nfa: Automaton, set: Subset): string {
  return setText(nfa, set, MAX_MEMBERS);
}

interface Sentences {
  /** Why `state` is among those that the set is the closure of. */
  readonly lacks: (state: State) => string;
  /** Why `state` is not in that closure. */
  readonly has: (state: State) => string;
}

/** `written` is not [direct]. */
function reason(nfa: Automaton, written: Subset, direct: Subset, says: Sentences): string {
  const [given, right] = [new Set(written), new Set(closure(nfa, direct))];
  const lacking = direct.find((state) => !given.has(state));
  if (lacking !== undefined) return says.lacks(lacking);
  const rightlyGiven = written.filter((state) => right.has(state));
  const edge = edgesFrom(nfa, rightlyGiven, EPSILON).find(
    (each) => !given.has(nfa.edgeTarget[each]),
  );
  if (edge === undefined) return says.has(written.find((state) => !right.has(state)) ?? written[0]);
  const [from, to] = [nfa.name(nfa.edgeSource[edge]), nfa.name(nfa.edgeTarget[edge])];
  return `${from} also goes to ${to} on ${nfa.epsilon}`;
}

export function startReason(nfa: Automaton, written: Subset): string {
  return reason(nfa, written, [...nfa.start], {
    lacks: (state) => `${nfa.name(state)} is a start state`,
    has: (state) => `${nfa.name(state)} is not live before a symbol is read`,
  });
}

/** `q1 also goes to q2 on b`. */
export function cellReason(nfa: Automaton, row: Subset, symbol: string, written: Subset): string {
  const id = nfa.alphabet.indexOf(symbol);
  const edges = id < 0 ? [] : edgesFrom(nfa, row, id);
  const direct = edges.map((edge) => nfa.edgeTarget[edge]);
  const sourceOf = (state: State): string => nfa.name(nfa.edgeSource[edges[direct.indexOf(state)]]);
  const also = written.some((state) => direct.includes(state)) ? 'also ' : '';
  const move = (state: State): string => `to ${nfa.name(state)} on ${shownSymbol(symbol)}`;
  return reason(nfa, written, direct, {
    lacks: (state) => `${sourceOf(state)} ${also}goes ${move(state)}`,
    has: (state) =>
      row.length === 1
        ? `${nfa.name(row[0])} does not go ${move(state)}`
        : `no state of ${subsetText(nfa, row)} goes ${move(state)}`,
  });
}
