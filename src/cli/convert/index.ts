import { formatNamed } from '../../formats/formats.js';
import type { Command } from '../command.js';
import { COMMON, JSON_FLAG } from '../common-flags.js';
import { formatFlag, oneOf, toggle, value } from '../flags.js';

export const TARGETS = ['dfa', 'powerset', 'nfa', 'min'] as const;

export const convertCommand: Command = {
  name: 'convert',
  operands: 'SOURCE',
  summary: 'build a DFA, remove epsilon, or change the format',
  flags: {
    to: {
      ...oneOf('the construction; nfa removes epsilon', TARGETS),
      hintFor: (typed) =>
        formatNamed(typed)?.writer && `For the file format, write --format ${typed}.`,
    },
    partial: toggle('leave the trap out'),
    format: formatFlag('the format to write', 'writer'),
    output: { ...value('write to this file, in the format of its extension'), alias: 'o' },
    stats: toggle('print only the size of the result'),
    steps: toggle('print the working, then the result'),
    ...JSON_FLAG,
    ...COMMON,
  },
  examples: [
    ['nfastep convert hw.jff --to dfa --steps', 'the working, for a handout'],
    ['nfastep convert "regex:(a|b)*abb" --to min', 'the minimal DFA'],
    ['nfastep convert hw.fa -o hw.jff', 'a file for JFLAP'],
  ],
  load: () => import('./run.js'),
};
