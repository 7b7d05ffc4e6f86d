/** The selected row of the report. */
import type { Item } from '../../checking/report-items.js';
import { LIST_MOVES } from '../../session/actions.js';
import type { Action } from '../../session/keys.js';
import { withSymbols } from '../../session/navigation.js';
import { ownState } from '../../session/own.js';
import { ask } from '../../session/predict.js';
import { say, UNSCROLLED } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { clamp } from '../../text/numbers.js';

const wantedRow = ownState('automaton', 0);

/** A reload may have shortened the list. */
export function selectedRow(session: Session): number {
  return clamp(wantedRow.get(session), 0, session.model.items().length - 1);
}

export function selectedItem(session: Session): Item | undefined {
  return session.model.items().at(selectedRow(session));
}

/** The keys that step elsewhere move the selection here. */
export function moveSelection(session: Session, action: Action): Session | undefined {
  const offset = LIST_MOVES[action];
  if (!offset) return undefined;
  const row = clamp(selectedRow(session) + offset, 0, session.model.items().length - 1);
  return { ...wantedRow.set(session, row), scrolls: UNSCROLLED };
}

export function openSelected(session: Session): Session {
  const item = selectedItem(session);
  if (item?.word) return ask(withSymbols(session, item.word(), item.reference));
  if (item?.line) return { ...session, showsSource: true };
  return say(session, 'There is no word or line to open here.');
}
