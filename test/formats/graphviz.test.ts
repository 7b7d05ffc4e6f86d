/** Graphviz is the judge of DOT: the automaton that is read must be the one that it draws. */
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { entityNamed } from '../../src/formats/read/entities.js';
import { seeded } from '../support/automata.js';
import { plain, read } from '../support/documents.js';

// prettier-ignore
const LABELS = [
  'a', '0', '-1.5', 'é', '"b"', '"a,b"', '"a, c"', '"c\\nd"', '"a\\lb\\r"', '"x" + "y"', '"\\""', '"\\\\"',
  '"&alpha;"', '"&#946;,&#x3b3;"', '"&amp;lt;"', '"&eacute;&nosuch;"', '"\\T\\H"', '"\\G"', '"\\q"', '""',
  '" "', '"long\\\nline"', '<h>', '<<b>i</b>j>', '<k<br/>l>', '<&Omega;,&lt;>', '"&epsilon;"', '"// # /*"',
  '<<table><tr><td>m</td><td>n</td></tr></table>>',
];
const NODES = ['p', '"p"', '<p>', 'q', 'r', 'node1', '"edge"', '7', '"s t"', '"s" + " t"', 'Ü'];

function randomGraph(seed: number) {
  const random = seeded(seed);
  const one = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const some = (most: number, make: () => string) =>
    Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const isStrict = random() < 0.3;
  const gap = () => one([' ', ' ', '\n', '\t', ' /* -> } */ ', ' // ]\n', '\n# line\n']);
  const list = (items: string[]) =>
    `[${items.map((item) => item + one([',', ';', ' ', '][', gap()])).join('')}]`;
  const nodeAttribute = () =>
    one([
      `shape=${one(['circle', 'doublecircle', '"doublecircle"', 'box', 'doubleoctagon'])}`,
      `peripheries=${one([1, 2, 3])}`,
      'color=red',
      'Shape=doublecircle',
    ]);
  const edgeAttribute = () =>
    one([
      ...Array(4).fill(`${one(['label', '"label"'])}${gap()}=${gap()}${one(LABELS)}`),
      `dir=${one(['back', 'both', 'forward', 'none'])}`,
      `style=${one(['invis', 'dashed', '"bold, invis"', '""'])}`,
      `${one(['arrowhead', 'arrowtail'])}=${one(['none', 'vee'])}`,
      'Label=z',
    ]);
  const node = () => one(NODES) + one(['', '', '', ':n', ':e:w']);
  const nodes = () => [node(), ...some(random() < 0.2 ? 2 : 0, node)].join(', ');
  const subgraph = (depth: number) =>
    `${one(['', 'subgraph ', 'subgraph A ', 'SubGraph "A" ', 'subgraph B '])}{${body(depth + 1)}}`;
  const end = (depth: number) => (depth < 2 && random() < 0.2 ? subgraph(depth) : nodes());
  const edges = (depth: number) => {
    const ends = [end(depth), end(depth), ...some(1, () => end(depth))];
    // Graphviz lets a key slip a second edge into a strict graph, but only inside a subgraph.
    const key = isStrict && depth > 0 ? [] : some(1, () => `key=${one(['k', 'l'])}`);
    return ends.join(`${gap()}->${gap()}`) + list([...some(3, edgeAttribute), ...key]);
  };
  const statement = (depth: number): string =>
    one([
      () => edges(depth),
      () => edges(depth),
      () => nodes() + list(some(2, nodeAttribute)),
      () => one(['node', 'NODE']) + list(some(2, nodeAttribute)),
      () => `edge ${list(some(2, edgeAttribute))}`,
      () => one(['nodesep=1', 'graph [fontsize=9]']),
      () => (depth < 2 ? subgraph(depth) + list(some(1, nodeAttribute)) : 'q'),
    ])();
  const body = (depth: number): string =>
    some(depth === 0 ? 7 : 2, () => statement(depth) + one([';', ' ', '\n']) + gap()).join('');
  const marker = `marker [${one(['shape=point', 'style=invis', 'shape=none, label=""'])}]`;
  const start = one(['marker -> p', 'p -> marker [dir=back]', 'marker -> {p q}']);
  const layout = 'marker -> r [style=invis]';
  return `${isStrict ? 'strict ' : ''}digraph G {${marker} ${start} ${layout}\n${body(0)}}\n`;
}

