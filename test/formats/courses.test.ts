/** The ways in which courses write the automaton for the words that end in 01. */
import { describe, expect, it } from 'vitest';
import { SeveralAutomataError } from '../../src/automaton/errors.js';
import { expectLanguage, read, refusal } from '../support/documents.js';

const ENDS_IN_01 = '(0|1)*01';
const EDGES = 'p 0 p\np 1 p\np 0 q\nq 1 r';

// prettier-ignore
const TEXTS = [
  ["a state above its moves", "AUTOMATO=({0,1},{q0,q1,q2},prog,q0,{q2})\nprog\nq0\n0:q0\n0:q1\n1:q0\nq1\n1:q2\nq2"],
  ["all its parts on one line", "0;1;2#0;1#0,0,0;0,1,0;0,0,1;1,1,2#0#2"],
  ["two labels on one line", "start=q0;accept=q2\nq0:0->q0\nq0:1->q0\nq0:0->q1\nq1:1->q2"],
  ["words between the fields", "start q0\nfinal q2\nfrom q0 to q0 on 0\nfrom q0 to q0 on 1\nfrom q0 to q1 on 0\nfrom q1 to q2 on 1"],
  ["a key for each field", "initial: q0\nfinal: q2\nstate=q0 input=0 next=q0\nstate=q0 input=1 next=q0\nstate=q0 input=0 next=q1\nstate=q1 input=1 next=q2"],
  ["marks within the edges", "from,symbol,to\n->q0,0,q0\nq0,1,q0\nq0,0,q1\nq1,1,*q2"],
  ["headings that we do not know", "Hallok\nq0 q1 q2\nBetuk\n0 1\nKezdo\nq0\nElfogado\nq2\nAtmenetek\nq0 0 q0\nq0 1 q0\nq0 0 q1\nq1 1 q2"],
  ["a flag beside each state", "3\nq0 0\nq1 0\nq2 1\nq0 0 q0\nq0 1 q0\nq0 0 q1\nq1 1 q2"],
  ["two flags beside each state", "q0 true false\nq1 false false\nq2 false true\nq0 0 q0\nq0 1 q0\nq0 0 q1\nq1 1 q2"],
  ["a line of flags", "3\n0 1\n0 0 1\n1 0\n1 2\n1 0"],
  ["a column of flags", "State,0,1,Final\nA,B,A,no\nB,B,C,no\nC,B,A,yes"],
  ["a letter for a flag", "0 1\nA B A N\nB B C N\nC B A F"],
  ["marks in brackets", "q0 (start)\nq1\nq2 (final)\nq0 0 q0\nq0 1 q0\nq0 0 q1\nq1 1 q2"],
  ["blocks with marks in their heads", "State q0 (initial):\n  0 -> q0\n  0 -> q1\n  1 -> q0\nState q1:\n  1 -> q2\nState q2 (accepting):"],
  ["prompts for labels", "Enter the number of states: 3\nEnter the input symbols: 0 1\nEnter the start state: A\nEnter the final state(s): C\nEnter transitions:\nA 0 B\nA 1 A\nB 0 B\nB 1 C\nC 0 B\nC 1 A"],
  ["a sign between the fields", "q0\nq2\nq0/0/q0\nq0/1/q0\nq0/0/q1\nq1/1/q2"],
  ["a column for each state", "  A B C\n0 B B B\n1 A C A\nA\nC"],
  ["a flag and a count before the pairs", "3\n0\n0 0 2 0 1 1 0\n1 0 2 0 1 1 2\n2 1 2 0 1 1 0"],
  ["a line that ends the edges", "q0 q1 q2\n0 1\nq0 0 q0 q1\nq0 1 q0\nq1 1 q2\n-1\nq0\nq2"],
  ["glued edges on one line", "A B C\n01\nA\nC\nA0B A1A B0B B1C C0B C1A"],
  ["arrows between names in brackets", "[q0] --0--> [q0]\n[q0] --1--> [q0]\n[q0] --0--> [q1]\n[q1] --1--> [q2]\nStart state is [q0]\nFinal states are [q2]"],
  ["pairs in brackets", "0: (0,0) (1,0) (0,1)\n1: (1,2)\n2:\nFinal: 2"],
  ["marked states on lines of their own", "q0;0;q0\nq0;1;q0\nq0;0;q1\nq1;1;q2\n*q2\n>q0"],
  ["arrows in its pairs", "Estados: A B C\nInicial: A\nFinales: C\nA: 0 -> B, 1 -> A\nB: 0 -> B, 1 -> C\nC: 0 -> B, 1 -> A"],
  ["braces round the whole", "automaton {\n  start A\n  accept C\n  A 0 B\n  A 1 A\n  B 0 B\n  B 1 C\n  C 0 B\n  C 1 A\n}"],
  ["an accepting row in brackets", "TABLE\n  | 0 | 1\n-----\n->A | B | A\nB | B | C\n(C) | B | A"],
  ["small letters for labels", "s A\nf C\nA B 0\nA A 1\nB B 0\nB C 1\nC B 0\nC A 1"],
  ["a word for the kind of each state", "state,type,0,1\nA,start,B,A\nB,normal,B,C\nC,final,B,A"],
  ['a quoted word for the kind of each state', '"state","type","0","1"\n"A","start","B","A"\n"B","normal","B","C"\n"C","final","B","A"'],
  ["the cells of a table on one line", "A B C\n0 1\nA\nC\nB A B C B A"],
  ["a line for each cell", "A B C\n0 1\nB\nA\nB\nC\nB\nA\nA\nC"],
  ["a square of symbols", "A B C\n0 1\nA\nC\n0,1 0 -\n- - 1\n- - -"],
  ["names with commas in a table", "δ;0;1\np;p,q;p\np,q;p,q;p,r\n*p,r;p,q;p"],
  ["sets with semicolons", "0,1\n{p},{p;q},{p;r}\n{p}\n{p;r}\n{p},0,{p;q}\n{p},1,{p}\n{p;q},0,{p;q}\n{p;q},1,{p;r}\n{p;r},0,{p;q}\n{p;r},1,{p}"],
  ["a count under each label", "-- Alphabet\n2\n0\n1\n-- States\n3\n2\n3\n1\n-- Start\n2\n-- Accepting\n1\n1\n-- Transitions\n4\n2 0 2\n2 1 2\n2 0 3\n3 1 1"],
  ["a section of ε-edges", "Estados: p q r s\nInicial: p\nFinales: s\nTransiciones:\np 0 -> p q\np 1 -> p\nq 1 -> r\nLambda transitions:\nr -> s"],
  ["short lines for no move", "p q r\n0 1\np\nr\np 0 p,q\np 1 p\nq 0\nq 1 r\nr 0\nr 1"],
  ["the start and F on one line", "A ; C\nA 0 A\nA 1 A\nA 0 B\nB 1 C"],
  ["a state called like a label", "Estado inicial: Inicio\nEstados finais: Fim\nTransições:\nInicio 0 Inicio\nInicio 1 Inicio\nInicio 0 Meio\nMeio 1 Fim"],
  ["marks in a column of their own", ",,0,1\n,p,p q,p\n,q,,r\n*,r,,"],
  ["a dead state that Q leaves out", "p q r\n0 1\np\nr\np 0 p\np 1 p\np 0 q\nq 1 r\nq 0 trap"],
  ["many edges on a line", "START A\nFINAL C\nTRANSITIONS A 0 B A 1 A B 0 B B 1 C C 0 B C 1 A\nINPUT 00 0"],
  ["a space for ε among edges on one line", "p,q,r,s\n ,0,1\np\ns\n(p, 0, p), (p, 1, p), (p, 0, q)  , (q, 1, r), (r, , s)"],
  ["its sign for ε in the alphabet", "S A B C D\nD\n0 1 @\nS A @\nS B @\nA S 0\nA S 1\nB C 0\nC D 1"],
  ["a comment that begins with a label", "#Accepts words that end in 01\ninput_alphabet: 0; 1\nstart_state: p\naccept_states: r\ndelta: p,0->p; p,1->p; p,0->q; q,1->r"],
  ["two edges with sets on a line", "T = {0,1}\nstart = p\nF = {r}\np,0 => {p,q}  p,1 => {p}\nq,1 => {r}"],
  ["a table under a count of its states", "Initial State: {1}\nFinal States: {3}\nTotal States: 3\nState\t0\t1\tE\n1\t{2,1}\t{1}\t{1}\n2\t{}\t{3}\t{2}\n3\t{}\t{}\t{3}"],
  ["counted pairs, in rows that are out of order", "0 1\n3\n0\n1 0 1 1 2\n0 0 3 0 0 0 1 1 0\n2 1 0"],
  ["arrows after its labels", "states->p,q,r;\nalphabet->0,1;\nstart_state->p;\naccept_states->r;\np 0 p\np 1 p\np 0 q\nq 1 r"],
  ["a sign for no target", "p q r\n0 1\np\nr\np 0 p,q;p 1 p;q 0 $;q 1 r;"],
  ["a list that fills its section", "[alphabet]\n0 1\n[states]\np q\nr t\n[initial]\np\n[accept]\nr\n[transitions]\np, 0 -> p\np, 1 -> p\np, 0 -> q\nq, 1 -> r\nr, 1 -> t"],
  ["counts of states and symbols, and a matrix", "3 2 0\n0 0 1\n1 0\n1 2\n1 0"],
  ["F before the count of its rows", "0 1\n1\n2\n3\n1 0\n1 2\n1 0"],
  ["hashes between its edges", "p,q,r\n0,1\np\nr\np,p,0#p,p,1#p,q,0#q,r,1"],
  ["a pair of angles round an accepting state", ";0;1\n>p;p,q;p\nq;;r\n>r<;;"],
];

