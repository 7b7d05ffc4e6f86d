/** A finding about a user's input. Lines and columns count from 1. */
export interface Diagnostic {
  /** The cause. */
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** That line, cut where the caret goes. */
  readonly excerpt?: { readonly before: string; readonly after: string };
}

export interface Warning extends Diagnostic {
  /** Stable, in kebab-case: scripts match on it. */
  readonly code: string;
}

/** A failure that the user can mend. Any other error is a bug of ours. */
export class UserError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: Diagnostic | readonly Diagnostic[]) {
    const all = [diagnostics].flat();
    super(all.map((diagnostic) => diagnostic.message).join('\n'));
    this.diagnostics = all;
  }
}

/** A wrong call, or input that cannot be read: exit code 2. */
export class InputError extends UserError {}

/** A pattern has a wildcard, and no alphabet is known for it to range over. */
export class NoAlphabetError extends InputError {}

/** The file is prose, a program or data in which nothing looks like an automaton, good or broken. */
export class NoAutomatonError extends InputError {}

/** Several readings of a file fit, and give different automata. */
export class AmbiguousError extends InputError {}

/** No layout comes near to fitting a file that does not label its parts. */
export class NoLayoutError extends InputError {}

/** A document holds several automata. Reading it with `pick: i + 1` gives `automata[i]`. */
export class SeveralAutomataError extends InputError {
  constructor(
    diagnostics: readonly Diagnostic[],
    readonly automata: readonly { readonly label: string; readonly line: number }[],
  ) {
    super(diagnostics);
  }
}

/** A stated limit was passed: exit code 3. */
export class LimitError extends UserError {}

/** `file:line:column: message`, with as much of the place as is known. */
export function located({ file, line, column, message }: Diagnostic): string {
  const place = [file, line || undefined, line ? (column ?? 1) : undefined].filter(Boolean);
  return place.length > 0 ? `${place.join(':')}: ${message}` : message;
}
