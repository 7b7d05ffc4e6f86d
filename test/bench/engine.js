/** The constructions, as whole processes beside their peers. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { asAtt, asFa, keywords, nthFromLast, random } from './automata.js';
import { agree, file, isInstalled, ours, race, ratio } from './measure.js';
import { byRelease } from './release.js';

/** The first three seeds whose automata have 0.9 to 1.1 million subsets. */
const SEEDS = [152, 158, 161];

function convert(name, automaton, to = 'dfa') {
  return ours('convert', file(`${name}.fa`, asFa(automaton)), '--to', to, '--stats', '--json');
}

function foma(name, automaton, ...then) {
  const script = [
    'set minimal OFF',
    `read att ${file(`${name}.att`, asAtt(automaton))}`,
    'determinize net',
    ...then,
  ];
  return isInstalled('foma') && ['foma', ...script.flatMap((line) => ['-e', line]), '-s'];
}

function openFst(automaton) {
  if (!isInstalled('fstdeterminize')) return undefined;
  const text = file(
    'in.txt',
    asAtt(automaton, (symbol) => symbol.charCodeAt(0)),
  );
  execFileSync('fstcompile', [text, file('in.fst')]);
  return ['fstdeterminize', file('in.fst'), file('out.fst')];
}

const statesOf = (run) => JSON.parse(run.stdout).states;
const fomaStates = (run) => run && Number([...run.stdout.matchAll(/(\d+) states/g)].at(-1)[1]);

export function subsets() {
  const automaton = nthFromLast(20);
  const script = fileURLToPath(new URL('refa.js', import.meta.url));
  const command = convert('nth', automaton);
  const near = race({ ours: command, foma: foma('nth', automaton) }, 7);
  const far = race(
    {
      ours: command,
      fst: openFst(automaton),
      refa: [
        process.execPath,
        '--max-old-space-size=8192',
        script,
        file('nth.json', JSON.stringify(automaton)),
      ],
    },
    3,
  );
  const info = far.fst && execFileSync('fstinfo', [file('out.fst')], { encoding: 'utf8' });
  const fstStates = info && Number(/# of states\s+(\d+)/.exec(info)[1]);
  agree('The subsets', [
    2 ** 20,
    statesOf(near.ours),
    fomaStates(near.foma),
    fstStates,
    Number(far.refa.stdout),
  ]);
  ratio('2^20 subsets: time / foma', near.ours.ms, near.foma?.ms, 'ms', 0.3);
  ratio('2^20 subsets: time / OpenFst', far.ours.ms, far.fst?.ms, 'ms', 0.1);
  ratio('2^20 subsets: time / refa', far.ours.ms, far.refa.ms, 'ms', 0.1);
  ratio('2^20 subsets: peak memory / foma', near.ours.mb, near.foma?.mb, 'MB', 1);
}

export function randoms() {
  for (const seed of SEEDS) {
    const automaton = random(seed);
    const command = convert('random', automaton);
    const runs = race(
      { ours: command, release: byRelease(command), foma: foma('random', automaton) },
      5,
    );
    // foma has no state for the empty set.
    const { partial } = race({ partial: [...command, '--partial'] }, 1);
    agree('The subsets', [statesOf(partial), fomaStates(runs.foma)]);
    ratio(
      `random, seed ${seed}, ${statesOf(runs.ours)} subsets: time / foma`,
      runs.ours.ms,
      runs.foma?.ms,
      'ms',
      0.25,
    );
    ratio('  the same: time / the release', runs.ours.ms, runs.release?.ms, 'ms', 1);
  }
}

export function large() {
  const { small, big } = race(
    { small: convert('small', keywords(10_000)), big: convert('big', keywords(100_000)) },
    5,
  );
  ratio('keywords, 100,000 / 10,000 states: time', big.ms, small.ms, 'ms', 15);
  ratio('keywords, 100,000 / 10,000 states: memory', big.mb, small.mb, 'MB', 15);
}

export function minimal() {
  const [small, big] = [16, 19].map((n) => {
    const automaton = nthFromLast(n);
    const min = convert(`n${n}`, automaton, 'min');
    const runs = race({ min, foma: foma(`n${n}`, automaton, 'minimize net') }, 5);
    agree('The minimal DFAs', [2 ** n, statesOf(runs.min), fomaStates(runs.foma)]);
    ratio(`--to min, n = ${n}: time / foma`, runs.min.ms, runs.foma?.ms, 'ms');
    return runs;
  });
  ratio('--to min, n = 19 / n = 16: time', big.min.ms, small.min.ms, 'ms', 12);
}
