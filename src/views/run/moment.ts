/**
 * What a run looks like at a cursor. Reading one symbol is these small steps: the loop fills or
 * reuses a row, each live state moves, ε-edges spread in waves, and duplicates are dropped.
 */
import { closureWaves, edgesFrom, move } from '../../algorithms/closure.js';
import type { Count } from '../../algorithms/count.js';
import { total } from '../../algorithms/threads.js';
import type { Threads } from '../../algorithms/threads.js';
import { EPSILON, firstEdgeOn } from '../../automaton/automaton.js';
import type { Automaton, Edge, State, StateSet, SymbolId } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { derived } from '../../session/own.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { stepAhead } from '../../session/timeline.js';
import type { Cursor } from '../../session/timeline.js';
import { loopAtRest, loopInRow } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import type { Frame, Run } from '../../simulation/run.js';
import { range } from '../../text/numbers.js';

export type Phase = 'take' | 'cell' | 'done' | 'reuse' | 'move' | 'wave' | 'drop' | 'settled';

/** The edges on the moment's symbol out of some states, and the ε-edges out of others; never listed whole. */
export interface EdgeSet {
  readonly reading: ArrayLike<State>;
  readonly silent: ArrayLike<State>;
}

const NO_EDGES: EdgeSet = { reading: [], silent: [] };

export interface Moment {
  readonly run: Run;
  readonly cursor: Cursor;
  readonly phase: Phase;
  /** Which cell, mover or wave, from 0. */
  readonly index: number;
  /** The symbol being read, or last read. `EPSILON` at the start. */
  readonly symbol: SymbolId;
  /** The threads that were there before it. */
  readonly before: Threads;
  /** The states of `before` whose threads have moved. */
  readonly movers: readonly State[];
  readonly threads: Threads;
  /** The state set, which changes only when duplicates are dropped. */
  readonly set: readonly State[];
  /** The edges by which `threads` came. */
  readonly arrivedBy: EdgeSet;
  /** Those of them that were taken in this very step, small or whole. */
  readonly taken: EdgeSet;
  readonly loop: LoopMoment | undefined;
}

const NO_THREADS: Threads = { states: [], counts: [] };

export function countIn({ states, counts }: Threads, state: State): Count {
  return counts[indexIn(states, state)] ?? 0;
}

/** The states that reading the symbol after `position` reaches, then those of each ε-wave. */
export function wavesAfter(run: Run, position: number): StateSet[] {
  const { states } = run.frame(position).threads;
  return closureWaves(run.nfa, move(run.nfa, states, run.symbolAt(position)));
}

/** The small steps from `position` to the next, as runs of one phase. */
export function phasesAfter(run: Run, position: number): [Phase, number][] {
  const [from, to] = [run.frame(position), run.frame(position + 1)];
  const fills = Number(to.rows > from.rows);
  return [
    ['take', fills],
    ['cell', fills * run.nfa.alphabet.length],
    ['done', fills],
    ['reuse', Number(!fills && to.subset !== NO_SUBSET)],
    ['move', from.threads.states.length],
    ['wave', run.hasEpsilon ? Math.max(0, wavesAfter(run, position).length - 1) : 0],
    ['drop', Number(to.threads.states.length > 0)],
    ['settled', 1],
  ];
}

function phaseAt(run: Run, { step, part }: Cursor): [Phase, number] {
  let index = part - 1;
  for (const [phase, count] of part === 0 ? [] : phasesAfter(run, step)) {
    if (index < count) return [phase, index];
    index -= count;
  }
  return ['settled', 0];
}

function loopOf(run: Run, from: Frame, to: Frame, phase: Phase, index: number): Moment['loop'] {
  const { loop } = run;
  if (!loop) return undefined;
  if (to.subset === NO_SUBSET || from === to) return loopAtRest(loop, to.rows);
  const column = run.symbolAt(from.position);
  if (to.rows === from.rows) {
    return { ...loopAtRest(loop, to.rows), row: from.subset, column, line: 'while' };
  }
  if (phase === 'take') return loopInRow(loop, from.subset, 0, 'while');
  if (phase === 'cell') return loopInRow(loop, from.subset, index + 1, 'insert', index);
  const cells = run.nfa.alphabet.length;
  return loopInRow(loop, from.subset, cells, 'done', phase === 'done' ? undefined : column);
}

