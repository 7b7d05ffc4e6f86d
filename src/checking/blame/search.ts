/**
 * The search for repairs. Most changes are ruled out by the clues, most of the rest by a few words,
 * and only the likeliest that remain are compared in full. If no one change repairs the file, those
 * that put most words right are each tried with a second.
 */
import type { Task } from '../../algorithms/task.js';
import { candidates } from './candidates.js';
import type { Arrow, Change } from './change.js';
import { Clues, MAX_CLUES } from './clues.js';
import type { Example, Judge } from './judge.js';
import type { Layout } from './layout.js';
import type { Likelihood } from './likelihood.js';
import type { Sketch } from './sketch.js';
import type { Work } from './work.js';

export interface Finding {
  readonly change: Change;
  /** The logarithm of its chance, up to a constant. */
  readonly weight: number;
  /** Whether the judge has found that it repairs the file, alone or with its partner. */
  readonly isProved: boolean;
  readonly partner?: Change;
}

/** Words that each candidate is tried on before it is weighed. */
const QUICK_EXAMPLES = 24;
/** A repair this much less likely than the best is not worth a student's time. */
const NEGLIGIBLE = Math.log(1e-5);
/** An edge is altered where taking it away would do. People seldom mean an edge that does nothing. */
const NEEDLESS_EDGE = Math.log(0.01);
const MAX_PROVED_LINES = 5;
/** Changes that are tried on all examples, and of those, with a second change. */
const MAX_SCORED = 60;
const MAX_FIRST_CHANGES = 16;
/** Once one has led to a pair, only this many more are tried. */
const FIRST_CHANGES_AFTER_PAIR = 3;

/** The steps that each stage may spend. */
export interface Allowance {
  readonly single: number;
  readonly further: number;
}

export class Search {
  constructor(
    private readonly layout: Layout,
    private readonly judge: Judge,
    private readonly likelihood: Likelihood,
    private readonly work: Work,
    private readonly allowance: Allowance,
  ) {}

  private wrongOn(sketch: Sketch): Example[] {
    return this.judge.examples.filter(({ word, expected }) => sketch.accepts(word) !== expected);
  }

  /** The changes of which each alone repairs `sketch`, the likeliest first. */
  *repairs(sketch: Sketch, allowance = this.allowance.single): Task<Finding[]> {
    const { work } = this;
    const [survivors, found]: Finding[][] = [[], []];
    yield* work.within(allowance, this.sift(sketch, survivors));
    survivors.sort((a, b) => b.weight - a.weight);
    yield* work.within(allowance, this.prove(sketch, survivors, found));
    return found;
  }

