import { describe, expect, it } from 'vitest';
import { compare, onlyInFirst } from '../../src/algorithms/compare.js';
import { antichainSearch } from '../../src/algorithms/equivalence/antichain-search.js';
import { jointColumns } from '../../src/algorithms/equivalence/columns.js';
import { hopcroftKarp } from '../../src/algorithms/equivalence/hopcroft-karp.js';
import { reduce } from '../../src/algorithms/equivalence/bisimulation.js';
import { Effort } from '../../src/algorithms/equivalence/effort.js';
import { join } from '../../src/algorithms/equivalence/joined.js';
import { simulationOf } from '../../src/algorithms/equivalence/simulation.js';
import type { Acceptor, Search } from '../../src/algorithms/equivalence/search.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { LimitError } from '../../src/automaton/errors.js';
import { built, randomAutomaton, sketch } from '../support/automata.js';
import { isAccepted, read, regex } from '../support/documents.js';
import { counters } from '../support/large.js';
import { naiveDifference, naiveSimulation } from '../support/naive.js';
import { disguised, patternUnion, splitByEdgesOut, withEdgeChanged } from '../support/pairs.js';

const MAX_SUBSETS = 1e6;
const seeds = (count: number) => [...Array(count).keys()];

/** One search by itself, since in `compare` the plain one ends first on anything small. */
function alone(search: string, pair: Automaton[], acceptor: Acceptor) {
  const loops = pair.map((nfa) => new SubsetConstruction(nfa));
  const columns = jointColumns(loops[0], loops[1]);
  const running =
    search === 'antichains'
      ? antichainSearch(pair, columns, acceptor, MAX_SUBSETS)
      : hopcroftKarp(loops, columns, acceptor, MAX_SUBSETS);
  const found = toEnd(running);
  return found && { ...found, word: found.word.map((i) => columns[i].symbol) };
}

