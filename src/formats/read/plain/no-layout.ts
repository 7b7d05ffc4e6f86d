/** What can still be said of a file that no layout fits. */
import { NoLayoutError } from '../../../automaton/errors.js';
import type { Source } from '../../source.js';
import { NOTATIONS } from './notations.js';
import { sheetOf } from './sheet.js';
import { runsIn } from './stretches.js';

const HINT = 'Label its parts, as in "start: q0" and "accept: q2", or name them with --layout.';
const MIN_EDGES = 3;

/** Names the longest run of edges, and the line that breaks it off or else the first beside it. */
export function noLayout(source: Source, top: number): NoLayoutError {
  const sheet = sheetOf(source.text);
  const runs = runsIn(NOTATIONS[0], sheet).filter(([first, end]) => end - first >= MIN_EDGES);
  const [first, end] = runs.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a), [0, 0]);
  const goesOn = runs.some((run) => run[0] === end + 1);
  const line = sheet.lines.at(goesOn || first === 0 ? end : 0);
  if (runs.length === 0 || !line)
    return new NoLayoutError(source.diagnostic(top, 'no layout fits this file', HINT));
  const [from, to] = [first, end - 1].map((i) => source.lineOf(sheet.lines[i].at));
  const edges = from === to ? `line ${from} seems` : `lines ${from} to ${to} seem`;
  const cause = goesOn
    ? 'this line is not like them'
    : 'the other lines are no states, symbols, start and accepting states that fit them';
  const message = `no layout fits this file: ${edges} to hold edges, but ${cause}`;
  return new NoLayoutError(source.diagnostic(line.at, message, HINT));
}
