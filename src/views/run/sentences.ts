/** The sentence that explains each step of a run. */
import { less } from '../../algorithms/count.js';
import { cycleText } from '../../algorithms/epsilon-graph.js';
import { total } from '../../algorithms/threads.js';
import { targets } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { alphabetText, briefSet, namesText } from '../../automaton/short-forms.js';
import { findsSubset } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { counted } from '../../simulation/thread-text.js';
import { sourcesOfWave } from '../../simulation/waves.js';
import { plural } from '../../text/phrases.js';
import { countIn, fateCounts, fateOf, wavesAfter } from './moment.js';
import type { Group, Moment } from './moment.js';

function fateText({ run, symbol }: Moment, state: State): string {
  const next = targets(run.nfa, state, symbol);
  if (next.length === 0) return 'dies';
  if (next.length > 1) return `forks into ${namesText(run.nfa, next)}`;
  return next[0] === state ? 'stays' : `moves to ${run.nfa.name(next[0])}`;
}

function movesText(moment: Moment): string {
  const { run, movers } = moment;
  const each = (state: State): string => {
    // "q3 dies" would puzzle where another thread has just made q3 live.
    const isReplaced = fateOf(moment, state) === 'died' && indexIn(moment.set, state) >= 0;
    return `${isReplaced ? 'the old thread in ' : ''}${run.nfa.name(state)} ${fateText(moment, state)}`;
  };
  if (movers.length <= 3) return movers.map(each).join(', ');
  const { forked, moved, died } = fateCounts(moment);
  const group = ({ count, first }: Group, verb: string): string[] =>
    count > 1 ? [`${plural(count, 'state')} ${verb}`] : first.map(each);
  return [...group(forked, 'fork'), ...group(moved, 'move on'), ...group(died, 'die')].join(', ');
}

/** What ε-edges add to the states that were `arrived` at. */
function spreadText({ run, threads }: Moment, arrived: ArrayLike<State>): string {
  const { nfa, counter } = run;
  const added = threads.states.filter((state) => indexIn(arrived, state) < 0);
  const cyclic = threads.states.find((state) => counter.isOnCycle(state));
  const spread = added.length > 0 ? `; ${nfa.epsilon}-edges add ${namesText(nfa, added)}` : '';
  if (cyclic === undefined) return spread;
  return `${spread}; going round the ${nfa.epsilon}-cycle ${cycleText(nfa, cyclic)} makes ∞ threads`;
}

function subsetText({ loop }: LoopMoment, subset: number): string {
  return briefSet(loop.nfa, loop.members(subset), 20);
}

function rowText({ run, loop, cursor }: Moment): string {
  if (loop?.row === undefined) {
    const stops = run.limit && run.frame(cursor.step - 1).subset !== NO_SUBSET;
    return stops ? ` The loop pauses here: ${run.limit?.message}.` : '';
  }
  const row = subsetText(loop, loop.row);
  if (loop.line === 'while') return ` The worklist reuses the row of ${row}.`;
  const count = loop.found - loop.fresh;
  const found =
    count === 1 ? `the new subset ${subsetText(loop, loop.fresh)}` : `${count || 'no'} new subsets`;
  return ` The worklist fills all of row ${row}, and finds ${found}.`;
}

function startText(moment: Moment): string {
  const { nfa } = moment.run;
  const threads = nfa.start.length === 1 ? 'one thread in' : 'one thread in each of';
  const start = `Start with ${threads} ${namesText(nfa, nfa.start)}${spreadText(moment, nfa.start)}.`;
  return moment.run.length > 0
    ? `${start} Each step reads one symbol, and moves every thread along its edges.`
    : start;
}

