/** What the dependencies need in order to be bundled, and to start quickly. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** `import text from './file?raw'`, as vitest has it. */
export const rawText = {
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
export const noDevtools = {
  name: 'no-devtools',
  setup(build) {
    build.onResolve({ filter: /^(react-devtools-core|ws)$/ }, ({ path }) => ({
      path,
      namespace: 'stub',
    }));
    build.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents: 'export default {};' }));
  },
};

/** Puts the module that `wrap` writes between those that `filter` picks and their importers. */
function wrapping(name, filter, wrap) {
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const real = await build.resolve(path, { kind, resolveDir, pluginData: true });
        return { path: real.path, namespace: name };
      });
      build.onLoad({ filter: /./, namespace: name }, ({ path }) => ({
        contents: wrap(JSON.stringify(path)),
        resolveDir: dirname(path),
        pluginData: true,
      }));
    },
  };
}

/** These build Unicode tables when they load, which costs more than a whole `trace`. */
export const loadOnFirstCall = wrapping(
  'lazy',
  /^(string-width|cliui|wrap-ansi|slice-ansi|cli-truncate)$/,
  (path) => `let real; export default (...args) => (real ??= require(${path}).default)(...args);`,
);

function patched(path, ...changes) {
  let contents = readFileSync(path, 'utf8');
  for (const [from, to] of changes) {
    if (!contents.includes(from)) throw new Error(`${path} no longer has: ${from}`);
    contents = contents.replace(from, () => to);
  }
  return { contents };
}

/**
 * Node 20 can cache the code of a script but not of a module, and a script cannot await at its top
 * level. Ink does so twice in development only, and its layout engine does so for its WebAssembly.
 */
export const noTopLevelAwait = {
  name: 'no-top-level-await',
  setup(build) {
    build.onLoad({ filter: /ink.build.reconciler\.js$/ }, ({ path }) =>
      patched(path, ["await import('./devtools.js')", ''], ['await loadPackageJson()', '{}']),
    );
    // It would fetch its own data: URL, for which Node loads a whole HTTP client.
    build.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, ({ path }) =>
      patched(path, ['"function"!=typeof fetch', 'true']),
    );
    const loading = 'loadYoga().then((library) => { Yoga = wrapAssembly(library); })';
    build.onLoad({ filter: /yoga-layout.dist.src.index\.js$/ }, ({ path }) =>
      patched(
        path,
        [
          'const Yoga = wrapAssembly(await loadYoga())',
          `let Yoga; export const loaded = ${loading}`,
        ],
        ['export default Yoga', 'export { Yoga as default }'],
      ),
    );
  },
};

/** ASCII, and the letters, arrows, operators and lines of the screen: one code unit and one cell. */
const NARROW = ' -~·×Α-ω–…′″←-↓∀-⋿─-◗✓✗⟨⟩';

/**
 * Most of a frame's time is Ink taking styled lines apart and joining them again. This keeps the
 * last frame's parsed lines for the next, spares plain characters the Unicode tables, and compares
 * styles only where they may differ.
 */
export const cheaperFrames = {
  name: 'cheaper-frames',
  setup(build) {
    build.onLoad({ filter: /ink.build.output\.js$/ }, ({ path }) =>
      patched(
        path,
        ['class OutputCaches {', 'let last; class OutputCaches { older = last;'],
        [
          'cached = stringWidth(text)',
          `cached = /^[${NARROW}]$/.test(text) ? 1 : stringWidth(text)`,
        ],
        ['styledChars = new Map()', 'styledChars = (last = new Map())'],
        [
          'cached = styledCharsFromTokens(',
          'cached = this.older?.get(line) ?? styledCharsFromTokens(',
        ],
      ),
    );
    const units = "str.split('').map((segment, index) => ({ segment, index }))";
    build.onLoad({ filter: /ansi-tokenize.build.tokenize\.js$/ }, ({ path }) =>
      patched(
        path,
        [
          'of segmenter.segment(str)',
          `of /^[\\x1b${NARROW}]*$/.test(str) ? ${units} : segmenter.segment(str)`,
        ],
        ['= isFullwidthGrapheme(', '= segment > "~" && isFullwidthGrapheme('],
      ),
    );
    const differs =
      'chars[i - 1].styles !== char.styles && (chars[i - 1].styles.length || char.styles.length)';
    build.onLoad({ filter: /ansi-tokenize.build.styledChars\.js$/ }, ({ path }) =>
      patched(
        path,
        ['...token,', 'type: "char", value: token.value, fullWidth: token.fullWidth,'],
        ['styles: [...codes]', 'styles: codes'],
        ['else {', `else if (${differs}) {`],
      ),
    );
  },
};

/** The layout engine's wait moves to the `import()` of the screen, whose module gets a `then` for it. */
export const screenAfterLayout = wrapping(
  'after-layout',
  /tui\/app\.js$/,
  (path) => `export function then(resolve, reject) {
    const { loaded } = load('ink')['yoga-layout'];
    const screen = require(${path});
    loaded.then(() => resolve(screen), reject);
  }`,
);

/** Takes these packages from the launcher's `load`, by the name of the script that holds them. */
export function fromScripts(scripts) {
  const scriptOf = (path) => Object.keys(scripts).find((name) => scripts[name].includes(path));
  return {
    name: 'from-scripts',
    setup(build) {
      build.onResolve({ filter: /^[^.]/ }, ({ path, namespace }) => {
        if (!scriptOf(path)) return undefined;
        return { path, namespace: namespace === 'script' ? 'script-exports' : 'script' };
      });
      const exportsOf = (path) => `load('${scriptOf(path)}')['${path}']`;
      build.onLoad({ filter: /./, namespace: 'script' }, ({ path }) => ({
        contents: `export * from '${path}'; export default ${exportsOf(path)}.default;`,
      }));
      build.onLoad({ filter: /./, namespace: 'script-exports' }, ({ path }) => ({
        contents: `module.exports = ${exportsOf(path)};`,
      }));
    },
  };
}
