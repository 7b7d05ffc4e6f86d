/** JSON, YAML and Python of shapes that are inferred. */
import { readdirSync, readFileSync } from 'node:fs';
import { dump } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { InputError, NoAutomatonError } from '../../src/automaton/errors.js';
import { plain, read, refusal, regex } from '../support/documents.js';
import { randomShape } from '../support/shapes.js';

const RUNS = Number(process.env.RUNS ?? 400);
const SAMPLES = 'test/samples/tools';

it.each(readdirSync(SAMPLES).filter((file) => /^(json|yaml|fsm|python|tikz|dot-no)/.test(file)))(
  '%s accepts the words that end in 01',
  async (file) => {
    const { automaton, warnings } = await read(
      readFileSync(`${SAMPLES}/${file}`, 'utf8'),
      { pick: 1 },
      file,
    );
    expect(finish(compare(automaton, await regex('(0|1)*01')))).toBeNull();
    const isGuess = /^(json|yaml|dot)/.test(file);
    expect(warnings.map(({ code }) => code)).toEqual(isGuess ? ['guessed-reading'] : []);
  },
);

it('reads the pattern that is written as JSON', async () => {
  const { automaton } = await read('{"regex": "a\\\\*|b*", "working": {}}');
  expect(finish(compare(automaton, await regex('a\\*|b*')))).toBeNull();
});

