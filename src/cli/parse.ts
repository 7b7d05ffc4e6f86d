import yargs from 'yargs/yargs';
import { version } from '../../package.json';
import type { Call } from './call.js';
import { commandModule } from './command.js';
import type { Command } from './command.js';
import { COMMANDS } from './commands.js';
import { checkOperands, flagIn, wrongFlag } from './wrong-call.js';

const EPILOGUE = `A SOURCE is a file, - for standard input, example:NAME or regex:PATTERN.
Exit codes: 0 yes, 1 no, 2 a wrong call or unreadable input, 3 a limit passed.`;

/** The index of the first argument that is neither a flag nor a flag's value, or -1. */
function firstOperand(args: readonly string[]): number {
  const standsAlone = (arg: string): boolean =>
    !/^(--[^=]*|-[a-z])$/.test(arg) ||
    ['--help', '-h'].includes(arg) ||
    COMMANDS.some(({ flags }) => flagIn(flags, arg)?.type === 'boolean');
  return args.findIndex((arg, i) => !arg.startsWith('-') && standsAlone(args[i - 1] ?? ''));
}

/** The command to run, or nothing where yargs has answered (help, version, completion). */
export async function parse(
  given: readonly string[],
): Promise<{ command: Command; call: Call } | undefined> {
  // yargs knows a command's flags only after its name, so the name is taken out first.
  const at = firstOperand(given);
  const isCompleting = given[0] === 'completion' || given[0] === '--get-yargs-completions';
  const named = COMMANDS.find(({ name }) => !isCompleting && name !== '' && name === given[at]);
  const rest = named ? given.toSpliced(at, 1) : given;
  const command = named ?? COMMANDS[0];
  // Unless they are asked for, yargs must not take the words "help" and "completion" for commands.
  const isHelping = rest.join() === 'help' || rest.includes('--help') || rest.includes('-h');

  let call: Call | undefined;
  const parser = yargs(named && isHelping ? [named.name, ...rest] : rest)
    .usage('Usage:')
    .scriptName('nfastep')
    .locale('en')
    .version(version)
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'camel-case-expansion': false,
      'dot-notation': false,
    })
    .strictOptions()
    .exitProcess(false)
    .wrap(Math.min(100, process.stdout.columns || 80))
    .epilogue(EPILOGUE)
    .fail(false);
  const chosen = (parsed: Call): void => void (call = parsed);
  if (isHelping)
    parser.command(
      COMMANDS.map((each) => commandModule(each, each.name ? [each] : COMMANDS, chosen)),
    );
  // yargs lays out the help of each command that it runs, but for the default one, and that is slow.
  else parser.command({ ...commandModule(command, [command], chosen), command: '$0' });
  if (isHelping || isCompleting) parser.alias('help', 'h');
  else parser.help(false);
  if (!named && (isHelping || isCompleting)) {
    parser.completion(
      'completion',
      'print a completion script for bash or zsh',
      async (current: string) =>
        (await import('./completion.js')).offersFor(given.slice(2), current),
    );
  }
  try {
    await parser.parseAsync();
  } catch (error) {
    // The handlers only note the call, so whatever is thrown is yargs refusing it.
    throw error instanceof Error ? await wrongFlag(command, rest, error.message) : error;
  }
  // yargs also calls the default command's handler after it has printed a completion.
  if (!call || isCompleting) return undefined;
  checkOperands(command, call.operands);
  return { command, call };
}
