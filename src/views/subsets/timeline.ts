/** The whole lazy loop, first in, first out. A step is a row, and rows are built only when asked for. */
import { move } from '../../algorithms/closure.js';
import { powerset } from '../../algorithms/powerset.js';
import type { Closure, Powerset } from '../../algorithms/powerset.js';
import type { SubsetId } from '../../algorithms/subset-store.js';
import type { SubsetConstruction } from '../../algorithms/subsets.js';
import type { Task } from '../../algorithms/task.js';
import { hasEpsilon, targets } from '../../automaton/automaton.js';
import type { SymbolId } from '../../automaton/automaton.js';
import { LimitError } from '../../automaton/errors.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { naming } from '../../components/loop-table.js';
import type { Naming } from '../../components/loop-table.js';
import { Job } from '../../session/job.js';
import type { Model } from '../../session/model.js';
import { derived, ownState } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import type { Cursor, Timeline } from '../../session/timeline.js';
import { findsSubset, loopAtRest, loopInRow } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { grouped, listed, plural } from '../../text/phrases.js';

export interface RowMoment extends LoopMoment {
  readonly stage: 'start' | 'take' | 'union' | 'closure' | 'insert' | 'done';
  /** How many members of the row's subset are in the union so far. */
  readonly united: number;
}

/** A loop that pauses at its limit, where the bare one throws. */
export class PausingLoop {
  limit: LimitError | undefined;
  readonly closes: boolean;

  constructor(readonly loop: SubsetConstruction) {
    this.closes = hasEpsilon(loop.nfa);
  }

  *reach(rows: number): Task<number> {
    const { loop } = this;
    try {
      while (!this.limit) {
        loop.advance(Math.min(rows, loop.rows + loop.batch));
        if (loop.rows >= rows || loop.complete) break;
        yield { done: loop.rows, unit: 'rows' };
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.limit = error;
    }
    return Math.min(rows, loop.rows);
  }
}

export class SubsetsTimeline implements Timeline {
  readonly loop: SubsetConstruction;

  constructor(
    private readonly pausing: PausingLoop,
    readonly name: Naming,
  ) {
    this.loop = pausing.loop;
  }

  get known(): number {
    return this.loop.rows;
  }

  get isComplete(): boolean {
    return this.loop.complete;
  }

  reach(step: number): Task<number> {
    return this.pausing.reach(step);
  }

  /** A cell takes one small step for each member, one for the closure, and one to enter it. */
  private partsPerCell(row: SubsetId): number {
    return this.loop.members(row).length + Number(this.pausing.closes) + 1;
  }

  parts(step: number): number {
    return 2 + this.loop.nfa.alphabet.length * this.partsPerCell(step);
  }

  momentAt({ step, part }: Cursor): RowMoment {
    const { loop } = this;
    if (step === 0 && part === 0) return { ...loopAtRest(loop, 0), stage: 'start', united: 0 };
    if (part === 0) {
      const moment = loopInRow(loop, step - 1, loop.nfa.alphabet.length, 'done');
      return { ...moment, stage: 'done', united: Infinity };
    }
    if (part === 1) return { ...loopInRow(loop, step, 0, 'while'), stage: 'take', united: 0 };
    const perCell = this.partsPerCell(step);
    const [symbol, at] = [Math.floor((part - 2) / perCell), (part - 2) % perCell];
    const stage =
      at === perCell - 1 ? 'insert' : at < loop.members(step).length ? 'union' : 'closure';
    const moment =
      stage === 'insert'
        ? loopInRow(loop, step, symbol + 1, 'insert', symbol)
        : loopInRow(loop, step, symbol, 'for', symbol);
    return { ...moment, stage, united: at + 1 };
  }

