/** `npm run bench` runs every group; `npm run bench -- subsets trace` runs those named. */
import { cpus, totalmem } from 'node:os';
import { blame, blameTime } from './blame.js';
import { reading, trace } from './commands.js';
import { large, minimal, randoms, subsets } from './engine.js';
import { blowup, rules, unpruned } from './equivalence.js';
import { frames, live, play, positions } from './screen.js';
import { seats } from './seats.js';

const GROUPS = {
  subsets,
  randoms,
  large,
  minimal,
  rules,
  blowup,
  unpruned,
  trace,
  reading,
  blame,
  blameTime,
  frames,
  positions,
  live,
  play,
  seats,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);

if (names.some((name) => !(name in GROUPS))) {
  console.error(`The groups are: ${Object.keys(GROUPS).join(' ')}`);
  process.exit(2);
}
const gib = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${gib} GiB, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n${name}`);
  await GROUPS[name]();
}
process.exit(0);
