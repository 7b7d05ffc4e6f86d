/** The working of Thompson's construction. */
import type {
  Fragment,
  NewEdge,
  Rewriting,
  Thompson,
  ThompsonStep,
} from '../algorithms/thompson.js';
import { shownSymbol } from '../automaton/notation.js';
import { plural } from '../text/phrases.js';
import { wrapped } from './page.js';
import { each, patternText } from './working.js';
import type { Working } from './working.js';

/** A part is named again in each part that holds it, so even a handout cuts a long one short. */
const PART_CHARACTERS = 60;

export function partText(
  { pattern, nfa }: Thompson,
  { from, to }: Fragment,
  characters: number,
): string {
  return patternText(pattern.text.slice(from, to), nfa.epsilon, characters);
}

export function rewritingText(
  { nfa }: Thompson,
  { before, after }: Rewriting,
  characters: number,
): string {
  const [old, basic] = [before, after].map(({ text }) =>
    patternText(text, nfa.epsilon, characters),
  );
  return `${old} becomes ${basic}`;
}

export function newEdgeText({ nfa }: Thompson, { source, symbol, target }: NewEdge): string {
  return `${source} –${symbol === '' ? nfa.epsilon : shownSymbol(symbol)}→ ${target}`;
}

export function thompsonStepText(
  construction: Thompson,
  step: ThompsonStep,
  characters: number,
): string {
  const { start, end, operands, edges } = step;
  const { epsilon } = construction.nfa;
  const [part, first, second] = [step, ...operands].map((it) =>
    partText(construction, it, characters),
  );
  switch (step.rule) {
    case 'symbol':
    case 'epsilon':
      return `${step.rule === 'symbol' ? 'The symbol' : 'The empty word'} ${part} is two states and an edge: ${newEdgeText(construction, edges[0])}.`;
    case 'empty-set':
      return `∅ has no word, so it is two states, ${start} and ${end}, and no edge.`;
    case 'union':
      return `The union ${part}: a new start ${start} chooses a side, and both sides lead to a new end ${end}, by four ${epsilon}-edges.`;
    case 'star':
      return `The star ${part}: a new start ${start} and a new end ${end}. Four ${epsilon}-edges enter ${first}, leave it, repeat it and skip it.`;
    case 'concatenation':
      return `The concatenation ${part}: the end of ${first} and the start of ${second} are one state, ${operands[0].end}. It runs from ${start} to ${end}.`;
  }
}

export function thompsonSizeText({ nfa }: Thompson): string {
  return `The NFA has ${plural(nfa.stateCount, 'state')}. It starts at 0, and ${nfa.stateCount - 1} accepts.`;
}

export function thompsonWorking(construction: Thompson): Working {
  const { pattern, rewritings, steps, nfa } = construction;
  return {
    *lines() {
      if (rewritings.length > 0) {
        yield 'First the pattern is rewritten with only |, * and concatenation:';
        for (const it of rewritings) yield `   ${rewritingText(construction, it, PART_CHARACTERS)}`;
        yield '';
      }
      yield* [
        `Thompson's construction for ${patternText(pattern.text, nfa.epsilon)}, from the inside out.`,
        '',
      ];
      for (const [i, step] of steps.entries()) {
        yield* wrapped(`${i + 1}. ${thompsonStepText(construction, step, PART_CHARACTERS)}`, '');
        if (step.edges.length > 1)
          yield `   ${step.edges.map((edge) => newEdgeText(construction, edge)).join(', ')}`;
      }
      yield* ['', thompsonSizeText(construction), ''];
    },
    json: () => ({
      pattern: pattern.text,
      rewritten: rewritings.map(({ before, after }) => [before.text, after.text]),
      steps: each(steps, ({ rule, from, to, start, end, edges }) => ({
        rule,
        from,
        to,
        start: nfa.name(start),
        end: nfa.name(end),
        edges: edges.map(({ source, symbol, target }) => [
          nfa.name(source),
          symbol,
          nfa.name(target),
        ]),
      })),
    }),
  };
}
