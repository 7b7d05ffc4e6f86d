import { expect, it } from 'vitest';
import { finish } from '../../src/algorithms/task.js';
import { comparison, outOfReach } from '../../src/checking/comparison.js';
import { randomAutomaton, sketch } from '../support/automata.js';
import { read, regex } from '../support/documents.js';
import { nthFromLast } from '../support/large.js';
import { naiveAccepts, naiveMinimalSize, wordsUpTo } from '../support/naive.js';

const compared = (nfa, automaton) =>
  finish(comparison(nfa, { label: 'key', automaton }, undefined, true));

it('is the mean share of words on which the two agree, with the shortest word of each kind', () => {
  let tried = 0;
  for (let seed = 0; seed < 60; seed++) {
    const [nfa, reference] = [seed, seed + 100].map((s) =>
      randomAutomaton(s, 3, 6, ['a', 'b', '']),
    );
    const longest = 2 * naiveMinimalSize(reference);
    const result = compared(nfa, reference);
    if (longest > 6 || !result.difference) continue;
    tried++;
    const words = wordsUpTo(longest, ['a', 'b']);
    const wrong = words.filter((word) => naiveAccepts(nfa, word) !== naiveAccepts(reference, word));
    const lost = wrong.reduce((sum, word) => sum + 2 ** -word.length / (longest + 1), 0);
    expect(result.agreement).toBeCloseTo(Math.min(0.999, 1 - lost), 9);
    const seen = (word) => (word && word.length <= longest ? word : undefined);
    expect(seen(result.wronglyAccepted)).toEqual(wrong.find((word) => naiveAccepts(nfa, word)));
    expect(seen(result.wronglyRejected)).toEqual(wrong.find((word) => !naiveAccepts(nfa, word)));
  }
  expect(tried).toBeGreaterThan(20);
});

it('is 1 only for equivalent automata', async () => {
  expect(compared(await regex('(a*b*)*'), await regex('(a|b)*')).agreement).toBe(1);
  expect(compared(await regex('a{0,9}'), await regex('a*')).agreement).toBe(0.999);
});

it('cannot be raised by symbols that the reference lacks, but can be lowered', async () => {
  const reference = await regex('(a|b)*');
  expect(compared(sketch('>p a,b p; p c,d,e,f,g q'), reference).agreement).toBe(0);
  expect(compared(sketch('>*p a,b,c,d p'), reference).agreement).toBeCloseTo(
    (1 + 1 / 2 + 1 / 4) / 3,
  );
});

it('is not given where the DFAs are out of reach, and a warning says so', async () => {
  const [nfa, reference] = await Promise.all(
    [29, 30].map(async (n) => (await read(nthFromLast(n))).automaton),
  );
  const result = compared(nfa, reference);
  expect([result.agreement, result.wronglyAccepted?.length]).toEqual([null, 29]);
  expect(outOfReach(result)).toMatchObject([{ code: 'out-of-reach' }]);
});
