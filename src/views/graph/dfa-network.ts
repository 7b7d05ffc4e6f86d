/** The DFA that a word's loop builds, as a graph to draw. */
import type { SubsetConstruction } from '../../algorithms/subsets.js';
import type { Task } from '../../algorithms/task.js';
import { LimitError } from '../../automaton/errors.js';
import { briefSet } from '../../automaton/short-forms.js';
import type { Word } from '../../automaton/word.js';
import { arcLabel } from '../../diagram/arcs.js';
import { Atlas } from '../../diagram/atlas.js';
import type { Network } from '../../diagram/figure.js';
import type { DiagramStyle, Size } from '../../diagram/picture.js';

const MAX_SUBSETS = 40;
const NAME_WIDTH = 20;

/** As it stands after `rows` rows. */
export function dfaNetwork(loop: SubsetConstruction, rows: number): Network {
  const { nfa } = loop;
  return {
    node: (subset) => ({
      label: briefSet(nfa, loop.members(subset), NAME_WIDTH),
      start: subset === 0,
      accepting: loop.accepts(subset),
    }),
    arrows: (subset) => {
      const symbolsTo = new Map<number, number[]>();
      for (const symbol of loop.rowNumber(subset) <= rows ? nfa.alphabet.keys() : []) {
        const to = loop.target(subset, symbol);
        if (!symbolsTo.get(to)?.push(symbol)) symbolsTo.set(to, [symbol]);
      }
      return [...symbolsTo].map(([to, symbols]) => ({
        to,
        label: arcLabel(nfa, { symbols }),
      }));
    },
  };
}

/**
 * Lays out all that the whole word will build, so that no state moves as the picture grows. The
 * new `loop` finds the same subsets, in the same order, as that of the run.
 */
export function* dfaAtlas(
  loop: SubsetConstruction,
  { symbols }: Word,
  style: DiagramStyle,
  room: Size,
): Task<Atlas> {
  try {
    for (let at = 0, subset = 0; at < symbols.length && loop.found <= MAX_SUBSETS; at++) {
      if (symbols[at] >= loop.nfa.alphabet.length) break;
      subset = loop.follow(subset, symbols[at]);
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  const ids = loop.found <= MAX_SUBSETS ? [...new Array(loop.found).keys()] : undefined;
  return yield* Atlas.of(dfaNetwork(loop, loop.rows), ids, style, { room });
}
