import type { Fragment, ThompsonStep } from '../../algorithms/thompson.js';
import { InputError } from '../../automaton/errors.js';
import {
  newEdgeText,
  partText,
  rewritingText,
  thompsonSizeText,
  thompsonStepText,
} from '../../handouts/thompson.js';
import { derived } from '../../session/own.js';
import type { Question } from '../../session/question.js';
import { fixedTimeline } from '../../session/timeline.js';
import type { Cursor } from '../../session/timeline.js';
import type { Explanation } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import type { Growth } from './growth.js';

/** Of a part, in a sentence of two lines. */
const CHARACTERS = 16;

function sentence(growth: Growth, step: number): string {
  const { construction } = growth;
  const part = growth.partAt(step);
  if (part) return thompsonStepText(construction, part, CHARACTERS);
  if (step === 0) {
    return "Thompson's construction builds an NFA for each part of the pattern, from the inside out: one part a step.";
  }
  if (step === growth.lastStep) {
    return `${thompsonSizeText(construction)} Enter goes on to its subsets, and M to minimising them.`;
  }
  const changes = construction.rewritings
    .slice(0, 2)
    .map((it) => rewritingText(construction, it, CHARACTERS));
  const more = construction.rewritings.length > changes.length ? ', and so on' : '';
  return `The rules know only |, * and concatenation, so first ${changes.join(', and ')}${more}.`;
}

export const thompsonTimeline = derived((growth: Growth) =>
  fixedTimeline(growth.lastStep, ({ step }) => sentence(growth, step)),
);

const REASONS: Record<ThompsonStep['rule'], string> = {
  'empty-set': 'No path leads from the start to the end, so no word is accepted.',
  epsilon: 'The one path reads nothing, so only the empty word is accepted.',
  symbol: 'The one path reads the symbol, so only that word is accepted.',
  union:
    'A path goes through one side or the other. The start and the end are new, so that it cannot cross from one side into the other.',
  concatenation:
    "No edge leaves the first part's end, and none enters the second's start. So the two can be one state, and no path leads back from the second part into the first.",
  star: 'The edge back lets a path go round any number of times, and the edge past lets it go round no time. The start and the end are new, so that the loop cannot leak into the parts that come before and after.',
};

export function explainPart(growth: Growth, step: number): Explanation {
  const { construction } = growth;
  const part = growth.partAt(step);
  if (!part) {
    const rule =
      'Each part has one start, which no edge enters, and one end, which no edge leaves. That lets any part stand inside any other, and a pattern of n characters gives at most 2n states.';
    const rewritings = construction.rewritings
      .slice(0, 200)
      .map((it) => line(rewritingText(construction, it, 200)));
    return { title: 'Why the construction works', lines: [line(rule), ...rewritings] };
  }
  return {
    title: `Why this is an NFA for ${partText(construction, part, 40)}`,
    lines: [
      line(REASONS[part.rule]),
      ...part.edges.map((edge) => line('  ', span(newEdgeText(construction, edge), 'fresh'))),
    ],
  };
}

/** A part's states are numbered without a gap. */
function sizeOf({ start, end }: Fragment): number {
  return end - start + 1;
}

export function sizeQuestion(growth: Growth, { step }: Cursor): Question | undefined {
  const { construction } = growth;
  const part = growth.partAt(step + 1);
  if (!part) return undefined;
  const sizes = part.operands.map(
    (it) => `${partText(construction, it, CHARACTERS)} has ${sizeOf(it)}`,
  );
  const change =
    part.rule === 'concatenation'
      ? 'concatenation makes one state of two'
      : `${part.rule} adds a start and an end`;
  const reason =
    sizes.length > 0 ? `${sizes.join(', ')}, and ${change}` : 'It needs just a start and an end';
  return {
    id: `${step}`,
    text: `States in the NFA for ${partText(construction, part, CHARACTERS)}:`,
    howToAnswer: 'Type how many states the NFA for this part has.',
    after: { step: step + 1, part: 0 },
    answer: () => String(sizeOf(part)),
    mark: (typed) => {
      if (!/^\d+$/.test(typed.trim()))
        throw new InputError({ message: 'a number of states is needed' });
      return Number(typed) === sizeOf(part) ? undefined : `Not ${typed.trim()}. ${reason}.`;
    },
  };
}
