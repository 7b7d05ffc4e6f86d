/** What the shell's Tab offers beyond the commands and flags, which yargs knows. */
import type { FallbackCompletionFunction } from 'yargs';
import { VIEW_NAMES } from '../debugger/views.js';
import { EXAMPLES } from '../formats/examples.js';
import { formatsWith } from './command.js';
import { COMMANDS } from './commands.js';

const VALUES: Record<string, readonly string[] | undefined> = {
  '--to': ['dfa', 'powerset', 'nfa', 'min'],
  '--format': formatsWith('writer'),
  '--from': formatsWith('reader'),
  '--view': VIEW_NAMES,
  '--expect': ['dfa'],
  '--plus': ['repeat', 'union'],
};

/** No offer leaves it to the shell, which then completes file names. */
function offers(words: readonly string[], current: string): readonly string[] {
  const names = EXAMPLES.map(({ name }) => name);
  const previous = words.at(-2) ?? '';
  // Bash cuts `example:do` into three words, and replaces the last alone.
  if (words.slice(-3, -1).join('') === 'example:' && previous === ':') return names;
  if (previous === 'example' && current === ':') return names;
  if (current.startsWith('example:')) return names.map((name) => `example:${name}`);
  const commands = [...COMMANDS.map(({ name }) => name).filter(Boolean), 'completion'];
  return VALUES[previous] ?? (words.length === 2 ? commands : []);
}

export function completer(args: readonly string[]): FallbackCompletionFunction {
  return (current, _flags, fallback, done) => {
    if (current.startsWith('-')) return fallback();
    const stem = current === ':' ? '' : current;
    const found = offers(args.slice(1), current).filter((offer) => offer.startsWith(stem));
    // To zsh a colon begins the description.
    const isZsh = /zsh/.test(`${process.env.SHELL} ${process.env.ZSH_NAME}`);
    return done(isZsh ? found.map((offer) => offer.replace(':', '\\:')) : found);
  };
}
