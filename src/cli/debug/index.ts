import type { Command } from '../command.js';
import { COMMON, WORD_FILE } from '../common-flags.js';
import { EXPECTATIONS } from '../expectation-flags.js';
import { toggle, value } from '../flags.js';

export const debuggerCommand: Command = {
  name: '',
  operands: '[SOURCE] [WORD]',
  summary: 'step through a run; with no SOURCE, pick an example',
  flags: {
    ...WORD_FILE,
    at: value('open on this step: 3, 3.2 or end'),
    break: value('set a breakpoint; may be repeated'),
    ...EXPECTATIONS,
    quiz: toggle('predict each step before it is shown'),
    plain: toggle('a line-by-line dialogue, as for a screen reader'),
    json: toggle('print the run as JSON, as trace does'),
    ...COMMON,
  },
  lateFlags: async () => (await import('./view-flags.js')).VIEW_FLAGS,
  examples: [
    ['nfastep example:contains-1 111', 'step through a run'],
    ['nfastep hw.jff --against key.jff', 'find the bug in hw.jff'],
    ['nfastep convert hw.jff --to dfa', 'the subset construction'],
  ],
  load: () => import('./run.js'),
};
