/** The debugger without a terminal: keys go through the real store, and the screen is read as text. */
import type { Automaton } from '../../src/automaton/automaton.js';
import type { Document } from '../../src/automaton/document.js';
import type { Expectations } from '../../src/checking/report.js';
import { Model } from '../../src/debugger/model.js';
import { edited } from '../../src/debugger/prompt.js';
import { initialState } from '../../src/debugger/state.js';
import type { Effect } from '../../src/debugger/state.js';
import { Store, workOf } from '../../src/debugger/store.js';
import { lineText } from '../../src/text/line.js';
import { compose } from '../../src/tui/compose.js';
import { screenKey } from '../../src/tui/scrolling.js';
import { example } from './documents.js';

export function documentOf(automaton: Automaton): Document {
  return { file: 'sketch', text: '', automaton, warnings: [], tests: [], matches: [] };
}

export class Session {
  readonly store: Store;
  readonly effects: Effect[] = [];
  size = { width: 80, height: 24 };

  constructor(source: Document | Automaton, word?: string, expectations?: Expectations) {
    const model = new Model('automaton' in source ? source : documentOf(source), expectations);
    const listener = { changed: () => undefined, effect: (e: Effect) => this.effects.push(e) };
    this.store = new Store(initialState(model, word), listener);
    this.finish();
  }

  static async of(name: string, word?: string, expectations?: Expectations) {
    return new Session(await example(name), word, expectations);
  }

  get state() {
    return this.store.state;
  }

  get screen() {
    return compose(this.state, this.size);
  }

  /** Does all the work that the screen waits for. */
  finish() {
    do {
      for (const work of workOf(this.state)) work.advance(Infinity);
      this.store.update((state) => state);
    } while (workOf(this.state).length > 0);
    return this;
  }

  press(...keys: string[]) {
    for (const key of keys) {
      const scrolled = screenKey(this.state, key, () => this.screen);
      if (scrolled) this.store.update(() => scrolled);
      else this.store.press(key);
      this.finish();
    }
    return this;
  }

  /** Fills the open prompt, and presses Enter. */
  enter(text: string) {
    this.store.update((state) => edited(state, { before: text, after: '' }));
    return this.press('enter');
  }

  command(text: string) {
    return this.press(':').enter(text);
  }

  /** The lines of one panel, with single spaces and without its sides. */
  panel(title: string) {
    const found = this.screen.panels.find((panel) => panel.title.startsWith(title));
    if (!found) throw new Error(`No panel ${title} in:\n${this.text}`);
    return found.lines.map((line) =>
      lineText(line).slice(1, -1).replace(/─+/g, '').replace(/\s+/g, ' ').trim(),
    );
  }

  get message() {
    return this.screen.message.map(lineText).join('').replace(/\s+/g, ' ').trim();
  }

  get text() {
    const { top, panels, message, field, footer } = this.screen;
    const lines = [
      ...top,
      ...panels.flatMap((panel) => panel.lines),
      ...message,
      field?.label ?? [],
      footer,
    ];
    return lines.map(lineText).join('\n');
  }
}
