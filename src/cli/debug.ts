/** Opens the debugger: on a screen, as a dialogue, or, with no terminal, as a printed trace. */
import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { setFlagsFromString } from 'node:v8';
import { STDIN } from '../io/files.js';
import type { Call } from './command.js';

/** Where standard input carried a file, the keys come from the terminal itself. */
function keyboard(call: Call): ReadStream | undefined {
  const paths = [
    call.operands[0],
    ...['word-file', 'against', 'tests'].flatMap((name) => call.all(name)),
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
    const printer = call.operands.length > 0 ? import('./trace.js') : import('./examples.js');
    return (await printer).run(call);
  }
  const { TERM, INK_SCREEN_READER } = process.env;
  const isPlain = !input || call.has('plain') || TERM === 'dumb' || INK_SCREEN_READER === 'true';
  // V8 would spend longer optimising the code of the first frames than it takes to draw them, and
  // in a lab everyone's first frames come at once. The loops of long work still pass this budget.
  setFlagsFromString('--interrupt-budget=4000000');
  const { open } = await import('./session.js');
  const { state, host } = await open(call);
  if (isPlain)
    return new (await import('../tui/plain.js')).Dialogue(
      state,
      input ?? process.stdin,
      host,
    ).start();
  new (await import('../tui/app.js')).App(state, input, host).start();
}
