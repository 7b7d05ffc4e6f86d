import type { Command } from '../command.js';
import { COMMON, JSON_FLAG } from '../common-flags.js';

export const examplesCommand: Command = {
  name: 'examples',
  operands: '',
  summary: 'list the bundled examples',
  flags: { ...JSON_FLAG, ascii: COMMON.ascii },
  examples: [['nfastep convert example:ends-in-01 -o my.fa', 'a copy to edit']],
  load: () => import('./run.js'),
};
