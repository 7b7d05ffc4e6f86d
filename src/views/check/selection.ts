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

/** A new version or another word hides them again, so that each answer has to be asked for. */
export const showsHints = ownState('input', false);

export function hasHints({ model }: Session): boolean {
  return model.items().some(({ hint }) => hint);
}

/** Also selects the first row with a hint, unless such a row is selected, to bring it into sight. */
export function toggleHints(session: Session): Session {
  if (!hasHints(session)) return say(session, 'No line is under suspicion, so there is no hint.');
  if (showsHints.get(session)) return showsHints.set(session, false);
  const row = selectedItem(session)?.hint
    ? selectedRow(session)
    : session.model.items().findIndex(({ hint }) => hint);
  return { ...wantedRow.set(showsHints.set(session, true), row), scrolls: UNSCROLLED };
}

/** What the keys would do with the selected row. */
export function selectionText(session: Session): string {
  const item = selectedItem(session);
  const opening = item?.word
    ? `Enter runs ${item.hint ? 'a word that shows the slip' : 'this word'}.`
    : item?.line
      ? 'Enter shows this line.'
      : '';
  const hinting = hasHints(session) && !showsHints.get(session) ? 'H tells what to change.' : '';
  const saving = session.editable ? 'Save the file, and it is checked again.' : '';
  return [opening, hinting || saving].filter(Boolean).join(' ');
}
