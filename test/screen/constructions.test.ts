/** The views that step minimising, Thompson's construction and state elimination. */
import { describe, expect, it } from 'vitest';
import { Model } from '../../src/session/model.js';
import { reloaded } from '../../src/session/navigation.js';
import { closureRule } from '../../src/views/subsets/timeline.js';
import { sketch } from '../support/automata.js';
import { read } from '../support/documents.js';
import { Debugger, documentOf } from '../support/session.js';

const ofPattern = async (text: string) => new Debugger(await read(text, { from: 'regex' }));
const question = ({ session }: Debugger) => session.prompt?.form.label.trim();

describe('Minimize', () => {
  const opened = async () => (await Debugger.of('multiple-of-6')).command('view minimize');

  it('splits round by round, naming the symbol and the word, and ends on the classes', async () => {
    const screen = (await opened()).press('n', 'n', 'n');
    expect(screen.message).toMatch(
      /^Round 1: \{r3\} splits off, by the word 0\. On 0, r3 goes to r0/,
    );
    expect(screen.press('n').panel('Rounds').at(-1)).toBe(
      '▸Round 2 by 10 {r0} {r1,r4} {r2,r5} {r3}',
    );
    expect(screen.panel('DFA')).toContain('#2 r1 r2 #2 ▸r3 #3');
    expect(screen.press('end').panel('Minimal DFA')).toContain('{r2,r5} 10 {r1,r4} {r2,r5}');
    expect(screen.press('R').session.model.nfa.stateCount).toBe(4);
  });

  it('drops what is unreachable and adds the trap, each in a step', () => {
    const screen = new Debugger(sketch('>p a *q; u a p')).command('view minimize');
    expect(screen.press('n').message).toBe('No word leads to u, so it is dropped.');
    expect(screen.panel('DFA').slice(2)).toEqual(['→p q', '*q –']);
    expect(screen.press('n').panel('DFA').slice(2)).toEqual(['→p q', '*q ∅', '∅ ∅']);
  });

  it('marks the table of pairs as the rounds go', async () => {
    const screen = (await opened()).press('t', 'n', 'n', 'n');
    expect(screen.panel('Table of pairs').at(-1)).toBe('r5 ε · · ▸0 ·');
    expect(screen.press('end').panel('Table of pairs').at(-1)).toBe('r5 ε 10 = 0 10');
  });

  it('gives letters to subsets', async () => {
    const screen = (await Debugger.of('double-letter')).command('view minimize').press('n');
    expect(screen.panel('DFA')[2]).toBe('→A B C = {q0}');
    expect(screen.press('end').message).toContain('has 4 states');
  });

  it('asks for blocks, and in the table for words, and says why an answer is wrong', async () => {
    const screen = (await opened()).press('n', 'n').press('z');
    expect(question(screen)).toBe('After round 1, the block of r3 =');
    expect(screen.enter('r3 r1').message).toContain('Not r1. On 0, r3 goes to r0 and r1 to r2');
    expect(screen.enter('{r3}').enter('r2').message).toContain('r5 stays with r2');
    screen.press('escape', 't', 'n');
    expect(question(screen)).toBe('A shortest word that tells r1 from r2:');
    expect(screen.enter('1').message).toContain('neither accepts');
    expect(screen.enter('100').message).toContain('a shorter word');
    expect(screen.enter('10').message).toMatch(/^Right/);
  });

  it('says why no further than the step, and breaks where a state splits off', async () => {
    const screen = (await opened()).command('break r3').press('c', 'c');
    expect(screen.message).toContain('a block with r3 splits. Round 1');
    const why = screen.command('why r1').panel('Why r1').join(' ');
    expect(why).toMatch(/r2 No word has told them apart yet.*r3 On 0/);
  });

  it('states its limit, and still opens the result', async () => {
    const screen = (await ofPattern('(a|b)*a(a|b){10}')).command('view minimize');
    expect(screen.text).toContain('1,024 states');
    expect(screen.press('R').session.model.nfa.stateCount).toBe(2048);
  });
});

