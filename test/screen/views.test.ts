/** The worked examples, as they appear on a screen of 80 × 24. */
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/formats/examples.js';
import { subsetsOf } from '../../src/views/subsets/timeline.js';
import { sketch } from '../support/automata.js';
import { read } from '../support/documents.js';
import { nthFromLast } from '../support/large.js';
import { Debugger } from '../support/session.js';

describe('Run', () => {
  it('shows the threads of contains-1 beside its set', async () => {
    const screen = await Debugger.of('contains-1', '111');
    const tuples = [0, 1, 2].map(() => screen.press('n').panel('Threads')[1]);
    expect(tuples).toEqual(['⟨q0, q1⟩', '⟨q0, q1, q1⟩', '⟨q0, q1, q1, q1⟩']);
    expect(screen.panel('Threads')).toEqual(
      expect.arrayContaining(['*q1 ×3 from q0, q1 ×2', 'forked in q0']),
    );
    expect(screen.panel('State set')).toEqual(
      expect.arrayContaining(['{q0, q1}', '*q1 2 dropped']),
    );
    expect(screen.resize(160, 48).panel('Threads')).toEqual(
      expect.arrayContaining(['*q1 ×3 ███ from q0, q1 ×2', 'by step 1 2 3 4']),
    );
    expect(screen.panel('State set')).toEqual(
      expect.arrayContaining([
        '*q1 2 duplicates dropped',
        'a bit for each state: 11',
        'by step 1 2 2 2',
      ]),
    );
  });

  it('gives the verdict only at the end', async () => {
    const screen = await Debugger.of('contains-1', '10');
    expect(screen.press('n').text).not.toMatch(/ACCEPTED|REJECTED/);
    expect(screen.press('j', 'j', 'j').text).not.toMatch(/ACCEPTED|REJECTED/);
    expect(screen.press('n').text).toContain('ACCEPTED');
  });

  it('steps in through the loop, each move, each wave and the duplicates', async () => {
    const screen = await Debugger.of('zeros-ones-twos', '0');
    expect(Array.from({ length: 11 }, () => screen.press('j').message)).toEqual([
      '{q0,q1,q2} has no row yet, so it is taken from the worklist.',
      'δ′({q0,q1,q2}, 0) = {q0,q1,q2}, which is in Q′ already.',
      'δ′({q0,q1,q2}, 1) = {q1,q2}, which is new, so it joins Q′ and waits.',
      'δ′({q0,q1,q2}, 2) = {q2}, which is new, so it joins Q′ and waits.',
      'The row of {q0,q1,q2} is full, so {q0,q1,q2} joins Q″.',
      'On 0, the thread in q0 stays.',
      'On 0, the thread in q1 dies, since q1 has no edge for it.',
      'On 0, the thread in q2 dies, since q2 has no edge for it.',
      'Wave 1 of the closure: without reading, ε-edges lead from q0 to q1.',
      'Wave 2 of the closure: without reading, ε-edges lead from q1 to q2.',
      'No two threads share a state, so the set is {q0, q1, q2}.',
    ]);
  });

  it('names only the states whose ε-edges make a wave', () => {
    const screen = new Debugger(sketch('>s a p q; q ε *r'), 'a').press('4', 'j', 'j');
    expect(screen.message).toContain('ε-edges lead from q to r.');
  });

  it('counts exactly, approximately and without end', async () => {
    expect((await Debugger.of('doubling', 'a'.repeat(10))).press('end').text).toMatch(
      /p ×512.*\n.*q ×512/,
    );
    expect((await Debugger.of('doubling', 'a'.repeat(1001))).press('end').text).toContain(
      '×~1.07e301',
    );
    expect((await Debugger.of('epsilon-diamond', 'a')).press('end').text).toContain('⟨t, t⟩');
    const endless = (await Debugger.of('epsilon-cycle', 'a'))
      .press('end')
      .panel('Threads')
      .join('\n');
    expect(endless).toMatch(/f ×∞[^]*ε-cycle p → q → p/);
  });

  it('shows the diagram and the source too where there is room', async () => {
    for (const { name, word } of EXAMPLES) {
      const screen = await Debugger.of(name, word);
      screen.resize(160, 48);
      const own = screen.session.model.isDfa ? ['current', 'path'] : ['threads', 'set', 'worklist'];
      expect(screen.panels.map(({ id }) => id)).toEqual(['input', ...own, 'graph', 'source']);
    }
  });

  it('scrolls hundreds of live states', () => {
    const screen = new Debugger(
      sketch(`>*s a ${Array.from({ length: 300 }, (_, i) => `n${i}`).join(' ')}`),
      'a',
    );
    expect(screen.press('n').text).toContain('▼ 295 more');
    expect(screen.press('tab', 'tab', 'tab', 'pagedown').panel('State set')[2]).toBe('n4');
  });
});

