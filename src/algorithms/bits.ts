/** Sets of small numbers as bits: n is bit n mod 32 of word ⌊n / 32⌋, counted from `offset`. */

export const WORD_BITS = 32;
/** Shifting right by this divides by `WORD_BITS`. A shift left counts modulo 32 by itself. */
const WORD_SHIFT = 5;

export function wordsFor(bits: number): number {
  return Math.ceil(bits / WORD_BITS);
}

export function hasBit(words: Int32Array, offset: number, n: number): boolean {
  return (words[offset + (n >> WORD_SHIFT)] & (1 << n)) !== 0;
}

export function setBit(words: Int32Array, offset: number, n: number): void {
  words[offset + (n >> WORD_SHIFT)] |= 1 << n;
}

export function clearBit(words: Int32Array, offset: number, n: number): void {
  words[offset + (n >> WORD_SHIFT)] &= ~(1 << n);
}

/** The numbers in a set of `length` words, in increasing order. */
export function listBits(words: Int32Array, offset: number, length: number): number[] {
  const numbers: number[] = [];
  for (let word = 0; word < length; word++) {
    for (let bits = words[offset + word]; bits !== 0; bits = withoutLowestBit(bits)) {
      numbers.push(word * WORD_BITS + lowestBit(bits));
    }
  }
  return numbers;
}

/** The place of the lowest 1. Negating flips every bit above it, so `bits & -bits` is it alone. */
function lowestBit(bits: number): number {
  return WORD_BITS - 1 - Math.clz32(bits & -bits);
}

/** Subtracting 1 flips the lowest 1 and the zeros below it. */
function withoutLowestBit(bits: number): number {
  return bits & (bits - 1);
}
