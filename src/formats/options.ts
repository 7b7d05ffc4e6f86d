/** What `--layout` may name. `from,to,symbol` and its like give the order within an edge. */
// prettier-ignore
export const LAYOUT_PARTS = [
  'states', 'alphabet', 'start', 'accept', 'edges', 'epsilon', 'words', 'skip',
  'state-count', 'symbol-count', 'start-count', 'accept-count', 'edge-count',
  'from-to-symbol', 'symbol-from-to', 'from-symbols-to', 'counted-targets', 'glued-edges',
  'symbol-to-pairs', 'to-symbol-pairs', 'pair-rows', 'symbol-to-blocks', 'to-symbol-blocks',
  'table', 'rows', 'matrix', 'cells', 'columns', 'adjacency',
  'flag-first', 'flag-second', 'flag-last', 'two-flags', 'from', 'symbol', 'to',
] as const;

export type LayoutPart = (typeof LAYOUT_PARTS)[number];

/** The flags that settle what a file leaves open. */
export interface ReadOptions {
  /** The format's name, where the content should not decide. */
  readonly from?: string;
  /** Replaces the file's start states. */
  readonly start?: readonly string[];
  /** One more spelling of ε. */
  readonly epsilon?: string;
  /** The parts of a file that does not label them, in order. */
  readonly layout?: readonly string[];
  /** Which automaton of a document that holds several, from 1. */
  readonly pick?: number;
  /** The text is a passage of a file, and is not cut again. */
  readonly isPassage?: boolean;
  /** Reads labels such as `e`, `a|b` and JFLAP's `0,1` as they were meant. */
  readonly looseLabels?: boolean;
  /** A table is a subset construction: a cell names one state, which may have no row. */
  readonly subsetTable?: boolean;
  /** What `.` and `[^…]` range over in a regular expression. */
  readonly alphabet?: readonly string[];
  /** What `+` means in a regular expression. */
  readonly plus?: 'union' | 'repeat';
}

/** Those that bear on a pattern. */
export function patternOptions({ alphabet, plus, epsilon }: ReadOptions): ReadOptions {
  return { alphabet, plus, epsilon };
}
