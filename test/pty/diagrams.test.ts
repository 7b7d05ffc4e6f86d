/** A diagram of homework size, in a real pseudo-terminal of 80 × 24. */
import { expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';
import { KEY } from '../support/program.js';

/** 25 states: one counter of a's and one of b's, each modulo 5. */
const COUNTERS = [
  'start: s00',
  'accept: s44',
  ...Array.from({ length: 25 }, (_, q) => {
    const [a, b] = [Math.floor(q / 5), q % 5];
    return `s${a}${b} a -> s${(a + 1) % 5}${b}\ns${a}${b} b -> s${a}${(b + 1) % 5}`;
  }),
].join('\n');
const OFF_SCREEN = /(\d+) of 25 states off screen/;

function open(flags: string[] = [], options = {}) {
  const cwd = folder({ 'counters.fa': COUNTERS });
  return launch(['counters.fa', 'aaaabbbb', '--view', 'graph', ...flags], { cwd, ...options });
}

const framed = (text: string) =>
  [...text.matchAll(/[│║┤╢] *(s\d\d)(?: ?here)? *[│║├╟]/g)].map((match) => match[1]);

it('says how many states are off the screen, and pans to all of them', async () => {
  const terminal = open(['--diagram', 'boxes']);
  const first = await terminal.shows(OFF_SCREEN, '< > PgUp PgDn pan', 'q quit');
  expect(framed(first).length + Number(OFF_SCREEN.exec(first)![1])).toBe(25);

  const seen = new Set(framed(first));
  let frames = 0;
  // The prompt's echo shows that the key before it has been drawn.
  const press = async (key: string) => {
    await terminal.send(`${key}:#${++frames}`).shows(`#${frames}`);
    await terminal.send('\x15\r').shows('q quit');
    for (const name of framed(terminal.text)) seen.add(name);
  };
  await press('\x1b[5~'.repeat(9));
  for (let row = 0; row < 6; row++) {
    await press('<'.repeat(9));
    for (let column = 0; column < 4; column++) await press('>');
    await press('\x1b[6~');
  }
  expect(seen.size).toBe(25);
});

it('follows the live state, also after panning away from it', async () => {
  const terminal = open(['--diagram', 'boxes']);
  await terminal.shows(OFF_SCREEN, /s00 ?here/);
  await terminal.send('>>>\x1b[6~\x1b[6~\x1b[6~').shows(', 1 live');
  for (const state of ['s10', 's20', 's30', 's40', 's41', 's42', 's43', 's44'])
    await terminal.send(KEY.right).shows(new RegExp(`${state} ?here`));
  await terminal.shows('ACCEPTED', OFF_SCREEN);
});

it('fits more in the compact style, and the way back keeps it', async () => {
  const terminal = open(['--diagram', 'boxes']);
  const hidden = (text: string) => Number(OFF_SCREEN.exec(text)?.[1] ?? 0);
  const boxes = hidden(await terminal.shows(OFF_SCREEN, 't compact'));
  const compact = hidden(await terminal.send('t').shows(/─▶\[ *s00 *\]/, 't boxes'));
  expect(25 - compact).toBeGreaterThanOrEqual(1.5 * (25 - boxes));
  await terminal.send('q').shows('--diagram compact');
});

it('opens in the compact style where boxes could not fit, and in boxes where they can', async () => {
  const terminal = open();
  await terminal.shows(/─▶\[ *s00 *\]/, 't boxes');
  await terminal.resize(200, 70).shows(/s00 ?here/, 't compact');
});

it('shows start, live and just taken in ASCII without colour', async () => {
  const terminal = launch(
    ['example:ends-in-01', '01', '--view', 'graph', '--diagram', 'compact', '--ascii'],
    {
      env: { NO_COLOR: '1' },
    },
  );
  await terminal.shows(/->\[ *q0 *\]-+0-+>\(q1\)-+1-+>\(\(q2\)\)/);
  await terminal.send('nn').shows(/->\[ *q0 *\]-+0-+>\(q1\)=+1=+>\[\(q2\)\]/);
});

it('lights the path of a thread that is followed', async () => {
  const terminal = launch(['example:ends-in-01', '01', '--view', 'graph']);
  await terminal.shows('q quit', 'q2');
  await terminal.send('F').shows(/•+0•+▶/, /•+1•+▶/, '• the path');
});
