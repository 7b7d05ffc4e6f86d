/**
 * Ink, between two streams of our own. Its frames go to the painter, which sends only the cells
 * that changed, and its input is one key at a time, which is all that the text field can take.
 */
import { EventEmitter } from 'node:events';
import { render } from 'ink';
import type { Instance } from 'ink';
import { ScreenView } from './components.js';
import type { Screen } from './compose.js';

const nothing = (): void => undefined;

export class Renderer {
  private frame = '';
  private pending: string | null = null;
  private typed: string | undefined;
  private ink: Instance | undefined;
  private readonly output = Object.assign(new EventEmitter(), {
    columns: 80,
    write: (frame: string) => void (this.frame = frame),
  });
  private readonly input = Object.assign(new EventEmitter(), {
    isTTY: true,
    setEncoding: nothing,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
    read: () => {
      const key = this.pending;
      this.pending = null;
      return key;
    },
  });

  constructor(private readonly colour: boolean) {}

  /** The whole screen, as lines of text with escape codes for style. */
  render(screen: Screen): string {
    this.output.columns = screen.width;
    const tree = (
      <ScreenView screen={screen} colour={this.colour} onType={(typed) => (this.typed = typed)} />
    );
    if (this.ink) this.ink.rerender(tree);
    else {
      this.ink = render(tree, {
        stdout: this.output as unknown as NodeJS.WriteStream,
        stdin: this.input as unknown as NodeJS.ReadStream,
        // Every frame whole and at once, whatever CI is set to.
        debug: true,
        exitOnCtrlC: false,
        patchConsole: false,
        isScreenReaderEnabled: false,
      });
    }
    return this.frame;
  }

  /** The text of the field of `screen` after it has had `key`, which is text or a backspace. */
  type(screen: Screen, key: string): string | undefined {
    this.render(screen);
    [this.pending, this.typed] = [key, screen.field?.typed];
    this.input.emit('readable');
    return this.typed;
  }
}
