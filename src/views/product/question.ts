/** Predict mode: which pair comes next. */
import type { Side } from '../../algorithms/product.js';
import type { State } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { parseStates } from '../../session/names.js';
import type { Question } from '../../session/question.js';
import { cursorText } from '../../session/timeline.js';
import type { Cursor } from '../../session/timeline.js';
import { SIDE_NAMES, SIDES } from './pairing.js';
import type { Pairing } from './pairing.js';
import { symbolOf } from './sentences.js';
import { NO_PAIR, RowSteps } from './timeline.js';
import type { PairMove, PairSteps } from './timeline.js';

const HOW_TO_ANSWER = 'Type the state of A, then that of B, such as (p,q). {} is the trap.';
/** Commas and spaces that are tried as the border between the two halves. */
const MAX_CUTS = 200;

type Guess = readonly (readonly State[])[];

/** Names and sets hold commas too, so each comma is tried. Throws where no cut gives two halves. */
function readings({ models }: Pairing, typed: string): Guess[] {
  const text = typed.trim();
  const found: Guess[] = [];
  for (const inner of new Set([text.replace(/^[(⟨<[](.*)[)⟩>\]]$/, '$1'), text])) {
    for (const { index } of [...inner.matchAll(/[,;\s]/g)].slice(0, MAX_CUTS)) {
      const halves = [inner.slice(0, index), inner.slice(index + 1)];
      if (halves.some((half) => /^[,;\s]*$/.test(half))) continue;
      try {
        found.push(
          SIDES.map((side) => parseStates(models[side].nfa, halves[side], models[side].whole)),
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  if (found.length > 0) return found;
  throw new InputError({
    message: 'that is not a state of A and a state of B',
    hint: HOW_TO_ANSWER,
  });
}

function correction(steps: PairSteps, move: PairMove, typed: string): string | undefined {
  const { pairing, product } = steps;
  const wrongSides = (guess: Guess): Side[] =>
    SIDES.filter((side) => guess[side].join() !== product.members(move.to, side).join());
  const [guess] = readings(pairing, typed).sort(
    (a, b) => wrongSides(a).length - wrongSides(b).length,
  );
  const wrong = wrongSides(guess);
  if (wrong.length === 0) return undefined;
  const told = wrong.map((side) => {
    const [from, to] = [
      pairing.half(product, move.from, side),
      pairing.statesText(side, guess[side]),
    ];
    return `${SIDE_NAMES[side]} does not go from ${from} to ${to} on ${symbolOf(steps, move.symbol)}.`;
  });
  return [...told, ...(wrong.length === 1 ? ['The other half is right.'] : [])].join(' ');
}

export function pairQuestion(steps: PairSteps, cursor: Cursor): Question | undefined {
  const { step, part } = cursor;
  const { pairing, product } = steps;
  const byRow = steps instanceof RowSteps;
  if (byRow && product.alphabet.length === 0) return undefined;
  const { move } = steps.momentAt({ step, part: byRow ? part + 1 : 1 });
  if (!move || move.to === NO_PAIR) return undefined;
  const isMidRow = byRow && part + 1 < steps.parts();
  return {
    id: byRow ? cursorText(cursor) : String(step),
    text: `${pairing.name(product, move.from, 28)} reads ${symbolOf(steps, move.symbol)} and becomes`,
    howToAnswer: HOW_TO_ANSWER,
    after: isMidRow ? { step, part: part + 1 } : { step: step + 1, part: 0 },
    answer: () => pairing.name(product, move.to),
    mark: (typed) => correction(steps, move, typed),
  };
}
