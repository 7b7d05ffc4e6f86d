import { describe, expect, it } from 'vitest';
import { drawnStates } from '../../src/automaton/automaton.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { arcLabel, arcsFrom } from '../../src/diagram/arcs.js';
import { SMALL_SCREEN } from '../../src/diagram/layout.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { textWidth } from '../../src/text/width.js';
import { randomAutomaton, sketch } from '../support/automata.js';
import {
  corpusEntries,
  corpusFile,
  example,
  hasCorpus,
  read,
  written,
} from '../support/documents.js';
import { triples } from '../support/naive.js';
import { readDiagram } from '../support/read-diagram.js';

/** Draws it, reads the drawing back, and returns the drawing's rows. */
async function expectRecovered(nfa: Automaton) {
  const text = await written(nfa, 'diagram');
  const { states, arrows } = readDiagram(text);
  const edges = arrows.flatMap((arrow) => {
    const [from, label, to] = arrow.split(' ');
    return label.split(',').map((symbol) => `${from} ${symbol} ${to}`);
  });
  const marked = (q: number) =>
    `${nfa.start.includes(q) ? '>' : ''}${nfa.accepting[q] ? '*' : ''}${nfa.name(q)}`;
  expect(states, text).toEqual(drawnStates(nfa).map(marked).sort());
  expect(edges.sort(), text).toEqual(
    triples(nfa)
      .map(([p, a, q]) => `${nfa.name(p)} ${a || nfa.epsilon} ${nfa.name(q)}`)
      .sort(),
  );
  return text.trimEnd().split('\n');
}

function expectFits(rows: string[]) {
  expect(rows.length, rows.join('\n')).toBeLessThanOrEqual(SMALL_SCREEN.height);
  expect(Math.max(...rows.map(textWidth)), rows.join('\n')).toBeLessThanOrEqual(SMALL_SCREEN.width);
}

it.each(EXAMPLES)('$name can be read back and fits 80 × 24', async ({ name }) => {
  expectFits(await expectRecovered((await example(name)).automaton));
});

it('any automaton of up to 5 states and 8 edges can be read back and fits 80 × 24', async () => {
  for (let seed = 0; seed < Number(process.env.RUNS ?? 250); seed++) {
    const states = seed % 3 ? 5 : 1 + (seed % 5);
    expectFits(await expectRecovered(randomAutomaton(seed, states, 8, ['a', 'b', 'c', ''])));
  }
});

it.each([
  '>h a p q r s; p b h; q b h; r b h; *s b h',
  '>p a p; >q a q; >r a r; >s a s; >*t a t; p b t; t b q; r b p',
  '>p a q r s t; q a r s t; r a *t',
])('so does the awkward %s', async (text) => expectFits(await expectRecovered(sketch(text))));

it('larger automata can be read back', async () => {
  for (let seed = 0; seed < 25; seed++) {
    const states = 6 + seed;
    await expectRecovered(randomAutomaton(seed, states, Math.round(states * 1.5), ['a', 'b', '']));
  }
});

it('merges runs of symbols into ranges, and quotes what could be taken for a list', async () => {
  const { automaton } = await read('start: p\np a-z,0,1,",",ε -> q');
  expect(arcLabel(automaton, arcsFrom(automaton, 0)[0])).toBe('ε,",",0,1,a-z');
});

it('keeps frames whole around wide names', async () => {
  const rows = (await written(sketch('>状態 あ *終'), 'diagram')).trimEnd().split('\n');
  expect(new Set(rows.map(textWidth)).size).toBe(1);
});

it.each([
  [5000, 9000],
  [12, 600],
])('says so when %i states and %i edges are too many', async (states, edges) => {
  const text = await written(randomAutomaton(1, states, edges, ['a', 'b']), 'diagram');
  expect(text).toMatch(/Too large to draw whole: \d of/);
});

describe.skipIf(!hasCorpus)('the public files', () => {
  it('are drawn whole, with every line traceable', async () => {
    for (const [path, { refuse }] of corpusEntries()) {
      if (refuse) continue;
      const { automaton } = await corpusFile(path);
      const text = await written(automaton, 'diagram');
      if (drawnStates(automaton).length > 30) continue;
      expect(readDiagram(text).states, text).toHaveLength(drawnStates(automaton).length);
    }
  });
});
