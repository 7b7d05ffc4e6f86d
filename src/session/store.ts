/** Holds the session, and does the work that it waits for in slices, so that keys get in between. */
import type { Effect } from './host.js';
import { afterMove, onKnownStep } from './navigation.js';
import { tick } from './play.js';
import { ask } from './predict.js';
import { SPEEDS } from './session.js';
import type { Session, Update } from './session.js';
import { awaitedBy, jobsOf } from './waiting.js';

/** Work that ends within this is done before the next key or frame, and shows no progress. */
const AT_ONCE_MS = 80;
const SLICE_MS = 20;
/** Beats of play a second. Faster play takes several steps a beat. */
const MAX_BEATS = 32;

export interface Listener {
  /** `working` is set where only long work has got further, which need not be shown at once. */
  changed(working: boolean): void;
  effect(effect: Effect): void;
}

/** Goes on with whatever waited for a job that is now done. */
function resumed(previous: Session): Session {
  let session = afterMove(previous);
  const { pending } = session;
  if (pending?.job.done) session = pending.then({ ...session, pending: undefined });
  session = onKnownStep(session);
  const hasArrived = !session.move && !session.pending && awaitedBy(session).length === 0;
  return session.asksOnArrival && hasArrived ? ask({ ...session, asksOnArrival: false }) : session;
}

export class Store {
  private slice: NodeJS.Immediate | undefined;
  private beat: { timer: NodeJS.Timeout; speed: number } | undefined;

  constructor(
    public session: Session,
    private readonly listener: Listener,
  ) {}

  get isBusy(): boolean {
    return this.session.playing || jobsOf(this.session).length > 0;
  }

  update(update: Update): void {
    this.settle(update(this.session), false);
  }

  private settle(changed: Session, working: boolean): void {
    let session = changed;
    for (let hasBegun = true; hasBegun;) {
      session = resumed(session);
      const unbegun = jobsOf(session).filter(({ progress }) => !progress);
      for (const job of unbegun) job.advance(AT_ONCE_MS);
      hasBegun = unbegun.length > 0;
    }
    const { effect } = session;
    this.session = { ...session, effect: undefined };
    this.schedule();
    this.listener.changed(working && jobsOf(session).length > 0);
    if (effect) this.listener.effect(effect);
  }

  private schedule(): void {
    const { playing, speed } = this.session;
    if (jobsOf(this.session).length > 0) {
      this.slice ??= setImmediate(() => {
        this.slice = undefined;
        jobsOf(this.session).at(0)?.advance(SLICE_MS);
        this.settle(this.session, true);
      });
    }
    if (playing && this.beat?.speed === speed) return;
    clearInterval(this.beat?.timer);
    const steps = Math.ceil(SPEEDS[speed] / MAX_BEATS);
    const step = (): void => this.update((session) => tick(session, steps));
    this.beat = playing
      ? { speed, timer: setInterval(step, (1000 * steps) / SPEEDS[speed]) }
      : undefined;
  }
}
