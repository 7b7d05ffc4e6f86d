import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  AmbiguousError,
  NoAutomatonError,
  SeveralAutomataError,
} from '../../src/automaton/errors.js';
import { decode } from '../../src/formats/decode.js';
import { expectLanguage, plain, read, refusal } from '../support/documents.js';

const SAMPLES = new URL('../samples/layouts/', import.meta.url);
const EDGES = 'q0 0 q0\nq0 1 q0\nq0 0 q1\nq1 1 q2';

it.each(readdirSync(SAMPLES))('reads the sample %s', async (name) => {
  const text = readFileSync(new URL(name, SAMPLES), 'utf8');
  for (const file of [name, '<stdin>']) {
    const { warnings } = await expectLanguage(
      name.includes('-ab') ? '(a|b)*ab' : '(0|1)*01',
      text,
      {},
      file,
    );
    const isGuess = warnings.some(({ code }) => code === 'guessed-reading');
    expect(isGuess).toBe(/^(positional|labelled|formal|att)/.test(name));
  }
});

describe('plain text', () => {
  it.each([
    ['a title and remarks', `An NFA for 01\nq0 q1 q2 // states\n0 1\nq0\nq2\n${EDGES} # last`],
    [
      'labels after the values',
      `3   Number of states\n0 1   Alphabet\nq0   Starting state\nq2   Final state\n${EDGES}`,
    ],
    ['labels in comments', `; Alphabet\n0 1\n; Accept states\nq2\n; Transitions\n${EDGES}`],
    [
      'labels in a language that we do not know',
      `Stari: q0 q1 q2\nLitere: 0 1\nInceput: q0\nSfarsit: q2\n${EDGES}`,
    ],
    [
      'flags on the states',
      `Sigma:\n0\n1\nEnd\nStates:\nq0, S\nq1\nq2, F\nEnd\nTransitions:\n${EDGES}\nEnd`,
    ],
    [
      'a keyword on each line',
      `state q0 start\nstate q2 accept\n${EDGES.replace(/^/gm, 'transition ')}`,
    ],
    [
      'facts',
      'start(q0).\nfinal(q2).\ntransition(q0,0,q0).\ntransition(q0,1,q0).\ntransition(q0,0,q1).\ntransition(q1,1,q2).',
    ],
    [
      'a tuple of names',
      `M = (Q, Σ, δ, q0, F)\nQ = {q0,q1,q2}\nΣ = {0,1}\nF = {q2}\nδ(q0,0) = {q0,q1}\nδ(q0,1) = {q0}\nδ(q1,1) = {q2}`,
    ],
    ['a tuple with Σ first', `({0,1}, {q0,q1,q2}, δ, q0, {q2})\n${EDGES}`],
    ['pairs', 'q0 q1 q2\n01\nq0\nq2\nq0: 0 q0, 1 q0, 0 q1\nq1: 1 q2'],
    ['rows', 'q0 q1 q2\n0 1\nq0\nq2\nq0 q0,q1 q0\nq1 - q2\nq2 - -'],
    ['a matrix', 'q0 q1 q2\n0 1\nq0\nq2\n{q0,q1} {q0}\n{} {q2}\n{} {}'],
    ['signs on the rows', '0 1\nq0- q0,q1 q0\nq1 # q2\nq2+ # #'],
    [
      'states named by sets',
      '{p} {p,q} {p,r}\n0 1\n{p}\n{p,r}\n{p}, 0 = {p,q}\n{p}, 1 = {p}\n{p,q}, 0 = {q,p}\n{p,q}, 1 = {p,r}\n{p,r}, 0 = {p,q}\n{p,r}, 1 = {p}',
    ],
    ['letters as headings', `% Q\nq0\nq1\nq2\n% F\nq2\n% Q0\nq0\n% Delta\n${EDGES}`],
    ['a letter on each line', `I q0\nF q2\nA 0 1\n${EDGES.replace(/^/gm, 't ')}`],
    ['numbered parts', `1. {0,1}\n2. {q0,q1,q2}\n3. q0\n4. {q2}\n5. ${EDGES}`],
    ['a line for ε', `N F A\n0 1\nB\nq0 q1 q2 q3\nq0\nq3\n${EDGES}\nq2 B q3`],
    ['all its edges on one line', `q0 q1 q2\n0 1\nq0\nq2\n4 ${EDGES.replaceAll('\n', ' ')}`],
    ['counted targets', '3 2\n1 2\n3\n0 0 2 0 1\n0 1 1 0\n1 1 1 2'],
    [
      'a count and a table',
      'Initial State: {1}\nFinal States: {3}\nTotal States: 3\nState 0 1 E\n1 {1,2} {1} {}\n2 {} {3} {}\n3 {} {} {}',
    ],
    ['edges that lead nowhere', 'q0,q1,q2\n01\nq0\nq2\nq0,0,q0\nq0,1,q0\nq0,0,q1\nq1,0,\nq1,1,q2'],
    [
      'a boxed table',
      '+--+--+--+\n|  | 0 | 1 |\n+==+==+==+\n| => p | {p, q} | {p} |\n| q | {} | {r} |\n| <= r | {} | {} |\n+--+--+--+',
    ],
    ['sets of letters', '{0,1}\n{a,b,c}\na\n{c}\n(a,0)->a\n(a,1)->a\n(a,0)->b\n(b,1)->c'],
    [
      'states called start and end',
      'start mid end\n0 1\nstart\nend\nstart 0 start\nstart 1 start\nstart 0 mid\nmid 1 end',
    ],
    [
      'accepting states under a label that looks like a comment',
      `start = q0\n#Finales q2\n${EDGES}`,
    ],
  ])('may have %s', async (_, text) => {
    const { warnings } = await expectLanguage('(0|1)*01', text);
    expect(warnings.map(({ code }) => code)).toEqual(['guessed-reading']);
  });

  it('says how it was read', async () => {
    const { warnings } = await read('p q\na\np\nq\np a p\np & q');
    expect(warnings[0].message).toBe(
      'the file was read as states, alphabet, start, accept, edges (start: p; accept: q; "&" is ε)',
    );
    expect(warnings[0].hint).toContain('--layout states,alphabet,start,accept,edges');
  });

  it.each(['&', '@', 'E', 'e', '*', '-1', 'EPS', ''])('takes %j for ε where Σ lacks it', (sign) =>
    expectLanguage('a*', `p,q\na\np\nq\np,a,p\np,${sign},q`).then(() => {}),
  );

  it('keeps a sign that Σ lists, and warns', async () => {
    const text = 'p,q\na,&\np\nq\np,a,p\np,&,q';
    const { automaton, warnings } = await read(text);
    expect([automaton.alphabet, warnings[1].code]).toEqual([['a', '&'], 'maybe-epsilon']);
    await expectLanguage('a*', text, { epsilon: '&' });
  });

  it('has Greek labels in Windows-1253', () => {
    expect(decode(Buffer.from('\xd4\xe5\xeb\xe9\xea\xdd\xf2: q', 'latin1'), 'f')).toBe(
      'Τελικές: q',
    );
  });

  it('lists the readings of an ambiguous file, each with a flag that picks it', async () => {
    const text = '0 1\n0 1\n0\n1\n0 0 1\n0 1 1\n1 1 0';
    const error = await refusal(text);
    expect(error).toBeInstanceOf(AmbiguousError);
    const edges = [];
    for (const { hint } of error.diagnostics.slice(1)) {
      const { automaton, warnings } = await read(text, { layout: hint!.split(' ')[1].split(',') });
      expect(warnings).toEqual([]);
      edges.push(plain(automaton).edges[0]);
    }
    expect(edges).toEqual(['0 0 1', '0 1 0']);
  });

  it('follows --layout, where the file has no labels', async () => {
    const layout = ['states', 'accept', 'start', 'edges'];
    await expectLanguage('(ba)*b', 'p q\np\nq\np a q\nq b p', { layout });
    await expectLanguage('a', 'start: p\naccept: q\np a q', { layout });
    await expectLanguage('a', 'inicial: p\nfinales: q\np a q', { layout });
    await expectLanguage('a', '#estados\np q\n#inicial\np\n#finales\nq\np a q', { layout });
    await expectLanguage('a', '#estados\np q\n#finales\nq\n#inicial\np\np a q', { layout });
    const { diagnostics } = await refusal('a b\np\nq\np a q\nq b p', { layout });
    expect(diagnostics[0].hint).toContain('--layout alphabet,start,accept,edges');
  });

  it.each([
    [`q0 q1 q2\n0 1\nq0\nq2\n${EDGES}\nq1 0 q7`, 9, 'there is no state "q7"'],
    [`q0 q1 q2\n0 1\nq0\nq2\n${EDGES}\nq1 x q1`, 9, '"x" is not in the alphabet'],
    [`q0 q1 q2\n0 1\nq0\nq2\n5\n${EDGES}`, 5, 'says 5 edges, and the file has 4'],
    [`q0 q1 q2\n0 1\nq0\nq2\nq0 0 q0\nq0 1\nq0 0 q1\nq1 1 q2`, 6, 'not an edge'],
    [`q0 q1 q2\n0 1\nq0\n${EDGES}`, 3, 'the start or the accepting state'],
  ])('%j is refused at the line that does not fit', async (text, line, cause) => {
    const [first] = (await refusal(text)).diagnostics;
    expect([first.line, first.message]).toEqual([line, expect.stringContaining(cause)]);
  });
});

