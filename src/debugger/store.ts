/** Holds the state, and does the work that it waits for in slices, so that keys get in between. */
import type { Deferred } from './deferred.js';
import { grounded, journeyed, withCounterexample } from './navigation.js';
import { ask } from './predict.js';
import { press, tick } from './reducer.js';
import { awaitedBy, SPEEDS } from './state.js';
import type { Effect, State, Update } from './state.js';

/** Work that ends within this is done before the next key or frame, and shows no progress. */
const AT_ONCE_MS = 80;
const SLICE_MS = 20;
const MOST_BEATS = 32;

export interface Listener {
  /** `working` is set where only long work has got further, which need not be shown at once. */
  changed(working: boolean): void;
  effect(effect: Effect): void;
}

/** The work whose progress is worth showing. */
export function workOf(state: State): Deferred<unknown>[] {
  return [
    ...(state.journey ? [state.journey.work] : []),
    ...(state.halted ? [] : awaitedBy(state)),
  ];
}

export class Store {
  private slice: NodeJS.Immediate | undefined;
  private beat: { timer: NodeJS.Timeout; speed: number } | undefined;

  constructor(
    public state: State,
    private readonly listener: Listener,
  ) {}

  get isBusy(): boolean {
    return this.state.playing || workOf(this.state).length > 0;
  }

  press(key: string): void {
    this.update((state) => press(state, key));
  }

  update(update: Update): void {
    this.settle(update(this.state), false);
  }

  private settle(state: State, working: boolean): void {
    for (let fresh = true; fresh;) {
      state = grounded(journeyed(state));
      if (state.seeking && state.trial.model.report().done) {
        state = withCounterexample({ ...state, seeking: undefined }, state.seeking);
      }
      if (state.asksOnArrival && !state.journey && !state.seeking)
        state = ask({ ...state, asksOnArrival: false });
      const unbegun = workOf(state).filter(({ progress }) => !progress);
      for (const work of unbegun) work.advance(AT_ONCE_MS);
      fresh = unbegun.length > 0;
    }
    const { effect } = state;
    this.state = { ...state, effect: undefined };
    this.schedule();
    this.listener.changed(working && workOf(state).length > 0);
    if (effect) this.listener.effect(effect);
  }

  private schedule(): void {
    const { playing, speed } = this.state;
    if (workOf(this.state).length > 0) {
      this.slice ??= setImmediate(() => {
        this.slice = undefined;
        workOf(this.state).at(0)?.advance(SLICE_MS);
        this.settle(this.state, true);
      });
    }
    if (playing && this.beat?.speed === speed) return;
    clearInterval(this.beat?.timer);
    const steps = Math.ceil(SPEEDS[speed] / MOST_BEATS);
    const step = (): void => this.update((state) => tick(state, steps));
    this.beat = playing
      ? { speed, timer: setInterval(step, (1000 * steps) / SPEEDS[speed]) }
      : undefined;
  }
}
