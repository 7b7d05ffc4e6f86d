/** Stepping by itself. */
import { clamp } from '../text/numbers.js';
import { runToBreakpoint } from './break-list.js';
import { travel } from './navigation.js';
import { say, SPEEDS, timelineOf } from './session.js';
import type { Session } from './session.js';
import { START } from './timeline.js';
import type { Movement } from './timeline.js';

export function changeSpeed(session: Session, change: number): Session {
  const speed = clamp(session.speed + change, 0, SPEEDS.length - 1);
  return say({ ...session, speed }, `Steps a second: ${SPEEDS[speed]}.`);
}

/** One beat of play, which is several steps where they come faster than frames. */
function beat(session: Session, steps: number): Movement {
  return function* (timeline, { step }) {
    const arrival = yield* runToBreakpoint(session, timeline, step + 1, step + steps, 1);
    const isLast = (yield* timeline.reach(arrival.cursor.step + 1)) === arrival.cursor.step;
    return { ...arrival, stops: isLast };
  };
}

export function tick(session: Session, steps: number): Session {
  if (session.move || !timelineOf(session)) return session;
  return travel({ ...session, notice: undefined }, beat(session, steps));
}

export function togglePlay(session: Session): Session {
  if (session.playing) return { ...session, playing: false };
  return travel({ ...session, playing: true }, function* (timeline, from) {
    const isAtEnd = (yield* timeline.reach(from.step + 1)) === from.step;
    // At the end it starts over, as a player does.
    return isAtEnd
      ? { cursor: START, stops: from.step === 0 }
      : yield* beat(session, 1)(timeline, from);
  });
}
