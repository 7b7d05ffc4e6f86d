/** The Product and Pump views of the built program. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';
import { KEY, nfastep } from '../support/program.js';

const EVEN = 'start: e\naccept: e\ne 0 -> e\ne 1 -> o\no 0 -> o\no 1 -> e\n';
const PRODUCT = ['example:multiple-of-3', '110', '--view', 'product'];

it('runs a product with --with, reloads the second file, and saves the result', async () => {
  const cwd = folder({ 'even.fa': EVEN });
  const terminal = launch([...PRODUCT, '--with', 'even.fa'], { cwd });
  await terminal.shows('B: even.fa', '(r0,e)', 'q quit');
  await terminal.send('G').shows('3/3', 'ACCEPTED', 'intersection');
  await terminal.send('O').shows('REJECTED', 'difference');
  writeFileSync(join(cwd, 'even.fa'), EVEN.replace('accept: e', 'accept: o'));
  await terminal.shows('3/3', 'ACCEPTED', 'A accepts and B does not');
  await terminal.send('Sboth.fa\r').shows('Saved the difference');
  expect(readFileSync(join(cwd, 'both.fa'), 'utf8')).toContain('(r2,o)');
  await terminal.send('q').shows('--with even.fa', 'difference');
});

it('asks for the second automaton, until one can be read', async () => {
  const terminal = launch(PRODUCT, { cols: 60, rows: 18 });
  await terminal.shows('Second automaton:');
  await terminal.send('missing.fa\r').shows(/missing\.fa:/, 'Second automaton: missing.fa');
  await terminal.send('\x15regex:(0|1)*0\r').shows('B: regex:(0|1)*0', 'Pairs');
  await terminal.send('G').shows('ACCEPTED');
});

it('pumps multiple-of-6 on 11110', async () => {
  const terminal = launch(['example:multiple-of-6', '11110', '--view', 'pump', '--at', '4']);
  await terminal.shows('x = 1   y = 11   z = 10', '‹r1› comes again');
  await terminal.send(KEY.right.repeat(3)).shows('i = 2', 'xyyz = 1 11 11 10', 'ACCEPTED');
});

it('tells both in the plain dialogue, in ASCII', () => {
  const plain = (...args: string[]) =>
    nfastep([...args, '--plain', '--ascii'], { input: 'G\n' }).stdout;
  const product = plain(...PRODUCT, '--with', 'example:ends-in-01');
  expect(product).toContain('REJECTED by the intersection: A accepts and B does not.');
  expect(product).not.toContain('ACCEPTED');
  const pump = plain('example:multiple-of-6', '11110', '--view', 'pump', '--at', '4');
  expect(pump).toContain('x = 1, y = 11, z = 10');
  expect(product + pump).toMatch(/^[ -~\n]+$/);
});
