import type { Warning } from '../automaton/errors.js';
import { MAX_SUSPECTS } from './blame/suspect.js';
import type { Suspect } from './blame/suspect.js';
import { groupedBy } from './grouped-by.js';

/** A mark that is lost, with what to look at and what to change, as a suspect has. */
export interface Mark extends Warning, Pick<Suspect, 'what' | 'change'> {
  /** Whether the change leaves nothing more to do: it names no set that lacks a row. */
  readonly isWhole: boolean;
}

/** The marks say for certain which lines are wrong, so nothing has to be searched for. */
export function suspectsAmong(marks: readonly Mark[]): Suspect[] {
  return [...groupedBy(marks, ({ line = 0 }) => line)]
    .slice(0, MAX_SUSPECTS)
    .map(([line, own]) => ({
      line,
      what: own[0].what,
      change: own.map(({ change }) => change).join(', and '),
      repairs: own.length === marks.length && own.every(({ isWhole }) => isWhole),
    }));
}
