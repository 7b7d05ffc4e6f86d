/** Mermaid and TikZ: as people write them, and as we do. */
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { NoAutomatonError } from '../../src/automaton/errors.js';
import { warnings as mermaidWarnings } from '../../src/formats/write/mermaid.js';
import { setAscii } from '../../src/text/display.js';
import { seeded, sketch } from '../support/automata.js';
import { plain, read, refusal, written } from '../support/documents.js';

async function summary(text: string, options = {}) {
  const { automaton, warnings } = await read(text, options);
  return { ...plain(automaton), warnings: warnings.map(({ code }) => code) };
}

const SMALL = { start: ['p'], accept: ['q'], edges: ['p a q', 'p b q', 'q · q'], warnings: [] };

describe('Mermaid', () => {
  it.each([
    'stateDiagram-v2\n direction LR\n [*] --> p\n p --> q : a, b\n q --> q: ε\n q --> [*]',
    '---\ntitle: T\n---\n%% c\nstateDiagram\n state "p" as x\n [*]-->x: start\n x-->q:a<br>b\n q-->q:#949;\n note left of q\n x --> x\n end note\n q-->[*]: accept',
    'graph LR; i(( )) --> p((p)); p -- a --> q(((q))); p -.->|b| q; q == "$$\\epsilon$$" ==> q',
    'flowchart TD\n Start --> A(("p"))\n subgraph S\n A--a,b-->q@{ shape: dbl-circ }\n end\n q-->|&lambda;|q\n A ~~~ q',
    'flowchart LR\n M:[ ] --> p\n p -->|a,b| q(((q))) -->|ε| q',
    'flowchart LR\n x[go]:::gone --> p\n p -->|a| q(((q)))\n p -- b --> q -- eps --> q\n classDef gone display: none;',
  ])('reads %j', async (text) => expect(await summary(text)).toMatchObject(SMALL));

  it.each([
    'stateDiagram-v2\n [*] --> p\n p --> q : a\n class q accepting',
    'stateDiagram-v2\n [*] --> p\n p --> q : a\n note right of q : final state',
    'stateDiagram-v2\n [*] --> p\n p --> q : a\n state q <<accept>>',
    'graph LR\n start --> p -->|a| q((q))',
    'graph LR\n start --> p((p)) -->|a| q((q))\n style q stroke-width:4px',
  ])('guesses what accepts in %j', async (text) => {
    expect(await summary(text)).toMatchObject({ accept: ['q'], warnings: ['guessed-reading'] });
  });

  it('reads a symbol on the way to [*]', async () => {
    const { accept, edges } = await summary('stateDiagram\n[*] --> p\np --> [*] : a');
    expect([accept, edges]).toEqual([['[end]'], ['p a [end]']]);
  });

  it.each([
    ['stateDiagram\n[*] --> p\nstate p {\n[*] --> q\n}', 'nested'],
    ['stateDiagram\n[*] --> p\np -> q', 'not valid Mermaid'],
    ['stateDiagram\n[*] --> p\np --> p : a, Z / AZ', 'pushdown'],
    ['graph LR\n p((p) --> q', ')) is expected'],
    ['graph TD\n Start --> B{Hungry?} -->|yes| C[Eat]', 'not seem to be an automaton'],
  ])('refuses %j', async (text, cause) => expect((await refusal(text)).message).toContain(cause));

  it.each([
    [499, []],
    [500, ['mermaid-too-large']],
  ])('warns of a start arrow and %i edges: %j', (count, codes) => {
    const chain = Array.from({ length: count }, (_, i) => `q${i} a q${i + 1}`).join(';');
    expect(mermaidWarnings(sketch(`>${chain}`)).map(({ code }) => code)).toEqual(codes);
  });
});

