/** `--expect subsets` and `--expect minimal`. */
import { describe, expect, it } from 'vitest';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { minimize } from '../../src/algorithms/minimize.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { check } from '../../src/checking/report.js';
import { notMinimal } from '../../src/checking/shape.js';
import { SubsetNames } from '../../src/checking/subset-names.js';
import { randomAutomaton, sketch } from '../support/automata.js';
import { example, read, written } from '../support/documents.js';
import { naiveMinimalSize, naiveStep, naiveSubsets } from '../support/naive.js';
import { Dice } from '../support/slips/paper.js';

async function marked(text: string, reference = 'ends-in-01') {
  const against = reference.includes('\n') ? await read(reference) : await example(reference);
  const document = await read(text.replaceAll('; ', '\n'), { subsetTable: true });
  const { ok, faults } = finish(check(document, { against, subsets: true }, false));
  expect(ok).toBe(faults.length === 0);
  return faults.map(({ code, line, message }) => `${code} ${line}: ${message}`);
}

const table = (a: string, b: string, c: string) =>
  `δ 0 1; -> ${a} ${b} ${a}; ${b} ${b} ${c}; * ${c} ${b} ${a}`;
const RIGHT = table('{q0}', '{q0,q1}', '{q0,q2}');

describe('a right subset construction', () => {
  it.each([
    RIGHT,
    table('q0', 'q0q1', 'q0q2'),
    table('q0', 'q0,q1', 'q2,q0'),
    table('[q0]', '[q0 q1]', '[q0 q2]'),
    table('{0}', '{0, 1}', '{0, 2}'),
    table('q0', 'q01', 'q02'),
    `${table('A', 'B', 'C')}; # A = {q0}; # B = {q0,q1}; # C = {q0, q2}`,
    table('q₀', 'q₀_q₁', 'Q0Q2'),
    'δ 0 1; -> q0 {q1,q0} {q0}; q0q1 q0,q1 [q0 q2]; * {q0,q2} q1q0 q0',
    'state,0,1; >q0,"q0,q1",q0; "q0,q1","q0,q1","q0,q2"; "*q0,q2","q0,q1",q0',
    '| δ | 0 | 1 |; |--|--|--|; | → q0 | q0, q1 | q0 |; | q0, q1 | q0, q1 | q0, q2 |; | *q0, q2 | q0, q1 | q0 |',
    `${RIGHT}; {q1} ∅ {q2}; ∅ {} ∅`,
    'start: q0; accept: q0q2; q0 0 q0q1; q0 1 q0; q0q1 0 q0q1; q0q1 1 q0q2; q0q2 0 q0q1; q0q2 1 q0',
  ])('%s', async (text) => expect(await marked(text)).toEqual([]));

  it.each(['∅', '{}', '-', 'trap'])("may leave out the trap's row, and write %s", async (none) => {
    const text = 'δ a b; -> {q0} {q1,q2} X; * {q1,q2} X {q3}; * {q3} {q2} X; {q2} X {q3}';
    expect(await marked(text.replaceAll('X', none), 'a-or-ab-plus')).toEqual([]);
  });

  it("is read from JFLAP's labels, which are the ids of the NFA's states", async () => {
    const jflap = (states: string[], edges: string) =>
      `<structure><type>fa</type>\n${states.join('\n')}\n${edges.replace(
        /(\d)(\w)(\d) ?/g,
        '<transition><from>$1</from><to>$3</to><read>$2</read></transition>\n',
      )}</structure>`;
    const nfa = jflap(
      ['<state id="4" name="end"><final/></state>', '<state id="7" name="q4"><initial/></state>'],
      '7a7 7a4',
    );
    const dfa = (label: string) =>
      jflap(
        [
          '<state id="0"><label>7</label><initial/></state>',
          `<state id="1"><label>${label}</label><final/></state>`,
        ],
        '0a1 1a1',
      );
    expect(await marked(dfa('4,7'), nfa)).toEqual([]);
    expect(await marked(dfa('4'), nfa)).toHaveLength(2);
  });

  it.each(['table', 'fa', 'csv', 'markdown', 'json', 'dot', 'jff'])(
    'is what convert writes as %s',
    async (format) => {
      for (let seed = 0; seed < 25; seed++) {
        const nfa = randomAutomaton(seed, 4, 7, ['a', 'b', '']);
        const dfa = toAutomaton(finish(new SubsetConstruction(nfa).toDfa()), seed % 2 === 0);
        const [text, reference] = [await written(dfa, format), await written(nfa, 'fa')];
        expect(await marked(text, reference), text).toEqual([]);
      }
    },
  );
});

