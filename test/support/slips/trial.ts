/** Plants slips in a paper, checks the text as `check` does, and tells where the slipped line ranks. */
import { compare } from '../../../src/algorithms/compare.js';
import { toAutomaton } from '../../../src/algorithms/dfa.js';
import { Elimination } from '../../../src/algorithms/eliminate.js';
import { minimize } from '../../../src/algorithms/minimize.js';
import { SubsetConstruction } from '../../../src/algorithms/subsets.js';
import { finish } from '../../../src/algorithms/task.js';
import type { Document } from '../../../src/automaton/document.js';
import { LimitError, UserError } from '../../../src/automaton/errors.js';
import { wordText } from '../../../src/automaton/word.js';
import type { Expectations } from '../../../src/checking/expectations.js';
import { check } from '../../../src/checking/report.js';
import { readDocument } from '../../../src/formats/read.js';
import { isAccepted } from '../documents.js';
import { STYLES, textOf } from './pages.js';
import type { Style } from './pages.js';
import { renamed } from './paper.js';
import type { Dice, Paper } from './paper.js';
import { SLIPS } from './slips.js';

const MAX_SUBSETS = 3000;
const MAX_PATTERN_LENGTH = 1000;

function opened(paper: Paper, style: Style = STYLES['an edge a line']) {
  return readDocument(`paper.${style.extension}`, textOf(style.write(paper)));
}

/** Half are walks through the automaton that end in acceptance, and half are those with one symbol changed. */
function testWords(paper: Paper, { automaton }: Document, count: number, dice: Dice) {
  const words = new Map<string, string[]>();
  const add = (word: string[]) => words.set(wordText(word, automaton.alphabet), word);
  for (let tries = 0; tries < 2000 && words.size < count; tries++) {
    let state = dice.pick(paper.start);
    const word: string[] = [];
    for (let steps = dice.below(4 + paper.states.length); steps > 0; steps--) {
      const entry = dice.pick(paper.entries.filter(({ from }) => from === state));
      if (!entry) break;
      word.push(...entry.symbols.filter(Boolean));
      [state] = entry.to;
    }
    if (!isAccepted(automaton, word)) continue;
    add(word);
    add(
      word.toSpliced(
        dice.below(word.length + 1),
        dice.below(2),
        ...(dice.below(3) ? [dice.pick(paper.alphabet)] : []),
      ),
    );
  }
  return [...words].map(([text, word], line) => ({
    text,
    expected: isAccepted(automaton, word),
    file: 'words',
    line,
  }));
}

function byTestWords(count: number) {
  return async (paper: Paper, right: Document, dice: Dice) => ({
    tests: testWords(paper, right, count, dice),
    usualSymbols: right.automaton.alphabet,
  });
}

/** What the slipped file is held to. Each may throw a `LimitError`. */
export const REFERENCES: Record<
  string,
  (paper: Paper, right: Document, dice: Dice) => Promise<Expectations>
> = {
  'the same automaton': async (_, against) => ({ against }),
  renamed: async (paper, _, dice) => ({ against: await opened(renamed(paper, dice)) }),
  minimised: async (_, right) => {
    const dfa = finish(new SubsetConstruction(right.automaton, MAX_SUBSETS).toDfa());
    return { against: { ...right, automaton: toAutomaton(finish(minimize(dfa))) } };
  },
  'a pattern': async (_, right) => {
    const { text } = finish(new Elimination(right.automaton).removeAll([]));
    if (text.length > MAX_PATTERN_LENGTH)
      throw new LimitError({ message: 'nobody writes such a pattern' });
    const { alphabet } = right.automaton;
    return { against: await readDocument('pattern', text, { from: 'regex', alphabet }) };
  },
  '30 test words': byTestWords(30),
  '8 test words': byTestWords(8),
};

/** `undefined` where the slips cannot be made, cannot be read, or do no harm that the check can see. */
export async function trial(
  original: Paper,
  slips: readonly string[],
  styleName: string,
  reference: string,
  dice: Dice,
) {
  const style = STYLES[styleName];
  const paper = structuredClone(style.arrange(original, dice));
  try {
    const right = await opened(original);
    // A format may not be able to hold this automaton's symbols, or its several starts.
    if (finish(compare((await opened(paper, style)).automaton, right.automaton))) return undefined;
    const slipped: unknown[] = [];
    for (const slip of slips) {
      const before = await opened(paper, style);
      const about = paper.entries.length > 1 && SLIPS[slip](paper, dice, style);
      if (!about || !finish(compare((await opened(paper, style)).automaton, before.automaton)))
        return undefined;
      slipped.push(...about);
    }
    const expectations = await REFERENCES[reference](original, right, dice);
    const document = await opened(paper, style);
    const began = process.cpuUsage();
    const { ok, suspects } = finish(check(document, expectations, true));
    const ms = process.cpuUsage(began).user / 1000;
    if (ok) return undefined;
    const lines = style.write(paper);
    const isSlipped = (line: number) =>
      lines[line - 1]?.about.some((part) => slipped.includes(part));
    const rank = suspects.findIndex(({ line }) => isSlipped(line)) + 1 || Infinity;
    const slippedLines = lines.map((_, i) => i + 1).filter(isSlipped);
    return { rank, ms, suspects, slippedLines, document, expectations };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
