/** Where no one change repairs a file: changes that help, and pairs that repair it together. */
import type { Task } from '../../algorithms/task.js';
import { candidates } from './candidates.js';
import type { Change } from './change.js';
import { Clues, MAX_CLUES } from './clues.js';
import { mistakes, refutation, spread, wrongOn } from './examples.js';
import { repairs } from './repairs.js';
import type { Finding } from './repairs.js';
import type { Search } from './search.js';
import type { Sketch } from './sketch.js';

/** Changes that are tried on all examples, and of those, with a second change. */
const MAX_SCORED = 60;
const MAX_FIRST_CHANGES = 16;
/** Once one has led to a pair, only this many more are tried. */
const FIRST_CHANGES_AFTER_PAIR = 3;
/** A word that a change gets wrong anew counts as this many that it leaves wrong. */
const BROKEN = 3;
/** What it is worth, in the units of a weight, to put all wrong examples right. */
const DISAGREEMENT = 20;
/** In the first, rough ranking: how many words put right a unit of weight is worth. */
const WORDS_PER_WEIGHT = 1 / 4;
/** A change that puts right far fewer words than another is hardly half of a repair. */
const MIN_SHARE_OF_BEST = 1 / 4;

interface Scored {
  readonly change: Change;
  readonly score: number;
}

function byScore(a: Scored, b: Scored): number {
  return b.score - a.score;
}

/** The changes that put some words right, by how much disagreement they remove. */
export function* improvements(search: Search, sketch: Sketch): Task<Change[]> {
  const helpful: Scored[] = [];
  yield* search.work.within(search.allowance.further, collect(search, sketch, helpful));
  const best = helpful.sort(byScore).slice(0, MAX_SCORED);
  const scored: Scored[] = [];
  yield* search.work.within(search.allowance.further / 2, scoreAll(search, sketch, best, scored));
  return (scored.length > 0 ? scored.sort(byScore) : best).map(({ change }) => change);
}

function* collect(search: Search, sketch: Sketch, helpful: Scored[]): Task<void> {
  const { judge, likelihood, work } = search;
  const allWrong = new Set(wrongOn(sketch, judge.examples));
  const wrong = spread([...allWrong], MAX_CLUES);
  const right = spread(
    judge.examples.filter((example) => !allWrong.has(example)),
    MAX_CLUES,
  );
  const clues = new Clues(sketch, wrong, 'some');
  let most = 0;
  for (const change of candidates(search, sketch, clues)) {
    if (work.needsPause) yield work.pause();
    const hopeful = change.turn.length > 0 || change.start ? wrong : clues.within(change);
    if (hopeful.length < MIN_SHARE_OF_BEST * most) continue;
    const mended = hopeful.length - mistakes(sketch, change, hopeful);
    most = Math.max(most, mended);
    if (mended === 0 || mended < MIN_SHARE_OF_BEST * most) continue;
    const gain = mended - BROKEN * mistakes(sketch, change, right);
    helpful.push({ change, score: gain + WORDS_PER_WEIGHT * likelihood.ofSlip(sketch, change) });
  }
}

function* scoreAll(
  search: Search,
  sketch: Sketch,
  changes: readonly Scored[],
  scored: Scored[],
): Task<void> {
  const { judge, likelihood, work } = search;
  const wrong = new Set(wrongOn(sketch, judge.examples));
  const right = judge.examples.filter((example) => !wrong.has(example));
  const stillWrong = [...wrong];
  for (const { change } of changes) {
    if (work.needsPause) yield work.pause();
    const left = mistakes(sketch, change, stillWrong) + BROKEN * mistakes(sketch, change, right);
    const weight = likelihood.of(sketch, change);
    scored.push({ change, score: weight - (DISAGREEMENT * left) / wrong.size });
  }
}

/**
 * The likeliest changes that take a wrongly rejected word further, though not to its end. Where
 * two slips break the same path, neither's repair puts any word right.
 */
export function* advances(search: Search, sketch: Sketch): Task<Change[]> {
  const scored: Scored[] = [];
  yield* search.work.within(search.allowance.further / 4, weighAdvances(search, sketch, scored));
  return scored.sort(byScore).map(({ change }) => change);
}

function* weighAdvances(search: Search, sketch: Sketch, scored: Scored[]): Task<void> {
  const { judge, likelihood, work } = search;
  const rejected = wrongOn(sketch, judge.examples).filter(({ expected }) => expected);
  const accepted = spread(
    judge.examples.filter(({ word, expected }) => expected && sketch.accepts(word)),
    2 * MAX_CLUES,
  );
  if (rejected.length === 0) return;
  const clues = new Clues(sketch, spread(rejected, MAX_CLUES), 'begin');
  for (const change of candidates(search, sketch, clues)) {
    if (work.needsPause) yield work.pause();
    if (!refutation(sketch, change, accepted))
      scored.push({ change, score: likelihood.of(sketch, change) });
  }
}

/** Both halves of each pair of changes that repairs `sketch` and begins with one of `firsts`. */
export function* pairs(search: Search, sketch: Sketch, firsts: readonly Change[]): Task<Finding[]> {
  const found: Finding[] = [];
  yield* search.work.within(
    search.allowance.further,
    pairUp(search, sketch, firsts.slice(0, MAX_FIRST_CHANGES), found),
  );
  return found.sort((a, b) => b.weight - a.weight);
}

function* pairUp(
  search: Search,
  sketch: Sketch,
  firsts: readonly Change[],
  found: Finding[],
): Task<void> {
  let further = FIRST_CHANGES_AFTER_PAIR;
  for (const first of firsts) {
    if (found.length > 0 && further-- === 0) return;
    const halfway = sketch.changed(first);
    const slip = search.likelihood.ofSlip(sketch, first);
    for (const { change, weight, isProved } of yield* repairs(
      search,
      halfway,
      search.allowance.further / 4,
    )) {
      // A second change to what the first has written is no slip of the author's.
      if (change.remove.some((each) => first.add.includes(each))) continue;
      found.push({ change: first, partner: change, weight: weight + slip, isProved });
      found.push({ change, partner: first, weight: weight + slip, isProved });
    }
  }
}
