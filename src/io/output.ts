/** Text leaves in chunks as it is made, so no output is ever held whole. */
import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, fileError, STDIN } from './files.js';
import { beforeInterrupt, Meter } from './progress.js';

const CHUNK = 1 << 16;

function* chunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

async function pour(
  pieces: Iterable<string>,
  write: (chunk: string) => unknown,
  meter?: Meter,
): Promise<void> {
  let done = 0;
  try {
    for (const chunk of chunks(pieces)) {
      await write(chunk);
      await meter?.show({ done: (done += chunk.length), unit: 'characters' });
    }
  } finally {
    meter?.clear();
  }
}

/** To standard output, no faster than its reader takes it. */
export function print(pieces: Iterable<string>): Promise<void> {
  const { stdout } = process;
  const write = (chunk: string): unknown => new Promise((done) => stdout.write(chunk, done));
  // A pager or the terminal itself would be written over.
  const meter = stdout.isTTY || 'remoteAddress' in stdout ? undefined : new Meter('Writing');
  return pour(pieces, write, meter);
}

async function fill(descriptor: number, pieces: Iterable<string>): Promise<void> {
  await pour(pieces, (chunk) => writeFileSync(descriptor, chunk), new Meter('Writing'));
}

export function isStdoutFile(): boolean {
  return fstatSync(process.stdout.fd).isFile();
}

/** By any name: a link, another spelling of the path, or standard input. */
function isSameFile(file: Stats, source: string): boolean {
  try {
    const other = source === STDIN ? fstatSync(0) : statSync(source);
    return other.dev === file.dev && other.ino === file.ino;
  } catch {
    return false;
  }
}

/** Copies a file to `path.bak`, or `path.2.bak` and so on: an earlier copy is never replaced. */
function keepCopy(path: string): string {
  for (let count = 1; ; count++) {
    const copy = count === 1 ? `${path}.bak` : `${path}.${count}.bak`;
    try {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/** `whenReady` runs once the new text is safe on the disk, just before it takes the place. */
async function replace(
  path: string,
  mode: number | undefined,
  pieces: Iterable<string>,
  whenReady?: () => void,
): Promise<void> {
  const draft = join(dirname(path), `.nfastep-${process.pid}-${Date.now()}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const forget = beforeInterrupt(discard);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(draft, 'wx');
    if (mode !== undefined) fchmodSync(descriptor, mode);
    await fill(descriptor, pieces);
    fsyncSync(descriptor);
    whenReady?.();
    renameSync(draft, path);
  } finally {
    forget();
    if (descriptor !== undefined) {
      closeSync(descriptor);
      discard();
    }
  }
}

/**
 * Writes beside `path` and renames, so that the file is either as it was or complete. If it is one
 * of `sources`, its old bytes are kept in a copy, whose path is returned.
 */
export async function writeFile(
  path: string,
  pieces: Iterable<string>,
  sources: readonly string[] = [],
): Promise<string | undefined> {
  let copy: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) accessSync(path, constants.W_OK);
    if (!existing) {
      await replace(path, undefined, pieces);
    } else if (existing.isFile()) {
      await replace(realpathSync(path), existing.mode, pieces, () => {
        if (sources.some((source) => isSameFile(existing, source))) copy = keepCopy(path);
      });
    } else {
      // A device or a pipe must not be replaced.
      const descriptor = openSync(path, 'w');
      await fill(descriptor, pieces).finally(() => closeSync(descriptor));
    }
  } catch (error) {
    throw fileError(error, path, 'written');
  }
  return copy;
}
