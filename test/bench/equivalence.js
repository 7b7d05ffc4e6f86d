/** `equiv`, where the DFAs are out of reach and where they are not. */
import { counters } from '../support/large.js';
import { disguised, patternUnion, splitByEdgesOut, withEdgeChanged } from '../support/pairs.js';
import { asFa, asMata, nthFromLast, random } from './automata.js';
import { agree, EMPTY_NODE, file, ours, race, ratio } from './measure.js';
import { byRelease } from './release.js';

const equiv = (first, second) => ours('equiv', first, second, '--json');
/** The word as text, or `null` for equivalent automata. */
const answer = (run) => run && (JSON.parse(run.stdout).word?.join('') ?? null);

export function rules() {
  for (const states of [1000, 2000, 4000]) {
    const union = patternUnion(states, states);
    const copy = disguised(union, 1);
    const original = file('rules.mata', asMata(union));
    const against = (name, other) => equiv(original, file(`${name}.mata`, asMata(other)));
    const runs = race(
      {
        // With an accepting start the two differ on the empty word, so this only reads them.
        reading: against('empty', { ...copy, accept: [...copy.accept, copy.starts[0]] }),
        copy: against('copy', copy),
        mixed: against('mixed', disguised(splitByEdgesOut(union, 2), 3)),
        changed: against('changed', withEdgeChanged(copy, 4)),
      },
      5,
    );
    agree('The words', ['', answer(runs.reading)]);
    agree('The verdicts', [null, answer(runs.copy), answer(runs.mixed)]);
    agree('The verdicts', [false, JSON.parse(runs.changed.stdout).equivalent]);
    const toReading = (what, run, target) => ratio(what, run.ms, runs.reading.ms, 'ms', target);
    toReading(`${states} states, a copy / reading both`, runs.copy, 3);
    toReading('  states split both ways', runs.mixed, 3);
    toReading('  one edge changed', runs.changed);
  }
}

export function blowup() {
  const nth = file('n40.fa', asFa(nthFromLast(40)));
  const pattern = (n) => `regex:(a|b)*a(a|b){${n - 1}}`;
  const { node, same, other } = race(
    { node: EMPTY_NODE, same: equiv(nth, pattern(40)), other: equiv(nth, pattern(39)) },
    21,
  );
  agree('The verdicts', [null, answer(same)]);
  agree('The words', ['a'.repeat(39), answer(other)]);
  ratio('nth-from-last 40, its pattern / node -e 0', same.ms, node.ms, 'ms', 4);
  ratio('  the pattern for 39', other.ms, node.ms, 'ms', 4);
}

export function unpruned() {
  const nfa = file('nfa.fa', asFa(random(2, 70)));
  race({ write: ours('convert', nfa, '--to', 'min', '-o', file('dfa.fa')) }, 1);
  const cycles = (name, moduli) => file(`${name}.fa`, counters(moduli));
  const primes = [2, 3, 5, 7, 11, 13, 17];
  const pairs = [
    ['two examples', 21, 'example:a-or-ab-plus', 'example:a-or-ab-plus-by-hand'],
    ['an example and a pattern', 21, 'example:ends-in-01', 'regex:(0|1)*01'],
    ['a random NFA and its minimal DFA', 7, nfa, file('dfa.fa')],
    ['counters, 510,510 subsets', 7, cycles('primes', primes), 'regex:[ab]+'],
  ];
  for (const [what, rounds, first, second] of pairs) {
    const command = equiv(first, second);
    const runs = race({ ours: command, release: byRelease(command) }, rounds);
    agree('The answers', [answer(runs.ours), answer(runs.release)]);
    ratio(`${what} / the release`, runs.ours.ms, runs.release?.ms, 'ms', 1.25);
  }
}
