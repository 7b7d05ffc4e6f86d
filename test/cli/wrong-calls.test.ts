import { expect, it } from 'vitest';
import { nfastep } from '../support/program.js';

it.each([
  ['run my.fa 01', 'Write: nfastep my.fa 01'],
  ['minimise my.fa', 'Write: nfastep convert --to min my.fa'],
  ['example:doubling --predict', 'Did you mean --quiz?'],
  ['example:doubling --word aa', 'The word comes after the source'],
  ['trace example:doubling --input=aa', 'The word comes after the source'],
  ['trace example:doubling --view tree', '--view goes with "nfastep [SOURCE] [WORD]"'],
  ['trace --regex a* aa', 'Write the source as regex:'],
  ['check example:doubling --ref x', 'has no flag --ref'],
  ['convert example:doubling -o', '-o needs a value'],
  ['equiv example:doubling', 'a SOURCE is missing'],
  ['trace example:doubling --constructor', 'has no flag --constructor'],
  ['trace example:doubling --__proto__ x', 'has no flag --__proto__'],
  ['example:doubling --plain --view toString', '--view cannot be "toString"'],
  ['convert example:doubling --format constructor', '--format cannot be "constructor"'],
])('%s exits with 2, and names the slip', (call, said) => {
  const { stdout, stderr, status } = nfastep(call.split(' '), { input: '' });
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(said)]);
});

it.each(['constructor', '__proto__', '--toString'])('completes nothing after %s', (word) => {
  const result = nfastep(['--get-yargs-completions', 'nfastep', word, '']);
  expect([result.status, result.stdout.trim(), result.stderr]).toEqual([0, '', '']);
});
