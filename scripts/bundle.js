/** How the program is bundled. The benchmark bundles its Ink baseline the same way. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** `import text from './file?raw'`, as vitest has it. */
const rawText = {
  name: 'raw-text',
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -4)),
      suffix: '?raw',
    }));
    build.onLoad({ filter: /\.fa$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'),
      loader: 'text',
    }));
  },
};

/** Ink reaches for these only in development. */
const noDevtools = {
  name: 'no-devtools',
  setup(build) {
    build.onResolve({ filter: /^(react-devtools-core|ws)$/ }, ({ path }) => ({
      path,
      namespace: 'stub',
    }));
    build.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents: 'export default {};' }));
  },
};

/**
 * These functions' modules build Unicode tables when they load, which costs more than a whole
 * `trace`. Each is loaded at its first call instead.
 */
export const lazyModules = {
  name: 'lazy-modules',
  setup(build) {
    build.onResolve({ filter: /^(string-width|cliui)$/ }, async (args) => {
      if (args.pluginData) return undefined;
      const { path, kind, resolveDir } = args;
      const real = await build.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: real.path, namespace: 'lazy' };
    });
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `let real;
        export default (a, b) => (real ??= require(${JSON.stringify(path)}).default)(a, b);`,
      resolveDir: dirname(path),
    }));
  },
};

export const BUNDLE = {
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  jsx: 'automatic',
  legalComments: 'none',
  define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
  banner: {
    js: "import{createRequire as __requireFrom}from'node:module';const require=__requireFrom(import.meta.url);",
  },
  plugins: [rawText, noDevtools],
  logLevel: 'warning',
};
