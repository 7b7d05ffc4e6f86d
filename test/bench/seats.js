/** A lab over SSH, beside one seat alone. SEATS sets its size. */
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { longWord } from '../support/large.js';
import { seeded } from '../support/seeded.js';
import { isRunning, startSshd } from '../support/sshd.js';
import { asFa, nthFromLast } from './automata.js';
import { amount, file, quantile, ratio } from './measure.js';
import { memoryOf, Probe } from './probe.js';

const SEATS = Number(process.env.SEATS ?? 30);
/** Two keys a second for a minute. */
const KEYS = 120;
const BEAT_MS = 500;

async function sit(sshd, words) {
  const { args, pid } = sshd.seat(words);
  const probe = new Probe(['ssh', ...args]);
  await probe.sees('quit');
  return { probe, pid: pid() };
}

/** Each key falls at a random moment of its half second, as students are not in step. */
async function work({ probe, pid }, seed) {
  const [random, start, times] = [seeded(seed), performance.now(), []];
  for (let key = 0; key < KEYS; key++) {
    await sleep(start + (key + 0.9 * random()) * BEAT_MS - performance.now());
    times.push((await probe.press('n', '', 20)).ms);
  }
  const mb = memoryOf(pid);
  await probe.press('q', '--at', 200);
  return { times, mb, lost: KEYS - Number(/--at (\d+)/.exec(probe.output)[1]) };
}

async function room(sshd, count) {
  const seats = [];
  while (seats.length < count)
    seats.push(await sit(sshd, `example:double-letter ${longWord(200)}`));
  return Promise.all(seats.map(work));
}

async function hangUp(sshd, keys, sign) {
  const words = `${file('n40.fa', asFa(nthFromLast(40)))} ${longWord(200)}`;
  const { probe, pid } = await sit(sshd, words);
  await probe.press(keys, sign);
  const start = performance.now();
  probe.close();
  while (isRunning(pid)) await sleep(2);
  return performance.now() - start;
}

export async function seats() {
  if (!existsSync('/usr/sbin/sshd')) return ratio(`${SEATS} seats over SSH`);
  const sshd = await startSshd();
  try {
    const [alone, full] = [await room(sshd, 1), await room(sshd, SEATS)];
    const slow = (results) =>
      quantile(
        results.flatMap(({ times }) => times),
        0.95,
      );
    ratio(
      `${SEATS} seats / 1 seat: key to frame, 95th percentile`,
      slow(full),
      slow(alone),
      'ms',
      5,
    );
    amount(
      `${SEATS} seats: keys lost`,
      full.reduce((sum, { lost }) => sum + lost, 0),
      'keys',
      0,
    );
    amount(
      `${SEATS} seats: peak memory of the largest`,
      Math.max(...full.map(({ mb }) => mb)),
      'MB',
      150,
    );
    amount('from a killed client to the end, playing', await hangUp(sshd, 'a', ''), 'ms', 1000);
    amount(
      'from a killed client to the end, computing',
      await hangUp(sshd, '2G', 'stops'),
      'ms',
      1000,
    );
  } finally {
    sshd.stop();
  }
}
