/** Inference by consistency: try each reading of a file, and keep those in which all fits. */
import type { Automaton } from '../automaton/automaton.js';
import { AmbiguousError, InputError } from '../automaton/errors.js';
import { Draft } from './draft.js';

const MAX_LISTED = 8;

/** One way to read a file that does not say what its parts are. */
export interface Reading {
  /** Completes "the file was read as …". */
  readonly how: string;
  /** The value of `--layout` that picks it: `symbol,from,to`. */
  readonly layout: string;
  /** It does not fit if this throws an `InputError`, or if the draft then has an error. */
  readonly fill: (draft: Draft) => void;
}

/** Equal for automata with the same starts, accepting states and edges, in whatever order. */
function signature(nfa: Automaton): string {
  const { name, alphabet, edgeSymbol, edgeTarget } = nfa;
  const edges = Array.from(nfa.edgeSource, (from, edge) =>
    [name(from), alphabet[edgeSymbol[edge]], name(edgeTarget[edge])].join('\0'),
  );
  const accepting = [...nfa.accepting.keys()].filter((state) => nfa.accepting[state]);
  const sets = [Array.from(nfa.start, name), accepting.map(name), edges];
  return JSON.stringify(sets.map((set) => set.sort()));
}

function outcomeOf(
  reading: Reading,
  { source, options, startHint }: Draft,
): Automaton | InputError {
  const trial = new Draft(source, options);
  trial.startHint = startHint;
  try {
    reading.fill(trial);
    return trial.finish();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/**
 * Fills `draft` by the reading that fits, with a `guessed-reading` warning at `at`. Refuses when
 * those that fit give different automata; when none fits, with the error of the first.
 */
export function infer(draft: Draft, readings: readonly Reading[], at: number): void {
  const { source, options } = draft;
  const named = readings.find(({ layout }) => layout === options.layout?.join());
  if (named) return named.fill(draft);
  const fitting = new Map<string, Reading>();
  let misfit: InputError | undefined;
  for (const reading of readings) {
    const outcome = outcomeOf(reading, draft);
    if (outcome instanceof InputError) {
      misfit ??= outcome;
      continue;
    }
    const key = readings.length > 1 ? signature(outcome) : '';
    if (!fitting.has(key)) fitting.set(key, reading);
  }
  const [first, ...others] = fitting.values();
  if (!first) throw misfit;
  if (others.length > 0) {
    const message = `this file is ambiguous: ${fitting.size} readings fit, and their automata differ`;
    const list = [first, ...others]
      .slice(0, MAX_LISTED)
      .map(({ how, layout }) => ({ file: source.file, message: how, hint: `--layout ${layout}` }));
    const hint = 'Pass the flag of the right one, or label the parts.';
    throw new AmbiguousError([source.diagnostic(at, message, hint), ...list]);
  }
  first.fill(draft);
  const hint = `--layout ${first.layout} says so outright.`;
  draft.findings.guess(at, `the file was read as ${first.how}`, hint);
}
