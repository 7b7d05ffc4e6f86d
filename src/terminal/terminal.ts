/** Takes the terminal over, and gives it back on every way out. */
import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import type { ReadStream } from 'node:tty';
import type { Size } from '../diagram/picture.js';
import { KeyDecoder } from './key-decoder.js';
import type { Key } from './key-decoder.js';

// The alternate screen, no cursor, no wrapping, so that no surprise in width can scroll, and
// brackets round a paste, so that it is not taken for keys.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[0m\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';

export interface TerminalListener {
  keys(keys: Key[]): void;
  /** The screen's content is lost, or its size has changed. */
  lost(): void;
}

export class Terminal {
  /** False while an editor or the shell has the terminal. */
  isOurs = false;
  private readonly decoder = new KeyDecoder();
  private flushTimer: NodeJS.Timeout | undefined;
  private readonly onStop = (): void => this.suspend(process.pid);

  constructor(
    private readonly input: ReadStream,
    private readonly listener: TerminalListener,
  ) {
    process.prependListener('exit', () => this.leave());
    for (const signal of ['SIGHUP', 'SIGTERM', 'SIGINT', 'SIGQUIT'] as const) {
      process.on(signal, () => {
        // Typed while an editor runs, these two are meant for it.
        if (!this.isOurs && (signal === 'SIGINT' || signal === 'SIGQUIT')) return;
        process.exit(128 + constants.signals[signal]);
      });
    }
    process.on('SIGTSTP', this.onStop);
    process.on('SIGCONT', () => this.isOurs && this.enter());
    process.stdout.on('resize', () => listener.lost());
    const hangUp = (): never => process.exit(128 + constants.signals.SIGHUP);
    input.on('end', hangUp).on('error', hangUp);
    input.setEncoding('utf8').on('data', (chunk: string) => {
      clearTimeout(this.flushTimer);
      listener.keys(this.decoder.push(chunk));
      const { patience } = this.decoder;
      if (patience === undefined) return;
      this.flushTimer = setTimeout(() => listener.keys(this.decoder.flush()), patience);
    });
  }

  get size(): Size {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  write(bytes: string): void {
    if (bytes && this.isOurs) process.stdout.write(bytes);
  }

  enter(): void {
    // Raw mode is set anew, since a shell may have changed it behind Node's back.
    this.input.setRawMode(false).setRawMode(true).resume();
    if (!this.isOurs) process.stdout.write(ENTER);
    this.isOurs = true;
    this.listener.lost();
  }

  leave(): void {
    if (!this.isOurs) return;
    this.isOurs = false;
    try {
      writeSync(1, LEAVE);
      this.input.setRawMode(false).pause();
    } catch {
      // The terminal is gone, so there is nothing to restore.
    }
  }

  /** Takes it back from another program, during which its size may have changed unseen. */
  resume(): void {
    process.kill(process.pid, 'SIGWINCH');
    this.enter();
  }

  /** Stops the whole job, as Ctrl-Z does outside raw mode. The call returns after `fg`. */
  suspend(target = 0): void {
    const wasOurs = this.isOurs;
    this.leave();
    process.off('SIGTSTP', this.onStop).kill(target, 'SIGTSTP');
    process.on('SIGTSTP', this.onStop);
    if (wasOurs) this.resume();
  }
}
