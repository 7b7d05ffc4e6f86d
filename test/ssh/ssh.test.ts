/** The built program through a real sshd and `ssh -tt`. */
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { closing, folder, launch } from '../support/fixtures.js';
import { nthFromLast } from '../support/large.js';
import { KEY, Terminal } from '../support/program.js';
import { isRunning, startSshd } from '../support/sshd.js';

let sshd: Awaited<ReturnType<typeof startSshd>>;
beforeAll(async () => void (sshd = await startSshd()));
afterAll(() => sshd?.stop());

function connect(words: string) {
  const { args, pid } = sshd.seat(words);
  return { terminal: closing(new Terminal('ssh', args)), pid };
}

it('steps, resizes and quits', async () => {
  const { terminal } = connect('example:contains-1 111');
  await terminal.shows('0/3', '⟨q0⟩');
  await terminal.send(KEY.right.repeat(3) + KEY.left).shows('2/3', '⟨q0, q1, q1⟩');
  const local = await launch(['example:contains-1', '111', '--at', '2'], {
    cols: 132,
    rows: 43,
  }).shows('q quit');
  await terminal.resize(132, 43).until(() => terminal.text === local, local);
  expect((await terminal.send('q').exit()).exitCode).toBe(0);
  expect([terminal.isAlternate, terminal.text]).toEqual([false, expect.stringContaining('--at 2')]);
});

it.each([
  ['idle', '1', '[1 Run]'],
  ['playing', 'a', 'pause'],
  ['computing', '2G', 'Running:'],
])('leaves no process behind when the client is killed while %s', async (_, keys, sign) => {
  const file = `${folder({ 'big.fa': nthFromLast(40) })}/big.fa`;
  const { terminal, pid } = connect(`${file} ${'ab'.repeat(500)} --max-states 30000000`);
  await terminal.shows('0/1000');
  await terminal.send(keys).shows(sign);
  expect(isRunning(pid())).toBe(true);
  terminal.child.kill('SIGKILL');
  await vi.waitFor(() => expect(isRunning(pid())).toBe(false), { timeout: 30_000 });
});
