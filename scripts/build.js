/** Bundles src into dist, which then runs with nothing but Node. */
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { BUNDLE, lazyModules } from './bundle.js';

function licences(inputs) {
  const folders = inputs.map(
    (input) => /^(?:lazy:)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(input)?.[1],
  );
  const notices = [...new Set(folders)].filter(Boolean).map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(72)}\n\n`);
}

if (existsSync('dist')) rmSync('dist', { recursive: true });
const { metafile } = await build({
  ...BUNDLE,
  entryPoints: { nfastep: 'src/cli/main.ts' },
  outdir: 'dist',
  chunkNames: 'lib/[name]-[hash]',
  splitting: true,
  metafile: true,
  plugins: [...BUNDLE.plugins, lazyModules],
  // As a literal, such a pattern is compiled when its file is parsed, even if it never runs.
  supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
});
const entry = 'dist/nfastep.js';
writeFileSync(entry, `#!/usr/bin/env node\n${readFileSync(entry, 'utf8')}`);
chmodSync(entry, 0o755);
writeFileSync('dist/package.json', '{ "type": "module" }\n');
writeFileSync('dist/LICENSES.txt', licences(Object.keys(metafile.inputs)));