  sentence(cursor: Cursor): string {
    const moment = this.momentAt(cursor);
    const { loop, stage, row = 0, column = 0, united } = moment;
    const { nfa } = loop;
    if (stage === 'start') {
      const what = this.pausing.closes ? 'the closure of the start' : 'the set of start states';
      return `The DFA starts in ${briefSet(nfa, loop.members(0))}, ${what}. It is the one subset in Q′, and waits for its row.`;
    }
    if (stage === 'take') return `${this.name(row)} has waited longest, so it is taken as q′.`;
    if (stage === 'done') return this.rowText(moment, row);
    const symbol = symbolText(nfa, column);
    if (stage === 'insert') {
      const isNew = findsSubset(loop, row, column);
      const fate = isNew ? 'new, so it joins Q′ and waits' : 'in Q′ already, so nothing is added';
      return `δ′(${this.name(row)}, ${symbol}) = ${this.name(loop.target(row, column))}, which is ${fate}.`;
    }
    const members = loop.members(row);
    const union = briefSet(nfa, move(nfa, members.subarray(0, united), column));
    if (stage === 'closure') {
      const closed = briefSet(nfa, loop.members(loop.target(row, column)));
      return `Follow ${nfa.epsilon}-edges from the union: [${union}] = ${closed}.`;
    }
    const member = members[united - 1];
    const cell = `δ(${nfa.name(member)}, ${symbol}) = ${briefSet(nfa, targets(nfa, member, column))}`;
    return `Member ${united} of ${members.length}: ${cell}, so the union is now ${union}.`;
  }

  private rowText({ loop, rows, found, fresh }: LoopMoment, row: SubsetId): string {
    const news = Array.from({ length: Math.min(found - fresh, 2) }, (_, i) =>
      this.name(fresh + i, 20),
    );
    const finds = found - fresh > 2 ? plural(found - fresh, 'new subset') : listed(news);
    const done =
      loop.members(row).length === 0
        ? `${this.name(row)} is the trap: every symbol leads back to it`
        : `The row of ${this.name(row)} is done, and it finds ${finds || 'nothing new'}`;
    if (found === rows)
      return `${done}. Nothing waits, so the DFA is finished: ${plural(rows, 'state')}.`;
    if (rows === loop.rows && this.pausing.limit) return this.ending();
    return `${done}; ${plural(found - rows, 'subset waits', 'subsets wait')}.`;
  }

  ending(): string {
    const { limit } = this.pausing;
    if (!limit) return 'The worklist is empty.';
    const hint = limit.diagnostics[0].hint ?? '';
    return `The loop pauses after ${grouped(this.loop.rows)} rows: ${limit.message}. ${hint}`.trim();
  }

  /** The cell that is filled next from `cursor`, and the first cursor that shows it. */
  nextCell({ step, part }: Cursor): { symbol: SymbolId; after: Cursor } | undefined {
    const symbols = this.loop.nfa.alphabet.length;
    const perCell = this.partsPerCell(step);
    const symbol = Math.floor(Math.max(0, part - 1) / perCell);
    if (symbol >= symbols) return undefined;
    const after =
      symbol === symbols - 1
        ? { step: step + 1, part: 0 }
        : { step, part: 1 + (symbol + 1) * perCell };
    return { symbol, after };
  }
}

export const shortNames = ownState('session', false);

const pausingLoopOf = derived((model: Model) => new PausingLoop(model.newLoop()));

/** The same loop, run to its end. */
export const finishing = derived(
  (model: Model) => new Job('Building the DFA', pausingLoopOf(model).reach(Infinity)),
);

export function subsetsOf(session: Session): SubsetsTimeline {
  const pausing = pausingLoopOf(session.model);
  return new SubsetsTimeline(pausing, naming(pausing.loop, shortNames.get(session)));
}

/** Only within its limit of states. */
/** When the powerset table follows ε-edges. */
export const closureRule = ownState<Closure>('session', 'both');

const tablesOf = derived<Model, Map<Closure, Powerset>>(() => new Map());

export function powersetOf(session: Session): Powerset {
  const [tables, rule] = [tablesOf(session.model), closureRule.get(session)];
  const table = tables.get(rule) ?? powerset(session.model.nfa, rule);
  tables.set(rule, table);
  return table;
}
