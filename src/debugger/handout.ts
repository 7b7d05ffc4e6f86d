/** The working of each construction, line by line. Each ends with the heading of its result. */
import { closure } from '../algorithms/closure.js';
import type { Dfa } from '../algorithms/dfa.js';
import type { MinimalDfa } from '../algorithms/minimize.js';
import type { Powerset } from '../algorithms/powerset.js';
import type { SubsetConstruction } from '../algorithms/subsets.js';
import { allStates, hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { setText, symbolText } from '../automaton/notation.js';
import { grouped, plural } from '../text/phrases.js';
import { EpsilonTimeline } from './epsilon-timeline.js';
import { cellTerms, unionTerms, wavesText } from './working.js';
import type { SetWriter } from './working.js';

function setsOf(nfa: Automaton): SetWriter {
  return (states) => setText(nfa, states);
}

/** `on 0: δ(q0,0) ∪ δ(q1,0) = {q0,q1} ∪ ∅ = {q0,q1}`, then the closure where that adds a state. */
function cellLine(nfa: Automaton, members: StateSet, symbol: SymbolId, target: string): string {
  const terms = unionTerms(nfa, members, symbol, setsOf(nfa));
  const closed = terms.at(-1) === target ? '' : `, whose closure is ${target}`;
  return `   on ${symbolText(nfa, symbol)}: ${terms.join(' = ')}${closed}`;
}

export function* subsetSteps(loop: SubsetConstruction): Generator<string> {
  const { nfa } = loop;
  const name = (subset: number): string => setText(nfa, loop.members(subset));
  const start = hasEpsilon(nfa) ? `[${setText(nfa, nfa.start)}] = ` : '';
  yield `Subset construction. The start is ${start}${name(0)}.`;
  for (let row = 0, found = 1; row < loop.rows; row++) {
    const members = loop.members(row);
    const kind = loop.accepts(row) ? ', which accepts' : members.length === 0 ? ', the trap' : '';
    yield* ['', `${row + 1}. Take ${name(row)}${kind}.`];
    for (const symbol of nfa.alphabet.keys()) {
      const target = loop.target(row, symbol);
      yield cellLine(nfa, members, symbol, name(target)) + (target === found ? '  (new)' : '');
      found = Math.max(found, target + 1);
    }
  }
  yield* ['', `Nothing waits, so the DFA has ${plural(loop.rows, 'state')}.`, ''];
}

export function* powersetSteps(nfa: Automaton, table: Powerset): Generator<string> {
  yield `Powerset table: a row for each of the ${grouped(table.size)} subsets.`;
  for (let row = 0; row < table.size; row++) {
    const closed = closure(nfa, table.members(row));
    const closing = table.powerset.closed[row] ? '' : `, whose closure is ${setText(nfa, closed)}`;
    yield* ['', `${row + 1}. ${table.name(row)}${closing}`];
    for (const symbol of nfa.alphabet.keys()) {
      const target = table.delta[row * table.classCount + table.classOf[symbol]];
      yield cellLine(nfa, closed, symbol, table.name(target));
    }
  }
  yield '';
}

export function* epsilonSteps(nfa: Automaton): Generator<string> {
  const timeline = new EpsilonTimeline(nfa);
  if (!hasEpsilon(nfa)) return yield* [timeline.sentence({ step: 0, part: 0 }), ''];
  const [set, states] = [setsOf(nfa), allStates(nfa)];
  yield `Closures, by waves of ${nfa.epsilon}-edges:`;
  for (const state of states) {
    const terms = new Set([wavesText(nfa, state, set), set(closure(nfa, [state]))]);
    yield `   [${nfa.name(state)}] = ${[...terms].join(' = ')}`;
  }
  yield* ['', 'Transitions, by δ′(q,a) = [δ([q],a)]:'];
  for (const state of states) {
    for (const a of nfa.alphabet.keys()) yield `   ${cellTerms(nfa, state, a, set).join(' = ')}`;
  }
  yield* ['', 'Accepting states:'];
  for (const state of states) {
    yield `   ${timeline.sentence({ step: 2 * states.length + state + 1, part: 0 })}`;
  }
  yield '';
}

export function* minimalSteps(dfa: Dfa, minimal: MinimalDfa): Generator<string> {
  const blocks = Array.from({ length: minimal.size }, (): number[] => []);
  minimal.mergedInto.forEach((block, state) => blocks[block].push(state));
  yield 'Minimisation. States that no word tells apart become one:';
  for (const [block, states] of blocks.entries()) {
    yield `   ${minimal.name(block)} = ${states.map((state) => dfa.name(state)).join(', ')}`;
  }
  yield* ['', `The minimal DFA has ${plural(minimal.size, 'state')}.`, ''];
}
