/** The same debugger as a dialogue: a line in, a few lines out, and no escape codes. */
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { LINE_COMMANDS, runCommand } from '../session/command-line.js';
import type { Effect, Host } from '../session/host.js';
import { ACTIONS, BINDINGS } from '../session/keys.js';
import type { Binding } from '../session/keys.js';
import { findState } from '../session/names.js';
import { chooseItem } from '../session/pages.js';
import type { Menu, MenuItem } from '../session/pages.js';
import { edited, takesText } from '../session/prompt.js';
import { press } from '../session/reducer.js';
import { attempt, cursorOf, say, tabOf } from '../session/session.js';
import type { Session, Update } from '../session/session.js';
import { Store } from '../session/store.js';
import { viewNamed } from '../session/view.js';
import { display } from '../text/display.js';
import { helpText, narration } from './narration.js';
import type { PanelText } from './panel-text.js';

function answered(session: Session, text: string, typed: string): Session {
  const isName = findState(session.model.nfa, text) !== undefined;
  const key = new Map([
    ['skip', 'tab'],
    ['stop', 'escape'],
    ['quit', 'ctrl+c'],
    ['q', 'ctrl+c'],
  ]).get(text.toLowerCase());
  if (key && session.prompt?.form.question && !isName) return press(session, key);
  return press(edited(session, { before: typed, after: '' }), 'enter');
}

function chosen(session: Session, menu: Menu, text: string): Session {
  const names = (item: MenuItem, i: number): string[] => [item.name.toLowerCase(), String(i + 1)];
  const index = menu.items.findIndex((item, i) =>
    names(item, i).includes(text.toLowerCase() || '1'),
  );
  return index < 0
    ? say(session, 'Type one of the numbers.')
    : attempt(session, (now) => chooseItem(now, menu, index));
}

/** The key that `text` is, or that it is the name of. */
function keyNamed(session: Session, text: string): string | undefined {
  if (text === '') return 'n';
  if (LINE_COMMANDS.some(({ names }) => names[0] === text)) return undefined;
  const bindings = [...tabOf(session).keys, ...Object.values<Binding>(BINDINGS)];
  if (
    bindings.some(({ keys }) => keys.includes(text)) ||
    (/^\d$/.test(text) && viewNamed(session.tabs, text))
  )
    return text;
  const action = ACTIONS.find((name) => name === text);
  return (bindings.find(({ label }) => label === text) ?? (action && BINDINGS[action]))?.keys[0];
}

/** A typed line as a change of the session. */
function understood(session: Session, typed: string): Session {
  const text = typed.trim();
  const { prompt, page } = session;
  const isKey = text.length === 1 && !takesText(session, text);
  if (prompt && !isKey && !text.startsWith(':')) return answered(session, text, typed);
  if (/^(q|quit)$/.test(text)) return press(session, 'ctrl+c');
  if (page?.kind === 'menu') return chosen(session, page, text);
  if (page?.kind === 'broken') return press(session, /^e(dit)?$/.test(text) ? 'e' : 'enter');
  const open = { ...session, prompt: undefined, page: undefined, notice: undefined };
  const key = keyNamed(open, text);
  return key === undefined ? attempt(open, (from) => runCommand(from, text)) : press(open, key);
}

export class Dialogue {
  private readonly store: Store;
  private told: Session | undefined;
  private isReading = false;
  private hostWork: Promise<void> | undefined;
  private whenIdle: (() => void) | undefined;

  constructor(
    session: Session,
    private readonly panelText: PanelText,
    private readonly input: Readable,
    private readonly host: Host,
  ) {
    this.store = new Store(session, {
      changed: () => this.changed(),
      effect: (effect) => this.perform(effect),
    });
  }

  async start(): Promise<void> {
    process.on('SIGINT', () => {
      if (this.hostWork) return;
      if (!this.store.isBusy) this.quit();
      this.store.update((session) => press(session, 'escape'));
    });
    this.write(['nfastep: Enter steps, "help" lists the commands, "q" quits.']);
    await this.apply((session) => session);
    this.host.watch((update) => {
      if (this.isReading) void this.apply(update, ['']);
      else this.store.update(update);
    });
    for await (const typed of createInterface({ input: this.input, terminal: false })) {
      if (!('isTTY' in this.input)) this.write([typed]);
      if (typed.trim() === 'show')
        await this.apply((session) => session, this.panelText(this.store.session));
      else await this.apply((session) => understood(session, typed));
    }
    this.quit();
  }

  private async apply(update: Update, first: string[] = []): Promise<void> {
    this.isReading = false;
    this.write(first);
    this.store.update(update);
    while (this.hostWork || this.store.isBusy) {
      await this.hostWork;
      if (!this.store.isBusy) continue;
      if (!this.store.session.playing) this.write(['Working. Ctrl-C stops.']);
      await new Promise<void>((idle) => (this.whenIdle = idle));
    }
    this.tell();
    const { session } = this.store;
    const label = display(session.prompt?.form.label ?? '> ');
    process.stdout.write(label);
    this.isReading = true;
  }

  private changed(): void {
    const { session } = this.store;
    if (!this.store.isBusy) this.whenIdle?.();
    else if (
      session.playing &&
      !session.move &&
      this.told &&
      cursorOf(session) !== cursorOf(this.told)
    )
      this.tell();
  }

  private tell(): void {
    const { session } = this.store;
    this.write(
      session.page?.kind === 'help'
        ? helpText(session)
        : narration(session, this.told, this.panelText),
    );
    this.told = session;
  }

  private perform(effect: Effect): void {
    if (effect.kind === 'quit') this.quit();
    if (effect.kind === 'host') this.hostWork = this.waitFor(effect.run(this.host));
    if (effect.kind !== 'edit') return;
    this.input.pause();
    this.hostWork = this.waitFor(this.host.edit(effect).finally(() => this.input.resume()));
  }

  private async waitFor(work: Promise<Update>): Promise<void> {
    const update = await work;
    this.hostWork = undefined;
    this.store.update(update);
  }

  private write(lines: readonly string[]): void {
    process.stdout.write(lines.map((text) => `${display(text).trimEnd()}\n`).join(''));
  }

  private quit(): never {
    process.stdout.write((this.isReading ? '\n' : '') + this.host.farewell(this.store.session));
    process.exit(0);
  }
}