describe('Thompson', () => {
  it('marks the part, and shows only what is built', async () => {
    const screen = (await ofPattern('(a|b)*abb')).command('view thompson').press('n', 'n');
    expect(screen.text).toMatch(/│ \(a\|b\)\*abb +│\n│ {4}\^ /);
    expect(screen.panel('NFA').slice(1).join('').match(/\d+/g)).toEqual(['2', '3', '4', '5']);
    expect(screen.press('w').panel('Why')).toContain('4 –b→ 5');
  });

  it('rewrites in a step of its own', async () => {
    const screen = (await ofPattern('a+b?|c')).command('view thompson');
    expect(screen.panel('Pattern')[1]).toBe('a+b?|c');
    expect(screen.press('n').panel('Pattern')[1]).toBe('aa*(b|ε)|c');
    expect(screen.message).toContain('a+ becomes aa*, and b? becomes b|ε');
  });

  it('asks how many states each part has', async () => {
    const screen = (await ofPattern('ab'))
      .command('view thompson')
      .press('z')
      .enter('2')
      .enter('2');
    expect(screen.enter('4').message).toContain('concatenation makes one state of two');
    expect(screen.enter('3').message).toMatch(/^Right/);
  });

  it('follows the part along a pattern that is too long to show or draw', async () => {
    const screen = (await ofPattern(`${'(a|b)*'.repeat(60)}xyz`)).command('view thompson');
    screen.press('end', 'h', 'h');
    expect(screen.text).toMatch(/….*\)\*xyz +│\n│ +\^ [^]*too large to draw whole/);
  });
});

describe('Eliminate', () => {
  const opened = async () => (await Debugger.of('multiple-of-3')).command('view eliminate');

  it('derives each label from its four parts, and ends on the pattern', async () => {
    const screen = (await opened()).press('n', 'n', 'j');
    expect(screen.panel('Removing r1').slice(1)).toEqual([
      '▸R(r0,r0) ← R(r0,r0) | R(r0,r1) R(r1,r1)* R(r1,r0)',
      '= 0 | 1 (01*0)* 1 = 0|1(01*0)*1',
    ]);
    expect(screen.press('t').panel('Edges')).toContain('▸R(r1,r1) = 01*0');
    expect(screen.press('end').panel('Pattern')[1]).toBe('(0|1(01*0)*1)*');
    expect(screen.press('enter').panel('Pattern')[1]).toBe('(0|1(01*0)*1)*');
    expect(screen.session.view.name).toBe('thompson');
  });

  it('removes the state that is chosen, and keeps the choice over a reload', async () => {
    const screen = (await opened()).press('n', 'n', 'r');
    expect(screen.enter('r2').message).toContain('has gone already');
    expect(screen.enter('r0').message).toContain('Remove r0, as chosen');
    const model = new Model(documentOf(sketch('>*r0 a r1; r1 b r0')));
    screen.update((session) => reloaded(session, model)).press('home', 'n', 'n');
    expect(screen.message).toContain('Remove r0');
  });

  it('takes any pattern for the same words, and gives a word against a wrong one', async () => {
    const screen = (await opened()).press('n', 'z');
    expect(question(screen)).toBe('Without r2, R(r1,r1) =');
    expect(screen.enter('010').message).toContain('lacks 00');
    expect(screen.enter('0(').message).toContain('has no )');
    expect(screen.enter('00|011*0').message).toMatch(/^Right/);
    expect(screen.enter('1(01*0)*1 + 0').message).toMatch(/^Right/);
  });

  it('says what each state would cost, and breaks on a removal', async () => {
    const screen = (await opened()).command('break r1').press('c');
    expect(screen.message).toContain('Remove r1');
    expect(screen.press('w').panel('Why r1')).toContain('▸r1 adds 0');
  });

  it('stops at a limit, with the steps before it still there', async () => {
    const dfa = (await ofPattern('(a|b)*a(a|b){7}')).command('view minimize').press('R');
    const screen = dfa.command('view eliminate').press('end');
    expect(screen.press('n').message).toContain('which is the limit');
    expect(screen.press('h').message).toMatch(/^Remove/);
  });
});

it('the powerset table can close only after the move', async () => {
  const screen = (await Debugger.of('zeros-ones-twos')).command('view powerset');
  expect(screen.panel('Powerset').join('\n')).toContain('{q0} {q0,q1,q2} {q1,q2} {q2}');
  screen.update((session) => closureRule.set(session, 'after'));
  expect(screen.panel('Powerset').join('\n')).toMatch(/\[δ\(A,a\)\][^]*\{q0\} \{q0,q1,q2\} ∅ ∅/);
});
