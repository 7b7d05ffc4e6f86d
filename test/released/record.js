/**
 * Records what a release does: `node test/released/record.js PATH/dist/nfastep.js`.
 * Run it on a released build only. What it writes is the promise that later releases keep.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ENV } from '../support/program.js';

const program = resolve(process.argv[2]);
process.chdir(new URL('.', import.meta.url).pathname);

function run(args) {
  return spawnSync(process.execPath, [program, ...args], { encoding: 'utf8', env: ENV });
}

const calls = readFileSync('calls.txt', 'utf8')
  .split('\n')
  .filter((call) => /^[^#]/.test(call))
  .map((call) => {
    const { status, stdout } = run(call.split(' '));
    const json = call.includes('--json') && stdout ? JSON.parse(stdout) : undefined;
    return { call, status, json, csv: /(--|--format )csv/.test(call) ? stdout : undefined };
  });

const SOURCES = { plain: 'inputs/late-accept.fa', awkward: 'inputs/awkward.json' };
const files = [];
for (const [name, source] of Object.entries(SOURCES)) {
  for (const [suffix, flags] of [
    ['', []],
    ['-dfa', ['--to', 'dfa']],
  ]) {
    const automaton = JSON.parse(run(['convert', source, ...flags, '--json']).stdout);
    for (const extension of ['txt', 'fa', 'json', 'jff', 'dot', 'md', 'csv', 'mmd', 'tex']) {
      run(['convert', source, ...flags, '-o', `written/${name}${suffix}.${extension}`]);
    }
    files.push({ name: name + suffix, automaton });
  }
}

const rows = (list) => `[\n${list.map((row) => JSON.stringify(row)).join(',\n')}\n]`;
writeFileSync('recorded.json', `{"calls": ${rows(calls)}, "files": ${rows(files)}}\n`);
