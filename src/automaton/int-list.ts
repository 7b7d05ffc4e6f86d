/**
 * `array`, or a longer copy of it with room for `length` items. Powers of four make growth O(1) an
 * item with few copies, and never overshoot the limit of 1 GiB. Room takes no memory until it is used.
 */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(4 ** Math.ceil((32 - Math.clz32(length - 1)) / 2));
  longer.set(array);
  return longer;
}

/** An append-only list of integers. */
export class IntList {
  private items: Int32Array = new Int32Array(16);
  length = 0;

  /** Makes room for `count` more items at once. */
  reserve(count: number): void {
    this.items = withRoom(this.items, this.length + count);
  }

  push(item: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  get(index: number): number {
    return this.items[index];
  }

  /** The items so far, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** `values[at[i]]` for each i. A loop, since a typed array's `map` is several times slower. */
export function gathered(values: ArrayLike<number>, at: Int32Array): Int32Array {
  const result = new Int32Array(at.length);
  for (let i = 0; i < at.length; i++) result[i] = values[at[i]];
  return result;
}

/** 0, 1, …, `length` - 1. */
export function indices(length: number): Int32Array {
  const result = new Int32Array(length);
  for (let i = 0; i < length; i++) result[i] = i;
  return result;
}

/** How many items of an increasing list are at most `value`. O(log n). */
export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of `value` in an increasing list, or -1. */
export function indexIn(sorted: ArrayLike<number>, value: number): number {
  const index = countUpTo(sorted, value) - 1;
  return sorted[index] === value ? index : -1;
}

/** `order`, stably sorted by `keys[item]`, each of which is in -1 … `bound` - 1. O(n + bound). */
export function sortByKey(order: Int32Array, keys: Int32Array, bound: number): Int32Array {
  const next = new Int32Array(bound + 2);
  for (let i = 0; i < order.length; i++) next[keys[order[i]] + 2]++;
  for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[next[keys[order[i]] + 1]++] = order[i];
  return sorted;
}
