/** convert and combine, as a user calls them. */
import { closeSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { example, read, regex } from '../support/documents.js';
import { folder } from '../support/fixtures.js';
import { nfastep } from '../support/program.js';

const call = (line: string, options?: object) => nfastep(line.split(' '), options);
const jsonOf = (line: string, options?: object) =>
  JSON.parse(call(`${line} --json`, options).stdout);
const textOf = (cwd: string, name: string) => readFileSync(join(cwd, name), 'utf8');

async function expectLanguage(text: string, pattern: string, file?: string) {
  const { automaton } = await read(text, {}, file);
  expect(finish(compare(automaton, await regex(pattern)))).toBeNull();
}

describe('a construction', () => {
  it.each([
    [
      'convert regex:(a|b)*abb --to thompson',
      '(a|b)*abb',
      'The star (a|b)*: a new start 0 and a new end 7.',
      'steps',
    ],
    [
      'convert regex:x --to complement --alphabet xy',
      'ε|y(x|y)*|x(x|y)+',
      '   ∅ now accepts',
      'trap',
    ],
    [
      'convert example:ends-in-01 --to reverse',
      '10(0|1)*',
      'q1 –1→ q2 becomes q2 –1→ q1',
      'turned',
    ],
    ['convert regex:a*b --to star', '(a*b)*', 'A new start, s, accepts ε', 'added'],
    ['convert example:lambda-abc --to nfa', 'a*b*c*', '[q1] = {q1} ∪ {q2}', 'rows'],
    [
      'convert example:lambda-abc --to powerset --closure after',
      'a*b*c*',
      'δ′(A,a) = [δ(A,a)]',
      'rows',
    ],
    [
      'convert example:ends-in-01 --to dfa --short-names',
      '(0|1)*01',
      '= {q0,q2} = C  (new)',
      'rows',
    ],
    [
      'convert example:multiple-of-6 --to min',
      '((1(01*0)*1)*0)*',
      'The word 10 is accepted from r1',
      'pairs',
    ],
    ['combine union regex:x regex:y*', 'x|y*', 'either side does', 'rows'],
    ['combine intersection regex:.*1 example:contains-1', '(0|1)*1', 'both sides do', 'rows'],
    ['combine difference regex:a* regex:aa --partial', 'ε|a|aaa+', '(new)', 'rows'],
    ['combine concat regex:a|b regex:c*', '(a|b)c*', "q1 –ε→ q0'", 'added'],
  ])('%s', async (line, pattern, said, key) => {
    const cwd = folder();
    expect(call(`${line} --steps -o out.jff`, { cwd }).stdout).toContain(said);
    await expectLanguage(textOf(cwd, 'out.jff'), pattern);
    const { stdout } = call(`${line} --steps --json`);
    expect(JSON.parse(stdout).working).toHaveProperty(key);
    await expectLanguage(stdout, pattern);
  });

  it('gives the rounds and every pair of a DFA by its own names', () => {
    const input = 'states: u a b\nstart: a\naccept: b\nu x -> a\na x -> b';
    expect(jsonOf('convert - --to min --steps', { input }).working).toMatchObject({
      dropped: ['u'],
      rounds: [
        [['a', '∅'], ['b']],
        [['a'], ['b'], ['∅']],
      ],
      pairs: [
        { states: ['a', 'b'], word: [] },
        { states: ['a', '∅'], word: ['x'] },
        { states: ['b', '∅'], word: [] },
      ],
    });
  });

  it('derives each label of a pattern from its four parts', () => {
    const line = 'convert example:multiple-of-3 --to regex --eliminate r2,r1';
    expect(jsonOf(line)).toEqual({ regex: '(0|1(01*0)*1)*' });
    expect(call(`${line} --steps`).stdout).toMatch(
      /= 0 \| 1 \(01\*0\)\* 1\n[^]*\n\(0\|1\(01\*0\)\*1\)\*\n$/,
    );
    expect(jsonOf(`${line} --steps`).working.removals[0]).toEqual({
      state: 'r2',
      edges: [{ from: 'r1', to: 'r1', label: '01*0', parts: ['∅', '0', '1', '0'] }],
    });
  });

  it.each(['', ' --ascii'])('writes a pattern that reads back, with any symbols%s', (flag) => {
    const cwd = folder({
      'a.fa': 'start: p\naccept: p q\np "*"," ","é",up,"ε" -> q\nq λ -> r\nr "\\\\" -> q',
    });
    const pattern = call(`convert a.fa --to regex${flag}`, { cwd }).stdout.slice(0, -1);
    expect(/^[ -~]+$/.test(pattern)).toBe(flag !== '');
    expect(nfastep(['equiv', 'a.fa', `regex:${pattern}`], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  it.each([
    ['convert example:doubling --to thompson', 2, 'starts from a pattern'],
    ['convert example:doubling --to union', 2, 'nfastep combine union'],
    ['convert example:doubling --to regex --eliminate r', 2, 'The states are p and q'],
    ['convert example:doubling --to dfa --eliminate p', 2, '--to regex'],
    ['convert example:doubling --to regex --format dot', 2, 'as text or as JSON'],
    ['combine intersect regex:a regex:b', 2, 'Did you mean intersection?'],
    ['combine union regex:a', 2, 'a SOURCE is missing'],
    ['combine union regex:(a{7})* regex:(a{5})* --max-states 20', 3, '20 pairs'],
    ['convert regex:(a|b)*a(a|b){9} --to complement --max-states 99', 3, '99 subsets'],
    ['convert regex:(a|b)*a(a|b){10} --to min --steps --json', 3, '1,024 states'],
  ])('%s exits with %i', (line, status, said) => {
    expect(call(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(said) });
  });
});

it('still prints a handout of minimising past the limit of the rounds', () => {
  const { status, stdout } = call('convert regex:(a|b)*a(a|b){10} --to min --steps');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/left out past 1,024 states[^]*has 2,048 states/),
  ]);
});

describe('names', () => {
  it('are in natural order for people, and as first met for programs', () => {
    const input = 'start: q1\naccept: q10\nq1 a -> q2 q10';
    expect(call('convert - --to dfa', { input }).stdout).toContain('{q2,q10}');
    expect(call('convert - --to dfa --format csv', { input }).stdout).toContain('{q10,q2}');
    expect(jsonOf('convert -', { input }).states).toEqual(['q1', 'q10', 'q2']);
  });

  it.each(['txt', 'fa', 'dot'])(
    'are short, with a legend that .%s reads past',
    async (extension) => {
      const cwd = folder();
      call(`convert example:a-or-ab-plus --to dfa --partial --short-names -o a.${extension}`, {
        cwd,
      });
      const text = textOf(cwd, `a.${extension}`);
      expect(text).toMatch(/ B = \{q1,q2\}\n\S+ D = \{q3\}\n/);
      await expectLanguage(text, 'a|(ab)+', `a.${extension}`);
    },
  );

  it('have their legend apart from a format without comments', () => {
    const { stdout, stderr } = call(
      'convert example:ends-in-01 --to dfa --short-names --format csv',
    );
    expect([stdout.split('\n')[1], stderr.split('\n')[1]]).toEqual(['→A,B,A', 'B = {q0,q1}']);
  });
});

describe('a written file', () => {
  it.each(['csv', 'txt'])(
    '.%s has the same bytes in every locale, also by redirection',
    (extension) => {
      const cwd = folder();
      const line = `convert example:zeros-ones-twos --format ${extension}`;
      const env = { LC_ALL: 'C' };
      call(`${line} -o plain`, { cwd });
      call(`${line} -o named`, { cwd, env });
      const descriptor = openSync(join(cwd, 'redirected'), 'w');
      call(line, { env, stdio: ['ignore', descriptor, 'ignore'] });
      closeSync(descriptor);
      expect(textOf(cwd, 'plain')).toContain('ε');
      for (const name of ['named', 'redirected'])
        expect(textOf(cwd, name)).toBe(textOf(cwd, 'plain'));
      call(`${line} --ascii -o ascii`, { cwd });
      expect(textOf(cwd, 'ascii')).toMatch(/^[\n -~]+$/);
    },
  );

  it('keeps the old bytes of its own source, by any name, and no copy replaces another', () => {
    const source = '# mine\nstart: p\naccept: p\np a -> p\n';
    const cwd = folder({ 'a.fa': source });
    symlinkSync('a.fa', join(cwd, 'link.fa'));
    expect(call('convert link.fa --to min -o ./a.fa', { cwd }).stderr).toContain(
      'kept in ./a.fa.bak',
    );
    const minimal = textOf(cwd, 'a.fa');
    expect(call('combine union regex:b a.fa -o a.fa', { cwd }).stderr).toContain('a.fa.2.bak');
    expect([textOf(cwd, 'a.fa.bak'), textOf(cwd, 'a.fa.2.bak')]).toEqual([source, minimal]);
    call('convert regex:a -o a.fa', { cwd });
    expect(readdirSync(cwd).sort()).toEqual(['a.fa', 'a.fa.2.bak', 'a.fa.bak', 'link.fa']);
  });

  it('is refused before any working is printed', () => {
    const input = 'start: p\naccept: p\np up -> p';
    expect(call('convert - --to dfa --steps --format jff', { input })).toMatchObject({
      status: 2,
      stdout: '',
    });
  });
});

it('each example says what it teaches within the width of the list', async () => {
  for (const { name, summary } of EXAMPLES) {
    expect([name, summary.length <= 50, (await example(name)).warnings]).toEqual([name, true, []]);
  }
});
