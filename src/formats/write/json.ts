import { allStates } from '../../automaton/automaton.js';
import type { Automaton } from '../../automaton/automaton.js';
import { json } from '../../text/display.js';

function* list(
  key: string,
  items: Iterable<number>,
  value: (item: number) => unknown,
  gap = ' ',
): Generator<string> {
  let separator = gap === ' ' ? '' : gap;
  yield `  "${key}": [`;
  for (const item of items) {
    yield separator + json(value(item));
    separator = `,${gap}`;
  }
  yield gap !== ' ' && separator !== gap ? '\n  ]' : ']';
}

export function* write(automaton: Automaton): Generator<string> {
  const { name, alphabet, edgeSource, edgeSymbol, edgeTarget, subset, powerset } = automaton;
  const states = allStates(automaton);
  const triple = (edge: number): string[] => [
    name(edgeSource[edge]),
    alphabet[edgeSymbol[edge]] ?? '',
    name(edgeTarget[edge]),
  ];
  const lists = [
    list('states', states, name),
    list('alphabet', alphabet.keys(), (symbol) => alphabet[symbol]),
    list('start', automaton.start, name),
    list(
      'accept',
      states.filter((state) => automaton.accepting[state]),
      name,
    ),
    list('transitions', edgeTarget.keys(), triple, '\n    '),
  ];
  if (subset) lists.push(list('subsets', states, subset));
  if (powerset) {
    lists.push(
      list('reachable', powerset.reachable, Boolean),
      list('closed', powerset.closed, Boolean),
    );
  }
  for (const [index, pieces] of lists.entries()) {
    yield index === 0 ? '{\n' : ',\n';
    yield* pieces;
  }
  yield '\n}\n';
}
