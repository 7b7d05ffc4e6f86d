/**
 * A number that is the same for automata that differ only in their states' names, and almost never
 * for others: each state's colour is mixed with its neighbours', a few times over (Weisfeiler and
 * Leman). It only ranks repairs, so a rare coincidence does no harm.
 */
import type { Sketch } from './sketch.js';

const ROUNDS = 4;

function mixed(a: number, b: number): number {
  const bits = Math.imul(a ^ Math.imul(b + 7, 0x9e3779b1), 0x85ebca6b);
  return bits ^ (bits >>> 15);
}

export function fingerprint(sketch: Sketch): number {
  sketch.work.spend(4 * ROUNDS * (sketch.arrows.length + sketch.stateCount));
  let colours = Int32Array.from(sketch.accepting);
  for (const state of sketch.start) colours[state] += 2;
  for (let round = 0; round < ROUNDS; round++) {
    const next = colours.map((colour) => mixed(colour, round));
    // Sums, so that the order of the arrows does not count.
    for (const { from, symbol, to } of sketch.arrows) {
      next[from] += mixed(mixed(colours[to], symbol), 1);
      next[to] += mixed(mixed(colours[from], symbol), 2);
    }
    colours = next;
  }
  return colours.reduce(
    (sum, colour, state) => (sketch.mentions(state) ? (sum + mixed(colour, 0)) | 0 : sum),
    0,
  );
}
