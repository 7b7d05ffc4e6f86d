/** What predict mode asks, and its score. */
import type { Cursor } from './timeline.js';

export interface Question {
  /** Unique on its track. */
  readonly id: string;
  /** The label of the answer field. */
  readonly text: string;
  /** A sentence that says what to type. */
  readonly howToAnswer: string;
  /** The first cursor that shows the answer. */
  readonly after: Cursor;
  answer(): string;
  /** What is wrong with `typed`, or nothing. Throws a `UserError` where it cannot be read. */
  mark(typed: string): string | undefined;
}

/** `missed` is answered wrongly and still open; `passed` is answered or skipped. */
export type Attempt = 'missed' | 'passed';

export interface Score {
  readonly right: number;
  /** Right after a wrong answer. */
  readonly retried: number;
  readonly skipped: number;
  /** Answered wrongly and not yet mended or skipped. */
  readonly open: number;
}

export const NO_SCORE: Score = { right: 0, retried: 0, skipped: 0, open: 0 };

export const WOULD_SPOIL = 'That would show the answers. z leaves predict mode.';

export function scoreText({ right, retried, skipped, open }: Score): string {
  const rest = [
    retried > 0 && `${retried} on a later try`,
    open > 0 && `${open} wrong`,
    skipped > 0 && `${skipped} skipped`,
  ].filter(Boolean);
  const asked = right + retried + skipped + open;
  return [`Score: ${right} of ${asked} right at the first try`, ...rest].join(', ');
}
