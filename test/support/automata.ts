import { AutomatonBuilder } from '../../src/automaton/builder.js';

/**
 * An automaton from a sketch such as `>p a q; q ε *f; lone`: `>` marks a start state, `*` an
 * accepting one, and `a,b` is two edges. Each part counts as one source line.
 */
export function sketch(text: string) {
  const builder = new AutomatonBuilder();
  const state = (token: string, line: number) => {
    const [, marks, name] = /^([>*]*)(.+)$/.exec(token)!;
    const id = builder.state(name, line);
    if (marks.includes('>')) builder.markStart(id);
    if (marks.includes('*')) builder.markAccepting(id);
    return id;
  };
  text.split(';').forEach((part, index) => {
    const [from, symbols, ...targets] = part.trim().split(/\s+/);
    const source = state(from, index + 1);
    for (const to of targets) {
      for (const symbol of symbols.split(',')) {
        builder.edge(source, symbol === 'ε' ? '' : symbol, state(to, index + 1), index + 1);
      }
    }
  });
  return builder.build();
}

/** Numbers in [0, 1) that depend on the seed alone. */
export function seeded(seed: number) {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** `symbols` may hold `''`, for ε. */
export function randomAutomaton(seed: number, states: number, edges: number, symbols: string[]) {
  const random = seeded(seed);
  const below = (bound: number) => Math.floor(random() * bound);
  const builder = new AutomatonBuilder();
  for (const symbol of symbols) if (symbol) builder.declareSymbol(symbol);
  for (let i = 0; i < states; i++) {
    builder.state(`q${i}`);
    if (i === 0 || random() < 0.3 / states) builder.markStart(i);
    if (random() < 0.35) builder.markAccepting(i);
  }
  for (let i = 0; i < edges; i++) {
    builder.edge(below(states), symbols[below(symbols.length)], below(states), i + 1);
  }
  return builder.build();
}
