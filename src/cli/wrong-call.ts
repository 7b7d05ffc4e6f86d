/** Says what is wrong with a call, from its arguments, and which right call is nearest. */
import { existsSync } from 'node:fs';
import { InputError } from '../automaton/errors.js';
import { shellQuote } from '../io/shell.js';
import { suggestion } from '../text/nearest.js';
import { listed } from '../text/phrases.js';
import { flagsOf, invocation, usage } from './command.js';
import type { Command } from './command.js';
import { COMMANDS } from './commands.js';
import type { Flag, Flags } from './flags.js';

/** What other tools call the things that we have under another name. */
const COMMAND_SYNONYMS = new Map([
  ...['run', 'debug', 'step', 'open', 'simulate', 'sim'].map((word) => [word, ''] as const),
  ...['accepts', 'match'].map((word) => [word, 'trace'] as const),
  ...['test', 'grade', 'lint'].map((word) => [word, 'check'] as const),
  ...['compare', 'diff', 'equivalent', 'equal'].map((word) => [word, 'equiv'] as const),
  ...['init', 'create'].map((word) => [word, 'new'] as const),
  ...['list', 'ls'].map((word) => [word, 'examples'] as const),
  ...['determinize', 'determinise', 'dfa'].map((word) => [word, 'convert --to dfa'] as const),
  ...['minimize', 'minimise', 'min'].map((word) => [word, 'convert --to min'] as const),
]);
const FLAG_SYNONYMS = new Map([
  ['predict', 'quiz'],
  ['breakpoint', 'break'],
  ['step', 'at'],
  ['goto', 'at'],
  ['reference', 'against'],
  ['key', 'against'],
  ['solution', 'against'],
  ['out', 'output'],
  ['sigma', 'alphabet'],
  ['lambda', 'epsilon'],
  ['initial', 'start'],
]);
const WORD_FLAGS = ['word', 'input', 'string', 'w', 'i'];
const SOURCE_FLAGS = ['file', 'source', 'f'];

/** The name in `--name`, `--no-name`, `--name=value` or `-n`. */
function nameIn(arg: string): string | undefined {
  return /^-\.?\d/.test(arg) ? undefined : /^(?:--(?:no-)?|-)([^=]+)/s.exec(arg)?.[1];
}

export function flagIn(flags: Flags, arg: string): Flag | undefined {
  const name = nameIn(arg);
  return Object.entries(flags).find(([own, { alias }]) => name && [own, alias].includes(name))?.[1];
}

async function adviceForFlag(command: Command, arg: string): Promise<string> {
  const name = nameIn(arg) ?? '';
  const names = Object.keys(await flagsOf(command));
  if (WORD_FLAGS.includes(name) && command.operands.includes('WORD')) {
    return `The word comes after the source, with no flag: ${usage(command)}. `;
  }
  if (SOURCE_FLAGS.includes(name)) return `The source needs no flag: ${usage(command)}. `;
  if (name === 'regex' || name === 'example') return `Write the source as ${name}:…. `;
  const meant = FLAG_SYNONYMS.get(name) ?? name;
  if (names.includes(meant)) return `Did you mean --${meant}? `;
  if (!arg.startsWith('--')) return 'Put -- before a word that begins with a dash. ';
  const owners: string[] = [];
  for (const other of COMMANDS) {
    if (Object.hasOwn(await flagsOf(other), meant)) owners.push(`"${usage(other)}"`);
  }
  if (owners.length > 0) return `--${meant} goes with ${listed(owners, 3, 'or')}. `;
  const begun = names.find((own) => name.length > 2 && own.startsWith(name));
  return suggestion(
    `--${begun ?? name}`,
    names.map((own) => `--${own}`),
  );
}

function wrongValue(name: string, typed: string, { choices = [], hintFor }: Flag): InputError {
  return new InputError({
    message: `${name} cannot be "${typed}"`,
    hint: hintFor?.(typed) ?? `${suggestion(typed, choices)}It is one of: ${choices.join(', ')}.`,
  });
}

/** For a call that yargs has refused with `refusal`, which is the message of last resort. */
export async function wrongFlag(
  command: Command,
  args: readonly string[],
  refusal: string,
): Promise<InputError> {
  const flags = await flagsOf(command);
  const help = `"${invocation(command)} --help" lists the flags.`;
  for (const [i, arg] of args.entries()) {
    if (arg === '--') break;
    if (nameIn(arg) === undefined) continue;
    const [name, attached] = arg.split(/=(.*)/s);
    const flag = flagIn(flags, arg);
    if (!flag) {
      const hint = (await adviceForFlag(command, arg)) + help;
      return new InputError({ message: `${invocation(command)} has no flag ${name}`, hint });
    }
    const typed: string | undefined =
      attached ?? args.slice(i + 1, i + 2).find((next) => !nameIn(next));
    if (flag.requiresArg && typed === undefined) {
      return new InputError({ message: `${name} needs a value`, hint: help });
    }
    if (flag.choices && !flag.choices.includes(flag.coerce?.(typed) as string)) {
      return wrongValue(name, typed ?? '', flag);
    }
  }
  return new InputError({ message: refusal, hint: help });
}

/** The debugger's first operand may be a command that was misspelt, or that another tool has. */
function checkForCommand([first, ...rest]: readonly string[]): void {
  if (first === undefined || existsSync(first) || /[:./]/.test(first)) return;
  const names = COMMANDS.map(({ name }) => name).filter(Boolean);
  const synonym = COMMAND_SYNONYMS.get(first.toLowerCase());
  const call = ['nfastep', synonym, ...rest.map(shellQuote)].filter(Boolean).join(' ');
  const hint = synonym === undefined ? suggestion(first, names).trim() : `Write: ${call}`;
  if (hint) throw new InputError({ message: `there is no command or file "${first}"`, hint });
}

export function checkOperands(command: Command, operands: readonly string[]): void {
  const names = command.operands.split(' ').filter(Boolean);
  const hint = `Usage: ${usage(command)}`;
  const missing = names.at(operands.length)?.replace('...', '');
  if (missing && !missing.startsWith('[')) {
    const article = /^[AEIOU]/.test(missing) ? 'an' : 'a';
    throw new InputError({ message: `${article} ${missing} is missing`, hint });
  }
  if (command.name === '') checkForCommand(operands);
  if (operands.length <= names.length || command.operands.endsWith('...')) return;
  const quote = names.includes('[WORD]') ? 'Put a word with spaces in quotes. ' : '';
  const message = `"${operands[names.length]}" is one argument too many`;
  throw new InputError({ message, hint: quote + hint });
}
