import type { Automaton } from './automaton.js';
import type { Warning } from './errors.js';
import type { Pattern } from './pattern.js';

/** A word, as its author typed it, with the verdict that they expect, if they gave one. */
export interface TestWord {
  readonly text: string;
  readonly expected: boolean | null;
  readonly file: string;
  readonly line: number;
  /** Set where the word may not be the one that was typed. It names the word's file. */
  readonly warning?: Warning;
}

/** What a file says of a state that has no bearing on its language. */
export interface StateNotes {
  /** JFLAP's number for the state, and the text that it shows under it. */
  readonly id?: string;
  readonly label?: string;
  /** A cell of a table names it, and it has no row. Only with the option `subsetTable`. */
  readonly lacksRow?: boolean;
}

/** An automaton with all else that its source says. */
export interface Document {
  /** As messages name it: a path, `example:NAME`, `regex:PATTERN` or `<stdin>`. */
  readonly file: string;
  /** Decoded, with `\n` line ends; line numbers refer to it. */
  readonly text: string;
  readonly automaton: Automaton;
  readonly warnings: readonly Warning[];
  /** By the name of the state. */
  readonly stateNotes?: ReadonlyMap<string, StateNotes>;
  /** The syntax tree, where the source is one pattern. */
  readonly pattern?: Pattern;
  /** From `should accept` and `should reject` lines. */
  readonly tests: readonly TestWord[];
  /** From `should match` lines: the pattern, and the automaton for it. */
  readonly matches: readonly { pattern: string; line: number; automaton: Automaton }[];
}
