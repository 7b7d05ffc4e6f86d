/**
 * One word through one automaton. Frames are not stored: each is replayed from the checkpoint
 * before it, so any position that was visited costs about the same, in either direction.
 */
import type { SubsetConstruction, SubsetId } from '../algorithms/subsets.js';
import type { Task } from '../algorithms/task.js';
import { ThreadCounter } from '../algorithms/threads.js';
import type { Threads } from '../algorithms/threads.js';
import { hasEpsilon, isDeterministic } from '../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import { shownSymbol, symbolText } from '../automaton/notation.js';
import type { Word } from '../automaton/word.js';
import { clamp } from '../text/numbers.js';

export interface Frame {
  readonly position: number;
  readonly threads: Threads;
  /** The DFA's state, or `NO_SUBSET` once the loop has stopped. */
  readonly subset: SubsetId;
  /** |Q″|. */
  readonly rows: number;
}

export const NO_SUBSET: SubsetId = -1;

/** Live states in all checkpoints together. Past it, every other checkpoint is dropped. */
const CHECKPOINT_BUDGET = 1_000_000;
/** States in all the recent frames together, if every one were live. */
const RECENT_BUDGET = 2 ** 21;
/** What a frame weighs besides its states. */
const FRAME_WEIGHT = 12;
const WORK_PER_PAUSE = 100_000;

export class Run {
  readonly length: number;
  readonly counter: ThreadCounter;
  readonly hasEpsilon: boolean;
  readonly isDfa: boolean;
  /** The furthest position computed. */
  visited = 0;
  /** The first visited position without a thread. */
  diedAt = Infinity;
  /** A state on the first ε-cycle that a thread entered. */
  cycle: State | undefined;
  /** Why the loop stopped, if a limit stopped it. The threads go on without it. */
  limit: LimitError | undefined;
  /** This many frames in a row can be held at once, so going over them again is free. */
  readonly window: number;
  private readonly recent: (Frame | undefined)[];
  private checkpoints: Frame[];
  private gap = 32;
  private weight = 0;

  /** `loop` is driven by the word, unless it is complete already. */
  constructor(
    readonly nfa: Automaton,
    readonly word: Word,
    readonly loop?: SubsetConstruction,
  ) {
    this.length = word.symbols.length;
    this.counter = new ThreadCounter(nfa);
    this.hasEpsilon = hasEpsilon(nfa);
    this.isDfa = isDeterministic(nfa);
    this.window = clamp(Math.floor(RECENT_BUDGET / nfa.stateCount), 16, 256);
    this.recent = new Array<Frame | undefined>(this.window).fill(undefined);
    const threads = this.counter.start();
    this.checkpoints = [{ position: 0, threads, subset: loop ? 0 : NO_SUBSET, rows: 0 }];
    this.noteCycle(threads);
  }

  /** The symbol that is read next from `position`. */
  symbolAt(position: number): SymbolId {
    return this.word.symbols[position];
  }

  isForeign(symbol: SymbolId): boolean {
    return symbol >= this.nfa.alphabet.length;
  }

  symbolText(symbol: SymbolId): string {
    return this.isForeign(symbol)
      ? shownSymbol(this.word.names[symbol])
      : symbolText(this.nfa, symbol);
  }

  /** O(gap) steps for a position that was visited. */
  frame(position: number): Frame {
    const { recent, window, checkpoints } = this;
    let frame = checkpoints[Math.min(Math.floor(position / this.gap), checkpoints.length - 1)];
    for (let at = position; at > frame.position && at > position - window; at--) {
      const held = recent[at % window];
      if (held?.position === at) frame = held;
    }
    while (frame.position < position) {
      frame = this.after(frame);
      recent[frame.position % window] = frame;
      if (frame.position > this.visited) this.visit(frame, frame.position);
    }
    return frame;
  }

  *reach(position: number): Task<number> {
    const goal = Math.min(position, this.length);
    const rowCost = this.loop ? WORK_PER_PAUSE / this.loop.batch : 0;
    for (let work = 0, rows = this.loop?.rows ?? 0; this.visited < goal;) {
      if (work >= WORK_PER_PAUSE) {
        work = 0;
        yield { done: this.visited, total: this.length, unit: 'symbols' };
        continue;
      }
      const frame = this.frame(this.visited + 1);
      work += FRAME_WEIGHT + frame.threads.states.length + (frame.rows > rows ? rowCost : 0);
      rows = frame.rows;
    }
    return goal;
  }

  private after(frame: Frame): Frame {
    const { loop } = this;
    const symbol = this.symbolAt(frame.position);
    const threads = this.counter.step(frame.threads, symbol);
    let subset = NO_SUBSET;
    let { rows } = frame;
    if (loop && frame.subset !== NO_SUBSET && !this.isForeign(symbol)) {
      if (!loop.isDone(frame.subset) && !this.limit) this.expand(loop, frame.subset);
      if (loop.isDone(frame.subset)) {
        subset = loop.target(frame.subset, symbol);
        rows = Math.max(rows, loop.rowNumber(frame.subset));
      }
    }
    return { position: frame.position + 1, threads, subset, rows };
  }

  private expand(loop: SubsetConstruction, subset: SubsetId): void {
    try {
      loop.expand(subset);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.limit = error;
    }
  }

  private noteCycle({ states, counts }: Threads): void {
    if (this.cycle === undefined && counts.includes(Infinity)) {
      this.cycle = states.find((state) => this.counter.isOnCycle(state));
    }
  }

  private visit(frame: Frame, position: number): void {
    this.visited = position;
    if (frame.threads.states.length === 0) this.diedAt = Math.min(this.diedAt, position);
    this.noteCycle(frame.threads);
    if (position % this.gap !== 0) return;
    this.checkpoints.push(frame);
    this.weight += FRAME_WEIGHT + frame.threads.states.length;
    if (this.weight < CHECKPOINT_BUDGET) return;
    this.checkpoints = this.checkpoints.filter((_, index) => index % 2 === 0);
    this.gap *= 2;
    this.weight /= 2;
  }
}
