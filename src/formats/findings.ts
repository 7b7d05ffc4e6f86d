import { InputError, located } from '../automaton/errors.js';
import type { Diagnostic, Warning } from '../automaton/errors.js';
import type { Source } from './source.js';

const MAX_ERRORS = 20;
const MAX_WARNINGS = 200;

/** The errors and warnings of one file, gathered so that they are reported together. */
export class Findings {
  readonly warnings: Warning[] = [];
  private readonly errors: Diagnostic[] = [];

  constructor(private readonly source: Source) {}

  /** Whether so much is wrong that reading on would help nobody. */
  get hopeless(): boolean {
    return this.errors.length >= MAX_ERRORS;
  }

  error(at: number, message: string, hint: string): void {
    if (!this.hopeless) this.errors.push(this.source.diagnostic(at, message, hint));
  }

  warn(code: string, at: number, message: string, hint?: string): void {
    if (this.warnings.length >= MAX_WARNINGS) return;
    this.warnings.push({ code, ...this.source.diagnostic(at, message, hint) });
  }

  /** Says how something that the file leaves open was settled. */
  guess(at: number, message: string, hint?: string): void {
    this.warnings.push({ code: 'guessed-reading', ...this.source.diagnostic(at, message, hint) });
  }

  /** Throws all errors in the order of the file, after `foremost`, if there are any. */
  settle(foremost?: Diagnostic): void {
    const distinct = new Map(this.errors.map((error) => [located(error), error]));
    const errors = [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    if (foremost) throw new InputError([foremost, ...errors.slice(0, 3)]);
    if (errors.length > 0) throw new InputError(errors);
  }
}
