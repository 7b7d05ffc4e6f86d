import type { State, StateSet } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import type { Effort } from './effort.js';
import type { Simulation } from './simulation.js';

/**
 * A claim: every word that `state` accepts is accepted from `subset` too. The search makes one when
 * some word leads one automaton to the state and the other to the subset.
 */
export interface Claim {
  readonly state: State;
  readonly subset: StateSet;
  /** It stands in for weaker claims that are made after this many symbols, or more. */
  depth: number;
  /** Its node in the trail of the search. */
  readonly node: number;
  /** Set when a stronger claim takes its place. */
  isReplaced: boolean;
}

/**
 * The claims worth testing. A subset is below another when each of its states is in the other, or
 * is simulated by one that is. Of two claims about one state, that with the lower subset is the
 * stronger: a word that refutes the other refutes it too.
 */
export class Antichain {
  /** By state. */
  private readonly claims: Claim[][];

  constructor(
    stateCount: number,
    private readonly simulation: Simulation | undefined,
    private readonly effort: Effort,
  ) {
    this.claims = Array.from({ length: stateCount }, () => []);
  }

  /** Whether the claim is plainly true, or one as strong is kept from a word that is no longer. */
  covers(state: State, subset: StateSet, depth: number): boolean {
    if (indexIn(subset, state) >= 0 || this.isSimulated(state, subset)) return true;
    const claims = this.claims[state];
    this.effort.spend(claims.length);
    return claims.some((claim) => claim.depth <= depth && this.isBelow(claim.subset, subset));
  }

  /** Keeps a claim in place of the weaker ones from words that are no shorter. */
  add(claim: Claim): void {
    const claims = this.claims[claim.state];
    for (const other of claims) {
      other.isReplaced = other.depth >= claim.depth && this.isBelow(claim.subset, other.subset);
    }
    this.claims[claim.state] = [...claims.filter(({ isReplaced }) => !isReplaced), claim];
  }

  /** The subset without the states that another of it simulates: they add no word. */
  highest(subset: StateSet): StateSet {
    const { simulation } = this;
    if (!simulation) return subset.slice();
    const kept = new Int32Array(subset.length);
    let size = 0;
    for (const state of subset) {
      if (this.isSimulated(state, kept.subarray(0, size))) continue;
      const before = size;
      size = 0;
      for (let i = 0; i < before; i++)
        if (!simulation.simulates(state, kept[i])) kept[size++] = kept[i];
      kept[size++] = state;
    }
    return kept.slice(0, size);
  }

  private isSimulated(state: State, by: StateSet): boolean {
    const { simulation } = this;
    if (!simulation) return false;
    this.effort.spend(by.length);
    for (let i = 0; i < by.length; i++) if (simulation.simulates(by[i], state)) return true;
    return false;
  }

  /** Both are sorted, so they are walked side by side. */
  private isBelow(lower: StateSet, upper: StateSet): boolean {
    let i = 0;
    let at = 0;
    for (; i < lower.length; i++) {
      while (at < upper.length && upper[at] < lower[i]) at++;
      const isShared = at < upper.length && upper[at] === lower[i];
      if (!isShared && !this.isSimulated(lower[i], upper)) break;
    }
    this.effort.spend(i + at);
    return i === lower.length;
  }
}
