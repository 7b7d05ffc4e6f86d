/** Writing what convert or combine has built: the working, the result and its legend. */
import { dfaStats, leftOut, statsOf, toAutomaton } from '../../algorithms/dfa.js';
import type { Dfa } from '../../algorithms/dfa.js';
import type { Automaton } from '../../automaton/automaton.js';
import type { Document } from '../../automaton/document.js';
import { shortName } from '../../automaton/notation.js';
import { asciiPattern, withEpsilon } from '../../automaton/pattern.js';
import type { Pattern } from '../../automaton/pattern.js';
import type { Format } from '../../formats/formats.js';
import { each } from '../../handouts/working.js';
import type { Working } from '../../handouts/working.js';
import { complain, warn } from '../../io/messages.js';
import { print, writeFile } from '../../io/output.js';
import { display, isAscii, json } from '../../text/display.js';
import type { Call } from '../call.js';
import type { Destination } from './destination.js';
import { withMembers } from './json-members.js';
import { spelledFor } from './spelling.js';

interface Expression {
  readonly pattern: Pattern;
  readonly epsilon: Automaton['epsilon'];
}

export interface Result {
  readonly built: Automaton | Dfa | Expression;
  readonly working?: Working;
  /** Its states are A, B, C already. */
  readonly hasShortNames?: boolean;
  /** The source, where only its format changes, so that its `should` lines are kept. */
  readonly document?: Document;
}

/** The result as text, and what each short name in it stands for. */
interface Written {
  readonly pieces: Iterable<string>;
  readonly legend?: Iterable<[short: string, long: string]>;
}

/** How a line of the legend begins, in the formats that have comments. */
const COMMENT_MARKS = new Map([
  ['table', '# '],
  ['fa', '# '],
  ['dot', '// '],
  ['mermaid', '%% '],
  ['tikz', '% '],
  ['diagram', ''],
]);

function figuresText(figures: object, isJson: boolean): string {
  if (isJson) return `${json(figures)}\n`;
  return Object.entries(figures)
    .map(([name, figure]) => `${name.padEnd(12)} ${figure}\n`)
    .join('');
}

function patternWritten(call: Call, { pattern, epsilon }: Expression, isJson: boolean): Written {
  const { text } = pattern;
  if (call.has('stats')) return { pieces: [figuresText({ characters: [...text].length }, isJson)] };
  if (isJson) return { pieces: [`${json({ regex: text })}\n`] };
  return { pieces: [`${isAscii() ? asciiPattern(text) : withEpsilon(text, epsilon)}\n`] };
}

function* legendOf(built: Automaton | Dfa, isPartial: boolean): Generator<[string, string]> {
  const [size, gone] =
    'delta' in built
      ? [built.size, isPartial ? leftOut(built) : Infinity]
      : [built.stateCount, Infinity];
  for (let state = 0; state < size; state++)
    if (state !== gone) yield [shortName(state), built.name(state)];
}

async function written(call: Call, { format }: Destination, result: Result): Promise<Written> {
  const { built } = result;
  const isJson = format?.name === 'json';
  if ('pattern' in built) return patternWritten(call, built, isJson);
  const isPartial = call.has('partial');
  const renames = call.has('short-names') && !result.hasShortNames;
  const named = renames ? { ...built, name: shortName } : built;
  if (call.has('stats') && 'delta' in named && !isPartial)
    return { pieces: [figuresText(dfaStats(named), isJson)] };
  const automaton = 'delta' in named ? toAutomaton(named, isPartial) : named;
  const writer = call.has('stats') ? undefined : await format?.writer?.();
  if (!writer) return { pieces: [figuresText(statsOf(automaton), isJson)] };
  warn(call.text('output') ?? '<stdout>', writer.warnings?.(automaton) ?? []);
  return {
    pieces: writer.write(automaton, result.document),
    legend: renames ? legendOf(built, isPartial) : undefined,
  };
}

function* asText(lines: Iterable<string> = []): Generator<string> {
  for (const line of lines) yield `${display(line)}\n`;
}

function* joined(...parts: Iterable<string>[]): Generator<string> {
  for (const part of parts) yield* part;
}

/** Every piece is made only when it is asked for, so this makes the first, and any refusal with it. */
function begun(pieces: Iterable<string>): Iterable<string> {
  const rest = joined(pieces);
  const first = rest.next();
  return first.done ? [] : joined([first.value], rest);
}

/** The result with what its format can hold besides, and the lines of a legend that it cannot. */
function completed(
  { pieces, legend }: Written,
  format: Format | undefined,
  working: Working | undefined,
): { text: Iterable<string>; apart: Iterable<string> } {
  const text = begun(pieces);
  if (format?.name === 'json') {
    const longNames = legend && { longNames: each(legend, ([, long]) => long) };
    return {
      text: withMembers(text, { ...longNames, ...(working && { working: working.json() }) }),
      apart: [],
    };
  }
  const mark = COMMENT_MARKS.get(format?.name ?? '');
  const lines = asText(each(legend ?? [], ([short, long]) => `${mark ?? ''}${short} = ${long}`));
  return mark === undefined ? { text, apart: lines } : { text: joined(text, lines), apart: [] };
}

const STANDARD_OUTPUT: Destination = { path: undefined, format: undefined };

export async function writeResult(
  call: Call,
  destination: Destination,
  result: Result,
): Promise<void> {
  const { path, format } = destination;
  const working = call.has('steps') ? result.working : undefined;
  const isInJson = format?.name === 'json' && (path === undefined || call.has('json'));
  const steps = asText(isInJson ? [] : working?.lines());

  const { apart, copy } = await spelledFor(call, destination, async () => {
    const { text, apart } = completed(
      await written(call, destination, result),
      format,
      isInJson ? working : undefined,
    );
    if (path !== undefined) return { apart, copy: await writeFile(path, text, call.operands) };
    await print(joined(steps, text));
    return { apart, copy: undefined };
  });

  if (copy)
    complain([
      { file: path, message: `this was the source, so its old bytes are kept in ${copy}` },
    ]);
  if (path === undefined) for (const line of apart) process.stderr.write(line);
  else await spelledFor(call, STANDARD_OUTPUT, () => print(joined(steps, apart)));
}
