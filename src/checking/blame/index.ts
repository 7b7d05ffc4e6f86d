/**
 * From wrongly judged words to the lines to look at. The small changes that undo people's slips are
 * tried. The lines of those that repair the file are named, the likeliest slip first; failing that,
 * the lines of two that repair it together; failing that, of those that remove most disagreement.
 */
import type { Task } from '../../algorithms/task.js';
import type { Automaton } from '../../automaton/automaton.js';
import { groupedBy } from '../grouped-by.js';
import { endOfRun } from './end-of-run.js';
import { JudgeByReference, JudgeByTests } from './judge.js';
import type { Judge } from './judge.js';
import { Layout } from './layout.js';
import { Likelihood } from './likelihood.js';
import { Likeness } from './likeness.js';
import { advances, improvements, pairs } from './partial-repairs.js';
import { repairs } from './repairs.js';
import type { Finding } from './repairs.js';
import type { Allowance, Search } from './search.js';
import { Sketch, SymbolTable } from './sketch.js';
import { MAX_SUSPECTS } from './suspect.js';
import type { Evidence, Suspect } from './suspect.js';
import { changeText, placeText } from './wording.js';
import { Work } from './work.js';

/** Past this many edges in the two automata, only the end of a wrong word's run is named. */
const MAX_EDGES = 500_000;
/**
 * Steps for each stage of the search. One slip is searched for to the end, if that can be afforded.
 * A file with more is often wrong altogether, and a class has many such, so it gets less.
 */
function allowanceFor(edges: number): Allowance {
  return {
    single: 3_000_000 + 300 * edges,
    further: Math.min(10_000 * edges, 1_000_000 + 300 * edges),
  };
}
/** The share of a stage's steps that one pass over the examples may take. */
const EXAMPLES_SHARE = 1 / 30;

/** The best finding of each line, in the order of the summed chances of all that line's findings. */
function byLine(findings: readonly Finding[]): Finding[] {
  const chance = (line: Finding[]): number =>
    line.reduce((sum, { weight }) => sum + Math.exp(weight - findings[0].weight), 0);
  return [...groupedBy(findings, ({ change }) => change.line).values()]
    .map((line) => ({ best: line[0], chance: chance(line) }))
    .sort((a, b) => b.chance - a.chance)
    .map(({ best }) => best);
}

/** One for each line, the likeliest first. */
function* bestFindings(search: Search, sketch: Sketch): Task<Finding[]> {
  const alone = yield* repairs(search, sketch);
  if (alone.length > 0) return byLine(alone);
  const helpful = yield* improvements(search, sketch);
  let together = yield* pairs(search, sketch, helpful);
  if (together.length === 0)
    together = yield* pairs(search, sketch, yield* advances(search, sketch));
  if (together.length > 0) return byLine(together);
  const lines = groupedBy(helpful, ({ line }) => line).values();
  return [...lines].map(([change]) => ({ change, weight: 0, isProved: false }));
}

function* suspectsByRepair(nfa: Automaton, evidence: Evidence, size: number): Task<Suspect[]> {
  const { reference } = evidence;
  const [work, symbols] = [new Work(), new SymbolTable()];
  const allowance = allowanceFor(size);
  const sketch = Sketch.of(nfa, symbols, work);
  const layout = new Layout(nfa, symbols);
  const examples = evidence.words.map(({ symbols: word, expected }) => ({
    word: symbols.idsOf(word),
    expected,
  }));
  const judge: Judge = reference
    ? new JudgeByReference(reference, examples, symbols, work)
    : new JudgeByTests(examples);
  yield* work.within(allowance.single * EXAMPLES_SHARE, judge.gatherExamples(sketch));
  const likeness =
    reference && judge.reference && new Likeness(sketch, layout, judge.reference, reference);
  const likelihood = new Likelihood(sketch, layout, judge, likeness, evidence.markedLines);
  const findings = yield* bestFindings(
    { layout, judge, likeness, likelihood, work, allowance },
    sketch,
  );
  return findings.slice(0, MAX_SUSPECTS).map(({ change, isProved, partner }) => {
    const texts = [change, ...(partner?.line === change.line ? [partner] : [])].map((each) =>
      changeText(layout, sketch, each),
    );
    return {
      line: change.line,
      what: placeText(layout, change),
      change: texts.join(', and '),
      repairs: isProved && (!partner || partner.line === change.line),
      ...(isProved && partner && partner.line !== change.line ? { partnerLine: partner.line } : {}),
    };
  });
}

/** Up to three lines, the likeliest first. The same evidence always gives the same answer. */
export function* blame(nfa: Automaton, evidence: Evidence): Task<Suspect[]> {
  const size = nfa.edgeTarget.length + (evidence.reference?.edgeTarget.length ?? 0);
  const suspects = size > MAX_EDGES ? [] : yield* suspectsByRepair(nfa, evidence, size);
  return suspects.length > 0 ? suspects : yield* endOfRun(nfa, evidence);
}
