import { thompson } from '../../algorithms/thompson.js';
import { InputError } from '../../automaton/errors.js';
import { PANNING_LEGEND } from '../../components/diagram-legend.js';
import { viaHost } from '../../session/host.js';
import { leap } from '../../session/predict.js';
import { openPrompt } from '../../session/prompt.js';
import { openDocument, openResult } from '../../session/results.js';
import { cursorOf, say } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import type { Tab, View } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import { tab as minimizeTab } from '../minimize/index.js';
import { tab as subsetsTab } from '../subsets/index.js';
import { growthIn, growthOf, thompsonAtlas } from './growth.js';
import { explainPart, sizeQuestion, thompsonTimeline } from './sentences.js';

/** The pattern opens as an automaton of its own, so every view works on it. */
function askForPattern(session: Session, typed = ''): Session {
  return openPrompt(
    session,
    {
      label: 'Pattern: ',
      help: span("Thompson's construction starts from a pattern, such as (a|b)*abb.", 'dim'),
      hints: [
        ['enter', 'build it'],
        ['escape', 'cancel'],
      ],
      submit: (asked, text) => {
        if (text.trim() === '')
          throw new InputError({ message: 'a pattern is needed; the empty word is ()' });
        return viaHost(
          asked,
          async (host) => {
            const document = await host.load(
              `regex:${text.replace(/^regex:/, '')}`,
              asked.model.whole,
            );
            return (now) => openDocument(now, document, view);
          },
          (now) => askForPattern(now, text),
        );
      },
    },
    typed,
  );
}

function isFinished(session: Session): boolean {
  return cursorOf(session).step === growthIn(session)?.lastStep;
}

/** Opens the NFA in the next stage of a compiler's pipeline. */
function goOn(session: Session, { views }: Tab): Session {
  if (!session.model.document.pattern) return askForPattern(session);
  return leap(session, (now) => openResult(now, views[0]));
}

const view: View = {
  name: 'thompson',
  word: 'unused',
  placesSource: true,
  timeline: (session) => {
    const growth = growthIn(session);
    return growth && thompsonTimeline(growth);
  },
  component: () => import('./ThompsonView.js'),
  legend: ({ model: { nfa } }) => [
    ['^^^', 'the part of the pattern that this step builds'],
    ['(1)  ((1))', 'a state, the accepting state; they are numbered as in the finished NFA'],
    ['[1]  ●', 'the start and the end of this part'],
    ['━a━▶', 'an edge that this step adds'],
    [nfa.epsilon, 'an edge that reads nothing'],
    ['R', 'opens this NFA; until then the other views run a smaller one for the pattern'],
    ...PANNING_LEGEND,
  ],
  plain: { panels: ['pattern', 'edges'] },
  awaits: (session) => {
    const job = growthOf(session.model);
    if (!job) return [];
    return [job.value && !session.isPlain ? thompsonAtlas(job.value, session.size) : job];
  },
  opened: (session) => (session.model.document.pattern ? session : askForPattern(session)),
  intercept: (session, action) => {
    if (!session.model.document.pattern && (action === 'next' || action === 'end'))
      return askForPattern(session);
    if (action !== 'selectNext' && action !== 'selectPrevious') return undefined;
    return say(session, 'These states can be selected once R has opened the NFA.');
  },
  footer: ({ model }) => (model.document.pattern ? undefined : [['r', 'type a pattern'], 'views']),
  question: (session, cursor) => {
    const growth = growthIn(session);
    return growth && sizeQuestion(growth, cursor);
  },
  why: (session) => {
    const growth = growthIn(session);
    if (growth) return explainPart(growth, cursorOf(session).step);
    return { title: 'Why', lines: [line('There is no part to explain until there is a pattern.')] };
  },
  result: ({
    model: {
      document: { pattern },
      whole,
    },
  }) =>
    pattern && {
      name: "Thompson's NFA",
      *build() {
        return (yield* thompson(pattern, whole)).nfa;
      },
    },
};

export const tab: Tab = {
  title: 'Thompson',
  summary: "a pattern's NFA, built part by part",
  views: [view],
  keys: [
    {
      keys: ['enter'],
      label: 'subsets',
      help: 'go on to the subsets of this NFA',
      offer: isFinished,
      press: (session) => goOn(session, subsetsTab),
    },
    {
      keys: ['M'],
      label: 'minimise',
      help: 'go on to minimising this NFA',
      offer: isFinished,
      press: (session) => goOn(session, minimizeTab),
    },
    {
      keys: ['r'],
      label: 'pattern',
      help: 'type another pattern',
      press: (session) => askForPattern(session),
    },
  ],
};
