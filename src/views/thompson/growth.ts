/** Thompson's construction as steps: the rewriting, if there is any, each part, and the result. */
import type { Task } from '../../algorithms/task.js';
import { thompson } from '../../algorithms/thompson.js';
import type { Thompson, ThompsonStep } from '../../algorithms/thompson.js';
import { allStates } from '../../automaton/automaton.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import type { Pattern } from '../../automaton/pattern.js';
import { Atlas } from '../../diagram/atlas.js';
import { networkOf } from '../../diagram/figure.js';
import type { Network } from '../../diagram/figure.js';
import type { Size } from '../../diagram/picture.js';
import { Job } from '../../session/job.js';
import type { Model } from '../../session/model.js';
import { derived } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import { roomFor } from '../graph/atlases.js';

export class Growth {
  /** The step that builds the first part. */
  readonly firstPart: number;
  readonly lastStep: number;
  readonly network: Network;
  /** By state: the step that makes it. */
  private readonly stateSteps: Int32Array;
  /** By source and target. No two edges share both. */
  private readonly edgeSteps = new Map<number, number>();

  constructor(readonly construction: Thompson) {
    const { nfa, steps, rewritings } = construction;
    this.firstPart = rewritings.length > 0 ? 2 : 1;
    this.lastStep = this.firstPart + steps.length;
    this.network = networkOf(nfa);
    this.stateSteps = new Int32Array(nfa.stateCount);
    steps.forEach(({ start, end, edges }, i) => {
      for (const state of [start, end]) this.stateSteps[state] ||= this.firstPart + i;
      for (const { source, target } of edges)
        this.edgeSteps.set(this.key(source, target), this.firstPart + i);
    });
  }

  /** The part that a step builds, if it builds one. */
  partAt(step: number): ThompsonStep | undefined {
    return step < this.firstPart ? undefined : this.construction.steps.at(step - this.firstPart);
  }

  stepOfState(state: State): number {
    return this.stateSteps[state];
  }

  stepOfEdge(source: State, target: State): number {
    return this.edgeSteps.get(this.key(source, target)) ?? Infinity;
  }

  private key(source: State, target: State): number {
    return source * this.construction.nfa.stateCount + target;
  }
}

function* grow(pattern: Pattern, like: Automaton): Task<Growth> {
  return new Growth(yield* thompson(pattern, like));
}

/** Nothing where the source is no pattern. */
export const growthOf = derived(
  ({ document: { pattern }, whole }: Model) => pattern && new Job('Building', grow(pattern, whole)),
);

export function growthIn({ model }: Session): Growth | undefined {
  return growthOf(model)?.value;
}

/** What the Pattern panel takes from the picture's room. */
const ROWS_TAKEN = 4;
/** What frames need: columns for each state, and rows for a union inside a star. */
const FOR_FRAMES: Size = { width: 12, height: 19 };

/** By room. */
const atlasesOf = derived<Growth, Map<string, Job<Atlas>>>(() => new Map());

/** The finished NFA is laid out once, so no state moves while it grows. */
export function thompsonAtlas(growth: Growth, size: Size): Job<Atlas> {
  const {
    network,
    construction: { nfa },
  } = growth;
  const room = roomFor(size, ROWS_TAKEN);
  const key = `${room.width} ${room.height}`;
  const known = atlasesOf(growth).get(key);
  if (known) return known;
  const isRoomy =
    nfa.stateCount * FOR_FRAMES.width <= room.width && FOR_FRAMES.height <= room.height;
  const options = { room, badgeWidth: 0, layered: true };
  const job = new Job(
    'Drawing',
    Atlas.of(network, [...allStates(nfa)], isRoomy ? 'boxes' : 'compact', options),
  );
  atlasesOf(growth).set(key, job);
  return job;
}