describe('Subsets', () => {
  it('finds three of the eight subsets of ends-in-01', async () => {
    const screen = (await Debugger.of('ends-in-01', '001')).press('2', 'end');
    expect(screen.panel('δ′').slice(2, 5)).toEqual([
      '✓ →{q0} {q0,q1} {q0}',
      '✓ {q0,q1} {q0,q1} {q0,q2}',
      '✓ *{q0,q2} {q0,q1} {q0}',
    ]);
    expect(screen.press('r').panel('δ′')[4]).toBe('✓ *C B A C = {q0,q2}');
    expect(screen.press('t').panel('Powerset').slice(0, 10)).toEqual([
      'Powerset table 3 of 8 reachable',
      '0 1',
      '∅ ∅ ∅ unreachable',
      '● →{q0} {q0,q1} {q0} reachable',
      '{q1} ∅ {q2} unreachable',
      '*{q2} ∅ ∅ unreachable',
      '● {q0,q1} {q0,q1} {q0,q2} reachable',
      '● *{q0,q2} {q0,q1} {q0} reachable',
      '*{q1,q2} ∅ {q2} unreachable',
      '*{q0,q1,q2} {q0,q1} {q0,q2} unreachable',
    ]);
    expect(screen.press('d', 'end').message).toBe('Read 1: row B, column 1 says C, which accepts.');
    expect(screen.text).toContain('ACCEPTED');
  });

  it('forms a union member by member, then closes it', async () => {
    const screen = (await Debugger.of('zeros-ones-twos', '')).press('2', 'j', 'j', 'j');
    expect(screen.panel('Union').slice(1, 3)).toEqual(['δ(q0,0) ∪ δ(q1,0) ∪ …', '= {q0} ∪ ∅ ∪ …']);
    expect(screen.press('j', 'j').message).toBe(
      'Follow ε-edges from the union: [{q0}] = {q0,q1,q2}.',
    );
    expect(screen.press('end').panel('δ′').slice(2, 6)).toEqual([
      '✓ →*{q0,q1,q2} {q0,q1,q2} {q1,q2} {q2}',
      '✓ *{q1,q2} ∅ {q1,q2} {q2}',
      '✓ *{q2} ∅ ∅ {q2}',
      '✓ ∅ ∅ ∅ ∅ trap',
    ]);
    expect(screen.press('t').text).toMatch(/\{q0\} .* not ε-closed/);
  });

  it('builds only what is viewed, and pauses at the limit', async () => {
    const screen = new Debugger(await read(nthFromLast(40)), 'ab', { maxSubsets: 5000 }).press(
      '2',
      'n',
      'n',
    );
    expect(subsetsOf(screen.session).loop.rows).toBe(2);
    expect(screen.press('end').message).toContain(
      'more than 5,000 subsets, which is the limit. Raise it with --max-states.',
    );
    expect(screen.press('t').message).toContain('The powerset table is for up to 16 states');
    expect(screen.press('d').text).toContain('The DFA cannot be run');
    expect(screen.press('1', 'end').text).toContain('REJECTED');
  });
});

