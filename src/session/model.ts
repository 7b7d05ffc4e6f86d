/** One version of an automaton, with what every view needs of it. Each part is made when first used. */
import { sampleWords } from '../algorithms/samples.js';
import type { Samples } from '../algorithms/samples.js';
import { SubsetConstruction } from '../algorithms/subsets.js';
import { isDeterministic, kindOf } from '../automaton/automaton.js';
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { inNaturalOrder } from '../automaton/natural-order.js';
import { withShortNames } from '../automaton/shown-names.js';
import { symbolsOf, wordOf } from '../automaton/word.js';
import type { Word } from '../automaton/word.js';
import { referencesOf } from '../checking/expectations.js';
import type { Expectations, Reference } from '../checking/expectations.js';
import { gravestFirst, gravityOf } from '../checking/gravity.js';
import { lint } from '../checking/lint.js';
import { itemsOf } from '../checking/report-items.js';
import type { Item } from '../checking/report-items.js';
import { check } from '../checking/report.js';
import type { Report } from '../checking/report.js';
import { automatonAsMeant } from '../checking/subset-rows.js';
import { Run } from '../simulation/run.js';
import { Job } from './job.js';
import { SourceListing } from './source-listing.js';

/** Past this, lint waits until the report is asked for, so as not to delay the first frame. */
const MAX_LINTED = 2000;
/** Cells for a name. A DFA has one to a cell of its table, where an NFA has a set. */
const NAME_WIDTH = { dfa: 18, nfa: 12 };

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

function forScreen(automaton: Automaton): Automaton {
  return withShortNames(automaton, NAME_WIDTH[isDeterministic(automaton) ? 'dfa' : 'nfa']);
}

export class Model {
  /** In natural order, with its full names. */
  readonly whole: Automaton;
  /** The same states and edges, with the names that the screen shows. */
  readonly nfa: Automaton;
  readonly isDfa: boolean;
  readonly references: readonly Reference[];
  private itemList: Item[] | undefined;

  constructor(
    /** As it was read, and as `check` would judge it. Its states may be numbered otherwise. */
    readonly document: Document,
    readonly expectations: Expectations = {},
  ) {
    this.whole = inNaturalOrder(automatonAsMeant(document, expectations));
    this.nfa = forScreen(this.whole);
    this.isDfa = isDeterministic(this.whole);
    this.references = referencesOf(this.document, expectations);
  }

  readonly kind = once(() => kindOf(this.nfa));
  readonly source = once(() => new SourceListing(this.document.text, this.whole));
  /** The warnings that are worth a line in every view. */
  readonly alerts = once(() => {
    const { warnings, automaton } = this.document;
    const found = automaton.stateCount > MAX_LINTED ? [] : lint(automaton);
    return gravestFirst(
      [...warnings, ...found].filter((warning) => gravityOf(warning) !== 'minor'),
    );
  });
  readonly samples = once((): Samples => sampleWords(this.nfa));
  readonly report = once(
    (): Job<Report> => new Job('Checking', check(this.document, this.expectations, true)),
  );

  /** The rows of the report, once it is there. */
  items(): readonly Item[] {
    const report = this.report().value;
    return report ? (this.itemList ??= itemsOf(this.document, report)) : [];
  }

  newLoop(nfa = this.nfa): SubsetConstruction {
    return new SubsetConstruction(nfa, this.expectations.maxSubsets);
  }
}

/** One word on one model. */
export class Input {
  readonly run: Run;
  readonly referenceRun: Run | undefined;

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
    this.referenceRun =
      other && new Run(forScreen(inNaturalOrder(other)), wordOf(symbolsOf(word), other.alphabet));
  }
}
