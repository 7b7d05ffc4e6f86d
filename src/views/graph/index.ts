import { PANNING_LEGEND } from '../../components/diagram-legend.js';
import { LOOP_LEGEND } from '../../components/loop-table.js';
import type { DiagramStyle } from '../../diagram/picture.js';
import { ON_BORDER } from '../../session/hints.js';
import { toggleView } from '../../session/navigation.js';
import { UNSCROLLED } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import type { Legend, Tab, View } from '../../session/view.js';
import { FOLLOW_KEYS } from '../run/follow.js';
import { nameLegend, ON_THE_RUN, runLines } from '../run/on-the-run.js';
import { runTimeline } from '../run/timeline.js';
import { chosenStyle, dfaGraphAtlas, graphAtlas, styleOf } from './atlases.js';

function isCompact(session: Session): boolean {
  return styleOf(session) === 'compact';
}

/** What both views draw alike. */
function marksLegend(session: Session): Legend {
  const states: Legend = isCompact(session)
    ? [
        ['─▶(q)  ((q))', 'a start state, an accepting state'],
        ['╭a╮', 'on a state: a loop, which reads a and stays there'],
      ]
    : [['──▶  ╔═╗', 'a start state, an accepting state']];
  return [
    ...states,
    ['━a━▶', 'an edge that was just taken'],
    ['─│─', 'two lines that cross, and do not meet'],
    ...PANNING_LEGEND,
  ];
}

function runLegend(session: Session): Legend {
  const { isDfa } = session.model;
  const live = isDfa ? 'the state that the DFA is in' : 'a live state';
  const followed = ['•a•▶', 'the path of the thread that you follow'] as const;
  if (isCompact(session)) return [['[q]  [(q)]', `${live}; the same, if it accepts`], followed];
  return [
    isDfa ? ['q1 here', live] : ['q1 ×2', `${live}, with the number of its threads`],
    ['✗  ■', 'a thread has just died here; a breakpoint'],
    followed,
  ];
}

function toggleStyle(session: Session): Session {
  const next = chosenStyle.set(session, isCompact(session) ? 'boxes' : 'compact');
  return { ...next, scrolls: UNSCROLLED, halted: false };
}

const shared = { ...ON_THE_RUN, plain: { panels: [], lines: runLines }, placesSource: true };

const graph: View = {
  ...shared,
  name: 'graph',
  timeline: (session) => runTimeline(session, false),
  component: () => import('./GraphView.js'),
  legend: (session) => [...runLegend(session), ...marksLegend(session), ...nameLegend(session)],
  awaits: (session) => (session.isPlain ? [] : [graphAtlas(session)]),
};

const dfaGraph: View = {
  ...shared,
  name: 'dfa-graph',
  timeline: (session) => runTimeline(session, true),
  component: () => import('./DfaGraphView.js'),
  legend: (session) => [
    [isCompact(session) ? '[{q0}]' : 'here', 'the state set that the run is in'],
    [
      isCompact(session) ? 'no edge out' : 'wait',
      'a set that is found, but whose edges the word has not needed',
    ],
    ...LOOP_LEGEND.slice(0, 2),
    ...marksLegend(session),
  ],
  awaits: (session) => [dfaGraphAtlas(session)],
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
      offer: ON_BORDER,
      press: (session) => toggleView(session, dfaGraph),
    },
    {
      keys: ['t'],
      label: 'compact',
      help: 'compact states, or boxes',
      offer: (session) => !isCompact(session),
      press: toggleStyle,
    },
  ],
  flags: {
    diagram: {
      describe: 'how the graph view draws states',
      takes: ['boxes', 'compact'],
      apply: (session, style) => chosenStyle.set(session, style as DiagramStyle),
      current: (session) => chosenStyle.get(session),
    },
  },
};
