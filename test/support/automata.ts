import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { seeded } from './seeded.js';

export { seeded };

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

/** From the plain form that the generators of `pairs.js` give. */
export function built({ edges, accept, starts = [0] }: Plain) {
  const builder = new AutomatonBuilder();
  const state = (number: number) => builder.state(`q${number}`);
  for (const start of starts) builder.markStart(state(start));
  for (const [from, symbol, to] of edges) builder.edge(state(from), symbol, state(to));
  for (const final of accept) builder.markAccepting(state(final));
  return builder.build();
}

interface Plain {
  edges: [number, string, number][];
  accept: number[];
  starts?: number[];
}
