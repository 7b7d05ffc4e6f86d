import type { Automaton, SymbolId } from '../../automaton/automaton.js';
import { byCodePoint } from '../../automaton/builder.js';

/** The id of a symbol that an automaton's alphabet lacks. */
export const ABSENT = -2;

/** Symbols that each of two automata treats alike. A comparison tries only the first of them. */
export interface Column {
  readonly symbol: string;
  /** Its id in the first automaton and in the second, or `ABSENT`. */
  readonly ids: readonly [SymbolId, SymbolId];
}

/** An automaton with the classes of its own symbols. */
interface Classified {
  readonly nfa: Automaton;
  readonly classOf: Int32Array;
}

/** The columns of the joint alphabet, in code-point order. */
export function jointColumns(first: Classified, second: Classified): Column[] {
  const [inFirst, inSecond] = [first, second].map(
    ({ nfa }) => new Map(nfa.alphabet.map((symbol, id) => [symbol, id])),
  );
  const columns = new Map<string, Column>();
  for (const symbol of [...inFirst.keys(), ...inSecond.keys()].sort(byCodePoint)) {
    const ids = [inFirst.get(symbol) ?? ABSENT, inSecond.get(symbol) ?? ABSENT] as const;
    const classes = `${first.classOf[ids[0]]} ${second.classOf[ids[1]]}`;
    if (!columns.has(classes)) columns.set(classes, { symbol, ids });
  }
  return [...columns.values()];
}
