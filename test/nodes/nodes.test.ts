/** One built `dist`, under real binaries of the Node releases that `engines` allows. */
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { closing, folder } from '../support/fixtures.js';
import { nthFromLast } from '../support/large.js';
import { ENV, folderWith, PROGRAM, Terminal } from '../support/program.js';

const RELEASES = ['20.19.0', '20.19.5', '20', '22', '24'];
const TEN_MINUTES = 600_000;

describe.skipIf(process.platform !== 'linux').each(RELEASES)('Node %s', (release) => {
  const prefix = folderWith({ 'package.json': '{}' });
  const name = `node-linux-${process.arch}`;
  const node = join(prefix.path, 'node_modules', name, 'bin/node');

  beforeAll(() => {
    const flags = [
      '--prefix',
      prefix.path,
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
    ];
    execFileSync('npm', ['install', ...flags, `${name}@${release}`], { stdio: 'pipe' });
    expect(execFileSync(node, ['--version'], { encoding: 'utf8' })).toMatch(`v${release}`);
  }, TEN_MINUTES);
  afterAll(prefix.remove);

  it('traces a file of each reader, with nothing on standard error', () => {
    for (const extension of ['fa', 'jff', 'dot', 'json', 'csv']) {
      const args = [PROGRAM, 'trace', `test/released/written/plain.${extension}`, '11', '-q'];
      const { stdout, stderr, status } = spawnSync(node, args, { encoding: 'utf8', env: ENV });
      expect([stdout, stderr, status]).toEqual(['ACCEPTED\n', '', 0]);
    }
  });

  it('runs the debugger, reloads a large file, and leaves only its farewell', async () => {
    const cwd = folder({ 'a.fa': nthFromLast(2) });
    const line = `${node} ${PROGRAM} a.fa ab 2>errors; echo "status $? errors [$(cat errors)]"`;
    const terminal = closing(new Terminal('sh', ['-c', line], { cwd }));
    await terminal.shows('0/2', 'q quit');
    await terminal.send('G5').shows('ACCEPTED', 'just taken');
    writeFileSync(join(cwd, 'a.fa'), nthFromLast(50_000));
    await terminal.send('1').shows('Reloaded', 'REJECTED');
    await terminal.send('q').exit();
    expect(terminal.text.trim()).toMatch(
      /^ab is REJECTED.*\nTo reopen this step:\n.*\nstatus 0 errors \[\]$/,
    );
  });
});
