/** The other end of `readInThread`. It is an entry point of the build. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Automaton } from '../automaton/automaton.js';
import { LimitError, SeveralAutomataError, UserError } from '../automaton/errors.js';
import { readDocument } from '../formats/read.js';
import type { Answer, PackedAutomaton, Request } from './read-in-thread.js';

function packed(automaton: Automaton): PackedAutomaton {
  const { name, ...rest } = automaton;
  return { ...rest, names: Array.from(automaton.accepting, (_, state) => name(state)) };
}

async function answer({ file, text, options }: Request): Promise<Answer> {
  try {
    const { automaton, matches, ...rest } = await readDocument(file, text, options);
    const patterns = matches.map((match) => ({ ...match, automaton: packed(match.automaton) }));
    return { ...rest, automaton: packed(automaton), matches: patterns };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const automata = error instanceof SeveralAutomataError ? error.automata : undefined;
    return { diagnostics: error.diagnostics, isLimit: error instanceof LimitError, automata };
  }
}

parentPort?.postMessage(await answer(workerData as Request));
