import { expect, it } from 'vitest';
import { lint } from '../../src/checking/lint.js';
import { notDfa } from '../../src/checking/shape.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { sketch } from '../support/automata.js';
import { example, read } from '../support/documents.js';

it.each([
  ['>p a *q; r a q', ['unreachable-state 2']],
  ['>p a *q; p b r', ['dead-state 2']],
  ['>p a *q; p b r; q a,b q', []],
  ['>p a *q; p b r; r a,b r', []],
  ['>p a *q; p b trap', []],
  ['>p a q', []],
  ['>p a p; *q a q', ['empty-language 1', 'unreachable-state 2']],
  ['>p a *q; p ε r; r ε p', ['epsilon-cycle 2']],
  ['>p a *q; p a q', ['repeated-edge 2']],
  ['>q1 a *Q1; q1 b *ql; q1 c *q2', ['look-alike-names 1', 'look-alike-names 2']],
  ['>I a *L', []],
])('%s', (text, expected) => {
  expect(lint(sketch(text)).map(({ code, line }) => `${code} ${line}`)).toEqual(expected);
});

it('points an unused symbol at the alphabet', async () => {
  const { automaton } = await read('start: p\naccept: p\nalphabet: a b\np a p');
  expect(lint(automaton)).toMatchObject([{ code: 'unused-symbol', line: 3 }]);
});

it.each(EXAMPLES.filter(({ name }) => name !== 'epsilon-cycle'))(
  'is silent on $name',
  async ({ name }) => {
    expect(lint((await example(name)).automaton)).toEqual([]);
  },
);

it('names each thing that a DFA may not have', () => {
  expect(notDfa(sketch('>p a p q; >*q ε p; q a q')).map(({ message }) => message)).toEqual([
    'a DFA has one start state, and this has {p,q}',
    'δ(p, a) = {p,q} has 2 targets',
    'q –ε→ p reads no symbol',
  ]);
  expect(notDfa(sketch('>p a,b q; q a q'))).toEqual([
    { code: 'missing-transition', line: 2, message: 'δ(q, b) is missing' },
  ]);
});
