/** The one idea behind every view: steps that can be visited in any order. */
import type { Task } from '../algorithms/task.js';

/** `step` whole steps are done, and then `part` small steps of the next. */
export interface Cursor {
  readonly step: number;
  readonly part: number;
}

export const START: Cursor = { step: 0, part: 0 };

export interface Timeline {
  /** Steps that are computed already. */
  readonly known: number;
  /** False while there may be steps past `known`. */
  readonly isComplete?: boolean;
  /** False where no step has small steps, so that the footer does not offer them. */
  readonly hasParts?: boolean;
  /** Computes up to `step`, and returns the last step up to it that exists. Progress counts steps. */
  reach(step: number): Task<number>;
  /** Small steps from `step` to the next, which must be known. The last of them completes it. */
  parts(step: number): number;
  /** Small steps before this one show nothing here, and are passed over. */
  firstPart?(step: number): number;
  /** What happened on the way to `cursor`, and why. */
  sentence(cursor: Cursor): string;
  /** Why the last step has no next. */
  ending(): string;
}

/** Steps that need no computing: `sentence` explains each from 0 to `length`. */
export function fixedTimeline(
  length: number,
  sentence: Timeline['sentence'],
  parts?: Timeline['parts'],
): Timeline {
  return {
    known: length,
    // eslint-disable-next-line require-yield -- there is no work to pause
    *reach(step) {
      return Math.min(step, length);
    },
    hasParts: parts !== undefined,
    parts: parts ?? (() => 1),
    sentence,
    ending: () => (length === 0 ? 'There are no steps here.' : 'This is the last step.'),
  };
}

/** Where a movement ends, with a remark if there is one to make. */
export interface Arrival {
  readonly cursor: Cursor;
  readonly remark?: string;
  /** Whether play ends here. */
  readonly stops?: boolean;
}

export type Movement = (timeline: Timeline, from: Cursor) => Task<Arrival>;

/** The whole step that `cursor` is at, or on its way to. */
export function stepAhead({ step, part }: Cursor): number {
  return part > 0 ? step + 1 : step;
}

export function isBefore(a: Cursor, b: Cursor): boolean {
  return a.step < b.step || (a.step === b.step && a.part < b.part);
}

/** As `--at` takes it: `3`, or `3.2` for two small steps on. */
export function cursorText({ step, part }: Cursor): string {
  return part === 0 ? String(step) : `${step}.${part}`;
}

export function parseCursor(text: string): Cursor | undefined {
  if (/^(end|start)$/i.test(text)) return /^s/i.test(text) ? START : { step: Infinity, part: 0 };
  const match = /^(\d[\d,_]*)(?:\.(\d+))?$/.exec(text);
  return match
    ? { step: Number(match[1].replace(/\D/g, '')), part: Number(match[2] ?? 0) }
    : undefined;
}

/** Goes to `goal`, or as near as the timeline reaches. */
export function* goTo(timeline: Timeline, goal: Cursor): Task<Arrival> {
  const reached = yield* timeline.reach(stepAhead(goal));
  if (reached < stepAhead(goal)) {
    const remark = goal.step < Infinity ? timeline.ending() : undefined;
    return { cursor: { step: reached, part: 0 }, remark };
  }
  const isWhole = goal.part > 0 && goal.part >= timeline.parts(goal.step);
  return { cursor: isWhole ? { step: goal.step + 1, part: 0 } : goal };
}

function* backTo(timeline: Timeline, cursor: Cursor): Task<Arrival> {
  if (cursor.step < 0) return { cursor: START, remark: 'This is the start.' };
  return yield* goTo(timeline, cursor);
}

export const MOVEMENTS = {
  next: (timeline, { step }) => goTo(timeline, { step: step + 1, part: 0 }),
  back: (timeline, { step, part }) =>
    backTo(timeline, { step: part > 0 ? step : step - 1, part: 0 }),
  start: (timeline) => goTo(timeline, START),
  end: (timeline) => goTo(timeline, { step: Infinity, part: 0 }),
  *stepIn(timeline, { step, part }) {
    const hasNext = (yield* timeline.reach(step + 1)) > step;
    const first = (hasNext && timeline.firstPart?.(step)) || 1;
    return yield* goTo(timeline, { step, part: Math.max(part + 1, first) });
  },
  stepOut(timeline, from) {
    const step = from.part > 0 ? from.step : from.step - 1;
    if (step < 0) return backTo(timeline, { step, part: 0 });
    const part = (from.part || timeline.parts(step)) - 1;
    return goTo(timeline, { step, part: part < (timeline.firstPart?.(step) ?? 1) ? 0 : part });
  },
} satisfies Record<string, Movement>;
