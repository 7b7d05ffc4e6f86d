import { describe, expect, it } from 'vitest';
import { breakpointText, parseBreakpoint } from '../../src/session/breakpoints.js';
import { Model } from '../../src/session/model.js';
import { reloaded } from '../../src/session/navigation.js';
import { tick } from '../../src/session/play.js';
import { edited } from '../../src/session/prompt.js';
import { sketch } from '../support/automata.js';
import { example, read } from '../support/documents.js';
import { documentOf, Debugger } from '../support/session.js';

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
    ['double-letter', 'abaab', 'accept', 4, 'the word so far is accepted'],
    ['double-letter', 'baaab', 'dies q3', 5, 'q3 stops being live'],
    ['double-letter', 'abaab', 'q1 dies', 3, 'q1 stops being live'],
    ['lambda-abc', 'abc', 'q0 λ q1', 1, 'q0 –λ→ q1 is taken'],
  ])('%s on %s stops for "%s" at %i', async (name, word, point, step, said) => {
    const screen = (await Debugger.of(name, word)).command(`break ${point}`).press('c');
    expect(screen.cursor).toEqual({ step, part: 0 });
    expect(screen.message).toContain(`Breakpoint 1: ${said}.`);
  });

  it('run both ways, say which was hit, and are listed, toggled and deleted', async () => {
    const screen = (await Debugger.of('double-letter', 'abaab'))
      .command('break q4')
      .command('b q1');
    expect(screen.press('end', 'C').message).toContain('Breakpoint 1: q4 is live');
    expect(screen.press('C').message).toContain('Breakpoint 2: q1 is live');
    expect(screen.press('C').message).toContain('No breakpoint was hit, so this is the start');
    screen.press(']', ']', ']', 'b').command('delete 1').command('list');
    expect(screen.panel('Breakpoints').slice(1, 4)).toEqual(['1 q1 is live', '2 q2 is live', '']);
    expect(screen.press('escape', 'b').session.breakpoints).toHaveLength(1);
    expect(screen.command('delete 7').message).toContain('no such breakpoint');
  });

  it('stop where the reference has another verdict on the word so far', async () => {
    const against = await example('a-or-ab-plus');
    const screen = (await Debugger.of('a-or-ab-plus-by-hand', 'ababbab', { against })).command(
      'break differ',
    );
    expect(screen.press('c').message).toContain(
      'this automaton accepts ababb, which the reference rejects',
    );
    expect([screen.press('c').cursor.step, screen.press('C').cursor.step]).toEqual([7, 5]);

    const own = new Debugger(await read('start: p\naccept: p\np a -> p\nshould match: a?'), 'aaa');
    expect(own.command('break differ').press('c').cursor.step).toBe(2);
    expect(new Debugger(sketch('>p a *q'), 'a').command('break differ').message).toContain(
      'no reference',
    );
  });

  it('stop play, and not End', async () => {
    const screen = (await Debugger.of('double-letter', 'abaab')).command('break at 3').press('a');
    screen.update((session) => tick(session, 64));
    expect([screen.cursor.step, screen.session.playing]).toEqual([3, false]);
    expect(screen.press('home', 'end').cursor.step).toBe(5);
  });

  it('stop the construction at the row of a state', async () => {
    const screen = (await Debugger.of('double-letter', ''))
      .press('2')
      .command('break q4')
      .press('c');
    expect(screen.message).toContain('The row of {q0,q3,q4} is done');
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
      'dies "a b"',
      'empty dies',
      'accept',
      'differ',
    ];
    const points = texts.map((text) => parseBreakpoint(automaton, text));
    expect(points.map(({ kind }) => kind).join(' ')).toBe(
      'state position state empty state edge edge edge threads dies dies accept differ',
    );
    expect(points.map((point) => parseBreakpoint(automaton, breakpointText(point)))).toEqual(
      points,
    );
  });

  it('refuse what is not there, and suggest what is', async () => {
    const screen = await Debugger.of('double-letter', 'ab');
    expect(screen.command('break Q1').message).toContain('There is no state Q1. Did you mean q1?');
    expect(screen.command('break q1 a q2').message).toContain('no edge from q1 to q2 on a');
    expect(screen.command('brek q1').message).toContain('Did you mean break?');
  });
});

describe('the command line', () => {
  it('goes to a position, and no further than the end', async () => {
    const screen = await Debugger.of('double-letter', 'abaab');
    expect(screen.command('goto 3').panel('Input')[0]).toBe('Input 3/5');
    expect(screen.command('goto 99').message).toContain('The word has ended.');
    expect(screen.panel('Input')[0]).toBe('Input 5/5');
  });

  it('completes commands and states, and recalls what was run', () => {
    const screen = new Debugger(sketch('>start a seen; seen b *seen-twice'), 'ab')
      .command('goto 1')
      .command('goto 2');
    const completed = (text: string) => {
      screen.update((session) => edited(session, { before: text }));
      return screen.press('tab').session.prompt!.before;
    };
    screen.press(':');
    expect(['br', 'why st', 'break se'].map(completed)).toEqual([
      'break ',
      'why start ',
      'break seen',
    ]);
    expect(screen.message).toBe('seen or seen-twice');
    expect(screen.press('up', 'up').session.prompt!.before).toBe('goto 1');
  });
});

