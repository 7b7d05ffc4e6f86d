/** What an automaton is held to, in `check` and in the debugger. */
import { oneOf, value } from './flags.js';
import type { Flags } from './flags.js';

export const EXPECTATIONS: Flags = {
  against: value('a source that accepts the right language'),
  tests: value('a file of words, each with accept or reject'),
  expect: oneOf('dfa fails it unless it is deterministic and complete', ['dfa', 'nfa']),
};
