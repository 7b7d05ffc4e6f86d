/** Small inputs that other automata tools have been reported to get wrong. */
import { expect, it } from 'vitest';
import { closure } from '../../src/algorithms/closure.js';
import { compare } from '../../src/algorithms/compare.js';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { minimize } from '../../src/algorithms/minimize.js';
import { removeEpsilon } from '../../src/algorithms/remove-epsilon.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { ThreadCounter } from '../../src/algorithms/threads.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { setText } from '../../src/automaton/notation.js';
import { lint } from '../../src/checking/lint.js';
import { sketch } from '../support/automata.js';
import { isAccepted, plain, read, refusal, written } from '../support/documents.js';

const dfaOf = (nfa: Automaton) => finish(new SubsetConstruction(nfa).toDfa());
const differ = (a: string, b: string) => finish(compare(sketch(a), sketch(b)))?.word.join('');
const ROUND_TRIP = ['table', 'fa', 'json', 'jff', 'dot', 'markdown', 'csv'];

it('an ε-cycle does not hang', () => {
  const nfa = sketch('>p ε q; q ε p; q a *f');
  expect(isAccepted(nfa, 'b')).toBe(false);
  expect(finish(compare(finish(removeEpsilon(nfa)), sketch('>p a *f')))).toBeNull();
});

it('an ε self-loop keeps its state', () => {
  const nfa = sketch('>*p ε p');
  expect([isAccepted(nfa, ''), setText(nfa, closure(nfa, nfa.start))]).toEqual([true, '{p}']);
});

it('the start is closed', () => expect(dfaOf(sketch('>p ε q; q a *f')).name(0)).toBe('{p,q}'));

it('the end is closed', () => expect(isAccepted(sketch('>p a q; q ε *f'), 'a')).toBe(true));

it('a closure is neither capped nor recursive', async () => {
  const chain = Array.from({ length: 100_000 }, (_, i) => `q${i} ε -> q${i + 1}`);
  const { automaton } = await read(`start: q0\naccept: q100000\n${chain.join('\n')}`);
  expect(isAccepted(automaton, '')).toBe(true);
  expect(new ThreadCounter(automaton).start().counts.at(-1)).toBe(1);
  expect(lint(automaton)).toEqual([]);
});

it('the empty word is not always accepted', () =>
  expect(isAccepted(sketch('>p a *q'), '')).toBe(false));

it('a subset has no duplicates', () => expect(dfaOf(sketch('>p 0 p q; q 0 q')).size).toBe(2));

it.each(ROUND_TRIP)('subset names do not collide, also through %s', async (format) => {
  const dfa = toAutomaton(dfaOf(sketch('>s a 1 2; s b 1,2; 1 c *f')));
  for (const automaton of [dfa, (await read(await written(dfa, format))).automaton]) {
    expect([isAccepted(automaton, 'ac'), isAccepted(automaton, 'bc')]).toEqual([true, false]);
  }
});

it('a partial DFA is minimised rightly', () => {
  const minimal = finish(minimize(dfaOf(sketch('>0 a 1; 1 b *2; 2 c 3; 3 b *4'))));
  const partial = toAutomaton(minimal, true);
  expect([minimal.size, partial.stateCount, isAccepted(partial, 'abcbcb')]).toEqual([6, 5, false]);
});

it('with no accepting state the minimal DFA has one state', () => {
  const minimal = finish(minimize(dfaOf(sketch('>p a q'))));
  expect([minimal.size, toAutomaton(minimal, true).stateCount]).toEqual([1, 1]);
});

it('equivalence follows ε', () => expect(differ('>p ε q; q a *f', '>p ε q; q b *f')).toBe('a'));

it('equivalence accepts through ε', () => expect(differ('>p ε *q', '>*r')).toBeUndefined());

it('equivalence joins the alphabets', () => expect(differ('>*p a p', '>*p a,b p')).toBe('b'));

it('there may be several start states', () => {
  expect(['a', 'b'].map((word) => isAccepted(sketch('>p a *f; >q b f'), word))).toEqual([
    true,
    true,
  ]);
});

it.each(ROUND_TRIP)('punctuation is a symbol like any other in %s', async (format) => {
  const { automaton } = await read('start: p\naccept: q\np ">",",","#","\\""," " -> q');
  expect(automaton.alphabet).toEqual([' ', '"', '#', ',', '>']);
  expect(plain((await read(await written(automaton, format))).automaton)).toEqual(plain(automaton));
});

it.each(ROUND_TRIP)(
  'names that mean something to JavaScript are ordinary in %s',
  async (format) => {
    const nfa = sketch('>__proto__ a constructor; constructor a 1; 1 a *01');
    const { automaton } = await read(await written(nfa, format));
    expect(plain(automaton).states).toEqual(['__proto__', 'constructor', '1', '01']);
    expect(isAccepted(automaton, 'aaa')).toBe(true);
  },
);

const jflap = (transitions: string) => `<structure><type>fa</type><automaton>
<state id="0" name="p"><initial/></state><state id="1" name="q"/><state id="2" name="f"><final/></state>
${transitions}</automaton></structure>`;

it('stepping and batch agree after a JFLAP range', async () => {
  const { automaton } = await read(
    jflap(`<transition><from>0</from><to>1</to><read>[a-c]</read></transition>
      <transition><from>1</from><to>2</to><read/></transition>`),
  );
  const counter = new ThreadCounter(automaton);
  expect(counter.step(counter.start(), automaton.alphabet.indexOf('b')).states).toEqual([1, 2]);
  expect(isAccepted(automaton, 'b')).toBe(true);
});

it('a dangling JFLAP id is named', async () => {
  const error = await refusal(
    jflap('<transition><from>0</from><to>9</to><read>a</read></transition>'),
  );
  expect(error.diagnostics).toMatchObject([{ line: 3, message: 'there is no state with id "9"' }]);
});
