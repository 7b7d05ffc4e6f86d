import { describe, expect, it } from 'vitest';
import { breakpointText, parseBreakpoint } from '../../src/debugger/breakpoints.js';
import { Model } from '../../src/debugger/model.js';
import { reloaded } from '../../src/debugger/navigation.js';
import { edited } from '../../src/debugger/prompt.js';
import { cursorOf } from '../../src/debugger/state.js';
import { sketch } from '../support/automata.js';
import { example, read } from '../support/documents.js';
import { documentOf, Session } from '../support/session.js';

describe('breakpoints', () => {
  it.each([
    ['double-letter', 'abaab', 'q4', 4, 'q4 is live'],
    ['double-letter', 'abaab', 'q0 b q1', 2, 'q0 –b→ q1 is taken'],
    ['double-letter', 'abaab', 'q3 -a-> q4', 4, 'q3 –a→ q4 is taken'],
    ['double-letter', 'abaab', 'q4 -> q4', 5, 'q4 → q4 is taken'],
    ['double-letter', 'abaab', 'q0,b->q1', 2, 'q0 –b→ q1 is taken'],
    ['double-letter', 'abaab', 'at 3', 3, 'position 3'],
    ['double-letter', 'abaab', '3', 3, 'position 3'],
    ['a-or-ab-plus', 'abbab', 'empty', 3, 'the set becomes empty'],
    ['contains-1', '01011', 'merge', 4, 'threads merge in q1'],
    ['contains-1', '0011', 'new', 1, 'a new subset is found'],
    ['doubling', 'aaaaaa', 'threads > 8', 4, 'more than 8 threads'],
    ['lambda-abc', 'abc', 'q0 λ q1', 1, 'q0 –λ→ q1 is taken'],
  ])('%s on %s stops for "%s" at %i', async (name, word, point, step, said) => {
    const session = (await Session.of(name, word)).command(`break ${point}`).press('c');
    expect(cursorOf(session.state)).toEqual({ step, part: 0 });
    expect(session.message).toContain(`Breakpoint 1: ${said}.`);
  });

  it('run both ways, say which was hit, and are listed, toggled and deleted', async () => {
    const session = (await Session.of('double-letter', 'abaab'))
      .command('break q4')
      .command('b q1');
    expect(session.press('end', 'C').message).toContain('Breakpoint 1: q4 is live');
    expect(session.press('C').message).toContain('Breakpoint 2: q1 is live');
    expect(session.press('C').message).toContain('No breakpoint was hit, so this is the start');
    session.press(']', ']', ']', 'b').command('delete 1').command('list');
    expect(session.panel('Breakpoints').slice(1, 4)).toEqual(['1 q1 is live', '2 q2 is live', '']);
    expect(session.press('escape', 'b').state.breakpoints).toHaveLength(1);
    expect(session.command('delete 7').message).toContain('no such breakpoint');
  });

  it('stop the construction at the row of a state', async () => {
    const session = (await Session.of('double-letter', ''))
      .press('2')
      .command('break q4')
      .press('c');
    expect(session.message).toContain('The row of {q0,q3,q4} is done');
  });

  it('are written so that they read back, whatever the states are called', async () => {
    const { automaton } = await read(
      'start: 3\naccept: empty\n3 a -> empty\nempty "->" -> "a b"\n"a b" ε -> 3',
    );
    const texts = [
      '3',
      'at 3',
      'empty',
      'on empty',
      '"a b"',
      'empty "->" "a b"',
      '"a b" ε 3',
      '3 -> empty',
      '>2',
    ];
    const points = texts.map((text) => parseBreakpoint(automaton, text));
    expect(points.map(({ kind }) => kind).join(' ')).toBe(
      'state position state empty state edge edge edge threads',
    );
    expect(points.map((point) => parseBreakpoint(automaton, breakpointText(point)))).toEqual(
      points,
    );
  });

  it('refuse what is not there, and suggest what is', async () => {
    const session = await Session.of('double-letter', 'ab');
    expect(session.command('break Q1').message).toContain('There is no state Q1. Did you mean q1?');
    expect(session.command('break q1 a q2').message).toContain('no edge from q1 to q2 on a');
    expect(session.command('brek q1').message).toContain('Did you mean break?');
  });
});

describe('the command line', () => {
  it('goes to a position, and no further than the end', async () => {
    const session = await Session.of('double-letter', 'abaab');
    expect(session.command('goto 3').panel('Input')[0]).toBe('Input 3/5');
    expect(session.command('goto 99').message).toContain('The word has ended.');
    expect(session.panel('Input')[0]).toBe('Input 5/5');
  });

  it('completes commands and states, and recalls what was run', () => {
    const session = new Session(sketch('>start a seen; seen b *seen-twice'), 'ab')
      .command('goto 1')
      .command('goto 2');
    const completed = (text: string) => {
      session.store.update((state) => edited(state, { before: text }));
      return session.press('tab').state.prompt!.before;
    };
    session.press(':');
    expect(['br', 'why st', 'break se'].map(completed)).toEqual([
      'break ',
      'why start ',
      'break seen',
    ]);
    expect(session.message).toBe('seen or seen-twice');
    expect(session.press('up', 'up').state.prompt!.before).toBe('goto 1');
  });
});

