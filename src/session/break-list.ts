/** The session's list of breakpoints, and running to the next of them. */
import type { Task } from '../algorithms/task.js';
import type { State } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { line, span } from '../text/line.js';
import { BREAK_FORMS, breakpointText, describeBreakpoint } from './breakpoints.js';
import type { Breakpoint } from './breakpoints.js';
import { travel } from './navigation.js';
import { withText } from './pages.js';
import { stateAtHand } from './selection.js';
import { say } from './session.js';
import type { Session } from './session.js';
import type { Arrival, Timeline } from './timeline.js';
import type { Stop } from './view.js';

const STEPS_PER_PAUSE = 256;

function indexOfPoint({ breakpoints }: Session, point: Breakpoint): number {
  return breakpoints.findIndex((other) => breakpointText(other) === breakpointText(point));
}

function stopOf(session: Session, point: Breakpoint): Stop | undefined {
  if (point.kind === 'position') return (step) => step === point.number;
  return session.view.stopsAt?.(session, point);
}

const NO_REFERENCE =
  'There is no reference to differ from. Pass --against, or add a "should match" line.';

function lacksReference({ model }: Session, point: Breakpoint): boolean {
  return point.kind === 'differ' && model.references.length === 0;
}

function cannotStop(session: Session, point: Breakpoint): string {
  if (lacksReference(session, point)) return NO_REFERENCE;
  const what = describeBreakpoint(session.model.nfa, point);
  return `This view cannot stop when ${what}.`;
}

export function addBreakpoint(session: Session, point: Breakpoint): Session {
  if (lacksReference(session, point)) return say(session, NO_REFERENCE, 'bad');
  const known = indexOfPoint(session, point);
  const breakpoints = known < 0 ? [...session.breakpoints, point] : session.breakpoints;
  const what = describeBreakpoint(session.model.nfa, point);
  const use = stopOf(session, point) ? 'c runs to it.' : 'This view cannot stop on it.';
  return say(
    { ...session, breakpoints },
    `Breakpoint ${known + 1 || breakpoints.length} set: ${what}. ${use}`,
  );
}

export function deleteBreakpoint(session: Session, which: number | Breakpoint): Session {
  const index = typeof which === 'number' ? which - 1 : indexOfPoint(session, which);
  if (!session.breakpoints[index]) {
    throw new InputError({ message: 'there is no such breakpoint', hint: ':break lists them.' });
  }
  const what = describeBreakpoint(session.model.nfa, session.breakpoints[index]);
  const breakpoints = session.breakpoints.toSpliced(index, 1);
  return say({ ...session, breakpoints }, `Breakpoint ${index + 1} deleted (${what}).`);
}

export function toggleBreakpoint(session: Session): Session {
  const selected = session.model.whole.name(stateAtHand(session));
  const point = { kind: 'state', name: selected } as const;
  const toggle = indexOfPoint(session, point) < 0 ? addBreakpoint : deleteBreakpoint;
  return toggle({ ...session, selected }, point);
}

export function hasBreakpoint({ breakpoints, model }: Session, state: State): boolean {
  return breakpoints.some(
    (point) => point.kind === 'state' && point.name === model.whole.name(state),
  );
}

export function listBreakpoints(session: Session): Session {
  const rows = session.breakpoints.map((point, i) =>
    line(span(`${i + 1}  `, 'strong'), describeBreakpoint(session.model.nfa, point)),
  );
  return withText(session, {
    title: 'Breakpoints',
    lines: [
      ...(rows.length > 0 ? rows : [line('No breakpoint is set.')]),
      [],
      line(span(`:break takes ${BREAK_FORMS}.`, 'dim')),
      line(span(':delete N deletes one, and :delete all every one.', 'dim')),
    ],
  });
}

/** From `first` to `last`, in either direction: the first hit, or else the last step that there is. */
export function* runToBreakpoint(
  session: Session,
  timeline: Timeline,
  first: number,
  last: number,
  direction: 1 | -1,
): Task<Arrival> {
  const { breakpoints, model } = session;
  const stops = breakpoints.map((point) => stopOf(session, point));
  let step = first;
  for (; (last - step) * direction >= 0; step += direction) {
    if (step > timeline.known && (yield* timeline.reach(step)) < step) break;
    for (let i = 0; i < stops.length; i++) {
      const hit = stops[i]?.(step);
      if (!hit) continue;
      const what = hit === true ? describeBreakpoint(model.nfa, breakpoints[i]) : hit;
      return { cursor: { step, part: 0 }, remark: `Breakpoint ${i + 1}: ${what}.` };
    }
    if (step % STEPS_PER_PAUSE === STEPS_PER_PAUSE - 1) yield { done: step, unit: 'steps' };
  }
  return { cursor: { step: step - direction, part: 0 } };
}

/** To the next hit in `direction`, or to that end of the timeline. */
export function continueRun(session: Session, direction: 1 | -1): Session {
  const { breakpoints } = session;
  const untested = breakpoints.filter((point) => !stopOf(session, point));
  const caveat = untested.length > 0 ? cannotStop(session, untested[0]) : '';
  if (caveat && untested.length === breakpoints.length) return say(session, caveat);
  const missed =
    breakpoints.length > 0 ? 'No breakpoint was hit' : 'No breakpoint is set (try :break)';
  const remark = `${missed}, so this is the ${direction > 0 ? 'end' : 'start'}. ${caveat}`.trim();
  return travel({ ...session, playing: false }, function* (timeline, from) {
    const first = direction < 0 && from.part > 0 ? from.step : from.step + direction;
    const last = direction > 0 ? Infinity : 0;
    return { remark, ...(yield* runToBreakpoint(session, timeline, first, last, direction)) };
  });
}
