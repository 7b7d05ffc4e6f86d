import { formatNamed } from '../../formats/formats.js';
import { OPERATIONS } from '../combine/index.js';
import type { Command } from '../command.js';
import { COMMON } from '../common-flags.js';
import { oneOf, value } from '../flags.js';
import { OUTPUT_FLAGS } from './output-flags.js';

export const TARGETS = [
  'dfa',
  'powerset',
  'nfa',
  'min',
  'regex',
  'thompson',
  'complement',
  'reverse',
  'star',
] as const;
export type Target = (typeof TARGETS)[number];

function hintForTarget(typed: string): string | undefined {
  if (formatNamed(typed)?.writer) return `For the file format, write --format ${typed}.`;
  const operation = OPERATIONS.find((name) => name === typed);
  return operation && `It takes two automata: nfastep combine ${operation} SOURCE SOURCE.`;
}

export const convertCommand: Command = {
  name: 'convert',
  operands: 'SOURCE',
  summary: 'build a DFA, an NFA or a pattern, or change the format',
  flags: {
    to: { ...oneOf('the construction; nfa removes epsilon', TARGETS), hintFor: hintForTarget },
    eliminate: value('with --to regex: the states to remove first, as in q2,q1'),
    closure: oneOf('with --to powerset: when epsilon-edges are followed', ['both', 'after']),
    ...OUTPUT_FLAGS,
    ...COMMON,
  },
  examples: [
    ['nfastep convert hw.jff --to dfa --steps', 'the working, for a handout'],
    ['nfastep convert "regex:(a|b)*abb" --to min', 'the minimal DFA'],
    ['nfastep convert hw.fa --to regex', 'a pattern for its language'],
    ['nfastep convert hw.fa -o hw.jff', 'a file for JFLAP'],
  ],
  load: () => import('./run.js'),
};
