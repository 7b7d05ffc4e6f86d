/** The built program, as a user runs it: in a pipe, or in a real pseudo-terminal. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PROGRAM = join(ROOT, 'dist/nfastep.js');
/** Nothing of the tester's own environment reaches the program. */
export const ENV = { PATH: process.env.PATH, LANG: 'C.UTF-8', TERM: 'xterm-256color' };

export const KEY = {
  right: '\x1b[C',
  left: '\x1b[D',
  up: '\x1b[A',
  down: '\x1b[B',
  end: '\x1b[F',
  home: '\x1b[H',
  pageDown: '\x1b[6~',
  escape: '\x1b',
  backspace: '\x7f',
};

export function nfastep(args, { env, ...options } = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...ENV, ...env }, ...options };
  return spawnSync(process.execPath, [PROGRAM, ...args], settings);
}

/** A new folder with these files in it. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'nfastep-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** Only a hang takes this long. */
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60_000);

export class Terminal {
  /** Everything that the program has written, and that the screen has taken in. */
  output = '';
  ended = undefined;
  #waiting = new Set();

  constructor(command, args, { cols = 80, rows = 24, env = {}, cwd = ROOT } = {}) {
    this.screen = new xterm.Terminal({ cols, rows, allowProposedApi: true, scrollback: 1000 });
    const settings = { ...ENV, ...env };
    this.child = pty.spawn(command, args, { cols, rows, cwd, env: settings, name: settings.TERM });
    this.child.onData((data) => this.#take(data, () => (this.output += data)));
    this.child.onExit((ending) => this.#take('', () => (this.ended = ending)));
  }

  static nfastep(args, options) {
    return new Terminal(process.execPath, [PROGRAM, ...args], options);
  }

  #take(data, then) {
    this.screen.write(data, () => {
      then();
      for (const check of this.#waiting) check();
    });
  }

  get lines() {
    const { active } = this.screen.buffer;
    return Array.from({ length: this.screen.rows }, (_, y) =>
      active
        .getLine(active.baseY + y)
        .translateToString(true)
        .trimEnd(),
    );
  }

  get text() {
    return this.lines.join('\n');
  }

  get isAlternate() {
    return this.screen.buffer.active.type === 'alternate';
  }

  send(keys) {
    this.child.write(keys);
    return this;
  }

  resize(cols, rows) {
    this.screen.resize(cols, rows);
    this.child.resize(cols, rows);
    return this;
  }

  until(isSo, what, patience = PATIENCE_MS) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(check);
        reject(new Error(`Never saw ${what}. The screen:\n${this.text}`));
      }, patience);
      const check = () => {
        if (!isSo()) return;
        clearTimeout(timer);
        this.#waiting.delete(check);
        resolve(this.text);
      };
      this.#waiting.add(check);
      check();
    });
  }

  /** Waits until the screen shows all of these, and gives its text. */
  shows(...wanted) {
    const has = (item) =>
      item instanceof RegExp ? item.test(this.text) : this.text.includes(item);
    return this.until(() => wanted.every(has), wanted.join(' and '));
  }

  async exit() {
    await this.until(() => this.ended, 'the program end');
    return this.ended;
  }

  close() {
    if (!this.ended) this.child.kill('SIGKILL');
  }
}
