/** Automata of any size, as text in the native format. */

/** n + 1 states that give 2ⁿ subsets. */
export function nthFromLast(n) {
  const chain = Array.from({ length: n - 1 }, (_, i) => `q${i + 1} a,b -> q${i + 2}`);
  return ['start: q0', `accept: q${n}`, 'q0 a,b -> q0', 'q0 a -> q1', ...chain, ''].join('\n');
}

/** A word over a and b that depends on its length alone. */
export function longWord(length) {
  const letters = Buffer.alloc(length);
  for (let i = 0, bits = 1; i < length; i++) {
    bits = (Math.imul(bits, 1664525) + 1013904223) | 0;
    letters[i] = bits < 0 ? 97 : 98;
  }
  return letters.toString();
}

/**
 * A cycle for each modulus, which together reject the lengths that all the moduli divide. No subset
 * contains another and no states are alike, so a comparison has to count that far.
 */
export function counters(moduli) {
  const cycles = moduli.map((m) => Array.from({ length: m }, (_, i) => `m${m}_${i}`));
  const edges = cycles.flatMap((cycle) =>
    cycle.map((state, i) => `${state} a,b -> ${cycle[(i + 1) % cycle.length]}`),
  );
  const starts = cycles.map((cycle) => cycle[0]).join(' ');
  const finals = cycles.flatMap((cycle) => cycle.slice(1)).join(' ');
  return [`start: ${starts}`, `accept: ${finals}`, ...edges, ''].join('\n');
}
