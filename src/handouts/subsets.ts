/** The working of the subset construction and of the powerset table, line by line. */
import { closure } from '../algorithms/closure.js';
import type { Powerset } from '../algorithms/powerset.js';
import type { SubsetConstruction } from '../algorithms/subsets.js';
import { hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { setText, symbolText } from '../automaton/notation.js';
import { grouped, plural } from '../text/phrases.js';
import { setsOf, unionTerms } from './equations.js';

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
