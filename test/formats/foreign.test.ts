import { describe, expect, it } from 'vitest';
import { LimitError } from '../../src/automaton/errors.js';
import { isAccepted, plain, read, refusal } from '../support/documents.js';

const plainOf = async (text: string, options = {}) => plain((await read(text, options)).automaton);

describe('JFLAP', () => {
  const STATES = '<state id="0"><initial/></state><state id="1" name="f"><final/></state>';
  const file = (body: string) =>
    `<?xml version="1.0"?><structure>&#13;<type>fa</type>${body}</structure>`;
  const labelled = (label: string) =>
    file(
      `<automaton>${STATES}<transition><from>0</from><to>1</to><read>${label}</read></transition></automaton>`,
    );

  it('reads version 4, and tells repeated names apart', async () => {
    const text = file(
      `${STATES}<state id="7" name="f"/><transition><from>0</from><to>7</to></transition>`,
    );
    expect(await plainOf(text)).toMatchObject({
      states: ['q0', 'f#1', 'f#7'],
      edges: ['q0 · f#7'],
    });
  });

  it('reads version 8', async () => {
    const state = (id: number) => `<name>s${id}</name><id>${id}</id>`;
    const text = `<structure type="editor_panel"><structure mode="Default mode" type="fsa">
      <structure type="start_state"><state>${state(1)}</state></structure>
      <structure type="transition_set"><fsa_trans><input>a</input><from>${state(1)}</from><to>${state(0)}</to></fsa_trans></structure>
      <structure type="final_states"><state>${state(0)}</state></structure>
      <structure type="state_set"><state>${state(0)}</state><state>${state(1)}</state></structure>
      </structure><state_point_map><state_point><state>0</state></state_point></state_point_map></structure>`;
    expect(await plainOf(text)).toMatchObject({
      states: ['s0', 's1'],
      start: ['s1'],
      accept: ['s0'],
      edges: ['s1 a s0'],
    });
  });

  it('names the states inside a string for their edge', async () => {
    const { automaton, warnings } = await read(labelled('abc'));
    expect(plain(automaton).states).toEqual(['q0', 'f', 'q0[a·bc]f', 'q0[ab·c]f']);
    expect([isAccepted(automaton, 'abc'), isAccepted(automaton, 'a'), warnings]).toEqual([
      true,
      false,
      [],
    ]);
  });

  it.each([
    ['0,1', '0,1', '1'],
    ['λ', 'λ', ''],
    ['0-9', '0-9', '5'],
    ['a ', 'a ', 'a'],
    ['[a-cX-Z]', 'b', 'Y'],
  ])('runs %j as JFLAP does, and warns', async (label, asRun, asMeant) => {
    const { automaton, warnings } = await read(labelled(label));
    expect([isAccepted(automaton, asRun), isAccepted(automaton, asMeant)]).toEqual([true, false]);
    expect(warnings).toMatchObject([
      { code: 'jflap-label', hint: expect.stringContaining('--loose-labels') },
    ]);
    const loose = await read(labelled(label), { looseLabels: true });
    expect([isAccepted(loose.automaton, asMeant), loose.warnings]).toEqual([true, []]);
  });

  it.each(['[', ',', '&lt;'])('reads a lone %s as itself', async (label) => {
    const { automaton, warnings } = await read(labelled(label));
    expect([automaton.alphabet, warnings]).toEqual([[label.replace('&lt;', '<')], []]);
  });

  it('reads a regular expression', async () => {
    const { automaton } = await read(
      '<structure><type>re</type><expression>(a+!)b*.</expression></structure>',
    );
    expect(['a.', 'bb.', 'aa.', 'ab'].map((word) => isAccepted(automaton, word))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it.each([
    [file(STATES + '<state id="1"/>'), 'the id 1 is used by two states'],
    [file('<state id="1"/>'), 'no start state'],
    [file('<state id="1">'), 'not well-formed'],
    ['<!DOCTYPE s [<!ENTITY e "a">]><structure><type>&e;</type></structure>', 'entity'],
    ['<?xml version="1.0"?><svg/>', 'not a JFLAP automaton'],
    ...['pda', 'turing', 'mealy', 'moore', 'grammar'].map((type) => [
      `<structure><type>${type}</type></structure>`,
      `"${type}"`,
    ]),
  ])('refuses %s', async (text, cause) => expect((await refusal(text)).message).toContain(cause));
});

describe('DOT', () => {
  it.each([
    'digraph { s [shape=point]; s -> p; q [shape=doublecircle]; p -> q [label="a,b"] }',
    'digraph G { "" -> p; p -> q [label=a]; p -> q [label=<<i>b</i>>]; q [peripheries=2] }',
    'digraph { p [root=true]; subgraph { node [shape=doublecircle]; q } p -> q [label="a\\nb"] }',
    'strict DiGraph "x" { p [initial=true] node [shape=doublecircle] edge [label="a, b"] p -> q }',
    'digraph { node1 [style=invis]; node1 -> n:w /* in */ [label=start]; n [label=p]; m [label="q"][shape=doublecircle];; n -> {m} [label="a," + "b"] }',
    'Homework 2\n// a comment\ndigraph {\n# another\nnode [shape=none]; i; node [shape=circle]; p, q; i -> p -> subgraph {q} [style=invis]; q [shape=doublecircle]; p -> q [label="a,b"] }',
  ])('reads %s', async (text) => {
    expect(await plainOf(text)).toEqual({
      states: ['p', 'q'],
      alphabet: ['a', 'b'],
      start: ['p'],
      accept: ['q'],
      edges: ['p a q', 'p b q'],
    });
  });

  it('scopes defaults as Graphviz does', async () => {
    const text =
      'digraph { a [root=true]; node [shape=doublecircle]; a; b; { node [shape=circle]; c } d }';
    expect((await plainOf(text)).accept).toEqual(['b', 'd']);
  });

  it('reads chains, and warns of an edge without a label', async () => {
    const { automaton, warnings } = await read('digraph {\na -> b -> c [label=go]\nc -> a\n}', {
      start: ['b'],
    });
    expect(plain(automaton)).toMatchObject({ start: ['b'], edges: ['a go b', 'b go c', 'c · a'] });
    expect(warnings.at(-1)).toMatchObject({ code: 'unlabelled-edge', line: 3 });
  });

  it('keeps its place in a long file', async () => {
    const edges = Array.from({ length: 3000 }, (_, i) => `q${i} -> q${i + 1} [label=a]`).join('\n');
    expect((await plainOf(`digraph {\nq0 [root=true]\n${edges}\n}`)).edges).toHaveLength(3000);
    expect((await refusal(`digraph {\n${edges}\nq0 -> = \n}`)).diagnostics[0].line).toBe(3002);
  });

  it.each([
    ['digraph { a -> b [label=x] }', '--start'],
    ['graph { a -- b }', 'digraph'],
    ['digraph { a -> b [label=x] ', 'Add }'],
  ])('refuses %s', async (text, remedy) =>
    expect((await refusal(text)).diagnostics[0].hint).toContain(remedy),
  );
});

describe('JSON and YAML', () => {
  it.each([
    '{"start": "1", "accept": ["01"], "transitions": [[1, "no", "01"], ["01", "", 1],], /* c */}',
    '{"initial_state": 1, "final_states": ["01"], "transitions": {"1": {"no": ["01"]}, "01": {"ε": "1"}}}',
    '{"states": [{"id": 1, "initial": true}, {"id": "01", "isFinal": true}], "edges": [{"from": 1, "on": "no", "to": "01"}, {"source": "01", "symbol": null, "target": 1}]}',
    '{"nfa": {"startState": "1", "acceptStates": ["01"], "delta": {"1,no": "01", "(01, eps)": ["1"]}}}',
    'initial: 1\nfinal: [01]\ntransitions:\n  1:\n    no: 01\n  01:\n    "": [1]\n',
    '# c\nstart: &s 1\naccept: {01}\ntransitions:\n- [*s, no, 01]\n- {from: 01, read: ~, to: *s}\n',
  ])('reads %s', async (text) => {
    expect(await plainOf(text)).toEqual({
      states: ['1', '01'],
      alphabet: ['no'],
      start: ['1'],
      accept: ['01'],
      edges: ['01 · 1', '1 no 01'],
    });
  });

  const automatarium = (label: string) =>
    JSON.stringify({
      projectType: 'FSA',
      initialState: 0,
      states: [{ id: 0, isFinal: true }],
      transitions: [{ from: 0, to: 0, read: label }],
    });

  it("reads Automatarium's labels as choices", async () => {
    expect(await plainOf(automatarium('ab[0-1]'))).toMatchObject({
      states: ['q0'],
      alphabet: ['0', '1', 'a', 'b'],
    });
  });

  it.each([
    [automatarium('!a'), '"!a"'],
    ['{"type": "PDA", "transitions": []}', '"PDA"'],
    ['{"start": "p", "accept": [], "transitions": [["p", "a"]]}', 'not a transition'],
    ['{"start": "p", "good": ["p"], "transitions": []}', 'which states accept'],
    ['{"start": "p" "accept": []}', 'comma expected'],
    ['start: p\ntransitions:\n  - [p, a\n', 'not valid YAML'],
  ])('refuses %s', async (text, cause) => expect((await refusal(text)).message).toContain(cause));
});

describe('benchmark automata', () => {
  it.each([
    '@NFA-explicit\n%Alphabet-auto\n%Initial p\n%Final q\np 10 q\n',
    '# c\n@NFA\n%Name x\n%States p q\n%Initial "p"\n%Final !p\np 10 \\\n q\n',
  ])('reads %j', async (text) => {
    expect(await plainOf(text)).toMatchObject({ start: ['p'], accept: ['q'], edges: ['p 10 q'] });
  });

  it('refuses other kinds by name', async () => {
    expect((await refusal('@NFA-bits\n%Initial q\nq a1 & a2 q')).message).toContain('@NFA-bits');
  });
});

describe('a limit', () => {
  const deep = (open: string, close: string) => open.repeat(5000) + close.repeat(5000);

  it.each([
    ['json', `{"a": ${deep('[', ']')}}`, 'nesting'],
    ['yaml', `a: ${deep('[', ']')}`, 'nesting'],
    ['jff', deep('<a>', '</a>'), 'nesting'],
    ['dot', `digraph ${deep('{', '}')}`, 'nesting'],
    ['fa', `start: ${deep('{', '}')}`, 'nesting'],
    ['regex', deep('(', ')'), 'nesting'],
    ['regex', '((a{1000}){1000}){1000}', '200,000 states'],
    ['regex', '[\\u0100-\\uffff]{99}', '2,000,000 edges'],
    [
      'fa',
      `start: p\n${Array.from({ length: 120 }, (_, i) => `p [一-龥] -> q${i}`).join('\n')}`,
      '2,000,000 edges',
    ],
    [
      'yaml',
      `a0: &a0 [x]\n${Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n')}`,
      'values in a YAML file',
    ],
  ])('in %s is named (%#)', async (from, text, limit) => {
    const error = await refusal(text, { from });
    expect(error).toBeInstanceOf(LimitError);
    expect(error.diagnostics[0]).toMatchObject({
      file: 'input',
      message: expect.stringContaining(limit),
    });
  });
});
