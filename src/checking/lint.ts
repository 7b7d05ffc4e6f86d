/** Likely slips in a hand-written automaton. Each check is linear in its size. */
import { edgesFrom } from '../algorithms/closure.js';
import { cycleText, epsilonGraph } from '../algorithms/epsilon-graph.js';
import { distanceToAcceptance, reachableStates, UNREACHABLE } from '../algorithms/paths.js';
import {
  allStates,
  drawnStates,
  edgeLine,
  EPSILON,
  isDeterministic,
  stateLine,
} from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import type { Warning } from '../automaton/errors.js';
import { edgeText, symbolText } from '../automaton/notation.js';

export const MAX_FINDINGS = 1000;
export const TRAP_NAME = /trap|dead|sink|err|reject|fail|^(∅|Ø|\{\})$/i;

/** A state that only loops, or whose name says that it is meant to reject. */
function isDeliberateTrap(nfa: Automaton, state: State): boolean {
  const next = nfa.edgeTarget.subarray(nfa.firstEdge[state], nfa.firstEdge[state + 1]);
  return (
    (next.length > 0 && next.every((target) => target === state)) || TRAP_NAME.test(nfa.name(state))
  );
}

function* usefulness(nfa: Automaton): Iterable<Warning> {
  const reachable = reachableStates(nfa);
  const distance = distanceToAcceptance(nfa);
  const empty = nfa.start.every((state) => distance[state] === UNREACHABLE);
  if (empty && nfa.accepting.includes(1)) {
    const line = nfa.origin?.acceptLine || stateLine(nfa, nfa.start[0]);
    const message = 'no word is accepted: no path leads to an accepting state';
    yield { code: 'empty-language', line, message };
  }
  // Where every other transition of a DFA is given, a state without any is its trap.
  const degree = (q: State): number => nfa.firstEdge[q + 1] - nfa.firstEdge[q];
  const isFull = (q: State): boolean =>
    distance[q] === UNREACHABLE || degree(q) === nfa.alphabet.length;
  const isComplete = isDeterministic(nfa) && allStates(nfa).every(isFull);
  const isTrap = (q: State): boolean => isDeliberateTrap(nfa, q) || (isComplete && degree(q) === 0);
  for (const state of drawnStates(nfa)) {
    const [name, line] = [nfa.name(state), stateLine(nfa, state)];
    if (!reachable.has(state)) {
      yield { code: 'unreachable-state', line, message: `no word leads to ${name}` };
    } else if (!empty && distance[state] === UNREACHABLE && !isTrap(state)) {
      yield { code: 'dead-state', line, message: `no accepting state can be reached from ${name}` };
    }
  }
}

function* unusedSymbols(nfa: Automaton): Iterable<Warning> {
  const used = new Set(nfa.edgeSymbol);
  const line = nfa.origin?.alphabetLine || stateLine(nfa, nfa.start[0]);
  for (const symbol of nfa.alphabet.keys()) {
    if (used.has(symbol)) continue;
    const message = `${symbolText(nfa, symbol)} is in the alphabet, but no edge reads it`;
    yield { code: 'unused-symbol', line, message };
  }
}

function* epsilonCycles(nfa: Automaton): Iterable<Warning> {
  if (!nfa.edgeSymbol.includes(EPSILON)) return;
  const { component, cyclic } = epsilonGraph(nfa);
  const seen = new Set<number>();
  for (const state of allStates(nfa)) {
    if (!cyclic[state] || seen.has(component[state])) continue;
    seen.add(component[state]);
    const [edge] = edgesFrom(nfa, [state], EPSILON).filter(
      (candidate) => component[nfa.edgeTarget[candidate]] === component[state],
    );
    const message = `${cycleText(nfa, state)} is a cycle of ${nfa.epsilon}-edges`;
    yield { code: 'epsilon-cycle', line: edgeLine(nfa, edge), message };
  }
}

function* repeatedEdges(nfa: Automaton): Iterable<Warning> {
  for (const { edge, line } of nfa.origin?.repeats ?? []) {
    const first = edgeLine(nfa, edge);
    const where = first === line ? 'twice' : `already, on line ${first}`;
    yield { code: 'repeated-edge', line, message: `${edgeText(nfa, edge)} is listed ${where}` };
  }
}

function* lookAlikeNames(nfa: Automaton): Iterable<Warning> {
  const byCase = new Map<string, State>();
  const byShape = new Map<string, State>();
  for (const state of drawnStates(nfa)) {
    const name = nfa.name(state);
    const plain = name.normalize('NFKC').trim();
    const lower = plain.toLowerCase();
    const shape = plain.replace(/[lI]/g, '1').toLowerCase().replaceAll('o', '0');
    const twin = byCase.get(lower) ?? byShape.get(shape);
    if (twin !== undefined) {
      const message = `${name} looks like ${nfa.name(twin)}, but they are two states`;
      yield { code: 'look-alike-names', line: stateLine(nfa, state), message };
    }
    byCase.set(lower, twin ?? state);
    byShape.set(shape, twin ?? state);
  }
}

/** Whether each state has one line, which holds all its edges. */
export function isTable(nfa: Automaton): boolean {
  const { edgeSource } = nfa;
  return (
    edgeSource.length > 1 &&
    edgeSource.every((from, edge) => edgeLine(nfa, edge) === stateLine(nfa, from))
  );
}

/** Where an edge out of `state` would be added: by its others, else where it is first named. */
export function lineOfRow(nfa: Automaton, state: State): number {
  const first = nfa.firstEdge[state];
  return first < nfa.firstEdge[state + 1] ? edgeLine(nfa, first) : stateLine(nfa, state);
}

/** The first of `warnings`. More findings of one check than this help nobody. */
export function firstFindings<Finding>(warnings: Iterable<Finding>): Finding[] {
  const found: Finding[] = [];
  for (const warning of warnings) if (found.push(warning) === MAX_FINDINGS) break;
  return found;
}

/** Besides those that every document warns of itself, such as that no state accepts. */
export function lint(nfa: Automaton): Warning[] {
  const checks = [usefulness, unusedSymbols, epsilonCycles, repeatedEdges, lookAlikeNames];
  return checks.flatMap((check) => firstFindings(check(nfa)));
}
