/** What predict mode asks: who stays together in a round, or which word tells two states apart. */
import { targetIn, toAutomaton } from '../../algorithms/dfa.js';
import type { State } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { foreignSymbolText } from '../../automaton/short-forms.js';
import { parseWord } from '../../automaton/word.js';
import { blockText, partingText, symbolsText } from '../../handouts/minimal.js';
import { namesOf } from '../../handouts/working.js';
import { parseStates } from '../../session/names.js';
import { derived } from '../../session/own.js';
import type { Question } from '../../session/question.js';
import type { Cursor } from '../../session/timeline.js';
import type { Minimizing } from './minimizing.js';

const MEMBERS_SHOWN = 8;

const listedDfa = derived(({ dfa }: Minimizing) => toAutomaton(dfa));

/** The state whose block the step settles. Where nothing splits, one of the largest block. */
function askedAbout({ steps, refinement }: Minimizing, index: number): State | undefined {
  const step = steps[index];
  if (step.kind === 'split') return step.part[0];
  if (step.kind !== 'quiet') return undefined;
  const largest = refinement.blocks(step.round).reduce((a, b) => (b.length > a.length ? b : a));
  return largest.length > 1 ? largest.at(-1) : undefined;
}

export function blockQuestion(minimizing: Minimizing, { step }: Cursor): Question | undefined {
  const { dfa, refinement } = minimizing;
  const state = askedAbout(minimizing, step + 1);
  if (state === undefined) return undefined;
  const round = minimizing.roundAt(step + 1);
  const name = dfa.name(state);
  const block = refinement.blocks(round)[refinement.blockOf(state, round)];
  return {
    id: `${step}`,
    text: `After round ${round}, the block of ${name} =`,
    howToAnswer: `Type the states that are still together with ${name}, and ${name} itself.`,
    after: { step: step + 1, part: 0 },
    answer: () => blockText(dfa, block, MEMBERS_SHOWN),
    mark: (typed) => {
      const guess = parseStates(listedDfa(minimizing), typed);
      const extra = guess.find((other) => !block.includes(other));
      if (extra !== undefined) {
        return `Not ${dfa.name(extra)}. ${partingText(refinement, state, extra, { members: MEMBERS_SHOWN, characters: 12 })}`;
      }
      const missing = block.find((other) => other !== state && !guess.includes(other));
      if (missing === undefined) return undefined;
      const alike = dfa.accepts(state) ? 'both accept' : 'neither accepts';
      const why =
        round === 0 ? alike : 'they were together, and on each symbol so were their targets';
      return `${dfa.name(missing)} stays with ${name}: ${why}.`;
    },
  };
}

export function wordQuestion(minimizing: Minimizing, { step }: Cursor): Question | undefined {
  const { dfa, refinement } = minimizing;
  const pair = minimizing.comparedAt(step + 1);
  const shortest = pair && refinement.distinguishingWord(...pair);
  if (!pair || !shortest) return undefined;
  const [p, q] = namesOf(dfa, pair);
  return {
    id: `${step}`,
    text: `A shortest word that tells ${p} from ${q}:`,
    howToAnswer: `Type a word that is accepted from just one of them, or "" for the empty word.`,
    after: { step: step + 1, part: 0 },
    answer: () => symbolsText(dfa, shortest, 30),
    mark: (typed) => {
      const isEmpty = /^(""|eps|lambda)$/.test(typed.trim());
      const word = parseWord(isEmpty ? '' : typed.trim(), dfa.alphabet);
      const foreign = foreignSymbolText(listedDfa(minimizing), word);
      if (foreign) throw new InputError({ message: foreign });
      const ends = pair.map((from) =>
        [...word.symbols].reduce((at, a) => targetIn(dfa, at, a), from),
      );
      if (dfa.accepts(ends[0]) === dfa.accepts(ends[1])) {
        const verdict = dfa.accepts(ends[0]) ? 'both accept' : 'neither accepts';
        return `That leads ${p} to ${dfa.name(ends[0])} and ${q} to ${dfa.name(ends[1])}, and ${verdict}.`;
      }
      return word.symbols.length > shortest.length
        ? 'That tells them apart, but a shorter word does too.'
        : undefined;
    },
  };
}
