import { LOOP_LEGEND } from '../../components/loop-table.js';
import { toggleView } from '../../session/navigation.js';
import type { Legend, Tab, View } from '../../session/view.js';
import { FOLLOW_KEYS } from '../run/follow.js';
import { nameLegend, ON_THE_RUN, runLines } from '../run/on-the-run.js';
import { runTimeline } from '../run/timeline.js';
import { atlasOf, dfaAtlasOf } from './atlases.js';

const MARKS: Legend = [
  ['──▶  ╔═╗', 'a start state, an accepting state'],
  ['━a━▶', 'an edge that was just taken'],
];

const shared = { ...ON_THE_RUN, plain: { panels: [], lines: runLines }, placesSource: true };

const graph: View = {
  ...shared,
  name: 'graph',
  timeline: (session) => runTimeline(session, false),
  component: () => import('./GraphView.js'),
  legend: (session) => [
    ...MARKS,
    ['q1 ×2', 'a live state, with the number of its threads'],
    ['✗  ■', 'its threads have just died; it has a breakpoint'],
    ...nameLegend(session),
  ],
  awaits: ({ model, isPlain }) => (isPlain ? [] : [atlasOf(model)]),
};

const dfaGraph: View = {
  ...shared,
  name: 'dfa-graph',
  timeline: (session) => runTimeline(session, true),
  component: () => import('./DfaGraphView.js'),
  legend: () => [
    ...MARKS,
    ['here', 'the state set that the run is in'],
    ['wait', 'a set that is found, but whose edges the word has not needed'],
    ...LOOP_LEGEND.slice(0, 2),
  ],
  awaits: ({ input }) => [dfaAtlasOf(input)],
};

export const tab: Tab = {
  title: 'Graph',
  summary: 'the diagram, lit by the run; the DFA as it grows',
  views: [graph, dfaGraph],
  keys: [
    ...FOLLOW_KEYS,
    {
      keys: ['d'],
      label: 'DFA',
      help: 'the DFA as built so far',
      press: (session) => toggleView(session, dfaGraph),
    },
  ],
};
