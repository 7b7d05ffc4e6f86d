import { withRoom } from '../automaton/int-list.js';

export const NOT_FOUND = -1;

/** Odd, so that multiplying loses nothing; their bits are irregular, so that it mixes well. */
const MIX = 0x9e3779b1;
const FINAL_MIX = 0x85ebca6b;
const FIRST_SLOTS = 16;
const MAX_LOAD = 5 / 8;
/** Keys become their own addresses once one in this many of all possible keys is present. */
const DENSE = 256;
/** That takes 4 bytes for each possible key: 64 MiB at most. */
const MAX_DIRECT_BITS = 24;

/** Multiplying carries low bits upwards only, so each time a shift brings the high ones down. */
function hashOf(key: Int32Array, from: number, to: number): number {
  let hash = to - from;
  for (let i = from; i < to; i++) {
    hash = Math.imul(hash ^ key[i], MIX);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, FINAL_MIX);
  return hash ^ (hash >>> 16);
}

/**
 * Gives each distinct sequence of integers an id, counting from 0 in the order first seen.
 * A hash table with open addressing and linear probing; a look-up allocates nothing.
 */
export class InternTable {
  size = 0;
  /** All keys, end to end. Replaced as it grows. */
  pool: Int32Array = new Int32Array(16);
  private starts: Int32Array = new Int32Array(16);
  /**
   * A power of two of them, and more than there are keys. So the bits of `mask` can hold an id + 1,
   * with 0 for a free slot, and the bits above hold those of the key's hash: a probe that misses
   * then rarely touches the pool. The table is kept this small because its cost is cache misses.
   */
  private slots = new Int32Array(FIRST_SLOTS);
  /** Id + 1 by key. Replaces the slots where keys are dense, and spares their cache misses. */
  private direct: Int32Array | undefined;
  /** Where the last `find` that failed left off. */
  private freeSlot = 0;
  private missedHash = 0;

  /**
   * With a `width`, every key has that length and no offsets are stored. With `keyBits`, keys use
   * only that many of their lowest bits.
   */
  constructor(
    private readonly width = 0,
    private readonly keyBits = Infinity,
  ) {}

  /** Where key `id` starts in the pool. It ends at `start(id + 1)`. */
  start(id: number): number {
    return this.width > 0 ? id * this.width : this.starts[id];
  }

  get bytes(): number {
    const index = (this.direct ?? this.slots).length;
    return 4 * (this.start(this.size) + index + (this.width > 0 ? 0 : this.size));
  }

  /** The id of the first `length` integers of `key`, which are added if they are new. */
  intern(key: Int32Array, length: number): number {
    const id = this.find(key, length);
    return id === NOT_FOUND ? this.add(key, length) : id;
  }

  find(key: Int32Array, length: number): number {
    if (this.direct) return this.direct[key[0]] - 1;
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = hashOf(key, 0, length);
    // Masking takes a number modulo the length.
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if ((slots[slot] & ~mask) !== (hash & ~mask)) continue;
      const id = (slots[slot] & mask) - 1;
      if (this.equals(id, key, length)) return id;
    }
    this.freeSlot = slot;
    this.missedHash = hash;
    return NOT_FOUND;
  }

  /** Adds the key that `find` has just failed to find, and returns its id. */
  add(key: Int32Array, length: number): number {
    const id = this.size++;
    const start = this.start(id);
    if (start + length > this.pool.length) this.pool = withRoom(this.pool, start + length);
    const { pool, slots } = this;
    for (let i = 0; i < length; i++) pool[start + i] = key[i];
    if (this.width === 0) {
      this.starts = withRoom(this.starts, id + 2);
      this.starts[id + 1] = start + length;
    }
    if (this.direct) {
      this.direct[key[0]] = id + 1;
    } else {
      slots[this.freeSlot] = slotFor(id, this.missedHash, slots.length - 1);
      if (this.size > MAX_LOAD * slots.length) this.grow();
    }
    return id;
  }

  private equals(id: number, key: Int32Array, length: number): boolean {
    const { pool } = this;
    const start = this.start(id);
    if (this.start(id + 1) - start !== length) return false;
    for (let i = 0; i < length; i++) if (pool[start + i] !== key[i]) return false;
    return true;
  }

  private grow(): void {
    if (this.keyBits <= MAX_DIRECT_BITS && this.size * DENSE >= 2 ** this.keyBits) {
      this.direct = new Int32Array(2 ** this.keyBits);
      for (let id = 0; id < this.size; id++) this.direct[this.pool[id]] = id + 1;
      return;
    }
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      const hash = hashOf(this.pool, this.start(id), this.start(id + 1));
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = slotFor(id, hash, mask);
    }
  }
}

function slotFor(id: number, hash: number, mask: number): number {
  return (hash & ~mask) | (id + 1);
}
