/** Where a tool defines a format, a file means what it means to that tool. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NoAutomatonError, SeveralAutomataError } from '../../src/automaton/errors.js';
import { sketch } from '../support/automata.js';
import { plain, read, refusal, written } from '../support/documents.js';

async function summary(text: string, options = {}) {
  const { automaton, warnings } = await read(text, options);
  return { ...plain(automaton), warnings: warnings.map(({ code }) => code) };
}

it.each([
  ['alib-emptystate.json', { start: ['""'], edges: ['"" a a', 'a a ""'], warnings: [] }],
  ['automatarium-letters.ao', { alphabet: ['e', 'p', 's'], warnings: ['automatarium-label'] }],
  ['automatarium-range.ao', { edges: expect.toSatisfy((edges) => edges.length === 52) }],
  ['dot-colour-accepts.dot', { accept: [], warnings: ['no-accepting-state'] }],
  ['dot-dir-back.dot', { edges: ['a 0 b', 'b 1 a'], warnings: [] }],
  ['dot-entity-greek.dot', { alphabet: ['α', 'β'] }],
  ['dot-invis-marker-edge.dot', { start: ['a'], warnings: [] }],
  ['dot-plain-states.dot', { states: ['a', 'b', 'c'], start: ['a'], accept: ['c'] }],
  ['dot-space-label.dot', { alphabet: [' ', '0', '1'], warnings: ['space-label'] }],
  ['dot-strict.dot', { edges: ['a 1 b'] }],
  ['dot-subgraph-edge-named.dot', { edges: ['a 0 b', 'a 0 c'] }],
  ['dot-subgraph-reopen.dot', { accept: ['b', 'c'] }],
  ['jflap-two-initial.jff', { start: ['q1'], warnings: ['jflap-initial'] }],
  ['mata-final-true.mata', { states: ['q0', 'q1'], accept: ['q0', 'q1'] }],
  ['mata-final-neg-no-spaces.mata', { states: ['q0', 'q1', 'q2'], accept: ['q2'] }],
  ['vtf-hash.vtf', { states: ['q0', 'q1'], accept: ['q1'] }],
])('reads %s', async (file, expected) => {
  expect(await summary(readFileSync(`test/samples/tools/${file}`, 'utf8'))).toMatchObject(expected);
});

describe('DOT', () => {
  const graph = (body: string) =>
    `digraph { s [shape=point]; s -> a; f [shape=doublecircle]; ${body} }`;

  it.each([
    ['a -> f [Label=x]', 'dot-ignored', { edges: ['a · f'] }],
    ['a -> f [label=x]; a [shape=DoubleCircle]', 'dot-ignored', { accept: ['f'] }],
    ['a -> f [label=x]; {a} [shape=doublecircle]', 'dot-ignored', { accept: ['f'] }],
    ['a -> f [label="\\t"]', 'dot-escape', { edges: ['a t f'] }],
    ['a -> f [label=x, dir=none]', 'undirected-edge', { edges: ['a x f'] }],
    ['a -> 1b [label=x]', 'dot-split-name', { edges: ['a x 1b'] }],
    ['e [shape=none]; a -> e; a -> f [label=x]', 'exit-arrow', { accept: ['a', 'f'] }],
  ])('warns of %s', async (body, code, expected) => {
    const result = await summary(graph(body));
    expect(result).toMatchObject(expected);
    expect(result.warnings).toContain(code);
  });

  it.each([
    ['j [shape=point]; a -> j -> f', { start: ['a'], accept: ['f'], edges: ['a · j', 'j · f'] }],
    ['a -> f [headlabel=x]; a -> f [label=" ", xlabel=y]', { edges: ['a x f', 'a y f'] }],
    ['a -> f [label="\\lambda"]; f -> a [label="\\varepsilon"]', { alphabet: [] }],
    ['a -> f [label=x]; f -> a [color=transparent]', { edges: ['a x f'] }],
    ['a -> f [label=x]; note [shape=plaintext]', { states: ['a', 'f'] }],
    ['i [label="", peripheries=0]; i -> f [label=Inicio]', { start: ['a', 'f'], edges: [] }],
  ])('reads %s', async (body, expected) => {
    expect(await summary(graph(body))).toMatchObject(expected);
  });

  it.each([
    ['z; m [shape=doublecircle]; a', true],
    ['z; m; a [shape=doublecircle]', true],
    ['node [shape=doublecircle]; m; node [shape=circle]', false],
    ['node [shape=doublecircle]; m; node [shape=circle]; z; a', false],
    ['z; a; node [shape=doublecircle]; m', false],
  ])('takes %j for an order of states: %s', async (nodes, isOrder) => {
    const text = `digraph { ${nodes}; "" -> z; z -> m -> a [label=x] }`;
    expect((await read(text)).automaton.origin!.declaresStates).toBe(isOrder);
  });

  it.each([
    ['a -> b [label=x]; b -> a [label=y]', 'a'],
    ['b -> b [label=x]; Start -> b [label=y]', 'Start'],
    ['c -> b [label=x]; a -> c [label=y]', 'a'],
    ['i [style=invis]; i -> b [style=invis]; a -> b -> a [label=x]', 'b'],
  ])('guesses the start of %s, and says so', async (body, start) => {
    const text = `digraph { b [shape=doublecircle]; ${body} }`;
    expect(await summary(text)).toMatchObject({ start: [start], warnings: ['guessed-reading'] });
    expect(await summary(text, { start: ['b'] })).toMatchObject({ start: ['b'], warnings: [] });
  });

  it.each([
    ['a -> b [label=x]; c -> b [label=y]', 'no start state'],
    ['q1 -> b -> q0 -> q1 [label=x]', '"q1" or "q0"'],
    ['a -> b [label="a, Z → AZ"]', 'pushdown automaton'],
    ['a -> b [label="a,ε/X\\nb,X/ε"]', 'pushdown automaton'],
    ['a -> b [label="0 → 1, R"]', 'Turing machine'],
    ['a -> b [label="0/1"]; b -> a [label="1/0"]', 'transducer'],
  ])('refuses %s', async (body, cause) => {
    expect((await refusal(`digraph { b [shape=doublecircle]; ${body} }`)).message).toContain(cause);
  });

  it('reads a space as ε under --loose-labels', async () => {
    const { edges } = await summary(graph('a -> f [label=" "]'), { looseLabels: true });
    expect(edges).toEqual(['a · f']);
  });

  it('does not take a call graph for an automaton', async () => {
    expect(await refusal('digraph { main -> parse -> lex }')).toBeInstanceOf(NoAutomatonError);
  });

  it('offers each graph of a file', async () => {
    const text = `${graph('a -> f [label=x]')}\n${graph('a -> f [label=y]')}`;
    expect(await refusal(text)).toBeInstanceOf(SeveralAutomataError);
    expect(await summary(text, { pick: 2 })).toMatchObject({ edges: ['a y f'] });
  });
});

describe('JFLAP', () => {
  const file = (body: string) =>
    `<structure><type>fa</type><automaton>${body}</automaton></structure>`;
  const state = (id: number, inner = '') => `<state id="${id}">${inner}</state>`;
  const LOOP = '<transition><from>0</from><to>0</to><read>a</read><read>b</read></transition>';

  it.each([
    [state(10, '<initial/>') + state(9, '<initial/>'), { start: ['q10'] }],
    [state(0, '<initial/>') + LOOP, { edges: ['q0 b q0'] }],
    [`${state(0, '<initial/>')}</automaton><automaton>${LOOP}`, { edges: [] }],
    ['<block id="0" name="a"><name>b</name><initial/></block>', { start: ['b'] }],
  ])('reads %s', async (body, expected) => {
    expect(await summary(file(body))).toMatchObject(expected);
  });

  it('is given a [ edge to each state in the closure of its target', async () => {
    const text = await written(sketch('>p [ q; q ε r; r ε *s'), 'jff');
    expect((await summary(text)).edges).toEqual(['p [ q', 'p [ r', 'p [ s', 'q · r', 'r · s']);
  });
});

describe('Automatarium', () => {
  const file = (label: string) =>
    JSON.stringify({
      projectType: 'FSA',
      initialState: 0,
      states: [{ id: 0, isFinal: true }],
      transitions: [{ from: 0, to: 0, read: label }],
    });

  it.each([
    ['[8-b]', '89ab'],
    ['[y-B] x', 'ABxyz'],
    ['a!', '!a'],
    [' ', ''],
  ])('reads %j', async (label, symbols) => {
    expect(await summary(file(label))).toMatchObject({ alphabet: [...symbols], warnings: [] });
  });

  it.each([
    ['λ', 'λ', ''],
    ['0,1', ',01', '01'],
    ['[z-a]', '', ''],
  ])('runs %j as Automatarium does, and warns', async (label, asRun, asMeant) => {
    const warnings = ['automatarium-label'];
    expect(await summary(file(label))).toMatchObject({ alphabet: [...asRun], warnings });
    expect((await summary(file(label), { looseLabels: true })).alphabet).toEqual([...asMeant]);
  });

  it('refuses an exclusion in the middle of a label', async () => {
    expect((await refusal(file('a!b'))).message).toContain('any other symbol');
  });
});

describe('mata', () => {
  const file = (final: string) => `@NFA-explicit\n%Initial p\n%Final ${final}\np a q\nq a "r|s"\n`;

  it.each([
    ['', []],
    ['\\false', []],
    ['p|q', ['p', 'q']],
    ['!(p|q)', ['r|s']],
    ['(p | q) & !p', ['q']],
    ['!p|!q', ['p', 'q', 'r|s']],
    ['\\true&!"r|s"', ['p', 'q']],
    ['!!q', ['q']],
    ['p\\\n q', ['p', 'q']],
    ['p\n%Final "r|s"# two', ['p', 'r|s']],
    ['"\\true"', ['\\true']],
  ])('reads %%Final %j', async (formula, accept) => {
    expect((await summary(file(formula))).accept.sort()).toEqual(accept);
  });

  it.each([
    ['p & q', 'two states at once'],
    ['p !q', 'missing'],
    ['(p', 'never closed'],
    ['p)', 'never opened'],
    ['p |', 'missing'],
  ])('refuses %%Final %s', async (formula, cause) => {
    expect((await refusal(file(formula))).message).toContain(cause);
  });

  it.each([
    ['p () q', 'p · q', []],
    ['p "()" q', 'p () q', []],
    ['"%p" a & q#x', '%p a q', []],
    ['p "\\n\\"" q', 'p \\n" q', []],
    ['%Alphabet-enum a x\np x q\n%Epsilon x', 'p · q', []],
    ['p eps q', 'p · q', ['undeclared-epsilon']],
  ])('reads %j', async (lines, edge, warnings) => {
    const text = `@NFA\n%Initial p\n%Final q\n${lines}`;
    expect(await summary(text)).toMatchObject({ edges: [edge], warnings });
  });

  it('offers each section', async () => {
    expect(await summary(file('p') + file('q'), { pick: 2 })).toMatchObject({ accept: ['q'] });
  });
});

it.each(
  [
    ['json', `{"edges": [${'[0,1,2],'.repeat(2_000_001)}`],
    ['json', `{"edges": {${`"p": {"a": [${'0,'.repeat(999)}0]},`.repeat(2001)}`],
    ['dot', `digraph { = ${'a->b[label=c]'.repeat(2_000_001)}}`],
    ['mata', `@NFA\n"\n${'p a q\n'.repeat(2_000_001)}`],
  ].map(([from, text]) => ({ from, text })),
)('counts the edges of $from before it meets a syntax error', async ({ from, text }) => {
  expect((await refusal(text, { from })).message).toContain('2,000,000 edges');
});

describe('AT&T text', () => {
  const att = { from: 'att' };

  it.each([
    [
      '0\t1\t \t \n1\t2\t"\t"\n2\t3\tN sg\tN sg\n3\t0\t,\t,\n3',
      { alphabet: [' ', '"', ',', 'N sg'] },
    ],
    ['0 10 # 0.25\n10 0 a # back again\n10', { edges: ['0 # 10', '10 a 0'] }],
    ['0 1 a a Infinity\n0 2 b b\n1 1e+10\n2 Infinity', { edges: ['0 b 2'], accept: ['1'] }],
    ['0 1 1 2\n1 2 2\n2', { edges: ['0 1 1', '1 2 2'], warnings: [] }],
    ['0 1 a 2\n1', { edges: ['0 a 1'], warnings: ['guessed-reading'] }],
    ['1 2 @_TAB_@ @_TAB_@\n0 1 @0@ @_EPSILON_SYMBOL_@\n2', { start: ['0'], alphabet: ['\t'] }],
    ['1 0 a\n0 1 <eps>\n0', { start: ['1'] }],
  ])('reads %j', async (text, expected) => {
    expect(await summary(text, att)).toMatchObject(expected);
  });

  it('is told from its tabs, whatever its symbols', async () => {
    expect((await summary('0\t1\t,\t,\n1\t2\t \t \n2\n')).edges).toEqual(['0 , 1', '1   2']);
  });

  it.each([
    ['0 1 a 1\n1 2 b c\n2', 'transducer'],
    ['0 1 @_UNKNOWN_SYMBOL_@ @_UNKNOWN_SYMBOL_@\n1', 'transducer'],
    ['0 1 @P.CASE.up@ @P.CASE.up@\n1', 'flag diacritic'],
    ['0 1 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@\n1', 'any other symbol'],
  ])('refuses %j', async (text, cause) => {
    expect((await refusal(text, att)).message).toContain(cause);
  });

  it('takes the other symbols from --alphabet', async () => {
    const text = '0 0 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@\n0 1 a a\n1';
    const { edges } = await summary(text, { ...att, alphabet: [...'abc'] });
    expect(edges).toEqual(['0 a 1', '0 b 0', '0 c 0']);
  });

  it('offers each automaton between lines of --', async () => {
    const { edges } = await summary('0 1 a a\n1\n--\n0 1 b b\n1\n--\n', { ...att, pick: 2 });
    expect(edges).toEqual(['0 b 1']);
  });
});

describe('RABIT', () => {
  it.each([
    ['% one edge\n[0]\na,[0]->[1]\n% and its end\n[1]', { start: ['0'], accept: ['1'] }],
    ['[0]\n[1]', { start: ['0'], accept: ['1'], warnings: [] }],
    ['[0]\neps,[0]->[1]\n[1]', { edges: ['0 · 1'], warnings: ['undeclared-epsilon'] }],
  ])('reads %j', async (text, expected) => {
    expect(await summary(text, { from: 'rabit' })).toMatchObject(expected);
  });

  it('does not take a program with its extension for a list of states', async () => {
    expect(await refusal('let n be 1\nshow n', {}, 'count.ba')).toBeInstanceOf(NoAutomatonError);
  });
});

describe('Timbuk', () => {
  const file = (rules: string) =>
    `Ops x:0 y:0 a:1 b:1\nAutomaton A\nStates p q\nFinal States q\nTransitions ${rules}`;

  it.each([
    ['\nx -> p\na(p) -> q', { alphabet: ['a', 'b'], warnings: [] }],
    ['x() -> p a(p) -> q\nb( q )->p', { start: ['p'], edges: ['p a q', 'q b p'] }],
    ['\nx -> p\np -> q', { start: ['p'], edges: ['p · q'] }],
    ['\nx -> p\ny -> q', { start: ['p', 'q'], warnings: ['guessed-reading'] }],
  ])('reads %j', async (rules, expected) => {
    expect(await summary(file(rules))).toMatchObject(expected);
  });
});

describe('FAdo and Grail', () => {
  it.each([
    ['@NFA 1*0$a b #two symbols\n0 a 1#on\n1 #alone', { start: ['0'], alphabet: ['a', 'b'] }],
    ['@DFA 1 $ a\n0 b 1', { alphabet: ['a', 'b'], edges: ['0 b 1'] }],
    ['@DFA 12\n0 # 12', { edges: ['0 # 12'] }],
    ['@DFA \n0 a 1', { start: ['0'], accept: [] }],
    ['@NFA 1 $ eps\n0 eps 1\n1 @epsilon 0', { edges: ['0 eps 1', '1 · 0'], warnings: [] }],
    ['(START) |- 0\n0 # 12\n12 @epsilon 0\n12 -| (FINAL)', { edges: ['0 # 12', '12 · 0'] }],
  ])('reads %j', async (text, expected) => expect(await summary(text)).toMatchObject(expected));

  it.each([
    ['@NFA 1 * \n0 a 1', 'no start state'],
    ['@TDFA 1\n0 a 1 >', 'two-way'],
    ['0 a 1\n1 -| (FINAL)', 'no start state'],
  ])('refuses %j', async (text, cause) => expect((await refusal(text)).message).toContain(cause));
});

it('reads the start that a fork of FSM Designer marks on a node', async () => {
  const nodes = [
    { text: 'q_0', isAcceptState: true },
    { text: 'q_1', isInitialState: true },
  ];
  const links = [{ type: 'Link', nodeA: 0, nodeB: 1, text: '\\epsilon, a' }];
  const expected = { start: ['q₁'], edges: ['q₀ a q₁', 'q₀ · q₁'], warnings: [] };
  expect(await summary(JSON.stringify({ nodes, links }))).toMatchObject(expected);
});
