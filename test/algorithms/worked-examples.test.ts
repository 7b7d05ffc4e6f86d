import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { closure } from '../../src/algorithms/closure.js';
import { compare } from '../../src/algorithms/compare.js';
import { add, countJson } from '../../src/algorithms/count.js';
import type { Dfa } from '../../src/algorithms/dfa.js';
import { minimize } from '../../src/algorithms/minimize.js';
import { powerset } from '../../src/algorithms/powerset.js';
import { removeEpsilon } from '../../src/algorithms/remove-epsilon.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { ThreadCounter } from '../../src/algorithms/threads.js';
import { targets } from '../../src/automaton/automaton.js';
import { setText } from '../../src/automaton/notation.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { example, regex } from '../support/documents.js';

const nfaOf = async (name: string) => (await example(name)).automaton;
const dfaOf = async (name: string) => finish(new SubsetConstruction(await nfaOf(name)).toDfa());

function rows(dfa: Dfa) {
  return [...Array(dfa.size).keys()].map((row) => {
    const cells = dfa.alphabet.map((_, a) =>
      dfa.name(dfa.delta[row * dfa.classCount + dfa.classOf[a]]),
    );
    return [(dfa.accepts(row) ? '*' : '') + dfa.name(row), ...cells].join(' ');
  });
}

/** After each prefix. */
async function threads(name: string, word: string) {
  const nfa = await nfaOf(name);
  const counter = new ThreadCounter(nfa);
  const all = [counter.start()];
  for (const symbol of word) all.push(counter.step(all.at(-1)!, nfa.alphabet.indexOf(symbol)));
  return all.map(({ states, counts }) =>
    states.map((q, i) => `${nfa.name(q)}×${countJson(counts[i])}`).join(' '),
  );
}

it('bundles every file in fixtures', () => {
  expect(EXAMPLES.map(({ name }) => `${name}.fa`).sort()).toEqual(readdirSync('fixtures').sort());
});

it('contains-1: threads against the set', async () => {
  expect(await threads('contains-1', '111')).toEqual([
    'q0×1',
    'q0×1 q1×1',
    'q0×1 q1×2',
    'q0×1 q1×3',
  ]);
});

it('ends-in-01: the powerset against the lazy loop', async () => {
  const table = powerset(await nfaOf('ends-in-01'));
  expect(rows(table)).toEqual([
    '∅ ∅ ∅',
    '{q0} {q0,q1} {q0}',
    '{q1} ∅ {q2}',
    '*{q2} ∅ ∅',
    '{q0,q1} {q0,q1} {q0,q2}',
    '*{q0,q2} {q0,q1} {q0}',
    '*{q1,q2} ∅ {q2}',
    '*{q0,q1,q2} {q0,q1} {q0,q2}',
  ]);
  expect([table.start, ...table.powerset.reachable]).toEqual([1, 0, 1, 0, 0, 1, 1, 0, 0]);
  expect(rows(await dfaOf('ends-in-01'))).toEqual([1, 4, 5].map((row) => rows(table)[row]));
});

it('double-letter: sets, subsets and the minimal DFA', async () => {
  expect(
    (await threads('double-letter', 'abaab')).map((step) => step.replaceAll('×1', '')),
  ).toEqual(['q0', 'q0 q3', 'q0 q1', 'q0 q3', 'q0 q3 q4', 'q0 q1 q4']);
  const dfa = await dfaOf('double-letter');
  expect([dfa.size, finish(minimize(dfa)).size]).toEqual([9, 4]);
});

it('a-or-ab-plus: the trap, and the slip', async () => {
  expect(rows(await dfaOf('a-or-ab-plus')).map((row) => row.split(' ')[0])).toEqual([
    '{q0}',
    '*{q1,q2}',
    '∅',
    '*{q3}',
    '{q2}',
  ]);
  const [right, byHand] = [await nfaOf('a-or-ab-plus'), await nfaOf('a-or-ab-plus-by-hand')];
  expect(finish(compare(right, byHand))).toEqual({ word: ['a', 'b', 'b'], acceptedBy: 'second' });
});

it('zeros-ones-twos: closures', async () => {
  const nfa = await nfaOf('zeros-ones-twos');
  expect([0, 1, 2].map((q) => setText(nfa, closure(nfa, [q])))).toEqual([
    '{q0,q1,q2}',
    '{q1,q2}',
    '{q2}',
  ]);
  expect(rows(await dfaOf('zeros-ones-twos'))).toEqual([
    '*{q0,q1,q2} {q0,q1,q2} {q1,q2} {q2}',
    '*{q1,q2} ∅ {q1,q2} {q2}',
    '*{q2} ∅ ∅ {q2}',
    '∅ ∅ ∅ ∅',
  ]);
});

it('lambda-abc: removing λ', async () => {
  const nfa = finish(removeEpsilon(await nfaOf('lambda-abc')));
  const table = [0, 1, 2].map((q) =>
    [0, 1, 2].map((a) => setText(nfa, targets(nfa, q, a))).join(' '),
  );
  expect(table).toEqual(['{q0,q1,q2} {q1,q2} {q2}', '∅ {q1,q2} {q2}', '∅ ∅ {q2}']);
  expect([nfa.epsilon, ...nfa.accepting]).toEqual(['λ', 1, 1, 1]);
});

it.each([
  ['doubling', 'a'.repeat(10), 'p×512 q×512'],
  ['doubling', 'a'.repeat(333), `p×${2n ** 332n} q×${2n ** 332n}`],
  ['doubling', 'a'.repeat(334), 'p×~1.75e100 q×~1.75e100'],
  ['doubling', 'a'.repeat(1001), 'p×~1.07e301 q×~1.07e301'],
  ['doubling', 'a'.repeat(10_001), 'p×~2.00e3010 q×~2.00e3010'],
  ['epsilon-diamond', 'a', 't×2'],
  ['epsilon-cycle', 'a', 'f×inf'],
])('counting in %s (%#)', async (name, word, expected) => {
  expect((await threads(name, word)).at(-1)).toBe(expected);
});

it('is exact up to the last number below 10^100', () => {
  expect(countJson(add(10n ** 100n - 2n, 1))).toBe('9'.repeat(100));
  expect(countJson(add(10n ** 100n - 1n, 1))).toBe('~1.00e100');
  expect(countJson(add(Number.MAX_SAFE_INTEGER, 2))).toBe('9007199254740993');
  expect(countJson({ mantissa: 9.999, exponent: 400 })).toBe('~1.00e401');
});

it('nth-from-last: 2^n subsets, none of which merge', async () => {
  const dfa = await dfaOf('nth-from-last');
  expect([dfa.size, finish(minimize(dfa)).size]).toEqual([16, 16]);
  const larger = finish(new SubsetConstruction(await regex('(a|b)*a(a|b){13}')).toDfa());
  expect(finish(minimize(larger)).size).toBe(2 ** 14);
});
