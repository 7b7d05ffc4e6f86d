import { compare } from '../../algorithms/compare.js';
import type { Difference } from '../../algorithms/compare.js';
import type { Document } from '../../automaton/document.js';
import { briefSymbols } from '../../automaton/short-forms.js';
import { wordText } from '../../automaton/word.js';
import { STDIN } from '../../io/files.js';
import { print } from '../../io/output.js';
import { withProgress } from '../../io/progress.js';
import { debugCommand, flag } from '../../io/shell.js';
import { display, json } from '../../text/display.js';
import { EXIT, maxSubsetsOf } from '../call.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';
import { twoDocumentsOf } from '../two-sources.js';
import { GUESSED_ALPHABET } from '../wildcard.js';

/** A longer word is left for the debugger to find again. */
const MAX_WORD_IN_COMMAND = 200;

/** Which operand to debug: a file before an example, an example before a pattern. */
function suspectOf(call: Call, documents: readonly Document[]): 0 | 1 {
  // These flags speak of the first operand, and in the debugger of the one that is debugged.
  if (call.text('from') ?? call.text('start')) return 0;
  // A wildcard takes its symbols from the other side, which in the debugger only a reference can.
  const guessed = documents.findIndex(({ warnings }) =>
    warnings.some(({ code }) => code === GUESSED_ALPHABET),
  );
  if (guessed >= 0) return guessed === 0 ? 1 : 0;
  const [first, second] = call.operands.map((source) =>
    ['example:', 'regex:'].findIndex((prefix) => source.startsWith(prefix)),
  );
  // Of two examples, the one with the slip is named second.
  return second < first || (first === 0 && second === 0) ? 1 : 0;
}

function differenceLines(
  call: Call,
  documents: Document[],
  { word, acceptedBy }: Difference,
): string[] {
  const [yes, no] = acceptedBy === 'first' ? documents : documents.toReversed();
  const text = word.length === 0 ? 'the empty word' : briefSymbols(yes.automaton, word, Infinity);
  const lines = [
    `Different. The shortest word that tells them apart is ${text}:`,
    `  accepted by the ${acceptedBy}, ${yes.file}`,
    `  rejected by the ${acceptedBy === 'first' ? 'second' : 'first'}, ${no.file}`,
  ].map(display);
  if (call.operands.includes(STDIN)) return lines;
  const mine = suspectOf(call, documents);
  const typed = word.length === 0 ? '' : wordText(word, documents[mine].automaton.alphabet);
  const operands = [call.operands[mine], ...(typed.length > MAX_WORD_IN_COMMAND ? [] : [typed])];
  const flags = [
    ...flag('against', call.operands[1 - mine]),
    ...call.repeated(Object.keys(READING)),
  ];
  return [...lines, 'To step through it:', `  ${debugCommand(operands, flags)}`];
}

export async function run(call: Call): Promise<void> {
  const documents = await twoDocumentsOf(call, call.operands);
  const [first, second] = documents.map(({ automaton }) => automaton);
  const difference = await withProgress('Comparing', compare(first, second, maxSubsetsOf(call)));
  process.exitCode = difference ? EXIT.no : EXIT.yes;
  if (call.has('json')) return print([`${json({ equivalent: !difference, ...difference })}\n`]);
  if (!difference) return print(['The two are equivalent: they accept the same words.\n']);
  return print(differenceLines(call, documents, difference).map((line) => `${line}\n`));
}