// prettier-ignore
const OTHERS = [
  ["a list of states", "json", "[{\"name\":\"q0\",\"initial\":true,\"final\":false,\"transitions\":[{\"symbol\":\"0\",\"to\":[\"q0\",\"q1\"]},{\"symbol\":\"1\",\"to\":[\"q0\"]}]},{\"name\":\"q1\",\"transitions\":[{\"symbol\":\"1\",\"to\":[\"q2\"]}]},{\"name\":\"q2\",\"final\":true,\"transitions\":[]}]"],
  ["a 5-tuple", "json", "[[\"q0\",\"q1\",\"q2\"],[\"0\",\"1\"],[[\"q0\",\"0\",\"q0\"],[\"q0\",\"0\",\"q1\"],[\"q0\",\"1\",\"q0\"],[\"q1\",\"1\",\"q2\"]],\"q0\",[\"q2\"]]"],
  ["no start", "json", "{\"states\":[\"q0\",\"q1\",\"q2\"],\"alphabet\":[\"0\",\"1\"],\"final_states\":[\"q2\"],\"transitions\":{\"q0\":{\"0\":[\"q0\",\"q1\"],\"1\":[\"q0\"]},\"q1\":{\"1\":[\"q2\"]}}}"],
  ["a JavaScript module", "js", "const nfa = {\n  states: ['q0','q1','q2'],\n  start: 'q0',\n  finals: ['q2'],\n  delta: {q0: {0: ['q0','q1'], 1: ['q0']}, q1: {1: ['q2']}}\n};\nmodule.exports = nfa;"],
  ["XML with an element for each value", "xml", "<automaton><states><state>q0</state><state>q1</state><state>q2</state></states><alphabet><symbol>0</symbol><symbol>1</symbol></alphabet><initial>q0</initial><finals><state>q2</state></finals><transitions><transition><from>q0</from><read>0</read><to>q0</to></transition><transition><from>q0</from><read>1</read><to>q0</to></transition><transition><from>q0</from><read>0</read><to>q1</to></transition><transition><from>q1</from><read>1</read><to>q2</to></transition></transitions></automaton>"],
  ["XML with the edges inside the states", "xml", "<?xml version=\"1.0\"?><dfa><state name=\"A\" initial=\"true\"><transition on=\"0\" to=\"B\"/><transition on=\"1\" to=\"A\"/></state><state name=\"B\"><transition on=\"0\" to=\"B\"/><transition on=\"1\" to=\"C\"/></state><state name=\"C\" final=\"true\"><transition on=\"0\" to=\"B\"/><transition on=\"1\" to=\"A\"/></state></dfa>"],
  ["XML with Portuguese names", "xml", "<?xml version=\"1.0\"?><AFD><simbolos><elemento valor=\"0\"/><elemento valor=\"1\"/></simbolos><estados><elemento valor=\"1\"/><elemento valor=\"2\"/><elemento valor=\"3\"/></estados><estadosFinais><elemento valor=\"3\"/></estadosFinais><funcaoPrograma><elemento destino=\"2\" origem=\"1\" simbolo=\"0\"/><elemento destino=\"1\" origem=\"1\" simbolo=\"1\"/><elemento destino=\"2\" origem=\"2\" simbolo=\"0\"/><elemento destino=\"3\" origem=\"2\" simbolo=\"1\"/><elemento destino=\"2\" origem=\"3\" simbolo=\"0\"/><elemento destino=\"1\" origem=\"3\" simbolo=\"1\"/></funcaoPrograma><estadoInicial valor=\"1\"/></AFD>"],
  ["Python assignments", "txt", "states = [0, 1, 2]\nalphabet = ['0', '1']\ntransitions = {0: {'0': [0, 1], '1': [0]}, 1: {'1': [2]}}\ninitial = 0\nfinals = [2]"],
  ["lines among prose", "md", "# Tool\nWrite the file like this:\n\nq0,q1,q2\n0,1\nq0\nq2\nq0,0=>q0,q1\nq0,1=>q0\nq1,1=>q2\n\nThe first line has the states and the second the alphabet."],
  ["a Markdown list", "md", "# Notes\n**States:** `q0, q1, q2`\n\n**Alphabet:** `0, 1`\n\n**Start state:** `q0`\n\n**Final states:** `q2`\n\n**Transitions:**\n\n- `q0 --0--> q0`\n- `q0 --1--> q0`\n- `q0 --0--> q1`\n- `q1 --1--> q2`"],
  ["the dialogue of a program", "md", "# Run\n```\n$ ./dfa\nEnter number of states: 3\nEnter the alphabet: 0 1\nEnter start state: 0\nEnter final states: 2\nTransition for state 0 on 0: 1\nTransition for state 0 on 1: 0\nTransition for state 1 on 0: 1\nTransition for state 1 on 1: 2\nTransition for state 2 on 0: 1\nTransition for state 2 on 1: 0\nEnter string: 01\nAccepted\n```"],
  ['symbols outermost', 'json', '{"inicial": "p", "finais": ["r"], "estados": ["p", "q", "r"], "alfabeto": {"simbolos": ["0", "1"]}, "delta": {"0": [{"p": "p"}, {"p": "q"}], "1": [{"p": "p"}, {"q": "r"}]}}'],
  ['JSON that was encoded twice', 'json', JSON.stringify('[{"start":"p","accept":["r"],"delta":{"p":{"0":["p","q"],"1":"p"},"q":{"1":"r"}}}]')],
  ['ε-edges beside the edges of a state', 'json', '{"start":"p","states":{"p":{"paths":{"0":["p","q"],"1":["p"]}},"q":{"paths":{"1":["r"]}},"r":{"paths":{},"emptyPaths":["s"]},"s":{"isFinal":true}}}'],
  ['bars between the targets in a spreadsheet', 'csv', '   , 0 , 1 , &\n>p , p|q , p ,\n q , , r ,\n r , , , s\n@s , , ,'],
  ['an NFA from a tool for all machines', 'json', '{"type":"nfa","blank_symbol":"_","start":"p","accept":["r"],"transitions":[{"from":"p","symbol":["0","1"],"to":"p","output":null},{"from":"p","symbol":"0","to":"q"},{"from":"q","symbol":"1","to":"r"}]}'],
  ['a LaTeX listing', 'tex', `\\section{Input}\n\\begin{verbatim}\np\nr\n${EDGES}\n\\end{verbatim}`],
];

