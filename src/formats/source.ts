import { InputError, LimitError } from '../automaton/errors.js';
import type { Diagnostic } from '../automaton/errors.js';
import { countUpTo, IntList } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';

/** Text with its offset in the source. */
export interface Located {
  readonly text: string;
  readonly at: number;
}

/** Users' text as a message quotes it: short, whatever its length. */
export function cited(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 37)}…` : text}"`;
}

/** A decoded file. Readers work with offsets, and this turns one into a place. */
export class Source {
  private readonly lineStarts: Int32Array;
  private lastLine = 1;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const starts = new IntList();
    for (let at = 0; at > 0 || starts.length === 0; at = text.indexOf('\n', at) + 1)
      starts.push(at);
    this.lineStarts = starts.view();
  }

  lineOf(at: number): number {
    const { lineStarts, lastLine } = this;
    // Readers mostly ask in the order of the file, so the last line or the next is tried first.
    if (
      lastLine + 1 < lineStarts.length &&
      lineStarts[lastLine - 1] <= at &&
      at < lineStarts[lastLine + 1]
    ) {
      return at < lineStarts[lastLine] ? lastLine : ++this.lastLine;
    }
    const line = countUpTo(lineStarts, at);
    this.lastLine = Math.max(1, line);
    return line;
  }

  /** The line that starts at `at`, without its end. */
  lineAt(at: number): Located {
    const end = this.text.indexOf('\n', at);
    return { text: this.text.slice(at, end < 0 ? undefined : end), at };
  }

  /** The lines that are not blank, of those that start from `from` up to `to`. */
  *lines(from = 0, to = this.text.length): Generator<Located> {
    for (let at = from; at < to;) {
      const line = this.lineAt(at);
      if (/\S/.test(line.text)) yield line;
      at += line.text.length + 1;
    }
  }

  diagnostic(offset: number, message: string, hint?: string): Diagnostic {
    const at = Math.max(0, Math.min(offset, this.text.length));
    const line = this.lineOf(at);
    const start = this.lineStarts[line - 1];
    const before =
      at - start > 50 ? `…${this.text.slice(at - 40, at)}` : this.text.slice(start, at);
    const [rest] = this.text.slice(at, at + 71).split('\n');
    const excerpt = { before, after: rest.length > 70 ? `${rest.slice(0, 60)}…` : rest };
    return { file: this.file, line, column: at - start + 1, excerpt, message, hint };
  }

  error(at: number, message: string, hint?: string): InputError {
    return new InputError(this.diagnostic(at, message, hint));
  }

  /** Throws once `depth` is past the limit of nesting. */
  checkDepth(depth: number, at: number): void {
    if (depth <= LIMITS.nesting) return;
    throw new LimitError(this.diagnostic(at, tooMany('levels of nesting', LIMITS.nesting).message));
  }
}
