/** What blame starts from, and what it gives. */
import type { Automaton } from '../../automaton/automaton.js';

export interface Evidence {
  readonly reference?: Automaton;
  /** Words with their right verdicts, the most telling first. The file has the first wrong. */
  readonly words: readonly { readonly symbols: readonly string[]; readonly expected: boolean }[];
  /** Lines with which other checks have found fault. */
  readonly markedLines?: ReadonlySet<number>;
}

export interface Suspect {
  readonly line: number;
  /** What to look at there, without giving the answer away. */
  readonly what: string;
  /** The answer: what to change. */
  readonly change: string;
  /** Whether that change alone makes the file equivalent or, with no reference, pass every test. */
  readonly repairs: boolean;
  /** The line whose change repairs the file together with this one. */
  readonly partnerLine?: number;
}

export const MAX_SUSPECTS = 3;
