import type { Task } from '../../algorithms/task.js';
import type { Session } from '../../session/session.js';
import type { Cursor, Timeline } from '../../session/timeline.js';
import type { Run } from '../../simulation/run.js';
import { momentAt, phasesAfter } from './moment.js';
import { dfaSentence, runSentence } from './sentences.js';

/** A step is a symbol. The Run, Tree and Graph views share its cursor. */
export class RunTimeline implements Timeline {
  constructor(
    private readonly run: Run,
    private readonly showsLoop: boolean,
    /** The reference's run on the same word, which is kept abreast. */
    private readonly referenceRun?: Run,
  ) {}

  get known(): number {
    return Math.min(this.run.visited, this.referenceRun?.visited ?? Infinity);
  }

  *reach(step: number): Task<number> {
    const { run, referenceRun } = this;
    for (const progress of run.reach(step)) {
      referenceRun?.frame(progress.done);
      yield progress;
    }
    const reached = Math.min(step, run.length);
    if (referenceRun) yield* referenceRun.reach(reached);
    return reached;
  }

  parts(step: number): number {
    return phasesAfter(this.run, step).reduce((sum, [, count]) => sum + count, 0);
  }

  firstPart(step: number): number {
    if (this.showsLoop) return 1;
    const phases = phasesAfter(this.run, step);
    const moves = phases.findIndex(([phase]) => phase === 'move');
    return phases.slice(0, moves).reduce((sum, [, count]) => sum + count, 1);
  }

  sentence(cursor: Cursor): string {
    return runSentence(momentAt(this.run, cursor), this.showsLoop);
  }

  ending(): string {
    return 'The word has ended.';
  }
}

/** One look-up a symbol, with no smaller step. */
export class LookUpTimeline extends RunTimeline {
  readonly hasParts = false;

  constructor(
    run: Run,
    private readonly explain: Timeline['sentence'],
    referenceRun?: Run,
  ) {
    super(run, false, referenceRun);
  }

  override parts(): number {
    return 1;
  }

  override firstPart(): number {
    return 1;
  }

  override sentence(cursor: Cursor): string {
    return this.explain(cursor);
  }
}

/** `showsLoop` is for a view in which the steps of the lazy loop can be seen. */
export function runTimeline({ input, model, quiz }: Session, showsLoop: boolean): Timeline {
  const { run, referenceRun } = input;
  if (model.isDfa)
    return new LookUpTimeline(run, (cursor) => dfaSentence(momentAt(run, cursor)), referenceRun);
  // What the loop finds would give later answers away.
  return new RunTimeline(run, showsLoop && !quiz, referenceRun);
}