describe('an unusual shape', () => {
  const ENDS = '"start": "p", "accept": ["q"]';

  // prettier-ignore
  it.each([
    `{${ENDS}, "edges": ["p", "a", "q", "p", "b", "p", "p", "b", "q"]}`,
    `{${ENDS}, "edges": {"p": {"a": "{'q'}", "b": "{'p','q'}"}}}`,
    `{${ENDS}, "edges": {"p a": "q", "p b": ["p", "q"]}}`,
    `{${ENDS}, "edges": [{"state": "p", "a": "q", "b": ["p", "q"]}]}`,
    `{${ENDS}, "edges": {"p": {"a": {"target": "q"}, "b": [{"target": "p"}, {"target": "q"}]}}}`,
    `{${ENDS}, "states": "p q", "alphabet": "ab", "edges": [["q", ["p", "q"]], [null, []]]}`,
    `{${ENDS}, "states": ["p", "q"], "alphabet": ["a", "b"], "edges": {"p": ["q", "p,q"], "q": ["-", "-"]}}`,
    `{"config": {${ENDS}}, "states": [{"p": [{"sym": "a,b", "dest": "q"}, {"sym": "b", "dest": "p"}]}]}`,
    '{"->p": {"a": "*q", "b": ["->p", "*q"]}, "*q": {}, "start": "->p"}',
    '{"p": {"start": true, "a": "q", "b": ["p", "q"]}, "q": {"result": "accept"}}',
    '{"initial": "p", "states": {"p": {"on": {"a": "q", "b": ["p", "q"]}}, "q": {"type": "final"}}}',
    '{"nodes": [{"name": "p", "start": 1}, {"name": "q", "final": 1}], "links": [{"source": 0, "target": 1, "label": "a,b"}, {"source": 0, "target": 0, "label": "b"}]}',
    '{"states": [["p"], ["p", "q"]], "start": [["p"]], "final": [["q", "p"]], "delta": [[["p"], "a,b", ["p", "q"]], [["p"], "b", ["p"]]]}',
    '{"start": "p", "accept": "q", "delta": {"p": {"b": "p"}, "r": {"a,b": "q"}}, "epsilon_transitions": {"p": ["r"]}}',
    '{"F": ["q1"], "delta": [{"q0": {"a,b": "q1"}}, {"q0": {"b": "q0"}}]}',
  ])('is read, with a warning: %s', async (text) => {
    const { automaton, warnings } = await read(text);
    expect(finish(compare(automaton, await regex('b*(a|b)')))).toBeNull();
    expect(warnings.map(({ code }) => code)).toEqual(['guessed-reading']);
  });

  it('is refused where two orders fit, until --layout picks one', async () => {
    const text =
      '{"inicio": 0, "finales": [1], "reglas": [[0, 1, 0], [0, 1, 1], [1, 0, 1], [0, 0, 1]]}';
    expect((await refusal(text)).diagnostics.map(({ hint }) => hint)).toContain(
      '--layout from,to,symbol',
    );
    const { automaton } = await read(text, { layout: ['from', 'to', 'symbol'] });
    expect(plain(automaton).edges).toEqual(['0 0 1', '0 1 0', '0 1 1', '1 1 0']);
  });

  it.each([
    [`{${ENDS}, "stack_alphabet": ["Z"], "edges": []}`, 'pushdown automaton'],
    [`{${ENDS}, "edges": [["p", "a", "Z", "q", "AZ"]]}`, 'pushdown automaton'],
    [`{${ENDS}, "edges": {"p": {"a": {"write": "b", "next": "q"}}}}`, 'Turing machine'],
    [`{${ENDS}, "edges": [["p", "a", "q", "b", "R"]]}`, 'Turing machine'],
    [`{${ENDS}, "edges": [{"from": "p", "input": "a", "to": "q", "output": 1}]}`, 'transducer'],
    ['{"start": "p", "states": {"p": {"output": 1, "on": {"a": "p"}}}}', 'Moore machine'],
    ['{"start": "S", "terminals": ["a"], "productions": {"S": ["aS"]}}', 'grammar'],
    ['{"x": ["p"], "y": ["q"], "edges": [["p", "a", "q"], ["q", "a", "p"]]}', 'any of "x", "y"'],
    ['{"start": "p", "dead": ["q"], "edges": [["p", "a", "q"]]}', 'which states accept'],
    ['{"start": "p", "states": [{"id": "p", "final": "maybe"}], "edges": []}', 'does not say'],
  ])('is refused for what it is: %s', async (text, cause) => {
    expect((await refusal(text)).message).toContain(cause);
  });

  it.each(['{"name": "x", "scripts": {"start": "node x"}, "files": ["a"]}', '[[1, 2], [3, 4]]'])(
    'may be no automaton: %s',
    async (text) => expect(await refusal(text)).toBeInstanceOf(NoAutomatonError),
  );

  it.each([
    [['from', 'symbol', 'to'], []],
    [['from', 'to', 'symbol'], ['guessed-reading']],
  ])('may be a long list of %j, which reads as its triples do one by one', async (order, codes) => {
    const edges = Array.from({ length: 1500 }, (_, i) => ({
      from: i,
      symbol: ['a', '', '[,]'][i % 3],
      to: `${i + 1}`,
    }));
    const rows = edges.map((edge) => JSON.stringify(order.map((key) => edge[key]))).join(',\n');
    const [quick, slow] = await Promise.all(
      ['', '/**/'].map((comment) =>
        read(`{"start": 0, "accept": [9], "edges": [${comment}\n${rows}\n]}`),
      ),
    );
    expect(
      quick.warnings.map(({ code }) => code).filter((code) => code === 'guessed-reading'),
    ).toEqual(codes);
    expect(plain(quick.automaton)).toEqual(plain(slow.automaton));
    expect(quick.automaton.origin).toEqual(slow.automaton.origin);
  });

  it('may hold several automata', async () => {
    const one = (name: string) => `{"name": "${name}", ${ENDS}, "edges": [["p", "${name}", "q"]]}`;
    const text = `{"tasks": [${one('a')}, ${one('b')}]}`;
    expect(await refusal(text)).toMatchObject({ automata: [{ label: 'a' }, { label: 'b' }] });
    expect((await read(text, { pick: 2 })).automaton.alphabet).toEqual(['b']);
  });
});

