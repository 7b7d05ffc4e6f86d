/**
 * From a counterexample to the lines to look at. Every single change that the word's run could
 * notice is tried: an edge dropped, redirected, relabelled or added, or a state's acceptance turned
 * over. A change that makes the automata equivalent wins; otherwise the one that puts off the next
 * difference longest.
 */
import { closure, edgesFrom, successor } from '../algorithms/closure.js';
import { compare } from '../algorithms/compare.js';
import type { Difference } from '../algorithms/compare.js';
import type { Task } from '../algorithms/task.js';
import { allStates, edgeLine, EPSILON, stateLine } from '../automaton/automaton.js';
import type { Automaton, Edge, State, StateSet, SymbolId } from '../automaton/automaton.js';
import { AutomatonBuilder } from '../automaton/builder.js';
import { LimitError } from '../automaton/errors.js';
import { drawnEdgeText, shownSymbol } from '../automaton/notation.js';
import { wordOf } from '../automaton/word.js';
import { lineOfRow } from './lint.js';

export interface Suspect {
  readonly line: number;
  /** What to look at there, without giving the answer away. */
  readonly what: string;
  /** Whether changing this alone can make the two equivalent. */
  readonly decisive: boolean;
}

interface Change {
  readonly drop?: Edge;
  readonly add?: { from: State; symbol: string; to: State };
  readonly turn?: State;
}

interface Candidate {
  readonly line: number;
  readonly what: string;
  readonly changes: Change[];
}

/** Trying changes costs about changes × edges; past this only the run's last steps are named. */
const MOST_WORK = 2_000_000;
const MOST_SUBSETS = 5000;
const MOST_SUSPECTS = 3;
const MOST_SYMBOLS = 8;

function changed(nfa: Automaton, { drop, add, turn }: Change): Automaton {
  const builder = AutomatonBuilder.like(nfa);
  nfa.accepting.forEach((flag, state) => {
    if ((flag === 1) !== (state === turn)) builder.markAccepting(state);
  });
  nfa.edgeSymbol.forEach((symbol, edge) => {
    if (edge === drop) return;
    builder.edge(nfa.edgeSource[edge], nfa.alphabet[symbol] ?? '', nfa.edgeTarget[edge]);
  });
  if (add) builder.edge(add.from, add.symbol, add.to);
  return builder.build();
}

/** In the order of the run, each once. `targets` are the states that an edge may be led to. */
function candidates(nfa: Automaton, difference: Difference, targets: State[]): Candidate[] {
  const found = new Map<string, Candidate>();
  const note = (what: string, line: number, changes: Change[]): void => {
    found.delete(what);
    found.set(what, { what, line, changes });
  };
  const relabelled = (drop: Edge, symbol: string): Change => {
    return { drop, add: { from: nfa.edgeSource[drop], symbol, to: nfa.edgeTarget[drop] } };
  };
  const noteEdges = (states: StateSet, symbol: SymbolId): void => {
    for (const drop of edgesFrom(nfa, states, symbol)) {
      const edge = { from: nfa.edgeSource[drop], symbol: nfa.alphabet[symbol] ?? '' };
      const redirected = targets.map((to) => ({ drop, add: { ...edge, to } }));
      const others = targets.length > 0 ? ['', ...nfa.alphabet.slice(0, MOST_SYMBOLS)] : [];
      const changes = [{ drop }, ...redirected, ...others.map((other) => relabelled(drop, other))];
      note(`the edge ${drawnEdgeText(nfa, drop)}`, edgeLine(nfa, drop), changes);
    }
  };
  const { symbols, names } = wordOf(difference.word, nfa.alphabet);
  let states = closure(nfa, nfa.start);
  noteEdges(states, EPSILON);
  for (const id of symbols) {
    const symbol = names[id];
    for (const from of difference.acceptedBy === 'second' ? states : []) {
      const what = `where ${nfa.name(from)} goes on ${shownSymbol(symbol)}`;
      const changes: Change[] = targets.map((to) => ({ add: { from, symbol, to } }));
      const end = Math.min(nfa.firstEdge[from + 1], nfa.firstEdge[from] + MOST_SYMBOLS);
      for (let edge = nfa.firstEdge[from]; edge < end; edge++)
        changes.push(relabelled(edge, symbol));
      if (!nfa.origin?.inner.has(from)) note(what, lineOfRow(nfa, from), changes);
    }
    noteEdges(states, id);
    states = successor(nfa, states, id);
    noteEdges(states, EPSILON);
  }
  for (const turn of states.filter((state) => !nfa.origin?.inner.has(state))) {
    const line = nfa.origin?.acceptLine || stateLine(nfa, turn);
    note(`whether ${nfa.name(turn)} accepts`, line, [{ turn }]);
  }
  return [...found.values()];
}

/** The length of the shortest word that still differs after the best of `changes`. */
function* bestOutcome(nfa: Automaton, reference: Automaton, changes: Change[]): Task<number> {
  let best = -1;
  for (const change of changes) {
    try {
      const difference = yield* compare(changed(nfa, change), reference, MOST_SUBSETS);
      if (!difference) return Infinity;
      best = Math.max(best, difference.word.length);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      break;
    }
  }
  return best;
}

/** `difference` is that of `compare(nfa, reference)`. The likeliest suspect comes first. */
export function* blame(
  nfa: Automaton,
  reference: Automaton,
  difference: Difference,
): Task<Suspect[]> {
  const size = nfa.edgeTarget.length + reference.edgeTarget.length + 100;
  const affordable = size * nfa.stateCount * (difference.word.length + 1) <= MOST_WORK;
  const all = candidates(nfa, difference, affordable ? [...allStates(nfa)] : []).reverse();
  const outcomes = all.map(() => -1);
  for (let i = 0, work = 0; affordable && i < all.length && work < MOST_WORK; i++) {
    outcomes[i] = yield* bestOutcome(nfa, reference, all[i].changes);
    work += size * all[i].changes.length;
    yield { done: i, total: all.length, unit: 'changes tried' };
  }
  const best = outcomes.reduce((a, b) => Math.max(a, b), -1);
  return all
    .filter((_, i) => outcomes[i] === best)
    .slice(0, MOST_SUSPECTS)
    .map(({ line, what }) => ({ line, what, decisive: best === Infinity }));
}
