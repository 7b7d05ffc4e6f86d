/** What every command is made of, and the flags that they share. */
import type { Options } from 'yargs';
import { InputError } from '../automaton/errors.js';
import { FORMATS, formatNamed } from '../formats/formats.js';
import type { Format } from '../formats/formats.js';
import type { ReadOptions } from '../formats/options.js';
import { flag } from '../io/shell.js';
import { suggestion } from '../text/nearest.js';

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

  choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const typed = this.text(name);
    const value = values.find((candidate) => candidate === typed?.toLowerCase());
    if (typed === undefined || value) return value;
    throw wrongValue(name, typed, values);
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

export interface Command {
  /** Empty for the debugger. */
  readonly name: string;
  /** As usage shows them. Those in brackets may be left out; `...` is any number. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Options>>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
  /** Sets `process.exitCode` where it is not 0, before it prints, in case the reader leaves. */
  readonly load: () => Promise<{ run(call: Call): Promise<void> }>;
}

export function wrongValue(name: string, typed: string, values: readonly string[]): InputError {
  return new InputError({
    message: `--${name} cannot be "${typed}"`,
    hint: `${suggestion(typed, values)}It is one of: ${values.join(', ')}.`,
  });
}

export function formatsWith(part: 'reader' | 'writer'): string[] {
  return FORMATS.filter((format) => format[part]).map(({ name }) => name);
}

export function formatOf(call: Call, name: string, part: 'reader' | 'writer'): Format | undefined {
  const typed = call.text(name);
  const format = typed === undefined ? undefined : formatNamed(typed);
  if (typed === undefined || format?.[part]) return format;
  throw wrongValue(name, typed, formatsWith(part));
}

/** `ab`, `a,b` or `"up down"`. */
function symbolsIn(text: string): string[] {
  const listed = text
    .replace(/^\{(.+)\}$/, '$1')
    .split(/[\s,]+/)
    .filter(Boolean);
  return [...new Set(listed.length > 1 ? listed : text)];
}

/** `--from` and `--start` speak of the main source, so a reference is read without them. */
export function referenceOptionsOf(call: Call): ReadOptions {
  const alphabet = call.text('alphabet');
  return {
    epsilon: call.text('epsilon'),
    looseLabels: call.has('loose-labels'),
    alphabet: alphabet === undefined ? undefined : symbolsIn(alphabet.normalize('NFC')),
    plus: call.choice('plus', ['union', 'repeat']),
  };
}

export function readOptionsOf(call: Call): ReadOptions {
  const start = call.all('start');
  return {
    ...referenceOptionsOf(call),
    from: formatOf(call, 'from', 'reader')?.name,
    start: start.length > 0 ? start : undefined,
  };
}

export function maxSubsetsOf(call: Call): number | undefined {
  const typed = call.text('max-states');
  if (typed === undefined) return undefined;
  const most = Number(typed.replace(/[,_]/g, ''));
  if (Number.isInteger(most) && most > 0) return most;
  throw new InputError({ message: `--max-states takes a whole number above 0, not "${typed}"` });
}