describe('why', () => {
  it('shows the path to a state with its source lines', async () => {
    const session = (await Session.of('double-letter', 'abaab')).press('end').command('why q4');
    expect(session.panel('Why').slice(3, 9)).toEqual([
      '0 start in q0',
      '1 q0 –a→ q0 line 8 q0 a,b -> q0',
      '2 q0 –b→ q0 line 8 q0 a,b -> q0',
      '3 q0 –a→ q3 line 12 q0 a -> q3',
      '4 q3 –a→ q4 line 13 q3 a -> q4',
      '5 q4 –b→ q4 line 14 q4 a,b -> q4',
    ]);
    expect(session.command('why q3').text).toContain(
      'q3 is not live at position 5: q0 –a→ q3 does not read b',
    );
  });

  it('shows how far a rejected word got, and how it could have gone on', async () => {
    const text = (await Session.of('a-or-ab-plus', 'abaa'))
      .press('end')
      .command('why')
      .panel('Why')
      .join(' ');
    expect(text).toContain('The furthest that any thread got is position 3, in {q2}.');
    expect(text).toContain('it could have read b: q2 –b→ q3');
    expect(text).toContain('After aba, the shortest continuation that is accepted is b.');
  });

  it('says where a word was lost to a trap, and when nothing is accepted', () => {
    const trapped = new Session(sketch('>p a q; q a *f; q b t; t a,b t'), 'abab').press('end', 'w');
    expect(trapped.panel('Why').join(' ')).toContain(
      'lost at position 2, by reading b. After a, the shortest',
    );
    expect(new Session(sketch('>p a q'), 'a').press('end', 'w').text).toContain(
      'accepts no word at all',
    );
  });
});

describe('a reload', () => {
  it('keeps the word, each position, the view and the breakpoints', () => {
    const session = new Session(sketch('>p a p q; q a *r'), 'aaaa').command('break r');
    session.press('n', 'n', 'n', '2', 'n', 'n');
    session.store.update((state) =>
      reloaded(state, new Model(documentOf(sketch('>p a q; q a s; s a t; t a *r')))),
    );
    expect(session.finish().message).toContain('Reloaded. The row of {q} is done');
    expect(session.press('1').panel('State set')[1]).toContain('{t}');
    expect(session.press('c').message).toContain('Breakpoint 1: r is live');
  });
});

describe('the Check view', () => {
  it('opens a failing word with the reference beside it', async () => {
    const session = await Session.of('a-or-ab-plus-by-hand', 'a', {
      against: await example('a-or-ab-plus'),
    });
    expect(session.press('6').panel('Check').slice(1, 4)).toEqual([
      'Comparison',
      '▸ ✗ FAIL accepts abb, which a-or-ab-plus rejects',
      'line 10: look at the edge {q3} –b→ {q3}',
    ]);
    expect(session.press('enter', 'n').panel('State set')).toContain('reference {q1, q2}');
    expect(session.press('end').panel('State set')).toContain('reference ∅ ✗ rejects');
  });

  it('suspects an edge that reads the wrong symbol', async () => {
    const wrong = await read('start: q0\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 0 -> q2');
    const session = new Session(wrong, '', { against: await example('ends-in-01') });
    expect(session.text).toMatch(/Look at line 5: the edge q1 –0→ q2 {2}/);
  });

  it.each([
    ['p a -> F', 'F looks like f'],
    ['p a,b -> f\nf ab -> f', 'line 4: ab is read as one symbol; for a choice, write a,b'],
  ])('has a line in every view for the slip in %j', async (edges, said) => {
    const { text } = new Session(await read(`start: p\naccept: f\n${edges}\np c -> f`), 'a');
    expect(text).toContain(said);
  });

  it('lists should lines, lint, and the edges that no test word uses', async () => {
    const text =
      'start: p\naccept: f\np a -> f\np b -> f\nlost a -> f\nshould accept: a aa\nshould match: a';
    const session = new Session(await read(text), '', { dfa: true }).press('6');
    session.size = { width: 80, height: 40 };
    expect(session.panel('Check')).toEqual(
      expect.arrayContaining([
        '▸ ✗ FAIL line 7: accepts b, which a rejects',
        '✗ FAIL line 6: aa is rejected, but should be accepted',
        '✓ pass line 6: a is accepted',
        '! warn line 5: no word leads to lost [unreachable-state]',
        '✗ FAIL line 5: δ(lost, b) is missing [missing-transition]',
        'line 4: p –b→ f',
      ]),
    );
  });
});
