/** Wrong work must not pass, and right work must not fail. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder } from '../support/fixtures.js';
import { nthFromLast } from '../support/large.js';
import { nfastep, PROGRAM } from '../support/program.js';

const SAMPLES = 'test/samples/grading';
const ENDS_IN_0 = 'start: s\naccept: t\ns,0,t\ns,1,s\nt,0,t\nt,1,s\n';
const ZEROS = 'start: s\naccept: s\ns 0 -> s\n';

const check = (args: string, cwd = SAMPLES) => nfastep(['check', ...args.split(' ')], { cwd });
const grades = (args: string, cwd?: string) =>
  JSON.parse(check(`${args} --json`, cwd).stdout).files;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('the alphabet of a call', () => {
  it('is one for the whole class, and is named', () => {
    const { stdout, stderr } = check('class-wildcard --against regex:Σ*0');
    expect(stdout).toMatch(/^FAIL .*only-zeros.*\npass .*right.*\nFAIL .*stray-symbol/);
    expect(stderr.match(/taken to be \{0, 1\}.*guessed-alphabet/g)).toHaveLength(1);
  });

  it('is --alphabet where that is given', () => {
    const files = grades('class-wildcard --against regex:.*0 --alphabet 0');
    expect(files.map(({ ok }) => ok)).toEqual([true, false, false]);
    expect(files.flatMap(codes)).not.toContain('guessed-alphabet');
  });

  it("has the pattern's own symbols, though no file uses them", () => {
    const [file] = grades('only.fa --against regex:.*|1', folder({ 'only.fa': ZEROS }));
    expect(file.counterexample.word).toEqual(['1']);
    const [other] = grades('a.fa --against regex:.*', folder({ 'a.fa': ZEROS }));
    expect([other.ok, codes(other)]).toEqual([true, ['guessed-alphabet']]);
  });

  it('decides what a complete DFA is', () => {
    const missing = [{ code: 'missing-transition', message: 'δ(s, 1) is missing', line: 3 }];
    expect(grades('no-ones.fa --against no-ones-key.fa --expect dfa')).toMatchObject([
      { ok: false, warnings: missing },
    ]);
    expect(grades('no-ones.fa --alphabet 01 --expect dfa')[0].warnings).toEqual(missing);
    expect(grades('no-ones-key.fa --against no-ones.fa --expect dfa')[0].ok).toBe(true);
    const files = grades(
      'no-ones.fa no-ones-key.fa no-ones-key.fa --against regex:0* --expect dfa',
    );
    expect(files.map(({ ok }) => ok)).toEqual([false, true, true]);
  });

  it('splits the test words, so that a symbol 01 does not pass for 0 then 1', () => {
    const cwd = folder({ 'a.fa': 'start: p\naccept: q\np 01 -> q\n', words: '01 accept\n' });
    expect(grades('a.fa --tests words --alphabet 01', cwd)[0].tests).toEqual([
      { word: ['0', '1'], expected: true, accepted: false },
    ]);
  });

  it('serves a submission that is a pattern', () => {
    expect(check('regex:.*0 --against class-wildcard/right.fa').status).toBe(0);
  });
});

describe("a file's own should lines", () => {
  it('do not score', () => {
    expect(check('own-should-lines.fa --tests teacher.list --csv').stdout).toContain(',false,1,4,');
  });

  it('only warn where they do not hold, or cannot be tried', () => {
    const cwd = folder({
      'a.fa': `${ENDS_IN_0}should accept: 1\nshould match: 0*\nshould reject: 1\n`,
      'b.fa': `${nthFromLast(20)}should match: (a|b)*a(a|b){18}\n`,
      'c.fa': `${ENDS_IN_0}should match: (0\n`,
      words: '10 accept\n',
      none: 'a reject\n',
    });
    for (const flags of ['--against regex:(0|1)*0', '--tests words']) {
      const [file] = grades(`a.fa ${flags}`, cwd);
      expect(file).toMatchObject({ ok: true, counterexample: null });
      expect(file.warnings.map(({ code, line }) => `${code} ${line}`)).toEqual([
        'own-test 7',
        'own-test 8',
      ]);
    }
    expect(check('b.fa --tests none --max-states 50', cwd).status).toBe(0);
    expect(grades('c.fa --tests words', cwd)).toMatchObject([
      { ok: true, warnings: [{ code: 'own-test', line: 7 }] },
    ]);
    expect([check('a.fa', cwd).status, check('c.fa', cwd).status]).toEqual([1, 2]);
  });
});

it('leads a passing row with the cause, then the symptom', () => {
  const { stdout, stderr, status } = check('misspelt-state.fa');
  expect(stdout).toMatch(
    /^pass +misspelt-state.fa +warning: Q4 looks like q4.*no word is accepted/,
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^.*look-alike.*\n.*empty-language/)]);
});

it('says once that no state accepts', () => {
  expect(codes(grades('own-should-lines.fa')[0])).toEqual(['no-accepting-state']);
});

describe("a slip in the teacher's files", () => {
  it.each([
    ['no-verdict', '10\n', ''],
    ['foreign-test-word', '10 acept\n', ' --against a.fa'],
    ['contradicts-reference', '10 reject\n', ' --against a.fa'],
    ['plus-as-repeat', '10\n', ' --against regex:(0+1)*0'],
  ])('is in every output: %s', (code, words, flags) => {
    const cwd = folder({ 'a.fa': ENDS_IN_0, words });
    const call = `a.fa --tests words${flags}`;
    for (const output of ['json', 'csv', 'junit']) {
      expect(check(`${call} --${output}`, cwd).stdout).toContain(code);
    }
    const { stdout, stderr } = check(call, cwd);
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('\nwarning: '),
      expect.stringContaining(code),
    ]);
  });
});

describe('a folder', () => {
  it('is not spoilt by a README', () => {
    const cwd = folder({ 'a.fa': ENDS_IN_0, 'README.md': '# Homework 2\n\nDue on Monday.\n' });
    const { status, stderr } = check('. --against regex:(0|1)*0', cwd);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/README.md: warning: not checked/)]);
    expect(check('README.md', cwd).status).toBe(2);
  });

  it('has each kind of file checked, shows a guess in its row, and passes over scripts and prose', () => {
    const cwd = folder({
      'a.txt': 's t\n0 1\ns\nt\ns 0 t\ns 1 s\nt 0 t\nt 1 s\n',
      'b.tex': nfastep(['convert', 'regex:(0|1)*0', '--format', 'tikz']).stdout,
      'excuse.txt': 'I could not do it.\n',
      'grade.py': 'import sys\nprint(sys.argv)\n',
      'sheet.tex': '\\documentclass{article}\n\\begin{document}Homework\\end{document}\n',
    });
    const { stdout, stderr } = check('. --against regex:(0|1)*0', cwd);
    expect(stdout).toMatch(
      /^pass +a.txt +equivalent; warning: .*read as.*\npass +b.tex.*\nERROR +excuse.txt.*\n3 files/,
    );
    expect(stderr).toMatch(/grade.py: warning: not checked.*\nsheet.tex: warning: not checked/);
  });

  it('may hold the file that the grades are written to', () => {
    const cwd = folder({ 'a.fa': ENDS_IN_0 });
    execFileSync('sh', ['-c', '"$0" "$1" check . --csv > grades.csv', process.execPath, PROGRAM], {
      cwd,
    });
    expect(readFileSync(join(cwd, 'grades.csv'), 'utf8')).toMatch(/^file,.*\na\.fa,true.*\n$/);
  });
});
