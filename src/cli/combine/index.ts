import type { Command } from '../command.js';
import { COMMON } from '../common-flags.js';
import { OUTPUT_FLAGS } from '../convert/output-flags.js';

export const OPERATIONS = ['union', 'intersection', 'difference', 'concat'] as const;

export const combineCommand: Command = {
  name: 'combine',
  operands: 'OP SOURCE SOURCE',
  firstOperands: OPERATIONS,
  summary: 'their union, intersection, difference or concat, as OP says',
  flags: { ...OUTPUT_FLAGS, ...COMMON },
  examples: [
    ['nfastep combine union a.fa b.fa --steps', 'the product, with its working'],
    ['nfastep combine concat a.fa "regex:0*" -o c.fa', 'one, then the other'],
  ],
  load: () => import('./run.js'),
};
