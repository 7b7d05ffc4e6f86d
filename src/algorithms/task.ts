import { grouped } from '../text/phrases.js';

export interface Progress {
  readonly done: number;
  readonly total?: number;
  /** What is counted, in the plural: `subsets`, `symbols`. */
  readonly unit: string;
}

/**
 * Long work that pauses every few milliseconds, so that its driver can show progress, answer keys
 * or drop it.
 */
export type Task<Result> = Generator<Progress, Result, void>;

/** Runs a task to its end without pausing. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** `1,200 of 5,000 symbols`. */
export function progressText({ done, total, unit }: Progress): string {
  return `${grouped(done)}${total === undefined ? '' : ` of ${grouped(total)}`} ${unit}`;
}
