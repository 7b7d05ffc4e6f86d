import { closure, edgesFrom } from '../../algorithms/closure.js';
import { shortestPath } from '../../algorithms/paths.js';
import { removeEpsilon } from '../../algorithms/remove-epsilon.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { edgeText } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import { stopOnFocus } from '../../session/breakpoints.js';
import type { Model } from '../../session/model.js';
import { stateAtHand } from '../../session/selection.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { setQuestion } from '../../session/set-question.js';
import type { Cursor } from '../../session/timeline.js';
import type { Explanation, Focus, Tab } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import { epsilonOf } from './timeline.js';

/** The state that a step works on, and the edges that it looks at. */
function focusAt(model: Model, cursor: Cursor): Focus {
  const { nfa } = model;
  const { pass, state } = epsilonOf(model).momentAt(cursor);
  if (pass === 'start') return { states: [], edges: [] };
  const symbols = { closure: [EPSILON], row: [...nfa.alphabet.keys()], accept: [] }[pass];
  const closed = closure(nfa, [state]);
  return { states: [state], edges: symbols.flatMap((symbol) => edgesFrom(nfa, closed, symbol)) };
}

/** The ε-edges by which each state of a closure is reached. */
function explainClosure(session: Session, asked: State | undefined): Explanation {
  const { nfa } = session.model;
  const state = asked ?? stateAtHand(session);
  const name = nfa.name(state);
  const opening = edgesFrom(nfa, [state], EPSILON);
  const others = [...closure(nfa, [state])].filter((member) => member !== state).slice(0, 200);
  const lines = others.map((member) => {
    const path = shortestPath(nfa, opening, member).map((edge) => edgeText(nfa, edge));
    return line(
      span(nfa.name(member), 'live'),
      ` is in it, by ${path.slice(0, 20).join(', ')}${path.length > 20 ? ', …' : '.'}`,
    );
  });
  return {
    title: `Why [${name}] = ${briefSet(nfa, closure(nfa, [state]), 40)}`,
    lines: [line(span(name, 'live'), ' is in its own closure.'), ...lines],
  };
}

export const tab: Tab = {
  title: 'Epsilon',
  summary: 'closures, and the NFA without ε-edges',
  keys: [],
  views: [
    {
      name: 'epsilon',
      word: 'unused',
      timeline: ({ model }) => epsilonOf(model),
      component: () => import('./EpsilonView.js'),
      legend: ({ model: { nfa } }) => [
        [nfa.epsilon, 'an edge that reads nothing'],
        ['[q]', `the closure of q: q, and all that it reaches by ${nfa.epsilon}-edges`],
        ['wave', `the states that one more ${nfa.epsilon}-edge adds to a closure`],
        ['δ′(q,a)', 'the new targets: close q, read a, and close again'],
        ['F  ∩', 'the accepting states; what two sets have in common'],
        ['→q  *q', 'a start state, an accepting state'],
        ['▸  ●  ?', 'what this step fills; the state that it works on; not yet known'],
      ],
      plain: { panels: ['working'] },
      question: ({ model }, cursor) => {
        const asked = epsilonOf(model).asked(cursor);
        return asked && setQuestion(model, asked);
      },
      stopsAt: ({ model }, point) =>
        stopOnFocus(model, point, (step) => focusAt(model, { step, part: 0 })),
      why: (session, asked) => explainClosure(session, asked),
      focus: (session) => focusAt(session.model, cursorOf(session)),
      result: ({ model }) => ({
        name: `the NFA without ${model.nfa.epsilon}`,
        build: () => removeEpsilon(model.whole),
      }),
    },
  ],
};
