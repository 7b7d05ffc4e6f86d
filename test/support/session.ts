/** The debugger without a terminal: keys go through the real store, and Ink draws the real frame. */
import { stripVTControlCharacters } from 'node:util';
import type { Automaton } from '../../src/automaton/automaton.js';
import type { Document } from '../../src/automaton/document.js';
import type { Expectations } from '../../src/checking/expectations.js';
import { loadComponents } from '../../src/components/stage.js';
import type { Effect } from '../../src/session/host.js';
import { messageLine } from '../../src/session/message.js';
import { Model } from '../../src/session/model.js';
import { edited } from '../../src/session/prompt.js';
import { press } from '../../src/session/reducer.js';
import { cursorOf, newSession } from '../../src/session/session.js';
import type { Update } from '../../src/session/session.js';
import { Store } from '../../src/session/store.js';
import { jobsOf } from '../../src/session/waiting.js';
import { Renderer } from '../../src/terminal/renderer.js';
import { lineText } from '../../src/text/line.js';
import { TABS } from '../../src/views/index.js';
import { example } from './documents.js';

export const COMPONENTS = await loadComponents(TABS);

export function documentOf(automaton: Automaton): Document {
  return { file: 'sketch', text: '', automaton, warnings: [], tests: [], matches: [] };
}

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();
let renderer: Renderer | undefined;

export class Debugger {
  readonly store: Store;
  readonly effects: Effect[] = [];

  constructor(source: Document | Automaton, word?: string, expectations?: Expectations) {
    const model = new Model('automaton' in source ? source : documentOf(source), expectations);
    const listener = { changed: () => undefined, effect: (e: Effect) => this.effects.push(e) };
    this.store = new Store(newSession(TABS, model, word), listener);
    renderer ??= new Renderer(this.session, COMPONENTS, true);
    this.finish();
  }

  static async of(name: string, word?: string, expectations?: Expectations) {
    return new Debugger(await example(name), word, expectations);
  }

  get session() {
    return this.store.session;
  }

  get cursor() {
    return cursorOf(this.session);
  }

  update(update: Update) {
    this.store.update(update);
    return this.finish();
  }

  resize(width: number, height: number) {
    return this.update((session) => ({ ...session, size: { width, height } }));
  }

  /** Does all the work that the screen waits for. */
  finish() {
    do {
      for (const job of jobsOf(this.session)) job.advance(Infinity);
      this.store.update((session) => session);
    } while (jobsOf(this.session).length > 0);
    return this;
  }

  press(...keys: string[]) {
    for (const key of keys) this.update((session) => press(session, key, () => this.panels));
    return this;
  }

  /** Fills the open prompt, and presses Enter. */
  enter(text: string) {
    return this.update((session) => edited(session, { before: text, after: '' })).press('enter');
  }

  command(text: string) {
    return this.press(':').enter(text);
  }

  get panels() {
    return renderer!.panels(this.session);
  }

  /** The title and note of one panel, then its lines, with single spaces. */
  panel(title: string) {
    const found = this.panels.find((panel) => panel.title.startsWith(title));
    if (!found) throw new Error(`No panel ${title} in:\n${this.text}`);
    return [`${found.title} ${lineText(found.note)}`, ...found.lines.map(lineText)].map(squeezed);
  }

  get message() {
    return squeezed(lineText(messageLine(this.session)));
  }

  get text() {
    return stripVTControlCharacters(renderer!.render(this.session));
  }
}
