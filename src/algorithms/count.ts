/**
 * A number of threads. Exact below 10¹⁰⁰, as a plain number while that is safe; beyond, an
 * approximation, so that adding two costs the same however long the word. `Infinity` is ∞.
 */
export type Count = number | bigint | Approximation;

/** mantissa · 10^exponent, with 1 ≤ mantissa < 10. */
export interface Approximation {
  readonly mantissa: number;
  readonly exponent: number;
}

const EXACT_BELOW = 10n ** 100n;
/** A larger power of ten would soon overflow, and beside it any exact count is nothing. */
const MAX_PLAIN_EXPONENT = 300;

function approximate(count: Count): Approximation {
  if (typeof count === 'object') return count;
  const [mantissa, exponent] = Number(count).toExponential().split('e');
  return { mantissa: Number(mantissa), exponent: Number(exponent) };
}

/** `count` in units of 10^exponent. */
function scaled(count: Count, exponent: number): number {
  if (typeof count !== 'object')
    return exponent > MAX_PLAIN_EXPONENT ? 0 : Number(count) / 10 ** exponent;
  return count.exponent === exponent
    ? count.mantissa
    : count.mantissa * 10 ** (count.exponent - exponent);
}

function exponentOf(count: Count): number {
  return typeof count === 'object' ? count.exponent : 0;
}

export function add(a: Count, b: Count): Count {
  if (typeof a === 'number' && typeof b === 'number' && a + b <= Number.MAX_SAFE_INTEGER) {
    return a + b;
  }
  if (a === Infinity || b === Infinity) return Infinity;
  if (typeof a !== 'object' && typeof b !== 'object') {
    const sum = BigInt(a) + BigInt(b);
    return sum < EXACT_BELOW ? sum : approximate(sum);
  }
  const exponent = Math.max(exponentOf(a), exponentOf(b));
  const mantissa = scaled(a, exponent) + scaled(b, exponent);
  return mantissa < 10
    ? { mantissa, exponent }
    : { mantissa: mantissa / 10, exponent: exponent + 1 };
}

/** `count` less a small number, which an approximation does not notice. */
export function less(count: Count, amount: number): Count {
  if (typeof count === 'object') return count;
  return typeof count === 'bigint' ? count - BigInt(amount) : count - amount;
}

export function log10(count: Count): number {
  return typeof count === 'object'
    ? count.exponent + Math.log10(count.mantissa)
    : Math.log10(Number(count));
}

function scientific(count: Count, decimals: number): string {
  const { mantissa, exponent } = approximate(count);
  const [digits, carry] = mantissa.toExponential(decimals).split('e');
  return `~${digits}e${exponent + Number(carry)}`;
}

/** As JSON has it: digits, `inf` or `~1.07e301`. */
export function countJson(count: Count): string {
  if (count === Infinity) return 'inf';
  return typeof count === 'object' ? scientific(count, 2) : String(count);
}

/** For people. An exact count of more than `digits` digits is rounded, and marked as such. */
export function countText(count: Count, digits = 12): string {
  if (count === Infinity) return '∞';
  const text = countJson(count);
  return text.length > digits ? scientific(count, 2) : text;
}
