import type { Command } from '../command.js';
import { COMMON, JSON_FLAG } from '../common-flags.js';

export const equivCommand: Command = {
  name: 'equiv',
  operands: 'SOURCE SOURCE',
  summary: 'equivalent, or the shortest word that tells them apart',
  flags: { ...JSON_FLAG, ...COMMON },
  examples: [['nfastep equiv hw.jff "regex:(0|1)*01"', 'is it this language?']],
  load: () => import('./run.js'),
};
