/** The flags that say how a result is written, which convert and combine share. */
import { JSON_FLAG } from '../common-flags.js';
import { formatFlag, toggle, value } from '../flags.js';
import type { Flags } from '../flags.js';

export const OUTPUT_FLAGS: Flags = {
  partial: toggle('leave the trap out'),
  'short-names': toggle('call the states A, B, C, with a legend'),
  format: formatFlag('the format to write', 'writer'),
  output: { ...value('write to this file, in the format of its extension'), alias: 'o' },
  stats: toggle('print only the size of the result'),
  steps: toggle('print the working, then the result'),
  ...JSON_FLAG,
};
