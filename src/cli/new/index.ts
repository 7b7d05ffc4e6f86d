import type { Command } from '../command.js';
import { COMMON } from '../common-flags.js';

export const newCommand: Command = {
  name: 'new',
  operands: 'FILE',
  summary: 'write a small automaton to start from',
  flags: { ascii: COMMON.ascii },
  examples: [['nfastep new my.fa', 'then edit it, with nfastep my.fa open beside it']],
  load: () => import('./run.js'),
};
