/** All that the debugger shows. It is never changed: each key makes a new one. */
import type { Diagnostic } from '../automaton/errors.js';
import { parseWord } from '../automaton/word.js';
import type { Example } from '../formats/examples.js';
import type { Line, Style } from '../text/line.js';
import type { Breakpoint } from './breakpoints.js';
import type { Deferred } from './deferred.js';
import { DfaTimeline } from './dfa-timeline.js';
import { Trial } from './model.js';
import type { Model } from './model.js';
import { NO_SCORE } from './quiz.js';
import type { Question, Score } from './quiz.js';
import { RunTimeline } from './run-timeline.js';
import { naming, SubsetsTimeline } from './subsets-timeline.js';
import { START } from './timeline.js';
import type { Arrival, Cursor, Timeline } from './timeline.js';
import { VIEWS } from './views.js';
import type { Track, View } from './views.js';

/** A line being typed. The cursor stands between `before` and `after`. */
export interface Prompt {
  readonly kind: 'word' | 'command' | 'answer';
  readonly before: string;
  readonly after: string;
  /** What the up and down keys go through, and which of those is shown. */
  readonly choices: readonly string[];
  readonly choice: number;
  readonly question?: Question;
  /** Whether the question was answered wrongly before. */
  readonly missed?: boolean;
}

export type Page =
  | { readonly kind: 'help' }
  | { readonly kind: 'picker'; readonly index: number }
  | { readonly kind: 'text'; readonly title: string; readonly lines: readonly Line[] };

/** What only the program around the debugger can do. */
export type Effect = { readonly kind: 'quit' } | { readonly kind: 'edit'; readonly line: number };

export interface Scroll {
  readonly top?: number;
  readonly left?: number;
}

export interface State {
  readonly trial: Trial;
  /** False until a word is given, while the trial has the empty one. */
  readonly hasWord: boolean;
  /** Set while the word is to be the counterexample, once that is found: the step to open it on. */
  readonly seeking?: Cursor;
  readonly view: View;
  readonly cursors: Readonly<Record<Track, Cursor>>;
  /** A movement that is still being computed. The cursor shows how far it has got. */
  readonly journey?: { readonly track: Track; readonly work: Deferred<Arrival> };
  /** Whether Escape has stopped the work that the view waits for. */
  readonly halted: boolean;
  readonly playing: boolean;
  /** An index into `SPEEDS`. */
  readonly speed: number;
  readonly shortNames: boolean;
  readonly showsSource: boolean;
  readonly breakpoints: readonly Breakpoint[];
  /** A state's name. */
  readonly selected?: string;
  /** The selected row of the Check view. */
  readonly item: number;
  readonly quiz: boolean;
  /** Whether the first question is yet to be put, once the cursor has arrived. */
  readonly asksOnArrival?: boolean;
  readonly score: Score;
  /** The questions of this trial that were answered or skipped. */
  readonly passed: ReadonlySet<string>;
  readonly prompt?: Prompt;
  readonly history: readonly string[];
  readonly page?: Page;
  /** The title of the panel that scrolls, and how far panels were scrolled by hand. */
  readonly focus?: string;
  readonly scrolls: Readonly<Record<string, Scroll | undefined>>;
  /** An answer to the last key. It stands in place of the step's sentence, unless it opens it. */
  readonly notice?: { readonly text: string; readonly style: Style; readonly opensStep: boolean };
  /** The errors in the file on disk, while the trial has its last good version. */
  readonly broken?: readonly Diagnostic[];
  readonly reloaded: boolean;
  /** Whether the source is a file. */
  readonly editable: boolean;
  /** What the picker offers, where the debugger was opened without a source. */
  readonly examples: readonly { readonly example: Example; readonly model: Model }[];
  readonly effect?: Effect;
}

export type Update = (state: State) => State;

/** Steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 16, 32, 64, 256, 1024];

export const AT_START: State['cursors'] = {
  run: START,
  subsets: START,
  dfa: START,
  epsilon: START,
};

/** Throws where the word cannot be read. */
export function initialState(model: Model, text?: string): State {
  const word = parseWord(text ?? '', model.nfa.alphabet);
  return {
    trial: new Trial(model, text ?? '', word, model.expectations.against && 0),
    hasWord: text !== undefined,
    view: 'run',
    cursors: AT_START,
    halted: false,
    playing: false,
    speed: 2,
    shortNames: false,
    showsSource: false,
    breakpoints: [],
    item: 0,
    quiz: false,
    score: NO_SCORE,
    passed: new Set(),
    history: [],
    scrolls: {},
    reloaded: false,
    editable: false,
    examples: [],
  };
}

export function say(state: State, text: string, style: Style = 'strong', opensStep = false): State {
  return { ...state, notice: { text, style, opensStep } };
}

export function trackOf(state: State): Track {
  return VIEWS[state.view].track;
}

export function cursorOf(state: State): Cursor {
  return state.cursors[trackOf(state)];
}

export function subsetsOf({ trial, shortNames }: State): SubsetsTimeline {
  const pausing = trial.model.subsets();
  return new SubsetsTimeline(pausing, naming(pausing.loop, shortNames));
}

/** Nothing in the Check view, and nothing for the DFA until it is finished. */
export function timelineOf(state: State): Timeline | undefined {
  const { trial, view } = state;
  if (view === 'check') return undefined;
  if (view === 'epsilon') return trial.model.epsilon();
  if (trackOf(state) === 'run') {
    // What the loop finds would give later answers away.
    const showsLoop = !state.quiz && (view === 'run' || view === 'dfa-graph');
    return new RunTimeline(trial.run, showsLoop, trial.beside);
  }
  const subsets = subsetsOf(state);
  if (view !== 'dfa') return subsets;
  return subsets.loop.complete
    ? new DfaTimeline(trial.dfaRun(), subsets.loop, subsets.name)
    : undefined;
}

/** Whether the outcome of the checks is shown in every view. */
export function showsOutcome({ trial: { model }, reloaded }: State): boolean {
  const { against, tests, dfa } = model.expectations;
  const hasChecks = dfa || tests?.length || model.document.tests.length || model.references.length;
  return against !== undefined || (reloaded && Boolean(hasChecks));
}

/** The unfinished work, other than a journey, that the screen waits for. */
export function awaitedBy(state: State): Deferred<unknown>[] {
  const { trial, view } = state;
  const awaited = [
    view === 'dfa' && trial.model.finished(),
    view === 'graph' && trial.model.atlas(),
    view === 'dfa-graph' && trial.dfaAtlas(),
    (view === 'check' || showsOutcome(state)) && trial.model.report(),
  ];
  return awaited.flatMap((work) => (work && !work.done ? [work] : []));
}
