/** The accepting states of a drawing that has no double outline and no exit arrow. */
import { listed } from '../../../text/phrases.js';
import type { Draft } from '../../draft.js';
import type { Figure } from './drawing.js';

export const THICK_OUTLINE = 'a thick outline';

/**
 * Marks the states that stand out in one way from the plain ones, with a warning. A colour that
 * only a start has says no more than that it starts.
 */
export function guessAccepting(
  states: readonly Figure[],
  starts: readonly Figure[],
  draft: Draft,
): void {
  const isStartColour = (figure: Figure): boolean =>
    figure.emphasis !== THICK_OUTLINE &&
    states.every((state) => state.emphasis !== figure.emphasis || starts.includes(state));
  const kinds = new Map(states.map((state) => [state.emphasis, state]));
  if (!kinds.delete(undefined) || kinds.size > 2) return;
  const [mark, rival] = [...kinds.values()].filter((figure) => !isStartColour(figure));
  if (!mark || rival) return;
  const accepting = states.filter(({ emphasis }) => emphasis === mark.emphasis);
  for (const { id } of accepting) draft.accept(id);
  const names = listed(
    accepting.map(({ id, name }) => name || id.text),
    4,
  );
  const message = `no state has a double outline, so those with ${mark.emphasis} accept: ${names}`;
  draft.findings.guess(mark.id.at, message, 'Give each accepting state shape=doublecircle.');
}
