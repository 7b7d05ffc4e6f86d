/** The kinds of flag, as yargs options. */
import type { Options } from 'yargs';
import { formatNamed, FORMATS } from '../formats/formats.js';

export interface Flag extends Options {
  readonly choices?: readonly string[];
  /** Advice for a wrong value that is a known mix-up. */
  readonly hintFor?: (typed: string) => string | undefined;
}

export type Flags = Readonly<Record<string, Flag>>;

export function toggle(describe: string): Flag {
  return { type: 'boolean', describe };
}

export function value(describe: string): Flag {
  return { type: 'string', requiresArg: true, describe };
}

/** In any letter case. `meaning` gives the choice that another spelling stands for. */
export function oneOf(
  describe: string,
  choices: readonly string[],
  meaning?: (typed: string) => string | undefined,
): Flag {
  const coerce = (given: string | string[]): string => {
    const typed = String([given].flat().at(-1));
    return meaning?.(typed) ?? choices.find((choice) => choice === typed.toLowerCase()) ?? typed;
  };
  return { ...value(describe), choices, coerce };
}

export function formatsWith(part: 'reader' | 'writer'): string[] {
  return FORMATS.filter((format) => format[part]).map(({ name }) => name);
}

/** A format, by its name or its extension. */
export function formatFlag(describe: string, part: 'reader' | 'writer'): Flag {
  return oneOf(describe, formatsWith(part), (typed) => formatNamed(typed)?.name);
}
