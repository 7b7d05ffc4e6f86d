/** Bundles src into dist, which then runs with nothing but Node. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import {
  fromScripts,
  cheaperFrames,
  loadOnFirstCall,
  noDevtools,
  noTopLevelAwait,
  rawText,
  screenAfterLayout,
} from './plugins.js';

/** Large packages that most calls do not need. Each group is a script of its own. */
const LIBRARIES = {
  ink: ['ink', 'ink-text-input', 'react', 'react/jsx-runtime', 'yoga-layout'],
  dagre: ['@dagrejs/dagre'],
  xml: ['saxes'],
  dot: ['@ts-graphviz/ast'],
  yaml: ['js-yaml'],
  csv: ['csv-parse/sync'],
  regex: ['@eslint-community/regexpp'],
};

/** Calls, with the keys that they are given, whose code should be in the cache. */
const COMMON_CALLS = [
  ['trace example:zeros-ones-twos 012', ''],
  ['example:double-letter abaab', 'nnq'],
];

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

/** Writes one function for the launcher to call, and returns the files that went into it. */
async function bundle(name, options) {
  const { metafile, outputFiles } = await build({
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    logLevel: 'warning',
    banner: { js: '(function (module, require, load, scriptUrl) {"use strict";' },
    footer: { js: '})' },
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.DEV': '"false"',
      'import.meta.url': 'scriptUrl',
    },
    supported: {
      'dynamic-import': false,
      // As a literal, such a pattern is checked when the file is parsed, even if it never runs.
      'regexp-set-notation': false,
      'regexp-unicode-property-escapes': false,
    },
    ...options,
  });
  // esbuild leaves regular expressions as they are, and the launcher reads one byte a character.
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(`dist/lib/${name}.js`, outputFiles[0].text.replace(/[^\0-\x7f]/g, escape));
  return Object.keys(metafile.inputs);
}

function library([name, packages]) {
  const contents = packages.map((path) => `export * as "${path}" from '${path}';`).join('');
  const plugins = [noDevtools, loadOnFirstCall, noTopLevelAwait, cheaperFrames];
  return bundle(name, { stdin: { contents, resolveDir: '.' }, plugins });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/lib', { recursive: true });
const plugins = [rawText, loadOnFirstCall, screenAfterLayout, fromScripts(LIBRARIES)];
const inputs = await Promise.all([
  bundle('main', { entryPoints: ['src/cli/main.ts'], plugins }),
  ...Object.entries(LIBRARIES).map(library),
]);
writeFileSync('dist/nfastep.js', readFileSync('scripts/launcher.cjs'), { mode: 0o755 });
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/LICENSES.txt', licences(inputs.flat()));
for (const [call, input] of COMMON_CALLS) {
  const env = { TERM: 'xterm' };
  execFileSync(process.execPath, ['scripts/warm.cjs', ...call.split(' ')], { input, env });
}