describe('TikZ', () => {
  const NODES = String.raw`\node[state, initial] (p) {$p$}; \node[state, accepting] (q) {$q$};`;
  const picture = (body: string) => `\\begin{tikzpicture}\n${body}\n\\end{tikzpicture}`;

  // prettier-ignore
  it.each([
    picture(String.raw`${NODES} \path[->] (p) edge node {a, b} (q) % (q) edge node {c} (p)
      (q) edge [loop above] node {$\varepsilon$} ();`),
    picture(String.raw`${NODES} \draw (p) to node[above] {\texttt{a}} (q) edge[loop left] node{$\lambda$} (p);
      \draw[<-] (q.west) -- (p.30) node[midway] {\(\mathtt b\)};`),
    picture(String.raw`${NODES} \draw (p) edge["$a$"', bend left] (q) (p) edge["b"] (q) (q) edge[loop, edge label=$\epsilon$] (q);`),
    String.raw`\newcommand{\nil}{\varepsilon} \tikzstyle{good}=[circle, draw, double]
      ${picture(String.raw`\node (1) [draw, circle] at (0,0) {p}; \node[good] (2) {q}; \node at (3,3) {Title};
      \draw[<-] (1) -- node {start} ++(-1,0); \path (1) -- (2);
      \draw[->] (1) .. controls (1,1) and (2,1) .. node {\shortstack{a\\b}} (2);
      \draw[->] (2) -- ++(0,1) -| node {$\nil$} (2);`)}`,
    String.raw`\node[state,initial,initial text=] (p) {p}; \node[state,accepting,initial where=left] (q) {q}
      edge[<-] node {$\{a,b\}$} (p) edge[loop] node {\textcolor{red}{$\epsilon$}} ();`,
    picture(String.raw`${NODES} \path (p) edge node {$x \in \{\pmb a, b\}$} (q) (q) edge[loop] node {$\Eps$} ();`),
  ])('reads %s', async (text) => expect(await summary(text)).toMatchObject(SMALL));

  it('reads subscripts and ranges', async () => {
    const text = picture(
      String.raw`\node[state,initial,accepting] (a) {$q_{10}$} edge[loop] node {$0,1,\ldots,3$} ();`,
    );
    expect(await summary(text)).toMatchObject({ states: ['q10'], alphabet: [...'0123'] });
  });

  it.each([
    [String.raw`${NODES} \path (p) edge node {a} (r);`, 'no node called "r"'],
    [String.raw`${NODES} \foreach \x in {p,q} { \path (\x) edge node {a} (q); }`, 'TeX is not run'],
    [String.raw`${NODES} \path (p) edge node {a} (q) \path (q) edge node {b} (p);`, 'no ;'],
    [String.raw`${NODES} \path (p) edge node {$a, \varepsilon \to X$} (q);`, 'pushdown'],
    [String.raw`${NODES} \path (p) edge node {$0 \rightarrow \sqcup, R$} (q);`, 'Turing'],
    [String.raw`${NODES} \path (p) edge node {$a/x;\moveright$} (q);`, 'Turing'],
    [
      String.raw`${NODES} \path (p) edge node {a} (q) edge node {b} (q) edge node {c} (q) (q) edge node {$a, Z \to AZ$} (p) edge node {$b, A \to \epsilon$} (p);`,
      'pushdown',
    ],
    [String.raw`\draw [black] (20,-20) circle (3); \draw (20,-20) node {$q_0$};`, 'bare circles'],
  ])('refuses %s', async (body, cause) => {
    expect((await refusal(picture(body))).message).toContain(cause);
  });

  it('warns of two automata in one picture', async () => {
    const text = picture(NODES + String.raw`\node[state, initial] (r) {r} edge node {a} (q);`);
    expect((await summary(text)).warnings).toEqual(['separate-parts']);
    expect((await summary(text, { start: ['r'] })).warnings).toEqual([]);
  });

  it('passes over a picture of something else', async () => {
    const plot = picture(String.raw`\draw (0,0) -- (1,1) node {x};`);
    expect(await refusal(plot)).toBeInstanceOf(NoAutomatonError);
    expect(await summary(plot + picture(NODES))).toMatchObject({ states: ['p', 'q'] });
  });
});

