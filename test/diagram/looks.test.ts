import { afterEach, describe, expect, it } from 'vitest';
import { finish } from '../../src/algorithms/task.js';
import { Atlas } from '../../src/diagram/atlas.js';
import type { Look } from '../../src/diagram/draw.js';
import { figureOf, networkOf } from '../../src/diagram/figure.js';
import type { Network } from '../../src/diagram/figure.js';
import { contains } from '../../src/diagram/picture.js';
import { offScreen, windowOn } from '../../src/diagram/window.js';
import { setAscii } from '../../src/text/display.js';
import { randomAutomaton, sketch } from '../support/automata.js';
import { readDiagram } from '../support/read-diagram.js';
import { counters, pictureOf, randomDfa, STYLES, textOf } from './automata.js';

afterEach(() => setAscii(false));

describe('without colour', () => {
  const chain = sketch('>p a q; q b r; r c *s; s d *t');
  const look: Look = {
    node: (q) => ({ style: 'plain', mark: ([undefined, 'live', 'followed', 'live'] as const)[q] }),
    arrow: (from) => (['taken', 'followed', 'plain', 'dim'] as const)[from],
  };

  it('the compact style shows start, accepting, live, followed and just taken', () => {
    expect(textOf(pictureOf(chain, 'compact'), look)).toBe('─▶(p)━a━▶[q]•b•▶•r•─c─▶[(s)]─d─▶((t))');
    setAscii(true);
    expect(textOf(pictureOf(chain, 'compact'), look)).toBe('->(p)=a=>[q]*b*>*r*-c->[(s)]-d->((t))');
  });

  it('so do frames', () => {
    expect(textOf(pictureOf(chain), look)).toMatch(/p +├━+a━+▶│ +q ● +├•+b•+▶│ +r +├─+c─+▶║/);
    expect(textOf(pictureOf(chain), look)).toContain('╭•••••••╮');
  });

  it('a name in brackets does not look like an accepting state', () => {
    expect(textOf(pictureOf(sketch('>(p) a *(q)'), 'compact'))).toBe('─▶( (p) )─a─▶(( (q) ))');
  });
});

it.each(STYLES)('each glyph of the style %s is one cell of ASCII', (style) => {
  const picture = pictureOf(randomDfa(1, 8, 'ab'), style);
  const look: Look = {
    node: (q) => ({ style: 'plain', mark: (['live', 'followed'] as const)[q % 3] }),
    arrow: (from) => (['taken', 'followed', 'plain'] as const)[from % 3],
  };
  const shape = () => textOf(picture, look).replace(/\S/g, '#');
  const unicode = shape();
  setAscii(true);
  expect(shape()).toBe(unicode);
  expect(textOf(picture, look)).toMatch(/^[ -~\n]+$/);
});

it('hides parts without moving the rest', () => {
  const picture = pictureOf(sketch('>p a q; q b *r'), 'compact');
  const look: Look = {
    node: (q) => (q > 0 ? { style: 'plain' } : undefined),
    arrow: (from) => (from > 0 ? 'plain' : undefined),
  };
  expect(textOf(picture, look)).toBe('         (q)─b─▶((r))');
});

it('takes its names from a naming function', () => {
  const nfa = sketch(`>${'x'.repeat(40)}1 a ${'x'.repeat(40)}2`);
  const { nodes } = figureOf(
    networkOf(nfa, (q) => `…${nfa.name(q).slice(-2)}`),
    [0, 1],
  );
  expect(nodes.map(({ label }) => label)).toEqual(['…x1', '…x2']);
});

it.each(STYLES)('states in the style %s keep their order while labels grow', (style) => {
  const nfa = randomDfa(3, 6, 'ab');
  const like = pictureOf(nfa, style);
  const { node, arrows } = networkOf(nfa);
  const pattern = '(ab*a|ba*b)*|(a|b)(a|b)*abba*b';
  const grown: Network = {
    node,
    arrows: (q) => arrows(q).map(({ to }) => ({ to, label: pattern })),
  };
  const ids = [0, 1, 3, 4, 5];
  const picture = finish(Atlas.of(grown, ids, style, { like })).whole!;
  const order = (a: { x: number; y: number }, b = a) => [
    Math.sign(a.x - b.x),
    Math.sign(a.y - b.y),
  ];
  for (const [i, p] of ids.entries())
    for (const [j, q] of ids.entries())
      expect(order(picture.lattice[i], picture.lattice[j])).toEqual(
        order(like.lattice[p], like.lattice[q]),
      );
  const labels = readDiagram(textOf(picture), style).arrows.map((arrow) => arrow.split(' ')[1]);
  expect(labels).toEqual(picture.figure.arrows.map(() => pattern));
});

describe('a window', () => {
  const picture = pictureOf(counters(4, 6));
  const size = { width: 58, height: 11 };

  it('shows whichever state it follows, and counts the others that it does not', () => {
    picture.boxes.forEach((box, q) => {
      const window = { ...windowOn(picture, [q, 0, 23], size), ...size };
      expect(contains(window, box)).toBe(true);
      const whole = textOf(picture, undefined, window).match(/[│║┤╢] +q\d+ +[│║├╟]/g)!;
      const hidden = Object.values(offScreen(picture, window)).reduce((a, b) => a + b);
      expect(whole.join()).toContain(` q${q} `);
      expect(whole.length + hidden).toBe(24);
    });
  });
});

it('lays out in many short slices, and always the same', () => {
  const nfa = randomDfa(1, 20, 'ab');
  const task = Atlas.of(networkOf(nfa), [...nfa.accepting.keys()]);
  let [step, pauses] = [task.next(), 0];
  for (; !step.done; step = task.next()) pauses++;
  expect(pauses).toBeGreaterThan(100);
  expect(textOf(step.value.whole!)).toBe(textOf(pictureOf(nfa)));
});

it.each(STYLES)('shows the part round a state of a huge automaton in the style %s', (style) => {
  const network = networkOf(randomAutomaton(1, 500, 3000, ['a', 'b']));
  const part = finish(Atlas.of(network, undefined, style)).around(network, [77]);
  const { states } = readDiagram(textOf(part), style);
  expect(states.length).toBeGreaterThan(5);
  expect(states.join(' ')).toMatch(/q77\b/);
});
