import { edgesFrom } from '../algorithms/closure.js';
import type { Task } from '../algorithms/task.js';
import { total } from '../algorithms/threads.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Edge } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { briefSet } from '../automaton/short-forms.js';
import type { Run } from '../simulation/run.js';
import type { Facts } from './breakpoints.js';
import type { Question } from './quiz.js';
import { momentAt, phasesAfter } from './run-moment.js';
import { runSentence } from './run-sentences.js';
import type { Cursor, Timeline } from './timeline.js';

/** A step is a symbol. The Run, Tree and Graph views share its cursor. */
export class RunTimeline implements Timeline {
  constructor(
    protected readonly run: Run,
    private readonly showsLoop: boolean,
    /** The reference's run on the same word, which is kept abreast. */
    private readonly beside?: Run,
  ) {}

  get known(): number {
    return Math.min(this.run.visited, this.beside?.visited ?? Infinity);
  }

  *reach(step: number): Task<number> {
    const { run, beside } = this;
    for (const progress of run.reach(step)) {
      beside?.frame(progress.done);
      yield progress;
    }
    const reached = Math.min(step, run.length);
    if (beside) yield* beside.reach(reached);
    return reached;
  }

  parts(step: number): number {
    return phasesAfter(this.run, step).reduce((sum, [, count]) => sum + count, 0);
  }

  firstPart(step: number): number {
    if (this.showsLoop) return 1;
    const phases = phasesAfter(this.run, step);
    const moves = phases.findIndex(([phase]) => phase === 'move');
    return phases.slice(0, moves).reduce((sum, [, count]) => sum + count, 1);
  }

  sentence(cursor: Cursor): string {
    return runSentence(momentAt(this.run, cursor), this.showsLoop);
  }

  ending(): string {
    return 'The word has ended.';
  }

  facts(step: number): Facts {
    const { run } = this;
    const before = step > 0 ? run.frame(step - 1) : undefined;
    const { threads, rows } = run.frame(step);
    const taken = (): Edge[] =>
      edgesFrom(run.nfa, before?.threads.states ?? [], run.symbolAt(step - 1)).concat(
        edgesFrom(run.nfa, threads.states, EPSILON),
      );
    return {
      step,
      has: (state) => indexIn(threads.states, state) >= 0,
      taken,
      threads: () => total(threads),
      empties: () => step === run.diedAt,
      finds: () => !!before && run.loop?.foundAfter(rows) !== run.loop?.foundAfter(before.rows),
    };
  }

  question({ step }: Cursor): Question | undefined {
    const { run } = this;
    const from = run.frame(step).threads.states;
    const symbol = run.symbolAt(step);
    return {
      id: `run ${step}`,
      text: `${briefSet(run.nfa, from, 24, ', ')} reads ${run.symbolText(symbol)} and becomes`,
      from,
      symbol,
      after: { step: step + 1, part: 0 },
    };
  }
}
