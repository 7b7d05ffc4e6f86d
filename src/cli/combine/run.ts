import { concatenationOf, jointAlphabet, overAlphabet } from '../../algorithms/operations.js';
import { Product } from '../../algorithms/product.js';
import type { Task } from '../../algorithms/task.js';
import type { Automaton } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { concatenationWorking } from '../../handouts/operations.js';
import { productWorking } from '../../handouts/product.js';
import { withProgress } from '../../io/progress.js';
import { suggestion } from '../../text/nearest.js';
import { maxSubsetsOf } from '../call.js';
import type { Call } from '../call.js';
import { destinationOf, inOrderFor } from '../convert/destination.js';
import { TARGETS } from '../convert/index.js';
import { writeResult } from '../convert/result.js';
import type { Result } from '../convert/result.js';
import { readOptionsOf } from '../reading.js';
import { twoDocumentsOf } from '../two-sources.js';
import { OPERATIONS } from './index.js';

type Operation = (typeof OPERATIONS)[number];

/** What books and other tools call them. */
const SYNONYMS = new Map<string, Operation>([
  ['or', 'union'],
  ['and', 'intersection'],
  ['intersect', 'intersection'],
  ['product', 'intersection'],
  ['minus', 'difference'],
  ['diff', 'difference'],
  ['concatenate', 'concat'],
  ['concatenation', 'concat'],
]);

function operationOf([typed]: readonly string[]): Operation {
  const name = typed.toLowerCase();
  const operation = OPERATIONS.find((known) => known === name);
  if (operation) return operation;
  const hint = TARGETS.some((target) => target === name)
    ? `It takes one automaton: nfastep convert SOURCE --to ${name}.`
    : `${suggestion(SYNONYMS.get(name) ?? name, OPERATIONS)}The operation comes first, and is one of: ${OPERATIONS.join(', ')}.`;
  throw new InputError({ message: `there is no operation "${typed}"`, hint });
}

function* combined(
  call: Call,
  operation: Operation,
  first: Automaton,
  second: Automaton,
): Task<Result> {
  if (operation === 'concat') {
    const built = concatenationOf(first, second);
    return { built, working: concatenationWorking(first, second, built) };
  }
  const product = new Product(first, second, maxSubsetsOf(call));
  const built = yield* product.toDfa(operation);
  return { built, working: productWorking(product, operation, call.has('short-names')) };
}

export async function run(call: Call): Promise<void> {
  const operation = operationOf(call.operands);
  const destination = destinationOf(call);
  if (call.has('partial') && operation === 'concat') {
    throw new InputError({
      message: '--partial leaves out the trap of a DFA, and concat builds an NFA',
    });
  }
  const documents = await twoDocumentsOf(call, call.operands.slice(1));
  const { alphabet = [] } = readOptionsOf(call);
  const [first, second] = documents.map(({ automaton }) => {
    const nfa = inOrderFor(destination, automaton);
    return overAlphabet(nfa, jointAlphabet(nfa.alphabet, alphabet));
  });
  const result = await withProgress('Building', combined(call, operation, first, second));
  await writeResult(call, destination, result);
}
