#!/usr/bin/env node
// Runs the scripts in lib from V8's cache of their compiled code. Another version of Node refuses
// the cache and compiles the source, which is only slower.
const { existsSync, readFileSync } = require('node:fs');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const loaded = (module.exports = {});

function load(name) {
  if (!loaded[name]) {
    const filename = `${__dirname}/lib/${name}.js`;
    const cache = `${filename}.cache`;
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
    loaded[name] = { exports: {}, script, cache };
    script.runInThisContext()(loaded[name], require, load, pathToFileURL(filename).href);
  }
  return loaded[name].exports;
}

load('main');
