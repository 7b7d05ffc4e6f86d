/** A program in a pseudo-terminal of 80 × 24, timed from a key to the first byte of its answer. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import { ENV } from '../support/program.js';

/** In MB, from Linux's account of a process. `VmHWM` is the peak. */
export function memoryOf(pid, field = 'VmHWM') {
  return (
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) /
    1024
  );
}

export class Probe {
  output = '';
  #onData;

  constructor([program, ...args]) {
    this.started = performance.now();
    this.child = pty.spawn(program, args, { cols: 80, rows: 24, env: ENV, name: ENV.TERM });
    this.child.onData((data) => {
      this.output += data;
      this.#onData?.();
    });
  }

  /** The time at which the output since the last key came to hold `text`. */
  sees(text) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`Never saw "${text}" in: ${this.output}`)),
        120_000,
      );
      this.#onData = () => {
        if (!this.output || !this.output.includes(text)) return;
        resolve(performance.now());
        clearTimeout(timer);
      };
      this.#onData();
    });
  }

  /** Then rests, for longer than any program here waits between two frames. */
  async press(keys, text = '', rest = 45) {
    this.output = '';
    const start = performance.now();
    this.child.write(keys);
    const ms = (await this.sees(text)) - start;
    await sleep(rest);
    return { ms, bytes: Buffer.byteLength(this.output) };
  }

  close() {
    this.child.kill('SIGKILL');
  }
}
