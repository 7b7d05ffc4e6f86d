/** Every command with its flags. The code of each is loaded when it is run. */
import type { Options } from 'yargs';
import { formatsWith } from './command.js';
import type { Command } from './command.js';

const toggle = (describe: string): Options => ({ type: 'boolean', describe });
const value = (describe: string): Options => ({ type: 'string', requiresArg: true, describe });
const reading = (option: Options): Options => ({ ...option, group: 'Reading a source:' });

export const READING = {
  from: reading(value(`its format: ${formatsWith('reader').join(', ')}`)),
  start: reading(value('its start state; may be repeated')),
  epsilon: reading(value('one more symbol that means the empty word')),
  'loose-labels': reading(toggle('read JFLAP labels such as 0,1 as they were meant')),
  alphabet: reading(value('what . and [^...] range over in a regex')),
  plus: reading(value('what + means in a regex: repeat or union')),
};

const COMMON = {
  'max-states': value('most subsets to build (default 4000000)'),
  ascii: toggle('write ASCII only'),
  ...READING,
};
const json = toggle('print JSON');
const WORD_FILE = { 'word-file': value('read the word from this file') };
const EXPECTATIONS = {
  against: value('a source that accepts the right language'),
  tests: value('a file of words, each with accept or reject'),
  expect: value('dfa: fail unless it is deterministic and complete'),
};

export const COMMANDS: readonly Command[] = [
  {
    name: '',
    operands: '[SOURCE] [WORD]',
    summary: 'step through a run; with no SOURCE, pick an example',
    flags: {
      ...WORD_FILE,
      view: value('run, subsets, epsilon, tree, graph or check'),
      at: value('open on this step: 3, 3.2 or end'),
      break: value('set a breakpoint; may be repeated'),
      ...EXPECTATIONS,
      quiz: toggle('predict each step before it is shown'),
      'short-names': toggle('call subsets A, B, C'),
      plain: toggle('a line-by-line dialogue, as for a screen reader'),
      json: toggle('print the run as JSON, as trace does'),
      ...COMMON,
    },
    examples: [
      ['nfastep example:contains-1 111', 'step through a run'],
      ['nfastep hw.jff --against key.jff', 'find the bug in hw.jff'],
      ['nfastep convert hw.jff --to dfa', 'the subset construction'],
    ],
    load: () => import('./debug.js'),
  },
  {
    name: 'trace',
    operands: 'SOURCE [WORD]',
    summary: 'print the run',
    flags: {
      ...WORD_FILE,
      quiet: { ...toggle('print the verdict alone'), alias: 'q' },
      derivation: toggle('print the run as a derivation'),
      json,
      ...COMMON,
    },
    examples: [
      ['nfastep trace example:ends-in-01 00101', 'one row a symbol'],
      ['nfastep trace hw.jff --word-file w.txt -q', 'the verdict alone'],
    ],
    load: () => import('./trace.js'),
  },
  {
    name: 'convert',
    operands: 'SOURCE',
    summary: 'build a DFA, remove epsilon, or change the format',
    flags: {
      to: value('dfa, powerset, nfa (no epsilon) or min'),
      partial: toggle('leave the trap out'),
      format: value(formatsWith('writer').join(', ')),
      output: { ...value('write to this file, in the format of its extension'), alias: 'o' },
      stats: toggle('print only the size of the result'),
      steps: toggle('print the working, then the result'),
      json,
      ...COMMON,
    },
    examples: [
      ['nfastep convert hw.jff --to dfa --steps', 'the working, for a handout'],
      ['nfastep convert "regex:(a|b)*abb" --to min', 'the minimal DFA'],
      ['nfastep convert hw.fa -o hw.jff', 'a file for JFLAP'],
    ],
    load: () => import('./convert.js'),
  },
  {
    name: 'equiv',
    operands: 'SOURCE SOURCE',
    summary: 'equivalent, or the shortest word that tells them apart',
    flags: { json, ...COMMON },
    examples: [['nfastep equiv hw.jff "regex:(0|1)*01"', 'is it this language?']],
    load: () => import('./equiv.js'),
  },
  {
    name: 'check',
    operands: 'SOURCE...',
    summary: 'lint, test and compare one file, or a class',
    flags: {
      ...EXPECTATIONS,
      json,
      csv: toggle('print CSV, one row a file'),
      junit: toggle('print JUnit XML'),
      ...COMMON,
    },
    examples: [
      ['nfastep check hw.fa', 'lint, and its should lines'],
      ['nfastep check class/ --against key.jff --csv', 'grade a folder'],
    ],
    load: () => import('./check.js'),
  },
  {
    name: 'examples',
    operands: '',
    summary: 'list the bundled examples',
    flags: { json, ascii: COMMON.ascii },
    examples: [['nfastep convert example:ends-in-01 -o my.fa', 'a copy to edit']],
    load: () => import('./examples.js'),
  },
];
