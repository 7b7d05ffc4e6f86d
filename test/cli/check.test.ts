import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { folder } from '../support/fixtures.js';
import { counters } from '../support/large.js';
import { nfastep } from '../support/program.js';

const CLASS = {
  '=good.fa': 'start: p\naccept: q\np a -> q\nlost a -> q\n',
  'broken<&>.fa': 'start: p\np a ->-> q\n',
  'wrong.fa': 'start: p\naccept: q\np a -> q\nq a -> q\n',
  'words.list': 'a accept\naa reject\nε\n',
};
const FLAGS = ['.', '--against', 'regex:a', '--tests', 'words.list'];

describe('check', () => {
  it('reports each file of a class as JSON, whatever is wrong with the others', () => {
    const { stdout, status } = nfastep(['check', ...FLAGS, '--json'], { cwd: folder(CLASS) });
    const [good, broken, wrong] = JSON.parse(stdout).files;
    expect(good).toEqual({
      file: '=good.fa',
      ok: true,
      error: null,
      warnings: [{ code: 'unreachable-state', message: 'no word leads to lost', line: 4 }],
      tests: [
        { word: ['a'], expected: true, accepted: true },
        { word: ['a', 'a'], expected: false, accepted: false },
        { word: [], expected: false, accepted: false },
      ],
      counterexample: null,
      suspects: [],
      wronglyAccepted: null,
      wronglyRejected: null,
      agreement: 1,
    });
    expect(broken).toMatchObject({ ok: false, error: expect.stringContaining('broken<&>.fa:2:') });
    expect(wrong).toMatchObject({
      ok: false,
      counterexample: { word: ['a', 'a'], acceptedBy: 'submission' },
    });
    expect(status).toBe(2);
  });

  it('gives one row a file, as text, as CSV without formulas, and as JUnit XML', () => {
    const run = (...flags: string[]) =>
      nfastep(['check', ...FLAGS, ...flags], { cwd: folder(CLASS) }).stdout;
    expect(run()).toMatch(
      /^pass .*\nERROR .*line 2: .*\nFAIL +wrong\.fa +wrongly accepts aa; 2 of 3 tests passed\n3 files/,
    );
    const rows = parse(run('--csv'));
    expect([rows[1][0], rows[3]]).toEqual([
      "'=good.fa",
      [
        'wrong.fa',
        'false',
        '2',
        '3',
        'aa',
        'submission',
        '',
        '',
        '4',
        'aa',
        '',
        '0.285714285714',
        '0',
      ],
    ]);
    const tags: string[] = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) =>
      tags.push(name === 'testcase' ? String(attributes.name) : name),
    );
    parser.write(run('--junit')).close();
    expect(tags).toEqual([
      'testsuites',
      'testsuite',
      '=good.fa',
      'system-err',
      'broken<&>.fa',
      'error',
      'wrong.fa',
      'failure',
    ]);
  });

  it('goes on after a submission that explodes', () => {
    const cwd = folder({
      '1.fa': counters([3, 5, 7, 11, 13]),
      '2.fa': 'start: p\naccept: q\np a,b -> q\nq a,b -> q',
    });
    const { stdout, status } = nfastep(
      ['check', '1.fa', '2.fa', '--against', 'regex:.+', '--max-states', '999'],
      { cwd },
    );
    expect([status, stdout]).toEqual([3, expect.stringMatching(/^ERROR .*999 subsets.*\npass /)]);
  });

  it('passes with warnings, and fails a DFA that was expected', () => {
    const cwd = folder(CLASS);
    const warned = nfastep(['check', '=good.fa'], { cwd });
    expect([warned.status, warned.stderr]).toEqual([
      0,
      '=good.fa:4:1: warning: no word leads to lost [unreachable-state]\n',
    ]);
    const { status, stderr } = nfastep(['check', 'example:ends-in-01', '--expect', 'dfa']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/δ\(q0, 0\) = \{q0,q1\} has 2 targets[^]*δ\(q1, 0\) is missing/);
  });

  it('takes files without an extension from a folder, and names those that it leaves', () => {
    const { stdout, stderr } = nfastep(['check', '.'], {
      cwd: folder({ bare: CLASS['wrong.fa'], 'scan.pdf': '' }),
    });
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^pass +bare /),
      expect.stringContaining('scan.pdf: warning: not checked'),
    ]);
  });

  it('warns once of a slip in the reference', () => {
    const { stderr } = nfastep([
      'check',
      'example:doubling',
      'example:contains-1',
      '--against',
      'regex:(a+b)*',
    ]);
    expect(stderr.match(/plus-as-repeat/g)).toHaveLength(1);
  });

  it('names the line to look at in one file', () => {
    const cwd = folder({ 'hw.fa': readFileSync('fixtures/a-or-ab-plus-by-hand.fa') });
    const { stdout, status } = nfastep(['check', 'hw.fa', '--against', 'example:a-or-ab-plus'], {
      cwd,
    });
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('look at line 10: the edge {q3} –b→ {q3}'),
    ]);
  });

  it('passes every bundled example on its own should lines', () => {
    expect(nfastep(['check', 'fixtures']).stdout).toMatch(/\n(\d+) files: \1 passed/);
  });
});
