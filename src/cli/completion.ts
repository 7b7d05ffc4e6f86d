/** What the shell's Tab offers. With no offer, the shell completes file names. */
import { EXAMPLES } from '../formats/examples.js';
import { flagsOf } from './command.js';
import { COMMANDS } from './commands.js';
import { flagIn } from './wrong-call.js';

async function candidates(words: readonly string[], current: string): Promise<readonly string[]> {
  const examples = EXAMPLES.map(({ name }) => name);
  const previous = words.at(-2) ?? '';
  // Bash cuts `example:do` into three words, and replaces the last alone.
  if (words.at(-3) === 'example' && previous === ':') return examples;
  if (previous === 'example' && current === ':') return examples;
  if (current.startsWith('example:')) return examples.map((name) => `example:${name}`);
  const named = COMMANDS.find(({ name }) => name !== '' && name === words[0]);
  const flags = await flagsOf(named ?? COMMANDS[0]);
  if (current.startsWith('-')) return [...Object.keys(flags), 'help'].map((name) => `--${name}`);
  if (words.length <= 1) return [...COMMANDS.map(({ name }) => name).filter(Boolean), 'completion'];
  if (previous === named?.name) return named.firstOperands ?? [];
  return flagIn(flags, previous)?.choices ?? [];
}

/** `words` are those after the program's name; the last is `current`. */
export async function offersFor(words: readonly string[], current: string): Promise<string[]> {
  const stem = current === ':' ? '' : current;
  const offers = (await candidates(words, current)).filter((offer) => offer.startsWith(stem));
  // To zsh a colon begins the description.
  const isZsh = /zsh/.test(`${process.env.SHELL} ${process.env.ZSH_NAME}`);
  return isZsh ? offers.map((offer) => offer.replace(':', '\\:')) : offers;
}
