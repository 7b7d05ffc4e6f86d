/** Bundles src into dist, which then runs with nothing but Node. */
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { BUNDLING } from './bundling.js';

/** The licence of each package that went into the bundle. */
function notices(inputs) {
  const folders = inputs.map((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0]);
  const texts = [...new Set(folders)].filter(Boolean).map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return [...new Set(texts)].sort().join(`\n${'-'.repeat(72)}\n\n`);
}

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  ...BUNDLING,
  entryPoints: { nfastep: 'src/cli/main.ts', 'lib/reader-thread': 'src/io/reader-thread.ts' },
  outdir: 'dist',
  // Each `import()` starts a file of its own, so a command loads only what it needs.
  splitting: true,
  inject: ['scripts/common-code.js'],
  chunkNames: 'lib/[name]-[hash]',
  sourcemap: true,
  loader: { '.fa': 'text' },
  metafile: true,
});
chmodSync('dist/nfastep.js', 0o755);
writeFileSync('dist/package.json', '{ "type": "module" }\n');
writeFileSync('dist/LICENSES.txt', notices(Object.keys(metafile.inputs)));