it.each(TEXTS)('reads text with %s, and says how', async (_, text) => {
  const { warnings } = await expectLanguage(ENDS_IN_01, text, {}, 'input.txt');
  expect(warnings.map(({ code }) => code)).toContain('guessed-reading');
  const layout = /--layout (\S+)/.exec(warnings[0].hint ?? '')![1].split(',');
  await expectLanguage(ENDS_IN_01, text, { layout }, 'input.txt');
});

it.each(OTHERS)('reads %s', async (_, extension, text) => {
  await expectLanguage(ENDS_IN_01, text, {}, `input.${extension}`);
});

it('takes an ∅ that has edges for a state', async () => {
  await expectLanguage('a[ab]*', 'p ∅\na b\np\n∅\np a ∅\n∅ a ∅\n∅ b ∅');
});

it('keeps a listed sign as a symbol where no state branches on it, or --alphabet has it', async () => {
  await expectLanguage('a@b', 'p q r s\na b @\np\ns\np a q\nq @ r\nr b s');
  const branching = 'p q r s\na b @\np\ns\np @ q\np @ r\nq a s\nr b s';
  await expectLanguage('@[ab]', branching, { alphabet: ['a', 'b', '@'] });
});

it('reads a table of one row', async () => {
  const text = 'Initial State: {1}\nFinal States: {1}\nState\ta\tb\td\tE\n1\t{1}\t{}\t{1}\t{1}';
  await expectLanguage('[ad]*', text);
});

