import type { State } from '../../automaton/automaton.js';
import { droppedText, trapText } from '../../handouts/completion.js';
import {
  blockText,
  minimalSizeText,
  partingMoveText,
  partingText,
  quietRoundText,
  splitText,
  symbolsText,
} from '../../handouts/minimal.js';
import type { Brevity } from '../../handouts/working.js';
import { derived } from '../../session/own.js';
import { fixedTimeline } from '../../session/timeline.js';
import type { Explanation } from '../../session/view.js';
import { aligned, line, span } from '../../text/line.js';
import type { Piece } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { plural } from '../../text/phrases.js';
import type { Minimizing } from './minimizing.js';

/** A sentence has two lines, of 58 cells at the least. */
const BRIEF: Brevity = { members: 4, characters: 12 };

function lettersText({ hasLetters }: Minimizing): string {
  return hasLetters ? ' Letters stand for its states.' : '';
}

function reachText(minimizing: Minimizing): string {
  const { nfa, completion, dfa } = minimizing;
  if (!completion.loop)
    return droppedText(nfa, completion, BRIEF.members) + lettersText(minimizing);
  return `The subset construction gives a DFA of ${plural(dfa.size, 'state')}, each of them reachable.${lettersText(minimizing)}`;
}

function minimizeSentence(minimizing: Minimizing, index: number): string {
  const { refinement, completion, dfa } = minimizing;
  const step = minimizing.steps[index];
  switch (step.kind) {
    case 'intro':
      return 'Minimising merges states that no word tells apart: from each of them, the same words are accepted.';
    case 'reach':
      return reachText(minimizing);
    case 'trap':
      return trapText({ ...completion, dfa });
    case 'quiet':
      return `Round ${step.round}: ${quietRoundText(refinement, step.round)}`;
    case 'split': {
      if (step.round === 0)
        return `Round 0: ${splitText(refinement, step.split, step.part, BRIEF)}`;
      const [leaving, staying] = [step.part[0], step.split.parts[0][0]];
      const word = refinement.distinguishingWord(leaving, staying) ?? [];
      const what = `${blockText(dfa, step.part, BRIEF.members)} splits off, by the word ${symbolsText(dfa, word, BRIEF.characters)}`;
      return `Round ${step.round}: ${what}. ${partingMoveText(dfa, leaving, staying, word)}`;
    }
    case 'result':
      return `${minimalSizeText(refinement)} Each block is now one state.`;
  }
}

export const minimizeTimeline = derived((minimizing: Minimizing) =>
  fixedTimeline(minimizing.steps.length - 1, ({ step }) => minimizeSentence(minimizing, step)),
);

const MAX_EXPLAINED = 200;

/** For each other state, the word that has told it from `state` by step `index`. */
export function explainState(minimizing: Minimizing, index: number, state: State): Explanation {
  const { dfa, refinement } = minimizing;
  const blocks = minimizing.blockNumbersAt(index);
  const isOver = minimizing.roundAt(index) > refinement.lastRound;
  const others = range(0, dfa.size)
    .filter((other) => other !== state)
    .slice(0, MAX_EXPLAINED);
  const names = aligned(others.map((other) => line(span(dfa.name(other), 'strong'))));
  const reason = (other: State): Piece => {
    if (blocks[other] !== blocks[state])
      return partingText(refinement, state, other, { ...BRIEF, characters: 40 });
    return span(
      isOver ? 'No word tells them apart, so they merge.' : 'No word has told them apart yet.',
      'good',
    );
  };
  const lines = others.map((other, i) => line(names[i], '  ', reason(other)));
  return {
    title: `Why ${dfa.name(state)} is apart from, or together with, each other state`,
    lines: lines.length > 0 ? lines : [line('It is the only state.')],
  };
}
