/** A student's automaton is wrong; they find the line, mend it, and see the screen agree. */
import { chmodSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';

const WRONG = readFileSync('fixtures/a-or-ab-plus-by-hand.fa', 'utf8');
const RIGHT = WRONG.replace('{q2}      {q3}', '{q2}      ∅');
const ARGS = ['hw.fa', '--against', 'example:a-or-ab-plus'];

it('leads to abb and the wrong line, and reports the mended file equivalent', async () => {
  const cwd = folder({ 'hw.fa': WRONG });
  const file = join(cwd, 'hw.fa');
  const terminal = launch([...ARGS, '--break', 'at 2'], { cwd });
  await terminal.shows('accepts abb', 'Look at line 10: the edge {q3} –b→ {q3}', 'a b b', '0/3');
  await terminal.send('Gv').shows('ACCEPTED', 'reference ∅ ✗ rejects', /▸10! +\* \{q3\}/);

  writeFileSync(file, WRONG.replace('{q2}      {q3}', '{q2}      {q3'));
  await terminal.shows('hw.fa:10:24:', 'last good version', '3/3', 'ACCEPTED');

  // As vim and many others save: a new file takes the old one's name.
  writeFileSync(`${file}.new`, RIGHT);
  renameSync(`${file}.new`, file);
  const mended = await terminal.shows('equivalent to a-or-ab-plus', '3/3', 'REJECTED', 'Reloaded');
  expect(mended).not.toContain('hw.fa:10');
  expect(terminal.screen.buffer.active.getLine(2).getCell(0).getFgColor()).toBe(2);
  await terminal.send('C').shows('Breakpoint 1: position 2');

  writeFileSync(file, RIGHT.replace(' * {q1,q2}', '   {q1,q2}'));
  await terminal.shows('rejects a, which', 'x run it');
  await terminal.send('x').shows('0/1');
});

it('opens the editor at that line, and comes back', async () => {
  const editor = '#!/bin/sh\necho "editing $*"\nread answer\ncp "$answer" "$2"\n';
  const cwd = folder({ 'hw.fa': WRONG, 'right.fa': RIGHT, editor });
  chmodSync(join(cwd, 'editor'), 0o755);
  const terminal = launch(ARGS, { cwd, env: { VISUAL: './editor', EDITOR: 'false' } });
  await terminal.shows('Look at line 10');
  await terminal.send('e').shows(/editing \+10 .*hw\.fa/);
  expect(terminal.isAlternate).toBe(false);
  await terminal.send('right.fa\r').shows('equivalent to a-or-ab-plus', 'q quit');
  await terminal.send('n').shows('1/3');
});

it('says so when the editor is not there', async () => {
  const terminal = launch(['hw.fa', 'a'], {
    cwd: folder({ 'hw.fa': WRONG }),
    env: { EDITOR: 'no-such-editor' },
  });
  await terminal.shows('0/1');
  expect(await terminal.send('e').shows('was not found', 'q quit')).toContain('no-such-editor');
});

it('opens on the checks when there is no counterexample', async () => {
  const terminal = launch(ARGS, { cwd: folder({ 'hw.fa': RIGHT }) });
  expect(await terminal.shows('✓ pass equivalent')).toContain('[6 Check]');
});
