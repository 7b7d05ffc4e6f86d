import { toAutomaton } from '../../algorithms/dfa.js';
import { minimize } from '../../algorithms/minimize.js';
import type { State } from '../../automaton/automaton.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import { isAtEnd } from '../../session/footer.js';
import { findState } from '../../session/names.js';
import { toggleView } from '../../session/navigation.js';
import { leap } from '../../session/predict.js';
import { openResult } from '../../session/results.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { viewNamed } from '../../session/view.js';
import type { Explanation, Focus, Legend, Stop, Tab, View } from '../../session/view.js';
import { line } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { minimizingOf, stepIndexOf } from './minimizing.js';
import type { Minimizing } from './minimizing.js';
import { blockQuestion, wordQuestion } from './questions.js';
import { mergedAtlasOf, namedByBlocks } from './result-picture.js';
import { explainState, minimizeTimeline } from './sentences.js';

function minimizingIn({ model }: Session): Minimizing | undefined {
  return minimizingOf(model).value;
}

/** The automaton's states inside the block that splits off. */
function focusAt(minimizing: Minimizing | undefined, index: number): Focus {
  const step = minimizing?.steps.at(index);
  if (!minimizing || !step) return { states: [], edges: [] };
  if (step.kind === 'reach') return { states: minimizing.completion.dropped, edges: [] };
  const leaving = step.kind === 'split' ? step.part : [];
  const states = new Set(leaving.flatMap((state) => [...minimizing.completion.members(state)]));
  return { states: [...states].sort((p, q) => p - q), edges: [] };
}

/** A breakpoint on a state stops wherever its block splits. */
function stopsAt(session: Session, point: Breakpoint): Stop | undefined {
  if (point.kind !== 'state') return undefined;
  const state = findState(session.model.whole, point.name) ?? -1;
  return (index) => {
    const minimizing = minimizingIn(session);
    const step = minimizing?.steps.at(index);
    if (!minimizing || step?.kind !== 'split') return false;
    const holds = (own: State): boolean => minimizing.completion.members(own).includes(state);
    return step.split.block.some(holds) && `a block with ${point.name} splits`;
  };
}

function explain(session: Session, asked: State | undefined): Explanation {
  const minimizing = minimizingIn(session);
  if (!minimizing) return { title: 'Why', lines: [line('There are no rounds to explain yet.')] };
  const { completion, dfa } = minimizing;
  const index = stepIndexOf(session, minimizing);
  const state =
    asked === undefined
      ? (minimizing.comparedAt(index)?.[1] ?? dfa.start)
      : range(0, dfa.size).find((own) => completion.members(own).includes(asked));
  if (state !== undefined) return explainState(minimizing, index, state);
  return { title: 'Why it is dropped', lines: [line('No word leads to it from the start.')] };
}

const COMMON_LEGEND: Legend = [
  ['block', 'states that no word has told apart so far'],
  ['round k', 'tries the words of length k, by looking one symbol ahead'],
  ['→q  *q', 'the start state, an accepting state'],
  ['A  B  C', 'letters that stand for subsets, or for long names'],
];

const shared = {
  track: 'minimize',
  word: 'unused',
  timeline: (session) => {
    const minimizing = minimizingIn(session);
    return minimizing && minimizeTimeline(minimizing);
  },
  awaits: (session) => {
    const minimizing = minimizingIn(session);
    const showsResult = minimizing?.steps[stepIndexOf(session, minimizing)].kind === 'result';
    return [
      showsResult && !session.isPlain ? mergedAtlasOf(minimizing) : minimizingOf(session.model),
    ];
  },
  why: explain,
  focus: (session) => focusAt(minimizingIn(session), cursorOf(session).step),
  stopsAt,
  result: ({ model }) => ({
    name: 'the minimal DFA',
    *build() {
      const minimizing = minimizingOf(model).value;
      if (minimizing) return namedByBlocks(minimizing);
      // Hopcroft's algorithm gives the same DFA, also past the limit of the rounds.
      return toAutomaton(yield* minimize(yield* model.newLoop(model.whole).toDfa()));
    },
  }),
} satisfies Partial<View>;

const rounds: View = {
  ...shared,
  name: 'minimize',
  component: () => import('./MinimizeView.js'),
  legend: () => [
    ...COMMON_LEGEND,
    ['#2', 'block 2 of the round before'],
    ['r3 #2', 'in a cell: the target, and the block that it was in'],
    ['▸', 'the two cells that disagree, and the block that splits off'],
    ['by 10', 'the shortest word that tells the two parts apart'],
    ['reached by', 'a shortest word that leads to this state of the minimal DFA'],
  ],
  plain: { panels: ['blocks', 'minimal'] },
  question: (session, cursor) => {
    const minimizing = minimizingIn(session);
    return minimizing && blockQuestion(minimizing, cursor);
  },
};

const pairs: View = {
  ...shared,
  name: 'pairs',
  component: () => import('./PairsView.js'),
  legend: () => [
    ...COMMON_LEGEND,
    ['10', 'a marked pair, with the shortest word that tells it apart; its length is the round'],
    ['▸', 'marked in this step'],
    ['·  =', 'not marked yet; never marked, so the two states merge'],
  ],
  plain: { panels: ['pairs'] },
  question: (session, cursor) => {
    const minimizing = minimizingIn(session);
    return minimizing && wordQuestion(minimizing, cursor);
  },
};

export const tab: Tab = {
  title: 'Minimize',
  summary: 'the minimal DFA, round by round; the table of pairs',
  views: [rounds, pairs],
  keys: [
    {
      keys: ['t'],
      label: 'pairs',
      help: 'the table of pairs, or the rounds again',
      offer: ({ view }) => (view === pairs ? 'rounds' : 'pairs'),
      press: (session) => toggleView(session, pairs),
    },
    {
      keys: ['enter'],
      label: 'to a pattern',
      help: 'go on to a pattern for the minimal DFA',
      offer: isAtEnd,
      press: (session) => leap(session, (now) => openResult(now, viewNamed(now.tabs, 'eliminate'))),
    },
  ],
};
