/** The closure properties that only move edges about: reverse, star and concatenation. */
import { allStates, EPSILON } from '../automaton/automaton.js';
import type { Automaton, State, StateSet } from '../automaton/automaton.js';
import { AutomatonBuilder, byCodePoint } from '../automaton/builder.js';

export function acceptingStates(nfa: Automaton): StateSet {
  return allStates(nfa).filter((state) => nfa.accepting[state]);
}

/** `wanted`, with as many primes as it takes to differ from the name of every state. */
export function freshName(nfa: Automaton, wanted: string): string {
  const taken = new Set<string>();
  for (let state = 0; state < nfa.stateCount; state++) {
    if (nfa.name(state).startsWith(wanted)) taken.add(nfa.name(state));
  }
  let name = wanted;
  while (taken.has(name)) name += "'";
  return name;
}

/** The union of two alphabets: in code-point order if both are, else the first's symbols first. */
export function jointAlphabet(first: readonly string[], second: readonly string[]): string[] {
  const isSorted = (symbols: readonly string[]): boolean =>
    symbols.every((symbol, i) => i === 0 || byCodePoint(symbols[i - 1], symbol) < 0);
  const symbols = [...new Set([...first, ...second])];
  return isSorted(first) && isSorted(second) ? symbols.sort(byCodePoint) : symbols;
}

function builderOver(alphabet: readonly string[], { epsilon }: Automaton): AutomatonBuilder {
  const builder = new AutomatonBuilder();
  builder.epsilon = epsilon;
  for (const symbol of alphabet) builder.declareSymbol(symbol);
  return builder;
}

/** Adds the states of `nfa`, and returns what each has become. */
function addStates(builder: AutomatonBuilder, nfa: Automaton, suffix = ''): Int32Array {
  return allStates(nfa).map((state) => builder.state(nfa.name(state) + suffix));
}

/** Source, symbol and target of each edge, with `''` for ε as the builder takes it. */
function* edgesOf(nfa: Automaton): Generator<[State, string, State]> {
  for (const [edge, symbol] of nfa.edgeSymbol.entries()) {
    const text = symbol === EPSILON ? '' : nfa.alphabet[symbol];
    yield [nfa.edgeSource[edge], text, nfa.edgeTarget[edge]];
  }
}

/** The same automaton over exactly `alphabet`. Edges on other symbols go. */
export function overAlphabet(nfa: Automaton, alphabet: readonly string[]): Automaton {
  const own = nfa.alphabet;
  if (own.length === alphabet.length && own.every((a, i) => a === alphabet[i])) return nfa;
  const builder = builderOver(alphabet, nfa);
  const kept = new Set(['', ...alphabet]);
  addStates(builder, nfa);
  for (const state of nfa.start) builder.markStart(state);
  for (const state of acceptingStates(nfa)) builder.markAccepting(state);
  for (const [from, symbol, to] of edgesOf(nfa)) {
    if (kept.has(symbol)) builder.edge(from, symbol, to);
  }
  return builder.build();
}

/** Every edge is turned round, and S and F change places. An empty F gives way to a lone start. */
export function reverseOf(nfa: Automaton): Automaton {
  const builder = builderOver(nfa.alphabet, nfa);
  const finals = acceptingStates(nfa);
  addStates(builder, nfa);
  for (const state of finals) builder.markStart(state);
  if (finals.length === 0) builder.markStart(builder.state(freshName(nfa, 's')));
  for (const state of nfa.start) builder.markAccepting(state);
  for (const [from, symbol, to] of edgesOf(nfa)) builder.edge(to, symbol, from);
  return builder.build();
}

/**
 * A new start, which is state 0, accepts ε. It and every accepting state get ε-edges to the old
 * starts. Letting an old start accept instead would be wrong wherever an edge leads back to it.
 */
export function starOf(nfa: Automaton): Automaton {
  const builder = builderOver(nfa.alphabet, nfa);
  const start = builder.state(freshName(nfa, 's'));
  const copy = addStates(builder, nfa);
  builder.markStart(start);
  for (const [from, symbol, to] of edgesOf(nfa)) builder.edge(copy[from], symbol, copy[to]);
  for (const final of [start, ...acceptingStates(nfa).map((state) => copy[state])]) {
    builder.markAccepting(final);
    for (const state of nfa.start) builder.edge(final, '', copy[state]);
  }
  return builder.build();
}

/**
 * ε-edges lead from each accepting state of the first to each start of the second, and only the
 * second accepts. Its states come after the first's, with primes if the two share a name.
 */
export function concatenationOf(first: Automaton, second: Automaton): Automaton {
  const builder = builderOver(jointAlphabet(first.alphabet, second.alphabet), first);
  addStates(builder, first);
  let primes = '';
  while (allStates(second).some((q) => builder.hasState(second.name(q) + primes))) primes += "'";
  const copy = addStates(builder, second, primes);
  for (const state of first.start) builder.markStart(state);
  for (const [from, symbol, to] of edgesOf(first)) builder.edge(from, symbol, to);
  for (const final of acceptingStates(first)) {
    for (const state of second.start) builder.edge(final, '', copy[state]);
  }
  for (const [from, symbol, to] of edgesOf(second)) builder.edge(copy[from], symbol, copy[to]);
  for (const state of acceptingStates(second)) builder.markAccepting(copy[state]);
  return builder.build();
}