describe('why', () => {
  it('shows the path to a state with its source lines', async () => {
    const screen = (await Debugger.of('double-letter', 'abaab')).press('end').command('why q4');
    expect(screen.panel('Why').slice(3, 9)).toEqual([
      '0 start in q0',
      '1 q0 –a→ q0 line 8 q0 a,b -> q0',
      '2 q0 –b→ q0 line 8 q0 a,b -> q0',
      '3 q0 –a→ q3 line 12 q0 a -> q3',
      '4 q3 –a→ q4 line 13 q3 a -> q4',
      '5 q4 –b→ q4 line 14 q4 a,b -> q4',
    ]);
    expect(screen.command('why q3').text).toContain(
      'q3 is not live at position 5: q0 –a→ q3 does not read b',
    );
  });

  it('shows how far a rejected word got, and how it could have gone on', async () => {
    const text = (await Debugger.of('a-or-ab-plus', 'abaa'))
      .press('end')
      .command('why')
      .panel('Why')
      .join(' ');
    expect(text).toContain('The furthest that any thread got is position 3, in {q2}.');
    expect(text).toContain('it could have read b: q2 –b→ q3');
    expect(text).toContain('After aba, the shortest continuation that is accepted is b.');
  });

  it('says where a word was lost to a trap, and when nothing is accepted', () => {
    const trapped = new Debugger(sketch('>p a q; q a *f; q b t; t a,b t'), 'abab').press(
      'end',
      'w',
    );
    expect(trapped.panel('Why').join(' ')).toContain(
      'lost at position 2, by reading b. After a, the shortest',
    );
    expect(new Debugger(sketch('>p a q'), 'a').press('end', 'w').text).toContain(
      'accepts no word at all',
    );
  });
});

describe('a reload', () => {
  it('keeps the word, each position, the view and the breakpoints', () => {
    const screen = new Debugger(sketch('>p a p q; q a *r'), 'aaaa').command('break r');
    screen.press('n', 'n', 'n', '2', 'n', 'n');
    screen.update((session) =>
      reloaded(session, new Model(documentOf(sketch('>p a q; q a s; s a t; t a *r')))),
    );
    expect(screen.finish().message).toContain('Reloaded. The row of {q} is done');
    expect(screen.press('1').panel('Current state')[1]).toBe('t does not accept');
    expect(screen.press('c').message).toContain('Breakpoint 1: r is live');
  });
});

describe('the Check view', () => {
  it('opens a failing word with the reference beside it', async () => {
    const screen = await Debugger.of('a-or-ab-plus-by-hand', 'a', {
      against: await example('a-or-ab-plus'),
    });
    expect(screen.press('6').panel('Check').slice(1, 5)).toEqual([
      'Comparison',
      '▸ ✗ FAIL accepts abb, which a-or-ab-plus rejects',
      'Where to look: it accepts too much, but misses no word; agreement 0.95 of 1',
      'line 10: look at the edge {q3} –b→ {q3}',
    ]);
    expect(screen.press('enter', 'n').panel('Current')).toContain('reference {q1, q2}');
    expect(screen.press('end').panel('Current')).toContain('reference ∅ ✗ rejects');
  });

  it('gives the change only when asked, and hides it again on a reload', async () => {
    const expectations = { against: await example('a-or-ab-plus') };
    const screen = (await Debugger.of('a-or-ab-plus-by-hand', 'a', expectations)).press('6');
    expect(screen.text).not.toContain('lead to ∅');
    expect(screen.press('H').text).toContain('hint: make {q3} –b→ {q3} lead to ∅; then the two');
    screen.update((session) => reloaded(session, new Model(session.model.document, expectations)));
    expect(screen.text).not.toContain('lead to ∅');
    expect((await Debugger.of('ends-in-01', '')).press('6', 'H').message).toContain('no hint');
  });

  it('opens the wrong word of either kind', async () => {
    const wrong = await read('start: q1\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 1 -> q2');
    const screen = new Debugger(wrong, '', { against: await example('ends-in-01') }).press('6');
    expect(screen.text).toContain('both too much and too little');
    expect(screen.press('enter').session.input.text).toBe('1');
    expect(screen.press('6', 'down', 'enter').session.input.text).toBe('01');
  });

  it('names a line from test words alone', async () => {
    const wrong = await read('start: q0\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 1 -> Q2');
    const tests = [{ text: '01', expected: true, file: 'words', line: 1 }];
    const { text } = new Debugger(wrong, '', { tests });
    expect(text).toMatch(/01 is rejected, but should be accepted.*\n.*Look at line 5/);
  });

  it('suspects an edge that reads the wrong symbol', async () => {
    const wrong = await read('start: q0\naccept: q2\nq0 0,1 -> q0\nq0 0 -> q1\nq1 0 -> q2');
    const screen = new Debugger(wrong, '', { against: await example('ends-in-01') });
    expect(screen.text).toMatch(/Look at line 5: the edge q1 –0→ q2 /);
  });

  it.each([
    ['p a -> F', 'F looks like f'],
    ['p a,b -> f\nf ab -> f', /line 4: .*ab.* one symbol[^]*a,b/],
  ])('has a line in every view for the slip in %j', async (edges, said) => {
    const { text } = new Debugger(await read(`start: p\naccept: f\n${edges}\np c -> f`), 'a');
    expect(text).toMatch(said);
  });

  it('lists should lines, lint, and the edges that no test word uses', async () => {
    const text =
      'start: p\naccept: f\np a -> f\np b -> f\nlost a -> f\nshould accept: a aa\nshould match: a';
    const screen = new Debugger(await read(text), '', { dfa: true }).press('6');
    screen.resize(80, 40);
    expect(screen.panel('Check')).toEqual(
      expect.arrayContaining([
        '✗ FAIL line 7: accepts b, which a rejects',
        '✗ FAIL line 6: aa is rejected, but should be accepted',
        '✓ pass line 6: a is accepted',
        '! warn line 5: no word leads to lost [unreachable-state]',
        '✗ FAIL line 5: δ(lost, b) is missing [missing-transition]',
        'line 4: p –b→ f',
      ]),
    );
  });
});