describe('what is written', () => {
  // prettier-ignore
  const AWKWARD = [
    ...'abcde01O ,;:|#"\'\\`*@-–>→=+&$_(){}[]<%~^/!εϵλΣδ∅␣…·′₀.\t\n\x1b\u00a0\u202eéÿ状😀ο',
    'eps', 'start', 'final', 'end', 'a-z', '0..9', '{a,b}', '&amp;', '#35;', '\\n', '\\to', '-->', 'U+0041', 'q1', '```',
  ];

  function awkwardAutomaton(seed: number, isOneCharacter: boolean) {
    const random = seeded(seed);
    const below = (bound: number) => Math.floor(random() * bound);
    const text = () =>
      Array.from({ length: 1 + below(3) }, () => AWKWARD[below(AWKWARD.length)]).join('');
    const symbol = () => (isOneCharacter || below(2) ? [...text()][0] : text());
    const symbols = ['', ...Array.from({ length: below(5) }, symbol)];
    const builder = new AutomatonBuilder();
    for (let count = 1 + below(4); count > 0; count--) builder.state(text());
    const state = () => below(builder.stateCount);
    builder.markStart(state());
    for (let count = below(3); count > 0; count--) builder.markAccepting(state());
    for (let count = below(9); count > 0; count--) {
      builder.edge(state(), symbols[below(symbols.length)], state());
    }
    return builder.build();
  }

  /** All but the names, which a picture need not keep. */
  const structure = (nfa) =>
    plain({ ...nfa, name: String, alphabet: nfa.alphabet.map((s) => `<${s}>`) });

  afterEach(() => setAscii(false));

  it.each(
    ['mermaid', 'tikz', 'dot', 'json', 'jff'].flatMap(
      (format) =>
        [
          [format, false],
          [format, true],
        ] as const,
    ),
  )('as %s reads back (ASCII: %s)', async (format, isAscii) => {
    setAscii(isAscii);
    for (let seed = 1; seed <= Number(process.env.RUNS ?? 150); seed++) {
      const automaton = awkwardAutomaton(seed, format === 'jff');
      const { states, alphabet } = plain(automaton);
      if (
        format === 'jff' &&
        (alphabet.includes('[') || [...states, ...alphabet].join().includes('\x1b'))
      )
        continue;
      const text = await written(automaton, format);
      if (isAscii) expect(text).toMatch(/^[\t\n -~]*$/);
      const looseLabels = format !== 'jff' && seed % 2 === 0;
      const back = await read(text, { looseLabels }).catch((error) =>
        expect.fail(`${error}\n${text}`),
      );
      expect(structure(back.automaton), text).toEqual(structure(automaton));
    }
  });

  it.each(['plain', 'plain-dfa', 'awkward', 'awkward-dfa'])(
    'by the release, %s, reads back',
    async (name) => {
      const [json, ...pictures] = await Promise.all(
        ['json', 'tex', 'mmd'].map((extension) =>
          summary(readFileSync(`test/released/written/${name}.${extension}`, 'utf8')),
        ),
      );
      const { states, start, accept, edges } = json;
      for (const picture of pictures)
        expect(picture).toMatchObject({ states, start, accept, edges });
    },
  );
});