describe('Python', () => {
  const IMPORT = 'from automata.fa.nfa import NFA\n';
  const call = (transitions: string) =>
    `m = NFA(states={'p', "q"}, input_symbols=set('ab'), # NFA(\n transitions=${transitions},\n initial_state='p', final_states=frozenset(['q']))\n`;
  const TABLE = "{'p': {'a': {'q'}, '': {'q'}, 'b': set()}}";

  it.each([
    IMPORT + call(TABLE),
    `${IMPORT}"""NFA(states={1})"""\nrow = {'q'}\ntable = {'p': {'a': row, '': row}}\n${call('table')}`,
    `class NFA(Base): pass\nn = NFA({'p', 'q'}, ['a'], {('p', 'a'): ['q'], ('p', ''): ['q']}, 'p', {'q'})`,
    `nfa = {'start': 'p', 'accept': {'q'}, 'delta': ${TABLE}}`,
    `start_state = 'p'\nfinal_states = ('q',)\ntransitions = ${TABLE}\nprint(transitions)`,
  ])('is read as literals: %j', async (text) => {
    const { automaton } = await read(text, { from: 'python' });
    expect(plain(automaton)).toMatchObject({
      start: ['p'],
      accept: ['q'],
      edges: ['p a q', 'p · q'],
    });
  });

  it.each([
    [call("{s: {} for s in 'pq'}"), 'not run'],
    [call("__import__('os').system('x')"), 'not run'],
    [`t = ${TABLE}\nt['q'] = {'a': {'p'}}\n${call('t')}`, 't is changed here'],
    [`t = ${TABLE}\nt['p']['b'].add('p')\n${call('t')}`, 't is changed here'],
    [`t = ${TABLE} | more\n${call('t')}`, 't is computed'],
    ["m = NFA.from_regex('a*')", 'writes no automaton out'],
    ["m = DPDA(states={'p'})", 'pushdown automaton'],
    [call(TABLE) + call(TABLE), '2 automata'],
  ])('is never run: %j', async (text, cause) => {
    expect((await refusal(IMPORT + text)).message).toContain(cause);
  });
});

describe('random shapes', () => {
  const spelled = (data: unknown, seed: number) =>
    [
      () => [JSON.stringify(data, null, seed % 3), 'a.json'],
      () => [JSON.stringify(data).replaceAll('"', "'"), 'a.json'],
      () => [dump(data, { flowLevel: 1 + (seed % 4) }), 'a.yaml'],
    ][seed % 3]();

  /** Whether the data is read. If so, it must be as the automaton's language. */
  async function isRead(data: unknown, automaton, seed: number) {
    const [text, file] = spelled(data, seed);
    const outcome = await read(text, { from: file.slice(2) }).catch((error) => error);
    if (outcome instanceof Error)
      expect(outcome, `${text}\n${outcome.stack}`).toBeInstanceOf(InputError);
    else expect(finish(compare(outcome.automaton, automaton)), `${seed}: ${text}`).toBeNull();
    return !(outcome instanceof Error);
  }

  it('give the same language, or seldom a refusal', async () => {
    let count = 0;
    for (let seed = 1; seed <= RUNS; seed++) {
      const { data, automaton } = randomShape(seed);
      count += Number(await isRead(data, automaton, seed));
    }
    expect(count / RUNS).toBeGreaterThan(0.85);
  });

  it('give the same language or a refusal when a key is lost', async () => {
    for (let seed = 1; seed <= RUNS; seed++) {
      const { data, automaton, edgesKey } = randomShape(seed);
      const entries = Object.entries(data);
      const [lost] = entries.splice(seed % entries.length, 1)[0];
      // Without its alphabet, a file cannot show that & or E is ε.
      if (lost !== edgesKey && /\bE\b|&/.test(JSON.stringify(data[edgesKey]))) continue;
      await isRead(Object.fromEntries(entries), automaton, seed);
    }
  });

  it('are refused when an edge names a state that is not listed', async () => {
    for (let seed = 1; seed <= RUNS; seed++) {
      const { data, automaton, edgesKey, states, hasLists } = randomShape(seed);
      if (!hasLists || /^\d$/.test(states[0])) continue;
      const edges = JSON.stringify(data[edgesKey]).replace(
        new RegExp(`\\b${states[1]}\\b`),
        'slip',
      );
      expect(await isRead({ ...data, [edgesKey]: JSON.parse(edges) }, automaton, seed), edges).toBe(
        false,
      );
    }
  });
});
