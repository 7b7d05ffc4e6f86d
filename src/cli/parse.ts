import { existsSync } from 'node:fs';
import yargs from 'yargs';
import type { Arguments, Argv } from 'yargs';
import { version } from '../../package.json';
import { InputError } from '../automaton/errors.js';
import { suggestion } from '../text/nearest.js';
import { Call } from './command.js';
import type { Command } from './command.js';
import { COMMANDS } from './commands.js';
import { completer } from './completion.js';

const EPILOGUE = `A SOURCE is a file, - for standard input, example:NAME or regex:PATTERN.
Exit codes: 0 yes, 1 no, 2 a wrong call or unreadable input, 3 a limit passed.`;

function invocation({ name }: Command): string {
  return `nfastep ${name}`.trim();
}

function usage(command: Command): string {
  return `${invocation(command)} ${command.operands}`.trim();
}

function takesValue(arg = ''): boolean {
  return (
    arg === '--' ||
    COMMANDS.some(({ flags }) => arg.startsWith('--') && flags[arg.slice(2)]?.requiresArg)
  );
}

function configure(parser: Argv, command: Command): Argv {
  const summary = command.summary[0].toUpperCase() + command.summary.slice(1);
  const forms = (command.name ? [command] : COMMANDS).map(usage).join('\n');
  parser.usage(`${forms}\n\n${summary}.`);
  const own = Object.keys(command.flags).filter((name) => !command.flags[name].group);
  parser.group(own, 'Options:').options(command.flags);
  for (const [call, purpose] of command.examples) parser.example(call, purpose);
  return parser;
}

function wrongCall(message: string, command: Command, args: readonly string[]): InputError {
  const help = `"${invocation(command)} --help" lists the flags.`;
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  if (unknown === undefined) {
    const lacking = /^Not enough arguments following: (.+)/.exec(message)?.[1];
    const dashes = lacking?.length === 1 ? '-' : '--';
    return new InputError({
      message: lacking ? `${dashes}${lacking} needs a value` : message,
      hint: help,
    });
  }
  const typed = args.find((arg) => arg.startsWith('-') && arg.includes(unknown)) ?? unknown;
  const flags = Object.keys(command.flags).map((name) => `--${name}`);
  const hint = typed.startsWith('--')
    ? suggestion(typed.split('=')[0], flags) + help
    : `Put -- before a word that begins with a dash. ${help}`;
  return new InputError({ message: `${invocation(command)} has no flag ${typed}`, hint });
}

function checkOperands(command: Command, operands: readonly string[]): void {
  const names = command.operands.split(' ').filter(Boolean);
  const least = names.filter((name) => !name.startsWith('[')).length;
  const hint = `Usage: ${usage(command)}`;
  if (operands.length < least) throw new InputError({ message: 'a SOURCE is missing', hint });
  const commands = COMMANDS.map(({ name }) => name).filter(Boolean);
  const meant = command.name === '' && operands.length > 0 ? suggestion(operands[0], commands) : '';
  if (meant && !existsSync(operands[0])) {
    throw new InputError({
      message: `there is no command or file "${operands[0]}"`,
      hint: meant.trim(),
    });
  }
  if (operands.length <= names.length || command.operands.endsWith('...')) return;
  const quote = names.includes('[WORD]') ? 'Put a word with spaces in quotes. ' : '';
  const message = `"${operands[names.length]}" is one argument too many`;
  throw new InputError({ message, hint: quote + hint });
}

/**
 * The command to run, or nothing where yargs has answered (help, version, completion).
 * Operands are taken as they were typed: yargs would read a declared one again, as a flag's value.
 */
export function parse(args: readonly string[]): { command: Command; call: Call } | undefined {
  let chosen = COMMANDS[0];
  let parsed: { command: Command; call: Call } | undefined;
  // yargs lays out the help of every command that it runs, except the default one, and that takes
  // as long as starting Node. So a command that is named first is run as the default.
  const first = args.findIndex((arg, i) => !arg.startsWith('-') && !takesValue(args[i - 1]));
  const named = COMMANDS.find(({ name }) => name !== '' && name === args[first]);
  const rest = named ? args.toSpliced(first, 1) : args;
  // Unless they are asked for, yargs must not take the words "help" and "completion" for commands.
  const isCompleting = args[0] === 'completion' || args[0] === '--get-yargs-completions';
  const isHelping = rest.join() === 'help' || rest.some((arg) => arg === '--help' || arg === '-h');
  const parser = yargs(rest)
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
    .fail((message: string | undefined, error: Error) => {
      throw message ? wrongCall(message, chosen, args) : error;
    });
  if (isHelping || isCompleting) parser.alias('help', 'h');
  else parser.help(false);
  for (const command of named ? [named] : COMMANDS) {
    const isDefault = command === (named ?? COMMANDS[0]);
    const builder = (sub: Argv): Argv => configure(sub, (chosen = command));
    const handler = (flags: Arguments): void => {
      // yargs also calls the default command's handler after it has printed a completion.
      if (isCompleting) return;
      const operands = flags._.slice(isDefault ? 0 : 1).map(String);
      checkOperands(command, operands);
      parsed = { command, call: new Call(operands, flags) };
    };
    if (isDefault) parser.command('$0', false, builder, handler);
    else parser.command(command.name, command.summary, builder, handler);
  }
  if (!named && (isHelping || isCompleting)) {
    parser.completion('completion', 'print a completion script for bash or zsh', completer(args));
  }
  void parser.parse();
  return parsed;
}
