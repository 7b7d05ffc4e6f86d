import { withRoom } from '../automaton/int-list.js';

/**
 * Gives each distinct sequence of integers an id, counting from 0 in the order first seen.
 * Open addressing with linear probing; a look-up allocates nothing.
 */
export class InternTable {
  size = 0;
  /** All keys, end to end. Replaced as it grows. */
  pool: Int32Array = new Int32Array(64);
  private starts: Int32Array = new Int32Array(16);
  // Pairs of hash and id + 1. With the hash at hand, a probe that misses never touches the pool.
  private slots = new Int32Array(2 * 16);
  // A slot is picked by the top bits of the hash, so that growing writes in order.
  private shift = 28;

  /** With a `width`, every key has that length and no offsets are stored. */
  constructor(private readonly width = 0) {}

  /** Where key `id` starts in the pool. It ends at `start(id + 1)`. */
  start(id: number): number {
    return this.width > 0 ? id * this.width : this.starts[id];
  }

  get bytes(): number {
    return 4 * (this.start(this.size) + this.slots.length + (this.width > 0 ? 0 : this.size));
  }

  intern(key: Int32Array, length: number): number {
    let hash = length;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ key[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);

    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash >>> this.shift) << 1;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      // On a single word the hash is one-to-one, so the pool need not be read even on a hit.
      if (
        slots[slot] === hash &&
        (this.width === 1 || this.equals(slots[slot + 1] - 1, key, length))
      ) {
        return slots[slot + 1] - 1;
      }
    }
    slots[slot] = hash;
    slots[slot + 1] = this.size + 1;
    return this.append(key, length);
  }

  private equals(id: number, key: Int32Array, length: number): boolean {
    const { pool } = this;
    const start = this.start(id);
    if (this.start(id + 1) - start !== length) return false;
    for (let i = 0; i < length; i++) if (pool[start + i] !== key[i]) return false;
    return true;
  }

  private append(key: Int32Array, length: number): number {
    const id = this.size++;
    const start = this.start(id);
    const pool = (this.pool = withRoom(this.pool, start + length));
    for (let i = 0; i < length; i++) pool[start + i] = key[i];
    if (this.width === 0) {
      this.starts = withRoom(this.starts, id + 2);
      this.starts[id + 1] = start + length;
    }
    // At most five slots in eight are taken.
    if (this.size * 16 > this.slots.length * 5) this.grow();
    return id;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 1;
    const shift = --this.shift;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] >>> shift) << 1;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
