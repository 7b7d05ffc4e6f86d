/** The selected state, its full name, and the question why. */
import { drawnStates } from '../automaton/automaton.js';
import type { State } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { aligned, line, span } from '../text/line.js';
import type { Model } from './model.js';
import { findState } from './names.js';
import { derived } from './own.js';
import { withText } from './pages.js';
import { focusOf, say, tabOf } from './session.js';
import type { Session } from './session.js';
import { RUN_TRACK } from './view.js';

export function selectedState({ selected, model }: Session): State | undefined {
  return selected === undefined ? undefined : findState(model.whole, selected);
}

/** The selected state, or else the first that the step is about. */
export function stateAtHand(session: Session): State {
  return selectedState(session) ?? focusOf(session).states[0] ?? session.model.nfa.start[0];
}

export function select(session: Session, direction: 1 | -1): Session {
  const { model, view } = session;
  const states = drawnStates(model.nfa);
  const from = Math.max(0, states.indexOf(stateAtHand(session)));
  const offset = session.selected === undefined ? 0 : direction;
  const chosen = states.at((from + offset) % states.length) ?? 0;
  const selected = model.whole.name(chosen);
  const isLive = indexIn(focusOf(session).states, chosen) >= 0;
  const life = view.track === RUN_TRACK ? (isLive ? ' (live)' : ' (not live)') : '';
  const uses = [view.stopsAt && 'b breaks on it', view.why && 'w asks why'].filter(Boolean);
  const text = `Selected ${selected}${life}${uses.length > 0 ? `: ${uses.join(', ')}` : ''}.`;
  return say({ ...session, selected }, text);
}

export function why(session: Session, asked = selectedState(session)): Session {
  const explanation = session.view.why?.(session, asked);
  if (explanation) return withText(session, explanation);
  return say(session, `${tabOf(session).title} has no more to say on why than is on the screen.`);
}

const shortened = derived(({ nfa, whole }: Model): State[] =>
  drawnStates(nfa).filter((state) => nfa.name(state) !== whole.name(state)),
);

export function hasShortNames(model: Model): boolean {
  return shortened(model).length > 0;
}

const MAX_NAMES = 1000;

/** The names that are shortened, those of this step first. */
export function showNames(session: Session): Session {
  const { model } = session;
  if (!hasShortNames(model)) return say(session, 'Every name is shown in full.');
  const { states } = focusOf(session);
  const isAtHand = (state: State): number => Number(indexIn(states, state) >= 0);
  const listed = shortened(model)
    .toSorted((p, q) => isAtHand(q) - isAtHand(p))
    .slice(0, MAX_NAMES);
  const short = aligned(
    listed.map((q) => line(span(model.nfa.name(q), isAtHand(q) ? 'live' : 'strong'))),
  );
  const lines = listed.map((state, i) => line(short[i], '  ', model.whole.name(state)));
  return withText(session, { title: 'Full names', lines });
}
