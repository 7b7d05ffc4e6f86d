/** The commands' output, JSON keys and exit codes, which scripts rely on. */
import { spawnSync } from 'node:child_process';
import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  chmodSync,
  truncateSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { folder } from '../support/fixtures.js';
import { longWord, nthFromLast } from '../support/large.js';
import { ENV, nfastep, PROGRAM } from '../support/program.js';

function jsonOf(args: string[], options?: object) {
  const { stdout, status } = nfastep([...args, '--json'], options);
  return { status, ...JSON.parse(stdout) };
}

describe('trace', () => {
  it('prints a row for each prefix, also when the debugger has no terminal', () => {
    const { stdout, status } = nfastep(['trace', 'example:contains-1', '011']);
    expect(stdout).toContain('3  1     {q0, q1}   ⟨q0, q1, q1⟩\nACCEPTED: ');
    expect([status, nfastep(['example:contains-1', '011']).stdout]).toEqual([0, stdout]);
  });

  it('has a JSON step for each prefix, also after every thread has died', () => {
    expect(jsonOf(['trace', 'example:epsilon-cycle', 'aaa'])).toEqual({
      status: 1,
      accepted: false,
      word: ['a', 'a', 'a'],
      steps: [
        { position: 0, states: ['p', 'q'], threads: { p: 'inf', q: 'inf' } },
        { position: 1, states: ['f'], threads: { f: 'inf' } },
        { position: 2, states: [], threads: {} },
        { position: 3, states: [], threads: {} },
      ],
    });
    const { steps } = jsonOf(['trace', 'example:doubling', 'a'.repeat(1001)]);
    expect([steps[101].threads.p, steps[1001].threads.p]).toEqual([
      String(2n ** 100n),
      '~1.07e301',
    ]);
  });

  it.each([
    [['0010'], ['0', '0', '1', '0']],
    [['1e3'], ['1', 'e', '3']],
    [['0x10'], ['0', 'x', '1', '0']],
    [['-1'], ['-', '1']],
    [['-'], ['-']],
    [['true'], [...'true']],
    [['help'], [...'help']],
    [[''], []],
    [['ε'], []],
    [[], []],
  ])('takes the word %j as text', (word, symbols) => {
    expect(jsonOf(['trace', 'example:contains-1', ...word]).word).toEqual(symbols);
  });

  it('prints the verdict alone, and names a symbol outside the alphabet', () => {
    const { stdout, stderr, status } = nfastep([
      'trace',
      '--quiet',
      'example:contains-1',
      '--',
      '1-x',
    ]);
    expect([stdout, status]).toEqual(['REJECTED\n', 1]);
    expect(stderr).toContain('"-" at position 2 is not in the alphabet');
  });

  it('takes flags before the command, and any word after a source', () => {
    expect(nfastep(['--quiet', 'trace', 'example:contains-1', '1']).stdout).toBe('ACCEPTED\n');
    for (const word of ['completion', 'trace'])
      expect(jsonOf(['example:contains-1', word]).word).toEqual([...word]);
  });

  it('writes the derivation', () => {
    const { stdout } = nfastep(['trace', 'example:double-letter', 'abaab', '--derivation']);
    expect(stdout.replace(/\s+/g, ' ')).toContain(
      'δ(q0, abaab) = δ({q0,q3}, baab) = δ({q0,q1}, aab) = δ({q0,q3}, ab) = δ({q0,q3,q4}, b) = {q0,q1,q4} ACCEPTED',
    );
  });

  it('is silent when its reader leaves', () => {
    const cwd = folder({ w: longWord(500_000) });
    const line = `node ${PROGRAM} trace example:nth-from-last --word-file w | head -n 1`;
    const { stdout, stderr } = spawnSync('sh', ['-c', line], { cwd, env: ENV, encoding: 'utf8' });
    expect([stdout.slice(0, 8), stderr]).toEqual(['Position', '']);
  });
});

