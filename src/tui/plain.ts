/** The same debugger as a dialogue: a line in, a few lines out, and no escape codes. */
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { LINE_COMMANDS, runCommand } from '../debugger/command-line.js';
import { actionOf, bindingsIn } from '../debugger/keys.js';
import { findState } from '../debugger/names.js';
import { attempt, edited, takesText } from '../debugger/prompt.js';
import { press } from '../debugger/reducer.js';
import { cursorOf, say } from '../debugger/state.js';
import type { State, Update } from '../debugger/state.js';
import { Store } from '../debugger/store.js';
import { display } from '../text/display.js';
import { lineText } from '../text/line.js';
import type { Host } from './host.js';
import { promptLabel } from './message.js';
import { helpText, narration, panelsText } from './narration.js';

/** A typed line as a change of the state. */
function understood(state: State, typed: string): State {
  const text = typed.trim();
  const { prompt, page, view } = state;
  const isName = findState(state.trial.model.nfa, text) !== undefined;
  if (prompt?.question && !isName && /^(skip|stop|quit|q)$/i.test(text)) {
    return press(state, { skip: 'tab', stop: 'escape' }[text.toLowerCase()] ?? 'ctrl+c');
  }
  const isKey = text.length === 1 && !takesText(state, text);
  if (prompt && !isKey && !text.startsWith(':'))
    return press(edited(state, { before: typed, after: '' }), 'enter');
  if (page?.kind === 'picker' && !/^(q|quit)$/.test(text)) {
    const index = state.examples.findIndex(({ example }, i) =>
      [example.name, String(i + 1)].includes(text || '1'),
    );
    if (index < 0) return say(state, 'Type the number of an example.');
    return press({ ...state, page: { ...page, index } }, 'enter');
  }
  const open = { ...state, prompt: undefined, page: undefined, notice: undefined };
  const named = bindingsIn(view).find(({ label, action }) => [label, action].includes(text));
  const key = text === '' ? 'n' : actionOf(view, text) ? text : named?.keys[0];
  const isCommand = LINE_COMMANDS.some(({ names }) => names[0] === text);
  if (key !== undefined && !isCommand) return press(open, key);
  return attempt(open, (from) => runCommand(from, text));
}

export class Dialogue {
  private readonly store: Store;
  private told: State | undefined;
  private isReading = false;
  private editing: Promise<void> | undefined;
  private whenIdle: (() => void) | undefined;

  constructor(
    state: State,
    private readonly input: Readable,
    private readonly host: Host,
  ) {
    this.store = new Store(state, {
      changed: () => this.changed(),
      effect: (effect) => {
        if (effect.kind === 'edit') this.editing = this.edit(effect.line);
        else this.quit();
      },
    });
  }

  async start(): Promise<void> {
    process.on('SIGINT', () => {
      if (this.editing) return;
      if (!this.store.isBusy) this.quit();
      this.store.press('escape');
    });
    this.write(['nfastep: Enter steps, "help" lists the commands, "q" quits.']);
    await this.apply((state) => state);
    this.host.watch((update) => {
      if (this.isReading) void this.apply(update, ['']);
      else this.store.update(update);
    });
    for await (const typed of createInterface({ input: this.input, terminal: false })) {
      if (!('isTTY' in this.input)) this.write([typed]);
      if (typed.trim() === 'show') await this.apply((state) => state, panelsText(this.store.state));
      else await this.apply((state) => understood(state, typed));
    }
    this.quit();
  }

  private async apply(update: Update, first: string[] = []): Promise<void> {
    this.isReading = false;
    this.write(first);
    this.store.update(update);
    await this.editing;
    if (this.store.isBusy) {
      if (!this.store.state.playing) this.write(['Working. Ctrl-C stops.']);
      await new Promise<void>((idle) => (this.whenIdle = idle));
    }
    this.tell();
    const { state } = this.store;
    const label = state.prompt ? lineText(promptLabel(state, state.prompt)) : '> ';
    process.stdout.write(label);
    this.isReading = true;
  }

  private changed(): void {
    const { state } = this.store;
    if (!this.store.isBusy) this.whenIdle?.();
    else if (
      state.playing &&
      !state.journey &&
      this.told &&
      cursorOf(state) !== cursorOf(this.told)
    )
      this.tell();
  }

  private tell(): void {
    const { state } = this.store;
    this.write(state.page?.kind === 'help' ? helpText(state) : narration(state, this.told));
    this.told = state;
  }

  private async edit(line: number): Promise<void> {
    this.input.pause();
    this.store.update(await this.host.edit(line));
    this.input.resume();
    this.editing = undefined;
  }

  private write(lines: readonly string[]): void {
    process.stdout.write(lines.map((text) => `${display(text).trimEnd()}\n`).join(''));
  }

  private quit(): never {
    process.stdout.write((this.isReading ? '\n' : '') + this.host.farewell(this.store.state));
    process.exit(0);
  }
}
