/** Where a result goes, and in which format. It is settled before any work is done. */
import type { Automaton } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { inNaturalOrder } from '../../automaton/natural-order.js';
import { formatNamed, formatOfFile } from '../../formats/formats.js';
import type { Format } from '../../formats/formats.js';
import { STDIN } from '../../io/files.js';
import type { Call } from '../call.js';
import { formatsWith } from '../flags.js';

export interface Destination {
  /** Standard output where there is none. */
  readonly path: string | undefined;
  /** None for plain text: a pattern, or the figures of `--stats`. */
  readonly format: Format | undefined;
}

function namedFormat(call: Call): Format | undefined {
  const named = formatNamed(call.text('format') ?? '');
  if (!call.has('json')) return named;
  if (!named || named.name === 'json') return formatNamed('json');
  throw new InputError({ message: `--json and --format ${named.name} ask for different things` });
}

function formatForAutomaton(path: string | undefined): Format | undefined {
  if (path === undefined || !/\.\w+$/.test(path)) return formatNamed('table');
  const inferred = formatOfFile(path);
  if (inferred?.writer) return inferred;
  const hint = `Name one with --format: ${formatsWith('writer').join(', ')}.`;
  throw new InputError({ file: path, message: 'no format is written with this extension', hint });
}

/** A `.txt` file may hold anything, but a `.jff` with a bare pattern in it would not open. */
function formatForPattern(format: Format | undefined): Format | undefined {
  if (format?.name === 'json') return format;
  if (!format || ['table', 'regex'].includes(format.name)) return undefined;
  const message = `a pattern is written as text or as JSON, not as ${format.name}`;
  throw new InputError({ message, hint: 'Write it to a .regex file, which reads back.' });
}

export function destinationOf(
  call: Call,
  result: 'automaton' | 'pattern' = 'automaton',
): Destination {
  const path = call.text('output') === STDIN ? undefined : call.text('output');
  const named = namedFormat(call);
  if (call.has('stats')) return { path, format: named };
  if (result === 'automaton') return { path, format: named ?? formatForAutomaton(path) };
  return { path, format: formatForPattern(named ?? formatOfFile(path ?? '')) };
}

/** Programs read JSON and CSV, in the order that they were promised. People read the rest. */
export function inOrderFor({ format }: Destination, nfa: Automaton): Automaton {
  return format?.name === 'json' || format?.name === 'csv' ? nfa : inNaturalOrder(nfa);
}
