/** Automata of the shapes that a course meets, and what their pictures measure. */
import { finish } from '../../src/algorithms/task.js';
import { drawnStates } from '../../src/automaton/automaton.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { Atlas } from '../../src/diagram/atlas.js';
import { draw } from '../../src/diagram/draw.js';
import { networkOf } from '../../src/diagram/figure.js';
import type { LayoutOptions } from '../../src/diagram/layout.js';
import type { DiagramStyle, Picture } from '../../src/diagram/picture.js';
import { lineText } from '../../src/text/line.js';
import { seeded, sketch } from '../support/automata.js';

export const STYLES = ['boxes', 'compact'] as const;

export function completeDfa(
  states: number,
  symbols: string,
  target: (state: number, symbol: number) => number,
) {
  const builder = new AutomatonBuilder();
  for (let q = 0; q < states; q++) builder.state(`q${q}`);
  builder.markStart(0);
  for (let q = 0; q < states; q++) {
    if (q % 4 === 3) builder.markAccepting(q);
    [...symbols].forEach((symbol, a) => builder.edge(q, symbol, target(q, a), 1));
  }
  return builder.build();
}

export function randomDfa(seed: number, states: number, symbols: string) {
  const random = seeded(seed);
  return completeDfa(states, symbols, () => Math.floor(random() * states));
}

/** The product of two counters: a's modulo `rows`, and b's modulo `columns`. */
export function counters(rows: number, columns: number) {
  return completeDfa(rows * columns, 'ab', (q, symbol) =>
    symbol === 0 ? (q + columns) % (rows * columns) : q - (q % columns) + ((q + 1) % columns),
  );
}

/** Thompson's automaton for (a|b)*abb. */
export const THOMPSON = sketch(
  '>0 ε 1 7; 1 ε 2 4; 2 a 3; 4 b 5; 3 ε 6; 5 ε 6; 6 ε 1 7; 7 a 8; 8 b 9; 9 b *10',
);

export function pictureOf(nfa: Automaton, style?: DiagramStyle, options?: LayoutOptions) {
  return finish(Atlas.of(networkOf(nfa), drawnStates(nfa), style, options)).whole!;
}

export function textOf(...drawing: Parameters<typeof draw>) {
  return draw(...drawing)
    .map((row) => lineText(row).trimEnd())
    .join('\n');
}

/** Of all the arrows that are not loops. */
export function measure({ figure, routes }: Picture) {
  const totals = { length: 0, bends: 0, crossings: 0 };
  const used = new Set<string>();
  routes.forEach(({ cells }, arrow) => {
    if (figure.arrows[arrow].from === figure.arrows[arrow].to) return;
    for (let i = 1; i < cells.length; i++) {
      const [before, after] = [cells[i - 1], cells[i + 1]];
      totals.length++;
      if (after && before.x !== after.x && before.y !== after.y) totals.bends++;
      if (used.size === used.add(`${cells[i].x} ${cells[i].y}`).size) totals.crossings++;
    }
  });
  return totals;
}
