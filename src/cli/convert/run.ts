import { InputError } from '../../automaton/errors.js';
import { withProgress } from '../../io/progress.js';
import { listed } from '../../text/phrases.js';
import type { Call } from '../call.js';
import { documentOf } from '../operands.js';
import { CONSTRUCTIONS } from './constructions.js';
import { destinationOf, inOrderFor } from './destination.js';
import { TARGETS } from './index.js';
import type { Target } from './index.js';
import { writeResult } from './result.js';

/** Flags that mean something only with some constructions, and what each does. */
const NEEDS: readonly { flag: string; does: string; targets: readonly Target[] }[] = [
  {
    flag: 'partial',
    does: 'leaves out the trap of a DFA that is built',
    targets: ['dfa', 'min', 'powerset', 'complement'],
  },
  { flag: 'steps', does: 'shows the working of a construction', targets: TARGETS },
  {
    flag: 'eliminate',
    does: 'orders the states that state elimination removes',
    targets: ['regex'],
  },
  // A reachable subset is ε-closed, so the lazy loop gives the same either way.
  {
    flag: 'closure',
    does: 'says when a table of subsets follows ε-edges',
    targets: ['powerset', 'dfa', 'min'],
  },
];

function checkFlags(call: Call, to: Target | undefined): void {
  for (const { flag, does, targets } of NEEDS) {
    if (call.repeated([flag]).length === 0 || (to && targets.includes(to))) continue;
    const hint = `It goes with --to ${listed(targets, Infinity, 'or')}.`;
    throw new InputError({ message: `--${flag} ${does}`, hint });
  }
  if (to === 'regex' && call.has('short-names')) {
    throw new InputError({ message: '--short-names renames states, and a pattern has none' });
  }
}

export async function run(call: Call): Promise<void> {
  const to = call.choice('to', TARGETS);
  checkFlags(call, to);
  const destination = destinationOf(call, to === 'regex' ? 'pattern' : 'automaton');
  const document = await documentOf(call);
  // No figure depends on the order of the states.
  const isCounted = call.has('stats') && !call.has('steps');
  const nfa = isCounted ? document.automaton : inOrderFor(destination, document.automaton);
  const begun = to ? CONSTRUCTIONS[to](nfa, call, document) : { built: nfa, document };
  await writeResult(
    call,
    destination,
    'built' in begun ? begun : await withProgress('Building', begun),
  );
}
