import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, SymbolId } from '../automaton/automaton.js';
import { sortByKey } from '../automaton/int-list.js';
import { InternTable } from './intern-table.js';

/** Symbols with the same edges form a class, and a construction tries one symbol of each. */
export interface SymbolClasses {
  readonly classOf: Int32Array;
  /** The first symbol of each class, so classes come in the order of Σ. */
  readonly representatives: readonly SymbolId[];
}

/** O(edges + |Σ|). */
export function symbolClasses(nfa: Automaton): SymbolClasses {
  const { alphabet, edgeSource, edgeSymbol, edgeTarget } = nfa;
  const edges = edgeSymbol.map((_, edge) => edge);
  const bySymbol = sortByKey(edges, edgeSymbol, alphabet.length);
  // A symbol's signature lists the source and the target of each of its edges.
  const signatures = new InternTable();
  const signature = new Int32Array(2 * edges.length);
  const classOf = new Int32Array(alphabet.length);
  const representatives: SymbolId[] = [];
  let at = 0;
  while (at < edges.length && edgeSymbol[bySymbol[at]] === EPSILON) at++;
  for (let symbol = 0; symbol < alphabet.length; symbol++) {
    let length = 0;
    for (; at < edges.length && edgeSymbol[bySymbol[at]] === symbol; at++) {
      signature[length++] = edgeSource[bySymbol[at]];
      signature[length++] = edgeTarget[bySymbol[at]];
    }
    classOf[symbol] = signatures.intern(signature, length);
    if (classOf[symbol] === representatives.length) representatives.push(symbol);
  }
  return { classOf, representatives };
}
