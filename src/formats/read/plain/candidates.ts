/** Every stretch that could be the edges, with every way to account for the other lines. */
import type { Draft } from '../../draft.js';
import { bodiesOf } from './bodies.js';
import type { Body } from './bodies.js';
import { judged } from './judge.js';
import type { Candidate } from './judge.js';
import { DOUBT, MARGIN, MAX_DOUBT } from './layouts.js';
import { NOTATIONS } from './notations.js';
import { layoutNames } from './readings.js';
import { searchLayouts } from './search.js';
import { sheetOf } from './sheet.js';
import type { Sheet, Style } from './sheet.js';
import type { Work } from './work.js';

/** A file of more lines is tried only in the common notations. */
const LONG_FILE = 1000;
const MAX_TIDIED = 30_000;

const STYLES: readonly Style[] = [true, false].flatMap((usesLabels) =>
  [false, true].map((isTidied) => ({ usesLabels, isTidied })),
);

function isLabelledWhole({ slots, faults }: Candidate): boolean {
  return faults.length === 0 && slots.filter(({ isLabelled }) => isLabelled).length > 2;
}

/** Those with the least doubt and those near them, best first. `wanted` keeps to one layout. */
export function candidatesOf({ source, options }: Draft, work: Work, wanted?: string): Candidate[] {
  const candidates: Candidate[] = [];
  let bound = wanted ? Infinity : MAX_DOUBT + MARGIN;
  const search = (sheet: Sheet, body: Body, handicap: number): void =>
    searchLayouts(sheet, body, {
      work,
      mayLeadOn: (slots, doubt) =>
        wanted
          ? layoutNames(slots, body).some((names) => `${wanted},`.startsWith(names))
          : doubt + handicap < bound,
      found: (slots, doubt) => {
        if (wanted && !layoutNames(slots, body).includes(`${wanted},`)) return;
        work.spend(body.states.size + body.symbols.size);
        const candidate = judged(body, slots, handicap + (wanted ? body.doubt : doubt), options);
        if (!candidate || candidate.doubt >= bound) return;
        candidates.push(candidate);
        if (!wanted) bound = Math.min(bound, candidate.doubt + MARGIN);
      },
    });
  const seen = new Set<string>();
  let fitsLabels = false;
  for (const style of STYLES) {
    const isSettled = wanted ? candidates.length > 0 : candidates.some(isLabelledWhole);
    // The text is taken less literally the more readily, the less has come of it so far.
    const isRead = candidates.some(({ faults }) => faults.length === 0);
    const handicap =
      (style.usesLabels ? 0 : DOUBT.labelsIgnored / (fitsLabels ? 1 : 2)) +
      (style.isTidied ? DOUBT.tidied / (isRead ? 1 : 2) : 0);
    if (handicap >= bound || (isSettled && !style.usesLabels)) break;
    if (style.isTidied && source.text.length > MAX_TIDIED) continue;
    const sheet = sheetOf(source.text, style);
    const key = JSON.stringify([sheet.labelled, sheet.lines.map(({ text }) => text)]);
    if (seen.has(key) || sheet.lines.length === 0) continue;
    seen.add(key);
    for (const notation of NOTATIONS) {
      const doubt = notation.doubt ?? 0;
      if (handicap + doubt >= bound || (!wanted && doubt > 1 && sheet.lines.length > LONG_FILE))
        break;
      for (const body of bodiesOf(notation, sheet, work))
        if (handicap + body.doubt < bound) search(sheet, body, handicap);
    }
    fitsLabels ||= style.usesLabels && candidates.length > 0;
  }
  return candidates.sort((a, b) => a.doubt - b.doubt || a.faults.length - b.faults.length);
}