describe('a table in notes', () => {
  const table = (...rows: string[]) =>
    [rows[0], rows[0].replace(/[^|]+/g, ' --- '), ...rows.slice(1)]
      .map((r) => `| ${r} |`)
      .join('\n');
  const notes = (text: string) => `# Week 2\n\nSome words first.\n\n${text}\n\nAnd some after.\n`;
  const tabular = (body: string) => `\\begin{tabular}{r|cc}\n${body}\n\\end{tabular}`;
  const EXPECTED = {
    start: ['p'],
    accept: ['q'],
    edges: ['p a q', 'p b p', 'q a q'],
    warnings: [],
  };

  // prettier-ignore
  it.each([
    table('State | on `a` | on `b`', 'p (start) | q | p', 'q (accepting) | q | nowhere'),
    table('State | Input a | Input b | Final?', '→ p | q | p | no', 'q | q | – | **Yes**'),
    table('Q | Meaning | δ(q, a) | δ(q, b)', '⇒ p | no a yet | q | p', '★q | one or more | q | ∅'),
    table('δ | a | b', '→ p | {* q} | p', '* q | * q | {∅}'),
    table('δ | -&gt; p | \\*q', 'a | q | q', 'b | p | -'),
    table('Current state | Input | Next state', '→p | a | *q', 'p | b | p', 'q | a | q'),
    `${table('From | To | Symbol', 'p | q | a', 'p | p | b', 'q | q | a')}\n\nStart: p\nFinal: q`,
    table(' | | a | b', '→ | p | q | p', '← | q | q | '),
    `p is the start state; F = {q}\n\n${table('δ | a | b', 'p | q | p', 'q | q | -')}`,
    `Final states are drawn bold.\n\n- F = {q}\n\n${table('δ | a | b', '→p | q | p', 'q | q | -')}`,
    `\`\`\`\nmake\n\`\`\`\n\n${table('δ | a | b', '→p | q | p', '*q | q | -').replace(/^/gm, '> ')}`,
    tabular(String.raw`\cellcolor{gray} & $\pmb{a}$ & $\pmb{b}$ \\ $\rhd\space p$ & q & p \\[-.2em] $\checkmark q$ & q & \\`),
    tabular(String.raw`\multicolumn{2}{c||}{M} & a & b \\ \hhline{==::==}
      \to & p & \{q\} & \{p\} \\ \# & q & \{q\} & \varnothing`),
    String.raw`\newcommand{\go}{\rightarrow}` + tabular(String.raw`\multirow{2}{*}{State} & \multicolumn{2}{c}{Input} \\
      & a & b \\ \go p & q & p \\ $q^*$ & q & -`),
  ])('reads %s', async (text) => expect(await summary(notes(text))).toMatchObject(EXPECTED));

  it('takes a cell that equals the name of a row for that state', async () => {
    const text = tabular(String.raw`& a \\ $\to 1$ & $1, 2$ \\ $*1,2$ & $2$ \\ 2 & 2`);
    expect((await summary(notes(text))).edges).toEqual(['1 a 1,2', '1,2 a 2', '2 a 2']);
  });

  it.each([
    [table('δ | a | b', 'p | q | p', 'q | r | p', 'r | p | q'), 'marks no start state'],
    [table('δ | a | Output', '→p | q | 0', 'q | p | 1'), 'transducer'],
    [table('δ | 0 | B', '→p | (p, 1, R) | (q, B, L)', '*q | - | -'), 'Turing machine'],
    [
      table('Step | Stack', '1 | S', '2 | aSb') + '\n\n```mermaid\ngraph TD\nA --> B\n```',
      'no automaton',
    ],
  ])('refuses %s', async (text, cause) => {
    expect((await refusal(notes(text))).message).toContain(cause);
  });

  it('passes over a truth table', async () => {
    const truth = tabular(String.raw`$p$ & $\neg p$ \\ 1 & 0 \\ 0 & 1`);
    const text = `${truth}\n\n${tabular(String.raw`& a & b \\ \to p & q & p \\ *q & q & -`)}`;
    expect(await summary(notes(text))).toMatchObject(EXPECTED);
  });
});

describe('a diagram in notes', () => {
  const DIAGRAM = 'stateDiagram-v2\n[*] --> p\np --> q : a\nq --> [*]';

  it.each([
    `<div class="mermaid">\n${DIAGRAM}\n</div>`,
    `> [!example]\n${`\`\`\`mermaid\n${DIAGRAM}\n\`\`\``.replace(/^/gm, '> ')}`,
  ])('is found in %j', async (text) => {
    expect((await summary(`# Notes\n\n\`\`\`sh\nmake\n\`\`\`\n\n${text}`)).edges).toEqual([
      'p a q',
    ]);
  });
});

describe('automata-lib', () => {
  it('names a state that is a tuple by its members', async () => {
    const text = `m = NFA(states={(0, 1), (1, 0)}, input_symbols={'a'}, initial_state=(0, 1),
      transitions={(0, 1): {'a': {(1, 0)}}, (1, 0): {}}, final_states={(1, 0)})`;
    const expected = { start: ['(0,1)'], accept: ['(1,0)'], edges: ['(0,1) a (1,0)'] };
    expect(await summary(text)).toMatchObject(expected);
  });

  it('knows a frozen set in any order', async () => {
    const text = `both = frozenset({'p', 'q'})
m = DFA(states={both, frozenset()}, input_symbols={'a'}, initial_state=both, final_states={both},
      transitions={frozenset({'q', 'p'}): {'a': frozenset()}, frozenset(): {'a': both}})`;
    expect((await summary(text)).edges).toEqual(['{p,q} a {}', '{} a {p,q}']);
  });
});
