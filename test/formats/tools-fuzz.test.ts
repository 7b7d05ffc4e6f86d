/** Damaged and hostile files in the formats that other tools define. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/automaton/errors.js';
import { randomAutomaton, seeded } from '../support/automata.js';
import { plain, read, written } from '../support/documents.js';
import { randomShape } from '../support/shapes.js';

const RUNS = Number(process.env.RUNS ?? 400);
const sample = (name: string) => readFileSync(`test/samples/tools/${name}`, 'utf8');

// prettier-ignore
const PIECES = [
  ...'{}()[]"\'\\,;:|#%$*@>-=<&!\n 😀', '-->', '->', '[*]', ' edge ', 'node', '\\foreach', 'subgraph ', '&#99999999;',
  'null', '[]', '{}', 'set(', '\\def\\a{\\a\\a}\\a', '"""', '"start"', '"__proto__"', '\\end{scope}',
];

const SEEDS = {
  dot: ['dot-subgraph-reopen.dot', 'dot-plain-states.dot', 'dot-no-start-arrow.dot'].map(sample),
  mata: ['mata-final-neg-no-spaces.mata', 'vtf-hash.vtf'].map(sample),
  tikz: ['tikz.tex', 'tikz-in-document.tex'].map(sample),
  python: [
    sample('python-automata-lib.txt'),
    "t = {('p', 'a'): 'p'}\nm = DFA({'p'}, set('a'), t, 'p', ['p'])",
  ],
  mermaid: [
    'stateDiagram-v2\n[*] --> p\np --> q : a,b\nnote left of q\nx\nend note\nq --> [*]',
    'graph LR\ni[" "]:::h --> p((p)) -- a --> q(((q))) & p\nq -->|"b"| q@{ shape: circle }\nclassDef h stroke:none',
  ],
  json: [
    ...['fsm-designer.json', 'json-state-keyed.json', 'automatarium-range.ao'].map(sample),
    ...Array.from({ length: 20 }, (_, i) => JSON.stringify(randomShape(i + 1).data)),
  ],
};

async function outcomeOf(text: string, from: string) {
  const outcome = await read(text, { from, pick: 1 }).catch((error) => error);
  if (outcome instanceof Error)
    expect(outcome, `${text}\n${outcome.stack}`).toBeInstanceOf(UserError);
  return outcome;
}

it.each(Object.entries(SEEDS))(
  'mutations of %s give an automaton or a located error',
  async (from, texts) => {
    const random = seeded(from.length);
    const below = (bound: number) => Math.floor(random() * bound);
    const kinds = new Set<boolean>();
    for (let run = 0; run < RUNS; run++) {
      let text = texts[run % texts.length];
      for (let edits = 1 + below(3); edits > 0; edits--) {
        const [at, other] = [below(text.length), below(text.length)];
        const inserted = [PIECES[below(PIECES.length)], '', text.slice(other, other + below(30))][
          below(3)
        ];
        text = text.slice(0, at) + inserted + text.slice(at + [0, 1, below(12)][below(3)]);
      }
      const outcome = await outcomeOf(text, from);
      kinds.add(outcome instanceof Error);
      if (outcome instanceof Error)
        expect(outcome.diagnostics[0], text).toMatchObject({
          line: expect.any(Number),
          hint: expect.any(String),
        });
    }
    expect(kinds.size).toBe(2);
  },
);

it('data with any one value replaced gives an automaton or an error', async () => {
  const random = seeded(5);
  const VALUES = [
    null,
    true,
    0,
    '',
    'q0',
    [],
    {},
    [[]],
    [{}],
    [null],
    { a: {} },
    [['a', 'b']],
    { a: [1] },
  ];
  for (let run = 0; run < RUNS; run++) {
    const data = JSON.parse(SEEDS.json[run % SEEDS.json.length]);
    const replace = (key, value) =>
      key !== '' && random() < 0.05
        ? structuredClone(VALUES[Math.floor(random() * VALUES.length)])
        : value;
    const outcome = await outcomeOf(JSON.stringify(data, replace), 'json');
    expect(outcome instanceof UserError || outcome.automaton.start.length > 0).toBe(true);
  }
});

describe.each(['tikz', 'mermaid', 'dot'])('%s with a character of its syntax lost', (format) => {
  it('is the same automaton, or draws a warning or an error', async () => {
    const random = seeded(3);
    for (let seed = 1; seed <= RUNS / 2; seed++) {
      const text = await written(randomAutomaton(seed, 3, 5, ['a', 'b']), format);
      const marks = [...text.matchAll(/[[\]{}|;>]/g)];
      const { index } = marks[Math.floor(random() * marks.length)];
      const damaged = text.slice(0, index) + text.slice(index + 1);
      const [whole, outcome] = [await read(text), await outcomeOf(damaged, format)];
      if (outcome instanceof Error || outcome.warnings.length > whole.warnings.length) continue;
      const { start, accept, edges } = plain(whole.automaton);
      expect(plain(outcome.automaton), damaged).toMatchObject({ start, accept, edges });
    }
  });
});
