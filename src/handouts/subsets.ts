/** The working of the subset construction and of the powerset table. */
import { closure, move } from '../algorithms/closure.js';
import { targetIn } from '../algorithms/dfa.js';
import type { Powerset } from '../algorithms/powerset.js';
import type { SubsetId } from '../algorithms/subset-store.js';
import type { SubsetConstruction } from '../algorithms/subsets.js';
import { hasEpsilon } from '../automaton/automaton.js';
import type { Automaton, StateSet, SymbolId } from '../automaton/automaton.js';
import { setText, symbolText } from '../automaton/notation.js';
import { grouped, plural } from '../text/phrases.js';
import { setsOf, unionTerms } from './equations.js';
import { alias, firstArrivals } from './rows.js';
import type { RowCell } from './rows.js';
import { each, namesOf, upTo } from './working.js';
import type { Working } from './working.js';

/** `on 0: δ(q0,0) ∪ δ(q1,0) = {q0,q1} ∪ ∅ = {q0,q1}`, then the closure where that adds a state. */
function cellLine(nfa: Automaton, members: StateSet, symbol: SymbolId, target: StateSet): string {
  const terms = unionTerms(nfa, members, symbol, setsOf(nfa));
  const result = setText(nfa, target);
  const closed = terms.at(-1) === result ? '' : `, whose closure is ${result}`;
  return `   on ${symbolText(nfa, symbol)}: ${terms.join(' = ')}${closed}`;
}

function cellJson(nfa: Automaton, members: StateSet, symbol: SymbolId, target: StateSet): object {
  const moved = namesOf(nfa, move(nfa, members, symbol));
  return { symbol: nfa.alphabet[symbol], move: moved, target: namesOf(nfa, target) };
}

function cellsOf(loop: SubsetConstruction, row: number): RowCell[] {
  const targets = loop.nfa.alphabet.map((_, symbol) => loop.target(row, symbol));
  return firstArrivals(loop.foundAfter(row), targets);
}

/** `loop` has run to its end, first in, first out. */
export function subsetWorking(loop: SubsetConstruction, hasShortNames = false): Working {
  const { nfa } = loop;
  const name = (subset: SubsetId): string =>
    setText(nfa, loop.members(subset)) + alias(subset, hasShortNames);
  return {
    *lines() {
      const start = hasEpsilon(nfa) ? `[${setText(nfa, nfa.start)}] = ` : '';
      yield `Subset construction. The start is ${start}${name(0)}.`;
      for (const row of upTo(loop.rows)) {
        const members = loop.members(row);
        const kind = loop.accepts(row)
          ? ', which accepts'
          : members.length === 0
            ? ', the trap'
            : '';
        yield* ['', `${row + 1}. Take ${name(row)}${kind}.`];
        for (const [symbol, { target, isNew }] of cellsOf(loop, row).entries()) {
          const line = cellLine(nfa, members, symbol, loop.members(target));
          yield line + alias(target, hasShortNames) + (isNew ? '  (new)' : '');
        }
      }
      yield* ['', `Nothing waits, so the DFA has ${plural(loop.rows, 'state')}.`, ''];
    },
    json: () => ({
      rows: each(upTo(loop.rows), (row) => ({
        subset: namesOf(nfa, loop.members(row)),
        cells: cellsOf(loop, row).map(({ target, isNew }, symbol) => ({
          ...cellJson(nfa, loop.members(row), symbol, loop.members(target)),
          new: isNew,
        })),
      })),
    }),
  };
}

export function powersetRule(table: Powerset): string {
  return `δ′(A,a) = [δ(${table.closure === 'both' ? '[A]' : 'A'},a)]`;
}

export function powersetWorking(nfa: Automaton, table: Powerset, hasShortNames = false): Working {
  const closesFirst = table.closure === 'both';
  /** The states that move. */
  const movers = (row: number): StateSet =>
    closesFirst ? closure(nfa, table.members(row)) : table.members(row);
  return {
    *lines() {
      const rule = hasEpsilon(nfa) ? `, with ${powersetRule(table)}` : '';
      yield `Powerset table: a row for each of the ${grouped(table.size)} subsets${rule}.`;
      for (const row of upTo(table.size)) {
        const members = movers(row);
        const isWider = closesFirst && !table.powerset.closed[row];
        const closing = isWider ? `, whose closure is ${setText(nfa, members)}` : '';
        yield* ['', `${row + 1}. ${table.name(row)}${alias(row, hasShortNames)}${closing}`];
        for (const symbol of nfa.alphabet.keys()) {
          const target = targetIn(table, row, symbol);
          yield (
            cellLine(nfa, members, symbol, table.members(target)) + alias(target, hasShortNames)
          );
        }
      }
      yield '';
    },
    json: () => ({
      closure: table.closure,
      rows: each(upTo(table.size), (row) => ({
        subset: namesOf(nfa, table.members(row)),
        cells: nfa.alphabet.map((_, symbol) =>
          cellJson(nfa, movers(row), symbol, table.members(targetIn(table, row, symbol))),
        ),
      })),
    }),
  };
}
