/**
 * The search for one change that repairs a file. Most changes are ruled out by the clues, most of
 * the rest by a few words, and only the likeliest that remain are compared in full.
 */
import type { Task } from '../../algorithms/task.js';
import { candidates } from './candidates.js';
import type { Arrow, Change } from './change.js';
import { Clues, MAX_CLUES } from './clues.js';
import { refutation, spread, wrongOn } from './examples.js';
import type { Search } from './search.js';
import type { Sketch } from './sketch.js';

export interface Finding {
  readonly change: Change;
  /** The logarithm of its chance, up to a constant. */
  readonly weight: number;
  /** Whether the judge has found that it repairs the file, alone or with its partner. */
  readonly isProved: boolean;
  readonly partner?: Change;
}

/** A repair this much less likely than the best is not worth a student's time. */
const NEGLIGIBLE = Math.log(1e-5);
/** An edge is altered where taking it away would do. People seldom mean an edge that does nothing. */
const NEEDLESS_EDGE = Math.log(0.01);
const MAX_PROVED_LINES = 5;

/** The changes of which each alone repairs `sketch`, the likeliest first. */
export function* repairs(
  search: Search,
  sketch: Sketch,
  allowance = search.allowance.single,
): Task<Finding[]> {
  const { work } = search;
  const [survivors, found]: Finding[][] = [[], []];
  yield* work.within(allowance, sift(search, sketch, survivors));
  survivors.sort((a, b) => b.weight - a.weight);
  yield* work.within(allowance, prove(search, sketch, survivors, found));
  return found;
}

function* sift(search: Search, sketch: Sketch, survivors: Finding[]): Task<void> {
  const { judge, likelihood, work } = search;
  const wrong = wrongOn(sketch, judge.examples);
  if (wrong.length === 0) return;
  const clues = new Clues(sketch, spread(wrong, MAX_CLUES), 'all');
  const quick = [...spread(wrong, MAX_CLUES), ...spread(judge.examples, MAX_CLUES)];
  let sinceMiss = 0;
  const needless = new Set<Arrow>();
  for (const change of candidates(search, sketch, clues)) {
    if (work.needsPause) yield work.pause();
    if (refutation(sketch, change, quick)) continue;
    // Now and then, ever less often, look for a word that would have stopped those that get through.
    const missed =
      (Number.isInteger(Math.log2(++sinceMiss)) || change.slip === 'extra edge') &&
      refutation(sketch, change, judge.examples);
    if (missed) {
      quick.unshift(missed);
      sinceMiss = 0;
      continue;
    }
    const isNeedless =
      change.remove.some((each) => needless.has(each)) &&
      change.add.some(({ to }) => !sketch.isTrap(to));
    if (change.slip === 'extra edge') for (const each of change.remove) needless.add(each);
    const weight = likelihood.of(sketch, change) + (isNeedless ? NEEDLESS_EDGE : 0);
    survivors.push({ change, weight, isProved: false });
  }
}

/** Only the best of each line is compared in full. The others just add to its weight. */
function* prove(
  search: Search,
  sketch: Sketch,
  survivors: readonly Finding[],
  found: Finding[],
): Task<void> {
  const { judge, work } = search;
  const lines = new Set<number>();
  for (const survivor of survivors) {
    const { change, weight } = survivor;
    if (found.length > 0 && weight < found[0].weight + NEGLIGIBLE) return;
    if (work.needsPause) yield work.pause();
    const isNewLine = !lines.has(change.line);
    if (isNewLine && judge.reference && lines.size === MAX_PROVED_LINES) continue;
    if (refutation(sketch, change, judge.examples)) continue;
    // It stands as unproved should the work run out.
    found.push(survivor);
    if (!isNewLine) continue;
    const verdict = yield* judge.rule(sketch.changed(change));
    found.pop();
    if (verdict === 'wrong') continue;
    found.push({ ...survivor, isProved: verdict === 'right' });
    lines.add(change.line);
  }
}
