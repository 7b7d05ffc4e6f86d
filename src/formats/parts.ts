/** A document may hold several automata, of which `--pick` names one. */
import { SeveralAutomataError } from '../automaton/errors.js';
import { plural } from '../text/phrases.js';
import type { Draft } from './draft.js';
import type { Source } from './source.js';

const MAX_LISTED = 20;

/** One automaton of a document. It is only read if it is picked. */
export interface Part {
  /** What the list calls it: `TikZ picture`, `NFA evens`. */
  readonly label: string;
  readonly at: number;
  readonly read: (draft: Draft) => void | Promise<void>;
}

/** The only one of `parts`, of which there is at least one, or the one that `pick` counts to. */
export function picked<Item extends Part>(
  parts: readonly Item[],
  source: Source,
  pick: number | undefined,
): Item {
  if (pick === undefined ? parts.length === 1 : pick <= parts.length) return parts[(pick ?? 1) - 1];
  const { file } = source;
  const automata = parts.map(({ label, at }) => ({ label, line: source.lineOf(at) }));
  const holds = `this file holds ${plural(parts.length, 'automaton', 'automata')}`;
  const message = pick === undefined ? holds : `${holds}, so --pick ${pick} names none`;
  const more = parts.length > MAX_LISTED ? `, from 1 to ${parts.length}` : '';
  const list = automata
    .slice(0, MAX_LISTED)
    .map(({ label, line }, i) => ({ file, line, message: `--pick ${i + 1}: ${label}` }));
  const hint = `Choose one with --pick N${more}.`;
  throw new SeveralAutomataError(
    [{ file, line: automata[0].line, message, hint }, ...list],
    automata,
  );
}
