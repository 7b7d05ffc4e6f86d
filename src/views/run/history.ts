/** The totals of threads and of states over time, on one scale so that they can be compared. */
import { countText, log10 } from '../../algorithms/count.js';
import type { Count } from '../../algorithms/count.js';
import type { Run } from '../../simulation/run.js';
import { line, lineWidth, span } from '../../text/line.js';
import type { Line, Style } from '../../text/line.js';
import { clamp, range } from '../../text/numbers.js';
import { totalOf } from './moment.js';

const LEVELS = ' ▁▂▃▄▅▆▇█';
const LEVELS_PER_ROW = LEVELS.length - 1;
/** A chart's top is at least this many threads, so that one or two look like few. */
const LEAST_TOP = 8;
const LABEL = 'by step  ';

export interface History {
  readonly threads: readonly Count[];
  readonly states: readonly number[];
  /** Whether it goes back to the start. */
  readonly whole: boolean;
}

export function historyOf(run: Run, position: number, width: number): History {
  // Two cells a step, and fewer steps than the run holds frames, so that none is replayed.
  const most = Math.min((width - LABEL.length) >> 1, (run.window >> 1) - 1);
  const frames = range(Math.max(0, position + 1 - most), position + 1).map((at) => run.frame(at));
  return {
    threads: frames.map((frame) => totalOf(frame.threads)),
    states: frames.map((frame) => frame.threads.states.length),
    whole: position < most,
  };
}

/** The part that `count` is of the largest of `all`, from 0 to 1. A few threads stay small. */
export function shareOf(count: Count, all: readonly Count[], least: number): number {
  const top = all.reduce<number>((most, other) => Math.max(most, log10(other)), Math.log10(least));
  return count === Infinity ? 1 : 10 ** (log10(count) - top);
}

/** `height` lines: a chart where there is more than one, and under it the latest numbers. */
export function historyLines(
  history: History,
  counts: readonly Count[],
  width: number,
  height: number,
  style: Style,
): Line[] {
  const rows = height - 1;
  const levels = counts.map((count) => {
    return count === 0
      ? 0
      : Math.max(1, Math.round(shareOf(count, history.threads, LEAST_TOP) * LEVELS_PER_ROW * rows));
  });
  const chart = range(0, rows).map((row) => {
    const bars = levels.map(
      (level) => LEVELS[clamp(level - LEVELS_PER_ROW * (rows - 1 - row), 0, LEVELS_PER_ROW)],
    );
    return line(' '.repeat(LABEL.length), span(bars.join(' '), style));
  });
  const texts = counts.map((count) => countText(count, 7));
  const numbers = (from: number): Line =>
    line(
      span(LABEL + (from > 0 || !history.whole ? '… ' : ''), 'dim'),
      texts.slice(from).join(' '),
    );
  let from = 0;
  while (from < texts.length - 1 && lineWidth(numbers(from)) > width) from++;
  return height > 0 ? [...chart, numbers(from)] : [];
}
