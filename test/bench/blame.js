/**
 * Blame: how often it names the slipped line, and what it costs. NFASTEP_CORPUS adds other people's
 * automata to the random ones, and SEED picks other slips.
 */
import { mkdirSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { agree, file, ours, race, ratio } from './measure.js';

/** The weights in src/checking/blame were chosen on seeds below 100. */
const SEED = Number(process.env.SEED ?? 2718);
const TRIALS = Number(process.env.TRIALS ?? 200);

/** The trials run in this process, on the source. */
async function planter() {
  await build({
    entryPoints: [fileURLToPath(new URL('blame-trials.ts', import.meta.url))],
    outfile: file('trials.mjs'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    loader: { '.fa': 'text' },
    banner: { js: 'const require = (name) => process.getBuiltinModule(name);' },
  });
  return import(pathToFileURL(file('trials.mjs')));
}

const share = (trials, rank) =>
  (100 * trials.filter((trial) => trial.rank <= rank).length) / trials.length;
const rates = (trials) => `${share(trials, 1).toFixed(1)} / ${share(trials, 3).toFixed(1)}`;

export async function blame() {
  const { trials, PAIR } = await planter();
  const all = [];
  for await (const { kind, reference, style, origin, rank, expectations } of trials(SEED, TRIALS)) {
    all.push({ kind, reference, style, origin, rank, isCompared: !!expectations.against });
  }
  const values = (key) => [...new Set(all.map((trial) => trial[key]))];
  const having = (key, value, among = all) => among.filter((trial) => trial[key] === value);
  const print = (title, cells) =>
    console.log(title.padEnd(30) + cells.map((cell) => cell.padEnd(20)).join(''));
  const row = (title, among) =>
    print(
      title,
      values('reference').map((name) => rates(having('reference', name, among))),
    );
  const single = all.filter(({ kind }) => kind !== PAIR);
  print('% first / in the first three', values('reference'));
  for (const kind of values('kind')) row(kind, having('kind', kind));
  row('any one slip', single);
  for (const key of ['style', 'origin'])
    for (const value of values(key)) row(`  ${value}`, having(key, value, single));
  const compared = single.filter(({ isCompared }) => isCompared);
  for (const [rank, least] of [
    [1, 90],
    [3, 97],
  ]) {
    const rate = share(compared, rank);
    console.log(
      `one slip, any reference: among the first ${rank}: ${rate.toFixed(1)}%  ${rate >= least ? 'met' : 'MISSED'} (≥ ${least}%)`,
    );
  }
}

export async function blameTime() {
  const { slipped } = await planter();
  for (const slips of [1, 2, 6]) {
    const runs = [];
    for (let i = 0; i < 8; i++) {
      const { right, wrong } = await slipped(SEED + i, 40, slips);
      const [key, work] = [file('key.fa', right), file('work.fa', wrong)];
      runs.push(
        race(
          {
            check: ours('check', work, '--against', key, '--json'),
            equiv: ours('equiv', work, key),
          },
          5,
        ),
      );
    }
    const [{ check, equiv }] = runs.sort(
      (a, b) => b.check.ms / b.equiv.ms - a.check.ms / a.equiv.ms,
    );
    ratio(`check / equiv, 40 states, ${slips} slipped, worst of 8`, check.ms, equiv.ms, 'ms', 3);
  }
  mkdirSync(file('slips'));
  const files = [];
  for (let i = 0; i < 500; i++) {
    const { right, wrong } = await slipped(SEED, 8, 1 + (i % 4), i);
    file('key.fa', right);
    files.push(file(`slips/${i}.fa`, i % 3 === 0 ? wrong : right));
  }
  const flags = ['--against', file('key.fa'), '--json'];
  const { one, all } = race(
    { one: ours('check', files[1], ...flags), all: ours('check', file('slips'), ...flags) },
    7,
  );
  agree('The wrong files', [167, JSON.parse(all.stdout).files.filter(({ ok }) => !ok).length]);
  ratio('check, 500 files, a third wrong / 1 file', all.ms, one.ms, 'ms', 20);
}
