/** What an automaton is held to, in `check` and in the debugger. */
import { oneOf, value } from './flags.js';
import type { Flags } from './flags.js';

export const EXPECTATIONS: Flags = {
  against: value('a source that accepts the right language'),
  tests: value('a file of words, each with accept or reject'),
  expect: {
    ...oneOf('what else it must be; may be repeated', ['dfa', 'nfa', 'subsets', 'minimal']),
    coerce: (given: string | string[]) =>
      [given].flat().map((shape) => String(shape).toLowerCase()),
  },
};
