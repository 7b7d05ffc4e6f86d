import type { Command } from '../command.js';
import { COMMON, JSON_FLAG } from '../common-flags.js';
import { EXPECTATIONS } from '../expectation-flags.js';
import { toggle } from '../flags.js';

export const checkCommand: Command = {
  name: 'check',
  operands: 'SOURCE...',
  summary: 'lint, test and compare one file, or a class',
  flags: {
    ...EXPECTATIONS,
    hint: toggle('also give the change that repairs each suspect line'),
    ...JSON_FLAG,
    csv: toggle('print CSV, one row a file'),
    junit: toggle('print JUnit XML'),
    ...COMMON,
  },
  examples: [
    ['nfastep check hw.fa', 'lint, and its should lines'],
    ['nfastep check class/ --against key.jff --csv', 'grade a folder'],
    ['nfastep check dfa.txt --against nfa.fa --expect subsets', 'mark the working'],
  ],
  load: () => import('./run.js'),
};
