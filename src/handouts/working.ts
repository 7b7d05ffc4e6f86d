/** What every handout has. Nothing is written out until it is read. */
import type { Automaton, State } from '../automaton/automaton.js';
import { withEpsilon } from '../automaton/pattern.js';

export interface Working {
  /** For people. */
  lines(): Iterable<string>;
  /** For programs. A list that may be long is given as a generator, so that it streams. */
  json(): Record<string, unknown>;
}

/** How a sentence writes what may be long. A screen cuts it short; a handout writes it all. */
export interface Brevity {
  /** Members of a set. */
  readonly members: number;
  /** Symbols of a word, or characters of a pattern. */
  readonly characters: number;
}

export const IN_FULL: Brevity = { members: Infinity, characters: Infinity };

export function namesOf(owner: Pick<Automaton, 'name'>, states: Iterable<State>): string[] {
  return Array.from(states, (state) => owner.name(state));
}

/** Maps as it is read. */
export function* each<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item) => Result,
): Generator<Result> {
  for (const item of items) yield map(item);
}

export function* upTo(count: number): Generator<number> {
  for (let i = 0; i < count; i++) yield i;
}

/** The text of a pattern in its author's spelling of ε. A long one loses its middle. */
export function patternText(
  text: string,
  epsilon: Automaton['epsilon'],
  characters = Infinity,
): string {
  if (text.length <= characters) return withEpsilon(text, epsilon);
  const half = Math.max(1, (characters - 1) >> 1);
  return withEpsilon(`${text.slice(0, half)}…${text.slice(-half)}`, epsilon);
}
