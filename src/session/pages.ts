/** What is shown in place of a view: the help, a list to choose from, an answer, or a broken file. */
import type { Line } from '../text/line.js';
import { withView } from './navigation.js';
import { tabOf, UNSCROLLED } from './session.js';
import type { Session, Update } from './session.js';
import { digitOf } from './view.js';
import type { Explanation } from './view.js';

export interface MenuItem {
  readonly name: string;
  readonly summary: string;
  /** A key that chooses it at once. */
  readonly key?: string;
  readonly preview?: { readonly note: string; readonly lines: readonly Line[] };
  readonly choose: Update;
}

export interface Menu {
  readonly kind: 'menu';
  readonly title: string;
  readonly note: string;
  readonly help: string;
  readonly items: readonly MenuItem[];
  readonly index: number;
  /** A list of automata. It cannot be closed, since none may be open behind it. */
  readonly isLibrary?: boolean;
}

export type Page =
  | Menu
  | { readonly kind: 'help'; readonly over?: Page }
  | ({ readonly kind: 'text' } & Explanation)
  /** The file has not yet been read without an error. */
  | { readonly kind: 'broken' };

export function withPage(session: Session, page: Page | undefined): Session {
  return { ...session, page, scrolls: UNSCROLLED, playing: false };
}

export function withText(session: Session, explanation: Explanation): Session {
  return withPage(session, { kind: 'text', ...explanation });
}

export function withHelp(session: Session): Session {
  return withPage(session, {
    kind: 'help',
    over: showsAutomaton(session) ? undefined : session.page,
  });
}

/** False where the page is all that there is. */
export function showsAutomaton({ page }: Session): boolean {
  const base = page?.kind === 'help' ? page.over : page;
  return base?.kind !== 'broken' && !(base?.kind === 'menu' && base.isLibrary);
}

export function chooseItem(session: Session, menu: Menu, index: number): Session {
  const library = menu.isLibrary ? { ...menu, index } : session.library;
  return menu.items[index].choose({
    ...session,
    library,
    page: menu.isLibrary ? library : undefined,
  });
}

export function withViewMenu(session: Session): Session {
  const { tabs } = session;
  return withPage(session, {
    kind: 'menu',
    title: 'Views',
    note: '',
    help: 'Each view steps forward and back. A digit opens its view from anywhere.',
    index: tabs.indexOf(tabOf(session)),
    items: tabs.map(({ title, summary, views }, index) => ({
      name: title,
      summary,
      key: digitOf(index),
      choose: (now) => withView(now, views[0]),
    })),
  });
}
