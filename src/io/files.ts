import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, LimitError } from '../automaton/errors.js';
import { LIMITS } from '../automaton/limits.js';
import { decode } from '../formats/decode.js';
import { suggestion } from '../text/nearest.js';

export const STDIN = '-';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of this path is a file, not a folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** A failed system call as an error for the user. Any other error is passed on. */
export function fileError(error: unknown, file: string, doing: string, hint?: string): unknown {
  const code = codeOf(error);
  if (!code) return error;
  return new InputError({ file, message: `cannot be ${doing}: ${CAUSES[code] ?? code}`, hint });
}

/** Anything else, such as a pipe, can be read only once, or not at all. */
export function kindOfPath(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

function neighbours(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}

/** Waits where a pipe was left in non-blocking mode. */
function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Stops one byte past the limit, since a pipe or a device may never end. */
function readBounded(descriptor: number, file: string): Buffer {
  const { size } = fstatSync(descriptor);
  let buffer = Buffer.allocUnsafe(size > LIMITS.fileBytes ? 0 : size + 4096);
  for (let length = 0; Math.max(size, length) <= LIMITS.fileBytes;) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length);
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
  }
  const message = `the file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB, which is the limit`;
  throw new LimitError({ file, message });
}

/** How messages name a path. */
export function fileName(path: string): string {
  return path === STDIN ? '<stdin>' : path;
}

/** A file, or standard input for `-`. `hint` is for a missing file. */
export function readBytes(path: string, hint?: string): Buffer {
  const file = fileName(path);
  let descriptor = 0;
  try {
    if (path !== STDIN) descriptor = openSync(path, 'r');
    return readBounded(descriptor, file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw fileError(error, file, 'read');
    const near = suggestion(basename(path), neighbours(path)).trim();
    throw fileError(error, file, 'read', near || hint);
  } finally {
    if (descriptor > 0) closeSync(descriptor);
  }
}

export function readText(path: string): string {
  return decode(readBytes(path), fileName(path));
}

/** The files under `folder` in natural order. Hidden ones are passed over. */
export function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX')
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return filesUnder(path);
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
      });
  } catch {
    // Reading it as a file then reports why.
    return [folder];
  }
}
