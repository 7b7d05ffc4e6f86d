/** The benchmarks' automata, as `{ edges, accept }` over numbered states. State 0 starts, or `starts`. */
import { seeded } from '../support/seeded.js';

export function nthFromLast(n) {
  const edges = [
    [0, 'a', 0],
    [0, 'b', 0],
    [0, 'a', 1],
  ];
  for (let q = 1; q < n; q++) edges.push([q, 'a', q + 1], [q, 'b', q + 1]);
  return { edges, accept: [n] };
}

/** Tabakov and Vardi's model: for each symbol, `density` × `states` distinct edges at random. */
export function random(seed, states = 125, density = 1.25) {
  const next = seeded(seed);
  const state = () => Math.floor(next() * states);
  const edges = [...'ab'].flatMap((symbol) => {
    const pairs = new Set([state()]);
    while (pairs.size < Math.round(states * density)) pairs.add(state() * states + state());
    return [...pairs].map((pair) => [Math.floor(pair / states), symbol, pair % states]);
  });
  return { edges, accept: [...new Set(edges.map(([, , to]) => to))].filter(() => next() < 0.5) };
}

/** Finds any of some random words of ten letters, anywhere in a text: a trie under a looping start. */
export function keywords(states) {
  const next = seeded(1);
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const edges = letters.map((letter) => [0, letter, 0]);
  const [children, accept] = [new Map(), []];
  while (children.size < states) {
    let at = 0;
    for (let i = 0; i < 10; i++) {
      const letter = letters[Math.floor(next() * 26)];
      if (!children.has(at + letter)) {
        children.set(at + letter, children.size + 1);
        edges.push([at, letter, children.size]);
      }
      at = children.get(at + letter);
    }
    accept.push(at);
  }
  return { edges, accept };
}

const names = (states) => states.map((state) => `q${state}`).join(' ');

export function asFa({ edges, accept, starts = [0] }) {
  const lines = edges.map(([from, symbol, to]) => `q${from} ${symbol} -> q${to}\n`);
  return `start: ${names(starts)}\naccept: ${names(accept)}\n${lines.join('')}`;
}

export function asMata({ edges, accept, starts = [0] }) {
  const lines = edges.map(([from, symbol, to]) => `q${from} ${symbol} q${to}\n`);
  return `@NFA-explicit\n%Initial ${names(starts)}\n%Final ${names(accept)}\n${lines.join('')}`;
}

/** AT&T's text format, in which the first line's source is the start. */
export function asAtt({ edges, accept }, label = (symbol) => symbol) {
  const lines = edges.map(([from, symbol, to]) =>
    [from, to, label(symbol), label(symbol)].join('\t'),
  );
  return `${[...lines, ...accept].join('\n')}\n`;
}
