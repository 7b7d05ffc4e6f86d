/**
 * Ink, between two streams of our own. Its frames go to the painter, which sends only the cells
 * that changed, and its input is one key at a time, which is all that the text field can take.
 */
import { EventEmitter } from 'node:events';
import { render } from 'ink';
import type { Instance } from 'ink';
import type { ReactElement } from 'react';
import { Screen } from '../components/Screen.js';
import { StageContext } from '../components/stage.js';
import type { Stage } from '../components/stage.js';
import type { ShownPanel } from '../session/scrolling.js';
import type { Session } from '../session/session.js';

const nothing = (): void => undefined;

export class Renderer {
  private frame = '';
  /** The session that the components get, and the one that `frame` is of. */
  private shown: Session | undefined;
  private drawn: Session | undefined;
  private unread: string | null = null;
  private typed: string | undefined;
  private ink: Instance | undefined;
  private readonly listeners = new Set<() => void>();
  private readonly shownPanels = new Set<ShownPanel>();
  private readonly stage: Stage;
  private readonly output = Object.assign(new EventEmitter(), {
    columns: 80,
    write: (frame: string) => void ([this.frame, this.drawn] = [frame, this.shown]),
  });
  private readonly input = Object.assign(new EventEmitter(), {
    isTTY: true,
    setEncoding: nothing,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
    read: () => {
      const key = this.unread;
      this.unread = null;
      return key;
    },
  });

  constructor(first: Session, components: Stage['components'], colour: boolean) {
    this.stage = {
      subscribe: (changed) => {
        this.listeners.add(changed);
        return () => this.listeners.delete(changed);
      },
      current: () => this.shown ?? first,
      colour,
      components,
      shown: (panel) => {
        this.shownPanels.add(panel);
        return () => this.shownPanels.delete(panel);
      },
      typed: (before) => (this.typed = before),
    };
  }

  /** The whole screen, as lines of text with escape codes for style. */
  render(session: Session): string {
    if (session === this.drawn && session === this.shown) return this.frame;
    this.announce(session);
    const tree = (
      <StageContext value={this.stage}>
        <Screen />
      </StageContext>
    );
    // React would draw the change a moment later; `rerender` makes it do so now.
    if (this.ink) this.ink.rerender(tree);
    else this.ink = this.mount(tree);
    this.drawn = session;
    return this.frame;
  }

  /** Leaves React that moment, because `rerender` renders every `Box` and `Text`, changed or not. */
  async renderSoon(session: Session): Promise<string> {
    this.announce(session);
    await Promise.resolve();
    return this.render(session);
  }

  panels(session: Session): ShownPanel[] {
    this.render(session);
    return [...this.shownPanels];
  }

  /** The prompt's text up to its cursor, after the field has had `key`, which is text or a backspace. */
  type(session: Session, key: string): string {
    this.render(session);
    [this.unread, this.typed] = [key, undefined];
    this.input.emit('readable');
    return this.typed ?? session.prompt?.before ?? '';
  }

  private announce(session: Session): void {
    this.shown = session;
    this.output.columns = session.size.width;
    for (const changed of this.listeners) changed();
  }

  private mount(tree: ReactElement): Instance {
    const ink = render(tree, {
      stdout: this.output as unknown as NodeJS.WriteStream,
      stdin: this.input as unknown as NodeJS.ReadStream,
      // Every frame whole and at once, whatever CI is set to.
      debug: true,
      exitOnCtrlC: false,
      patchConsole: false,
      isScreenReaderEnabled: false,
    });
    // An error in a component rejects this, and so ends the program like any other bug.
    void ink.waitUntilExit();
    return ink;
  }
}
