/** The debugger on a full screen: keys in, frames out. */
import type { ReadStream } from 'node:tty';
import { actionOf, isText } from '../debugger/keys.js';
import { edited, lastCharacter, takesText } from '../debugger/prompt.js';
import type { Effect, State } from '../debugger/state.js';
import { Store } from '../debugger/store.js';
import { compose, composeField } from './compose.js';
import type { Screen } from './compose.js';
import type { Host } from './host.js';
import { NOT_ESCAPE } from './key-decoder.js';
import { Painter } from './painter.js';
import { Renderer } from './renderer.js';
import { screenKey } from './scrolling.js';
import { Terminal } from './terminal.js';
import { wantsColour } from './theme.js';

/** The least time between two frames: after a key, and while long work only counts on. */
const FRAME_MS = 16;
const PROGRESS_MS = 120;

export class App {
  private readonly store: Store;
  private readonly terminal: Terminal;
  private readonly renderer = new Renderer(wantsColour(process.env));
  private readonly painter = new Painter();
  /** Keys wait here only while an editor has the terminal. */
  private queue: string[] = [];
  private beforeEscape: State | undefined;
  private drawnAt = -Infinity;
  private due: { at: number; cancel: () => void } | undefined;

  constructor(
    state: State,
    input: ReadStream,
    private readonly host: Host,
  ) {
    this.store = new Store(state, {
      changed: (working) => this.drawWithin(working ? PROGRESS_MS : FRAME_MS),
      effect: (effect) => this.perform(effect),
    });
    this.terminal = new Terminal(input, {
      keys: (keys) => this.receive(keys),
      lost: () => {
        this.painter.forget();
        this.drawWithin(0);
      },
    });
  }

  start(): void {
    this.store.update((state) => state);
    this.terminal.enter();
    this.draw();
    this.host.watch((update) => this.store.update(update));
  }

  private screen(): Screen {
    return compose(this.store.state, this.terminal.size);
  }

  private draw(): void {
    this.due?.cancel();
    this.due = undefined;
    if (!this.terminal.isOurs) return;
    this.drawnAt = performance.now();
    const screen = this.screen();
    this.terminal.write(this.painter.paint(this.renderer.render(screen), screen.width));
  }

  /** All keys that have arrived are handled before the frame, so frames are skipped and keys are not. */
  private drawWithin(gap: number): void {
    const at = this.drawnAt + gap;
    if (this.due && this.due.at <= at) return;
    this.due?.cancel();
    const wait = at - performance.now();
    if (wait > 0) {
      const timer = setTimeout(() => this.draw(), wait);
      this.due = { at, cancel: () => clearTimeout(timer) };
    } else {
      const immediate = setImmediate(() => this.draw());
      this.due = { at, cancel: () => clearImmediate(immediate) };
    }
  }

  private receive(received: string[]): void {
    const keys = this.queue.concat(received);
    let at = 0;
    while (at < keys.length && this.terminal.isOurs) {
      const from = at++;
      if (takesText(this.store.state, keys[from])) {
        while (at < keys.length && isText(keys[at])) at++;
        this.type(keys.slice(from, at).join(''));
      } else {
        this.press(keys[from]);
      }
    }
    this.queue = keys.slice(at);
  }

  /** The field holds only the end of the text that is in sight, so its edit is spliced back in. */
  private type(input: string): void {
    const screen = composeField(this.store.state, this.terminal.size);
    const before = this.store.state.prompt?.before ?? '';
    const hidden = before.slice(0, before.length - (screen.field?.typed.length ?? 0));
    const typed = this.renderer.type(screen, input) ?? '';
    this.store.update((state) => edited(state, { before: hidden + typed }));
  }

  private press(key: string): void {
    const { store, terminal, beforeEscape } = this;
    const { state } = store;
    const action = actionOf(state.view, key);
    this.beforeEscape = key === 'escape' ? state : undefined;
    if (key === NOT_ESCAPE) {
      const { prompt, page, journey, halted, selected, focus } = beforeEscape ?? state;
      const isSame = beforeEscape?.trial === state.trial;
      if (isSame)
        store.update((now) => ({ ...now, prompt, page, journey, halted, selected, focus }));
    } else if (action === 'suspend') {
      terminal.suspend();
    } else if (action === 'redraw') {
      terminal.enter();
    } else if (key === 'backspace' && state.prompt) {
      // The field deletes a code unit at a time, and a character may be several.
      for (let left = lastCharacter(state.prompt.before).length; left > 0; left--)
        this.type('\x7f');
    } else {
      const scrolled = screenKey(state, key, () => this.screen());
      if (scrolled) store.update(() => scrolled);
      else store.press(key);
    }
  }

  private perform(effect: Effect): void {
    this.terminal.leave();
    if (effect.kind === 'quit') {
      process.stdout.write(this.host.farewell(this.store.state), () => process.exit(0));
      return;
    }
    void this.host.edit(effect.line).then((update) => {
      this.terminal.resume();
      this.store.update(update);
      this.receive([]);
    });
  }
}
