/** A compiler course's pipeline, on the screen: pattern, NFA, DFA, minimal DFA, and pattern again. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';
import { KEY, nfastep } from '../support/program.js';

it('takes (a|b)*abb through Thompson, subsets, minimising and elimination', async () => {
  const cwd = folder();
  const terminal = launch(['regex:(a|b)*abb', '--view', 'thompson'], { cwd });
  await terminal.shows('The rules');
  await terminal.send(KEY.end).shows('The NFA has 11 states', '((10))');
  await terminal.send('\r').shows('Subsets]', '{0,1,2,4,7}');
  await terminal.send(KEY.end).shows(/5 states/);
  await terminal.send('7').shows('Minimize]');
  await terminal.send(KEY.end).shows('5 → 4 states', 'reached by', /\*\{E\} +abb /, '{A,C}');
  await terminal.send('R').shows('This is the minimal DFA');
  await terminal.send('9').shows('State elimination removes');
  const text = await terminal.send(KEY.end).shows('╭ Pattern', 'Only start and end are left');
  const pattern = /╭ Pattern.*\n│ (\S+)/.exec(text)![1];
  expect(nfastep(['equiv', `regex:${pattern}`, 'regex:(a|b)*abb']).status).toBe(0);

  await terminal.send('S').shows('Save the pattern as');
  await terminal.send('back.regex\r').shows('Saved the pattern');
  expect(readFileSync(join(cwd, 'back.regex'), 'utf8')).toBe(`${pattern}\n`);
  expect(nfastep(['equiv', 'back.regex', 'regex:(a|b)*abb'], { cwd }).status).toBe(0);
});

it('asks for a pattern where the source is none, until one can be read', async () => {
  const terminal = launch(['example:ends-in-01', '--view', 'thompson']);
  await terminal.shows('Pattern:');
  await terminal.send('(0|1\r').shows('has no )', 'Pattern: (0|1');
  await terminal.send(')*\r').shows('regex:(0|1)*', 'The rules');
  await terminal.send(KEY.end).shows('The NFA has 8 states');
});

it('takes the order of removal from a flag, also in the plain dialogue', () => {
  const args = ['example:multiple-of-3', '--view', 'eliminate', '--eliminate', 'r0', '--plain'];
  const { stdout } = nfastep([...args, '--at', '2'], { input: 'G\nq\n' });
  expect(stdout).toMatch(/Remove r0, as chosen[^]*Only start and end are left[^]*0\*\|0\*1/);
});
