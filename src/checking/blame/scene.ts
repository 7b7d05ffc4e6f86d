/** What the makers of candidate changes look at. */
import type { SymbolId } from '../../automaton/automaton.js';
import { groupedBy } from '../grouped-by.js';
import { change } from './change.js';
import type { Arrow, Change, Slip } from './change.js';
import type { Clues } from './clues.js';
import type { Layout } from './layout.js';
import type { Search } from './search.js';
import type { Sketch } from './sketch.js';

export interface Scene {
  readonly sketch: Sketch;
  readonly layout: Layout;
  readonly clues: Clues;
  /** The symbols that can have been meant. */
  readonly alphabet: readonly SymbolId[];
  /** The arrows that one word of the text gives their source, their symbol, or their target. */
  readonly sameSource: readonly Arrow[][];
  readonly sameSymbol: readonly Arrow[][];
  readonly sameTarget: readonly Arrow[][];
}

/** Each arrow alone, and those of a line that share their source and `part`: one word of the text. */
function wordsOf(sketch: Sketch, part: (each: Arrow) => number): Arrow[][] {
  sketch.work.spend(10 * sketch.arrows.length);
  const shared = sketch.outOf.flatMap((row) =>
    row.length < 2 ? [] : [...groupedBy(row, (each) => `${each.line} ${part(each)}`).values()],
  );
  return [...shared.filter((group) => group.length > 1), ...sketch.arrows.map((each) => [each])];
}

export function sceneOf({ layout, judge }: Search, sketch: Sketch, clues: Clues): Scene {
  return {
    sketch,
    layout,
    clues,
    alphabet: judge.alphabet,
    sameSource: wordsOf(sketch, () => 0),
    sameSymbol: wordsOf(sketch, ({ symbol }) => symbol),
    sameTarget: wordsOf(sketch, ({ to }) => to),
  };
}

/** The change, unless the clues rule it out. */
export function allowed(
  { sketch, clues }: Scene,
  slip: Slip,
  line: number,
  remove: readonly Arrow[],
  add: readonly Arrow[],
): Change | undefined {
  sketch.work.spend(10 + remove.length + add.length);
  return clues.allow(remove, add) ? change(slip, line, { remove, add }) : undefined;
}
