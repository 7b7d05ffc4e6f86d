/** Progress on the command line: one line of standard error, if that is a terminal. */
import { progressText } from '../algorithms/task.js';
import type { Progress, Task } from '../algorithms/task.js';
import { clip, lineText } from '../text/line.js';

const QUIET_MS = 300;
const REDRAW_MS = 100;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanups = new Set<() => void>();

function interrupted(signal: NodeJS.Signals): void {
  for (const cleanup of cleanups) cleanup();
  for (const name of SIGNALS) process.off(name, interrupted);
  process.kill(process.pid, signal);
}

/** Runs `cleanup` if a signal ends the process before the returned function is called. */
export function beforeInterrupt(cleanup: () => void): () => void {
  if (cleanups.size === 0) for (const name of SIGNALS) process.on(name, interrupted);
  cleanups.add(cleanup);
  return () => {
    if (!cleanups.delete(cleanup) || cleanups.size > 0) return;
    for (const name of SIGNALS) process.off(name, interrupted);
  };
}

function hasStatusLine(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

/** Writes over the line of progress, and tells whether there is one. */
export function showStatus(text: string): boolean {
  const { stderr } = process;
  if (!hasStatusLine()) return false;
  stderr.write(`\r${lineText(clip(text, (stderr.columns || 80) - 1))}\x1b[K`);
  return true;
}

export class Meter {
  private due = Date.now() + QUIET_MS;
  private forget: (() => void) | undefined;

  constructor(public label: string) {}

  get isDue(): boolean {
    return Date.now() >= this.due;
  }

  /** Also gives signal handlers their turn, so long work must call it often. */
  async show(progress: Progress): Promise<void> {
    if (!this.isDue) return;
    this.due = Date.now() + REDRAW_MS;
    // The handler comes first, so that the line is never there without it.
    if (hasStatusLine()) this.forget ??= beforeInterrupt(() => this.clear());
    showStatus(`${this.label}: ${progressText(progress)} (Ctrl-C stops)`);
    await new Promise((resume) => setImmediate(resume));
  }

  clear(): void {
    if (!this.forget) return;
    showStatus('');
    this.forget();
    this.forget = undefined;
  }

  /** Runs a task to its end, leaving the line for the next one. */
  async follow<Result>(task: Task<Result>): Promise<Result> {
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      if (this.isDue) await this.show(step.value);
    }
  }
}

export function withProgress<Result>(label: string, task: Task<Result>): Promise<Result> {
  const meter = new Meter(label);
  return meter.follow(task).finally(() => meter.clear());
}
