import type { Command } from '../command.js';
import { COMMON, JSON_FLAG, WORD_FILE } from '../common-flags.js';
import { toggle } from '../flags.js';

export const traceCommand: Command = {
  name: 'trace',
  operands: 'SOURCE [WORD]',
  summary: 'print the run',
  flags: {
    ...WORD_FILE,
    quiet: { ...toggle('print the verdict alone'), alias: 'q' },
    derivation: toggle('print the run as a derivation'),
    ...JSON_FLAG,
    ...COMMON,
  },
  examples: [
    ['nfastep trace example:ends-in-01 00101', 'one row a symbol'],
    ['nfastep trace hw.jff --word-file w.txt -q', 'the verdict alone'],
  ],
  load: () => import('./run.js'),
};
