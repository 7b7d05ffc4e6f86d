import { withRoom } from '../automaton/int-list.js';

export const NOT_FOUND = -1;

/** Odd, so that multiplying loses nothing; their bits are irregular, so that it mixes well. */
const MIX = 0x9e3779b1;
const FINAL_MIX = 0x85ebca6b;
const FIRST_SLOT_BITS = 3;
const MAX_LOAD = 5 / 8;
/** Keys become their own addresses once one in this many of all possible keys is present. */
const DENSE = 256;
/** That takes 4 bytes for each possible key: 64 MiB at most. */
const MAX_DIRECT_BITS = 24;

/** Each step can be undone, so two keys of a single integer never share a hash. */
function hashOf(key: Int32Array, length: number): number {
  let hash = length;
  for (let i = 0; i < length; i++) {
    hash = Math.imul(hash ^ key[i], MIX);
    // Multiplying carries low bits upwards only; this brings the high ones down.
    hash ^= hash >>> 15;
  }
  return Math.imul(hash, FINAL_MIX);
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
   * A slot is two integers: a hash, and an id + 1 so that 0 means free. With the hash at hand, a
   * probe that misses never touches the pool.
   */
  private slots = new Int32Array(2 * 2 ** FIRST_SLOT_BITS);
  /** The top bits of a hash pick its slot, so that growing writes in order. This drops the rest. */
  private shift = 32 - FIRST_SLOT_BITS;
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
    const hash = hashOf(key, length);
    let slot = 2 * (hash >>> this.shift);
    for (; slots[slot + 1] !== 0; slot = nextSlot(slots, slot)) {
      if (slots[slot] !== hash) continue;
      const id = slots[slot + 1] - 1;
      if (this.width === 1 || this.equals(id, key, length)) return id;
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
      slots[this.freeSlot] = this.missedHash;
      slots[this.freeSlot + 1] = id + 1;
      if (2 * this.size > MAX_LOAD * slots.length) this.grow();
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
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const shift = --this.shift;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = 2 * (old[from] >>> shift);
      while (slots[slot + 1] !== 0) slot = nextSlot(slots, slot);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** The length is a power of two, so the mask wraps round from the last slot to the first. */
function nextSlot(slots: Int32Array, slot: number): number {
  return (slot + 2) & (slots.length - 1);
}
