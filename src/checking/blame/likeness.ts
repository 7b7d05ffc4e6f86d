/**
 * Where the file is mostly the reference, name for name, as an edited copy is, the parts in which
 * the two differ are the suspects.
 */
import type { Automaton, State } from '../../automaton/automaton.js';
import { arrow, change } from './change.js';
import type { Arrow, Change, Slip } from './change.js';
import type { Layout } from './layout.js';
import type { Sketch } from './sketch.js';

/** The share of all arrows that the two must have in common. Less may be a coincidence. */
const MIN_SHARED = 0.6;
const MAX_DIFFERENCES = 20;

export class Likeness {
  /** By state of the file: the reference's state of that name, or -1. */
  private readonly namesakes: State[];
  private readonly theirArrows: Set<string>;
  private readonly isCopy: boolean;

  constructor(
    written: Sketch,
    private readonly layout: Layout,
    private readonly reference: Sketch,
    { name }: Automaton,
  ) {
    const { nfa } = layout;
    const byName = new Map(Array.from(reference.accepting, (_, state) => [name(state), state]));
    this.namesakes = Array.from(nfa.accepting, (_, state) => byName.get(nfa.name(state)) ?? -1);
    this.theirArrows = new Set(
      reference.arrows.map(({ from, symbol, to }) => `${from} ${symbol} ${to}`),
    );
    const shared = written.arrows.filter((each) => this.isTheirs(each)).length;
    this.isCopy = shared >= MIN_SHARED * Math.max(written.arrows.length, reference.arrows.length);
  }

  private isTheirs({ from, symbol, to }: Arrow): boolean {
    return this.theirArrows.has(`${this.namesakes[from]} ${symbol} ${this.namesakes[to]}`);
  }

  /** Changes that bring back an arrow of the reference. In a large copy, no search would get to them. */
  *restorations(sketch: Sketch): Generator<Change> {
    if (!this.isCopy) return;
    sketch.work.spend(20 * sketch.arrows.length);
    const ours = new Map(this.namesakes.map((theirs, state) => [theirs, state]));
    const extra = sketch.arrows.filter((each) => !this.isTheirs(each)).slice(0, MAX_DIFFERENCES);
    let count = 0;
    for (const { symbol, ...ends } of this.reference.arrows) {
      const [from, to] = [ours.get(ends.from), ours.get(ends.to)];
      if (from === undefined || to === undefined) continue;
      if (sketch.outOf[from].some((each) => each.symbol === symbol && each.to === to)) continue;
      if (count++ === MAX_DIFFERENCES) return;
      const restoring = (slip: Slip, line: number, remove: Arrow[]): Change =>
        change(slip, line, { remove, add: [arrow(from, symbol, to, line)] });
      yield restoring('missing edge', this.layout.lineFor(sketch, from, symbol, to), []);
      for (const old of extra) {
        const slips: Slip[] = [];
        if (old.from !== from) slips.push('wrong source');
        if (old.symbol !== symbol) slips.push('wrong symbol');
        if (old.to !== to) slips.push('wrong target');
        if (slips.length === 1) yield restoring(slips[0], old.line, [old]);
      }
    }
  }

  /** Whether `change` only does away with differences. Never, unless the file is such a copy. */
  isRestoring(sketch: Sketch, { remove, add, turn, start = sketch.start }: Change): boolean {
    const { reference, namesakes } = this;
    const isRepeat = (each: Arrow): boolean =>
      sketch.outOf[each.from].some(
        (other) => other !== each && other.symbol === each.symbol && other.to === each.to,
      );
    return (
      this.isCopy &&
      add.every((each) => this.isTheirs(each) && !isRepeat(each)) &&
      remove.every((each) => !this.isTheirs(each) || isRepeat(each)) &&
      turn.every(
        (state) => sketch.accepting[state] !== (reference.accepting[namesakes[state]] ?? 0),
      ) &&
      (start === sketch.start || start.every((state) => reference.start.includes(namesakes[state])))
    );
  }
}
