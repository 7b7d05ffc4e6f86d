import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { LimitError } from '../../src/automaton/errors.js';
import { loadSource, loadTests } from '../../src/io/sources.js';
import { seeded } from '../support/automata.js';
import { plain, read, refusal } from '../support/documents.js';

const HEAD = 'start: p\naccept: q\n';
const IN_EACH_FORMAT = {
  fa: (label: string) => `${HEAD}p 0,1 -> p\np ${label} -> q`,
  csv: (label: string) => `δ,0,1,${label}\n>p,p,p,q\n*q,,,`,
  json: (label: string) =>
    `{"start":"p","accept":["q"],"transitions":[["p","0,1","p"],["p","${label}","q"]]}`,
  dot: (label: string) =>
    `digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> p [label="0,1"]; p -> q [label="${label}"] }`,
};

describe.each(Object.entries(IN_EACH_FORMAT))('a likely slip in %s', (_, file) => {
  it.each([
    ['e', 'maybe-epsilon', '·'],
    ['E', 'maybe-epsilon', '·'],
    ['∈', 'maybe-epsilon', '·'],
    ['epsilion', 'maybe-epsilon', '·'],
    ['lamda', 'maybe-epsilon', '·'],
    ['Σ', 'label-slip', '01'],
    ['Σ-0', 'label-slip', '1'],
    ['0+1', 'label-slip', '01'],
    ['0/1', 'label-slip', '01'],
    ['O', 'label-slip', 'O'],
    ['l', 'label-slip', 'l'],
    ['else', 'label-slip', ['else']],
    ['0*', 'label-slip', ['0*']],
    ['01', 'compound-symbol', ['01']],
    ['~', 'maybe-epsilon', '~'],
  ])('%s draws a warning, and --loose-labels takes what is safe', async (label, code, meant) => {
    const strict = await read(file(label));
    expect(strict.automaton.alphabet).toContain(label);
    expect(strict.warnings.map((warning) => warning.code)).toEqual([code]);
    const { automaton } = await read(file(label), { looseLabels: true });
    const intoQ = plain(automaton).edges.filter((edge) => edge.endsWith('q'));
    expect(intoQ).toEqual([...meant].map((symbol) => `p ${symbol} q`));
  });
});

it.each(['x|y', 'x | y', 'x;y', 'x or y', 'x + y'])('%s may be a choice', async (label) => {
  const text = `${HEAD}p ${label} -> q`;
  expect((await read(text)).warnings).toMatchObject([{ code: 'label-slip', line: 3 }]);
  for (const alphabet of ['', '\nalphabet: x y']) {
    const { automaton, warnings } = await read(text + alphabet, { looseLabels: true });
    expect([automaton.alphabet, warnings]).toEqual([['x', 'y'], []]);
  }
});

it.each([
  'p a-e -> q',
  'p h,e,l,o -> q',
  'p 0-9,.,e,E -> q',
  'p 0,1,"e" -> q',
  'p 0,1,e -> q\nalphabet: 0 1 e',
  'p x,|,y -> q',
  'p Σ,Π -> q',
  'p any,some -> q',
  'p a,A,b,B -> q',
])('%j is no slip', async (edges) => {
  const [strict, loose] = [
    await read(HEAD + edges),
    await read(HEAD + edges, { looseLabels: true }),
  ];
  expect(strict.warnings).toEqual([]);
  expect(plain(loose.automaton)).toEqual(plain(strict.automaton));
});

it.each([IN_EACH_FORMAT.fa, IN_EACH_FORMAT.json, IN_EACH_FORMAT.dot])(
  'fills in the dots of a list',
  async (file) => {
    const { automaton, warnings } = await read(file('2,3,...,9'));
    expect([automaton.alphabet.join(''), warnings]).toEqual(['0123456789', []]);
    expect((await read(file('2,4,…,8'))).warnings).toMatchObject([{ code: 'label-slip' }]);
  },
);

it('warns of a forgotten comma beside one symbol', async () => {
  const { warnings } = await read(`${HEAD}p 01 -> p\np 0 -> q`);
  expect(warnings).toMatchObject([{ code: 'compound-symbol' }]);
});

it.each([
  ['strat: p\naccept: q\np a -> q', '"strat" is not a header'],
  ['  a\n->{p} {p,q}\n*{q} {q}', '"{p,q}" has no row'],
])('leads with the cause in %j', async (text, cause) => {
  expect((await refusal(text)).diagnostics[0].message).toContain(cause);
});

it('takes the start and F from sentences below a table', async () => {
  const { automaton } = await read(
    'δ a\np q\nq r\nr r\np is the start state.\nq and r are the accepting states',
  );
  expect(plain(automaton)).toMatchObject({ start: ['p'], accept: ['q', 'r'] });
});

it('says that nothing accepts', async () => {
  const { warnings } = await read('start: p\naccept:\np a -> p');
  expect(warnings).toMatchObject([{ code: 'no-accepting-state', line: 2 }]);
});

it('reads a CSV cell that runs over two lines', async () => {
  const { automaton } = await read('state,0,1\n>q0,"q0\nq1",q1\n*q1,q1,');
  expect(plain(automaton).edges).toEqual(['q0 0 q0', 'q0 0 q1', 'q0 1 q1', 'q1 0 q1']);
});

describe('a file in an old code page', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nfastep-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const saved = (name: string, bytes: string) => {
    writeFileSync(join(folder, name), bytes, 'latin1');
    return join(folder, name);
  };

  it('draws a warning on a test word that may have been ε', async () => {
    const [first, second] = await loadTests([saved('words', '01 accept\n\xe5 reject')]);
    expect(first.warning).toBeUndefined();
    expect(second.warning).toMatchObject({ code: 'code-page', line: 2 });
    expect(second.warning!.message).toContain('"ε"');
  });

  it('draws one on a symbol, and none on a name', async () => {
    const { warnings } = await loadSource(saved('symbol.fa', `${HEAD}p \xe5 -> q`));
    expect(warnings).toMatchObject([{ code: 'code-page', line: 3 }]);
    expect((await loadSource(saved('name.fa', `${HEAD}p a -> q \xe9`))).warnings).toEqual([]);
  });
});

describe('a long file', () => {
  it('means what its lines mean one by one', async () => {
    const random = seeded(5);
    const any = (items: string[]) => items[Math.floor(random() * items.length)];
    const state = () => `q${Math.floor(random() * 300)}`;
    const lines = Array.from({ length: 2000 }, () => {
      const symbols = any(['a', 'b,c', 'a-c', 'ε', 'eps,a', 'go']);
      return any([
        `${state()} ${symbols} -> ${state()} ${state()}`,
        `${state()}\t${symbols}\t${state()}`,
        `${state()},a,${state()}`,
      ]);
    });
    const [quick, slow] = await Promise.all(
      ['\n', ' \n'].map(async (end) => (await read(HEAD + lines.join(end))).automaton),
    );
    expect(plain(quick)).toEqual(plain(slow));
    expect(quick.origin).toEqual(slow.origin);
  });

  it.each([
    ['edges', HEAD + 'p a q\n'.repeat(2_000_100)],
    ['ranges', HEAD + 'p a-z -> q\n'.repeat(80_000)],
    ['cells', `δ,a\n>p,p\n${`q,"${'p,'.repeat(999)}p"\n`.repeat(2001)}`],
  ])('is refused past the limit of %s', async (_, text) => {
    expect(await refusal(text)).toBeInstanceOf(LimitError);
  });
});
