/** Breakpoints, the selected state, and questions about the run, as changes of the state. */
import { drawnStates, edgeLine, stateLine } from '../automaton/automaton.js';
import type { Edge, State as StateId } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { indexIn } from '../automaton/int-list.js';
import { verdictOf } from '../simulation/verdict.js';
import { line, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { BREAK_FORMS, breakpointText, describe } from './breakpoints.js';
import type { Breakpoint } from './breakpoints.js';
import { findState } from './names.js';
import { momentAt } from './run-moment.js';
import { cursorOf, say, showsOutcome, timelineOf, trackOf } from './state.js';
import type { State } from './state.js';
import { stepAhead } from './timeline.js';
import { whyRejected, whyState } from './why.js';

/** The position of the run, whichever view is open. */
export function positionOf({ cursors, trial, view }: State): number {
  return Math.min(cursors[view === 'dfa' ? 'dfa' : 'run'].step, trial.run.length);
}

function liveStates(state: State): readonly StateId[] {
  return state.trial.run.frame(positionOf(state)).threads.states;
}

export function selectedState({ selected, trial }: State): StateId | undefined {
  return selected === undefined ? undefined : findState(trial.model.nfa, selected);
}

function stateAtHand(state: State): StateId {
  return selectedState(state) ?? liveStates(state).at(0) ?? state.trial.model.nfa.start[0];
}

export function select(state: State, direction: 1 | -1): State {
  const { nfa } = state.trial.model;
  const states = drawnStates(nfa);
  const from = Math.max(0, states.indexOf(stateAtHand(state)));
  const chosen =
    states.at((from + (state.selected === undefined ? 0 : direction)) % states.length) ?? 0;
  const life = indexIn(liveStates(state), chosen) >= 0 ? 'live' : 'not live';
  const text = `Selected ${nfa.name(chosen)} (${life}): b breaks on it, w asks why.`;
  return say({ ...state, selected: nfa.name(chosen) }, text);
}

function indexOfPoint({ breakpoints }: State, point: Breakpoint): number {
  return breakpoints.findIndex((other) => breakpointText(other) === breakpointText(point));
}

export function addBreakpoint(state: State, point: Breakpoint): State {
  const known = indexOfPoint(state, point);
  const breakpoints = known < 0 ? [...state.breakpoints, point] : state.breakpoints;
  const what = describe(state.trial.model.nfa, point);
  const text = `Breakpoint ${known + 1 || breakpoints.length} set: ${what}. c runs to it.`;
  return say({ ...state, breakpoints }, text);
}

export function deleteBreakpoint(state: State, which: number | Breakpoint): State {
  const index = typeof which === 'number' ? which - 1 : indexOfPoint(state, which);
  if (!state.breakpoints[index]) {
    throw new InputError({ message: 'there is no such breakpoint', hint: ':break lists them.' });
  }
  const what = describe(state.trial.model.nfa, state.breakpoints[index]);
  const breakpoints = state.breakpoints.toSpliced(index, 1);
  return say({ ...state, breakpoints }, `Breakpoint ${index + 1} deleted (${what}).`);
}

export function toggleBreakpoint(state: State): State {
  const selected = state.trial.model.nfa.name(stateAtHand(state));
  const point = { kind: 'state', name: selected } as const;
  const toggle = indexOfPoint(state, point) < 0 ? addBreakpoint : deleteBreakpoint;
  return toggle({ ...state, selected }, point);
}

export function hasBreakpoint({ breakpoints }: State, name: string): boolean {
  return breakpoints.some((point) => point.kind === 'state' && point.name === name);
}

function withText(state: State, title: string, lines: readonly Line[]): State {
  return { ...state, page: { kind: 'text', title, lines }, scrolls: {}, playing: false };
}

export function listBreakpoints(state: State): State {
  const { nfa } = state.trial.model;
  const rows = state.breakpoints.map((point, i) =>
    line(span(`${i + 1}  `, 'strong'), describe(nfa, point)),
  );
  return withText(state, 'Breakpoints', [
    ...(rows.length > 0 ? rows : [line('No breakpoint is set.')]),
    [],
    line(span(`:break takes ${BREAK_FORMS}.`, 'dim')),
    line(span(':delete N deletes one, and :delete all every one.', 'dim')),
  ]);
}

/** Without a state: the verdict, if there is one yet, else the state at hand. */
export function why(state: State, asked?: StateId): State {
  const { run, model } = state.trial;
  const position = positionOf(state);
  const live = liveStates(state);
  const isOver = position === run.length || live.length === 0;
  if (asked === undefined && isOver && (live.length === 0 || !verdictOf(run).accepted)) {
    return withText(state, 'Why it is rejected', whyRejected(run, model.source()));
  }
  const final = isOver ? live.find((q) => run.nfa.accepting[q]) : undefined;
  const subject = asked ?? final ?? stateAtHand(state);
  const title = `Why ${subject === final && asked === undefined ? 'it is accepted' : run.nfa.name(subject)}`;
  return withText(state, title, whyState(run, model.source(), position, subject));
}

/** The edges of the step that the view shows. */
export function takenEdges(state: State): readonly Edge[] {
  const cursor = cursorOf(state);
  if (state.view === 'check') return [];
  if (trackOf(state) === 'run') return momentAt(state.trial.run, cursor).taken;
  return timelineOf(state)?.facts(stepAhead(cursor)).taken() ?? [];
}

/** The lines that a comparison or a broken save points to. */
export function suspectLines(state: State): number[] {
  const { model } = state.trial;
  const report = showsOutcome(state) || state.view === 'check' ? model.report().value : undefined;
  const suspects = report?.comparisons.flatMap((comparison) => comparison.suspects) ?? [];
  return suspects.map((suspect) => suspect.line).filter(Boolean);
}

/** Where an editor should open. 0 is nowhere in particular. */
export function relevantLine(state: State): number {
  const { model } = state.trial;
  if (state.broken) return state.broken[0].line ?? 0;
  const item = state.view === 'check' ? model.items().at(state.item)?.line : undefined;
  const edge = takenEdges(state).at(0);
  return (
    item ||
    suspectLines(state).at(0) ||
    (edge === undefined ? stateLine(model.nfa, stateAtHand(state)) : edgeLine(model.nfa, edge))
  );
}