it('takes a first line of numbers for the accepting states', async () => {
  await expectLanguage('a?|ab', '0 1 3\n0 a 1\n1 a 2\n1 b 3\n2 a 2');
});

it('takes the only line before the edges for the accepting states', async () => {
  await expectLanguage('(ab)*', '0\n0a1\n1b0');
});

it('counts the accepting states of a layout with no start', async () => {
  await expectLanguage('a*b(a|ba*b)*', '2\na b\n2\n1\n1\n4\n0 a 0\n0 b 1\n1 a 1\n1 b 0');
});

it('reads counted lists of numbers in the layout that courses share', async () => {
  const text = '2\n2 0 1\n1 0\n4\n0 0 0\n0 1 1\n1 0 1\n1 1 0\n2\n0101011\n111';
  await expectLanguage('(0|10*1)*', text);
});

describe('a file that no layout fits', () => {
  it('is told where its edges are', async () => {
    const [{ message, line }] = (await refusal(`7 7 7\n8 8\n9 9\n${EDGES}`, {}, 'input.txt'))
      .diagnostics;
    expect([line, message]).toEqual([
      1,
      expect.stringContaining('lines 4 to 7 seem to hold edges'),
    ]);
  });

  it('is told the line that breaks its edges off', async () => {
    const text = `7 7 7\n8 8\n9 9\n${EDGES}\nr\nr 0 q\nr 1 p\nq 0 q`;
    const [{ message, line }] = (await refusal(text, {}, 'input.txt')).diagnostics;
    expect([line, message]).toEqual([8, expect.stringContaining('this line is not like them')]);
  });

  it('is told the one count that is wrong', async () => {
    const text = '3 4\n2 a b\n1 a 1\n1 b 2\n3 a 1\n2 b 3\n1 3\n3\n2 3';
    const [{ message, line }] = (await refusal(text, {}, 'input.txt')).diagnostics;
    expect([line, message]).toEqual([8, 'this says 3 accepting states, and the file has 2']);
  });
});

