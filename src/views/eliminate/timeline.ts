/**
 * State elimination as steps: the automaton, then its two new states, then one removal a step. A
 * small step derives one label. Every label that an edge has had is kept, so any step can be shown.
 */
import { Elimination } from '../../algorithms/eliminate.js';
import type { LabelledEdge, Removal } from '../../algorithms/eliminate.js';
import type { Task } from '../../algorithms/task.js';
import { allStates } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import { LimitError } from '../../automaton/errors.js';
import type { Pattern } from '../../automaton/pattern.js';
import { labelText, newEndsText, removalText, resultText } from '../../handouts/elimination.js';
import { namesOf } from '../../handouts/working.js';
import type { Model } from '../../session/model.js';
import { findState } from '../../session/names.js';
import { derived, ownState } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import { stepAhead } from '../../session/timeline.js';
import type { Cursor, Timeline } from '../../session/timeline.js';

/** The step that adds the new start and end. Removals follow it. */
export const NEW_ENDS = 1;
/** Past this many states, the costs of all are not noted before each removal. */
const MAX_RANKED = 200;
/** Of a label, in a sentence of two lines. */
const CHARACTERS = 30;

export interface Candidate {
  readonly state: State;
  readonly cost: number;
}

export class EliminationTimeline implements Timeline {
  readonly elimination: Elimination;
  readonly lastStep: number;
  private readonly removals: Removal[] = [];
  private readonly rankings: Candidate[][] = [];
  private readonly removedIn = new Map<State, number>();
  /** By source and target: each label, with the step that gave it. */
  private readonly history = new Map<State, Map<State, { step: number; label: Pattern }[]>>();
  /** A removal that is under way. It outlives a movement that is stopped, so none is left half done. */
  private removing: Task<Removal> | undefined;
  private limit: LimitError | undefined;

  /** The states of `order` go first. */
  constructor(
    readonly nfa: Automaton,
    private readonly order: readonly State[],
  ) {
    this.elimination = new Elimination(nfa);
    this.lastStep = NEW_ENDS + nfa.stateCount;
    const { start, end } = this.elimination;
    for (const edge of this.elimination.edges())
      this.note(edge, edge.from === start || edge.to === end ? NEW_ENDS : 0);
    this.rank();
  }

  get known(): number {
    return NEW_ENDS + this.removals.length;
  }

  get isComplete(): boolean {
    return this.known === this.lastStep || this.limit !== undefined;
  }

  *reach(step: number): Task<number> {
    while (this.known < step && !this.isComplete) {
      this.work();
      yield { done: Math.min(this.known, step), total: this.lastStep, unit: 'steps' };
    }
    return Math.min(step, this.known);
  }

  /** One for each new label, and one more in which the state goes. */
  parts(step: number): number {
    return (this.removalAt(step + 1)?.derivations.length ?? 0) + 1;
  }

  /** The removal that a step makes, if that is known. */
  removalAt(step: number): Removal | undefined {
    return step > NEW_ENDS ? this.removals.at(step - NEW_ENDS - 1) : undefined;
  }

  /** The states that are gone once `step` is done, in the order that they went. */
  removedBy(step: number): State[] {
    return this.removals.slice(0, Math.max(0, step - NEW_ENDS)).map(({ state }) => state);
  }

  /** The states that could go after `step`, cheapest first. None where they are too many to rank. */
  candidatesAfter(step: number): readonly Candidate[] {
    return this.rankings.at(Math.max(0, step - NEW_ENDS)) ?? [];
  }

  has(state: State, step: number): boolean {
    return state >= this.nfa.stateCount
      ? step >= NEW_ENDS
      : (this.removedIn.get(state) ?? Infinity) > step;
  }

  /** The states that there are once `step` is done, from the new start to the new end. */
  statesAt(step: number): State[] {
    const { start, end } = this.elimination;
    return [start, ...allStates(this.nfa), end].filter((state) => this.has(state, step));
  }

  edgesAt(from: State, step: number): LabelledEdge[] {
    return [...(this.history.get(from) ?? [])]
      .flatMap(([to, labels]) => {
        const label = labels.findLast((entry) => entry.step <= step)?.label;
        return label && this.has(to, step) ? [{ from, to, label }] : [];
      })
      .sort((a, b) => a.to - b.to);
  }

  /** The pattern, once every state has gone. */
  get pattern(): Pattern | undefined {
    return this.known === this.lastStep ? this.elimination.result : undefined;
  }

  sentence({ step, part }: Cursor): string {
    const { elimination } = this;
    const removal = this.removalAt(stepAhead({ step, part }));
    if (!removal) {
      if (step === NEW_ENDS) return newEndsText(elimination, 3);
      return 'State elimination removes one state at a time, and writes the paths through it on the edges, as patterns.';
    }
    if (part > 0) {
      const derivation = removal.derivations[part - 1];
      const [p, q, r] = namesOf(elimination, [derivation.from, removal.state, derivation.to]);
      const label = labelText(elimination, derivation.label, CHARACTERS);
      return `From ${p} to ${r}: go straight, or go to ${q}, round its loop, and on. So R(${p},${r}) becomes ${label}.`;
    }
    if (step < this.lastStep) return removalText(elimination, removal);
    return `Remove ${elimination.name(removal.state)}. ${resultText(elimination, elimination.result)} Enter goes on to its NFA.`;
  }

  ending(): string {
    return this.limit ? `This stops at ${this.limit.message}.` : 'This is the last step.';
  }

  /** Takes the next removal on to its next pause. */
  private work(): void {
    const state = this.order.at(this.removals.length) ?? this.elimination.cheapest() ?? 0;
    try {
      const next = (this.removing ??= this.elimination.remove(state)).next();
      if (!next.done) return;
      this.removing = undefined;
      this.removals.push(next.value);
      this.removedIn.set(next.value.state, this.known);
      for (const derivation of next.value.derivations) this.note(derivation, this.known);
      this.rank();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.limit = error;
    }
  }

  private note({ from, to, label }: LabelledEdge, step: number): void {
    const row = this.history.get(from) ?? new Map<State, { step: number; label: Pattern }[]>();
    this.history.set(from, row.set(to, row.get(to) ?? []));
    row.get(to)?.push({ step, label });
  }

  private rank(): void {
    if (this.nfa.stateCount > MAX_RANKED) return;
    const left = [...allStates(this.nfa)].filter((state) => !this.removedIn.has(state));
    const costed = left.map((state) => ({ state, cost: this.elimination.cost(state) }));
    // Two costs of −∞ have no difference.
    this.rankings.push(costed.sort((a, b) => (a.cost === b.cost ? 0 : a.cost - b.cost)));
  }
}

/** The full names of the states that are to go first. */
export const chosenOrder = ownState<readonly string[]>('automaton', []);

const timelinesOf = derived((model: Model) =>
  derived((names: readonly string[]) => {
    const order = names.flatMap((name) => findState(model.whole, name) ?? []);
    return new EliminationTimeline(model.nfa, order);
  }),
);

export function eliminationIn(session: Session): EliminationTimeline {
  return timelinesOf(session.model)(chosenOrder.get(session));
}
