/** What a command is made of, and the yargs command module for it. */
import type { CommandModule } from 'yargs';
import { Call } from './call.js';
import type { Flags } from './flags.js';

export interface Command {
  /** Empty for the debugger. */
  readonly name: string;
  /** As usage shows them. Those in brackets may be left out; `...` is any number. */
  readonly operands: string;
  /** What the shell's Tab offers for the first operand, where that is not a source. */
  readonly firstOperands?: readonly string[];
  readonly summary: string;
  readonly flags: Flags;
  /** Flags whose definitions other commands should not have to load. */
  readonly lateFlags?: () => Promise<Flags>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
  /** Sets `process.exitCode` where it is not 0, before it prints, in case the reader leaves. */
  readonly load: () => Promise<{ run(call: Call): Promise<void> }>;
}

export async function flagsOf({ flags, lateFlags }: Command): Promise<Flags> {
  return { ...(await lateFlags?.()), ...flags };
}

export function invocation({ name }: Command): string {
  return `nfastep ${name}`.trim();
}

export function usage(command: Command): string {
  return `${invocation(command)} ${command.operands}`.trim();
}

/**
 * `forms` are the commands whose usage its help shows. Operands are not declared to yargs, which
 * would parse each again as a flag's value, and so lose a word such as `-` or one after `--`.
 */
export function commandModule(
  command: Command,
  forms: readonly Command[],
  chosen: (call: Call) => void,
): CommandModule {
  const { name, summary, examples } = command;
  return {
    command: name || '$0',
    describe: name ? summary : false,
    builder: async (parser) => {
      const flags = await flagsOf(command);
      const ungrouped = Object.keys(flags).filter((flag) => !flags[flag].group);
      return parser
        .usage(`${forms.map(usage).join('\n')}\n\n${summary[0].toUpperCase()}${summary.slice(1)}.`)
        .group(ungrouped, 'Options:')
        .options(flags)
        .example(examples.map(([call, purpose]) => [call, purpose]));
    },
    handler: (values) => chosen(new Call(values._.map(String), values)),
  };
}
