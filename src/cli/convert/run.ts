import { dfaStats, statsOf, toAutomaton } from '../../algorithms/dfa.js';
import type { Dfa, Stats } from '../../algorithms/dfa.js';
import { minimize } from '../../algorithms/minimize.js';
import { powerset } from '../../algorithms/powerset.js';
import { removeEpsilon } from '../../algorithms/remove-epsilon.js';
import { SubsetConstruction } from '../../algorithms/subsets.js';
import type { Task } from '../../algorithms/task.js';
import type { Automaton } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { formatNamed, formatOfFile } from '../../formats/formats.js';
import type { Format } from '../../formats/formats.js';
import { epsilonSteps } from '../../handouts/epsilon.js';
import { minimalSteps } from '../../handouts/minimal.js';
import { powersetSteps, subsetSteps } from '../../handouts/subsets.js';
import { STDIN } from '../../io/files.js';
import { print, writeFile } from '../../io/output.js';
import { withProgress } from '../../io/progress.js';
import { display, json } from '../../text/display.js';
import { maxSubsetsOf } from '../call.js';
import type { Call } from '../call.js';
import { formatsWith } from '../flags.js';
import { documentOf } from '../operands.js';
import { TARGETS } from './index.js';

interface Result {
  readonly built: Automaton | Dfa;
  /** The working, which is only written out if it is read. */
  readonly steps: readonly Iterable<string>[];
}

function* construct(nfa: Automaton, to?: (typeof TARGETS)[number], most?: number): Task<Result> {
  if (to === undefined) return { built: nfa, steps: [] };
  if (to === 'nfa') return { built: yield* removeEpsilon(nfa), steps: [epsilonSteps(nfa)] };
  if (to === 'powerset') {
    const table = powerset(nfa);
    return { built: table, steps: [powersetSteps(nfa, table)] };
  }
  const loop = new SubsetConstruction(nfa, most);
  const dfa = yield* loop.toDfa();
  if (to === 'dfa') return { built: dfa, steps: [subsetSteps(loop)] };
  const minimal = yield* minimize(dfa);
  return { built: minimal, steps: [subsetSteps(loop), minimalSteps(dfa, minimal)] };
}

function formatFor(call: Call, output: string | undefined): Format | undefined {
  const named = formatNamed(call.text('format') ?? '');
  if (call.has('json') && named && named.name !== 'json') {
    throw new InputError({ message: `--json and --format ${named.name} ask for different things` });
  }
  if (named || call.has('json')) return named ?? formatNamed('json');
  if (output === undefined || call.has('stats') || call.has('steps')) return formatNamed('table');
  const inferred = formatOfFile(output);
  if (inferred?.writer) return inferred;
  if (!/\.\w+$/.test(output)) return formatNamed('table');
  const hint = `Name one with --format: ${formatsWith('writer').join(', ')}.`;
  throw new InputError({ file: output, message: 'no format is written with this extension', hint });
}

function statsText({ states, transitions, accepting }: Stats): string {
  return `states       ${states}\ntransitions  ${transitions}\naccepting    ${accepting}\n`;
}

function* withSteps(steps: Result['steps'], result: Iterable<string>): Generator<string> {
  for (const section of steps) for (const line of section) yield `${display(line)}\n`;
  yield* result;
}

export async function run(call: Call): Promise<void> {
  const to = call.choice('to', TARGETS);
  const output = call.text('output') === STDIN ? undefined : call.text('output');
  const format = formatFor(call, output);
  const partial = call.has('partial');
  if (partial && (to === undefined || to === 'nfa')) {
    const hint = 'Add --to dfa, --to min or --to powerset.';
    throw new InputError({ message: '--partial leaves out the trap of a DFA that is built', hint });
  }
  if (call.has('steps') && to === undefined) {
    const hint = `Add --to ${TARGETS.join(', --to ')}.`;
    throw new InputError({ message: '--steps shows the working of a construction', hint });
  }
  const document = await documentOf(call);
  const task = construct(document.automaton, to, maxSubsetsOf(call));
  const { built, steps } = await withProgress('Building', task);
  const automaton = (): Automaton => ('delta' in built ? toAutomaton(built, partial) : built);

  let pieces: Iterable<string>;
  if (call.has('stats')) {
    const stats = 'delta' in built && !partial ? dfaStats(built) : statsOf(automaton());
    pieces = [format?.name === 'json' ? `${json(stats)}\n` : statsText(stats)];
  } else {
    pieces = (await format?.writer?.())?.write(automaton(), to ? undefined : document) ?? [];
  }
  if (call.has('steps') && format?.name !== 'json') pieces = withSteps(steps, pieces);
  await (output === undefined ? print(pieces) : writeFile(output, pieces));
}
