/**
 * Whether output is spelled in ASCII. The locale describes a terminal, so it has no say in a file:
 * not with `-o`, not where standard output is a file, and not in a pipe, unless that carries text
 * for people. `--ascii` always has.
 */
import { isStdoutFile } from '../../io/output.js';
import { isAscii, setAscii } from '../../text/display.js';
import type { Call } from '../call.js';
import type { Destination } from './destination.js';

function followsLocale({ path, format }: Destination): boolean {
  const isForPeople = !format || ['table', 'diagram'].includes(format.name);
  return path === undefined && (process.stdout.isTTY || (isForPeople && !isStdoutFile()));
}

/** Runs `write` with the spelling that `destination` calls for. */
export async function spelledFor<Value>(
  call: Call,
  destination: Destination,
  write: () => Promise<Value>,
): Promise<Value> {
  const was = isAscii();
  setAscii(followsLocale(destination) ? was : call.has('ascii'));
  try {
    return await write();
  } finally {
    setAscii(was);
  }
}
