/** What `--expect` asks of an automaton's shape, whatever its language. */
import { edgesFrom, symbolsFrom } from '../algorithms/closure.js';
import { minimize } from '../algorithms/minimize.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import {
  allStates,
  drawnStates,
  edgeLine,
  EPSILON,
  stateLine,
  targets,
} from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import type { Warning } from '../automaton/errors.js';
import { drawnEdgeText, edgeText, setText, shownSymbol } from '../automaton/notation.js';
import { alphabetOf } from './expectations.js';
import type { Expectations } from './expectations.js';
import { firstFindings, lineOfRow, MAX_FINDINGS } from './lint.js';

/** The symbols on which every state of a complete DFA has a transition. */
export function requiredSymbols(nfa: Automaton, expectations: Expectations): readonly string[] {
  return (
    alphabetOf(expectations) ?? [
      ...new Set([...nfa.alphabet, ...(expectations.usualSymbols ?? [])]),
    ]
  );
}

function* departuresFromDfa(nfa: Automaton, required: readonly string[]): Iterable<Warning> {
  if (nfa.start.length > 1) {
    const line = nfa.origin?.startLine || stateLine(nfa, nfa.start[1]);
    const message = `a DFA has one start state, and this has ${setText(nfa, nfa.start, 8)}`;
    yield { code: 'nondeterministic', line, message };
  }
  const ids = new Map(nfa.alphabet.map((symbol, id) => [symbol, id]));
  for (const state of drawnStates(nfa)) {
    const cell = (symbol: string): string => `δ(${nfa.name(state)}, ${shownSymbol(symbol)})`;
    for (let edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
      if (!nfa.origin?.inner.has(nfa.edgeTarget[edge])) continue;
      const message = `${drawnEdgeText(nfa, edge)} reads more than one symbol`;
      yield { code: 'nondeterministic', line: edgeLine(nfa, edge), message };
    }
    for (const edge of edgesFrom(nfa, [state], EPSILON)) {
      const message = `${edgeText(nfa, edge)} reads no symbol`;
      yield { code: 'nondeterministic', line: edgeLine(nfa, edge), message };
    }
    for (const symbol of symbolsFrom(nfa, [state])) {
      const edges = edgesFrom(nfa, [state], symbol);
      if (edges.length === 1) continue;
      const set = setText(nfa, targets(nfa, state, symbol), 8);
      yield {
        code: 'nondeterministic',
        line: edges.reduce((last, edge) => Math.max(last, edgeLine(nfa, edge)), 0),
        message: `${cell(nfa.alphabet[symbol])} = ${set} has ${edges.length} targets`,
      };
    }
    for (const symbol of required) {
      const id = ids.get(symbol);
      if (id !== undefined && targets(nfa, state, id).length > 0) continue;
      const message = `${cell(symbol)} is missing`;
      yield { code: 'missing-transition', line: lineOfRow(nfa, state), message };
    }
  }
}

/** What keeps `nfa` from being a DFA with a transition on each of `required` from every state. */
export function notDfa(nfa: Automaton, required = nfa.alphabet): Warning[] {
  return firstFindings(departuresFromDfa(nfa, required));
}

/** What keeps `nfa` from being a minimal DFA. It may leave out the trap, as JFLAP's do. */
export function* notMinimal(nfa: Automaton): Task<Warning[]> {
  const departures = notDfa(nfa, []);
  if (departures.length > 0) return departures;
  const loop = new SubsetConstruction(nfa);
  const { mergedInto } = yield* minimize(yield* loop.toDfa());
  // Each subset of a DFA is one state, or the trap that it leaves out.
  const blockOf = new Map<State, number>();
  mergedInto.forEach((block, subset) => {
    for (const state of loop.members(subset)) blockOf.set(state, block);
  });
  const firstOf = new Map<number, State>();
  const findings: Warning[] = [];
  for (const state of allStates(nfa)) {
    const block = blockOf.get(state);
    const twin = block === undefined ? undefined : firstOf.get(block);
    if (block !== undefined && twin === undefined) {
      firstOf.set(block, state);
      continue;
    }
    const message =
      twin === undefined
        ? `no word leads to ${nfa.name(state)}, so it can go`
        : `no word tells ${nfa.name(twin)} and ${nfa.name(state)} apart, so they can be one state`;
    if (
      findings.push({ code: 'not-minimal', line: lineOfRow(nfa, state), message }) === MAX_FINDINGS
    )
      break;
  }
  return findings;
}
