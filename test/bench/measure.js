/** Timing whole processes in turn, and printing ratios against their targets. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENV, folderWith, PROGRAM } from '../support/program.js';

const scratch = folderWith();
process.on('exit', scratch.remove);

export function file(name, text) {
  const path = join(scratch.path, name);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

export const median = (values) => quantile(values, 0.5);
export const ours = (...args) => [process.execPath, PROGRAM, ...args];
export const EMPTY_NODE = [process.execPath, '-e', '0'];

export function isInstalled(command) {
  return ENV.PATH.split(':').some((folder) => existsSync(join(folder, command)));
}

function once(command) {
  const memory = existsSync('/usr/bin/time')
    ? ['/usr/bin/time', '-f', '%M', '-o', file('peak')]
    : [];
  const [program, ...args] = [...memory, ...command];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - start;
  if (status !== 0 && status !== 1) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  const mb =
    memory.length > 0
      ? Number(readFileSync(file('peak'), 'utf8').trim().split('\n').at(-1)) / 1024
      : NaN;
  return { ms, mb, stdout };
}

/** Medians by name, over `rounds` in which each command runs once. One that is absent is left out. */
export function race(commands, rounds) {
  const entries = Object.entries(commands).filter(([, command]) => command);
  const runs = Array.from({ length: rounds }, () => entries.map(([, command]) => once(command)));
  return Object.fromEntries(
    entries.map(([name], i) => {
      const of = (key) => median(runs.map((round) => round[i][key]));
      return [name, { ms: of('ms'), mb: of('mb'), stdout: runs[0][i].stdout }];
    }),
  );
}

function figure(value, unit) {
  return `${value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3)} ${unit}`;
}

function print(what, result, detail, verdict) {
  console.log(`${what.padEnd(52)} ${result.padStart(7)}  ${verdict.padEnd(20)} ${detail}`);
}

function judged(value, most, unit = '') {
  return most === undefined ? '' : `${value <= most ? 'met' : 'MISSED'} (≤ ${most}${unit})`;
}

export function ratio(what, value, base, unit, most) {
  if (!(value >= 0 && base > 0)) return print(what, '', 'not installed', 'skipped');
  const share = value / base;
  print(
    what,
    share.toFixed(share < 0.1 ? 3 : 2),
    `${figure(value, unit)} / ${figure(base, unit)}`,
    judged(share, most),
  );
}

export function amount(what, value, unit, most) {
  print(what, String(Math.round(value)), unit, judged(value, most, ` ${unit}`));
}

/** A figure means nothing if the programs did not do the same work. */
export function agree(what, values) {
  const given = values.filter((value) => value !== undefined);
  if (given.some((value) => value !== given[0]))
    throw new Error(`${what} disagree: ${given.join(', ')}`);
}
