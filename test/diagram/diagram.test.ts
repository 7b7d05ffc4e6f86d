import { describe, expect, it } from 'vitest';
import { drawnStates } from '../../src/automaton/automaton.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { arcLabel, arcsFrom } from '../../src/diagram/arcs.js';
import { SMALL_SCREEN } from '../../src/diagram/layout.js';
import type { Picture } from '../../src/diagram/picture.js';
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
import {
  completeDfa,
  counters,
  measure,
  pictureOf,
  randomDfa,
  STYLES,
  textOf,
  THOMPSON,
} from './automata.js';

function expectFits(picture: Picture, room = SMALL_SCREEN) {
  expect(picture.height, textOf(picture)).toBeLessThanOrEqual(room.height);
  expect(picture.width, textOf(picture)).toBeLessThanOrEqual(room.width);
}

describe.each(STYLES)('in the style %s', (style) => {
  /** Draws it, and reads the drawing back. */
  function expectRecovered(nfa: Automaton) {
    // The reader tells a compact state from a label in brackets by its name: q and a number.
    const picture = pictureOf({ ...nfa, name: (q) => `q${q}` }, style);
    const text = textOf(picture);
    const { states, arrows } = readDiagram(text, style);
    const edges = arrows.flatMap((arrow) => {
      const [from, label, to] = arrow.split(' ');
      return label.split(',').map((symbol) => `${from} ${symbol} ${to}`);
    });
    const marked = (q: number) =>
      `${nfa.start.includes(q) ? '>' : ''}${nfa.accepting[q] ? '*' : ''}q${q}`;
    expect(states, text).toEqual(drawnStates(nfa).map(marked).sort());
    expect(edges.sort(), text).toEqual(
      triples(nfa)
        .map(([p, a, q]) => `q${p} ${a || nfa.epsilon} q${q}`)
        .sort(),
    );
    return picture;
  }

  it.each(EXAMPLES)('$name can be read back and fits 80 × 24', async ({ name }) => {
    const { automaton } = await example(name);
    expectRecovered(automaton);
    expectFits(pictureOf(automaton, style));
  });

  it('any automaton of up to 5 states and 8 edges can be read back and fits 80 × 24', () => {
    for (let seed = 0; seed < Number(process.env.RUNS ?? 60); seed++) {
      const states = seed % 3 ? 5 : 1 + (seed % 5);
      expectFits(expectRecovered(randomAutomaton(seed, states, 8, ['a', 'b', 'c', ''])));
    }
  });

  it.each([
    '>h a p q r s; p b h; q b h; r b h; *s b h',
    '>p a p; >q a q; >r a r; >s a s; >*t a t; p b t; t b q; r b p',
    '>p a q r s t; q a r s t; r a *t',
  ])('so does the awkward %s', (text) => expectFits(expectRecovered(sketch(text))));

  it('larger automata can be read back', () => {
    for (let seed = 0; seed < Number(process.env.RUNS ?? 60) / 10; seed++) {
      const states = 6 + ((3 * seed) % 35);
      expectRecovered(randomAutomaton(seed, states, Math.round(states * 1.5), ['a', 'b', '']));
    }
  });

  it.each([
    ['a complete DFA of 40 states over two symbols', randomDfa(1, 40, 'ab')],
    ['a complete DFA of 40 states over three', randomDfa(2, 40, 'abc')],
    ['an NFA of 40 states and 120 edges', randomAutomaton(3, 40, 120, ['a', 'b', ''])],
    ['a product of 40 states', counters(5, 8)],
    ['40 states that all lead to one trap', completeDfa(40, 'ab', (q, a) => (a ? 39 : q + 1) % 40)],
    ['8 states with an arrow between any two', randomAutomaton(1, 8, 300, ['a', 'b'])],
  ])('%s is drawn whole and can be read back', (_, nfa) => void expectRecovered(nfa));

  it.each([
    ['a chain', '>p a q; q b r; r a *s', 0],
    ['a fork', '>p a q; p b r; q a *s; r b *t', 0],
    ['a square', '>p a q; q a r; r a s; s a p', 0],
    ['a triangle', '>p a q; q a r; r a p', 1],
    ['two counters', '>p a q; q a p; r a s; s a r; p b r; r b p; q b s; s b q', 4],
  ])('%s has no crossing, and no more bends than it needs', (_, text, bends) => {
    const picture = pictureOf(sketch(text), style);
    expect(measure(picture).crossings, textOf(picture)).toBe(0);
    expect(measure(picture).bends, textOf(picture)).toBeLessThanOrEqual(bends);
  });

  it.skipIf(!hasCorpus)('the public files are drawn whole, with every line traceable', async () => {
    for (const [index, [path, { refuse }]] of corpusEntries().entries()) {
      // The two styles share the files, unless more rounds are asked for.
      if (refuse || (!process.env.RUNS && STYLES[index % 2] !== style)) continue;
      const { automaton } = await corpusFile(path);
      const picture = pictureOf({ ...automaton, name: (q) => `q${q}` }, style);
      const { states, arrows } = readDiagram(textOf(picture), style);
      const { nodes } = picture.figure;
      expect(states, path).toHaveLength(drawnStates(automaton).length);
      expect(arrows, path).toEqual(
        picture.figure.arrows
          .map(({ from, to, label }) => `${nodes[from].label} ${label} ${nodes[to].label}`)
          .sort(),
      );
    }
  });
});

it("draws Thompson's automaton from left to right in 78 × 12", () => {
  const room = { width: 78, height: 12 };
  const picture = pictureOf(THOMPSON, 'compact', { room });
  expectFits(picture, room);
  const { boxes, figure } = picture;
  const back = figure.arrows.filter(({ from, to }) => boxes[to].x <= boxes[from].x);
  expect(back.map(({ from, to }) => [from, to].map(THOMPSON.name))).toEqual([['6', '1']]);
});

it('small drawings have few bends and hardly a crossing', () => {
  const totals = { arrows: 0, bends: 0, crossings: 0 };
  for (let seed = 0; seed < 40; seed++) {
    const picture = pictureOf(
      randomAutomaton(seed, 3 + (seed % 4), 5 + (seed % 6), ['a', 'b', '']),
    );
    const { bends, crossings } = measure(picture);
    totals.arrows += picture.figure.arrows.filter(({ from, to }) => from !== to).length;
    totals.bends += bends;
    totals.crossings += crossings;
  }
  expect(totals.bends / totals.arrows).toBeLessThan(0.3);
  expect(totals.crossings).toBeLessThanOrEqual(1);
});

it('fits a product of 12 states on 80 × 24 in the compact style', () => {
  expectFits(pictureOf(counters(3, 4), 'compact'));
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
  [20, 900],
])('says so when %i states and %i edges are too many', async (states, edges) => {
  const text = await written(randomAutomaton(1, states, edges, ['a', 'b']), 'diagram');
  expect(text).toMatch(/Too large to draw whole: \d of/);
});
