import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { InputError } from '../../src/automaton/errors.js';
import { decode } from '../../src/formats/decode.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { readDocument } from '../../src/formats/read.js';
import { seeded } from '../support/automata.js';
import { read, refusal } from '../support/documents.js';
import { randomLayout } from '../support/layouts.js';

const RUNS = Number(process.env.RUNS ?? 120);

function outcome(text: string, file = 'input.txt') {
  return readDocument(file, text).catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

it('reads a random layout as the same language, or refuses it', async () => {
  const misread = [];
  let refused = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const { automaton, bytes, text } = randomLayout(seed);
    const document = await outcome(decode(bytes, 'input.txt'));
    if (!document) refused++;
    else if (finish(compare(automaton, document.automaton))) misread.push(text);
  }
  expect(misread).toEqual([]);
  expect(refused).toBeLessThan(RUNS / 10);
});

it('names the symbols of a file that lists none, since one may be meant as ε', async () => {
  const { warnings } = await read('a b\na\nb\na 0 a\na f b\nb 1 b');
  expect(warnings[0].message).toContain('symbols: 0, f and 1');
});

it.each([1342, 1717, 1733, 2192, 2393, 3034, 3294, 5081, 6995, 7581, 8027, 8414, 8626, 8883, 8949])(
  'does not take the numbers of layout %i for another automaton',
  async (seed) => {
    const { automaton, text } = randomLayout(seed);
    const document = await outcome(text);
    expect(document ? finish(compare(automaton, document.automaton)) : null, text).toBeNull();
  },
);

describe('a damaged file', () => {
  it('is refused when a line is lost that it counts, or an edge names a stranger', async () => {
    const misread = [];
    for (let seed = 0; seed < RUNS; seed++) {
      const { automaton, lines, order, counts } = randomLayout(seed);
      if (order.at(-1) !== 'edges' || !order.includes('states') || counts === 'states') continue;
      const last = lines.length - 1;
      const damaged = [
        lines.with(last - 1, lines[last - 1].replace(/[A-G]|[qs]?\d/, 'z9')),
        lines.with(last - 1, lines[last - 1].slice(0, 2)),
        ...(counts === 'none' ? [] : [lines.toSpliced(last - 1, 1)]),
      ];
      for (const text of damaged.map((own) => own.join('\n'))) {
        const document = await outcome(text);
        if (document && finish(compare(automaton, document.automaton))) misread.push(text);
      }
    }
    expect(misread).toEqual([]);
  });

  it('never changes its language in silence when a list is lost', async () => {
    const silent = [];
    for (let seed = 0; seed < RUNS; seed++) {
      const { automaton, lines } = randomLayout(seed);
      const text = lines.toSpliced(seed % 3, 1).join('\n');
      const document = await outcome(text);
      if (document?.warnings.length === 0 && finish(compare(automaton, document.automaton)))
        silent.push(text);
    }
    expect(silent).toEqual([]);
  });
});

it('never rescues a slip in our own notation', async () => {
  const random = seeded(3);
  for (let run = 0; run < RUNS; run++) {
    const lines = EXAMPLES[run % EXAMPLES.length].text.split('\n');
    const i = Math.floor(random() * lines.length);
    const cut = Math.floor(random() * lines[i].length);
    const slipped =
      random() < 0.3 ? '' : lines[i].slice(0, cut) + lines[i].slice(cut + 1 + (run % 3));
    const text = lines.with(i, slipped).join('\n');
    const document = await outcome(text, ['homework.fa', 'homework.txt'][run % 2]);
    expect(document?.warnings.map(({ code }) => code) ?? [], text).not.toContain('guessed-reading');
  }
});

describe('guessing is bounded', () => {
  const edges = (count: number) =>
    Array.from({ length: count }, (_, i) => `q${i} a q${i + 1}\n`).join('');

  it('reads thousands of edges', async () => {
    expect((await read(`a\nq0\nq5000\n${edges(5000)}`)).automaton.stateCount).toBe(5001);
  });

  it.each([
    ['blank lines', `${'\n'.repeat(200_000)}p q\nr`],
    ['names in brackets', '[a] '.repeat(200)],
    ['too many edges', `a\nq0\nq1\n${edges(60_000)}`],
    ['one long word', `p q\n${'a'.repeat(190_000)}\nq`],
    ['numbers that fit in many ways', '1 0 1\n2 1\n0 1 1\n1\n'.repeat(3000)],
  ])('gives up on %s', async (_, text) => {
    expect((await refusal(text)).diagnostics[0]).toMatchObject({
      line: expect.any(Number),
      hint: expect.any(String),
    });
  });
});
