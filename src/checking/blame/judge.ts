/** What says whether a change is a repair: a reference, or test words alone. */
import { compare } from '../../algorithms/compare.js';
import type { Task } from '../../algorithms/task.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { LimitError } from '../../automaton/errors.js';
import type { Arrow } from './change.js';
import type { Example } from './examples.js';
import { Sketch } from './sketch.js';
import type { Symbols, SymbolTable } from './sketch.js';
import type { Work } from './work.js';

/** `unknown` is where the comparison is too large. */
export type Ruling = 'right' | 'wrong' | 'unknown';

export interface Judge {
  /** The symbols of the right language. */
  readonly alphabet: readonly SymbolId[];
  /** Grows by each word that refutes a change, so that the next such change fails on it at once. */
  readonly examples: Example[];
  readonly reference?: Sketch;
  /** Adds examples, the most telling first, until the work runs out. */
  gatherExamples(sketch: Sketch): Task<void>;
  /** The last word, on a sketch that is right on all examples. */
  rule(sketch: Sketch): Task<Ruling>;
}

/** Of each of the two automata. */
const MAX_COVERED_ARROWS = 150;
/** A comparison is tried with each of these limits in turn, so that its cost can be told. */
const SUBSET_LIMITS = [500, 5000, 50_000];
/** What a comparison is charged, in steps. */
const COST = { base: 5000, edge: 100, subset: 100 };

/** What trying a change on `word` may cost: its run now, and more if the change lets it go on. */
function chargeFor(sketch: Sketch, word: Symbols): void {
  sketch.work.spend(word.length);
  sketch.accepts(word);
}

export class JudgeByTests implements Judge {
  readonly alphabet: readonly SymbolId[];
  readonly examples: Example[] = [];
  private gathered = 0;

  constructor(private readonly tests: readonly Example[]) {
    this.alphabet = [...new Set(tests.flatMap(({ word }) => word))];
  }

  *gatherExamples(sketch: Sketch): Task<void> {
    for (const test of this.tests) {
      chargeFor(sketch, test.word);
      this.gathered = this.examples.push(test);
      if (sketch.work.needsPause) yield sketch.work.pause();
    }
  }

  *rule(sketch: Sketch): Task<Ruling> {
    for (const test of this.tests.slice(this.gathered)) {
      if (sketch.work.needsPause) yield sketch.work.pause();
      if (sketch.accepts(test.word) === test.expected) continue;
      this.examples.unshift(test);
      return 'wrong';
    }
    return 'right';
  }
}

/**
 * For each arrow, words that take it: one that ends there, one that goes on to acceptance, and
 * others that turn off first. Between them, two automata's words pass every place where either is
 * wrong, and they are short enough that most pass only one.
 */
function coveringWords(sketch: Sketch, alphabet: readonly SymbolId[]): Symbols[] {
  const [cameBy, goesOnBy] = [sketch.searchTree(true), sketch.searchTree(false)];
  const read = (path: readonly Arrow[]): SymbolId[] => {
    sketch.work.spend(4 * path.length);
    return path.map(({ symbol }) => symbol).filter((symbol) => symbol !== EPSILON);
  };
  const pathTo = (state: State): Arrow[] => {
    const path: Arrow[] = [];
    for (let step = cameBy[state]; step; step = cameBy[step.from]) path.push(step);
    return path.reverse();
  };
  const pathFrom = (state: State): Arrow[] => {
    const path: Arrow[] = [];
    for (let step = goesOnBy[state]; step; step = goesOnBy[step.to]) path.push(step);
    return path;
  };
  const reached = sketch.arrows.filter(({ from }) => cameBy[from] !== undefined);
  const stride = Math.ceil(reached.length / MAX_COVERED_ARROWS);
  return reached
    .filter((_, i) => i % stride === 0)
    .flatMap((each, i) => {
      const [before, after] = [read([...pathTo(each.from), each]), read(pathFrom(each.to))];
      const onward = sketch.outOf[each.to];
      const turn = onward.at(i % onward.length);
      return [
        before,
        [...before, ...after],
        turn ? [...before, ...read([turn, ...pathFrom(turn.to)])] : before,
        alphabet.length > 0 ? [...before, alphabet[i % alphabet.length], ...after] : before,
      ];
    });
}

export class JudgeByReference implements Judge {
  readonly alphabet: readonly SymbolId[];
  readonly reference: Sketch;

  constructor(
    private readonly automaton: Automaton,
    /** At first, the words on which the file is known to differ. */
    readonly examples: Example[],
    private readonly symbols: SymbolTable,
    private readonly work: Work,
  ) {
    this.alphabet = symbols.idsOf(automaton.alphabet);
    this.reference = Sketch.of(automaton, symbols, work);
  }

  *gatherExamples(sketch: Sketch): Task<void> {
    const words = [this.reference, sketch].flatMap((one) => coveringWords(one, this.alphabet));
    const seen = new Set(this.examples.map(({ word }) => word.join()));
    for (const word of words.sort((a, b) => a.length - b.length)) {
      if (seen.size === seen.add(word.join()).size) continue;
      chargeFor(sketch, word);
      this.examples.push({ word, expected: this.reference.accepts(word) });
      if (this.work.needsPause) yield this.work.pause();
    }
  }

  *rule(sketch: Sketch): Task<Ruling> {
    const { work, symbols } = this;
    const edges = sketch.arrows.length + this.reference.arrows.length;
    const changed = sketch.toAutomaton(symbols);
    for (const limit of SUBSET_LIMITS) {
      work.spend(COST.base + COST.edge * edges);
      const maxSubsets = limit + sketch.stateCount + this.reference.stateCount;
      try {
        const difference = yield* compare(changed, this.automaton, maxSubsets);
        if (!difference) return 'right';
        const { word, acceptedBy } = difference;
        this.examples.unshift({ word: symbols.idsOf(word), expected: acceptedBy === 'second' });
        return 'wrong';
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        work.spend(COST.subset * limit);
      }
    }
    return 'unknown';
  }
}
