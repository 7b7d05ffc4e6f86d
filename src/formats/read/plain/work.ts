export class OutOfWork extends Error {}

/** Bounds a search by steps, not by the clock, so that a file is read the same way every time. */
export class Work {
  constructor(private steps: number) {}

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new OutOfWork();
  }
}
