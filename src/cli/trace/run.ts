import { accepts } from '../../algorithms/accepts.js';
import { countJson } from '../../algorithms/count.js';
import { cycleText } from '../../algorithms/epsilon-graph.js';
import { SubsetConstruction } from '../../algorithms/subsets.js';
import { inNaturalOrder } from '../../automaton/natural-order.js';
import { foreignSymbolText, fullSet } from '../../automaton/short-forms.js';
import { withPlaceNames } from '../../automaton/shown-names.js';
import { parseWord } from '../../automaton/word.js';
import { complain } from '../../io/messages.js';
import { print } from '../../io/output.js';
import { withProgress } from '../../io/progress.js';
import { derivationHead, derivationTerm, firstTerm } from '../../simulation/derivation.js';
import { Run } from '../../simulation/run.js';
import { tallyText, tupleText } from '../../simulation/thread-text.js';
import { verdictOf } from '../../simulation/verdict.js';
import { display, json } from '../../text/display.js';
import { padEnd, textWidth } from '../../text/width.js';
import { EXIT, maxSubsetsOf } from '../call.js';
import type { Call } from '../call.js';
import { documentOf, wordTextOf } from '../operands.js';

/** Columns are as wide as the first rows need, so that a long trace streams. */
const ROWS_MEASURED = 200;
/** The verdict needs only a cache of rows, and a small one keeps memory flat on any automaton. */
const CACHED_SUBSETS = 2 ** 20;

function* table(run: Run): Generator<string> {
  const { nfa } = run;
  const row = (position: number): string[] => {
    const { threads } = run.frame(position);
    return [
      String(position),
      position === 0 ? '' : run.symbolText(run.symbolAt(position - 1)),
      ...(run.isDfa
        ? [threads.states.map(nfa.name).at(0) ?? 'none']
        : [
            fullSet(nfa, threads.states, ', '),
            tupleText(nfa, threads, 40) ?? tallyText(nfa, threads),
          ]),
    ].map(display);
  };
  const top = ['Position', 'Read', ...(run.isDfa ? ['State'] : ['State set', 'Threads'])];
  const widths = top.map(textWidth);
  for (let position = 0; position <= Math.min(run.length, ROWS_MEASURED); position++) {
    row(position).forEach((cell, i) => (widths[i] = Math.max(widths[i], textWidth(cell))));
  }
  const line = ([position, read, set, threads]: string[]): string =>
    `${position.padStart(widths[0])}  ${padEnd(read, widths[1])}  ${run.isDfa ? set : `${padEnd(set, Math.min(60, widths[2]))}  ${threads}`}\n`;
  yield line(top);
  for (let position = 0; position <= run.length; position++) yield line(row(position));
  if (run.cycle === undefined) return;
  yield `${display(`The ${nfa.epsilon}-cycle ${cycleText(nfa, run.cycle)} makes ∞ threads.`)}\n`;
}

function* derivation(run: Run): Generator<string> {
  let left = display(derivationHead(run));
  for (let position = firstTerm(run); position <= run.length; position++) {
    yield `${left} = ${display(derivationTerm(run, position))}\n`;
    left = ' '.repeat(textWidth(left));
  }
}

function* withVerdict(run: Run, lines: Iterable<string>): Generator<string> {
  yield* lines;
  const { word, reason } = verdictOf(run);
  yield `${word}: ${display(reason)}.\n`;
}

function* asJson(run: Run, accepted: boolean): Generator<string> {
  const symbols = run.word.names.map(json);
  const names = Array.from(run.nfa.accepting, (_, state) => json(run.nfa.name(state)));
  yield `{"accepted": ${accepted}, "word": [`;
  for (let at = 0; at < run.length; at++) yield (at > 0 ? ', ' : '') + symbols[run.symbolAt(at)];
  yield '], "steps": [';
  for (let position = 0; position <= run.length; position++) {
    const { states, counts } = run.frame(position).threads;
    const set = states.map((state) => names[state]);
    const threads = set.map((name, i) => `${name}: "${countJson(counts[i])}"`);
    yield `${position > 0 ? ',' : ''}\n  {"position": ${position}, `;
    yield `"states": [${set.join(', ')}], "threads": {${threads.join(', ')}}}`;
  }
  yield ']}\n';
}

export async function run(call: Call): Promise<void> {
  const { automaton, file } = await documentOf(call);
  const text = wordTextOf(call, automaton.alphabet);
  if (text === undefined && process.stderr.isTTY) {
    complain([{ message: 'no WORD was given, so this is the run on the empty word' }]);
  }
  const word = parseWord(text ?? '', automaton.alphabet);
  const loop = new SubsetConstruction(automaton, maxSubsetsOf(call) ?? CACHED_SUBSETS);
  const accepted = await withProgress('Running', accepts(loop, word));
  process.exitCode = accepted ? EXIT.yes : EXIT.no;

  const foreign = foreignSymbolText(automaton, word);
  if (foreign && (call.has('quiet') || call.has('json'))) complain([{ file, message: foreign }]);
  if (call.has('quiet')) {
    const verdict = accepted ? 'ACCEPTED' : 'REJECTED';
    return print([call.has('json') ? `{"accepted": ${accepted}}\n` : `${verdict}\n`]);
  }
  if (call.has('json')) return print(asJson(new Run(automaton, word), accepted));
  const steps = new Run(withPlaceNames(inNaturalOrder(automaton)), word);
  return print(withVerdict(steps, call.has('derivation') ? derivation(steps) : table(steps)));
}
