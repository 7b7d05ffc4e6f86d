/** Opens the debugger: on a screen, as a dialogue, or, with no terminal, as a printed trace. */
import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { STDIN } from '../../io/files.js';
import type { Call } from '../call.js';

/** Where standard input carried a file, the keys come from the terminal itself. */
function keyboard(call: Call): ReadStream | undefined {
  const paths = [
    call.operands[0],
    ...['word-file', 'against', 'tests', 'with'].flatMap((name) => call.all(name)),
  ];
  if (!paths.includes(STDIN)) return process.stdin.isTTY ? process.stdin : undefined;
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    return undefined;
  }
}

export async function run(call: Call): Promise<void> {
  const input = process.stdout.isTTY ? keyboard(call) : undefined;
  if (call.has('json') || (!input && !call.has('plain'))) {
    const printer =
      call.operands.length > 0 ? import('../trace/run.js') : import('../examples/run.js');
    return (await printer).run(call);
  }
  const { TERM, INK_SCREEN_READER } = process.env;
  const isPlain = !input || call.has('plain') || TERM === 'dumb' || INK_SCREEN_READER === 'true';
  const [{ SessionFiles }, terminal] = await Promise.all([
    import('./files.js'),
    import('../../terminal/start.js'),
  ]);
  const files = new SessionFiles(call);
  const session = await files.firstSession(input !== undefined);
  if (isPlain) return terminal.startDialogue(session, input ?? process.stdin, files);
  return terminal.startScreen(session, input, files);
}
