import fc from 'fast-check';
import { expect, it } from 'vitest';
import { edgeLine, targets } from '../../src/automaton/automaton.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { byNaturalOrder, inNaturalOrder } from '../../src/automaton/natural-order.js';
import { edgeText } from '../../src/automaton/notation.js';
import { shortenedNames } from '../../src/automaton/shown-names.js';
import { textWidth } from '../../src/text/width.js';
import { plain, read } from '../support/documents.js';

it('sorts numbers inside names by their value', () => {
  const names = [
    '1',
    '2',
    '10',
    'A',
    'q',
    'q0',
    'q01',
    'q1',
    'q1a',
    'q2',
    'q10',
    'q10_2',
    'q10_10',
    'qf',
  ];
  expect(names.toReversed().sort(byNaturalOrder)).toEqual(names);
});

it('renumbers an automaton without changing an edge or its line', async () => {
  const edges = fc.array(fc.tuple(fc.nat(12), fc.constantFrom('a', 'b', 'ε'), fc.nat(12)), {
    minLength: 1,
  });
  const lines = (nfa: Automaton) =>
    [...nfa.edgeTarget.keys()]
      .map((edge) => `${edgeLine(nfa, edge)} ${edgeText(nfa, edge)}`)
      .sort();
  const property = fc.asyncProperty(edges, async (list) => {
    const text = list.map(([from, symbol, to]) => `q${from} ${symbol} -> q${to}`).join('\n');
    const { automaton } = await read(`start: q11\naccept: q${list[0][2]}\n${text}`);
    const sorted = inNaturalOrder(automaton);
    const states = plain(automaton).states.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
    expect(plain(sorted)).toEqual({ ...plain(automaton), states });
    expect(lines(sorted)).toEqual(lines(automaton));
    sorted.edgeSource.forEach((from, edge) =>
      expect(targets(sorted, from, sorted.edgeSymbol[edge])).toContain(sorted.edgeTarget[edge]),
    );
  });
  await fc.assert(property, { seed: 1 });
});

it('keeps the order that a file declares', async () => {
  const { automaton } = await read('states: z a\nstart: a\naccept: z\na x -> z');
  expect(plain(inNaturalOrder(automaton)).states).toEqual(['z', 'a']);
});

it('shortens any names to the width, all different, and leaves short ones alone', () => {
  const part = fc.constantFrom(
    'waiting_',
    'for_',
    'a',
    'b',
    '1',
    '…',
    '状態',
    'e\u0301',
    '😀',
    '#1',
  );
  const name = fc.array(part, { minLength: 1, maxLength: 9 }).map((parts) => parts.join(''));
  const property = fc.property(fc.uniqueArray(name, { maxLength: 60, size: 'max' }), (names) => {
    const short = shortenedNames(names, 12);
    expect(new Set(short).size).toBe(names.length);
    names.forEach((full, i) => {
      expect(textWidth(short[i])).toBeLessThanOrEqual(12);
      expect(short[i]).not.toMatch(/\p{Cs}/u);
      if (textWidth(full) <= 12) expect(short[i]).toBe(full);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
