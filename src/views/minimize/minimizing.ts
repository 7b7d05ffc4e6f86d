/** The steps of minimising one automaton. A step within a round is one block that splits off. */
import type { Completion } from '../../algorithms/complete.js';
import type { Dfa } from '../../algorithms/dfa.js';
import { dfaToRefine, Refinement } from '../../algorithms/refinement.js';
import type { Block, BlockSplit } from '../../algorithms/refinement.js';
import type { Task } from '../../algorithms/task.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import { shortName } from '../../automaton/notation.js';
import { Job } from '../../session/job.js';
import type { Model } from '../../session/model.js';
import { derived } from '../../session/own.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { range } from '../../text/numbers.js';

export type MinimizeStep =
  | { readonly kind: 'intro' | 'reach' | 'trap' | 'result' }
  /** A round in which nothing splits. */
  | { readonly kind: 'quiet'; readonly round: number }
  | {
      readonly kind: 'split';
      readonly round: number;
      readonly split: BlockSplit;
      readonly part: Block;
    };

/** Names that are longer, or that look like sets, would make a set of them unreadable. */
const PLAIN_NAME = /^[^\s,{}]{1,6}$/u;

export class Minimizing {
  readonly steps: MinimizeStep[] = [{ kind: 'intro' }, { kind: 'reach' }];
  /** The complete DFA, with the names that the screen shows. */
  readonly dfa: Dfa;
  /** The index of the first step of round 0. */
  readonly firstRoundStep: number;

  private constructor(
    readonly nfa: Automaton,
    readonly completion: Completion,
    readonly refinement: Refinement,
    /** Whether A, B, C stand in for the DFA's own names. */
    readonly hasLetters: boolean,
  ) {
    this.dfa = refinement.dfa;
    if (completion.trap !== undefined) this.steps.push({ kind: 'trap' });
    this.firstRoundStep = this.steps.length;
  }

  static *of({ whole, expectations }: Model): Task<Minimizing> {
    const completion = yield* dfaToRefine(whole, expectations.maxSubsets);
    const { dfa } = completion;
    const hasLetters = range(0, dfa.size).some((state) => !PLAIN_NAME.test(dfa.name(state)));
    const refinement = yield* Refinement.of(hasLetters ? { ...dfa, name: shortName } : dfa);
    const minimizing = new Minimizing(whole, completion, refinement, hasLetters);
    const { steps } = minimizing;
    for (let round = 0; round <= refinement.lastRound + 1; round++) {
      const splits = refinement.splits(round);
      if (splits.length === 0) steps.push({ kind: 'quiet', round });
      for (const split of splits) {
        for (const part of split.parts.slice(1)) steps.push({ kind: 'split', round, split, part });
      }
      yield { done: round, total: refinement.lastRound + 1, unit: 'rounds' };
    }
    steps.push({ kind: 'result' });
    return minimizing;
  }

  /** The round that a step belongs to; −1 before the first. */
  roundAt(index: number): number {
    const step = this.steps[index];
    if ('round' in step) return step.round;
    return step.kind === 'result' ? this.refinement.lastRound + 1 : -1;
  }

  /** The blocks once step `index` is done: those of the round before, less what has split off. */
  blocksAt(index: number): Block[] {
    const round = this.roundAt(index);
    const parts: Block[] = [];
    for (let at = index; at >= 0 && this.roundAt(at) === round; at--) {
      const step = this.steps[at];
      if (step.kind === 'split') parts.push(step.part);
    }
    const gone = new Set(parts.flat());
    const rests = this.refinement
      .blocks(round - 1)
      .map((block) => block.filter((state) => !gone.has(state)));
    return [...rests, ...parts].sort((a, b) => a[0] - b[0]);
  }

  /** By state: the index of its block in `blocksAt(index)`. */
  blockNumbersAt(index: number): Int32Array {
    const numbers = new Int32Array(this.dfa.size);
    this.blocksAt(index).forEach((block, i) => block.forEach((state) => (numbers[state] = i)));
    return numbers;
  }

  /** The two states that a split compares: one that stays, and one that leaves. */
  comparedAt(index: number): [State, State] | undefined {
    const step = this.steps[index];
    return step.kind === 'split' ? [step.split.parts[0][0], step.part[0]] : undefined;
  }
}

export const minimizingOf = derived((model: Model) => new Job('Minimising', Minimizing.of(model)));

/** The step that the cursor is at. After a reload the cursor may lie past the end for a moment. */
export function stepIndexOf(session: Session, { steps }: Minimizing): number {
  return Math.min(cursorOf(session).step, steps.length - 1);
}
