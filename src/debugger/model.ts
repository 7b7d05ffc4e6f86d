/** One version of an automaton, with all that is derived from it. Each part is made when first used. */
import { powerset } from '../algorithms/powerset.js';
import type { Powerset } from '../algorithms/powerset.js';
import { sampleWords } from '../algorithms/samples.js';
import type { Samples } from '../algorithms/samples.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import { drawnStates, kindOf } from '../automaton/automaton.js';
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { symbolsOf, wordOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { lint } from '../checking/lint.js';
import { itemsOf } from '../checking/report-items.js';
import type { Item } from '../checking/report-items.js';
import { check, referencesOf } from '../checking/report.js';
import type { Expectations, Reference, Report } from '../checking/report.js';
import { Atlas } from '../diagram/atlas.js';
import { networkOf } from '../diagram/figure.js';
import { Run } from '../simulation/run.js';
import { Deferred } from './deferred.js';
import { dfaAtlas } from './dfa-network.js';
import { EpsilonTimeline } from './epsilon-timeline.js';
import { PausingLoop } from './subsets-timeline.js';

const GRAVE = ['look-alike-names', 'compound-symbol', 'no-accepting-state', 'empty-language'];
/** Past this, lint waits for the Check view, so as not to delay the first frame. */
const MOST_LINTED = 2000;

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

export class Model {
  readonly nfa: Automaton;
  readonly references: readonly Reference[];
  private itemList: Item[] | undefined;

  constructor(
    readonly document: Document,
    readonly expectations: Expectations = {},
  ) {
    this.nfa = document.automaton;
    this.references = referencesOf(document, expectations);
  }

  readonly source = once(() => this.document.text.replace(/\n+$/, '').split('\n'));
  readonly kind = once(() => kindOf(this.nfa));
  /** The most states that can be live at once. */
  readonly mostLive = once(() => (this.kind() === 'DFA' ? 1 : this.nfa.stateCount));
  /** The warnings that are worth a line in every view: those that change what a run does. */
  readonly alerts = once(() => [
    ...this.document.warnings,
    ...(this.nfa.stateCount > MOST_LINTED ? [] : lint(this.nfa)).filter(({ code }) =>
      GRAVE.includes(code),
    ),
  ]);
  readonly samples = once((): Samples => sampleWords(this.nfa));
  readonly subsets = once(() => new PausingLoop(this.newLoop()));
  /** The loop of `subsets`, run to its end. */
  readonly finished = once(() => new Deferred('Building the DFA', this.subsets().reach(Infinity)));
  /** Only within its limit of states. */
  readonly powerset = once((): Powerset => powerset(this.nfa));
  readonly epsilon = once(() => new EpsilonTimeline(this.nfa));
  readonly network = once(() => networkOf(this.nfa));
  readonly atlas = once(
    () => new Deferred('Drawing', Atlas.of(this.network(), drawnStates(this.nfa))),
  );
  readonly report = once(
    (): Deferred<Report> => new Deferred('Checking', check(this.document, this.expectations, true)),
  );

  /** The rows of the report, once it is there. */
  items(): readonly Item[] {
    const report = this.report().value;
    return report ? (this.itemList ??= itemsOf(this.document, report)) : [];
  }

  newLoop(): SubsetConstruction {
    return new SubsetConstruction(this.nfa, this.expectations.maxSubsets);
  }
}

/** One word on one model. */
export class Trial {
  readonly run: Run;
  /** The reference's run on the same word. */
  readonly beside: Run | undefined;

  constructor(
    readonly model: Model,
    /** As it was typed. */
    readonly text: string,
    readonly word: Word,
    /** Which of the model's references runs beside it. */
    readonly reference?: number,
  ) {
    this.run = new Run(model.nfa, word, model.newLoop());
    const other = reference === undefined ? undefined : model.references.at(reference)?.automaton;
    this.beside = other && new Run(other, wordOf(symbolsOf(word), other.alphabet));
  }

  /** Only once the model's DFA is finished. */
  readonly dfaRun = once(() => new Run(this.model.nfa, this.word, this.model.subsets().loop));
  readonly dfaAtlas = once(
    () => new Deferred('Drawing', dfaAtlas(this.model.newLoop(), this.word)),
  );
}
