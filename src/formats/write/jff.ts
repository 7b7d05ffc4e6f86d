import { closure } from '../../algorithms/closure.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { Automaton, Edge, State } from '../../automaton/automaton.js';
import { AutomatonBuilder } from '../../automaton/builder.js';
import { InputError } from '../../automaton/errors.js';
import { placeStates } from '../../diagram/placement.js';
import { cited } from '../source.js';
import { fitsXml, xml } from './xml.js';

function refuse(message: string): InputError {
  return new InputError({ message, hint: 'Rename it, or write --format fa or json, which can.' });
}

/** JFLAP has one start state, so several get a new one before them. */
function withOneStart(nfa: Automaton): Automaton {
  if (nfa.start.length === 1) return nfa;
  const builder = AutomatonBuilder.like({ ...nfa, start: new Int32Array() });
  let name = 'start';
  while (builder.hasState(name)) name += "'";
  const start = builder.state(name);
  builder.markStart(start);
  for (const state of nfa.start) builder.edge(start, '', state);
  nfa.accepting.forEach((flag, state) => flag && builder.markAccepting(state));
  nfa.edgeSymbol.forEach((symbol, edge) => {
    builder.edge(nfa.edgeSource[edge], nfa.alphabet[symbol] ?? '', nfa.edgeTarget[edge]);
  });
  return builder.build();
}

function readElement(symbol: string): string {
  if ([...symbol].length > 1) {
    throw refuse(
      `JFLAP cannot express the symbol ${cited(symbol)}: it would read it letter by letter`,
    );
  }
  if (!fitsXml(symbol)) throw refuse(`XML cannot hold the symbol ${cited(symbol)}`);
  // JFLAP crashes on a lone bracket, but takes the range from it to itself.
  return `<read>${symbol === '[' ? '[[-[]' : xml(symbol)}</read>`;
}

/** JFLAP takes no ε-closure after a range, so a `[` edge goes to the whole closure itself. */
function targetsFor(nfa: Automaton, edge: Edge): Iterable<State> {
  const target = [nfa.edgeTarget[edge]];
  return nfa.alphabet[nfa.edgeSymbol[edge]] === '[' ? closure(nfa, target) : target;
}

export function* write(given: Automaton): Generator<string> {
  const automaton = withOneStart(given);
  const { stateCount, name, edgeSource, edgeSymbol, edgeTarget } = automaton;
  const used = new Set(edgeSymbol);
  const reads = automaton.alphabet.map((symbol, id) => (used.has(id) ? readElement(symbol) : ''));
  for (let state = 0; state < stateCount; state++) {
    if (!fitsXml(name(state))) throw refuse(`XML cannot hold the name ${cited(name(state))}`);
  }
  yield '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n';
  yield '<structure>\n\t<type>fa</type>\n\t<automaton>\n';
  for (const [state, { x, y }] of placeStates(automaton).entries()) {
    yield `\t\t<state id="${state}" name="${xml(name(state))}">\n`;
    yield `\t\t\t<x>${Math.round(80 + 140 * x)}.0</x>\n\t\t\t<y>${Math.round(100 + 140 * y)}.0</y>\n`;
    if (state === automaton.start[0]) yield '\t\t\t<initial/>\n';
    if (automaton.accepting[state]) yield '\t\t\t<final/>\n';
    yield '\t\t</state>\n';
  }
  for (let edge = 0; edge < edgeTarget.length; edge++) {
    const read = edgeSymbol[edge] === EPSILON ? '<read/>' : reads[edgeSymbol[edge]];
    for (const to of targetsFor(automaton, edge)) {
      yield `\t\t<transition>\n\t\t\t<from>${edgeSource[edge]}</from>\n\t\t\t<to>${to}</to>\n`;
      yield `\t\t\t${read}\n\t\t</transition>\n`;
    }
  }
  yield '\t</automaton>\n</structure>\n';
}
