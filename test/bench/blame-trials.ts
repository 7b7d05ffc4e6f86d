/** How often the slipped line is named, over seeded slips in the corpus's automata and in random ones. */
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { corpusEntries, corpusFile, read } from '../support/documents.js';
import { STYLES, textOf } from '../support/slips/pages.js';
import { Dice, paperOf, randomPaper, renamed } from '../support/slips/paper.js';
import { SLIPS } from '../support/slips/slips.js';
import { REFERENCES, trial } from '../support/slips/trial.js';

export const PAIR = 'two slips';

/** Those of 3 to 40 states that accept something. Empty without a corpus. */
async function corpusPapers() {
  const entries = corpusEntries().filter(([, { refuse }]) => !refuse);
  const documents = await Promise.all(entries.map(([path]) => corpusFile(path)));
  return documents
    .map(({ automaton }) => automaton)
    .filter(({ stateCount }) => stateCount >= 3 && stateCount <= 40)
    .filter(({ alphabet, accepting }) => alphabet.length > 0 && accepting.includes(1))
    .map(paperOf);
}

/** `count` trials for each kind of slip and of reference. */
export async function* trials(seed: number, count: number, rows = [...Object.keys(SLIPS), PAIR]) {
  const corpus = await corpusPapers();
  const kinds = Object.keys(SLIPS);
  let serial = 0;
  for (const kind of rows) {
    for (const reference of Object.keys(REFERENCES)) {
      for (let done = 0; done < count;) {
        const dice = new Dice(seed * 1_000_003 + serial++);
        const origin = corpus.length > 0 && done % 2 === 0 ? 'corpus' : 'random';
        const paper = origin === 'corpus' ? dice.pick(corpus) : randomPaper(dice);
        const style = dice.pick(Object.keys(STYLES));
        const slips = kind === PAIR ? [dice.pick(kinds), dice.pick(kinds)] : [kind];
        const outcome = await trial(paper, slips, style, reference, dice);
        if (!outcome) continue;
        done++;
        yield { kind, reference, style, origin, ...outcome };
      }
    }
  }
}

/** The text of a random automaton, renamed, and of a copy with slips that change its language. */
export async function slipped(seed: number, size: number, count: number, copy = 0) {
  const original = randomPaper(new Dice(seed), size);
  const style = STYLES['an edge a line'];
  const right = textOf(style.write(renamed(original, new Dice(seed))));
  const dice = new Dice(seed * 1009 + copy);
  for (;;) {
    const paper = structuredClone(original);
    for (let i = 0; i < count; i++) dice.pick(Object.values(SLIPS))(paper, dice, style);
    const wrong = textOf(style.write(paper));
    const [first, second] = [await read(wrong), await read(right)];
    if (finish(compare(first.automaton, second.automaton))) return { right, wrong };
  }
}