function toEnd<Result>(search: Search<Result>) {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

const columnsOf = (nfa: Automaton) =>
  nfa.alphabet.map((symbol, id) => ({ symbol, ids: [id, id] as const }));

const FEW_SYMBOLS = {
  all: ['c', 'b', 'a'],
  literals: ['a', 'b', 'c'],
  classes: [['a', 'b'], ['c']],
  inLine: ['b', 'c'],
};

describe.each<[string, (seed: number) => Automaton[]]>([
  [
    'the same but for one more edge',
    (seed) => [0, 1].map((more) => randomAutomaton(seed, 6, 13 + more, ['b', 'a', ''])),
  ],
  [
    'over other alphabets',
    (seed) => [
      randomAutomaton(seed, 4, 9, ['😀', 'a', '\uffff', '']),
      randomAutomaton(seed, 4, 9, seed % 2 ? ['😀', 'a', 'ab', ''] : ['\uffff', 'a', '😀', '']),
    ],
  ],
  [
    'a union of patterns and a copy with a changed edge',
    (seed) => {
      const union = patternUnion(seed, 12, FEW_SYMBOLS);
      const copy = disguised(splitByEdgesOut(union, seed, 0.2), seed);
      return [union, withEdgeChanged(copy, seed)].map(built);
    },
  ],
])('%s', (_, pairOf) => {
  it.each(['either', 'first'] as const)(
    'differ where the plain product says, for %s',
    (acceptor) => {
      const lengths = new Set<number | undefined>();
      for (const seed of seeds(150)) {
        const pair = seed % 3 ? pairOf(seed) : pairOf(seed).reverse();
        const expected = naiveDifference(pair[0], pair[1], acceptor);
        expect(alone('antichains', pair, acceptor), `seed ${seed}`).toEqual(expected);
        expect(alone('plain', pair, acceptor), `seed ${seed}`).toEqual(expected);
        lengths.add(expected?.word.length);
      }
      expect([...lengths]).toEqual(expect.arrayContaining([undefined, 2, 3]));
    },
  );
});

it('finds the same long words by both searches', () => {
  let long = 0;
  for (const seed of seeds(150)) {
    const union = patternUnion(seed, 30, FEW_SYMBOLS);
    const pair = [union, withEdgeChanged(disguised(union, seed), seed)].map(built);
    const expected = alone('plain', pair, 'either');
    expect(alone('antichains', pair, 'either'), `seed ${seed}`).toEqual(expected);
    long += Number(expected !== null && expected.word.length > 5);
  }
  expect(long).toBeGreaterThan(20);
});

describe('where no DFA can be built', () => {
  const wordOf = async (first: string, second: string) => {
    const difference = finish(compare(await regex(first), await regex(second), 20_000));
    return difference && `${difference.word.join('')} ${difference.acceptedBy}`;
  };
  const a = (count: number) => 'a'.repeat(count);

  it.each([
    ['(a|b)*a(a|b){39}', '(a*b*)*a[ab]{20}(b|a){19}', null],
    ['(a|b)*a(a|b){39}', '(a|b)*a(a|b){38}', `${a(39)} second`],
    ['(a|b)*b(a|b){38}', '(a|b)*b(a|b){39}', `b${a(38)} first`],
    ['(a|b)*a(a|b){39}', '(a|b)*a(a|b){38}a', `${a(39)}b first`],
    // The first word in order needs the largest subsets, which the antichain drops.
    ['[ab]*a[ab]{39}', '[ab]*a[ab]{39}c', `${a(40)} first`],
    // Keeping the rest of a shortest word fails here, and a new search finds another.
    ['[ab]*a[ab]{39}', '[ab]*a[ab]{19}(a[ab]{9}a|b[ab]{9}b)[ab]{9}', `${a(30)}b${a(9)} first`],
  ])('compares %s with %s', async (first, second, expected) => {
    expect(await wordOf(first, second)).toBe(expected);
  });

  it('finds a word that only the first accepts, or none', async () => {
    const [wide, narrow] = [await regex('[ab]*a[ab]{39}'), await regex('[ab]*ab[ab]{38}')];
    expect(finish(onlyInFirst(narrow, wide, 20_000))).toBeNull();
    expect(finish(onlyInFirst(wide, narrow, 20_000))?.join('')).toBe(a(40));
  });

  it('sees by simulation what merging and smaller subsets both miss', async () => {
    // Each of the last 40 symbols keeps one of two chains alive, so no subset contains another.
    const ending = (last: string) => regex(`[ab]*a[ab]{39}${last}|[ab]*b[ab]{39}d`);
    expect(finish(onlyInFirst(await ending('c'), await ending('[ce]'), 20_000))).toBeNull();
  });

  it('recognises a rule set over bytes, and finds the edge that was changed', () => {
    const union = patternUnion(1, 500);
    const original = built(union);
    expect(finish(compare(original, built(disguised(union, 1)), 20_000))).toBeNull();
    expect(finish(compare(original, built(splitByEdgesOut(union, 1)), 20_000))).toBeNull();
    const changed = built(withEdgeChanged(disguised(union, 1), 1));
    const { word, acceptedBy } = finish(compare(original, changed, 20_000))!;
    expect([isAccepted(original, word), isAccepted(changed, word)]).toEqual(
      acceptedBy === 'first' ? [true, false] : [false, true],
    );
  });
});

describe('where nothing can be pruned', () => {
  const nonEmpty = sketch('>p a,b *q; q a,b q');
  const cycles = async (moduli: number[]) => (await read(counters(moduli))).automaton;

  it('answers within the limit, and throws once both searches have passed it', async () => {
    const nfa = await cycles([3, 5, 7, 11]);
    expect(finish(compare(nonEmpty, nfa))?.word.join('')).toBe('a'.repeat(3 * 5 * 7 * 11));
    expect(() => finish(compare(nonEmpty, nfa, 1000))).toThrow(LimitError);
    expect(() => finish(onlyInFirst(nonEmpty, nfa, 1000))).toThrow('more than 1,000 subsets');
  });

  it('pauses on the way, with a count that does not fall', async () => {
    const task = compare(nonEmpty, await cycles([3, 5, 7, 11, 13, 17, 19, 23]));
    const counts = seeds(10).map(() => (task.next().value as { done: number }).done);
    expect(counts).toEqual(counts.toSorted((x, y) => x - y));
    expect(counts[0]).toBeGreaterThan(0);
  });
});

it('finds the simulation that the definition gives', () => {
  let pairs = 0;
  for (const seed of seeds(40)) {
    const nfa = built(splitByEdgesOut(patternUnion(seed, 30, FEW_SYMBOLS), seed, 0.2));
    const effort = new Effort(MAX_SUBSETS);
    const joined = toEnd(reduce(toEnd(join([nfa], columnsOf(nfa), effort)), effort));
    const simulation = toEnd(simulationOf(joined, effort))!;
    const states = seeds(joined.stateCount);
    const found = states.map((lower) => states.filter((q) => simulation.simulates(q, lower)));
    expect(found).toEqual(naiveSimulation(joined));
    pairs += found.flat().length - states.length;
  }
  expect(pairs).toBeGreaterThan(1000);
});
