/** Predict mode: the next state of a DFA, the part y, and the first few pumped words. */
import { pumpedWord } from '../../algorithms/pumping.js';
import type { Automaton } from '../../automaton/automaton.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSymbols } from '../../automaton/short-forms.js';
import { parseWord, separatorFor, symbolsOf, wordText } from '../../automaton/word.js';
import type { Question } from '../../session/question.js';
import { setQuestion } from '../../session/set-question.js';
import type { Cursor } from '../../session/timeline.js';
import { plural } from '../../text/phrases.js';
import { formula, splitText } from './sentences.js';
import type { PumpTimeline } from './timeline.js';

/** Longer words are a test of typing. */
const MAX_ASKED = { times: 3, symbols: 60 };

function wordQuestion(
  nfa: Automaton,
  symbols: readonly string[],
  asked: Pick<Question, 'id' | 'text' | 'after'>,
  reason: string,
): Question | undefined {
  if (symbols.length > MAX_ASKED.symbols) return undefined;
  // Spaces may part x, y and z, unless they are symbols or stand between symbols anyway.
  const hasSpaces = nfa.alphabet.includes(' ') || separatorFor(nfa.alphabet) !== '';
  const empty = symbols.length === 0;
  return {
    ...asked,
    howToAnswer: `Type the symbols, or ${nfa.epsilon} or "" for none.`,
    answer: () => wordText(symbols, nfa.alphabet, nfa.epsilon),
    mark: (typed) => {
      if (empty && /^(""|eps|epsilon|lambda)$/.test(typed.trim())) return undefined;
      const guess = symbolsOf(
        parseWord(hasSpaces ? typed : typed.replaceAll(' ', ''), nfa.alphabet),
      );
      const isRight =
        guess.length === symbols.length && guess.every((symbol, i) => symbol === symbols[i]);
      return isRight ? undefined : `Not ${briefSymbols(nfa, guess, 20)}. ${reason}`;
    },
  };
}

export function pumpQuestion(timeline: PumpTimeline, { step }: Cursor): Question | undefined {
  const { input, split, splitStep } = timeline;
  const { model, word } = input;
  const { nfa } = model;
  const place = { id: String(step), after: { step: step + 1, part: 0 } };
  if (step < split.loop.to) {
    // Which of its paths an NFA is shown to take cannot be worked out.
    if (!model.isDfa) return undefined;
    const [from, symbol] = [split.path.states[step], word.symbols[step]];
    const text = `${nfa.name(from)} reads ${symbolText(nfa, symbol)} and goes to`;
    return setQuestion(model, { ...place, text, from: [from], symbol });
  }
  if (step < splitStep) {
    const reason = `y is what the path reads between its two visits to ${nfa.name(split.state)}.`;
    return wordQuestion(
      nfa,
      symbolsOf(word, split.y.from, split.y.to),
      { ...place, text: 'The loop reads y =' },
      reason,
    );
  }
  const times = step - splitStep;
  if (times > MAX_ASKED.times || word.symbols.length > MAX_ASKED.symbols) return undefined;
  const reason = `It is x, then y ${plural(times, 'time')}, then z, where ${splitText(input, split)}.`;
  const text = `For i = ${times}, ${formula(times)} =`;
  return wordQuestion(nfa, symbolsOf(pumpedWord(word, split, times)), { ...place, text }, reason);
}
