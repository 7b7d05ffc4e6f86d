/**
 * The steps of pumping: along the accepting path until a state comes again, then the split, and
 * then xyⁱz for i = 0, 1, 2 and so on. The small steps of each i are the edges of its path.
 */
import { accepts } from '../../algorithms/accepts.js';
import { pump, pumpedPath, pumpedWord } from '../../algorithms/pumping.js';
import type { Path, Split, Stretch } from '../../algorithms/pumping.js';
import type { SubsetConstruction } from '../../algorithms/subsets.js';
import type { Task } from '../../algorithms/task.js';
import { LIMITS } from '../../automaton/limits.js';
import type { Word } from '../../automaton/word.js';
import { Job } from '../../session/job.js';
import type { Input } from '../../session/model.js';
import { derived } from '../../session/own.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import type { Cursor, Timeline } from '../../session/timeline.js';
import { pumpSentence } from './sentences.js';

export const MAX_TIMES = 20;

export const PARTS = ['x', 'y', 'z'] as const;
export type Part = (typeof PARTS)[number];

export interface PumpMoment {
  readonly phase: 'search' | 'split' | 'pumped';
  /** i: how many times y is there. Until the pumping begins it is 1. */
  readonly times: number;
  readonly word: Word;
  readonly path: Path;
  /** Edges of `path` that are walked. */
  readonly walked: number;
  /** Whether `word` is accepted, once it has been run. */
  readonly accepted?: boolean;
}

/** Which part holds the item `index`, where `stretch` is there `times` times. */
export function partAt(index: number, { from, to }: Stretch, times: number): Part {
  return index < from ? 'x' : index < from + times * (to - from) ? 'y' : 'z';
}

export class PumpTimeline implements Timeline {
  /** The step that shows the split. i = 0 comes next. */
  readonly splitStep: number;
  private readonly maxTimes: number;
  /** By i. They come from running the word, not from the lemma. */
  private readonly verdicts: boolean[] = [];
  private readonly loop: SubsetConstruction;
  private last: { times: number; word: Word; path: Path } | undefined;

  constructor(
    readonly input: Input,
    readonly split: Split,
  ) {
    const { y, loop } = split;
    this.splitStep = loop.to + 1;
    const spare = LIMITS.wordSymbols - input.word.symbols.length;
    this.maxTimes = Math.min(MAX_TIMES, 1 + Math.floor(spare / (y.to - y.from)));
    this.loop = input.model.newLoop();
  }

  get known(): number {
    return this.splitStep + this.verdicts.length;
  }

  get isComplete(): boolean {
    return this.verdicts.length > this.maxTimes;
  }

  *reach(step: number): Task<number> {
    while (this.known < step && !this.isComplete) {
      const times = this.verdicts.length;
      const running = accepts(this.loop, this.pumped(times).word);
      let state = running.next();
      for (; !state.done; state = running.next()) yield { done: this.known, unit: 'steps' };
      this.verdicts[times] = state.value;
    }
    return Math.min(step, this.known);
  }

  parts(step: number): number {
    if (step < this.splitStep) return 1;
    const { path, loop } = this.split;
    const times = step - this.splitStep;
    // One for the start state, and one for each edge.
    return 1 + path.edges.length + (times - 1) * (loop.to - loop.from);
  }

  momentAt({ step, part }: Cursor): PumpMoment {
    const { word } = this.input;
    const { path } = this.split;
    if (step < this.splitStep) return { phase: 'search', times: 1, word, path, walked: step };
    if (part > 0)
      return { phase: 'pumped', ...this.pumped(step - this.splitStep), walked: part - 1 };
    if (step === this.splitStep)
      return { phase: 'split', times: 1, word, path, walked: path.edges.length };
    const pumped = this.pumped(step - this.splitStep - 1);
    return {
      phase: 'pumped',
      ...pumped,
      walked: pumped.path.edges.length,
      accepted: this.verdicts[pumped.times],
    };
  }

  sentence(cursor: Cursor): string {
    return pumpSentence(this.input, this.split, this.momentAt(cursor));
  }

  ending(): string {
    return `The steps end at i = ${this.maxTimes}, but the same path accepts for every i.`;
  }

  private pumped(times: number): { times: number; word: Word; path: Path } {
    if (this.last?.times !== times) {
      const word = pumpedWord(this.input.word, this.split, times);
      this.last = { times, word, path: pumpedPath(this.split, times) };
    }
    return this.last;
  }
}

export const pumpingOf = derived(
  ({ model, word }: Input) => new Job('Finding an accepting path', pump(model.nfa, word)),
);

const timelines = derived((input: Input) =>
  derived((split: Split) => new PumpTimeline(input, split)),
);

/** Nothing until the word is split, or where it cannot be. */
export function pumpTimeline({ input, hasWord }: Session): PumpTimeline | undefined {
  const pumping = hasWord ? pumpingOf(input).value : undefined;
  return pumping?.kind === 'split' ? timelines(input)(pumping) : undefined;
}

/** Nothing where there is no accepting path. One that is too short is shown whole. */
export function pumpMoment(session: Session): PumpMoment | undefined {
  const { input, hasWord } = session;
  const pumping = hasWord ? pumpingOf(input).value : undefined;
  if (pumping?.kind !== 'too-short') return pumpTimeline(session)?.momentAt(cursorOf(session));
  const { path } = pumping;
  return { phase: 'search', times: 1, word: input.word, path, walked: path.edges.length };
}
