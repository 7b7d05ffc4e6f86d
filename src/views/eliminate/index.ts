import { thompson } from '../../algorithms/thompson.js';
import { PANNING_LEGEND } from '../../components/diagram-legend.js';
import { pointed } from '../../components/table.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import { findState } from '../../session/names.js';
import { openResult } from '../../session/results.js';
import { AUTOMATON_PANEL } from '../../session/scrolling.js';
import { cursorOf, say } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { stepAhead } from '../../session/timeline.js';
import type { Explanation, Focus, Result, Stop, Tab } from '../../session/view.js';
import { aligned, line } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { tab as thompsonTab } from '../thompson/index.js';
import { askForState, costText, ELIMINATE_FLAG } from './choosing.js';
import { listsEdges, pictureIn } from './pictures.js';
import { labelQuestion } from './questions.js';
import { eliminationIn } from './timeline.js';
import type { EliminationTimeline } from './timeline.js';

/** Setting up takes time in proportion to the edges, and cannot be interrupted. */
const MAX_STEPPED = { states: 10_000, edges: 200_000 };

function refusal({ model: { nfa } }: Session): string | undefined {
  const { states, edges } = MAX_STEPPED;
  if (nfa.stateCount <= states && nfa.edgeTarget.length <= edges) return undefined;
  return `Eliminate steps up to ${grouped(states)} states and ${grouped(edges)} edges. "nfastep convert --to regex" takes more.`;
}

function focusAt(timeline: EliminationTimeline, step: number): Focus {
  const removal = timeline.removalAt(step);
  return { states: removal ? [removal.state] : [], edges: [] };
}

function stopsAt(session: Session, point: Breakpoint): Stop | undefined {
  if (point.kind !== 'state') return undefined;
  const state = findState(session.model.whole, point.name) ?? -1;
  return (step) =>
    eliminationIn(session).removalAt(step)?.state === state && `${point.name} is removed`;
}

/** What each state would cost at the moment before this removal, or before the next. */
function explainChoice(session: Session): Explanation {
  const timeline = eliminationIn(session);
  const { nfa } = timeline;
  const ahead = stepAhead(cursorOf(session));
  const removal = timeline.removalAt(ahead);
  const ranked = timeline.candidatesAfter(removal ? ahead - 1 : ahead);
  const names = aligned(
    ranked.map(({ state }) => pointed(nfa.name(state), state === removal?.state)),
  );
  const reason =
    'A path through a state comes in by one edge, goes round its loop any number of times, and leaves by another. ' +
    'An edge for each such way keeps every word, so any order is right. ' +
    'But each label is copied once for every way that uses it, so unless you choose, the state that adds the fewest characters goes next.';
  return {
    title: removal ? `Why ${nfa.name(removal.state)} can go` : 'Why a state can go',
    lines: [line(reason), [], ...ranked.map((it, i) => line(names[i], '  ', costText(it)))],
  };
}

function isFinished(session: Session): boolean {
  return cursorOf(session).step === eliminationIn(session).lastStep;
}

function patternResult(session: Session): Result | undefined {
  const { pattern } = eliminationIn(session);
  return (
    pattern && {
      name: 'the pattern',
      pattern,
      *build() {
        return (yield* thompson(pattern, session.model.whole)).nfa;
      },
    }
  );
}

export const tab: Tab = {
  title: 'Eliminate',
  summary: 'a pattern for the automaton, by removing its states',
  flags: { eliminate: ELIMINATE_FLAG },
  keys: [
    {
      keys: ['r'],
      label: 'choose',
      help: 'choose the state that goes next',
      offer: (session) => !isFinished(session),
      press: askForState,
    },
    {
      keys: ['t'],
      label: 'edges',
      help: 'list the edges with their whole labels, or draw them again',
      press: (session) => listsEdges.set(session, !listsEdges.get(session)),
    },
    {
      keys: ['enter'],
      label: 'Thompson',
      help: "at the end, go on to the pattern's own NFA",
      offer: isFinished,
      press: (session) =>
        isFinished(session) ? openResult(session, thompsonTab.views[0]) : askForState(session),
    },
  ],
  views: [
    {
      name: 'eliminate',
      word: 'unused',
      placesSource: true,
      timeline: eliminationIn,
      refusal,
      component: () => import('./EliminateView.js'),
      legend: ({ model: { nfa } }) => [
        ['R(p,r)', 'the pattern on the edge from p to r'],
        [`∅  ${nfa.epsilon}`, 'no edge, and so no word; the empty word'],
        ['r|s  rs  r*', 'either; one after the other; any number of times'],
        ['start  end', 'two new states; the last edge between them holds the pattern'],
        ['●  [q]', 'the state that is being removed'],
        ['━a━▶  ▸', 'a label that has just changed, or one that this small step uses'],
        [
          'laws',
          `∅|r = r, ∅r = ∅, ${nfa.epsilon}r = r, ∅* = ${nfa.epsilon}, r|r = r, ${nfa.epsilon}|rr* = r*`,
        ],
        ...PANNING_LEGEND,
      ],
      plain: { panels: ['working', AUTOMATON_PANEL, 'pattern'] },
      awaits: (session) => [pictureIn(session) ?? []].flat(),
      intercept: (session, action) =>
        (action === 'result' || action === 'save') && !eliminationIn(session).pattern
          ? say(session, 'There is no pattern until every state is removed. End goes there.')
          : undefined,
      question: (session, cursor) => labelQuestion(eliminationIn(session), cursor),
      why: explainChoice,
      focus: (session) => focusAt(eliminationIn(session), stepAhead(cursorOf(session))),
      stopsAt,
      result: patternResult,
    },
  ],
};
