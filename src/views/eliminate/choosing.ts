/** Choosing the state that goes next. */
import { removalOrder } from '../../algorithms/removal-order.js';
import { InputError } from '../../automaton/errors.js';
import { namesOf } from '../../handouts/working.js';
import { findState } from '../../session/names.js';
import { withCursor } from '../../session/navigation.js';
import { openPrompt } from '../../session/prompt.js';
import type { Form } from '../../session/prompt.js';
import { selectedState } from '../../session/selection.js';
import { cursorOf, say } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import type { ViewFlag } from '../../session/view.js';
import { span } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { chosenOrder, eliminationIn, NEW_ENDS } from './timeline.js';
import type { Candidate } from './timeline.js';

const MAX_CHOICES = 200;

export function costText({ cost }: Candidate): string {
  return cost === -Infinity ? 'on no accepting path' : `adds ${grouped(cost)}`;
}

/** The removals up to the cursor stay. The typed states follow, and the cursor moves past the first. */
function removeNext(session: Session, typed: string): Session {
  const { model } = session;
  const step = Math.max(NEW_ENDS, cursorOf(session).step);
  const gone = eliminationIn(session).removedBy(step);
  const one = findState(model.nfa, typed.trim());
  const next = one === undefined ? removalOrder(model.whole, typed) : [one];
  const again = next.find((state) => gone.includes(state));
  if (again !== undefined)
    throw new InputError({
      message: `${model.nfa.name(again)} has gone already`,
      hint: 'Step back to before it went.',
    });
  if (next.length === 0) throw new InputError({ message: 'the name of a state is needed' });
  const chosen = chosenOrder.set(
    { ...session, move: undefined },
    namesOf(model.whole, [...gone, ...next]),
  );
  return withCursor(chosen, { step: session.quiz ? step : step + 1, part: 0 });
}

export function askForState(session: Session): Session {
  const timeline = eliminationIn(session);
  const { step } = cursorOf(session);
  const { nfa } = session.model;
  if (step >= timeline.lastStep)
    return say(session, 'No state is left. Step back to choose another order.');
  const ranked = timeline.candidatesAfter(step);
  const left =
    ranked.length > 0
      ? ranked.map(({ state }) => state)
      : timeline.statesAt(step).filter((state) => state < nfa.stateCount);
  const choices = left.slice(0, MAX_CHOICES);
  const choice = Math.max(0, choices.indexOf(selectedState(session) ?? -1));
  const costs = ranked.slice(0, 6).map((it) => `${nfa.name(it.state)} ${costText(it)}`);
  const form: Form = {
    label: 'Remove next: ',
    help: span(
      costs.length > 0 ? `In characters, ${costs.join(', ')}.` : 'Type the name of a state.',
      'dim',
    ),
    hints: [
      ['enter', 'remove it'],
      ['down', 'another state'],
      ['escape', 'cancel'],
    ],
    choices: namesOf(nfa, choices),
    submit: removeNext,
  };
  return openPrompt(
    session,
    form,
    session.selected === undefined ? '' : nfa.name(choices[choice]),
    session.selected === undefined ? -1 : choice,
  );
}

export const ELIMINATE_FLAG: ViewFlag = {
  describe: 'the states that Eliminate removes first, as in q2,q1',
  takes: 'text',
  apply: (session, typed) => {
    const { whole } = session.model;
    return chosenOrder.set(session, namesOf(whole, removalOrder(whole, typed)));
  },
  current: (session) => chosenOrder.get(session).join() || undefined,
};
