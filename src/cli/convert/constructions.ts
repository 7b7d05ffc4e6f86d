/** What each `--to` builds. */
import { complementOf, completeDfa } from '../../algorithms/complete.js';
import { Elimination } from '../../algorithms/eliminate.js';
import type { Removal } from '../../algorithms/eliminate.js';
import { minimize } from '../../algorithms/minimize.js';
import { overAlphabet, reverseOf, starOf } from '../../algorithms/operations.js';
import { CLOSURES, powerset } from '../../algorithms/powerset.js';
import { dfaToRefine, Refinement, TooLargeToRefineError } from '../../algorithms/refinement.js';
import { removalOrder } from '../../algorithms/removal-order.js';
import { removeEpsilon } from '../../algorithms/remove-epsilon.js';
import { SubsetConstruction } from '../../algorithms/subsets.js';
import type { Task } from '../../algorithms/task.js';
import { thompson } from '../../algorithms/thompson.js';
import type { Automaton } from '../../automaton/automaton.js';
import type { Document } from '../../automaton/document.js';
import { InputError } from '../../automaton/errors.js';
import { inNaturalOrder } from '../../automaton/natural-order.js';
import { shortName, shownSymbol } from '../../automaton/notation.js';
import { eliminationWorking } from '../../handouts/elimination.js';
import { epsilonWorking } from '../../handouts/epsilon.js';
import { mergingWorking } from '../../handouts/merging.js';
import { minimalWorking } from '../../handouts/minimal.js';
import { complementWorking, reverseWorking, starWorking } from '../../handouts/operations.js';
import { powersetWorking, subsetWorking } from '../../handouts/subsets.js';
import { thompsonWorking } from '../../handouts/thompson.js';
import { warn } from '../../io/messages.js';
import { listed } from '../../text/phrases.js';
import { maxSubsetsOf } from '../call.js';
import type { Call } from '../call.js';
import { readOptionsOf } from '../reading.js';
import type { Target } from './index.js';
import type { Result } from './result.js';

type Construction = (nfa: Automaton, call: Call, document: Document) => Task<Result> | Result;

function* toDfa(nfa: Automaton, call: Call): Task<Result> {
  const loop = new SubsetConstruction(nfa, maxSubsetsOf(call));
  return { built: yield* loop.toDfa(), working: subsetWorking(loop, call.has('short-names')) };
}

function toPowerset(nfa: Automaton, call: Call): Result {
  const built = powerset(nfa, call.choice('closure', CLOSURES));
  return { built, working: powersetWorking(nfa, built, call.has('short-names')) };
}

function* withoutEpsilon(nfa: Automaton): Task<Result> {
  return { built: yield* removeEpsilon(nfa), working: epsilonWorking(nfa) };
}

/** The taught form and the fast one give the same DFA. Only the first has rounds and pairs to show. */
function* toMinimal(nfa: Automaton, call: Call): Task<Result> {
  try {
    if (call.has('steps')) return yield* toMinimalByRounds(nfa, call);
  } catch (error) {
    if (!(error instanceof TooLargeToRefineError)) throw error;
  }
  const loop = new SubsetConstruction(nfa, maxSubsetsOf(call));
  const dfa = yield* loop.toDfa();
  const built = yield* minimize(dfa);
  return { built, working: mergingWorking(loop, dfa, built), hasShortNames: true };
}

function* toMinimalByRounds(nfa: Automaton, call: Call): Task<Result> {
  const completion = yield* dfaToRefine(nfa, maxSubsetsOf(call));
  const namesSubsets = call.has('short-names') && completion.loop !== undefined;
  const { dfa } = completion;
  const refinement = yield* Refinement.of(namesSubsets ? { ...dfa, name: shortName } : dfa);
  const working = minimalWorking(nfa, completion, refinement, namesSubsets);
  return { built: refinement.minimal, working, hasShortNames: true };
}

/** The state order settles ties, so it is the same one whatever the format of the output. */
function* toPattern(_: Automaton, call: Call, { automaton }: Document): Task<Result> {
  const nfa = inNaturalOrder(automaton);
  const order = removalOrder(nfa, call.all('eliminate').join());
  const elimination = new Elimination(nfa);
  if (!call.has('steps'))
    return { built: { pattern: yield* elimination.removeAll(order), epsilon: nfa.epsilon } };
  const edges = elimination.edges();
  const removals: Removal[] = [];
  const pattern = yield* elimination.removeAll(order, (removal) => removals.push(removal));
  return {
    built: { pattern, epsilon: nfa.epsilon },
    working: eliminationWorking(elimination, edges, removals),
  };
}

function* byThompson(nfa: Automaton, _: Call, { pattern, file }: Document): Task<Result> {
  if (!pattern) {
    const hint = 'Give one, as in "regex:(a|b)*abb". --to regex finds one for an automaton.';
    throw new InputError({
      file,
      message: "Thompson's construction starts from a pattern, and this is an automaton",
      hint,
    });
  }
  const construction = yield* thompson(pattern, nfa);
  return { built: construction.nfa, working: thompsonWorking(construction) };
}

function* toComplement(own: Automaton, call: Call, { file }: Document): Task<Result> {
  const { alphabet = own.alphabet } = readOptionsOf(call);
  const kept = new Set(alphabet);
  const lost = own.alphabet.filter((symbol) => !kept.has(symbol)).map(shownSymbol);
  if (lost.length > 0) {
    const message = `--alphabet lacks ${listed(lost)}, so no word with that is in the complement`;
    warn(file, [{ code: 'outside-alphabet', message }]);
  }
  const nfa = overAlphabet(own, alphabet);
  const completion = yield* completeDfa(nfa, maxSubsetsOf(call));
  const working = complementWorking(nfa, completion, call.has('short-names'));
  return { built: complementOf(completion.dfa), working };
}

function toReverse(nfa: Automaton): Result {
  const built = reverseOf(nfa);
  return { built, working: reverseWorking(nfa, built) };
}

function toStar(nfa: Automaton): Result {
  const built = starOf(nfa);
  return { built, working: starWorking(nfa, built) };
}

export const CONSTRUCTIONS: Record<Target, Construction> = {
  dfa: toDfa,
  powerset: toPowerset,
  nfa: withoutEpsilon,
  min: toMinimal,
  regex: toPattern,
  thompson: byThompson,
  complement: toComplement,
  reverse: toReverse,
  star: toStar,
};
