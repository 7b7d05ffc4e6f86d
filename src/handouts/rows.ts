/** What the rows of the subset construction and of the product share. */
import { shortName } from '../automaton/notation.js';

export interface RowCell {
  readonly target: number;
  /** Whether this cell is the first to lead there. */
  readonly isNew: boolean;
}

/** States are numbered in the order found, and `found` of them were known before this row. */
export function firstArrivals(found: number, targets: readonly number[]): RowCell[] {
  let next = found;
  return targets.map((target) => {
    const isNew = target === next;
    if (isNew) next++;
    return { target, isNew };
  });
}

/** What follows a state's long name where it also has a short one. */
export function alias(state: number, hasShortNames: boolean): string {
  return hasShortNames ? ` = ${shortName(state)}` : '';
}
