import { LOOP_LEGEND, subsetCount } from '../../components/loop-table.js';
import type { Session } from '../../session/session.js';
import type { Legend, Tab } from '../../session/view.js';
import { FOLLOW_KEYS } from './follow.js';
import { runAtlases } from './layout.js';
import { nameLegend, ON_THE_RUN, runLines } from './on-the-run.js';
import { runTimeline } from './timeline.js';

function legend(session: Session): Legend {
  const marks: Legend = [
    ['→q  *q', 'a start state, an accepting state'],
    ['▸  •  ■', 'just taken; on the path that you follow; a breakpoint'],
  ];
  if (session.model.isDfa) {
    return [
      ['Automaton', 'the table of δ: a row for each state, a column for each symbol'],
      ['●', 'the one state that the DFA is in'],
      ['–', 'no edge: the DFA stops there, and rejects'],
      ['Path', 'the states that it has been in, and the symbols between them'],
      ...marks,
      ...nameLegend(session),
    ];
  }
  return [
    ['thread', 'one path through the automaton that reads the word so far'],
    ['⟨q0, q1, q1⟩', 'all threads, each by its state; ×2 is two in one state'],
    ['{q0, q1}  ●', 'the state set: the live states, which hold a thread'],
    ...marks,
    ...LOOP_LEGEND,
    [
      `${subsetCount(session.model.nfa.stateCount)} possible`,
      'all subsets of the states; most are never needed',
    ],
    ...nameLegend(session),
  ];
}

export const tab: Tab = {
  title: 'Run',
  summary: 'the threads, the state set and the worklist, by symbol',
  keys: FOLLOW_KEYS,
  views: [
    {
      ...ON_THE_RUN,
      name: 'run',
      timeline: (session) => runTimeline(session, true),
      component: () => import('./RunView.js'),
      legend,
      plain: { panels: [], lines: (session) => runLines(session, true) },
      awaits: runAtlases,
      placesSource: true,
    },
  ],
};
