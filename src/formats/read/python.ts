/** Automata in a Python program, as automata-lib takes them. Only literals are read; nothing is run. */
import { InputError, NoAutomatonError } from '../../automaton/errors.js';
import type { Part } from '../parts.js';
import type { Source } from '../source.js';
import { isAutomaton, partOfData } from './data/find.js';
import { partOf } from './data/keys.js';
import { notFinite } from './data/other-machines.js';
import { collection, scalar, valueOf } from './data/tree.js';
import type { Node } from './data/tree.js';
import { withNamedStates } from './python/compound-states.js';
import { Program } from './python/program.js';
import type { Call } from './python/program.js';

const MAX_CANDIDATES = 500;

function failing(label: string, at: number, error: InputError): Part {
  return {
    label,
    at,
    read: () => {
      throw error;
    },
  };
}

function attempt(read: () => Node): Node | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function partOfCall({ name, variable, at, open }: Call, program: Program): Part[] {
  const label = `${name} ${variable}`.trim();
  if (/(PDA|TM)$/.test(name)) {
    const machine = name.endsWith('TM') ? 'a Turing machine' : 'a pushdown automaton';
    return [failing(label, at, notFinite(program.source, at, machine, `it is made by ${name}(…)`))];
  }
  const data = attempt(() => program.argumentsAt(open));
  if (data instanceof InputError) {
    // A call that only passes its variables on, as a library does, defines no automaton.
    return /^\([^()]*[{[]/.test(program.code.slice(open, open + 500))
      ? [failing(label, at, data)]
      : [];
  }
  if (data.kind === 'scalar' || data.items.length < 6) return [];
  const named = withNamedStates(data, /NFA|AFN/.test(name), program.code);
  return [{ ...partOfData(named, label, valueOf(data, 'inputsymbols') !== undefined), at }];
}

/** Without a call: dictionaries that hold an automaton, or else variables that hold its parts. */
function partsOfVariables(program: Program): Part[] {
  const assignments = program.assignments.slice(0, MAX_CANDIDATES);
  const whole = assignments.flatMap((assignment) => {
    if (program.code[assignment.valueAt] !== '{') return [];
    const data = attempt(() => program.valueOf(assignment, program.code.length));
    return data instanceof InputError || !isAutomaton(data)
      ? []
      : [partOfData(data, assignment.name)];
  });
  if (whole.length > 0) return whole;
  const isCall = (at: number): boolean =>
    /^(?!(frozen)?set|dict|list)[\w.]+\(/.test(program.code.slice(at, at + 80));
  const named = assignments.filter(
    ({ name, isOuter, valueAt }) => isOuter && partOf(name) && !isCall(valueAt),
  );
  if (named.length < 3 || new Set(named.map(({ name }) => name)).size < named.length) return [];
  const items = named.flatMap((assignment) => [
    scalar(assignment.name, assignment.at),
    program.valueOf(assignment, program.code.length),
  ]);
  return [partOfData(collection('map', named[0].at, items), 'variables')];
}

export function parts(source: Source): Part[] {
  const program = new Program(source);
  const called = program.calls(MAX_CANDIDATES).flatMap((call) => partOfCall(call, program));
  const found = called.length > 0 ? called : partsOfVariables(program);
  if (found.length > 0) return found;
  const at = Math.max(0, program.code.search(/\b[DN]FA\s*[.(]/));
  const message = 'this Python program writes no automaton out, and it is not run';
  const hint = 'DFA(states=…, input_symbols=…, …) and NFA(…) are read where they hold literals.';
  throw new NoAutomatonError(source.diagnostic(at, message, hint));
}
