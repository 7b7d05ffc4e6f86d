import type { SubsetConstruction } from '../algorithms/subsets.js';
import { NO_SUBSET } from '../simulation/run.js';
import type { Run } from '../simulation/run.js';
import { RunTimeline } from './run-timeline.js';
import type { Naming } from './subsets-timeline.js';
import type { Cursor } from './timeline.js';

/** The finished DFA on the word: one look-up a symbol, with no smaller step. */
export class DfaTimeline extends RunTimeline {
  constructor(
    run: Run,
    private readonly loop: SubsetConstruction,
    private readonly name: Naming,
  ) {
    super(run, false);
  }

  override parts(): number {
    return 1;
  }

  override firstPart(): number {
    return 1;
  }

  override sentence({ step }: Cursor): string {
    const { run, name } = this;
    if (step === 0) return `The DFA starts in ${name(0)}, and is in one state at a time.`;
    const [from, to] = [run.frame(step - 1).subset, run.frame(step).subset];
    const symbol = run.symbolText(run.symbolAt(step - 1));
    if (from === NO_SUBSET) return `Read ${symbol}: the DFA has stopped already.`;
    if (to === NO_SUBSET) return `Read ${symbol}: the table has no such column, so the DFA stops.`;
    const accepts = this.loop.accepts(to) ? 'accepts' : 'does not accept';
    return `Read ${symbol}: row ${name(from)}, column ${symbol} says ${name(to)}, which ${accepts}.`;
  }
}
