/** Trying a change on words whose right verdicts are known. */
import type { Change } from './change.js';
import type { Sketch, Symbols } from './sketch.js';

/** A word with its right verdict. */
export interface Example {
  readonly word: Symbols;
  readonly expected: boolean;
}

export function wrongOn(sketch: Sketch, examples: readonly Example[]): Example[] {
  return examples.filter(({ word, expected }) => sketch.accepts(word) !== expected);
}

/** Up to `count` of `items`, evenly spaced, with the first. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

/** An example that is wrong after `change`. It moves to the front, as it may refute the next too. */
export function refutation(
  sketch: Sketch,
  change: Change,
  examples: Example[],
): Example | undefined {
  const at = sketch.trying(change, () => {
    let i = 0;
    while (i < examples.length && sketch.accepts(examples[i].word) === examples[i].expected) i++;
    return i;
  });
  if (at === examples.length) return undefined;
  const example = examples[at];
  examples.copyWithin(1, 0, at)[0] = example;
  return example;
}

export function mistakes(sketch: Sketch, change: Change, examples: readonly Example[]): number {
  return sketch.trying(change, () => {
    let count = 0;
    for (const { word, expected } of examples) if (sketch.accepts(word) !== expected) count++;
    return count;
  });
}