describe('convert', () => {
  it('lists the subsets in the order found', () => {
    expect(jsonOf(['convert', 'example:a-or-ab-plus', '--to', 'dfa']).subsets).toEqual([
      ['q0'],
      ['q1', 'q2'],
      [],
      ['q3'],
      ['q2'],
    ]);
  });

  it.each([
    ['ends-in-01', '--to dfa', 3, 6, 1],
    ['ends-in-01', '--to powerset', 8, 16, 4],
    ['double-letter', '--to min', 4, 8, 1],
    ['a-or-ab-plus', '--to dfa --partial', 4, 4, 2],
    ['lambda-abc', '--to nfa', 3, 10, 3],
  ])('counts %s %s', (name, flags, states, transitions, accepting) => {
    expect(jsonOf(['convert', `example:${name}`, '--stats', ...flags.split(' ')])).toEqual({
      status: 0,
      states,
      transitions,
      accepting,
    });
  });

  it.each([
    ['ends-in-01', 'dfa', 'on 1: δ(q0,1) ∪ δ(q1,1) = {q0} ∪ {q2} = {q0,q2}  (new)'],
    ['lambda-abc', 'nfa', 'δ′(q0,b) = [δ({q0,q1,q2},b)] = [{q1}] = {q1,q2}'],
    ['zeros-ones-twos', 'powerset', '3. {q1}, whose closure is {q1,q2}'],
    ['double-letter', 'min', 'The minimal DFA has 4 states.'],
  ])('shows the working of %s --to %s', (name, to, line) => {
    expect(nfastep(['convert', `example:${name}`, '--to', to, '--steps']).stdout).toContain(line);
  });

  it('reads what it writes from standard input', () => {
    const input = nfastep(['convert', 'regex:(0|1)*01', '--to', 'min']).stdout;
    expect(nfastep(['equiv', '-', 'example:ends-in-01'], { input }).status).toBe(0);
  });

  it('reads back a CSV table with a quote and a bar in its heading', () => {
    const cwd = folder({
      'odd.json': JSON.stringify({
        start: ['p'],
        accept: ['p'],
        transitions: [
          ['p', '"|', 'p'],
          ['p', 'a', 'p'],
        ],
      }),
    });
    nfastep(['convert', 'odd.json', '-o', 'odd.csv'], { cwd });
    expect(nfastep(['equiv', 'odd.json', 'odd.csv'], { cwd }).status).toBe(0);
  });

  it.each(
    [
      [
        'dot',
        `digraph{${Array.from({ length: 200_002 }, (_, i) => `${i}->${i + 1}`).join(' ')}}`,
        '200,000 states',
      ],
      ['yaml', `transitions: [${'0,'.repeat(9_000_000)}] not valid {`, '2,000,000 values'],
    ].map(([format, input, said]) => ({ format, input, said })),
  )('refuses $format past a limit', ({ format, input, said }) => {
    const { status, stderr } = nfastep(['convert', '-', '--from', format], {
      input,
    });
    expect([status, stderr]).toEqual([3, expect.stringContaining(said)]);
  });

  it('writes by extension, through a link, keeping the mode, and leaves a file whole on failure', () => {
    const cwd = folder({ 'old.jff': 'precious', 'long.fa': 'start: p\naccept: p\np up,down -> p' });
    chmodSync(join(cwd, 'old.jff'), 0o600);
    symlinkSync('old.jff', join(cwd, 'link.jff'));
    expect(nfastep(['convert', 'long.fa', '-o', 'link.jff'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'old.jff'), 'utf8')).toBe('precious');
    expect(nfastep(['convert', 'example:contains-1', '-o', 'link.jff'], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, 'old.jff'), 'utf8')).toContain('<structure>');
    expect([
      lstatSync(join(cwd, 'link.jff')).isSymbolicLink(),
      statSync(join(cwd, 'old.jff')).mode & 0o777,
    ]).toEqual([true, 0o600]);
    expect(readdirSync(cwd).sort()).toEqual(['link.jff', 'long.fa', 'old.jff']);
  });
});

describe('equiv', () => {
  const PAIR = ['equiv', 'example:a-or-ab-plus', 'example:a-or-ab-plus-by-hand'];

  it('gives the shortest word, its side, and the command that debugs it', () => {
    expect(jsonOf(PAIR)).toEqual({
      status: 1,
      equivalent: false,
      word: ['a', 'b', 'b'],
      acceptedBy: 'second',
    });
    expect(nfastep(PAIR).stdout).toContain(
      'nfastep example:a-or-ab-plus-by-hand abb --against example:a-or-ab-plus\n',
    );
  });

  it('offers to debug the file, on whichever side it is', () => {
    for (const pair of [
      ['regex:a', 'fixtures/doubling.fa'],
      ['fixtures/doubling.fa', 'regex:a'],
    ]) {
      expect(nfastep(['equiv', ...pair]).stdout).toContain(
        'nfastep fixtures/doubling.fa aa --against regex:a\n',
      );
    }
  });

  it('lets . range over the other alphabet, on either side', () => {
    expect(jsonOf(['equiv', 'regex:.*01', 'example:ends-in-01'])).toEqual({
      status: 0,
      equivalent: true,
    });
    expect(nfastep(['equiv', 'example:ends-in-01', 'regex:.*01']).status).toBe(0);
    expect(
      nfastep(['equiv', 'example:ends-in-01', 'regex:(0+1)*01', '--plus', 'union']).status,
    ).toBe(0);
  });

  it('stops at the first difference of an automaton with 2⁴⁰ subsets', () => {
    expect(jsonOf(['equiv', '-', 'regex:ab'], { input: nthFromLast(40) }).word).toEqual(['a', 'b']);
  });
});

