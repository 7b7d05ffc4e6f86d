/** A parsed command line, and the exit codes. */
import { InputError } from '../automaton/errors.js';
import { flag } from '../io/shell.js';

export const EXIT = { yes: 0, no: 1, input: 2, limit: 3 } as const;

/** The parsed command line. Every value is text: a word is never a number. */
export class Call {
  constructor(
    readonly operands: readonly string[],
    private readonly flags: Readonly<Record<string, unknown>>,
  ) {}

  all(name: string): string[] {
    return [this.flags[name] ?? []].flat().map(String);
  }

  /** The last one given. */
  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.text(name) === 'true';
  }

  /** yargs has checked the value against the flag's `choices`; this only gives it its type. */
  choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    return values.find((value) => value === this.text(name));
  }

  /** These flags again, as they would be typed. */
  repeated(names: readonly string[]): string[] {
    return names.flatMap((name) =>
      this.flags[name] === true
        ? [`--${name}`]
        : this.flags[name] === false
          ? []
          : this.all(name).flatMap((value) => flag(name, value)),
    );
  }
}

export function maxSubsetsOf(call: Call): number | undefined {
  const typed = call.text('max-states');
  if (typed === undefined) return undefined;
  const most = Number(typed.replace(/[,_]/g, ''));
  if (Number.isInteger(most) && most > 0) return most;
  throw new InputError({ message: `--max-states takes a whole number above 0, not "${typed}"` });
}