it('finds no automaton in a list of tokens', async () => {
  await refusal("T__0=1\nT__1=2\nT__2=3\nOP=4\nCHAR=5\n'|'=1\n'('=2\n')'=3");
});

it('reads a table of one column', async () => {
  await expectLanguage(
    'a(aaa)*',
    '3\nSigma: a\n0: 1\n1: 2\n2: 0\n0: Initial State\n1: Accepting State(s)',
  );
});

it('expands a range on an edge', async () => {
  await expectLanguage('[a-c][0-2]*', 'p\nq\np a-c q\nq 0-2 q');
});

it('keeps the _ of a scanner as a symbol', async () => {
  const edges = [...'abcdefghi_'].map((symbol) => `p ${symbol} q`).join('\n');
  await expectLanguage('[a-i_]', `p\nq\n${edges}`);
});

it('asks for the symbols of a table that has none', async () => {
  const text = 'A B A 0\nB B C 0\nC B A 1';
  expect((await refusal(text)).diagnostics[0].hint).toContain('--alphabet');
  await expectLanguage(ENDS_IN_01, text, { alphabet: ['0', '1'] });
});

it('refuses a pattern in a text file, and names the flag for it', async () => {
  expect((await refusal('(0|1)*01', {}, 'p.txt')).diagnostics[0].hint).toContain('--from regex');
});

