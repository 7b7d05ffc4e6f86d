import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { finish } from '../../src/algorithms/task.js';
import { check } from '../../src/checking/report.js';
import { example, read } from '../support/documents.js';
import { nthFromLast } from '../support/large.js';
import { STYLES } from '../support/slips/pages.js';
import { Dice, randomPaper } from '../support/slips/paper.js';
import { SLIPS } from '../support/slips/slips.js';
import { trial } from '../support/slips/trial.js';

const sample = (name: string) => readFileSync(`test/samples/grading/${name}`, 'utf8');
const lines = (text: string) => text.replaceAll('; ', '\n');

async function suspects(text: string, reference: string) {
  const against = await read(reference, reference.includes('\n') ? {} : { from: 'regex' });
  return finish(check(await read(lines(text)), { against }, true)).suspects;
}

describe('one slip', () => {
  it.each([
    ['start: p; accept: r; p 0,1 -> p; p 0 -> q; q 0 -> r', 5, 'make q –0→ r read 1 in place of 0'],
    ['start: p; accept: q r; p 0,1 -> p; p 0 -> q; q 1 -> r', 2, 'make q non-accepting'],
    [
      'start: p; accept: q; p 0,1 -> p; p 0 -> q; q 1 -> r; r 0 -> q',
      2,
      'make r accepting in place of q',
    ],
    ['start: p; accept: r; p 0 -> q; p 0 -> p; q 1 -> r', 4, 'add p –1→ p'],
    ['start: p; accept: r; p 0 -> q; q 1 -> r', 3, 'add p –0,1→ p'],
    ['start: p; accept: r; p 0,1 -> p; p 0 -> q; q 1 -> r; r 1 -> r', 6, 'remove r –1→ r'],
    ['start: p; accept: r; p 0,1 -> p; p 0 -> q; r 1 -> q', 5, 'turn r –1→ q round'],
    ['start: q0; accept: Q2; q0 0,1 -> q0; q0 0 -> q1; q1 1 -> q2', 2, 'write q2 in place of Q2'],
    ['start: q0; accept: q2; q0 0,1 -> q0; q0 0 -> q1; q1 1 -> Q2', 5, 'write q2 in place of Q2'],
    [
      'start: p; accept: r; p O,1 -> p; p O -> q; q 1 -> r',
      3,
      'write 0 in place of O, on every line',
    ],
    [
      'start: p; accept: r; p 01 -> p; p 0 -> q; q 1 -> r',
      3,
      'give each symbol of p –01→ p an edge of its own',
    ],
    ['δ 0 1; -> a b a; b c b; * c b a', 3, 'swap where b goes on 0 and on 1'],
    ['δ 0 1; -> * a b a; * b b c; c b a', 2, 'swap the accepting and the non-accepting states'],
    [
      'start: q10; accept: q12; q10 0,1 -> q10; q10 0 -> q11; q11 1 -> q122',
      5,
      'write q12 in place of q122',
    ],
    [sample('wrong-start.fa'), 1, 'start at q0'],
  ])('%s', async (text, line, change) => {
    expect((await suspects(text, '(0|1)*01'))[0]).toMatchObject({ line, change, repairs: true });
  });

  it('is found among long names and symbols', async () => {
    expect(await suspects(sample('protocol-misspelt.fa'), sample('protocol.fa'))).toMatchObject([
      { line: 25, change: expect.stringContaining('read cert_verify in place of cert_verfy') },
    ]);
  });

  it("is JFLAP's label 0,1", async () => {
    const edge = (to: number, label: string) =>
      `<transition><from>0</from><to>${to}</to><read>${label}</read></transition>`;
    const states = '<state id="0"><initial/></state><state id="1"><final/></state>';
    const text = `<structure><type>fa</type>${states}\n${edge(1, '01')}\n${edge(0, '0,1')}</structure>`;
    expect(await suspects(text, '(0|1)*01')).toMatchObject([{ line: 3, repairs: true }]);
  });

  it('is found in the worked example', async () => {
    const [byHand, against] = [
      await example('a-or-ab-plus-by-hand'),
      await example('a-or-ab-plus'),
    ];
    expect(finish(check(byHand, { against }, true)).suspects).toEqual([
      {
        line: 10,
        what: 'the edge {q3} –b→ {q3}',
        change: 'make {q3} –b→ {q3} lead to ∅',
        repairs: true,
      },
    ]);
  });

  it('is found where the DFA is out of reach', async () => {
    const right = nthFromLast(40);
    const wrong = right.replace(/^q20 a,b -> q21$/m, 'q20 a,b -> q22');
    expect((await suspects(wrong, right))[0].what).toBe('the edge q20 –a,b→ q22');
  });
});

it('names both of two slips that break the same path, and claims no repair by one', async () => {
  const found = await suspects('start: p; accept:; p 0,1 -> p; p O -> q; q 1 -> r', '(0|1)*01');
  expect(
    found
      .slice(0, 2)
      .map(({ line }) => line)
      .sort(),
  ).toEqual([2, 4]);
  expect(found[0]).toMatchObject({ repairs: false, partnerLine: found[1].line });
});

it('names a place even where no small change helps', async () => {
  expect(await suspects('start: p; accept: q; p a -> q', 'a|abcde')).toMatchObject([
    { repairs: false },
  ]);
});

it.each(['renamed', 'minimised'])(
  'names planted slips first against a %s reference',
  async (reference) => {
    const ranks: number[] = [];
    for (let seed = 0; seed < 120; seed++) {
      const dice = new Dice(seed);
      const [slip, style] = [SLIPS, STYLES].map((table) => dice.pick(Object.keys(table)));
      const outcome = await trial(randomPaper(dice), [slip], style, reference, dice);
      if (outcome) ranks.push(outcome.rank);
    }
    expect(ranks.length).toBeGreaterThan(60);
    expect(ranks.filter((rank) => rank === 1).length / ranks.length).toBeGreaterThan(0.9);
    expect(ranks.filter((rank) => rank <= 3).length / ranks.length).toBeGreaterThan(0.97);
  },
);
