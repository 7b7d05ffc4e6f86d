import { realpathSync, statSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/** An editor's save is several events; this much quiet ends it. */
const SETTLE_MS = 60;
/** Network file systems send no events, and a lab may run out of watches. */
const POLL_MS = 1000;

function stamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'gone';
  }
}

/** Calls `changed` after each save. It watches the folder, so a file replaced by renaming counts. */
export function watchFile(path: string, changed: () => void): void {
  let last = stamp(path);
  let timer: NodeJS.Timeout | undefined;
  const settle = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      last = stamp(path);
      changed();
    }, SETTLE_MS);
  };
  setInterval(() => stamp(path) !== last && settle(), POLL_MS).unref();
  try {
    const real = realpathSync(path);
    watch(dirname(real), { persistent: false }, (_, name) => {
      if (name === basename(real)) settle();
    }).on('error', settle);
  } catch {
    // Polling remains.
  }
}
