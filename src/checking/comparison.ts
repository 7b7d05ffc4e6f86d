/** An automaton against a reference: whether they differ, in which directions, and by how much. */
import { compare, onlyInFirst } from '../algorithms/compare.js';
import type { Difference } from '../algorithms/compare.js';
import type { Task } from '../algorithms/task.js';
import type { Automaton } from '../automaton/automaton.js';
import { LimitError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { listed } from '../text/phrases.js';
import { agreement } from './agreement.js';
import type { Reference } from './expectations.js';

export interface Comparison {
  readonly reference: Reference;
  /** With ours first. `null` where the two are equivalent, or a limit was passed. */
  readonly difference: Difference | null;
  readonly limit?: LimitError;
  /** The shortest word of each kind; `null` if there is none, and absent if that is not known. */
  readonly wronglyAccepted?: readonly string[] | null;
  readonly wronglyRejected?: readonly string[] | null;
  /** `null` where it is not known. */
  readonly agreement: number | null;
}

/** The verdict is known by the time that the other direction is tried, so that gets less room. */
const MAX_SUBSETS_FOR_OTHER_WORD = 100_000;

function* otherWord(
  first: Automaton,
  second: Automaton,
  maxSubsets?: number,
): Task<readonly string[] | null | undefined> {
  const enough = Math.max(MAX_SUBSETS_FOR_OTHER_WORD, 4 * (first.stateCount + second.stateCount));
  try {
    return yield* onlyInFirst(first, second, maxSubsets ?? enough);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return undefined;
  }
}

/** Unless `detailed`, it has only the one word, and no agreement. */
export function* comparison(
  nfa: Automaton,
  reference: Reference,
  maxSubsets: number | undefined,
  detailed: boolean,
): Task<Comparison> {
  const theirs = reference.automaton;
  const bare = { reference, difference: null, agreement: null };
  let difference: Difference | null;
  try {
    difference = yield* compare(nfa, theirs, maxSubsets);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...bare, limit: error };
  }
  if (!difference) return { ...bare, wronglyAccepted: null, wronglyRejected: null, agreement: 1 };
  if (!detailed) return { ...bare, difference };
  const { word, acceptedBy } = difference;
  return {
    ...bare,
    difference,
    wronglyAccepted: acceptedBy === 'first' ? word : yield* otherWord(nfa, theirs, maxSubsets),
    wronglyRejected: acceptedBy === 'second' ? word : yield* otherWord(theirs, nfa, maxSubsets),
    agreement: yield* agreement(nfa, theirs, maxSubsets),
  };
}

/** What a detailed comparison had to leave out, so that a `null` is not taken for "none". */
export function outOfReach({
  difference,
  wronglyAccepted,
  wronglyRejected,
  agreement,
}: Comparison): Warning[] {
  const parts = [
    ...(wronglyAccepted === undefined ? ['whether it also accepts too much'] : []),
    ...(wronglyRejected === undefined ? ['whether it also accepts too little'] : []),
    ...(agreement === null ? ['the agreement'] : []),
  ];
  if (!difference || parts.length === 0) return [];
  const message = `the DFAs are too large to work out ${listed(parts, 3, 'or')}`;
  return [{ code: 'out-of-reach', message, hint: 'A high --max-states allows more work.' }];
}
