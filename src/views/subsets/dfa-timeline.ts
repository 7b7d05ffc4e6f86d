/** The finished DFA on the word. */
import { meetsAccepting } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { stopOnFocus } from '../../session/breakpoints.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import type { Input } from '../../session/model.js';
import type { Session } from '../../session/session.js';
import type { Timeline } from '../../session/timeline.js';
import type { Stop } from '../../session/view.js';
import { NO_SUBSET, Run } from '../../simulation/run.js';
import { LookUpTimeline } from '../run/timeline.js';
import { subsetsOf } from './timeline.js';
import type { SubsetsTimeline } from './timeline.js';

const runs = new WeakMap<Input, Run>();

/** Nothing until the DFA is finished. */
export function dfaRunOf(session: Session): Run | undefined {
  const { input } = session;
  const { loop } = subsetsOf(session);
  if (loop.complete && !runs.has(input)) runs.set(input, new Run(loop.nfa, input.word, loop));
  return runs.get(input);
}

function lookUpSentence(run: Run, { loop, name }: SubsetsTimeline, step: number): string {
  if (step === 0) return `The DFA starts in ${name(0)}, and is in one state at a time.`;
  const [from, to] = [run.frame(step - 1).subset, run.frame(step).subset];
  const symbol = run.symbolText(run.symbolAt(step - 1));
  if (from === NO_SUBSET) return `Read ${symbol}: the DFA has stopped already.`;
  if (to === NO_SUBSET) return `Read ${symbol}: the table has no such column, so the DFA stops.`;
  const accepts = loop.accepts(to) ? 'accepts' : 'does not accept';
  return `Read ${symbol}: row ${name(from)}, column ${symbol} says ${name(to)}, which ${accepts}.`;
}

export function dfaTimeline(session: Session): Timeline | undefined {
  const run = dfaRunOf(session);
  return (
    run && new LookUpTimeline(run, ({ step }) => lookUpSentence(run, subsetsOf(session), step))
  );
}

/** The DFA has no threads and no edges of the automaton, and finds nothing new as it runs. */
export function dfaStopsAt(session: Session, point: Breakpoint): Stop | undefined {
  const states = (step: number): readonly State[] =>
    dfaRunOf(session)?.frame(step).threads.states ?? [];
  if (point.kind === 'empty') return (step) => step === dfaRunOf(session)?.diedAt;
  if (point.kind === 'accept') return (step) => meetsAccepting(session.model.nfa, states(step));
  if (point.kind !== 'state') return undefined;
  return stopOnFocus(session.model, point, (step) => ({ states: states(step), edges: [] }));
}
