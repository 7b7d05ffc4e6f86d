// Runs the built program once, as if on a terminal, and caches the code that it used.
// The first call to load a script decides its cache: a larger one would slow the quickest commands.
const { existsSync, writeFileSync } = require('node:fs');

process.stdout.isTTY = process.stdin.isTTY = true;
process.stdin.setRawMode = () => process.stdin;
const loaded = require('../dist/nfastep.js');
process.on('exit', () => {
  for (const { script, cache } of Object.values(loaded)) {
    if (!existsSync(cache)) writeFileSync(cache, script.createCachedData());
  }
});
