import { describe, expect, it } from 'vitest';
import { parseStates } from '../../src/session/names.js';
import { scoreText } from '../../src/session/question.js';
import { example } from '../support/documents.js';
import { Debugger } from '../support/session.js';

describe('predict mode', () => {
  it.each(['q0 q1', '{q1, q0}', 'q1,q0', ' { q0 q1 q1 } ', '[q0;q1]'])(
    'takes %j as a set',
    async (text) => {
      expect(parseStates((await example('contains-1')).automaton, text)).toEqual([0, 1]);
    },
  );

  it('takes the empty set, and states that are named by sets', async () => {
    const { automaton } = await example('a-or-ab-plus-by-hand');
    const answers = ['{}', '{q1,q2}', '{{q1,q2}}', '∅', '{q0} {q3}'].map((text) =>
      parseStates(automaton, text),
    );
    expect(answers).toEqual([[], [1], [1], [2], [0, 3]]);
  });

  it('explains a wrong answer by an edge, and keeps the score', async () => {
    const screen = (await Debugger.of('double-letter', 'abaab')).press('z');
    expect(screen.text).toContain('{q0} reads a and becomes');
    expect(screen.enter('q0 q1').message).toBe(
      'Not {q0, q1}. q3 is missing: q0 –a→ q3. q1 is extra: q0 –b→ q1 does not read a.',
    );
    expect(screen.enter('q0 q3 q4').message).toContain(
      'q4 is extra: q3 –a→ q4 does not start in {q0}',
    );
    expect(screen.enter('q9').message).toContain('no state q9');
    expect(screen.cursor.step).toBe(0);
    screen.enter('q3 q0').enter('{q0,q1}');
    expect(screen.press('tab').message).toBe('Skipped. It is {q0, q3}.');
    expect(scoreText(screen.enter('q0').session.score)).toBe(
      'Score: 1 of 4 right at the first try, 1 on a later try, 1 wrong, 1 skipped',
    );
  });

  it('hides a reused row, and lets no key pass a question', async () => {
    const screen = (await Debugger.of('contains-1', '0011')).press('n', 'z', 'escape');
    expect(screen.panel('Worklist')[2]).toContain('→{q0} ▸? ?');
    for (const key of ['n', 'j', 'end', 'c', 'a']) {
      expect(screen.press(key, 'escape').cursor).toEqual({ step: 1, part: 0 });
    }
    expect(screen.command('goto 3').cursor.step).toBe(1);
    expect(screen.press('2', 't').session.view.name).toBe('subsets');
  });

  it('hides the subsets that later answers will be, and shows the edges to work from', async () => {
    const screen = (await Debugger.of('ends-in-01', '00101'))
      .press('z')
      .enter('q0 q1')
      .enter('q0 q1');
    expect(screen.panel('Automaton').slice(2, 4)).toEqual(['● →q0 ▸{q0,q1} {q0}', '● q1 ∅ {q2}']);
    screen.press('escape');
    for (const key of '145d') expect(screen.press(key).text).not.toMatch(/q0, ?q2/);
  });

  it('starts over where nothing is left to ask', async () => {
    expect((await Debugger.of('ends-in-01', '')).press('2', 'end', 'z').text).toContain(
      'δ′({q0}, 0) =',
    );
  });

  it('asks for each cell of δ′, and shows none before its answer', async () => {
    const screen = (await Debugger.of('ends-in-01', '')).press('2', 'z');
    expect([...screen.panel('δ′'), ...screen.panel('Union')].join()).not.toContain('{q0,q1}');
    expect(screen.enter('q0 q1').text).toContain('δ′({q0}, 1) =');
    expect(screen.panel('δ′')[2]).toBe('▸ →{q0} {q0,q1} ▸?');
    expect(screen.enter('q0').enter('q0 q1').text).not.toContain('{q0,q2}');
    screen.enter('q0 q2').enter('q0 q1').enter('q0');
    expect([screen.session.score.right, screen.session.prompt]).toEqual([6, undefined]);
  });

  it('asks for each closure', async () => {
    const screen = (await Debugger.of('zeros-ones-twos', '')).press('3', 'z');
    expect(screen.text).not.toContain('{q0,q1,q2}');
    expect(screen.enter('q1 q2').message).toContain('q0 is missing: a state is in its own closure');
    expect(screen.enter('q0 q1').message).toContain('q2 is missing: q0 –ε→ q1, then q1 –ε→ q2');
    expect(screen.enter('q0 q1 q2').panel('ε-closures').slice(2, 4)).toEqual([
      '▸[q0] = {q0,q1,q2}',
      '[q1] = ?',
    ]);
  });
});
