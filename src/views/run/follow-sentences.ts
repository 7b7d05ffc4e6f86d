/** What is said of the followed thread. */
import { edgeText } from '../../automaton/notation.js';
import { relabelled } from '../../session/hints.js';
import type { Hint } from '../../session/hints.js';
import type { Session } from '../../session/session.js';
import { branchesFrom } from '../../simulation/path.js';
import type { Place } from '../../simulation/path.js';
import type { Run } from '../../simulation/run.js';
import { line, span } from '../../text/line.js';
import type { Line, Style } from '../../text/line.js';
import { followedIn, forkAt } from './follow.js';

/** Why the thread ends here, if it does. At the end of the word it may still take ε-edges. */
export function fateAt(
  run: Run,
  { state, position }: Place,
): { text: string; style: Style } | undefined {
  const name = run.nfa.name(state);
  const isStuck = branchesFrom(run, { state, position }).length === 0;
  if (position === run.length && run.nfa.accepting[state]) {
    return {
      text: `It accepts: the word ends here, in the accepting state ${name}.`,
      style: 'good',
    };
  }
  if (!isStuck) return undefined;
  if (position === run.length)
    return { text: `It rejects: the word ends here, and ${name} does not accept.`, style: 'bad' };
  return {
    text: `It dies here: ${name} has no edge on ${run.symbolText(run.symbolAt(position))}.`,
    style: 'bad',
  };
}

export function followMessage(session: Session): Line | undefined {
  const thread = followedIn(session);
  if (!thread) return undefined;
  const { run } = session.input;
  const { nfa } = run;
  const place = thread.path[thread.at];
  const came =
    place.edge === undefined
      ? `This thread is in ${nfa.name(place.state)}. `
      : `This thread took ${edgeText(nfa, place.edge)}. `;
  const fate = fateAt(run, place);
  if (fate) return line(came, span(fate.text, fate.style));
  const { branches, chosen } = forkAt(run, thread);
  const next = edgeText(nfa, branches[chosen].edge ?? 0);
  return line(
    came,
    branches.length > 1
      ? `It forks ${branches.length} ways here; branch ${chosen + 1} is ${next}.`
      : `Next is ${next}.`,
  );
}

export function followFooter(session: Session): Hint[] | undefined {
  const thread = followedIn(session);
  if (!thread) return undefined;
  const isFork = forkAt(session.input.run, thread).branches.length > 1;
  return [
    'next',
    'back',
    ...(isFork ? [relabelled('stepIn', 'other branch')] : []),
    ['f', 'stop following'],
    ['F', 'accepting path'],
    relabelled('selectNext', 'other thread'),
  ];
}
