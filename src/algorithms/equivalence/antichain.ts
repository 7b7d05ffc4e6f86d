import type { State, StateSet } from '../../automaton/automaton.js';
import type { InternTable } from '../intern-table.js';
import type { SubsetId, SubsetKey } from '../subset-store.js';
import type { Effort } from './effort.js';
import type { Preorder } from './simulation.js';

/**
 * A claim: every word that `state` accepts is accepted from `subset` too. The search makes one when
 * some word leads one automaton to the state and the other to the subset.
 */
export interface Claim {
  readonly state: State;
  readonly subset: SubsetId;
  /** It stands in for weaker claims that are made after this many symbols, or more. */
  depth: number;
  /** Its node in the trail of the search. */
  readonly node: number;
  /** Set when a stronger claim takes its place. */
  isReplaced: boolean;
}

/**
 * The claims worth testing. A subset is below another when each of its states is simulated by one
 * of the other's, as is plain when it is part of the other. Of two claims about one state, that with
 * the lower subset is the stronger: a word that refutes the other refutes it too.
 */
export class Antichain {
  private readonly claims: Claim[][];

  constructor(
    stateCount: number,
    private readonly subsets: InternTable,
    private readonly order: Preorder,
    private readonly effort: Effort,
  ) {
    this.claims = Array.from({ length: stateCount }, () => []);
  }

  /** Whether the claim is plainly true, or one as strong is kept from a word that is no longer. */
  covers(state: State, { items, length }: SubsetKey, depth: number): boolean {
    const { subsets } = this;
    if (this.isSimulated(state, items, 0, length)) return true;
    for (const claim of this.claims[state]) {
      if (claim.depth > depth) continue;
      const from = subsets.start(claim.subset);
      const to = subsets.start(claim.subset + 1);
      if (this.isBelow(subsets.pool, from, to, items, 0, length)) return true;
    }
    return false;
  }

  /** Keeps a claim in place of the weaker ones from words that are no shorter. */
  add(state: State, subset: SubsetKey, depth: number, node: number): Claim {
    const { subsets } = this;
    const items = this.highest(subset);
    for (const claim of this.claims[state]) {
      if (claim.depth < depth) continue;
      const from = subsets.start(claim.subset);
      const to = subsets.start(claim.subset + 1);
      claim.isReplaced = this.isBelow(items, 0, items.length, subsets.pool, from, to);
    }
    const claim = {
      state,
      subset: subsets.intern(items, items.length),
      depth,
      node,
      isReplaced: false,
    };
    this.claims[state] = [claim, ...this.claims[state].filter(({ isReplaced }) => !isReplaced)];
    return claim;
  }

  /** The subset without the states that another of it simulates, so with the same language. */
  private highest({ items, length }: SubsetKey): StateSet {
    const { order } = this;
    let kept: State[] = [];
    for (const state of items.subarray(0, length)) {
      this.effort.spend(2 * kept.length);
      if (kept.some((other) => order.simulates(other, state))) continue;
      kept = kept.filter((other) => !order.simulates(state, other));
      kept.push(state);
    }
    return new Int32Array(kept);
  }

  private isSimulated(state: State, states: Int32Array, from: number, to: number): boolean {
    this.effort.spend(1 + to - from);
    for (let i = from; i < to; i++) if (this.order.simulates(states[i], state)) return true;
    return false;
  }

  /** Each subset is a sorted run of an array. */
  private isBelow(
    lower: Int32Array,
    from: number,
    to: number,
    upper: Int32Array,
    start: number,
    end: number,
  ): boolean {
    for (let i = from, at = start; i < to; i++) {
      while (at < end && upper[at] < lower[i]) at++;
      if (at < end && upper[at] === lower[i]) continue;
      if (!this.isSimulated(lower[i], upper, start, end)) return false;
    }
    this.effort.spend(to - from);
    return true;
  }
}
