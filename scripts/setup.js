/** Installs the tools unless they are there and current, so that one command works in a new clone. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const [wanted, present] = ['package-lock.json', record].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

if (!isInstalled()) {
  // A global install from a git URL leaks its mode and prefix into this one.
  const flags = '--global=false --prefix=. --ignore-scripts --include=dev --no-audit --no-fund';
  const { status } = spawnSync(`npm ci --dry-run=false ${flags}`, {
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