function drawnByGraphviz(graphs: string[]) {
  const options = { input: graphs.join(''), encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  // This layout only places the nodes, and is the quickest.
  const { stdout, stderr } = spawnSync('dot', ['-Tjson', '-Kcirco'], options);
  const drawings = stdout.split(/(?<=^\})\n/m).filter(Boolean);
  expect(drawings, stderr).toHaveLength(graphs.length);
  return drawings.map((text) => JSON.parse(text));
}

/** Spans that follow each other on one line are one text. Cells of a table are further apart. */
function linesDrawn(operations = []) {
  const lines: string[] = [];
  let last;
  for (const span of operations.filter(({ op }) => op === 'T')) {
    const joins =
      last && Math.hypot(span.pt[0] - last.pt[0] - last.width, span.pt[1] - last.pt[1]) < 2;
    lines.push((joins ? lines.pop() : '') + span.text);
    last = span;
  }
  return lines;
}

/** From the drawing operations alone, without a look at any attribute. */
function automatonDrawn({ objects, edges, _subgraph_cnt }) {
  const states = objects.slice(_subgraph_cnt).filter(({ name }) => name !== 'marker');
  const outlines = (node) => node._draw_.filter(({ op }) => /[ep]/i.test(op)).length;
  const [start, found] = [new Set(), new Set()];
  for (const edge of edges.filter(({ _draw_ }) => _draw_)) {
    const [tail, head] = [objects[edge.tail].name, objects[edge.head].name];
    const lines = linesDrawn(edge._ldraw_);
    const symbols = lines.flatMap((line) => (line === ' ' ? line : line.split(/, ?/)));
    const ways = [
      ...(edge._hdraw_ || !edge._tdraw_ ? [[tail, head]] : []),
      ...(edge._tdraw_ ? [[head, tail]] : []),
    ];
    for (const [from, to] of ways) {
      if (from === 'marker') start.add(to);
      else
        for (const symbol of symbols.length > 0 ? symbols : ['ε']) {
          found.add(`${from} ${symbol === 'ε' ? '·' : symbol} ${to}`);
        }
    }
  }
  return {
    states: states.map(({ name }) => name),
    start: [...start].sort(),
    accept: states.filter((node) => outlines(node) > 1).map(({ name }) => name),
    edges: [...found].sort(),
  };
}

// CI installs Graphviz and sets the variable, so there this cannot be skipped.
describe.skipIf(!process.env.NFASTEP_GRAPHVIZ && spawnSync('dot', ['-V']).error)('Graphviz', () => {
  it('draws the automaton that is read from a random graph', async () => {
    const graphs = Array.from({ length: Number(process.env.RUNS ?? 250) }, (_, i) =>
      randomGraph(i + 1),
    );
    for (const [i, drawing] of drawnByGraphviz(graphs).entries()) {
      const { states, start, accept, edges } = plain((await read(graphs[i])).automaton);
      expect({ states, start: start.sort(), accept, edges }, graphs[i]).toEqual(
        automatonDrawn(drawing),
      );
    }
  }, 60_000);

  it('draws the same character for an entity', () => {
    const names = 'quot iexcl yuml OElig Alpha Omega sigmaf omega bull empty isin rarr diams'.split(
      ' ',
    );
    const [{ objects }] = drawnByGraphviz([
      `digraph { ${names.map((name) => `${name} [label="&${name};"]`).join(' ')} }\n`,
    ]);
    expect(names.map(entityNamed)).toEqual(objects.flatMap(({ _ldraw_ }) => linesDrawn(_ldraw_)));
  });
});
