/** How esbuild makes a program for Node. The benchmarks build their Ink baseline alike. */
export const BUNDLING = {
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  // As literals, large Unicode classes would be built twice: when parsed, and when run.
  supported: { 'regexp-set-notation': false, 'regexp-unicode-property-escapes': false },
  legalComments: 'none',
  logLevel: 'warning',
  // React's development build leaks memory, and Ink loads its developer tools only under DEV.
  define: {
    'process.env.NODE_ENV': '"production"',
    'process.env.DEV': '"false"',
    __dirname: 'import.meta.dirname',
    // Yoga reads its inlined WebAssembly through `fetch` if there is one, which loads an HTTP client.
    fetch: 'undefined',
  },
  external: ['react-devtools-core', 'ws'],
  // CommonJS packages in the bundle load Node's own modules with `require`.
  banner: { js: 'const require = (name) => process.getBuiltinModule(name);' },
};
