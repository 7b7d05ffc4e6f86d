import { expect, it } from 'vitest';
import type { Automaton } from '../../src/automaton/automaton.js';
import { withView } from '../../src/session/navigation.js';
import { viewNamed } from '../../src/session/view.js';
import { TABS } from '../../src/views/index.js';
import { randomAutomaton, seeded, sketch } from '../support/automata.js';
import { isAccepted } from '../support/documents.js';
import { Debugger, documentOf } from '../support/session.js';

const EVEN_AS = sketch('>*e a o; o a e; e b e; o b o');
const ENDS_IN_B = sketch('>p a,b p; p b *q');

function open(first: Automaton, second: Automaton | undefined, word: string, maxSubsets?: number) {
  const screen = new Debugger(first, word, { against: second && documentOf(second), maxSubsets });
  return screen.update((now) => withView(now, viewNamed(TABS, 'product')!));
}

const verdict = (screen: Debugger) => /╰ +(ACCEPTED|REJECTED)/.exec(screen.text)?.[1];

it('runs both automata, and finds only the pairs that the word needs', () => {
  const screen = open(EVEN_AS, ENDS_IN_B, 'ab');
  expect(screen.panel('Pairs').slice(1)).toEqual(['δ a b', '● →(e,{p}) ? ? A accepts']);
  expect(screen.press('n').message).toBe(
    'Read a: A goes from e to o, and B stays in {p}. The pair (o,{p}) is new.',
  );
  expect(screen.panel('Pairs').slice(2)).toEqual([
    '→(e,{p}) ▸(o,{p}) (e,{p,q}) A accepts',
    '● (o,{p}) ? ?',
    '*(e,{p,q}) ? ? both accept',
  ]);
  expect(screen.press('j').message).toBe('On b, A stays in o.');
  expect(screen.press('j').message).toBe('On b, B goes from {p} to {p,q}.');
  expect(screen.panel('B:')).toContain('● *q ∅ ∅');
});

it('gives the verdict of each operation, on random automata and over both alphabets', () => {
  for (let seed = 0; seed < 12; seed++) {
    const first = randomAutomaton(seed, 3, 9, ['a', 'b', '']);
    const second = randomAutomaton(seed + 100, 3, 9, ['b', 'c']);
    const random = seeded(seed);
    const word = Array.from({ length: seed % 4 }, () => 'abbbc'[Math.floor(random() * 5)]).join('');
    const [a, b] = [isAccepted(first, word), isAccepted(second, word)];
    const screen = open(first, second, word).press('end');
    for (const expected of [a && b, a && !b, a || b]) {
      expect(verdict(screen), screen.text).toBe(expected ? 'ACCEPTED' : 'REJECTED');
      screen.press('O');
    }
  }
});

it('sends a partial DFA to its trap, and rejects a symbol of neither alphabet', () => {
  const screen = open(sketch('>p x *q'), sketch('>*r y r'), 'yy').press('O', 'O', 'n');
  expect(screen.message).toContain('A has no edge from p and falls into its trap ∅');
  expect(verdict(screen.press('end'))).toBe('ACCEPTED');
  expect(screen.press('i').enter('y!y').press('end').text).toContain('! is in neither alphabet');
});

it('builds all pairs row by row, and opens the result', () => {
  const screen = open(EVEN_AS, ENDS_IN_B, 'aab').press('d', 'j');
  expect(screen.panel('Pairs').slice(2)).toEqual([
    '● →(e,{p}) ▸(o,{p}) ? A accepts',
    '(o,{p}) ? ?',
  ]);
  expect(screen.press('end').message).toContain('the product is complete, with 4 pairs');
  const { nfa } = screen.press('R').session.model;
  expect(['aab', 'ab', 'aa'].map((word) => isAccepted(nfa, word))).toEqual([true, false, false]);
});

it('asks for a second automaton where there is none', () => {
  const screen = open(EVEN_AS, undefined, 'a');
  expect(screen.text).toContain('Second automaton:');
  expect(screen.press('escape').text).toContain('Press W');
});

it.each(['(o,{p})', 'o, p', 'o {p}', '(o, p)'])('takes %s as the next pair', (typed) => {
  expect(open(EVEN_AS, ENDS_IN_B, 'ab').press('z').enter(typed).session.score.right).toBe(1);
});

it('says which half of an answer is wrong, and hides a row that holds the answer', () => {
  const screen = open(EVEN_AS, ENDS_IN_B, 'aab').press('z');
  expect(screen.enter('o').message).toContain('not a state of A and a state of B');
  expect(screen.enter('(e,p)').message).toBe(
    'A does not go from e to e on a. The other half is right.',
  );
  screen.enter('o,p').enter('e,p');
  expect(screen.panel('Pairs')[2]).toBe('● →(e,{p}) ? ? A accepts');
  expect(screen.enter('e,p,q').session.score).toMatchObject({ right: 2, retried: 1 });
});

it('stops at breakpoints, and says why a pair accepts', () => {
  const screen = open(EVEN_AS, ENDS_IN_B, 'bbab').command('break o').press('c');
  expect(screen.cursor.step).toBe(3);
  expect(screen.press('n', 'w').text).toMatch(/A ∪ B +accepts here[^]*A ∩ B +rejects here/);
});

it('ends at the limit, and says so', () => {
  const screen = open(EVEN_AS, ENDS_IN_B, 'abab', 3).press('end', 'n');
  expect(screen.message).toContain('more than 3 pairs in the product');
});
