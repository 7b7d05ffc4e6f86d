import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { symbolText } from '../automaton/notation.js';

/** All the edges from one state to another, drawn as one arrow. */
export interface Arc {
  readonly from: State;
  readonly to: State;
  /** In the order of Σ, ε first. */
  readonly symbols: readonly SymbolId[];
}

export function arcsFrom(automaton: Automaton, from: State): Arc[] {
  const byTarget = new Map<State, SymbolId[]>();
  for (let edge = automaton.firstEdge[from]; edge < automaton.firstEdge[from + 1]; edge++) {
    const to = automaton.edgeTarget[edge];
    const symbols = byTarget.get(to) ?? [];
    byTarget.set(to, symbols);
    symbols.push(automaton.edgeSymbol[edge]);
  }
  return [...byTarget].map(([to, symbols]) => ({ from, to, symbols }));
}

export function* arcsOf(automaton: Automaton): Generator<Arc> {
  for (let state = 0; state < automaton.stateCount; state++) yield* arcsFrom(automaton, state);
}

/** `0,1`, or `a-z` for four or more letters or digits in a row. */
export function arcLabel(automaton: Automaton, { symbols }: Pick<Arc, 'symbols'>): string {
  const texts = symbols.map((symbol) => symbolText(automaton, symbol));
  const code = (i: number): number =>
    /^[a-zA-Z\d]$/.test(texts[i]) ? texts[i].charCodeAt(0) : NaN;
  const parts: string[] = [];
  for (let i = 0, end; i < texts.length; i = end) {
    for (end = i + 1; end < texts.length && code(end) === code(end - 1) + 1;) end++;
    if (end - i >= 4) parts.push(`${texts[i]}-${texts[end - 1]}`);
    else
      parts.push(...texts.slice(i, end).map((text) => (/,|.-./.test(text) ? `"${text}"` : text)));
  }
  return parts.join(',');
}
