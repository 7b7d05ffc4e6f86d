import type { Progress, Task } from '../algorithms/task.js';
import { LimitError } from '../automaton/errors.js';

/** The result of a task that is worked on in slices, and only while someone waits for it. */
export class Job<Result> {
  done = false;
  value: Result | undefined;
  /** The limit at which the task ended without a value. */
  limit: LimitError | undefined;
  /** Unset until the first slice has paused. */
  progress: Progress | undefined;

  constructor(
    /** What is going on, as in `Comparing`. */
    readonly label: string,
    private readonly task: Task<Result>,
  ) {}

  /** Works for about `milliseconds`, and at least up to the task's next pause. */
  advance(milliseconds: number): this {
    const deadline = performance.now() + milliseconds;
    try {
      while (!this.done) {
        const step = this.task.next();
        if (step.done) [this.done, this.value] = [true, step.value];
        else this.progress = step.value;
        if (performance.now() >= deadline) break;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      [this.done, this.limit] = [true, error];
    }
    return this;
  }
}
