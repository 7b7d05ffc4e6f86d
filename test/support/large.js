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
