/** Who gets a key: the prompt, the page, the view, or the key table. The screen and `--plain` both ask here. */
import { clamp } from '../text/numbers.js';
import { listed } from '../text/phrases.js';
import { HANDLERS, LIST_MOVES } from './actions.js';
import type { Panels } from './actions.js';
import { isGreekLetter, latinKey } from './keyboard-layouts.js';
import { actionOf, isText, keyName } from './keys.js';
import type { Action } from './keys.js';
import { withView } from './navigation.js';
import { chooseItem, showsAutomaton, withHelp, withPage } from './pages.js';
import type { Menu, Page } from './pages.js';
import { pasteInto, promptKey, takesText } from './prompt.js';
import { scroll } from './scrolling.js';
import { attempt, say, tabOf } from './session.js';
import type { Session } from './session.js';
import { viewNamed } from './view.js';
import { askForWord } from './word-prompt.js';

/** These work wherever they are pressed, also in a prompt. */
const ANYWHERE = ['ctrl+c', 'ctrl+l', 'ctrl+z'];
/** These leave a page open. */
const OVER_PAGE: readonly Action[] = ['quit', 'focus', 'scroll', 'pan'];

function unbound(session: Session, key: string): Session {
  const titles = session.tabs
    .filter((tab) => tab.keys.some(({ keys }) => keys.includes(key)))
    .map(({ title }) => title);
  const where = titles.length > 0 ? ` (it works in ${listed(titles)})` : '';
  return say(session, `${keyName(key)} does nothing here${where}; ? lists the keys.`);
}

function viewKey(session: Session, key: string, panels: Panels): Session {
  const own = tabOf(session).keys.find(({ keys }) => keys.includes(key));
  if (own) return own.press(session);
  const view = /^\d$/.test(key) && viewNamed(session.tabs, key);
  if (view) return withView(session, view);
  const action = actionOf(key);
  if (!action) return unbound(session, key);
  return session.view.intercept?.(session, action) ?? HANDLERS[action](session, key, panels);
}

function menuKey(session: Session, menu: Menu, key: string): Session {
  const { items, index, isLibrary } = menu;
  const action = actionOf(key);
  const choose = (which: number): Session => chooseItem(session, menu, which);
  if (!isLibrary && (action === 'escape' || action === 'views'))
    return withPage(session, undefined);
  if (['enter', 'right', 'l', ' ', 'escape'].includes(key)) return choose(index);
  const direct = items.findIndex((item) => item.key === key);
  if (direct >= 0) return choose(direct);
  const view = /^\d$/.test(key) && viewNamed(session.tabs, key);
  if (view) return chooseItem({ ...session, view }, menu, index);
  const offset = action && LIST_MOVES[action];
  if (!offset) return say(session, 'Choose with ↑ and ↓, and open with Enter.');
  return withPage(session, { ...menu, index: clamp(index + offset, 0, items.length - 1) });
}

function pageKey(session: Session, page: Page, key: string, panels: Panels): Session {
  const action = actionOf(key);
  if (action && OVER_PAGE.includes(action)) return HANDLERS[action](session, key, panels);
  if (action === 'help' && page.kind !== 'help') return withHelp(session);
  if (page.kind === 'menu') return menuKey(session, page, key);
  if (page.kind === 'broken')
    return action === 'edit' ? HANDLERS.edit(session, key, panels) : session;
  const offset = action && action !== 'next' && action !== 'back' && LIST_MOVES[action];
  // The least amount scrolls by one line.
  if (offset) return scroll(session, panels(), 'vertical', offset * Number.EPSILON);
  const closed = withPage(session, page.kind === 'help' ? page.over : undefined);
  const openers: Action[] = page.kind === 'help' ? ['help'] : ['why', 'names'];
  const onlyCloses = key === 'enter' || action === 'escape' || (action && openers.includes(action));
  return onlyCloses || closed.page ? closed : viewKey(closed, key, panels);
}

export function press(previous: Session, typed: string, panels: Panels = () => []): Session {
  const { prompt } = previous;
  const anywhere = ANYWHERE.includes(typed) && actionOf(typed);
  if (anywhere) return HANDLERS[anywhere](previous, typed, panels);
  if (prompt && (!isText(typed) || takesText(previous, typed)))
    return promptKey(previous, prompt, typed);
  const key = latinKey(typed, previous.afterGreek ?? false);
  const afterGreek = /^\p{L}$/u.test(typed) ? isGreekLetter(typed) : previous.afterGreek;
  const session = { ...previous, afterGreek, notice: undefined, prompt: undefined };
  return attempt(session, (from) =>
    from.page ? pageKey(from, from.page, key, panels) : viewKey(from, key, panels),
  );
}

/** Pasted text is never keys. Outside a prompt, it is offered as the word. */
export function paste(session: Session, text: string): Session {
  if (!showsAutomaton(session))
    return say(session, 'No automaton is open, so there is no word to paste.');
  const open = session.prompt
    ? session
    : askForWord({ ...withPage(session, undefined), notice: undefined }, '');
  return open.prompt ? pasteInto(open, open.prompt, text) : open;
}
