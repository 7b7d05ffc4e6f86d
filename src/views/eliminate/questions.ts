/** Predict mode asks for each new label. Any pattern for the same words is right. */
import { compare } from '../../algorithms/compare.js';
import { finish } from '../../algorithms/task.js';
import type { Automaton } from '../../automaton/automaton.js';
import { InputError, UserError } from '../../automaton/errors.js';
import { briefSymbols } from '../../automaton/short-forms.js';
import { Draft } from '../../formats/draft.js';
import type { ReadOptions } from '../../formats/options.js';
import { addPattern } from '../../formats/read/regex.js';
import { Source } from '../../formats/source.js';
import { labelText, ruleText } from '../../handouts/elimination.js';
import { namesOf } from '../../handouts/working.js';
import type { Question } from '../../session/question.js';
import type { Cursor } from '../../session/timeline.js';
import type { EliminationTimeline } from './timeline.js';

/** Nobody would type a longer label. */
const MAX_ASKED = 80;

function automatonOf(text: string, options: ReadOptions): Automaton {
  const draft = new Draft(new Source('answer', text), options);
  addPattern(draft, { text, at: 0 });
  return draft.finish();
}

/** Many courses write + for union, so an answer may be read either way. */
function readingsOf(typed: string, { alphabet }: Automaton): Automaton[] {
  const signs =
    typed.includes('+') && !typed.includes('|')
      ? (['union', 'repeat'] as const)
      : (['repeat'] as const);
  // ε is hard to type, and the alphabet's own symbols come first.
  const epsilon = ['eps', 'e'].find((text) => typed.includes(text) && !alphabet.includes(text[0]));
  try {
    return signs.map((plus) => automatonOf(typed, { alphabet, plus, epsilon }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const [{ message, hint }] = error.diagnostics;
    throw new InputError({ message, hint });
  }
}

export function labelQuestion(
  timeline: EliminationTimeline,
  { step, part }: Cursor,
): Question | undefined {
  const { elimination, nfa } = timeline;
  const removal = timeline.removalAt(step + 1);
  const derivation = removal?.derivations.at(part);
  if (!removal || !derivation || derivation.label.text.length > MAX_ASKED) return undefined;
  const [p, q, r] = namesOf(elimination, [derivation.from, removal.state, derivation.to]);
  const isLast = part === removal.derivations.length - 1;
  return {
    id: `${timeline.removedBy(step + 1).join()} ${part}`,
    text: `Without ${q}, R(${p},${r}) =`,
    howToAnswer: `Type a pattern for ${ruleText(elimination, removal.state, derivation)}. The empty word is ().`,
    after: isLast ? { step: step + 1, part: 0 } : { step, part: part + 1 },
    answer: () => labelText(elimination, derivation.label),
    mark: (typed) => {
      const right = automatonOf(derivation.label.text, {});
      const differences = readingsOf(typed, nfa).map((guess) => finish(compare(guess, right)));
      if (differences.includes(null) || !differences[0]) return undefined;
      const { word, acceptedBy } = differences[0];
      const text = briefSymbols(nfa, word, 20);
      return acceptedBy === 'first'
        ? `Your pattern has ${text}, but no way from ${p} to ${r}, straight or through ${q}, reads that.`
        : `Your pattern lacks ${text}, which leads from ${p} to ${r}, straight or through ${q}.`;
    },
  };
}
