import { tooManySubsets } from '../subsets.js';

/** A step is an edge followed or a state compared: some nanoseconds. */
const STEPS_PER_PAUSE = 50_000;
/** About what a subset costs the subset construction, so both reach their limit in like time. */
const STEPS_PER_SUBSET = 250;

/**
 * Counts the steps of the search by antichains. It can work long on few subsets, so the limit on
 * subsets bounds its steps too.
 */
export class Effort {
  private steps = 0;
  private nextPause = STEPS_PER_PAUSE;

  constructor(readonly maxSubsets: number) {}

  spend(steps: number): void {
    this.steps += steps;
  }

  get stepsLeft(): number {
    return STEPS_PER_SUBSET * this.maxSubsets - this.steps;
  }

  /** Whether it is time to pause. Past the limit it throws. */
  needsPause(): boolean {
    if (this.stepsLeft < 0) throw tooManySubsets(this.maxSubsets);
    if (this.steps < this.nextPause) return false;
    this.nextPause = this.steps + STEPS_PER_PAUSE;
    return true;
  }
}
