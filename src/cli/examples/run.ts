import { EXAMPLES } from '../../formats/examples.js';
import { print } from '../../io/output.js';
import { display, json } from '../../text/display.js';
import type { Call } from '../call.js';

export async function run(call: Call): Promise<void> {
  if (call.has('json')) {
    const examples = EXAMPLES.map(({ name, summary, word }) => ({ name, summary, word }));
    return print([`${json({ examples })}\n`]);
  }
  const width = Math.max(...EXAMPLES.map(({ name }) => name.length));
  return print(
    EXAMPLES.map(({ name, summary }) => `example:${name.padEnd(width)}  ${display(summary)}\n`),
  );
}
