/** Flags that most commands take. */
import { LIMITS } from '../automaton/limits.js';
import { toggle, value } from './flags.js';
import type { Flags } from './flags.js';
import { READING } from './reading.js';

export const COMMON = {
  'max-states': value(`most subsets to build (default ${LIMITS.subsets})`),
  ascii: toggle('write ASCII only'),
  ...READING,
};

export const JSON_FLAG: Flags = { json: toggle('print JSON') };

export const WORD_FILE: Flags = { 'word-file': value('read the word from this file') };
