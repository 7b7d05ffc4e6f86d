/** The worked examples, as they appear on a screen of 80 × 24. */
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/formats/examples.js';
import { sketch } from '../support/automata.js';
import { read } from '../support/documents.js';
import { nthFromLast } from '../support/large.js';
import { Session } from '../support/session.js';

describe('Run', () => {
  it('shows the threads of contains-1 beside its set', async () => {
    const session = await Session.of('contains-1', '111');
    const tuples = [0, 1, 2].map(() => session.press('n').panel('Threads')[1]);
    expect(tuples).toEqual(['⟨q0, q1⟩', '⟨q0, q1, q1⟩', '⟨q0, q1, q1, q1⟩']);
    expect(session.panel('Threads')).toEqual(
      expect.arrayContaining(['*q1 ×3 ███ from q0, q1 ×2', 'forked: q0', 'so far 1 2 3 4']),
    );
    expect(session.panel('State set')).toEqual(
      expect.arrayContaining(['{q0, q1} bits 11', '*q1 2 duplicates dropped', 'so far 1 2 2 2']),
    );
  });

  it('gives the verdict only at the end', async () => {
    const session = await Session.of('contains-1', '10');
    expect(session.press('n').text).not.toMatch(/ACCEPTED|REJECTED/);
    expect(session.press('j', 'j', 'j').text).not.toMatch(/ACCEPTED|REJECTED/);
    expect(session.press('n').text).toContain('ACCEPTED');
  });

  it('steps in through the loop, each move, each wave and the duplicates', async () => {
    const session = await Session.of('zeros-ones-twos', '0');
    expect(Array.from({ length: 11 }, () => session.press('j').message)).toEqual([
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

  it('counts exactly, approximately and without end', async () => {
    expect((await Session.of('doubling', 'a'.repeat(10))).press('end').text).toMatch(
      /p {2}×512.*\n.*q {2}×512/,
    );
    expect((await Session.of('doubling', 'a'.repeat(1001))).press('end').text).toContain(
      '×~1.07e301',
    );
    expect((await Session.of('epsilon-diamond', 'a')).press('end').text).toContain('⟨t, t⟩');
    const endless = (await Session.of('epsilon-cycle', 'a'))
      .press('end')
      .panel('Threads')
      .join('\n');
    expect(endless).toMatch(/f ×∞[^]*ε-cycle p → q → p/);
  });

  it('shows the diagram and the source too where there is room', async () => {
    for (const { name, word } of EXAMPLES) {
      const session = await Session.of(name, word);
      session.size = { width: 160, height: 48 };
      expect(session.screen.panels.map(({ title }) => title).sort()).toEqual([
        'Graph',
        'Input',
        'Source',
        'State set',
        'Threads',
        'Worklist',
      ]);
    }
  });

  it('scrolls hundreds of live states', () => {
    const session = new Session(
      sketch(`>*s a ${Array.from({ length: 300 }, (_, i) => `n${i}`).join(' ')}`),
      'a',
    );
    expect(session.press('n').panel('Threads').at(-1)).toBe('▼ 296 more');
    expect(session.press('tab', 'tab', 'pagedown').panel('State set')[2]).toBe('n3');
  });
});

describe('Subsets', () => {
  it('finds three of the eight subsets of ends-in-01', async () => {
    const session = (await Session.of('ends-in-01', '001')).press('2', 'end');
    expect(session.panel('δ′').slice(2, 5)).toEqual([
      '✓ →{q0} {q0,q1} {q0}',
      '✓ {q0,q1} {q0,q1} {q0,q2}',
      '✓ *{q0,q2} {q0,q1} {q0}',
    ]);
    expect(session.press('r').panel('δ′')[4]).toBe('✓ *C B A C = {q0,q2}');
    expect(session.press('t').panel('Powerset').slice(0, 10)).toEqual([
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
    expect(session.press('d', 'end').message).toBe(
      'Read 1: row B, column 1 says C, which accepts.',
    );
    expect(session.text).toContain('ACCEPTED');
  });

  it('forms a union member by member, then closes it', async () => {
    const session = (await Session.of('zeros-ones-twos', '')).press('2', 'j', 'j', 'j');
    expect(session.panel('Union').slice(1, 3)).toEqual(['δ(q0,0) ∪ δ(q1,0) ∪ …', '= {q0} ∪ ∅ ∪ …']);
    expect(session.press('j', 'j').message).toBe(
      'Follow ε-edges from the union: [{q0}] = {q0,q1,q2}.',
    );
    expect(session.press('end').panel('δ′').slice(2, 6)).toEqual([
      '✓ →*{q0,q1,q2} {q0,q1,q2} {q1,q2} {q2}',
      '✓ *{q1,q2} ∅ {q1,q2} {q2}',
      '✓ *{q2} ∅ ∅ {q2}',
      '✓ ∅ ∅ ∅ ∅ trap',
    ]);
    expect(session.press('t').text).toMatch(/\{q0\} .* not ε-closed/);
  });

  it('builds only what is viewed, and pauses at the limit', async () => {
    const session = new Session(await read(nthFromLast(40)), 'ab', { maxSubsets: 5000 }).press(
      '2',
      'n',
      'n',
    );
    expect(session.state.trial.model.subsets().loop.rows).toBe(2);
    expect(session.press('end').message).toContain(
      'more than 5,000 subsets, which is the limit. Raise it with --max-states.',
    );
    expect(session.press('t').message).toContain('The powerset table is for up to 16 states');
    expect(session.press('d').text).toContain('The DFA cannot be run');
    expect(session.press('1', 'end').text).toContain('REJECTED');
  });
});

describe('Epsilon', () => {
  it('removes λ from lambda-abc', async () => {
    const session = (await Session.of('lambda-abc', '')).press('3', 'n', 'n', 'n');
    expect(session.panel('λ-closures').slice(2, 5)).toEqual([
      '[q0] = {q0,q1,q2}',
      '[q1] = {q1,q2}',
      '▸[q2] = {q2}',
    ]);
    expect([0, 1, 2].map(() => session.press('j').panel('Working')[1])).toEqual([
      'δ′(q0,a) = [δ({q0,q1,q2},a)]',
      'δ′(q0,a) = [δ({q0,q1,q2},a)] = [{q0}]',
      'δ′(q0,a) = [δ({q0,q1,q2},a)] = [{q0}] = {q0,q1,q2}',
    ]);
    expect(session.press('end').panel('δ′').slice(2, 5)).toEqual([
      '→*q0 {q0,q1,q2} {q1,q2} {q2}',
      '*q1 ∅ {q1,q2} {q2}',
      '*q2 ∅ ∅ {q2}',
    ]);
    expect(session.press('h').message).toBe(
      'q1 becomes accepting, because [q1] holds the accepting q2.',
    );
    expect(session.text).not.toContain('ε');
  });

  it('says when there is nothing to remove', async () => {
    expect((await Session.of('contains-1', '')).press('3').message).toContain('has no ε-edges');
  });
});

describe('Tree', () => {
  it('marks the dead ends and the accepting path of double-letter', async () => {
    const session = (await Session.of('double-letter', 'abaab')).press('end', '4');
    expect(session.text).toMatch(/q0 ━┳━ q0 ━┳━ q0 ━┳─ q0 ─┬─ q0 ─┬─ q0/);
    expect(session.text).toContain('┗━ q3 ━━━ q4 ━━━ q4 ✓');
    expect(session.panel('Tree').filter((row) => /q\d ✗/.test(row))).toHaveLength(3);
    expect(session.press('d').panel('Derivation').slice(1, 6).join(' ')).toBe(
      'δ(q0, abaab) = δ({q0,q3}, baab) = δ({q0,q1}, aab) = δ({q0,q3}, ab) = δ({q0,q3,q4}, b) = {q0,q1,q4}',
    );
  });

  it('folds into a trellis when it outgrows the screen', async () => {
    const session = (await Session.of('doubling', 'a'.repeat(10))).press('4', 'end');
    expect(session.panel('Tree, folded')[4]).toMatch(/^\*q · .*64.*128.*256.*\[512\]$/);
  });
});

describe('Graph', () => {
  it('fits every example on the screen, and no state moves', async () => {
    for (const { name, word } of EXAMPLES) {
      const session = (await Session.of(name, word)).press('5');
      const corners = () =>
        session.screen.panels[1].lines
          .map((line) =>
            line
              .map(({ text }) => text)
              .join('')
              .replace(/[^╔╝▶◀▲▼]/g, ' '),
          )
          .slice(1, -1);
      const first = corners();
      const { vertical, horizontal } = session.screen.panels[1].view;
      expect([vertical!.room, horizontal!.room]).toEqual([vertical!.total, horizontal!.total]);
      for (let step = 0; step < word.length; step++) {
        session.press('n');
        expect(corners()).toEqual(first);
      }
    }
  });

  it('lights the live states and the edges just taken, without colour', async () => {
    const { text } = (await Session.of('double-letter', 'abaab')).press('5', 'n', 'n', 'n', 'n');
    expect(text).toMatch(/q3 ×1 ├━+a━+▶║ q4 ×1/);
    expect(text).toMatch(/q1 +├─+b─+▶║ +q2/);
  });

  it('grows the DFA with the run', async () => {
    const session = (await Session.of('ends-in-01', '001')).press('5', 'd');
    expect(session.panel('DFA').join()).not.toContain('{q0,q1}');
    expect(session.press('n', 'n').text).toMatch(/\{q0,q2\} ?wait/);
    expect(session.press('n').text).toMatch(/\{q0,q2\} ?here/);
  });

  it('shows the neighbourhood of the live states in a large automaton, and says so', () => {
    const chain = Array.from({ length: 500 }, (_, i) => `${i ? '' : '>'}n${i} a n${i + 1}`).join(
      ';',
    );
    const { text } = new Session(sketch(chain), 'a'.repeat(300)).press('5', 'end');
    expect(text).toContain('too large to draw whole');
    expect(text).toContain('n300 ×1');
  });
});
