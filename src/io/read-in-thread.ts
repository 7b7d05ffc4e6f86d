/** A parser cannot be paused, so while the screen is up, a large file is read in another thread. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { InputError, LimitError, SeveralAutomataError } from '../automaton/errors.js';
import type { Diagnostic, UserError } from '../automaton/errors.js';
import type { ReadOptions } from '../formats/options.js';

export interface Request {
  readonly file: string;
  readonly text: string;
  readonly options: ReadOptions;
}

/** A function cannot be sent between threads, so the names go as a list. */
export type PackedAutomaton = Omit<Automaton, 'name'> & { readonly names: readonly string[] };

type PackedDocument = Omit<Document, 'automaton' | 'matches'> & {
  readonly automaton: PackedAutomaton;
  readonly matches: readonly (Omit<Document['matches'][number], 'automaton'> & {
    automaton: PackedAutomaton;
  })[];
};

interface Refusal {
  readonly diagnostics: readonly Diagnostic[];
  readonly isLimit: boolean;
  readonly automata?: SeveralAutomataError['automata'];
}

export type Answer = PackedDocument | Refusal;

function unpacked({ names, ...rest }: PackedAutomaton): Automaton {
  return { ...rest, name: (state) => names[state] };
}

function errorOf({ diagnostics, isLimit, automata }: Refusal): UserError {
  if (automata) return new SeveralAutomataError(diagnostics, automata);
  return isLimit ? new LimitError(diagnostics) : new InputError(diagnostics);
}

/** As `readDocument`. */
export async function readInThread(
  file: string,
  text: string,
  options: ReadOptions,
): Promise<Document> {
  const workerData: Request = { file, text, options };
  // The build puts the thread's file beside this one.
  const worker = new Worker(new URL('reader-thread.js', import.meta.url), { workerData });
  const [answer] = (await once(worker, 'message')) as [Answer];
  if ('diagnostics' in answer) throw errorOf(answer);
  const matches = answer.matches.map((match) => ({
    ...match,
    automaton: unpacked(match.automaton),
  }));
  return { ...answer, automaton: unpacked(answer.automaton), matches };
}