describe('a wrong call or bad input', () => {
  it.each([
    ['trace', 'a SOURCE is missing'],
    ['trace example:contains-1 1 0', 'Put a word with spaces in quotes'],
    ['trace example:contains-1 --jsno', 'Did you mean --json?'],
    ['trace example:contains-1 -ab', 'Put -- before'],
    ['trace example:contains1', 'Did you mean contains-1?'],
    ['trace contains-1', 'write example:contains-1'],
    ['trace fixtures/doubling.f', 'Did you mean doubling.fa?'],
    ['trace fixtures', 'this is a folder'],
    ['trce a b', 'Did you mean trace?'],
    ['convert example:contains-1 --to', '--to needs a value'],
    ['convert example:contains-1 --to dfaa', 'Did you mean dfa?'],
    ['convert example:contains-1 --format png', 'It is one of: table'],
    ['convert example:contains-1 -o no/such/folder.fa', 'cannot be written'],
    ['convert example:contains-1 --to dfa --max-states x', 'a whole number'],
    ['check example:doubling --tests /dev/null', 'no test word'],
    ['convert example:doubling --to jff', 'write --format jff'],
    ['equiv - -', 'named twice'],
    ['example:contains-1 1 --plain --view tre', 'Did you mean tree?'],
    ['example:contains-1 1 --plain --break q7', 'no state q7'],
  ])('%s exits with 2', (line, said) => {
    const { stdout, stderr, status } = nfastep(line.split(' '));
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(said);
  });

  it('names the place of each error, with its line, a caret and the remedy', () => {
    const cwd = folder({
      'a.fa': 'states: q0 q1\nstart: q0\naccept: q1\nq0 a -> ql\nq2 a -> q1\n',
    });
    const { stderr } = nfastep(['trace', 'a.fa'], { cwd });
    expect(stderr).toMatch(
      /^a\.fa:4:9: .*\n {4}q0 a -> ql\n {12}\^\n {2}Did you mean q1\?.*\na\.fa:5:1: /,
    );
  });

  it.each([
    ['trace huge.fa', '32 MiB'],
    ['trace /dev/zero', '32 MiB'],
    ['trace regex:(a{1000}){1000}', '200,000 states'],
    ['trace example:doubling --word-file word', '10,000,000 symbols'],
    ['convert big.fa --to dfa --max-states 1000', '--max-states'],
    ['convert big.fa --to powerset', '16 states'],
  ])('%s passes a limit and exits with 3', (line, said) => {
    const cwd = folder({
      'big.fa': nthFromLast(30),
      'huge.fa': '',
      word: line.includes('word') ? 'a'.repeat(10_000_001) : '',
    });
    truncateSync(join(cwd, 'huge.fa'), 2 ** 25 + 1);
    const { stderr, status } = nfastep(line.split(' '), { cwd });
    expect([status, stderr]).toEqual([3, expect.stringContaining(said)]);
  });
});

describe('the program', () => {
  it('has a version, help with examples, and a list of examples', () => {
    expect(nfastep(['--version']).stdout).toBe(`${version}\n`);
    expect(nfastep(['--help']).stdout).toMatch(/nfastep equiv SOURCE SOURCE[^]*Examples:/);
    expect(nfastep(['check', '--help']).stdout).toMatch(/--junit[^]*Examples:/);
    expect(nfastep(['examples']).stdout.trim().split('\n')).toHaveLength(13);
  });

  it.each([
    [['con'], 'convert'],
    [['convert', 'x', '--pa'], '--partial'],
    [['convert', 'x', '--to', ''], 'powerset'],
    [['trace', 'example:do'], 'example:doubling'],
    [['example', ':', 'do'], 'doubling'],
  ])('completes %j', (words, wanted) => {
    const { stdout, stderr } = nfastep(['--get-yargs-completions', 'nfastep', ...words]);
    expect([stdout.split('\n'), stderr]).toEqual([expect.arrayContaining([wanted]), '']);
  });

  it('prints a completion script', () => {
    expect(nfastep(['completion'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('complete -o'),
    });
  });
});
