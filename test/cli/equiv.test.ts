import { expect, it } from 'vitest';
import { counters, nthFromLast } from '../support/large.js';
import { nfastep } from '../support/program.js';

const equiv = (args: string[], input?: string) => nfastep(['equiv', ...args], { input });
const ONLY_ZEROS = 'start: s\naccept: t\ns 0 -> t\nt 0 -> t\n';

it('answers where the DFA has 2^40 states', () => {
  const { status, stdout } = equiv(['-', 'regex:(a|b)*a(a|b){38}', '--json'], nthFromLast(40));
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    { equivalent: false, word: Array(39).fill('a'), acceptedBy: 'second' },
  ]);
});

it('exits with 3 past --max-states', () => {
  const call = ['-', 'regex:[ab]+', '--max-states', '500'];
  const { status, stdout, stderr } = equiv(call, counters([3, 5, 7, 11]));
  expect([status, stdout, stderr]).toEqual([3, '', expect.stringContaining('than 500 subsets')]);
});

it.each([
  ['-', 'regex:Σ*0'],
  ['regex:Σ*0', '-'],
])('names the symbols that a wildcard ranges over, in %s %s', (...sources) => {
  const guessed = equiv(sources, ONLY_ZEROS);
  expect([guessed.status, guessed.stderr]).toEqual([0, expect.stringMatching(/\{0\}.*guessed-/)]);
  const told = equiv([...sources, '--alphabet', '01', '--json'], ONLY_ZEROS);
  expect([JSON.parse(told.stdout).word, told.stderr]).toEqual([['1', '0'], '']);
});

it("lets a wildcard range over its own pattern's symbols too", () => {
  expect(JSON.parse(equiv(['regex:[^0]|1∅', 'regex:0∅', '--json']).stdout).word).toEqual(['1']);
});

it('asks for the alphabet when both sides have a wildcard', () => {
  const { status, stderr } = equiv(['regex:.*a', 'regex:a.*']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--alphabet')]);
});

it('offers to debug the side that has an alphabet of its own', () => {
  expect(equiv(['regex:a.', 'regex:ab']).stdout).toContain(
    'nfastep regex:ab aa --against regex:a.',
  );
});

it('gives the warnings of both sides, also with --json', () => {
  const { stderr } = equiv(['regex:a+b', 'regex:b+a', '--json']);
  expect(stderr.match(/^\S+(?=:1:2: warning)/gm)).toEqual(['regex:a+b', 'regex:b+a']);
});
