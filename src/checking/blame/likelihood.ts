/**
 * Which of several repairs is the one that was meant. By Bayes' rule, that is the chance that
 * someone meant the repaired automaton, times the chance of just this slip in writing it down. All
 * chances are logarithms, and only their differences mean anything.
 */
import { EPSILON } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import type { Arrow, Change, Slip } from './change.js';
import { fingerprint } from './fingerprint.js';
import type { Judge } from './judge.js';
import type { Layout } from './layout.js';
import type { Likeness } from './likeness.js';
import { plausibility } from './plausibility.js';
import type { Sketch } from './sketch.js';
import { looksLike } from './spelling.js';

/** Of a hundred slips, about how many are of each kind. */
const SHARES: Record<Slip, number> = {
  'wrong target': 25,
  'wrong symbol': 14,
  'missing edge': 14,
  'wrong acceptance': 14,
  'extra edge': 9,
  'wrong source': 7,
  'wrong start': 5,
  'moved acceptance': 4,
  'reversed edge': 2,
  'swapped targets': 2,
  'joined label': 2,
  'misspelt symbol': 1,
  'misspelt state': 0.5,
  complement: 0.5,
};
/** The repair gives the reference's very automaton, whatever its states are called. */
const SAME_SHAPE = Math.log(10_000);
/** The repair does away with a name, by writing one that looks like it. */
const MISSPELLING = Math.log(4);
/** And that name is unlike the others. */
const ODD_NAME = Math.log(200);
/** The change makes a copy of the reference more like it. */
const RESTORING = Math.log(1000);
/** Another check has found fault with the line. */
const MARKED_LINE = Math.log(100);

export class Likelihood {
  private readonly lineCount: number;
  private readonly referencePrint: number | undefined;

  constructor(
    written: Sketch,
    private readonly layout: Layout,
    private readonly judge: Judge,
    private readonly likeness?: Likeness,
    private readonly markedLines?: ReadonlySet<number>,
  ) {
    this.lineCount = new Set(written.arrows.map(({ line }) => line)).size;
    this.referencePrint = judge.reference && fingerprint(judge.reference);
  }

  /** That someone meant `sketch`. */
  private ofMeaning(sketch: Sketch): number {
    const { layout, judge } = this;
    const states = [...sketch.accepting.keys()].filter(
      (state) => sketch.mentions(state) || layout.isListed(state),
    );
    const isSame =
      sketch.arrows.length === judge.reference?.arrows.length &&
      fingerprint(sketch) === this.referencePrint;
    return plausibility(sketch, states, this.lineCount) + (isSame ? SAME_SHAPE : 0);
  }

  /** That someone who meant `sketch` with `change` wrote `sketch`. */
  ofSlip(sketch: Sketch, change: Change): number {
    return (
      Math.log(SHARES[change.slip] / this.waysOf(sketch, change)) +
      this.ofSpelling(sketch, change) +
      (this.likeness?.isRestoring(sketch, change) ? RESTORING : 0) +
      (this.markedLines?.has(change.line) ? MARKED_LINE : 0)
    );
  }

  /** Both together. */
  of(sketch: Sketch, change: Change): number {
    return this.ofSlip(sketch, change) + this.ofMeaning(sketch.changed(change));
  }

  /** In how many ways a slip of this kind can be made, of which this is one. */
  private waysOf(sketch: Sketch, { slip, remove, add, start }: Change): number {
    const states = Math.max(2, this.layout.states.length);
    const symbols = Math.max(2, this.judge.alphabet.length);
    const arrows = Math.max(1, sketch.arrows.length);
    const { isTable } = this.layout;
    // In a table, two cells are two slips; elsewhere, a label that lists two symbols is one word.
    const cells = new Set([...remove, ...add].map(({ symbol }) => symbol)).size;
    const together = isTable && cells > 1 ? 20 : 1;
    const isPartOfLabel = (each: Arrow): boolean =>
      sketch.outOf[each.from].some(
        (other) => other.line === each.line && other.to === each.to && !remove.includes(other),
      );
    const apart = !isTable && remove.some(isPartOfLabel) ? 10 : 1;
    switch (slip) {
      case 'wrong target':
      case 'wrong source':
        return arrows * (states - 1) * together * apart;
      case 'wrong symbol':
        return (
          arrows *
          (symbols - 1) *
          (isTable ? 4 : 1) *
          (add[0].symbol === EPSILON || remove[0].symbol === EPSILON ? 2 : 1)
        );
      case 'swapped targets':
        return (states * symbols * (symbols - 1) * (isTable ? 1 : 4)) / 2;
      case 'extra edge':
        return states * states * symbols * together * (remove.length > 1 ? 5 : 1);
      case 'missing edge':
        return arrows * together;
      case 'reversed edge':
        return arrows * apart * (isTable ? 100 : 1);
      case 'wrong acceptance':
        return states;
      case 'moved acceptance':
        return (states - 1) * Math.max(1, sketch.acceptingStates().length);
      case 'wrong start':
        // Few automata have a second start state to forget.
        return (states - 1) * (start && start.length > sketch.start.length ? 100 : 1);
      case 'misspelt state':
      case 'misspelt symbol':
      case 'joined label':
        return arrows;
      case 'complement':
        return 1;
    }
  }

  private ofSpelling(sketch: Sketch, change: Change): number {
    const { nfa, symbols } = this.layout;
    const { slip, remove, add } = change;
    if (slip === 'wrong symbol' || slip === 'misspelt symbol') {
      const isStray =
        remove[0].symbol !== EPSILON && !this.judge.alphabet.includes(remove[0].symbol);
      const [written, meant] = [remove, add].map(([{ symbol }]) => symbols.names[symbol] ?? 'eps');
      return isStray && looksLike(written, meant) ? MISSPELLING + ODD_NAME : 0;
    }
    const names = renaming(sketch, change);
    if (!names || this.layout.isListed(names[0])) return 0;
    const [written, meant] = names;
    const [one, other] = [nfa.name(written), nfa.name(meant)];
    if (!looksLike(one, other)) return 0;
    if (this.layout.oddStates.has(written)) return MISSPELLING + ODD_NAME;
    // q4 for q5 is just another state.
    return one.replace(/\d/g, '') === other.replace(/\d/g, '') ? 0 : MISSPELLING;
  }
}

/** The state whose every mention `change` replaces, and the state that it puts there. */
export function renaming(sketch: Sketch, change: Change): readonly [State, State] | undefined {
  const { slip, remove, add, turn, start = sketch.start } = change;
  const replaced = (): readonly [State, State] | undefined => {
    if (slip === 'wrong target') return [remove[0].to, add[0].to];
    if (slip === 'wrong source') return [remove[0].from, add[0].from];
    if (slip === 'moved acceptance') return [turn[0], turn[1]];
    const at = start.findIndex((state, i) => state !== sketch.start[i]);
    return at >= 0 && start.length === sketch.start.length
      ? [sketch.start[at], start[at]]
      : undefined;
  };
  const names = change.merge ?? replaced();
  if (!names) return undefined;
  const [written] = names;
  const stays =
    [...sketch.outOf[written], ...sketch.into[written]].some((each) => !remove.includes(each)) ||
    add.some(({ from, to }) => from === written || to === written) ||
    (sketch.accepting[written] === 1) !== turn.includes(written) ||
    start.includes(written);
  return stays ? undefined : names;
}
