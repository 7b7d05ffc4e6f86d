/** Moving the cursor, and changing the view, the word or the automaton under it. */
import { UserError } from '../automaton/errors.js';
import { LIMITS } from '../automaton/limits.js';
import { parseWord, symbolsOf, wordOf, wordText } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { grouped } from '../text/phrases.js';
import { Deferred } from './deferred.js';
import { Trial } from './model.js';
import type { Model } from './model.js';
import { WOULD_SPOIL } from './quiz.js';
import { AT_START, cursorOf, say, timelineOf, trackOf } from './state.js';
import type { State } from './state.js';
import { goTo, START, stepAhead } from './timeline.js';
import type { Cursor, Movement } from './timeline.js';
import type { Track, View } from './views.js';

export function withCursor(state: State, cursor: Cursor, track: Track = trackOf(state)): State {
  const { step, part } = state.cursors[track];
  if (step === cursor.step && part === cursor.part) return state;
  const scrolls = state.page ? state.scrolls : {};
  return { ...state, cursors: { ...state.cursors, [track]: cursor }, scrolls };
}

/** Starts a movement, in place of any that is under way. */
export function travel(state: State, movement: Movement): State {
  const timeline = timelineOf(state);
  if (!timeline) {
    const why =
      state.view === 'check' ? 'The Check view has no steps.' : 'The DFA is not finished.';
    return say({ ...state, playing: false }, why);
  }
  const work = new Deferred('Running', movement(timeline, cursorOf(state)));
  return { ...state, journey: { track: trackOf(state), work } };
}

export function jumpTo(state: State, goal: Cursor): State {
  return travel(state, (timeline) => goTo(timeline, goal));
}

/** Takes in what the journey has done so far. */
export function journeyed(state: State): State {
  if (!state.journey) return state;
  const { track, work } = state.journey;
  if (!work.done) {
    return work.progress ? withCursor(state, { step: work.progress.done, part: 0 }, track) : state;
  }
  const { cursor = state.cursors[track], remark = work.limit?.message } = work.value ?? {};
  const arrived = withCursor({ ...state, journey: undefined }, cursor, track);
  if (remark === undefined) return arrived;
  return state.playing ? { ...arrived, playing: false } : say(arrived, remark, 'strong', true);
}

/**
 * The invariant that every view relies on: its cursor is a step that is computed. One that is not,
 * after a reload or from `--at`, is travelled to from the start.
 */
export function grounded(state: State): State {
  const cursor = cursorOf(state);
  const timeline = timelineOf(state);
  if (!timeline || stepAhead(cursor) <= timeline.known) {
    const isPast = timeline && cursor.part > 0 && cursor.part >= timeline.parts(cursor.step);
    return isPast ? withCursor(state, { step: cursor.step + 1, part: 0 }) : state;
  }
  return travel(withCursor(state, START), function* (line) {
    return { cursor: (yield* goTo(line, cursor)).cursor };
  });
}

export function withView(state: State, view: View): State {
  const { stateCount } = state.trial.model.nfa;
  if (view === 'powerset' && stateCount > LIMITS.powersetStates) {
    const limit = `The powerset table is for up to ${LIMITS.powersetStates} states`;
    const text = `${limit}, and this automaton has ${grouped(stateCount)}.`;
    return say({ ...state, view: state.view === view ? 'subsets' : state.view }, text);
  }
  if (state.quiz && (view === 'powerset' || view === 'dfa')) {
    return say(state, WOULD_SPOIL);
  }
  const fresh = { page: undefined, focus: undefined, scrolls: {}, halted: false, playing: false };
  return { ...state, ...fresh, view };
}

function withTrial(state: State, trial: Trial): State {
  const cursors = { ...state.cursors, run: START, dfa: START };
  const journey = state.journey?.track === 'subsets' ? state.journey : undefined;
  const passed = new Set([...state.passed].filter((id) => !id.startsWith('run')));
  const fresh = { hasWord: true, seeking: undefined, playing: false, scrolls: {} };
  return { ...state, ...fresh, trial, cursors, journey, passed };
}

/** Throws where the word cannot be read. */
export function withWord(state: State, text: string): State {
  const { model, reference } = state.trial;
  return withTrial(state, new Trial(model, text, parseWord(text, model.nfa.alphabet), reference));
}

/** Opens a word that a check gave, with a reference beside it. */
export function withSymbols(state: State, symbols: readonly string[], reference?: number): State {
  const { model } = state.trial;
  const { alphabet, epsilon } = model.nfa;
  const text = wordText(symbols, alphabet, epsilon);
  const opened = withTrial(state, new Trial(model, text, wordOf(symbols, alphabet), reference));
  return state.view === 'check' ? withView(opened, 'run') : opened;
}

function rereadWord({ text, word }: Trial, alphabet: readonly string[]): Word {
  try {
    return parseWord(text, alphabet);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return wordOf(symbolsOf(word), alphabet);
  }
}

/** A new version of the same file. Word, cursors, view and breakpoints stay. */
export function reloaded(state: State, model: Model): State {
  const { trial: old, prompt, page } = state;
  const trial = new Trial(model, old.text, rereadWord(old, model.nfa.alphabet), old.reference);
  const next: State = {
    ...say(state, 'Reloaded.', 'good', true),
    trial,
    journey: undefined,
    broken: undefined,
    reloaded: true,
    halted: false,
    passed: new Set(),
    prompt: prompt?.kind === 'answer' ? undefined : prompt,
    page: page?.kind === 'text' ? undefined : page,
  };
  return next.view === 'powerset' ? withView(next, 'powerset') : next;
}

export function withExample(state: State, index: number): State {
  const { model, example } = state.examples[index];
  const trial = new Trial(model, example.word, parseWord(example.word, model.nfa.alphabet));
  const fresh = { cursors: AT_START, journey: undefined, breakpoints: [], selected: undefined };
  return withView({ ...withTrial(state, trial), ...fresh, passed: new Set(), item: 0 }, state.view);
}

export function withCounterexample(state: State, cursor: Cursor): State {
  const comparisons = state.trial.model.report().value?.comparisons ?? [];
  const index = comparisons.findIndex(({ difference }) => difference);
  const word = comparisons[index]?.difference?.word;
  return word ? grounded(withCursor(withSymbols(state, word, index), cursor)) : state;
}
