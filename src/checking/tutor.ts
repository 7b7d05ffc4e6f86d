/** What a report says, in the sentences that a tutor would use. */
import type { Automaton } from '../automaton/automaton.js';
import type { Warning } from '../automaton/errors.js';
import { briefSymbols } from '../automaton/short-forms.js';
import { plural } from '../text/phrases.js';
import type { Suspect } from './blame/suspect.js';
import type { Comparison } from './comparison.js';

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

export interface WrongWord {
  readonly word: readonly string[];
  /** `accepts too much: it accepts abb, which key.fa rejects`. */
  readonly text: string;
}

/** The shortest word of each kind that the automaton has wrong, the shorter first. */
export function wrongWords(nfa: Automaton, comparison: Comparison): WrongWord[] {
  const { difference, wronglyAccepted, wronglyRejected } = comparison;
  if (!difference) return [];
  const isAccepted = difference.acceptedBy === 'first';
  const other = isAccepted ? wronglyRejected : wronglyAccepted;
  const said = (word: readonly string[], tooMuch: boolean): WrongWord => ({
    word,
    text: `accepts too ${tooMuch ? 'much' : 'little'}: it ${wordSentence(nfa, comparison, word, tooMuch)}`,
  });
  return [said(difference.word, isAccepted), ...(other ? [said(other, !isAccepted)] : [])];
}

/** What is known to be right about an automaton that errs in one direction only. */
export function otherSideText({
  difference,
  wronglyAccepted,
  wronglyRejected,
}: Comparison): string | undefined {
  if (!difference) return undefined;
  if (wronglyAccepted === null) return 'every word that it accepts is right';
  return wronglyRejected === null ? 'it misses no word' : undefined;
}

/** `agreement 0.83`, never rounded up to 1. */
export function agreementText(agreement: number): string {
  return `agreement ${agreement.toFixed(agreement > 0.99 ? 3 : 2)}`;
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

/** `2 marks lost`, or what the automaton fails to be. */
export function faultsText(faults: readonly Warning[]): string {
  const [{ code, message }] = faults;
  if (code === 'not-minimal') return `not minimal: ${message}`;
  if (!isMark(faults[0])) return `not a complete DFA: ${message}`;
  return `${plural(faults.filter(isMark).length, 'slip')} in the working`;
}

function isMark({ code }: Warning): boolean {
  return !['nondeterministic', 'missing-transition', 'not-minimal'].includes(code);
}
