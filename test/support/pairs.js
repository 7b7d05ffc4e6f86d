/**
 * Seeded automata to compare, as `{ edges, accept, starts }` over numbered states. Without `starts`,
 * state 0 starts.
 */
import { seeded } from './seeded.js';

const BYTES = Array.from({ length: 256 }, (_, byte) => String(byte));
const bytesOf = (text) => [...Buffer.from(text)].map(String);

/** The symbols of a rule set: bytes, named by their numbers. */
export const OVER_BYTES = {
  all: BYTES,
  literals: bytesOf('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/.-_=:;&?%<>'),
  classes: [bytesOf('0123456789'), bytesOf(' \t\r\n'), bytesOf('0123456789abcdefABCDEF')],
  inLine: BYTES.filter((byte) => byte !== '10'),
};

function stateCount({ edges, accept, starts = [0] }) {
  const highest = (most, state) => Math.max(most, state);
  const ends = edges.map(([from, , to]) => Math.max(from, to));
  return 1 + [...ends, ...accept, ...starts].reduce(highest, 0);
}

/**
 * A union of patterns in the shape of a network rule set, each with a start of its own. Most begin
 * and some end with `.*`; between words they have `.*`, `\d+` or `[^\n]{n}`.
 */
export function patternUnion(seed, states, { all, literals, classes, inLine } = OVER_BYTES) {
  const random = seeded(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const oneOf = (items) => items[between(0, items.length - 1)];
  const [edges, accept, starts] = [[], [], []];
  let at = -1;
  const loop = (symbols) => symbols.forEach((symbol) => edges.push([at, symbol, at]));
  const step = (symbols) => {
    for (const symbol of symbols) edges.push([at, symbol, at + 1]);
    at++;
  };
  const longestWord = Math.min(12, Math.ceil(states / 8));
  while (at < states) {
    starts.push(++at);
    if (random() < 0.7) loop(all);
    for (let words = between(1, 3); words > 0; words--) {
      for (let letters = between(1, longestWord) + 1; letters > 0; letters--)
        step([oneOf(literals)]);
      const gap = random();
      if (gap < 0.45) {
        loop(all);
      } else if (gap < 0.7) {
        const symbols = oneOf(classes);
        step(symbols);
        loop(symbols);
      } else if (gap < 0.78) {
        for (let count = between(1, 2 * longestWord); count > 0; count--) step(inLine);
      }
    }
    accept.push(at);
  }
  return { edges, accept, starts };
}

function shuffled(items, random) {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** The same automaton with other numbers, and its edges in another order. */
export function renamed(automaton, seed) {
  const { edges, accept, starts = [0] } = automaton;
  const random = seeded(seed);
  const name = shuffled([...Array(stateCount(automaton)).keys()], random);
  return {
    edges: shuffled(edges, random).map(([from, symbol, to]) => [name[from], symbol, name[to]]),
    accept: accept.map((state) => name[state]),
    starts: starts.map((state) => name[state]),
  };
}

/** A `share` of the states get a twin. Both have every edge out; each edge in goes to one. */
export function splitByEdgesIn(automaton, seed, share = 0.1) {
  const { edges, accept, starts = [0] } = automaton;
  const random = seeded(seed);
  const count = stateCount(automaton);
  const twins = Array.from({ length: count }, (_, state) =>
    random() < share ? [state, count + state] : [state],
  );
  const either = (state) => twins[state][Math.floor(random() * twins[state].length)];
  return {
    edges: edges.flatMap(([from, symbol, to]) => twins[from].map((q) => [q, symbol, either(to)])),
    accept: accept.flatMap((state) => twins[state]),
    starts: starts.map(either),
  };
}

function reversed({ edges, accept, starts = [0] }) {
  return {
    edges: edges.map(([from, symbol, to]) => [to, symbol, from]),
    accept: starts,
    starts: accept,
  };
}

/** The mirror image: both twins have every edge in, so neither accepts what the state did. */
export function splitByEdgesOut(automaton, seed, share) {
  return reversed(splitByEdgesIn(reversed(automaton), seed, share));
}

/** An equivalent copy that is hard to recognise. */
export function disguised(automaton, seed) {
  return renamed(splitByEdgesIn(automaton, seed), seed);
}

/** One edge gets another target. Each state is as likely as another to be its source. */
export function withEdgeChanged(automaton, seed) {
  const random = seeded(seed);
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const { edges } = automaton;
  const source = oneOf([...new Set(edges.map(([from]) => from))]);
  const edge = oneOf(edges.filter(([from]) => from === source));
  const changed = [source, edge[1], oneOf(edges)[2]];
  return { ...automaton, edges: edges.with(edges.indexOf(edge), changed) };
}
