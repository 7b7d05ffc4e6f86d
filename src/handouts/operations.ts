/** The working of complement, reverse, star and concatenation. */
import { edgesFrom } from '../algorithms/closure.js';
import type { Completion } from '../algorithms/complete.js';
import { acceptingStates } from '../algorithms/operations.js';
import { allStates, EPSILON } from '../automaton/automaton.js';
import type { Automaton, Edge, State } from '../automaton/automaton.js';
import { edgeText, setText, symbolText } from '../automaton/notation.js';
import { alphabetText } from '../automaton/short-forms.js';
import { completionLines } from './completion.js';
import { wrapped } from './page.js';
import { alias } from './rows.js';
import { subsetWorking } from './subsets.js';
import { each, namesOf, upTo } from './working.js';
import type { Working } from './working.js';

function edgeJson(nfa: Automaton, edge: Edge): string[] {
  const symbol = nfa.edgeSymbol[edge] === EPSILON ? '' : nfa.alphabet[nfa.edgeSymbol[edge]];
  return [nfa.name(nfa.edgeSource[edge]), symbol, nfa.name(nfa.edgeTarget[edge])];
}

function edgeLines(nfa: Automaton, edges: readonly Edge[]): string[] {
  return edges.length > 0 ? edges.map((edge) => `   ${edgeText(nfa, edge)}`) : ['   none'];
}

/** The ε-edges from some of `from` to some of `to`. */
function joins(nfa: Automaton, from: Iterable<State>, to: Iterable<State>): Edge[] {
  const targets = new Set(to);
  return edgesFrom(nfa, from, EPSILON).filter((edge) => targets.has(nfa.edgeTarget[edge]));
}

export function complementWorking(
  nfa: Automaton,
  completion: Completion,
  hasShortNames = false,
): Working {
  const { dfa, dropped, trap } = completion;
  const name = (state: State): string => dfa.name(state) + alias(state, hasShortNames);
  return {
    *lines() {
      yield* [
        `Complement over ${alphabetText(nfa, Infinity)}. It needs a complete DFA, where each word has one path.`,
        '',
      ];
      yield* completionLines(nfa, completion, hasShortNames);
      yield 'Accepting and other states change places:';
      for (const state of upTo(dfa.size)) {
        yield `   ${name(state)} ${dfa.accepts(state) ? 'no longer accepts' : 'now accepts'}`;
      }
      yield '';
    },
    json: () => ({
      ...(completion.loop && subsetWorking(completion.loop).json()),
      dropped: namesOf(nfa, dropped),
      trap: trap === undefined ? null : dfa.name(trap),
      acceptedBefore: namesOf(
        dfa,
        [...upTo(dfa.size)].filter((state) => dfa.accepts(state)),
      ),
    }),
  };
}

export function reverseWorking(nfa: Automaton, reversed: Automaton): Working {
  const turned = (edge: Edge): string =>
    `${nfa.name(nfa.edgeTarget[edge])} –${symbolText(nfa, nfa.edgeSymbol[edge])}→ ${nfa.name(nfa.edgeSource[edge])}`;
  const starts = setText(reversed, reversed.start);
  return {
    *lines() {
      yield* ['Reverse. A path that accepts a word, walked backwards, accepts its reverse.', ''];
      yield '1. Turn every edge round:';
      for (const edge of nfa.edgeTarget.keys())
        yield `   ${edgeText(nfa, edge)} becomes ${turned(edge)}`;
      yield nfa.accepting.includes(1)
        ? `2. What accepted now starts: ${starts}.`
        : `2. Nothing accepted, so a new state without edges starts: ${starts}.`;
      yield* [`3. What started now accepts: ${setText(nfa, nfa.start)}.`, ''];
    },
    json: () => ({
      turned: each(nfa.edgeTarget.keys(), (edge) => edgeJson(nfa, edge)),
      startedBefore: namesOf(nfa, nfa.start),
      acceptedBefore: namesOf(nfa, acceptingStates(nfa)),
    }),
  };
}

export function starWorking(nfa: Automaton, starred: Automaton): Working {
  // The new start is state 0, so each old state is one further on.
  const oldStarts = nfa.start.map((state) => state + 1);
  const entries = joins(starred, [0], oldStarts);
  const returns = joins(starred, acceptingStates(starred).subarray(1), oldStarts);
  return {
    *lines() {
      yield* ['Star. A word is any number of words of the language, one after another.', ''];
      yield* wrapped(
        `1. A new start, ${starred.name(0)}, accepts ${nfa.epsilon}. The old start cannot do this, since an edge may lead back to it in the middle of a word. The new one leads to the old:`,
        '',
      );
      yield* edgeLines(starred, entries);
      yield '2. From each accepting state, the next word may begin:';
      yield* [...edgeLines(starred, returns), ''];
    },
    json: () => ({
      newStart: starred.name(0),
      added: each([...entries, ...returns], (edge) => edgeJson(starred, edge)),
    }),
  };
}

export function concatenationWorking(
  first: Automaton,
  second: Automaton,
  joined: Automaton,
): Working {
  // The second's states come after the first's.
  const moved = (state: State): State => first.stateCount + state;
  const added = joins(joined, acceptingStates(first), second.start.map(moved));
  const renamed = [...allStates(second)]
    .map((state) => [second.name(state), joined.name(moved(state))])
    .filter(([old, name]) => old !== name);
  return {
    *lines() {
      yield 'Concatenation. A word is one of the first language, then one of the second.';
      if (renamed.length > 0) {
        yield `The two share a name, so the second's states get primes: ${renamed[0].join(' is ')}.`;
      }
      yield* ['', `1. The first's start is the start: ${setText(first, first.start)}.`];
      yield '2. Wherever the first accepts, the second may begin:';
      yield* edgeLines(joined, added);
      yield* [`3. Only the second accepts: ${setText(joined, acceptingStates(joined))}.`, ''];
    },
    json: () => ({ renamed, added: each(added, (edge) => edgeJson(joined, edge)) }),
  };
}
