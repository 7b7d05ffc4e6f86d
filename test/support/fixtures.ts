/** Terminals and folders that go when their test does. */
import { onTestFinished } from 'vitest';
import { folderWith, Terminal } from './program.js';

export function closing(terminal: Terminal) {
  onTestFinished(() => terminal.close());
  return terminal;
}

export function launch(args: string[], options?: object) {
  return closing(Terminal.nfastep(args, options));
}

/** An interactive shell, with job control and the prompt `$`. */
export async function shell(options: { env?: object; cwd?: string } = {}) {
  const env = { PS1: '$ ', HISTFILE: '/dev/null', ...options.env };
  const terminal = closing(new Terminal('bash', ['--norc', '--noprofile'], { ...options, env }));
  await terminal.shows('$');
  return terminal;
}

export function folder(files: Record<string, string | Buffer> = {}) {
  const { path, remove } = folderWith(files);
  onTestFinished(remove);
  return path;
}
