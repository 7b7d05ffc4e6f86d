/** All that the debugger shows. It is never changed: each key makes a new one. */
import { located, UserError } from '../automaton/errors.js';
import type { Diagnostic } from '../automaton/errors.js';
import { parseWord } from '../automaton/word.js';
import type { Size } from '../diagram/picture.js';
import type { Style } from '../text/line.js';
import type { Breakpoint } from './breakpoints.js';
import type { Effect } from './host.js';
import type { Job } from './job.js';
import { Input } from './model.js';
import type { Model } from './model.js';
import type { OwnKey } from './own.js';
import type { Menu, Page } from './pages.js';
import type { Prompt } from './prompt.js';
import { NO_SCORE } from './question.js';
import type { Attempt, Score } from './question.js';
import type { Scroll } from './scrolling.js';
import { START } from './timeline.js';
import type { Arrival, Cursor, Timeline } from './timeline.js';
import { RUN_TRACK, trackOf } from './view.js';
import type { Focus, Tab, View } from './view.js';

export interface Session {
  readonly tabs: readonly Tab[];
  readonly view: View;
  readonly size: Size;
  /** Whether it is the line-by-line dialogue, which has no pictures. */
  readonly isPlain: boolean;
  readonly model: Model;
  readonly input: Input;
  /** False until a word is given, while the input is the empty one. */
  readonly hasWord: boolean;
  /** By track. One that is not here is at the start. */
  readonly cursors: ReadonlyMap<string, Cursor>;
  /** What views keep for themselves; see `ownState`. */
  readonly own: ReadonlyMap<OwnKey, unknown>;
  /** A movement that is still being computed. The cursor shows how far it has got. */
  readonly move?: { readonly track: string; readonly job: Job<Arrival> };
  /** What is to happen once a job is done. */
  readonly pending?: { readonly job: Job<unknown>; readonly then: Update };
  /** Whether Escape has stopped the work that the view waits for. */
  readonly halted: boolean;
  readonly playing: boolean;
  /** An index into `SPEEDS`. */
  readonly speed: number;
  readonly showsSource: boolean;
  readonly breakpoints: readonly Breakpoint[];
  /** A state's full name. */
  readonly selected?: string;
  readonly quiz: boolean;
  /** Whether the first question is yet to be put, once the cursor has arrived. */
  readonly asksOnArrival?: boolean;
  readonly score: Score;
  /** By track: the questions that were tried, by id. */
  readonly attempts: ReadonlyMap<string, ReadonlyMap<string, Attempt>>;
  readonly prompt?: Prompt;
  /** Earlier `:` commands. */
  readonly history: readonly string[];
  readonly page?: Page;
  /** The id of the panel that was picked to scroll, and how far panels were scrolled by hand. */
  readonly focus?: string;
  readonly scrolls: ReadonlyMap<string, Scroll>;
  /** An answer to the last key. It stands in place of the step's sentence, unless it opens it. */
  readonly notice?: { readonly text: string; readonly style: Style; readonly opensStep: boolean };
  /** The errors in a file on disk, while the model is its last good version. */
  readonly broken?: readonly Diagnostic[];
  /** Whether a large file is being read again. */
  readonly reading?: boolean;
  readonly reloaded: boolean;
  /** Whether the source is a file. */
  readonly editable: boolean;
  /** The list that the automaton was chosen from, if it was. */
  readonly library?: Menu;
  /** Where a result was opened from. */
  readonly parent?: Session;
  /** Whether the last letter that was pressed was Greek. */
  readonly afterGreek?: boolean;
  readonly effect?: Effect;
}

export type Update = (session: Session) => Session;

/** Steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 16, 32, 64, 256, 1024];

export const UNSCROLLED: Session['scrolls'] = new Map();

/** Throws where the word cannot be read. */
export function newSession(tabs: readonly Tab[], model: Model, text?: string): Session {
  const word = parseWord(text ?? '', model.nfa.alphabet);
  return {
    tabs,
    view: tabs[0].views[0],
    size: { width: 80, height: 24 },
    isPlain: false,
    model,
    input: new Input(model, text ?? '', word, model.expectations.against && 0),
    hasWord: text !== undefined,
    cursors: new Map(),
    own: new Map(),
    halted: false,
    playing: false,
    speed: SPEEDS.indexOf(2),
    showsSource: false,
    breakpoints: [],
    quiz: false,
    score: NO_SCORE,
    attempts: new Map(),
    history: [],
    scrolls: UNSCROLLED,
    reloaded: false,
    editable: false,
  };
}

export function say(
  session: Session,
  text: string,
  style: Style = 'strong',
  opensStep = false,
): Session {
  return { ...session, notice: { text, style, opensStep } };
}

/** Shows a `UserError` as a notice. Any other error is a bug, and is thrown on. */
export function sayError(session: Session, error: unknown): Session {
  if (!(error instanceof UserError)) throw error;
  const [first] = error.diagnostics;
  const text = first.file ? located(first) : first.message.replace(/^./, (c) => c.toUpperCase());
  return say(session, `${text}. ${first.hint ?? ''}`.trim(), 'bad');
}

/** Where `update` throws a `UserError`, only the notice changes. */
export function attempt(session: Session, update: Update): Session {
  try {
    return update(session);
  } catch (error) {
    return sayError(session, error);
  }
}

export function tabOf({ tabs, view }: Session): Tab {
  return tabs.find(({ views }) => views.includes(view)) ?? tabs[0];
}

export function cursorOf({ cursors, view }: Session, track = trackOf(view)): Cursor {
  return cursors.get(track) ?? START;
}

export function timelineOf(session: Session): Timeline | undefined {
  return session.view.timeline(session);
}

/** How much of the word is read, whichever view is open. */
export function positionOf(session: Session): number {
  const { step } = cursorOf(session, session.view.word === 'steps' ? undefined : RUN_TRACK);
  return Math.min(step, session.input.run.length);
}

export function focusOf(session: Session): Focus {
  return session.view.focus?.(session) ?? { states: [], edges: [] };
}