describe('what is no finite automaton', () => {
  it.each([
    ['pushdown', 'q0 q1\na b\nA Z\nq0\nq1\nq0 a Z q0 AZ\nq0 b A q1 ε\nq1 b A q1 ε'],
    ['pushdown', 'start: q0\naccept: q1\nδ(q0,a,Z) = (q0,AZ)\nδ(q0,b,A) = (q1,ε)'],
    ['pushdown', 'start: q0\naccept: q1\nq0 a,Z -> q0,AZ\nq0 b,A -> q1,B\nq0 c,Z -> q0,BZ'],
    ['pushdown', 'estados: p q\nalfabeto de pila: A\ninicial: p\nfinales: q\np a A q A'],
    ['Turing', 'q0 0 q0 1 R\nq0 1 q0 0 R\nq0 _ qf _ L'],
    ['Turing', 'start: q0\naccept: qf\nq0,0 -> q0,1,R\nq0,1 -> qf,0,L'],
    ['transducer', 'start: p\np 0/1 -> q\nq 1/0 -> p'],
    ['transducer', '0\t1\ta\tb\n1\t1\tb\tb\n1'],
    ['grammar', 'S -> aA | b\nA -> aS | ε'],
    ['grammar', '<expr> ::= <term> + <expr>\n<term> ::= x'],
    [
      'tree automaton',
      'Ops f:2 x:0\nAutomaton A\nStates p\nFinal States p\nTransitions\nx -> p\nf(p,p) -> p',
    ],
    ['HOA', 'HOA: v1\nStates: 1\nStart: 0\n--BODY--\nState: 0\n--END--'],
  ])('is refused as what it is: %s', async (kind, text) => {
    expect((await refusal(text)).diagnostics[0].message).toContain(kind);
  });

  it.each([
    'Dear students,\n\nplease hand in your automata by Friday.\nThe lecturer',
    '#include <stdio.h>\nint main() {\n  return 0;\n}',
    '# Homework\n\nRun it so:\n\n```sh\nnfastep check a.fa\n```\n\n| Name | Mark |\n|---|---|\n| Ann | 10 |',
    'name,mark\nAnn,10\nBob,7',
  ])('%j holds none', async (text) => {
    expect(await refusal(text)).toBeInstanceOf(NoAutomatonError);
  });
});