describe('Epsilon', () => {
  it('removes λ from lambda-abc', async () => {
    const screen = (await Debugger.of('lambda-abc', '')).press('3', 'n', 'n', 'n');
    expect(screen.panel('λ-closures').slice(2, 5)).toEqual([
      '[q0] = {q0,q1,q2}',
      '[q1] = {q1,q2}',
      '▸[q2] = {q2}',
    ]);
    expect([0, 1, 2].map(() => screen.press('j').panel('Working')[1])).toEqual([
      'δ′(q0,a) = [δ({q0,q1,q2},a)]',
      'δ′(q0,a) = [δ({q0,q1,q2},a)] = [{q0}]',
      'δ′(q0,a) = [δ({q0,q1,q2},a)] = [{q0}] = {q0,q1,q2}',
    ]);
    expect(screen.press('end').panel('δ′').slice(2, 5)).toEqual([
      '→*q0 {q0,q1,q2} {q1,q2} {q2}',
      '*q1 ∅ {q1,q2} {q2}',
      '*q2 ∅ ∅ {q2}',
    ]);
    expect(screen.press('h').message).toBe(
      'q1 becomes accepting, because [q1] holds the accepting q2.',
    );
    expect(screen.text).not.toContain('ε');
  });

  it('says when there is nothing to remove', async () => {
    expect((await Debugger.of('contains-1', '')).press('3').message).toContain('has no ε-edges');
  });
});

describe('Tree', () => {
  it('marks the dead ends and the accepting path of double-letter', async () => {
    const screen = (await Debugger.of('double-letter', 'abaab')).press('end', '4');
    expect(screen.text).toMatch(/q0 ━┳━ q0 ━┳━ q0 ━┳─ q0 ─┬─ q0 ─┬─ q0/);
    expect(screen.text).toContain('┗━ q3 ━━━ q4 ━━━ q4 ✓');
    expect(screen.panel('Tree').filter((row) => /q\d ✗/.test(row))).toHaveLength(3);
    expect(screen.press('d').panel('Derivation').slice(1, 6).join(' ')).toBe(
      'δ(q0, abaab) = δ({q0,q3}, baab) = δ({q0,q1}, aab) = δ({q0,q3}, ab) = δ({q0,q3,q4}, b) = {q0,q1,q4}',
    );
  });

  it('folds into a trellis when it outgrows the screen', async () => {
    const screen = (await Debugger.of('doubling', 'a'.repeat(10))).press('4', 'end');
    expect(screen.panel('Tree, folded')[4]).toMatch(/^\*q · .*64.*128.*256.*\[512\]$/);
  });
});

describe('Graph', () => {
  it('fits every example on the screen, and no state moves', async () => {
    for (const { name, word } of EXAMPLES) {
      const screen = (await Debugger.of(name, word)).press('5');
      const corners = () =>
        screen.panels[1].lines
          .map((line) =>
            line
              .map(({ text }) => text)
              .join('')
              .replace(/[^╔╝▶◀▲▼]/g, ' '),
          )
          .slice(1, -1);
      const first = corners();
      const { vertical, horizontal } = screen.panels[1];
      expect([vertical!.room, horizontal!.room]).toEqual([vertical!.total, horizontal!.total]);
      for (let step = 0; step < word.length; step++) {
        screen.press('n');
        expect(corners()).toEqual(first);
      }
    }
  });

  it('lights the live states and the edges just taken, without colour', async () => {
    const { text } = (await Debugger.of('double-letter', 'abaab')).press('5', 'n', 'n', 'n', 'n');
    expect(text).toMatch(/q3 ×1 ├━+a━+▶║ q4 ×1/);
    expect(text).toMatch(/q1 +├─+b─+▶║ +q2/);
  });

  it('grows the DFA with the run', async () => {
    const screen = (await Debugger.of('ends-in-01', '001')).press('5', 'd');
    expect(screen.panel('DFA').join()).not.toContain('{q0,q1}');
    expect(screen.press('n', 'n').text).toMatch(/\{q0,q2\} ?wait/);
    expect(screen.press('n').text).toMatch(/\{q0,q2\} ?here/);
  });

  it('shows the neighbourhood of the live states in a large automaton, and says so', () => {
    const chain = Array.from({ length: 500 }, (_, i) => `${i ? '' : '>'}n${i} a n${i + 1}`).join(
      ';',
    );
    const { text } = new Debugger(sketch(chain), 'a'.repeat(300)).press('5', 'end');
    expect(text).toContain('too large to draw whole');
    expect(text).toContain('n300');
  });
});
