/** What a report says, in the sentences that a tutor would use. */
import type { Automaton } from '../automaton/automaton.js';
import type { Warning } from '../automaton/errors.js';
import { briefSymbols } from '../automaton/short-forms.js';
import { plural } from '../text/phrases.js';
import type { Suspect } from './blame/suspect.js';
import type { Comparison } from './comparison.js';
import type { Report } from './report.js';
import { fails } from './test-words.js';

function labelOf({ reference }: Comparison): string {
  return reference.label.replace(/^example:/, '');
}

function wordSentence(
  nfa: Automaton,
  comparison: Comparison,
  word: readonly string[],
  isAccepted: boolean,
): string {
  const [ours, theirs] = isAccepted ? ['accepts', 'rejects'] : ['rejects', 'accepts'];
  return `${ours} ${briefSymbols(nfa, word)}, which ${labelOf(comparison)} ${theirs}`;
}

/** `accepts abb, which key.fa rejects`. */
export function comparisonText(nfa: Automaton, comparison: Comparison): string {
  const { difference, limit } = comparison;
  if (limit) return `not compared with ${labelOf(comparison)}: ${limit.message}`;
  if (!difference) return `equivalent to ${labelOf(comparison)}`;
  return wordSentence(nfa, comparison, difference.word, difference.acceptedBy === 'first');
}

/** The shortest word of each kind that the automaton has wrong, the shorter first. */
export function wrongWords(
  nfa: Automaton,
  comparison: Comparison,
): { word: readonly string[]; text: string }[] {
  const { difference, wronglyAccepted, wronglyRejected } = comparison;
  if (!difference) return [];
  const isAccepted = difference.acceptedBy === 'first';
  const other = isAccepted ? wronglyRejected : wronglyAccepted;
  return [difference.word, ...(other ? [other] : [])].map((word, i) => ({
    word,
    text: wordSentence(nfa, comparison, word, isAccepted === (i === 0)),
  }));
}

function excessText(isTooMuch: boolean, isTooLittle: boolean): string {
  if (isTooMuch && isTooLittle) return 'it accepts both too much and too little';
  return `it accepts too ${isTooMuch ? 'much' : 'little'}`;
}

/** Whether it accepts too much, too little or both, with the partial credit. Nothing if no word is wrong. */
export function diagnosisText({ comparisons, tests }: Report): string | undefined {
  const failed = comparisons.find(({ difference }) => difference);
  if (!failed) {
    const verdicts = tests.filter(fails).map(({ accepted }) => accepted);
    if (verdicts.length === 0) return undefined;
    return `by the test words, ${excessText(verdicts.includes(true), verdicts.includes(false))}`;
  }
  const { wronglyAccepted, wronglyRejected, agreement } = failed;
  return [
    excessText(Boolean(wronglyAccepted), Boolean(wronglyRejected)),
    wronglyAccepted === null ? ', but no wrong word' : '',
    wronglyRejected === null ? ', but misses no word' : '',
    // Never rounded up to 1.
    agreement === null ? '' : `; agreement ${agreement.toFixed(agreement > 0.99 ? 3 : 2)} of 1`,
  ].join('');
}

export function suspectText({ line, what }: Suspect): string {
  return line > 0 ? `line ${line}: ${what}` : what;
}

/** The change, and how far it is known to go. `byTests` is for where there is no reference. */
export function hintText({ change, repairs, partnerLine }: Suspect, byTests: boolean): string {
  const outcome = byTests ? 'every test word passes' : 'the two are equivalent';
  if (repairs) return `${change}; then ${outcome}`;
  if (partnerLine === undefined) return `${change}; that may not be all`;
  return `${change}; with a change to line ${partnerLine} too, ${outcome}`;
}

/** Whether the fault is a mark lost in a subset construction. */
export function isMark({ code }: Warning): boolean {
  return !['nondeterministic', 'missing-transition', 'not-minimal'].includes(code);
}

/** How a file stands with `--expect`, in a few words. Nothing if nothing was expected. */
export function shapeText({ faults, expectations }: Report): string | undefined {
  const first = faults.at(0);
  const { dfa, minimal, subsets } = expectations;
  if (first && faults.every(({ code }) => code === 'unknown-row'))
    return 'rows that are not named by sets, and so cannot be marked';
  if (first && isMark(first))
    return `${plural(faults.filter(isMark).length, 'slip')} in the working`;
  if (first?.code === 'not-minimal') return `not minimal: ${first.message}`;
  if (first) return `not a ${dfa ? 'complete ' : ''}DFA: ${first.message}`;
  const kinds = [...(dfa ? ['complete'] : []), ...(minimal ? ['minimal'] : [])];
  const parts = [
    subsets && 'the working is right',
    kinds.length > 0 && `a ${kinds.join(', ')} DFA`,
  ];
  return parts.filter(Boolean).join('; ') || undefined;
}
