/**
 * Text in a layout of some course's own. Every stretch that could be the edges is tried with every
 * way to account for the other lines, and the readings with the least doubt go to `infer`.
 */
import { InputError, NoLayoutError } from '../../automaton/errors.js';
import type { Draft } from '../draft.js';
import { infer } from '../infer.js';
import { cited } from '../source.js';
import { bodiesOf } from './plain/bodies.js';
import { judged } from './plain/judge.js';
import type { Candidate } from './plain/judge.js';
import { DOUBT, MARGIN, MAX_DOUBT } from './plain/layouts.js';
import { reachedFrom } from './plain/oddities.js';
import { layoutNames, readingOf } from './plain/readings.js';
import { searchLayouts } from './plain/search.js';
import { sheetOf } from './plain/sheet.js';
import type { Sheet } from './plain/sheet.js';
import { slotOf } from './plain/slots.js';
import { OutOfWork, Work } from './plain/work.js';

const MAX_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 4;

/** `from,to,symbol`, as for JSON, is `from-to-symbol`. */
function partsNamed(layout: readonly string[]): string {
  return layout
    .join()
    .replace(/(from|symbol),(to|symbol|from),(to|symbol)/, '$1-$2-$3')
    .replace('from-symbol-to', 'edges');
}

/** Those with the least doubt and those near them, best first. `wanted` keeps to one layout. */
function candidatesOf({ source, options }: Draft, work: Work, wanted?: string): Candidate[] {
  const candidates: Candidate[] = [];
  let bound = wanted ? Infinity : MAX_DOUBT + MARGIN;
  const search = (sheet: Sheet, handicap: number): void => {
    for (const body of [...bodiesOf(sheet, work)].sort((a, b) => a.doubt - b.doubt)) {
      searchLayouts(sheet, body, {
        work,
        mayLeadOn: (slots, doubt) =>
          wanted
            ? layoutNames(slots, body).some((names) => `${wanted},`.startsWith(names))
            : doubt + handicap < bound,
        found: (slots, doubt) => {
          if (wanted && !layoutNames(slots, body).includes(`${wanted},`)) return;
          work.spend(body.rows.length);
          const candidate = judged(body, slots, handicap + (wanted ? body.doubt : doubt), options);
          if (!candidate || candidate.doubt >= bound) return;
          candidates.push(candidate);
          if (!wanted) bound = Math.min(bound, candidate.doubt + MARGIN);
        },
      });
    }
  };
  search(sheetOf(source.text, true), 0);
  if (
    DOUBT.labelsIgnored < bound &&
    /[a-z]{3}/i.test(source.text) &&
    !(wanted && candidates.length > 0)
  )
    search(sheetOf(source.text, false), DOUBT.labelsIgnored);
  return candidates.sort((a, b) => a.doubt - b.doubt || a.faults.length - b.faults.length);
}

/** Those that `--layout` names. `undefined` for a file that labels its parts, and so needs none. */
function named(draft: Draft, work: Work, layout: readonly string[]): Candidate[] | undefined {
  const wanted = partsNamed(layout);
  const all = candidatesOf(draft, work, wanted);
  const labelsLists = sheetOf(draft.source.text, true).labelled.length > 1;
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

export function read(draft: Draft): void {
  const { source, options } = draft;
  const top = Math.max(0, source.text.search(/\S/));
  const work = new Work(MAX_STEPS);
  let candidates: Candidate[] | undefined;
  let isNamed: boolean;
  try {
    work.spend(source.text.length * STEPS_PER_CHARACTER);
    candidates = options.layout && named(draft, work, options.layout);
    isNamed = candidates !== undefined;
    candidates ??= candidatesOf(draft, work);
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    const message =
      'no start state was found, and the file is too large for its layout to be guessed';
    throw new NoLayoutError(
      source.diagnostic(top, message, 'Label its parts, as in "start: q0" and "accept: q2".'),
    );
  }
  const [best] = candidates;
  if (!best || (!isNamed && best.doubt > MAX_DOUBT)) {
    const hint = 'Label its parts, as in "start: q0" and "accept: q2", or name them with --layout.';
    throw new NoLayoutError(source.diagnostic(top, 'no layout fits this file', hint));
  }
  if (best.faults.length > 0) {
    const seems = `The file seems to be ${readingOf(best).how}.`;
    throw new InputError(
      best.faults.map(({ at, message, hint }, i) =>
        source.diagnostic(at, message, i === 0 ? `${hint} ${seems}` : hint),
      ),
    );
  }
  if (best.isStartImplied && !isNamed) checkImpliedStart(best, draft);
  const close = candidates.filter(
    ({ faults, doubt }) => faults.length === 0 && doubt < best.doubt + MARGIN,
  );
  if (isNamed && close.length === 1 && best.epsilon === undefined) readingOf(best).fill(draft);
  else infer(draft, close.map(readingOf), top);
}
