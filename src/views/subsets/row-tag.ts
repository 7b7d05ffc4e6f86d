import type { SubsetId } from '../../algorithms/subset-store.js';
import { shortName } from '../../automaton/notation.js';
import { briefSet } from '../../automaton/short-forms.js';
import type { Hint } from '../../session/hints.js';
import type { Session } from '../../session/session.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { line, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { shortNames } from './timeline.js';

/** After a row of the DFA's table: the set that a short name stands for, and whether it is the trap or new. */
export function rowTag(session: Session, { loop, fresh }: LoopMoment, subset: SubsetId): Line {
  const members = loop.members(subset);
  const meaning = line(
    span(`${shortName(subset)} = `, 'dim'),
    briefSet(loop.nfa, members, 50),
    ' ',
  );
  return line(
    shortNames.get(session) ? meaning : [],
    members.length === 0 ? span('trap ', 'dim') : [],
    subset >= fresh ? span('new', 'fresh') : [],
  );
}

export function namesHint(session: Session): Hint {
  return ['r', shortNames.get(session) ? 'show sets' : 'short names'];
}
