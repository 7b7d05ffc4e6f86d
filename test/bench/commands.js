/** Start-up, long words, and reading. */
import { longWord } from '../support/large.js';
import { asFa, random } from './automata.js';
import { agree, EMPTY_NODE, file, ours, race, ratio } from './measure.js';
import { byRelease } from './release.js';

export function trace() {
  const quiet = (length) =>
    ours(
      'trace',
      'example:nth-from-last',
      '--quiet',
      '--word-file',
      file(`w${length}`, longWord(length)),
    );
  const example = ours('trace', 'example:double-letter', 'abaab');
  const runs = race({ node: EMPTY_NODE, example, million: quiet(1e6), ten: quiet(1e7) }, 31);
  ratio('trace of an example / node -e 0', runs.example.ms, runs.node.ms, 'ms', 2.5);
  ratio('trace --quiet, 10^7 symbols / node -e 0', runs.ten.ms, runs.node.ms, 'ms', 5);
  ratio('trace --quiet, 10^7 / 10^6 symbols', runs.ten.ms, runs.million.ms, 'ms', 10);
}

export function reading() {
  const sizes = [10_000, 100_000];
  for (const edges of sizes) {
    const automaton = random(1, edges / 4, 2);
    const source = file(`${edges}.fa`, asFa(automaton));
    const lines = automaton.edges.map(([from, symbol, to]) => `q${from} ${symbol} q${to}\n`);
    file(`${edges}.mata`, `@NFA-explicit\n%Initial q0\n%Final q1\n${lines.join('')}`);
    const triples = automaton.edges.map(
      ([from, symbol, to]) => `  - [q${from}, ${symbol}, q${to}]\n`,
    );
    file(`${edges}.yaml`, `start: q0\naccept: [q1]\ntransitions:\n${triples.join('')}`);
    for (const extension of ['txt', 'csv', 'md', 'json', 'jff', 'dot']) {
      race({ write: ours('convert', source, '-o', file(`${edges}.${extension}`)) }, 1);
    }
  }
  for (const extension of ['fa', 'txt', 'csv', 'md', 'json', 'yaml', 'jff', 'dot', 'mata']) {
    const read = (edges) => ours('convert', file(`${edges}.${extension}`), '--stats', '--json');
    const { small, big } = race({ small: read(sizes[0]), big: read(sizes[1]) }, 3);
    agree('The edges', [sizes[1], JSON.parse(big.stdout).transitions]);
    ratio(`reading .${extension}, 100,000 / 10,000 edges: time`, big.ms, small.ms, 'ms', 10);
    ratio(`reading .${extension}, 100,000 / 10,000 edges: memory`, big.mb, small.mb, 'MB', 10);
  }
  besideTheRelease(sizes[1]);
}

function besideTheRelease(edges) {
  const read = (extension) => ours('convert', file(`${edges}.${extension}`), '--stats', '--json');
  for (const extension of ['fa', 'mata', 'json']) {
    const { now, release } = race({ now: read(extension), release: byRelease(read(extension)) }, 9);
    agree('The figures', [now.stdout, release?.stdout]);
    ratio(`reading 100,000 edges as .${extension} / the release`, now.ms, release?.ms, 'ms', 0.5);
  }
  const { dot, fa } = race({ dot: read('dot'), fa: read('fa') }, 9);
  ratio('reading 100,000 edges as .dot / as .fa', dot.ms, fa.ms, 'ms', 2.5);

  const line = (_, i) => `q${i % 1500} a q${Math.floor(i / 1500)}\n`;
  const huge = file('huge.fa', `start: q0\n${Array.from({ length: 2_000_100 }, line).join('')}`);
  // The shell turns the limit's exit code into success, and any other into failure.
  const refusing = (command) =>
    command && ['sh', '-c', '"$@"; [ $? = 3 ] || exit 2', 'sh', ...command];
  const command = ours('convert', huge, '--stats');
  const { now, release } = race(
    { now: refusing(command), release: refusing(byRelease(command)) },
    3,
  );
  ratio('refusing 2,000,100 edges / the release', now.ms, release?.ms, 'ms', 0.33);
}
