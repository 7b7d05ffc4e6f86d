import type { State } from '../../automaton/automaton.js';
import type { InternTable } from '../intern-table.js';
import type { SubsetId, SubsetKey } from '../subset-store.js';
import type { Effort } from './effort.js';

/**
 * A claim: every word that `state` accepts is accepted from `subset` too. The search makes one when
 * some word leads one automaton to the state and the other to the subset.
 */
export interface Claim {
  readonly state: State;
  readonly subset: SubsetId;
  /** One bit for each state of the subset, modulo 32: a quick way to see that it is no subset. */
  readonly outline: number;
  /** It stands in for weaker claims that are made after this many symbols, or more. */
  depth: number;
  /** Its node in the trail of the search. */
  readonly node: number;
  /** Set when a stronger claim takes its place. */
  isReplaced: boolean;
}

function outlineOf({ items, length }: SubsetKey): number {
  let outline = 0;
  // A shift counts modulo 32.
  for (let i = 0; i < length; i++) outline |= 1 << items[i];
  return outline;
}

/** Whether each state of one sorted run is in another. */
function isWithin(
  small: Int32Array,
  from: number,
  to: number,
  large: Int32Array,
  at: number,
  end: number,
): boolean {
  for (; from < to; from++, at++) {
    while (end - at >= to - from && large[at] < small[from]) at++;
    if (end - at < to - from || large[at] !== small[from]) return false;
  }
  return true;
}

/**
 * The claims worth testing. Of two about one state, that with the smaller subset is the stronger:
 * a word that refutes the other refutes it too. So only the smallest subsets are kept.
 */
export class Antichain {
  private readonly claims: Claim[][];

  constructor(
    stateCount: number,
    private readonly subsets: InternTable,
    private readonly effort: Effort,
  ) {
    this.claims = Array.from({ length: stateCount }, () => []);
  }

  /** Whether a claim as strong is kept, from a word that is no longer. */
  covers(state: State, subset: SubsetKey, depth: number): boolean {
    const { subsets } = this;
    const absent = ~outlineOf(subset);
    const claims = this.claims[state];
    this.effort.spend(subset.length + claims.length);
    for (const claim of claims) {
      if (claim.depth > depth || (claim.outline & absent) !== 0) continue;
      const [from, to] = [subsets.start(claim.subset), subsets.start(claim.subset + 1)];
      this.effort.spend(to - from);
      if (isWithin(subsets.pool, from, to, subset.items, 0, subset.length)) return true;
    }
    return false;
  }

  /** Keeps a claim in place of the weaker ones from words that are no shorter. */
  add(state: State, subset: SubsetKey, depth: number, node: number): Claim {
    const { subsets } = this;
    const outline = outlineOf(subset);
    const claims = this.claims[state];
    let kept = 0;
    for (const claim of claims) {
      if (claim.depth >= depth && (outline & ~claim.outline) === 0) {
        const [from, to] = [subsets.start(claim.subset), subsets.start(claim.subset + 1)];
        this.effort.spend(subset.length);
        claim.isReplaced = isWithin(subset.items, 0, subset.length, subsets.pool, from, to);
      }
      if (!claim.isReplaced) claims[kept++] = claim;
    }
    claims.length = kept;
    const id = subsets.intern(subset.items, subset.length);
    const claim = { state, subset: id, outline, depth, node, isReplaced: false };
    claims.push(claim);
    return claim;
  }
}