describe('a toolkit', () => {
  it.each([
    ['ab?', '0\t1\ta\ta\n1\t2\tb\tb\n1\t2\t@0@\t@0@\n2'],
    ['a|ab', '0 1 a 0.5\n1 2.5\n1 2 b 1\n2'],
    ['a|b?', '@NFA 2 * 0 1 $ a b\n0 a 2\n1 b 2\n1 @epsilon 2'],
    ['a', '@DFA 1\n0 a 1\n2'],
    ['a?', 'a,[0]->[1]'],
    [
      'a|b',
      'Ops a:1 b:1 x:0\n\nAutomaton A\nStates p:0 q:0 f:0\nFinal States f\nTransitions\nx() -> p\nx -> q\na(p) -> f\nb(q) -> f',
    ],
  ])('writes %s as %j', (pattern, text) => expectLanguage(pattern, text).then(() => {}));
});

describe('a document', () => {
  const TEXT = [
    '# Sheet 1',
    '```sh\nnfastep check sheet.md\n```',
    '```\nstart: p\naccept: q\np a -> q\n```',
    '## Exercise 2',
    '- **Start state:** $q_0$\n- **Accepting states:** $\\{q_1\\}$',
    '| State | b |\n|---|---|\n| $q_0$ | $q_1$ |\n| $q_1$ | - |',
    '```dot\ndigraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label=c] }\n```',
  ].join('\n\n');

  it('lists its automata', async () => {
    const error = (await refusal(TEXT, {}, 'sheet.md')) as SeveralAutomataError;
    expect(error.automata).toEqual([
      { label: 'code block under "Sheet 1"', line: 7 },
      { label: 'table under "Exercise 2"', line: 18 },
      { label: 'dot block under "Exercise 2"', line: 23 },
    ]);
    expect(await refusal(TEXT, { pick: 4 })).toBeInstanceOf(SeveralAutomataError);
  });

  it.each([...'abc'].map((word, i) => [i + 1, word] as const))(
    'gives number %i',
    async (pick, word) => {
      const { automaton, warnings } = await expectLanguage(word, TEXT, { pick }, 'sheet.md');
      expect([automaton.origin!.edgeLine[0], warnings]).toEqual([[10, 20, 24][pick - 1], []]);
    },
  );

  it('counts a broken automaton, and gives its error', async () => {
    const broken = TEXT.replace('p a -> q', 'p a ->');
    expect((await refusal(broken, { pick: 1 })).diagnostics[0].line).toBe(10);
    await expectLanguage('b', broken, { pick: 2 });
  });

  it('may be LaTeX, with tables and pictures', async () => {
    const table = String.raw`\begin{tabular}{r|cc}
      $\delta$ & 0 & 1 \\ \hline
      $\rightarrow q_0$ & $\{q_0, q_1\}$ & $\{q_0\}$ \\ % loops
      $q_1$ & $\emptyset$ & $\{q_2\}$ \\
      $*q_2$ & $\emptyset$ & $\emptyset$
    \end{tabular}`;
    const picture = String.raw`\begin{tikzpicture}[auto]
      \node[state,initial,accepting] (p) {$p$}; \path (p) edge[loop above] node {a} (p);
    \end{tikzpicture}`;
    await expectLanguage('(0|1)*01', `\\section{Table}\n${table}`, {}, 'sheet.tex');
    await expectLanguage('(0|1)*01', `${picture}\n${table}`, { pick: 2 }, 'sheet.tex');
    await expectLanguage('a*', `${picture}\n${table}`, { pick: 1 }, 'sheet.tex');
  });

  it('warns when --pick has nothing to choose from', async () => {
    expect((await read('start: p\naccept: p', { pick: 2 })).warnings[0].code).toBe('pick-ignored');
  });
});
