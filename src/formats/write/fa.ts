import { allStates, firstEdgeOn } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import type { Document } from '../../automaton/document.js';
import { json, visible } from '../../text/display.js';
import { nameToken, symbolToken } from './native.js';

export function* write(
  automaton: Automaton,
  from?: Pick<Document, 'tests' | 'matches'>,
): Generator<string> {
  const { alphabet, edgeSource, edgeSymbol, edgeTarget } = automaton;
  const name = (state: State): string => nameToken(automaton.name(state));
  const states = allStates(automaton);
  function* header(keyword: string, listed: Iterable<State>): Generator<string> {
    yield `${keyword}:`;
    for (const state of listed) yield ` ${name(state)}`;
    yield '\n';
  }
  const symbols = alphabet.map((_, symbol) => symbolToken(automaton, symbol));
  yield* header('states', states);
  yield `${['alphabet:', ...symbols].join(' ')}\n`;
  yield* header('start', automaton.start);
  yield* header(
    'accept',
    states.filter((state) => automaton.accepting[state]),
  );
  yield '\n';
  for (let edge = 0, end; edge < edgeTarget.length; edge = end) {
    const [source, symbol] = [edgeSource[edge], edgeSymbol[edge]];
    end = firstEdgeOn(automaton, source, symbol + 1);
    const to = Array.from(edgeTarget.subarray(edge, end), name).join(' ');
    yield `${name(source)} ${symbols[symbol] ?? symbolToken(automaton, symbol)} -> ${to}\n`;
  }

  const { tests = [], matches = [] } = from ?? {};
  if (tests.length + matches.length > 0) yield '\n';
  for (const expected of [true, false]) {
    const words = tests
      .filter((test) => test.expected === expected)
      .map(({ text }) => (/^[\p{L}\p{N}]+$/u.test(text) ? text : json(text)));
    if (words.length > 0) yield `should ${expected ? 'accept' : 'reject'}: ${words.join(' ')}\n`;
  }
  for (const { pattern } of matches) yield `should match: ${visible(pattern)}\n`;
}