function computeMoment(run: Run, cursor: Cursor): Moment {
  const [phase, index] = phaseAt(run, cursor);
  const target = stepAhead(cursor);
  const from = run.frame(Math.max(0, target - 1));
  const to = run.frame(target);
  const symbol = target === 0 ? EPSILON : run.symbolAt(target - 1);
  const before = target === 0 ? NO_THREADS : from.threads;
  const loop = loopOf(run, from, to, phase, index);
  const still = { run, cursor, phase, index, symbol, before, loop, set: before.states };

  if (phase === 'move') {
    const movers = before.states.slice(0, index + 1);
    const threads = run.counter.arrivals(before, symbol, index + 1);
    const taken = { reading: [movers[index]], silent: [] };
    return { ...still, movers, threads, taken, arrivedBy: { reading: movers, silent: [] } };
  }
  if (phase !== 'wave' && phase !== 'drop' && phase !== 'settled') {
    return { ...still, movers: [], threads: before, arrivedBy: NO_EDGES, taken: NO_EDGES };
  }
  const movers = before.states;
  if (phase === 'wave') {
    const waves = wavesAfter(run, cursor.step).map((wave) => [...wave]);
    const upTo = (wave: number): State[] =>
      waves
        .slice(0, wave + 1)
        .flat()
        .sort((a, b) => a - b);
    const states = upTo(index + 1);
    const threads = { states, counts: states.map((state) => countIn(to.threads, state)) };
    const arrivedBy = { reading: movers, silent: upTo(index) };
    return { ...still, movers, threads, arrivedBy, taken: { reading: [], silent: waves[index] } };
  }
  const { threads } = to;
  const arrivedBy = { reading: movers, silent: run.hasEpsilon ? threads.states : [] };
  const taken = phase === 'drop' ? NO_EDGES : arrivedBy;
  return { ...still, movers, threads, set: threads.states, arrivedBy, taken };
}

/** Every panel asks for the same moment, so the last is kept. */
const lastMoment = new WeakMap<Run, Moment>();

export function momentAt(run: Run, cursor: Cursor): Moment {
  const last = lastMoment.get(run);
  if (last?.cursor.step === cursor.step && last.cursor.part === cursor.part) return last;
  const moment = computeMoment(run, cursor);
  lastMoment.set(run, moment);
  return moment;
}

export function momentOf(session: Session): Moment {
  return momentAt(session.input.run, cursorOf(session));
}

export function hasEdge({ run: { nfa }, symbol }: Moment, edges: EdgeSet, edge: Edge): boolean {
  const [source, read] = [nfa.edgeSource[edge], nfa.edgeSymbol[edge]];
  if (read === EPSILON) return indexIn(edges.silent, source) >= 0;
  return read === symbol && indexIn(edges.reading, source) >= 0;
}

/** Those out of the first `max` states. */
export function edgesIn({ run: { nfa }, symbol }: Moment, edges: EdgeSet, max = Infinity): Edge[] {
  const first = (states: ArrayLike<State>): State[] =>
    range(0, Math.min(max, states.length)).map((i) => states[i]);
  return [
    ...edgesFrom(nfa, first(edges.reading), symbol),
    ...edgesFrom(nfa, first(edges.silent), EPSILON),
  ];
}

export type Fate = 'forked' | 'moved' | 'died';

/** How many states have met a fate, and the first few of them. */
export interface Group {
  count: number;
  readonly first: State[];
}

const MAX_NAMED = 3;

function fateOn(nfa: Automaton, state: State, symbol: SymbolId): Fate {
  const edge = firstEdgeOn(nfa, state, symbol);
  const end = nfa.firstEdge[state + 1];
  if (edge === end || nfa.edgeSymbol[edge] !== symbol) return 'died';
  return edge + 1 < end && nfa.edgeSymbol[edge + 1] === symbol ? 'forked' : 'moved';
}

/** What became of the threads in `state`, if they have moved. */
export function fateOf({ run, movers, symbol }: Moment, state: State): Fate | undefined {
  return indexIn(movers, state) < 0 ? undefined : fateOn(run.nfa, state, symbol);
}

/** What became of all the states that have moved. They are counted, since there may be 100,000. */
export const fateCounts = derived(
  ({ run: { nfa }, movers, symbol }: Moment): Record<Fate, Group> => {
    const [forked, moved, died] = range(0, 3).map((): Group => ({ count: 0, first: [] }));
    for (let i = 0; i < movers.length; i++) {
      const fate = fateOn(nfa, movers[i], symbol);
      const group = fate === 'moved' ? moved : fate === 'forked' ? forked : died;
      if (group.count++ < MAX_NAMED) group.first.push(movers[i]);
    }
    return { forked, moved, died };
  },
);

export const totalOf = derived(total);

/** A state on the ε-cycle that makes a count infinite here, if one is. */
export function cycleAt({ run, threads }: Moment): State | undefined {
  if (!threads.counts.includes(Infinity)) return undefined;
  return threads.states.find((state) => run.counter.isOnCycle(state)) ?? run.cycle;
}
