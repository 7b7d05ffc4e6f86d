/** What a folder in `views` gives the session, which knows no view by name. */
import type { ComponentType } from 'react';
import type { Task } from '../algorithms/task.js';
import type { Automaton, Edge, State } from '../automaton/automaton.js';
import type { Pattern } from '../automaton/pattern.js';
import type { Line, Piece } from '../text/line.js';
import type { Breakpoint } from './breakpoints.js';
import type { Hint } from './hints.js';
import type { Host } from './host.js';
import type { Job } from './job.js';
import type { Action } from './keys.js';
import type { Question } from './question.js';
import type { Session } from './session.js';
import type { Cursor, Timeline } from './timeline.js';

/** One entry in the list of views. Its place in that list is its digit. */
export interface Tab {
  readonly title: string;
  /** One line, for the list of views and the docs. */
  readonly summary: string;
  /** Ways to look at one thing. The digit opens the first. */
  readonly views: readonly [View, ...View[]];
  /** Keys of its own. They come before the keys that every view has. */
  readonly keys: readonly ViewKey[];
  /** Flags of the debugger, by name. */
  readonly flags?: Readonly<Record<string, ViewFlag>>;
}

export interface View {
  /** As `--view` takes it. */
  readonly name: string;
  /** Views on one track share a cursor. By default a view has its own. */
  readonly track?: string;
  /** `steps`: each step reads one symbol of the word. `needed`: it asks for a word all the same. */
  readonly word: 'steps' | 'needed' | 'unused';
  /** Nothing where there are no steps, or none yet. It is called often, so it must be cheap. */
  timeline(session: Session): Timeline | undefined;
  /** Loaded by the screen alone, so that a definition needs no React. */
  component(): Promise<{ default: ComponentType }>;
  /** What each mark means. Help opens on it, so at 80 columns it has at most 13 lines. */
  legend(session: Session): Legend;
  /** What `--plain` prints after a step's sentence: these panels, by id, and these lines. */
  readonly plain: { readonly panels: readonly string[]; lines?(session: Session): string[] };

  /** Work that it waits for. The store does it in slices between keys. */
  awaits?(session: Session): readonly Job<unknown>[];
  /** Why it cannot be opened now, if it cannot. */
  refusal?(session: Session): string | undefined;
  /** Runs when it is opened, as to ask for something that it needs. */
  opened?(session: Session): Session;
  /** Takes over a key that every view has. Nothing leaves the key to its usual meaning. */
  intercept?(session: Session, action: Action): Session | undefined;
  /** In place of the step's sentence. */
  message?(session: Session): Piece | undefined;
  /** In place of the usual footer, most useful first. */
  footer?(session: Session): readonly Hint[] | undefined;
  /** What a student could predict at `cursor`. The step after it is known. */
  question?(session: Session, cursor: Cursor): Question | undefined;
  /** How a breakpoint is tested here. Nothing where it has no meaning; `at N` always has. */
  stopsAt?(session: Session, point: Breakpoint): Stop | undefined;
  /** The reason for what is shown, or for the state that is asked about. */
  why?(session: Session, asked: State | undefined): Explanation;
  /** The states and edges of the automaton that this step is about. */
  focus?(session: Session): Focus;
  /** What it builds, which the user may then open or save. */
  result?(session: Session): Result | undefined;
  /** Whether it lists the report of the checks, so that other views can point to it. */
  readonly listsReport?: boolean;
  /** Whether its component shows the source itself. Otherwise the screen makes room for it. */
  readonly placesSource?: boolean;
}

export type Legend = readonly (readonly [mark: string, meaning: string])[];

export interface ViewKey {
  /** The first is shown. */
  readonly keys: readonly string[];
  /** For the footer. In `--plain` it may be typed in place of the key. */
  readonly label: string;
  readonly help: string;
  /** Whether the footer offers it now, or the label under which it does. By default it does. */
  offer?(session: Session): boolean | string;
  /** May throw a `UserError`, which is shown as a notice. */
  press(session: Session): Session;
}

export interface ViewFlag {
  readonly describe: string;
  /** `toggle` takes no value; a list is the values that it takes. */
  readonly takes: 'toggle' | 'text' | readonly string[];
  /** Called at start-up if the flag is given. A `UserError` ends the program with exit code 2. */
  apply(session: Session, value: string, host: Host): Session | Promise<Session>;
  /** For the command that reopens this step: its value, or whether it is on. */
  current(session: Session): string | boolean | undefined;
}

/** Whether a whole step is a hit. Text is a hit with a fuller description. */
export type Stop = (step: number) => boolean | string;

export interface Explanation {
  readonly title: string;
  readonly lines: readonly Line[];
}

export interface Focus {
  /** In increasing order. */
  readonly states: ArrayLike<State>;
  readonly edges: readonly Edge[];
  /** A line of the file, where the view points to that and not to edges. */
  readonly line?: number;
}

export interface Result {
  /** As in "the minimal DFA". */
  readonly name: string;
  /** Built from `model.whole`, so that no name in it is shortened. */
  build(): Task<Automaton>;
  /** Where the result is a pattern. `build` then gives its NFA. */
  readonly pattern?: Pattern;
}

/** The track of the views in which a step is a position of the one run of the word. */
export const RUN_TRACK = 'position';

export function trackOf(view: View): string {
  return view.track ?? view.name;
}

export function viewsIn(tabs: readonly Tab[]): View[] {
  return tabs.flatMap(({ views }) => views);
}

/** The key of the tab at `index`. Those past the tenth are reached through the list of views. */
export function digitOf(index: number): string | undefined {
  return index < 10 ? String((index + 1) % 10) : undefined;
}

/** By its name, or its tab's digit. */
export function viewNamed(tabs: readonly Tab[], name: string): View | undefined {
  return (
    viewsIn(tabs).find((view) => view.name === name.toLowerCase()) ??
    tabs.find((_, index) => digitOf(index) === name)?.views[0]
  );
}
