/** The outcome of the checks, as every view shows it and points to it. */
import { edgeLine, stateLine } from '../automaton/automaton.js';
import { expectsAnything } from '../checking/expectations.js';
import type { Report } from '../checking/report.js';
import { isMark } from '../checking/tutor.js';
import { withCursor, withSymbols, withView } from './navigation.js';
import { stateAtHand } from './selection.js';
import { focusOf, say } from './session.js';
import type { Session, Update } from './session.js';
import { START } from './timeline.js';
import type { Cursor } from './timeline.js';
import { digitOf } from './view.js';
import type { View } from './view.js';

/** Whether it is shown above every view. */
export function showsOutcome({ model, reloaded }: Session): boolean {
  const hasClaims = model.document.tests.length > 0 || model.references.length > 0;
  return expectsAnything(model.expectations) || (reloaded && hasClaims);
}

/** What the checks say, if they are shown and have finished. */
export function outcomeOf(session: Session): Report | undefined {
  return showsOutcome(session) && !session.broken ? session.model.report().value : undefined;
}

/** The view that lists the whole report, with its tab's digit and title. */
export function reportView({ tabs }: Session): { view: View; digit?: string; title: string } {
  const index = Math.max(
    0,
    tabs.findIndex(({ views }) => views[0].listsReport),
  );
  return { view: tabs[index].views[0], digit: digitOf(index), title: tabs[index].title };
}

/** The lines that the checks point to: where marks were lost, then the suspects. */
export function suspectLines(session: Session): number[] {
  const isShown = showsOutcome(session) || session.view.listsReport;
  const report = isShown ? session.model.report().value : undefined;
  const blamed = [...(report?.faults.filter(isMark) ?? []), ...(report?.suspects ?? [])];
  return blamed.flatMap(({ line }) => line || []);
}

/** Where an editor should open. 0 is nowhere in particular. */
export function relevantLine(session: Session): number {
  const { model, broken } = session;
  if (broken) return broken[0].line ?? 0;
  const { line, edges } = focusOf(session);
  const own =
    edges.length > 0 ? edgeLine(model.nfa, edges[0]) : stateLine(model.nfa, stateAtHand(session));
  return line || suspectLines(session).at(0) || own;
}

/** Opens the first counterexample at `cursor`, once the checks have found one. */
function whenFound(session: Session, cursor: Cursor): Session {
  const job = session.model.report();
  const then: Update = (now) => {
    const comparisons = job.value?.comparisons ?? [];
    const index = comparisons.findIndex(({ difference }) => difference);
    const word = comparisons[index]?.difference?.word;
    return word ? withCursor(withSymbols(now, word, index), cursor) : now;
  };
  return { ...session, pending: { job, then } };
}

/** At start-up. A subset construction stays on the list of its marks, which say more than a word. */
export function seekCounterexample(session: Session, cursor: Cursor): Session {
  const isMarked = session.model.expectations.subsets && session.view.listsReport;
  return isMarked ? session : whenFound(session, cursor);
}

export function openCounterexample(session: Session): Session {
  if (session.model.references.length === 0) {
    return say(
      session,
      'There is nothing to compare with. Pass --against, or add a "should match" line.',
    );
  }
  const listing = withView(session, reportView(session).view);
  return { ...whenFound(listing, START), asksOnArrival: true };
}
