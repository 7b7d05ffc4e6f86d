import { describe, expect, it } from 'vitest';
import { accepts } from '../../src/algorithms/accepts.js';
import { compare } from '../../src/algorithms/compare.js';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { minimize } from '../../src/algorithms/minimize.js';
import { shortestCompletion } from '../../src/algorithms/paths.js';
import { powerset } from '../../src/algorithms/powerset.js';
import { removeEpsilon } from '../../src/algorithms/remove-epsilon.js';
import { sampleWords } from '../../src/algorithms/samples.js';
import { BitSets, SortedLists } from '../../src/algorithms/subset-store.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { ThreadCounter } from '../../src/algorithms/threads.js';
import { hasEpsilon, isDeterministic } from '../../src/automaton/automaton.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { wordOf } from '../../src/automaton/word.js';
import { randomAutomaton } from '../support/automata.js';
import {
  naiveAccepts,
  naiveMinimalSize,
  naivePaths,
  naiveSet,
  naiveSubsets,
  wordsUpTo,
} from '../support/naive.js';

/** Every automaton of one or two states over a and ε, with every choice of S and F. */
function* tinyAutomata() {
  for (const n of [1, 2]) {
    for (let code = 0; code < 2 ** (2 * n * n + 2 * n); code++) {
      let bits = code;
      const next = () => [bits & 1, (bits >>= 1)][0] === 1;
      const builder = new AutomatonBuilder();
      builder.declareSymbol('a');
      const states = [...Array(n).keys()].map((i) => builder.state(`q${i}`));
      for (const from of states) {
        if (next()) builder.markStart(from);
        if (next()) builder.markAccepting(from);
        for (const to of states)
          for (const symbol of ['a', '']) if (next()) builder.edge(from, symbol, to);
      }
      const automaton = builder.build();
      if (automaton.start.length > 0) yield automaton;
    }
  }
}

function random(count: number, offset = 0) {
  return [...Array(count).keys()].map((i) => {
    const states = 2 + (i % 5);
    return randomAutomaton(
      offset + i,
      states,
      states + (i % 9),
      i % 3 ? ['a', 'b', ''] : ['a', 'b'],
    );
  });
}

function language(nfa: Automaton, length: number) {
  return wordsUpTo(length, nfa.alphabet)
    .filter((word) => naiveAccepts(nfa, word))
    .join(' ');
}

describe.each([
  ['all automata of up to two states', [...tinyAutomata()]],
  ['random automata', random(250)],
])('%s', (_, automata) => {
  it('keep their language under every construction', () => {
    expect(automata.length).toBeGreaterThan(200);
    for (const nfa of automata) {
      const dfa = finish(new SubsetConstruction(nfa).toDfa());
      const minimal = finish(minimize(dfa));
      const free = finish(removeEpsilon(nfa));
      const dfas = [dfa, minimal, powerset(nfa)].flatMap((d) => [
        toAutomaton(d),
        toAutomaton(d, true),
      ]);
      expect(hasEpsilon(free)).toBe(false);
      expect(dfas.every(isDeterministic)).toBe(true);
      expect(minimal.size).toBe(naiveMinimalSize(nfa));
      const expected = language(nfa, 4);
      for (const built of [free, ...dfas]) {
        expect(language(built, 4)).toBe(expected);
        expect(finish(compare(nfa, built))).toBeNull();
      }
    }
  });

  it('hold one thread for each path', () => {
    for (const nfa of automata) {
      const counter = new ThreadCounter(nfa);
      for (const word of wordsUpTo(3, nfa.alphabet)) {
        const { states, counts } = word.reduce(
          (at, a) => counter.step(at, nfa.alphabet.indexOf(a)),
          counter.start(),
        );
        expect(states.map((state, i) => [state, counts[i]])).toEqual(naivePaths(nfa, word));
      }
    }
  });

  it('reach in the powerset table what the lazy loop finds', () => {
    for (const nfa of automata) {
      const table = powerset(nfa);
      const rows = [...table.powerset.reachable.keys()].filter(
        (row) => table.powerset.reachable[row],
      );
      expect(rows.map((row) => String(table.members(row))).sort()).toEqual(
        naiveSubsets(nfa).map(String).sort(),
      );
      expect(rows.every((row) => table.powerset.closed[row])).toBe(true);
    }
  });
});

describe.each([BitSets, SortedLists])('the lazy loop on %o', (Store) => {
  const loopOf = (nfa: Automaton) =>
    new SubsetConstruction(nfa, undefined, (n, classes) => new Store(n, classes));
  const wide = [33, 64, 70].map((states) =>
    randomAutomaton(states, states, 2 * states, ['a', 'b', 'c', '']),
  );

  it('finds the subsets in the order of the textbook', () => {
    for (const nfa of [...random(150), ...wide]) {
      const loop = loopOf(nfa);
      loop.advance(Infinity);
      const found = [...Array(loop.found).keys()].map((id) => [...loop.members(id)]);
      expect(found).toEqual(naiveSubsets(nfa));
    }
  });

  it("is in the NFA's state set after every prefix", () => {
    for (const nfa of [...random(100, 1000), ...wide]) {
      const loop = loopOf(nfa);
      for (const word of wordsUpTo(4, nfa.alphabet)) {
        const subset = word.reduce((at, a) => loop.follow(at, nfa.alphabet.indexOf(a)), 0);
        expect([...loop.members(subset)]).toEqual(naiveSet(nfa, word));
        expect(loop.accepts(subset)).toBe(naiveAccepts(nfa, word));
      }
    }
  });
});

it('gives the right verdict also after the loop has reached its limit', () => {
  for (const nfa of random(100, 2000)) {
    for (const word of wordsUpTo(4, nfa.alphabet)) {
      const verdict = finish(accepts(new SubsetConstruction(nfa, 2), wordOf(word, nfa.alphabet)));
      expect(verdict).toBe(naiveAccepts(nfa, word));
    }
  }
});

it('tells two automata apart by the first of the shortest words', () => {
  const words = wordsUpTo(6, ['a', 'b', 'c']);
  let differences = 0;
  for (let seed = 0; seed < 400; seed++) {
    // The same seed and one more edge: the two agree on short words.
    const first = randomAutomaton(seed, 4, 8, ['b', 'a', '']);
    const second =
      seed % 4
        ? randomAutomaton(seed, 4, 9, ['b', 'a', ''])
        : randomAutomaton(seed, 4, 8, ['c', 'a', '']);
    const difference = finish(compare(first, second));
    const searched = words.filter((word) => word.length <= (difference?.word.length ?? 3));
    const word = searched.find((w) => naiveAccepts(first, w) !== naiveAccepts(second, w));
    expect(difference).toEqual(
      word ? { word, acceptedBy: naiveAccepts(first, word) ? 'first' : 'second' } : null,
    );
    differences += Number(word !== undefined);
  }
  expect(differences).toBeGreaterThan(100);
});

it('finds the shortest accepted word, and samples with the right verdicts', () => {
  for (const nfa of random(200, 3000)) {
    const shortest = wordsUpTo(nfa.stateCount, nfa.alphabet).find((word) =>
      naiveAccepts(nfa, word),
    );
    expect(shortestCompletion(nfa, naiveSet(nfa, []))?.map((a) => nfa.alphabet[a])).toEqual(
      shortest,
    );
    const { accepted, rejected } = sampleWords(nfa);
    expect(accepted[0]).toEqual(shortest);
    expect([...accepted, ...rejected].filter((word) => naiveAccepts(nfa, word))).toEqual(accepted);
  }
});
