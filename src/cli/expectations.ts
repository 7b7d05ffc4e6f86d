import type { Automaton } from '../automaton/automaton.js';
import type { Expectations } from '../checking/report.js';
import { warn } from '../io/messages.js';
import { loadReference, loadTests } from '../io/sources.js';
import { maxSubsetsOf } from './call.js';
import type { Call } from './call.js';
import { checkOneStdin } from './operands.js';
import { referenceOptionsOf } from './reading.js';

/** Reads `--against` and `--tests` once, for any number of automata. */
export async function expectationsOf(
  call: Call,
  sources: readonly string[],
): Promise<(automaton: Automaton) => Promise<Expectations>> {
  const against = call.text('against');
  checkOneStdin([...sources, against, ...call.all('tests'), call.text('word-file')]);
  const referenceFor =
    against === undefined ? undefined : await loadReference(against, referenceOptionsOf(call));
  const shared = {
    tests: await loadTests(call.all('tests')),
    dfa: call.choice('expect', ['dfa', 'nfa']) === 'dfa',
    maxSubsets: maxSubsetsOf(call),
  };
  let isFirst = true;
  return async (automaton) => {
    const reference = await referenceFor?.(automaton);
    if (reference && isFirst) warn(reference.file, reference.warnings);
    isFirst = false;
    return { ...shared, against: reference };
  };
}
