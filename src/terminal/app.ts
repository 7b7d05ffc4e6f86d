/** The debugger on a full screen: keys in, frames out. */
import type { ReadStream } from 'node:tty';
import type { Stage } from '../components/stage.js';
import { wantsColour } from '../components/theme.js';
import type { Effect, Host } from '../session/host.js';
import { isText } from '../session/keys.js';
import { edited, lastCharacter, takesText } from '../session/prompt.js';
import { paste, press } from '../session/reducer.js';
import type { Session, Update } from '../session/session.js';
import { Store } from '../session/store.js';
import { NOT_ESCAPE } from './key-decoder.js';
import type { Key } from './key-decoder.js';
import { Painter } from './painter.js';
import { Renderer } from './renderer.js';
import { Terminal } from './terminal.js';

/** The least time between two frames: after a key, and while long work only counts on. */
const FRAME_MS = 16;
const PROGRESS_MS = 120;

export class App {
  private readonly store: Store;
  private readonly terminal: Terminal;
  private readonly renderer: Renderer;
  private readonly painter = new Painter();
  /** Keys wait here only while the host is at work, as when an editor has the terminal. */
  private queue: Key[] = [];
  private isWaiting = false;
  private beforeEscape: Session | undefined;
  private drawnAt = -Infinity;
  private due: { at: number; cancel: () => void } | undefined;

  constructor(
    session: Session,
    components: Stage['components'],
    input: ReadStream,
    private readonly host: Host,
  ) {
    this.renderer = new Renderer(session, components, wantsColour(process.env));
    this.store = new Store(session, {
      changed: (working) => this.drawWithin(working ? PROGRESS_MS : FRAME_MS),
      effect: (effect) => this.perform(effect),
    });
    this.terminal = new Terminal(input, {
      keys: (keys) => this.receive(keys),
      lost: () => {
        this.painter.forget();
        this.store.update((now) => ({ ...now, size: this.terminal.size }));
        this.drawWithin(0);
      },
    });
  }

  start(): void {
    this.terminal.enter();
    void this.draw();
    this.host.watch((update) => this.store.update(update));
  }

  private async draw(): Promise<void> {
    this.due?.cancel();
    this.due = undefined;
    if (!this.terminal.isOurs) return;
    this.drawnAt = performance.now();
    const { session } = this.store;
    const frame = await this.renderer.renderSoon(session);
    this.terminal.write(this.painter.paint(frame, session.size.width));
  }

  /** All keys that have arrived are handled before the frame, so frames are skipped and keys are not. */
  private drawWithin(gap: number): void {
    const at = this.drawnAt + gap;
    if (this.due && this.due.at <= at) return;
    this.due?.cancel();
    const wait = at - performance.now();
    if (wait > 0) {
      const timer = setTimeout(() => void this.draw(), wait);
      this.due = { at, cancel: () => clearTimeout(timer) };
    } else {
      const immediate = setImmediate(() => void this.draw());
      this.due = { at, cancel: () => clearImmediate(immediate) };
    }
  }

  private receive(received: Key[]): void {
    // A read that hangs must not hold the way out.
    if (this.isWaiting && received.includes('ctrl+c')) return this.press('ctrl+c');
    const keys = this.queue.concat(received);
    let at = 0;
    while (at < keys.length && this.terminal.isOurs && !this.isWaiting) {
      const key = keys[at++];
      if (typeof key !== 'string') {
        this.store.update((session) => paste(session, key.pasted));
      } else if (takesText(this.store.session, key)) {
        let text = key;
        for (let next = keys.at(at); typeof next === 'string' && isText(next); next = keys.at(++at))
          text += next;
        this.type(text);
      } else {
        this.press(key);
      }
    }
    this.queue = keys.slice(at);
  }

  private type(text: string): void {
    this.store.update((session) => edited(session, { before: this.renderer.type(session, text) }));
  }

  private press(key: string): void {
    const { store, beforeEscape } = this;
    const { session } = store;
    this.beforeEscape = key === 'escape' ? session : undefined;
    if (key === NOT_ESCAPE) {
      if (beforeEscape?.input !== session.input) return;
      const { prompt, page, move, pending, halted, selected, focus, own } = beforeEscape;
      store.update((now) => ({
        ...now,
        prompt,
        page,
        move,
        pending,
        halted,
        selected,
        focus,
        own,
      }));
    } else if (key === 'backspace' && session.prompt) {
      // The field deletes a code unit at a time, and a character may be several.
      for (let left = lastCharacter(session.prompt.before).length; left > 0; left--)
        this.type('\x7f');
    } else {
      store.update((now) => press(now, key, () => this.renderer.panels(now)));
    }
  }

  private perform(effect: Effect): void {
    const { terminal, host } = this;
    switch (effect.kind) {
      case 'quit':
        terminal.leave();
        process.stdout.write(host.farewell(this.store.session), () => process.exit(0));
        return;
      case 'suspend':
        return terminal.suspend();
      case 'redraw':
        return terminal.enter();
      case 'host':
        return this.waitFor(effect.run(host));
      case 'edit':
        terminal.leave();
        return this.waitFor(host.edit(effect).finally(() => terminal.resume()));
    }
  }

  private waitFor(work: Promise<Update>): void {
    this.isWaiting = true;
    void work.then((update) => {
      this.isWaiting = false;
      this.store.update(update);
      this.receive([]);
    });
  }
}