function settledText(moment: Moment, showsLoop: boolean): string {
  const { run, cursor, symbol, movers } = moment;
  if (cursor.step === 0) return startText(moment);
  const read = `Read ${run.symbolText(symbol)}`;
  if (run.isForeign(symbol)) {
    return `${read}: it is not in the alphabet ${alphabetText(run.nfa)}, so no thread survives it.`;
  }
  const moves =
    movers.length === 0
      ? 'no thread is left to move'
      : movesText(moment) +
        (run.hasEpsilon ? spreadText(moment, wavesAfter(run, cursor.step - 1)[0] ?? []) : '');
  const last = movers.length > 0 && moment.set.length === 0 ? ', and no thread is left' : '';
  return `${read}: ${moves}${last}.${showsLoop ? rowText(moment) : ''}`;
}

function loopStepText({ run, phase, index, symbol }: Moment, moment: LoopMoment): string {
  const { loop, row = 0 } = moment;
  const name = subsetText(moment, row);
  const next = run.symbolText(symbol);
  if (phase === 'take') return `${name} has no row yet, so it is taken from the worklist.`;
  if (phase === 'done') return `The row of ${name} is full, so ${name} joins Q″.`;
  if (phase === 'reuse') {
    const target = subsetText(moment, loop.target(row, symbol));
    return `${name} is in Q″, so its row is reused: on ${next} it leads to ${target}.`;
  }
  const fate = findsSubset(loop, row, index) ? 'new, so it joins Q′ and waits' : 'in Q′ already';
  const target = subsetText(moment, loop.target(row, index));
  return `δ′(${name}, ${run.symbolText(index)}) = ${target}, which is ${fate}.`;
}

function moveText(moment: Moment): string {
  const { run, symbol, before, index } = moment;
  const state = before.states[index];
  const count = countIn(before, state);
  const who = `${count === 1 ? 'the thread' : `each of the ${counted(count, 'thread')}`} in`;
  const fate = fateText(moment, state);
  const why = fate === 'dies' ? `, since ${run.nfa.name(state)} has no edge for it` : '';
  return `On ${run.symbolText(symbol)}, ${who} ${run.nfa.name(state)} ${fate}${why}.`;
}

function waveText({ run, cursor, index }: Moment): string {
  const { nfa } = run;
  const [from, to] = wavesAfter(run, cursor.step).slice(index);
  const way = `from ${namesText(nfa, sourcesOfWave(nfa, from, to))} to ${namesText(nfa, to)}`;
  return `Wave ${index + 1} of the closure: without reading, ${nfa.epsilon}-edges lead ${way}.`;
}

function dropText({ run, threads, set }: Moment): string {
  const duplicates = less(total(threads), set.length);
  const text = briefSet(run.nfa, set, 30, ', ');
  if (duplicates === 0) return `No two threads share a state, so the set is ${text}.`;
  const dropped = `dropping ${counted(duplicates, 'duplicate')} leaves the set ${text}`;
  return `Threads in the same state have the same future: ${dropped}.`;
}

/** Views without a worklist leave the loop out. */
export function runSentence(moment: Moment, showsLoop: boolean): string {
  const { phase, loop } = moment;
  if (phase === 'settled') return settledText(moment, showsLoop);
  if (phase === 'move') return moveText(moment);
  if (phase === 'wave') return waveText(moment);
  return phase === 'drop' || !loop ? dropText(moment) : loopStepText(moment, loop);
}

/** A DFA is in one state, so its sentences speak of no thread. */
export function dfaSentence({ run, cursor, symbol, before, set }: Moment): string {
  const { nfa } = run;
  if (cursor.step === 0) {
    return `Start in ${nfa.name(set[0])}. A DFA is in one state at a time: each step reads one symbol, and looks the next state up in the table.`;
  }
  const read = run.symbolText(symbol);
  if (before.states.length === 0) return `Read ${read}: the DFA has stopped already.`;
  if (run.isForeign(symbol))
    return `Read ${read}: it is not in the alphabet ${alphabetText(nfa)}, so the DFA stops.`;
  const from = nfa.name(before.states[0]);
  if (set.length === 0)
    return `Read ${read}: ${from} has no edge on ${read}, so the DFA stops, and rejects.`;
  const accepts = nfa.accepting[set[0]] ? 'accepts' : 'does not accept';
  return `Read ${read}: δ(${from}, ${read}) = ${nfa.name(set[0])}, which ${accepts}.`;
}
