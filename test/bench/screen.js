/** The debugger's screen, beside an Ink program of its kind and beside itself on a short word. */
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLING } from '../../scripts/bundling.js';
import { longWord } from '../support/large.js';
import { seeded } from '../support/seeded.js';
import { amount, file, median, ours, ratio } from './measure.js';
import { memoryOf, Probe } from './probe.js';

async function opened(command) {
  const probe = new Probe(command);
  probe.firstFrame = (await probe.sees('quit')) - probe.started;
  return probe;
}

function onWord(length) {
  return ours('example:nth-from-last', '--word-file', file(`w${length}`, longWord(length)));
}

/** Medians of what `act` measures on each probe in turn. */
async function inTurn(probes, rounds, act) {
  const results = probes.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, probe] of probes.entries()) results[i].push(await act(probe, round, i));
  }
  return results.map((all) => ({
    ms: median(all.map(({ ms }) => ms)),
    bytes: median(all.map(({ bytes }) => bytes)),
  }));
}

export async function frames() {
  const entry = fileURLToPath(new URL('ink-baseline.jsx', import.meta.url));
  await build({
    ...BUNDLING,
    entryPoints: { baseline: entry },
    outdir: file(''),
    outExtension: { '.js': '.mjs' },
    // This keeps Ink's developer tools in a file of their own, as in our build.
    splitting: true,
    jsx: 'automatic',
  });
  const commands = [
    ours('example:double-letter', longWord(200)),
    [process.execPath, file('baseline.mjs')],
  ];
  const [first, base] = await inTurn(commands, 21, async (command) => {
    const probe = await opened(command);
    probe.close();
    return { ms: probe.firstFrame };
  });
  ratio('first frame / Ink', first.ms, base.ms, 'ms', 1.5);

  const probes = [await opened(commands[0]), await opened(commands[1])];
  await sleep(200);
  const [key, baseKey] = await inTurn(probes, 150, (probe) => probe.press('n'));
  ratio('key to frame / Ink', key.ms, baseKey.ms, 'ms', 3);
  amount('a step at 80x24, median', key.bytes, 'bytes', 500);
  probes[0].output = '';
  await sleep(3000);
  amount('three idle seconds', probes[0].output.length, 'bytes', 0);
  for (const probe of probes) probe.close();
}

export async function positions() {
  const lengths = [1e6, 10];
  const probes = [await opened(onWord(lengths[0])), await opened(onWord(lengths[1]))];
  for (const probe of probes) await probe.press('G', 'ED ');
  const random = seeded(1);
  const jump = async (probe, _, i) => {
    await probe.press(`:goto ${1 + Math.floor(random() * (lengths[i] - 2))}`);
    return probe.press('\r');
  };
  const moves = { 'go-to': jump };
  for (const [name, key] of [
    ['next', 'n'],
    ['back', 'h'],
  ]) {
    moves[name] = async (...args) => (await jump(...args)) && args[0].press(key);
  }
  for (const [name, move] of Object.entries(moves)) {
    const [long, short] = await inTurn(probes, 60, move);
    ratio(`${name}, 10^6 / 10 symbols`, long.ms, short.ms, 'ms', 1.5);
  }
  amount('peak memory with 10^6 symbols', memoryOf(probes[0].child.pid), 'MB', 200);
  for (const probe of probes) probe.close();
}

export async function play() {
  const probe = await opened(onWord(20_000));
  const memory = [];
  const timer = setInterval(() => memory.push(memoryOf(probe.child.pid, 'VmRSS')), 500);
  // 256 steps a second.
  await probe.press('++++++a', 'ED ');
  clearInterval(timer);
  probe.close();
  const quarter = (i) =>
    median(memory.slice((i * memory.length) / 4, ((i + 1) * memory.length) / 4));
  ratio('20,000 steps of play: memory, last / second quarter', quarter(3), quarter(1), 'MB', 1.1);
  amount('its peak', Math.max(...memory), 'MB', 150);
}

/** Every state goes to the next two, and all are starts, so all stay live. */
function allLive(count) {
  const states = Array.from({ length: count }, (_, i) => `q${i}`);
  const edges = states.map(
    (q, i) => `${q} a,b -> ${states[(i + 1) % count]}\n${q} a -> ${states[(i + 2) % count]}\n`,
  );
  return file(`live${count}.fa`, `start: ${states.join(' ')}\naccept: q0\n${edges.join('')}`);
}

export async function live() {
  const probes = [];
  for (const count of [100_000, 10]) probes.push(await opened(ours(allLive(count), longWord(100))));
  await sleep(1000);
  for (const [name, key] of [
    ['next', 'n'],
    ['back', 'h'],
  ]) {
    const [many, few] = await inTurn(probes, 40, (probe) => probe.press(key));
    ratio(`${name}, 100,000 / 10 live states`, many.ms, few.ms, 'ms', 5);
  }
  for (const probe of probes) probe.close();
}
