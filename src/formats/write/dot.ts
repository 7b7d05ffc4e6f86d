import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { arcsOf } from '../../diagram/arcs.js';
import { freeEpsilon } from '../labels.js';
import { withEntities } from './xml.js';

/** Graphviz reads backslashes and entities in a label. `also` are more characters to spell out. */
function escaped(text: string, also: RegExp): string {
  const entity = (code: number): string => `&#${code};`;
  const plain = text.replaceAll('&', '&amp;').replace(also, (c) => entity(c.charCodeAt(0)));
  return withEntities(plain, entity).replace(/[\\"]/g, '\\$&');
}

export function* write(automaton: Automaton): Generator<string> {
  const { alphabet } = automaton;
  const symbols = alphabet.map((symbol) => escaped(symbol, /[,\s]/g));
  const epsilon = escaped(freeEpsilon(alphabet, automaton.epsilon), /,/g);
  const label = (ids: readonly SymbolId[]): string =>
    ids.map((id) => symbols[id] ?? epsilon).join(',');
  // Other names go in labels: an ID cannot hold every text. No such name begins with an underscore.
  const isId = (state: State): boolean => /^[a-zA-Z\d{][\w,{}]*$/.test(automaton.name(state));
  const id = (state: State): string => (isId(state) ? `"${automaton.name(state)}"` : `_${state}`);

  yield 'digraph {\n  rankdir=LR;\n';
  yield `  alphabet="${symbols.join(',')}";\n  node [shape=circle];\n`;
  for (let state = 0; state < automaton.stateCount; state++) {
    const attributes = [
      ...(isId(state) ? [] : [`label="${escaped(automaton.name(state), /^\s|\s$/g)}"`]),
      ...(automaton.accepting[state] ? ['shape=doublecircle'] : []),
    ];
    yield `  ${id(state)}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};\n`;
  }
  for (const state of automaton.start) {
    yield `  _start${state} [shape=point];\n  _start${state} -> ${id(state)};\n`;
  }
  for (const arc of arcsOf(automaton)) {
    // With every spelling of ε taken by a symbol, an edge without a label is left to mean it.
    const parts = epsilon === '' && arc.symbols[0] < 0 ? [[], arc.symbols.slice(1)] : [arc.symbols];
    for (const [index, ids] of parts.entries()) {
      if (index === 0 || ids.length > 0)
        yield `  ${id(arc.from)} -> ${id(arc.to)} [label="${label(ids)}"];\n`;
    }
  }
  yield '}\n';
}