describe('one slip costs one mark', () => {
  it.each([
    [
      'δ 0 1; -> {q0} {q0,q1} {q0}; {q0,q1} {q0,q1} {q0}',
      'wrong-cell 3: δ({q0,q1}, 1) is {q0}, but should be {q0,q2}: q1 also goes to q2 on 1',
    ],
    [
      RIGHT.replace(/\{q0\}$/, '{q0,q1,q2}'),
      'wrong-cell 4: δ({q0,q2}, 1) is {q0,q1,q2}, but should be {q0}: no state of {q0,q2} goes to q1 on 1',
    ],
    [
      RIGHT.replace(/\{q0\}$/, '-'),
      'wrong-cell 4: δ({q0,q2}, 1) is empty, but should be {q0}: q0 goes to q0 on 1',
    ],
    [
      RIGHT.replace(/\{q0\}$/, '{q7}'),
      "wrong-cell 4: δ({q0,q2}, 1) is {q7}, but should be {q0}: that is not a set of the reference's states",
    ],
    [
      RIGHT.replace(/; \*.*/, ''),
      'missing-row 3: {q0,q2} has no row, though {q0,q1} goes there on 1',
    ],
    [
      'start: q0; accept: q0q2; q0 0 q0q1; q0 1 q0; q0q1 0 q0q1; q0q1 1 q0q2',
      'missing-row 6: {q0,q2} has no row, though {q0,q1} goes there on 1',
    ],
    [
      'start: {q0}; accept: {q0,q2}; {q0} 0 -> {q0,q1}; {q0} 1 -> {q0}; {q0,q1} 0 -> {q0,q1}; {q0,q1} 1 -> {q0,q2}',
      'missing-row 6: {q0,q2} has no row, though {q0,q1} goes there on 1',
    ],
    [
      RIGHT.replace('* ', ''),
      'wrong-accept 4: {q0,q2} should accept: it holds the accepting state q2',
    ],
    [
      RIGHT.replace('-> ', '-> * '),
      'wrong-accept 2: {q0} should not accept: it holds no accepting state',
    ],
    [
      RIGHT.replace('-> ', '').replace('; {q0,q1}', '; -> {q0,q1}'),
      'wrong-start 3: the start is {q0,q1}, but should be {q0}: q1 is not live before a symbol is read',
    ],
  ])('%s', async (text, mark) => expect(await marked(text)).toEqual([mark]));

  it('in any cell or row of any table', async () => {
    for (let seed = 0; seed < 80; seed++) {
      const dice = new Dice(seed);
      const nfa = randomAutomaton(seed, 4, 8, ['a', 'b', '']);
      const sets = naiveSubsets(nfa).filter((set) => set.length > 0);
      const spelt = (set: number[]) => {
        const names = dice.shuffled(set).map(nfa.name);
        return dice.pick(
          set.length > 0
            ? [`{${names}}`, `${names}`, names.join(''), `[${names.join(' ')}]`]
            : ['∅', '{}', '-'],
        );
      };
      const rows = sets.map((set) => [set, ...['a', 'b'].map((a) => naiveStep(nfa, set, a))]);
      const marks = (set: number[]) =>
        `${set === sets[0] ? '->' : ''} ${set.some((q) => nfa.accepting[q]) ? '*' : ''}`;
      const reference = await written(nfa, 'fa');
      const found = async (some: number[][][]) => {
        const text = [
          'δ a b',
          ...some.map((row) => `${marks(row[0])} ${row.map(spelt).join('  ')}`),
        ];
        return (await marked(text.join('\n'), reference)).map((mark) => mark.split(':')[0]);
      };
      expect(await found(rows)).toEqual([]);
      const [row, column, state] = [dice.below(rows.length), 1 + dice.below(2), dice.below(4)];
      if (row > 0)
        expect(await found(rows.toSpliced(row, 1))).toEqual([
          expect.stringMatching(/^missing-row/),
        ]);
      const cell = rows[row][column];
      rows[row][column] = cell.includes(state) ? cell.filter((q) => q !== state) : [...cell, state];
      expect(await found(rows)).toEqual([`wrong-cell ${row + 2}`]);
    }
  });

  it('though a whole row follows from it', async () => {
    const text =
      'δ 0 1 2; -> * {q0,q1,q2} {q0,q1,q2} {q1} {q2}; {q1} ∅ {q1,q2} {q2}; * {q1,q2} ∅ {q1,q2} {q2}; * {q2} ∅ ∅ {q2}';
    expect(await marked(text, 'zeros-ones-twos')).toEqual([
      'wrong-cell 2: δ({q0,q1,q2}, 1) is {q1}, but should be {q1,q2}: q1 also goes to q2 on ε',
    ]);
  });
});

