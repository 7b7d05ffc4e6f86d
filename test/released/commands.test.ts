/** A later release may add keys, columns and warnings to what was recorded, and nothing else. */
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { nfastep } from '../support/program.js';

const cwd = 'test/released';
const { calls, files } = JSON.parse(readFileSync(`${cwd}/recorded.json`, 'utf8'));

/** Prose may be reworded, so only its presence is held to. */
const PROSE = ['message', 'error', 'summary'];
/** Lists that may gain entries. */
const GROWING = ['warnings', 'examples'];

function promised(value, key = '') {
  if (PROSE.includes(key) && value !== null) return expect.any(String);
  if (Array.isArray(value)) {
    const items = value.map((item) => promised(item));
    return GROWING.includes(key) ? expect.arrayContaining(items) : items;
  }
  if (value === null || typeof value !== 'object' || key === 'threads') return value;
  const entries = Object.entries(value).map(([name, item]) => [name, promised(item, name)]);
  return expect.objectContaining(Object.fromEntries(entries));
}

describe('a released call', () => {
  it.each(calls)('$call', ({ call, status, json, csv }) => {
    const result = nfastep(call.split(' '), { cwd });
    expect(result.status, result.stderr).toBe(status);
    if (json) expect(JSON.parse(result.stdout)).toEqual(promised(json));
    if (csv === undefined) return;
    const rows = parse(csv);
    expect(parse(result.stdout).map((row) => row.slice(0, rows[0].length))).toEqual(rows);
  });
});

describe.each(files)('the released files $name', ({ name, automaton }) => {
  const whole = ({ states, alphabet, start, accept, transitions }) =>
    [states, alphabet, start, accept, transitions].map((list) => list.map(String).sort());

  it.each(['txt', 'fa', 'json', 'jff', 'dot', 'md', 'csv'])('open whole from .%s', (extension) => {
    const { stdout, stderr } = nfastep(['convert', `written/${name}.${extension}`, '--json'], {
      cwd,
    });
    expect(stdout, stderr).not.toBe('');
    expect(whole(JSON.parse(stdout))).toEqual(whole(automaton));
  });
});
