/** The work that a session is waiting for. */
import type { Job } from './job.js';
import { showsOutcome } from './outcome.js';
import { showsAutomaton } from './pages.js';
import type { Session } from './session.js';

/** The unfinished jobs whose results the screen shows. */
export function awaitedBy(session: Session): Job<unknown>[] {
  if (!showsAutomaton(session)) return [];
  const own = session.view.awaits?.(session) ?? [];
  return [...own, ...(showsOutcome(session) ? [session.model.report()] : [])].filter(
    ({ done }) => !done,
  );
}

/** All that the store should work on, most urgent first. */
export function jobsOf(session: Session): Job<unknown>[] {
  const { move, pending, halted } = session;
  return [
    ...(move ? [move.job] : []),
    ...(pending ? [pending.job] : []),
    ...(halted ? [] : awaitedBy(session)),
  ];
}