it('takes eps in a should line for the empty word, unless the alphabet spells it', async () => {
  const wordsOver = async (symbols: string) =>
    (await read(`start: p\naccept: p\np ${symbols} -> p\nshould accept: eps`)).tests.map(
      ({ text }) => text,
    );
  expect([await wordsOver('a,b'), await wordsOver('e,p,s')]).toEqual([[''], ['eps']]);
});

it('warns of a $ in the alphabet of JSON that is not ours', async () => {
  const rest = '"alphabet": ["a", "$"], "transitions": [["p", "$", "p"]]';
  const foreign = await read(`{"start_states": ["p"], "final_states": ["p"], ${rest}}`);
  const ours = await read(`{"start": ["p"], "accept": ["p"], ${rest}}`);
  expect([foreign.warnings.map(({ code }) => code), ours.warnings]).toEqual([
    ['maybe-epsilon'],
    [],
  ]);
});

describe('text with more than one automaton, or with prose', () => {
  const labelled = (symbol: string) => `% Transitions\np ${symbol} q\n% Initial\np\n% Final\nq`;

  it('lists automata whose labels begin anew, and never merges them', async () => {
    const text = `${labelled('a')}\n${labelled('b')}`;
    expect(await refusal(text)).toBeInstanceOf(SeveralAutomataError);
    await expectLanguage('a', text, { pick: 1 });
    await expectLanguage('b', text, { pick: 2 });
  });

  it('says which lines it read', async () => {
    const prose = 'The program takes one file, and prints: yes or no';
    const { warnings } = await read(
      `${prose}\np\nr\n${EDGES}\nHere p starts, and r is the one final state: r`,
    );
    expect(warnings.map(({ message }) => message)).toContain('only lines 2 to 7 were read');
  });

  it('does not drop the edges after a broken line', async () => {
    const text = `p\nr\n${EDGES}\nq goes on with the 0 to r: q r\nr 0 r\nr 1 r`;
    await refusal(text);
  });

  it('passes over shell commands', async () => {
    const shell = '```sh\nrm -rf ./bin\nmkdir ./bin\ngcc -o ./bin/main\n```';
    await expectLanguage(ENDS_IN_01, `${shell}\n\n\`\`\`\np\nr\n${EDGES}\n\`\`\``, {}, 'README.md');
  });
});
