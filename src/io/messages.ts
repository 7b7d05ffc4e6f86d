/** Errors and warnings on standard error. */
import { located } from '../automaton/errors.js';
import type { Diagnostic, Warning } from '../automaton/errors.js';
import { display } from '../text/display.js';
import { plural } from '../text/phrases.js';
import { textWidth } from '../text/width.js';

const MAX_WARNINGS = 20;

/** The place and cause, the line itself with a caret, and the remedy. */
export function diagnosticLines(diagnostic: Diagnostic): string[] {
  const { excerpt, hint, file } = diagnostic;
  const lines = [display(`${file === undefined ? 'nfastep: ' : ''}${located(diagnostic)}`)];
  if (excerpt) {
    const [before, after] = [excerpt.before, excerpt.after].map((text) =>
      display(text.replaceAll('\t', ' ')),
    );
    lines.push(`    ${before}${after}`.trimEnd(), `    ${' '.repeat(textWidth(before))}^`);
  }
  if (hint) lines.push(`  ${display(hint)}`);
  return lines;
}

export function complain(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) {
    process.stderr.write(`${diagnostics.flatMap(diagnosticLines).join('\n')}\n`);
  }
}

export function warn(file: string, warnings: readonly Warning[]): void {
  const shown: Diagnostic[] = warnings.slice(0, MAX_WARNINGS).map((warning) => ({
    file,
    ...warning,
    message: `warning: ${warning.message} [${warning.code}]`,
  }));
  const more = warnings.length - shown.length;
  if (more > 0) shown.push({ file, message: `and ${plural(more, 'more warning')}` });
  complain(shown);
}

/** For a bug of ours. NFASTEP_DEBUG asks for the stack. */
export function internalError(error: unknown): Diagnostic {
  if (process.env.NFASTEP_DEBUG && error instanceof Error) process.stderr.write(`${error.stack}\n`);
  return {
    message: `internal error: ${error instanceof Error ? error.message : String(error)}`,
    hint: 'This is a bug in nfastep. NFASTEP_DEBUG=1 prints the details for a report.',
  };
}
