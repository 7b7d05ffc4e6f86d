import { symbolsOf } from '../../automaton/word.js';
import { stopOnFocus } from '../../session/breakpoints.js';
import { withSymbols, withView } from '../../session/navigation.js';
import { say } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { fixedTimeline } from '../../session/timeline.js';
import type { Timeline } from '../../session/timeline.js';
import type { Focus, Tab } from '../../session/view.js';
import { pumpAtlas } from './layout.js';
import { pumpQuestion } from './question.js';
import { explainPumping, formula, refusalSentence } from './sentences.js';
import { pumpingOf, pumpMoment, pumpTimeline } from './timeline.js';
import type { PumpMoment } from './timeline.js';

function timeline(session: Session): Timeline | undefined {
  const { input, hasWord } = session;
  const pumping = hasWord ? pumpingOf(input).value : undefined;
  if (!pumping || pumping.kind === 'split') return pumpTimeline(session);
  const reason = refusalSentence(input, pumping.kind);
  return fixedTimeline(0, () => reason);
}

function focusOn(moment: PumpMoment | undefined): Focus {
  if (!moment) return { states: [], edges: [] };
  const { path, walked } = moment;
  return { states: [path.states[walked]], edges: walked > 0 ? [path.edges[walked - 1]] : [] };
}

/** Makes the pumped word the input, in the first view. */
function runPumped(session: Session): Session {
  const moment = pumpMoment(session);
  if (moment?.phase !== 'pumped')
    return say(session, 'There is no pumped word yet. Step on, past the split.');
  const opened = withView(
    withSymbols(session, symbolsOf(moment.word), session.input.reference),
    session.tabs[0].views[0],
  );
  return say(opened, `The word is now ${formula(moment.times)}.`, 'strong', true);
}

export const tab: Tab = {
  title: 'Pump',
  summary: 'the pumping lemma: a loop on the path, gone round i times',
  keys: [
    {
      keys: ['r'],
      label: 'run it',
      help: 'open the pumped word in Run',
      offer: (session) => pumpMoment(session)?.phase === 'pumped',
      press: runPumped,
    },
  ],
  views: [
    {
      name: 'pump',
      word: 'needed',
      timeline,
      component: () => import('./PumpView.js'),
      legend: () => [
        ['Path', 'the states of one path that accepts the word'],
        ['‹q›', 'in the path: the first state that comes again'],
        ['x  y  z', 'what is read before the loop, round it, and after it'],
        ['x y^i z', 'the pumped word, with y there i times; → raises i, ↓ walks it'],
        ['|y|', 'the number of symbols in y'],
        ['━a━▶  •a•▶', 'in the diagram: the loop; the rest of the path so far'],
        ['(q)  ((q))  [q]', 'in the diagram: a state; it accepts; the path is there'],
      ],
      plain: { panels: ['path'] },
      placesSource: true,
      awaits: (session) => [
        ...(session.hasWord ? [pumpingOf(session.input)] : []),
        ...(session.isPlain ? [] : [pumpAtlas(session)]),
      ],
      question: (session, cursor) => {
        const steps = pumpTimeline(session);
        return steps && pumpQuestion(steps, cursor);
      },
      stopsAt: (session, point) =>
        stopOnFocus(session.model, point, (step) =>
          focusOn(pumpTimeline(session)?.momentAt({ step, part: 0 })),
        ),
      why: ({ input, hasWord }, asked) =>
        explainPumping(input, hasWord ? pumpingOf(input).value : undefined, asked),
      focus: (session) => focusOn(pumpMoment(session)),
    },
  ],
};
