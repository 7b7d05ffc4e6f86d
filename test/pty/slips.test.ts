/** The tutorial's other slips: each leads to its own line first, and mending that line is enough. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';

const NFA = 'start: q0\naccept: q1 q3\nq0 a -> q1 q2\nq2 b -> q3\nq3 a -> q2\n';
const WRONG_CELL = readFileSync('fixtures/a-or-ab-plus-by-hand.fa', 'utf8');
const TABLE = WRONG_CELL.replace('{q2}      {q3}', '{q2}      ∅');

it.each([
  ['a wrong cell', TABLE, WRONG_CELL, 10, 'make {q3} –b→ {q3} lead to ∅'],
  ['a misspelt state', NFA, NFA.replace('q3 a -> q2', 'q3 a -> Q2'), 5, 'write q2 in place of Q2'],
  [
    'a wrong accepting state',
    NFA,
    NFA.replace('q1 q3', 'q1 q2'),
    2,
    'make q3 accepting in place of q2',
  ],
  [
    'a row that should accept',
    TABLE,
    TABLE.replace(' * {q3}', '   {q3}'),
    10,
    'make {q3} accepting',
  ],
])(
  'leads to the line of %s, and gives the change when asked',
  async (_, right, wrong, line, change) => {
    const cwd = folder({ 'hw.fa': wrong });
    const terminal = launch(['hw.fa', '--against', 'regex:a|(ab)+'], { cwd });
    await terminal.shows(`Look at line ${line}:`, '╭ Input');
    const listed = await terminal
      .send('6')
      .shows('Where to look', `line ${line}: look at`, 'H hint');
    expect(listed).not.toContain(change);
    await terminal.send('H').shows(`hint: ${change}`);
    writeFileSync(join(cwd, 'hw.fa'), right);
    expect(await terminal.shows('✓ pass equivalent')).not.toContain('Where to look');
  },
);

it('marks a subset construction, and marks it again on each save', async () => {
  const cwd = folder({ 'hw.fa': WRONG_CELL });
  const terminal = launch(['hw.fa', '--against', 'example:a-or-ab-plus', '--expect', 'subsets'], {
    cwd,
  });
  await terminal.shows('1 slip in the working', 'line 10: δ({q3}, b) is {q3}, but should be ∅');
  await terminal.send('H').shows('hint: write ∅ for δ({q3}, b)');
  writeFileSync(join(cwd, 'hw.fa'), TABLE.replace(/ +\{q2\} +∅ +\{q3\}\n$/, ''));
  await terminal.shows('line 10: {q2} has no row', '[missing-row]');
  writeFileSync(join(cwd, 'hw.fa'), TABLE);
  await terminal.shows('✓ pass the working is right');
});

it('plays up to where the reference disagrees, and End goes past it', async () => {
  const terminal = launch([
    'example:a-or-ab-plus-by-hand',
    'abbab',
    '--against',
    'example:a-or-ab-plus',
    '--break',
    'differ',
  ]);
  await terminal.shows('0/5', 'Look at line');
  await terminal
    .send('+++a')
    .shows('Breakpoint 1: this automaton accepts abb, which the', '3/5', '→ next');
  await terminal.send('g').shows('0/5');
  await terminal.send('G').shows('5/5');
});
