/** The definitions, as slowly and plainly as they can be written. Shares no code with the engine. */
import type { Automaton } from '../../src/automaton/automaton.js';

export function triples(nfa: Automaton): [number, string, number][] {
  return [...nfa.edgeSource].map((from, e) => [
    from,
    nfa.alphabet[nfa.edgeSymbol[e]] ?? '',
    nfa.edgeTarget[e],
  ]);
}

export function naiveClosure(nfa: Automaton, states: Iterable<number>) {
  const set = new Set(states);
  const edges = triples(nfa);
  for (const state of set) {
    for (const [from, symbol, to] of edges) if (from === state && symbol === '') set.add(to);
  }
  return [...set].sort((a, b) => a - b);
}

export function naiveStep(nfa: Automaton, states: number[], read: string) {
  const moved = triples(nfa).filter(([from, symbol]) => symbol === read && states.includes(from));
  return naiveClosure(
    nfa,
    moved.map(([, , to]) => to),
  );
}

export function naiveSet(nfa: Automaton, word: readonly string[]) {
  return word.reduce(
    (states, symbol) => naiveStep(nfa, states, symbol),
    naiveClosure(nfa, nfa.start),
  );
}

export function naiveAccepts(nfa: Automaton, word: readonly string[]) {
  return naiveSet(nfa, word).some((state) => nfa.accepting[state]);
}

/**
 * Walks every path that reads `word`, and counts them by their last state. A path that returns to a
 * state without reading could do so for ever: it is followed on, once, as infinitely many.
 */
export function naivePaths(nfa: Automaton, word: readonly string[]) {
  const edges = triples(nfa);
  const counts = new Map<number, number>();
  const endless = new Set<string>();
  const walk = (state: number, read: number, since: number[], weight: number) => {
    if (weight === Infinity && endless.size === endless.add(`${state} ${read}`).size) return;
    if (read === word.length) counts.set(state, (counts.get(state) ?? 0) + weight);
    for (const [from, symbol, to] of edges) {
      if (from !== state) continue;
      if (symbol === '') walk(to, read, [...since, to], since.includes(to) ? Infinity : weight);
      else if (symbol === word[read]) walk(to, read + 1, [to], weight);
    }
  };
  for (const start of nfa.start) walk(start, 0, [start], 1);
  return [...counts].sort(([a], [b]) => a - b);
}

/** Shortest first, then in the order of `symbols`. */
export function wordsUpTo(length: number, symbols: readonly string[]) {
  const words: string[][] = [[]];
  for (const word of words)
    if (word.length < length) words.push(...symbols.map((s) => [...word, s]));
  return words;
}

/** The subsets in the order that the textbook loop finds them. */
export function naiveSubsets(nfa: Automaton) {
  const found = [naiveSet(nfa, [])];
  for (const subset of found) {
    for (const symbol of nfa.alphabet) {
      const next = naiveStep(nfa, subset, symbol);
      if (!found.some((other) => String(other) === String(next))) found.push(next);
    }
  }
  return found;
}

/** Moore's rounds. */
export function naiveMinimalSize(nfa: Automaton) {
  const subsets = naiveSubsets(nfa);
  const index = (subset: number[]) =>
    subsets.findIndex((other) => String(other) === String(subset));
  const rows = subsets.map((subset) => nfa.alphabet.map((a) => index(naiveStep(nfa, subset, a))));
  let classes = subsets.map((subset) => Number(subset.some((state) => nfa.accepting[state])));
  for (let round = 0; round < subsets.length; round++) {
    const keys = rows.map((row, i) => String([classes[i], row.map((to) => classes[to])]));
    classes = keys.map((key) => keys.indexOf(key));
  }
  return new Set(classes).size;
}

/**
 * The plain product, breadth first over every symbol in code-point order: the first word that one
 * accepts and the other rejects. With `'first'`, only a word that the first accepts.
 */
export function naiveDifference(first: Automaton, second: Automaton, acceptor = 'either') {
  const symbols = [...new Set([...first.alphabet, ...second.alphabet])].sort((a, b) =>
    Buffer.compare(Buffer.from(a), Buffer.from(b)),
  );
  const queue = [{ word: [] as string[], left: naiveSet(first, []), right: naiveSet(second, []) }];
  const seen = new Set<string>();
  for (const { word, left, right } of queue) {
    if (seen.has(`${left} ${right}`)) continue;
    seen.add(`${left} ${right}`);
    const inFirst = left.some((state) => first.accepting[state]);
    const inSecond = right.some((state) => second.accepting[state]);
    if (inFirst && !inSecond) return { word, acceptedBy: 'first' };
    if (inSecond && !inFirst && acceptor === 'either') return { word, acceptedBy: 'second' };
    for (const symbol of symbols) {
      queue.push({
        word: [...word, symbol],
        left: naiveStep(first, left, symbol),
        right: naiveStep(second, right, symbol),
      });
    }
  }
  return null;
}

/** By state: those that simulate it. Pairs are struck out until every edge has an answer. */
export function naiveSimulation(nfa: Automaton) {
  const states = [...nfa.accepting.keys()];
  const edges = triples(nfa);
  const out = states.map((state) => edges.filter(([from]) => from === state));
  let uppers = states.map((p) => states.filter((r) => nfa.accepting[r] >= nfa.accepting[p]));
  const answers = (r: number, p: number) =>
    out[p].every(([, a, to]) => out[r].some(([, b, by]) => a === b && uppers[to].includes(by)));
  for (;;) {
    const kept = uppers.map((row, p) => row.filter((r) => answers(r, p)));
    if (kept.flat().length === uppers.flat().length) return kept;
    uppers = kept;
  }
}
