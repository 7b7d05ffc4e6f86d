/** A document may hold several automata, of which `--pick` names one. */
import { SeveralAutomataError } from '../automaton/errors.js';
import { plural } from '../text/phrases.js';
import type { Draft } from './draft.js';

const MAX_LISTED = 20;

/** One automaton of a document. It is only read if it is picked. */
export interface Part {
  /** What the list calls it: `TikZ picture`, `NFA evens`. */
  readonly label: string;
  readonly at: number;
  readonly read: (draft: Draft) => void | Promise<void>;
}

/** The index of the only one of `automata`, or of the one that `pick` counts to. */
export function picked(
  automata: SeveralAutomataError['automata'],
  file: string,
  pick: number | undefined,
): number {
  if (pick === undefined ? automata.length === 1 : pick <= automata.length) return (pick ?? 1) - 1;
  const holds = `this file holds ${plural(automata.length, 'automaton', 'automata')}`;
  const message = pick === undefined ? holds : `${holds}, so --pick ${pick} names none`;
  const more = automata.length > MAX_LISTED ? `, from 1 to ${automata.length}` : '';
  const list = automata
    .slice(0, MAX_LISTED)
    .map(({ label, line }, i) => ({ file, line, message: `--pick ${i + 1}: ${label}` }));
  const hint = `Choose one with --pick N${more}.`;
  throw new SeveralAutomataError(
    [{ file, line: automata[0].line, message, hint }, ...list],
    automata,
  );
}
