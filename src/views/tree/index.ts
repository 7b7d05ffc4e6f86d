import { toggleView } from '../../session/navigation.js';
import type { Legend, Tab, View } from '../../session/view.js';
import { FOLLOW_KEYS } from '../run/follow.js';
import { nameLegend, ON_THE_RUN, runLines } from '../run/on-the-run.js';
import { runTimeline } from '../run/timeline.js';

const TRELLIS_LEGEND: Legend = [
  ['row, column', 'a state; a position in the word, under the symbol read'],
  ['2', 'how many threads are in that state there; · is none'],
  ['2✗', 'these threads die on the next symbol'],
  ['[2]', 'on the path that you follow, or at the end on an accepting one'],
  ['→q  *q', 'a start state, an accepting state'],
];

function treeView(name: string, legend: Legend, component: View['component']): View {
  return {
    ...ON_THE_RUN,
    name,
    timeline: (session) => runTimeline(session, false),
    component,
    legend: (session) => [...legend, ...nameLegend(session)],
    plain: { panels: [], lines: runLines },
  };
}

const tree = treeView(
  'tree',
  [
    ['branch', 'one thread. Time runs to the right, under the symbols read'],
    ['╰ε q', 'a move that reads nothing hangs under its state'],
    ['✗  ✓  ∞', 'a dead end; it accepts; it has gone round a cycle'],
    ['━', 'the path that you follow, or at the end an accepting one'],
    ['trellis', 'a tree that is too large is folded into this table:'],
    ...TRELLIS_LEGEND,
  ],
  () => import('./TreeView.js'),
);
const trellis = treeView('trellis', TRELLIS_LEGEND, () => import('./TrellisView.js'));
const derivation = treeView(
  'derivation',
  [
    ['δ(A, w)', 'the states that the word w leads to from the set A'],
    ['=', 'each line reads one more symbol, and keeps the rest of the word'],
  ],
  () => import('./DerivationView.js'),
);

export const tab: Tab = {
  title: 'Tree',
  summary: 'every thread as a branch; a trellis; the derivation',
  views: [tree, trellis, derivation],
  keys: [
    ...FOLLOW_KEYS,
    {
      keys: ['t'],
      label: 'trellis',
      help: 'fold into a trellis',
      offer: ({ view }) => (view === trellis ? 'tree' : 'trellis'),
      press: (session) => toggleView(session, trellis),
    },
    {
      keys: ['d'],
      label: 'derivation',
      help: 'the written derivation',
      offer: ({ view }) => (view === derivation ? 'tree' : 'derivation'),
      press: (session) => toggleView(session, derivation),
    },
  ],
};
