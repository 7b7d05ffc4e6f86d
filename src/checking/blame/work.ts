/** The search for a repair is bounded by counted steps, never by the clock, so its answer repeats. */
import type { Progress, Task } from '../../algorithms/task.js';

class OutOfWork extends Error {}

const STEPS_PER_PAUSE = 200_000;

/** A step is about one look at an edge. */
export class Work {
  private done = 0;
  private limit = Infinity;
  private pausedAt = 0;

  spend(steps: number): void {
    if ((this.done += steps) > this.limit) throw new OutOfWork();
  }

  get needsPause(): boolean {
    return this.done - this.pausedAt > STEPS_PER_PAUSE;
  }

  pause(): Progress {
    this.pausedAt = this.done;
    return { done: this.done, unit: 'steps in search of a repair' };
  }

  /** Runs `task` until it ends or has spent `steps`. What it has found by then stands. */
  *within(steps: number, task: Task<void>): Task<void> {
    const outer = this.limit;
    this.limit = Math.min(outer, this.done + steps);
    try {
      yield* task;
    } catch (error) {
      if (!(error instanceof OutOfWork)) throw error;
    } finally {
      this.limit = outer;
    }
  }
}
