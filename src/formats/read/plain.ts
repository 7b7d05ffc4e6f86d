/** Text in a layout of some course's own. The readings with the least doubt go to `infer`. */
import { InputError, NoLayoutError } from '../../automaton/errors.js';
import type { Draft } from '../draft.js';
import { infer } from '../infer.js';
import { cited } from '../source.js';
import { candidatesOf } from './plain/candidates.js';
import type { Candidate } from './plain/judge.js';
import { KNOWN_LAYOUTS, MARGIN, MAX_DOUBT, MAX_PASSAGE_DOUBT } from './plain/layouts.js';
import { noLayout } from './plain/no-layout.js';
import { reachedFrom } from './plain/oddities.js';
import { layoutNames, readingOf } from './plain/readings.js';
import { repeatsIn } from './plain/repeats.js';
import { sheetOf } from './plain/sheet.js';
import { slotOf } from './plain/slots.js';
import { OutOfWork, Work } from './plain/work.js';

const SMALL = 10_000;
const MAX_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 10;
/** A text may have many passages. */
const MAX_PASSAGE_STEPS = 300_000;
/** Patterns look along a line more than once, so a line costs the square of its length over this. */
const LINE_SCALE = 100;

/** `from,to,symbol`, as for JSON, is `from-to-symbol`. */
function partsNamed(layout: readonly string[]): string {
  return layout
    .join()
    .replace(/(from|symbol),(to|symbol|from),(to|symbol)/, '$1-$2-$3')
    .replace('from-symbol-to', 'edges');
}

/** Those that `--layout` names. `undefined` for a file that labels its parts, and so needs none. */
function named(draft: Draft, work: Work, layout: readonly string[]): Candidate[] | undefined {
  const wanted = partsNamed(layout);
  const all = candidatesOf(draft, work, wanted);
  const labelsLists = sheetOf(draft.source.text).labelled.length > 1;
  if (labelsLists && !all.some(({ slots }) => slots.some(({ isLabelled }) => isLabelled)))
    return undefined;
  const fitting = all.filter(({ faults }) => faults.length === 0);
  const exact = fitting.filter(({ slots, body }) => layoutNames(slots, body)[0] === `${wanted},`);
  if (all.length > 0) return [exact, fitting, all].find((some) => some.length > 0);
  const [best] = candidatesOf(draft, work);
  if (best?.slots.some(({ isLabelled }) => isLabelled)) return undefined;
  const hint =
    best?.faults.length === 0
      ? `It does fit --layout ${readingOf(best).layout}.`
      : 'Name each part of the file, in order.';
  throw draft.source.error(0, `this file does not fit --layout ${layout.join()}`, hint);
}

/** With no line for it, the start has the first edge. That is not to be trusted against other signs. */
function checkImpliedStart(
  { body, slots, starts: [start], finals }: Candidate,
  { source }: Draft,
): void {
  const accept = slotOf(slots, 'accept');
  if (
    accept &&
    !accept.isLabelled &&
    !slotOf(slots, 'accept', true) &&
    // A file with nothing else before its edges is in a layout that has no start line.
    slots.length > 2 &&
    finals.length === 1 &&
    finals[0].name === start.name
  ) {
    const message = `this line may name the start or the accepting state, and the other is missing`;
    throw source.error(
      accept.at,
      message,
      `Add the line. If ${start.name} is both, pass --start ${start.name}.`,
    );
  }
  const first =
    slotOf(slots, 'states')?.fields[0]?.name ?? ['0', 'q0'].find((name) => body.states.has(name));
  const reach = (name: string): number => reachedFrom(body, [name]).size;
  if (first !== undefined && first !== start.name && reach(first) >= reach(start.name)) {
    const message = `no start state was found: it may be ${cited(first)} or ${cited(start.name)}`;
    throw source.error(start.at, message, 'Name it with --start.');
  }
}

/** One in a known layout stands for all that agree with it on the edges, and for all that are odder. */
function preferred(close: readonly Candidate[]): Candidate[] {
  const startsFirst = ({ starts, body }: Candidate): boolean =>
    starts.some(({ name }) => name === body.rows[0].from.name);
  const likely = close.some(startsFirst) ? close.filter(startsFirst) : close;
  const known = likely.filter((candidate) =>
    KNOWN_LAYOUTS.includes(readingOf(candidate).layout.replace(',words', '')),
  );
  return close.filter(
    (candidate) =>
      known.includes(candidate) ||
      !known.some(
        ({ body, doubt }) => body.notation === candidate.body.notation || doubt < candidate.doubt,
      ),
  );
}

/** A reading with one fault is never taken, so it may be odder and still show the slip. */
function isTooOdd({ doubt, faults }: Candidate, isPassage = false): boolean {
  return isPassage ? doubt > MAX_PASSAGE_DOUBT : doubt > MAX_DOUBT && faults.length !== 1;
}

export function read(draft: Draft): void {
  const { source, options } = draft;
  const top = Math.max(0, source.text.search(/\S/));
  const work = new Work(options.isPassage ? MAX_PASSAGE_STEPS : MAX_STEPS);
  let candidates: Candidate[] | undefined;
  let isNamed: boolean;
  try {
    work.spend(source.text.length * STEPS_PER_CHARACTER);
    for (const { text } of source.lines()) work.spend(text.length ** 2 / LINE_SCALE);
    candidates = options.layout && named(draft, work, options.layout);
    isNamed = candidates !== undefined;
    candidates ??= candidatesOf(draft, work);
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    const message =
      source.text.length > SMALL
        ? 'no start state was found, and the file is too large for its layout to be guessed'
        : 'no layout was found for this file: its numbers can be read in too many ways';
    throw new NoLayoutError(
      source.diagnostic(top, message, 'Label its parts, as in "start: q0" and "accept: q2".'),
    );
  }
  const [best] = candidates;
  if (!best || (!isNamed && isTooOdd(best, options.isPassage))) throw noLayout(source, top);
  if (best.faults.length > 0) {
    const seems = `The file seems to be ${readingOf(best).how}.`;
    throw new InputError(
      best.faults.map(({ at, message, hint }, i) =>
        source.diagnostic(at, message, i === 0 ? `${hint} ${seems}` : hint),
      ),
    );
  }
  const [again] = repeatsIn([...source.lines()]);
  if (again !== undefined)
    throw source.error(again, 'a second automaton begins here', 'Give each a file of its own.');
  if (best.isStartImplied && !isNamed) checkImpliedStart(best, draft);
  const close = preferred(
    candidates.filter(({ faults, doubt }) => faults.length === 0 && doubt < best.doubt + MARGIN),
  ).map(readingOf);
  if (isNamed && close.length === 1 && best.epsilon === undefined) close[0].fill(draft);
  else infer(draft, close, top);
}