  private *sift(sketch: Sketch, survivors: Finding[]): Task<void> {
    const { judge, likelihood, work } = this;
    const wrong = this.wrongOn(sketch);
    if (wrong.length === 0) return;
    const clues = new Clues(sketch, spread(wrong, MAX_CLUES), 'all');
    const quick = [
      ...spread(wrong, QUICK_EXAMPLES / 2),
      ...spread(judge.examples, QUICK_EXAMPLES / 2),
    ];
    let sinceMiss = 0;
    const needless = new Set<Arrow>();
    for (const change of candidates(sketch, this.layout, clues, judge.alphabet)) {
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
  private *prove(sketch: Sketch, survivors: readonly Finding[], found: Finding[]): Task<void> {
    const { judge, work } = this;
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

  /** The changes that put some words right, by how much disagreement they remove. */
  *improvements(sketch: Sketch): Task<Change[]> {
    const helpful: Scored[] = [];
    yield* this.work.within(this.allowance.further, this.collect(sketch, helpful));
    const best = helpful.sort(byScore).slice(0, MAX_SCORED);
    const scored: Scored[] = [];
    yield* this.work.within(this.allowance.further / 2, this.score(sketch, best, scored));
    return (scored.length > 0 ? scored.sort(byScore) : best).map(({ change }) => change);
  }

  private *collect(sketch: Sketch, helpful: Scored[]): Task<void> {
    const { judge, likelihood, work } = this;
    const allWrong = new Set(this.wrongOn(sketch));
    const wrong = spread([...allWrong], QUICK_EXAMPLES / 2);
    const right = spread(
      judge.examples.filter((example) => !allWrong.has(example)),
      QUICK_EXAMPLES / 2,
    );
    const clues = new Clues(sketch, wrong, 'some');
    let most = 0;
    for (const change of candidates(sketch, this.layout, clues, judge.alphabet)) {
      if (work.needsPause) yield work.pause();
      const hopeful = change.turn.length > 0 || change.start ? wrong : clues.within(change);
      if (4 * hopeful.length < most) continue;
      const mended = hopeful.length - mistakes(sketch, change, hopeful);
      // One that puts right far fewer than another is hardly half of a repair.
      most = Math.max(most, mended);
      if (mended === 0 || 4 * mended < most) continue;
      const gain = mended - BROKEN * mistakes(sketch, change, right);
      helpful.push({ change, score: gain + likelihood.ofSlip(sketch, change) / 4 });
    }
  }

  private *score(sketch: Sketch, changes: readonly Scored[], scored: Scored[]): Task<void> {
    const { judge, likelihood, work } = this;
    const wrong = new Set(this.wrongOn(sketch));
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
  *advances(sketch: Sketch): Task<Change[]> {
    const scored: Scored[] = [];
    yield* this.work.within(this.allowance.further / 4, this.weighAdvances(sketch, scored));
    return scored.sort(byScore).map(({ change }) => change);
  }

  private *weighAdvances(sketch: Sketch, scored: Scored[]): Task<void> {
    const { judge, likelihood, work } = this;
    const rejected = this.wrongOn(sketch).filter(({ expected }) => expected);
    const accepted = spread(
      judge.examples.filter(({ word, expected }) => expected && sketch.accepts(word)),
      QUICK_EXAMPLES,
    );
    const clues = new Clues(sketch, spread(rejected, QUICK_EXAMPLES / 2), 'begin');
    for (const change of rejected.length > 0
      ? candidates(sketch, this.layout, clues, judge.alphabet)
      : []) {
      if (work.needsPause) yield work.pause();
      if (!refutation(sketch, change, accepted))
        scored.push({ change, score: likelihood.of(sketch, change) });
    }
  }

  /** Both halves of each pair of changes that repairs `sketch` and begins with one of `firsts`. */
  *pairs(sketch: Sketch, firsts: readonly Change[]): Task<Finding[]> {
    const found: Finding[] = [];
    yield* this.work.within(
      this.allowance.further,
      this.pairUp(sketch, firsts.slice(0, MAX_FIRST_CHANGES), found),
    );
    return found.sort((a, b) => b.weight - a.weight);
  }

  private *pairUp(sketch: Sketch, firsts: readonly Change[], found: Finding[]): Task<void> {
    let further = FIRST_CHANGES_AFTER_PAIR;
    for (const first of firsts) {
      if (found.length > 0 && further-- === 0) return;
      const halfway = sketch.changed(first);
      const slip = this.likelihood.ofSlip(sketch, first);
      for (const { change, weight, isProved } of yield* this.repairs(
        halfway,
        this.allowance.further / 4,
      )) {
        // A second change to what the first has written is no slip of the author's.
        if (change.remove.some((each) => first.add.includes(each))) continue;
        found.push({ change: first, partner: change, weight: weight + slip, isProved });
        found.push({ change, partner: first, weight: weight + slip, isProved });
      }
    }
  }
}

/** A word that a change gets wrong anew counts as this many that it leaves wrong. */
const BROKEN = 3;
/** What it is worth, in the units of a weight, to put all wrong examples right. */
const DISAGREEMENT = 20;

interface Scored {
  readonly change: Change;
  readonly score: number;
}

function byScore(a: Scored, b: Scored): number {
  return b.score - a.score;
}

/** Up to `count` of `items`, evenly spaced, with the first. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

/** An example that is wrong after `change`. It moves to the front, as it may refute the next too. */
function refutation(sketch: Sketch, change: Change, examples: Example[]): Example | undefined {
  const at = sketch.trying(change, () => {
    let i = 0;
    while (i < examples.length && sketch.accepts(examples[i].word) === examples[i].expected) i++;
    return i;
  });
  if (at === examples.length) return undefined;
  const example = examples[at];
  examples.copyWithin(1, 0, at)[0] = example;
  return example;
}

function mistakes(sketch: Sketch, change: Change, examples: readonly Example[]): number {
  return sketch.trying(change, () => {
    let count = 0;
    for (const { word, expected } of examples) if (sketch.accepts(word) !== expected) count++;
    return count;
  });
}