it.each([
  [RIGHT.replace(/\{q0\}$/, '{q0,q1}'), 4, 'write {q0} for δ({q0,q2}, 1)', true],
  [RIGHT.replace(/\{q0,q2\}; .*/, '{q0}'), 3, 'write {q0,q2} for δ({q0,q1}, 1)', false],
  [RIGHT.replace(/; \*.*/, ''), 3, 'add a row for {q0,q2}', false],
])('suspects just the marked line of %s', async (text, line, change, repairs) => {
  const document = await read(text.replaceAll('; ', '\n'), { subsetTable: true });
  const expectations = { against: await example('ends-in-01'), subsets: true };
  expect(finish(check(document, expectations, true)).suspects).toMatchObject([
    { line, change, repairs },
  ]);
});

it('fails the NFA itself, and a DFA that does not show its sets', async () => {
  const nfa = 'start: q0; accept: q2; q0 0,1 -> q0; q0 0 -> q1; q1 1 -> q2';
  expect(await marked(nfa)).toEqual([expect.stringMatching(/^wrong-cell 3: .* leads to 2 states/)]);
  expect(await marked(table('A', 'B', 'C'))).toEqual(
    Array(3).fill(expect.stringMatching(/^unknown-row/)),
  );
});

it.each([
  ['q1q12', [0, 2]],
  ['q12', [2]],
  ["{q1,'a,b'}", [0, 3]],
  ['{q1,q3}', undefined],
])('reads the name %s among names that overlap', async (name, set) => {
  const reference = await read('states: q1 q2 q12 "a,b"\nstart: q1\naccept: q2\nq1 a -> q2');
  expect(new SubsetNames(reference).read(name)).toEqual(set);
});

describe('a minimal DFA', () => {
  it.each([
    ['>p a *q; q a *r; r a r', ['no word tells q and r apart, so they can be one state']],
    ['>*p a p; u a p', ['no word leads to u, so it can go']],
    ['>p a *q; p b t; t a,b t; q a,b u', ['no word tells t and u apart, so they can be one state']],
    ['>p a *q', []],
    ['>p a p *q', ['δ(p, a) = {p,q} has 2 targets']],
  ])('%s', (text, messages) => {
    expect(finish(notMinimal(sketch(text))).map(({ message }) => message)).toEqual(messages);
  });

  it('has one finding for each state too many', () => {
    for (let seed = 0; seed < 50; seed++) {
      const nfa = randomAutomaton(seed, 4, 8, ['a', 'b']);
      const dfa = finish(new SubsetConstruction(nfa).toDfa());
      expect(finish(notMinimal(toAutomaton(dfa)))).toHaveLength(dfa.size - naiveMinimalSize(nfa));
      expect(finish(notMinimal(toAutomaton(finish(minimize(dfa)), seed % 2 === 0)))).toEqual([]);
    }
  });
});
