import { toAutomaton } from '../../algorithms/dfa.js';
import { CLOSURES } from '../../algorithms/powerset.js';
import { LIMITS } from '../../automaton/limits.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { LOOP_LEGEND, subsetCount } from '../../components/loop-table.js';
import { isAtEnd } from '../../session/footer.js';
import { ON_BORDER } from '../../session/hints.js';
import { toggleView, withCursor, withView } from '../../session/navigation.js';
import { WOULD_SPOIL } from '../../session/question.js';
import { cursorOf, positionOf, say } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { setQuestion } from '../../session/set-question.js';
import { START, stepAhead } from '../../session/timeline.js';
import { viewNamed } from '../../session/view.js';
import type { Legend, Result, Tab, View } from '../../session/view.js';
import { askForWord } from '../../session/word-prompt.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { line } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { dfaRunOf, dfaStopsAt, dfaTimeline } from './dfa-timeline.js';
import { explainSubset, rowFocus, rowStopsAt } from './inspection.js';
import { closureRule, finishing, shortNames, subsetsOf } from './timeline.js';

const MARKS: Legend = [
  ['→  *', 'the start; a set that accepts, as it holds an accepting state'],
  ['∅  trap', 'the empty set: once there, the DFA never leaves'],
];

function unlessPredicting({ quiz }: Session): string | undefined {
  return quiz ? WOULD_SPOIL : undefined;
}

function result({ model }: Session): Result {
  return {
    name: 'the DFA',
    *build() {
      return toAutomaton(yield* model.newLoop(model.whole).toDfa());
    },
  };
}

/** The table that is filled row by row, and the powerset table, show the same steps. */
const byRow = {
  track: 'subsets',
  word: 'unused',
  timeline: subsetsOf,
  stopsAt: rowStopsAt,
  why: (session, asked) =>
    explainSubset(session, Math.max(0, stepAhead(cursorOf(session)) - 1), asked),
  focus: (session) => rowFocus(subsetsOf(session).loop, stepAhead(cursorOf(session))),
  result,
} as const satisfies Partial<View>;

const subsets: View = {
  ...byRow,
  name: 'subsets',
  component: () => import('./SubsetsView.js'),
  legend: ({ model }) => [
    ...LOOP_LEGEND,
    ['δ(q,a)  ∪', 'where the edges on a lead from q; the union of such sets'],
    ['▸', 'the line of the loop, and the row and cell, of this step'],
    ...MARKS,
    [`${subsetCount(model.nfa.stateCount)} possible`, 'all subsets of the states; t shows them'],
    ['C={q1,… +2}', 'a set too long to write out, with a letter that tells it apart'],
  ],
  plain: { panels: ['union'] },
  question: (session, cursor) => {
    const { nfa } = session.model;
    const cell = subsetsOf(session).nextCell(cursor);
    if (!cell) return undefined;
    const from = [...subsetsOf(session).loop.members(cursor.step)];
    const text = `δ′(${briefSet(nfa, from)}, ${symbolText(nfa, cell.symbol)}) =`;
    return setQuestion(session.model, { ...cell, id: `${cursor.step} ${cell.symbol}`, text, from });
  },
};

const powersetView: View = {
  ...byRow,
  name: 'powerset',
  component: () => import('./PowersetView.js'),
  legend: ({ model: { nfa } }) => [
    ['row', 'one subset of the states. Every subset has one, by size'],
    ['●', 'reachable: some word leads to it, so the lazy loop finds it'],
    ['✗', `not ${nfa.epsilon}-closed: an ${nfa.epsilon}-edge leaves it, so no word can lead to it`],
    ['[A]', `A, and all that it reaches by ${nfa.epsilon}-edges; see also --closure after`],
    ...MARKS,
  ],
  plain: { panels: [] },
  refusal: (session) => {
    const { stateCount } = session.model.nfa;
    if (stateCount <= LIMITS.powersetStates) return unlessPredicting(session);
    return `The powerset table is for up to ${LIMITS.powersetStates} states, and this automaton has ${grouped(stateCount)}.`;
  },
};

const dfa: View = {
  name: 'dfa',
  word: 'steps',
  timeline: dfaTimeline,
  component: () => import('./DfaView.js'),
  legend: () => [
    ['row', 'a state of the finished DFA: a set of states of the automaton'],
    ['◀ here  ▸', 'the one state that the DFA is in; the cell just looked up'],
    ...MARKS,
  ],
  plain: { panels: [] },
  awaits: ({ model }) => [finishing(model)],
  refusal: unlessPredicting,
  stopsAt: dfaStopsAt,
  why: (session, asked) => {
    const subset = dfaRunOf(session)?.frame(positionOf(session)).subset ?? NO_SUBSET;
    if (subset !== NO_SUBSET) return explainSubset(session, subset, asked);
    return {
      title: 'Why',
      lines: [
        line('The DFA is in no state: it is not finished, or it has met a symbol outside Σ.'),
      ],
    };
  },
  focus: (session) => ({
    states: dfaRunOf(session)?.frame(positionOf(session)).threads.states ?? [],
    edges: [],
  }),
  result,
};

function toggleShortNames(session: Session): Session {
  if (session.view !== powersetView) return shortNames.set(session, !shortNames.get(session));
  return say(session, 'Only subsets that the loop finds get short names; t goes back to them.');
}

function toggleDfa(session: Session): Session {
  const next = toggleView(session, dfa);
  if (next.view !== dfa) return next;
  return next.hasWord ? withCursor(next, START) : askForWord(next);
}

export const tab: Tab = {
  title: 'Subsets',
  summary: 'the subset construction, row by row; the powerset',
  views: [subsets, powersetView, dfa],
  keys: [
    {
      keys: ['r'],
      label: 'rename',
      help: 'sets or short names',
      offer: ON_BORDER,
      press: toggleShortNames,
    },
    {
      keys: ['t'],
      label: 'powerset',
      help: 'the full powerset table',
      offer: ON_BORDER,
      press: (session) => toggleView(session, powersetView),
    },
    { keys: ['d'], label: 'run DFA', help: 'run the DFA', offer: ON_BORDER, press: toggleDfa },
    {
      keys: ['enter'],
      label: 'minimise',
      help: 'go on to minimising the DFA',
      offer: isAtEnd,
      press: (session) => withView(session, viewNamed(session.tabs, 'minimize') ?? subsets),
    },
  ],
  flags: {
    'short-names': {
      describe: 'call subsets A, B, C',
      takes: 'toggle',
      apply: (session) => shortNames.set(session, true),
      current: shortNames.get,
    },
    closure: {
      describe: 'when the powerset table follows epsilon-edges',
      takes: CLOSURES,
      apply: (session, value) => closureRule.set(session, value === 'after' ? 'after' : 'both'),
      current: (session) => (closureRule.get(session) === 'after' ? 'after' : undefined),
    },
  },
};
