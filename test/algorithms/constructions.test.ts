/** The constructions of the regular-languages unit: worked examples, pitfalls, and laws. */
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { complementOf, completeDfa } from '../../src/algorithms/complete.js';
import { closure } from '../../src/algorithms/closure.js';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { Elimination } from '../../src/algorithms/eliminate.js';
import { minimize } from '../../src/algorithms/minimize.js';
import {
  concatenationOf,
  overAlphabet,
  reverseOf,
  starOf,
} from '../../src/algorithms/operations.js';
import { powerset } from '../../src/algorithms/powerset.js';
import { Product } from '../../src/algorithms/product.js';
import type { ProductOperation } from '../../src/algorithms/product.js';
import { pump, pumpedPath, pumpedWord } from '../../src/algorithms/pumping.js';
import { MAX_REFINED_STATES, Refinement } from '../../src/algorithms/refinement.js';
import { removalOrder } from '../../src/algorithms/removal-order.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { thompson } from '../../src/algorithms/thompson.js';
import type { Automaton } from '../../src/automaton/automaton.js';
import { LimitError } from '../../src/automaton/errors.js';
import { symbolsOf, wordOf } from '../../src/automaton/word.js';
import { randomAutomaton, sketch } from '../support/automata.js';
import { example, isAccepted, plain, read, regex } from '../support/documents.js';
import { naiveAccepts, triples, wordsUpTo } from '../support/naive.js';

const nfaOf = async (name: string) => (await example(name)).automaton;
const dfaOf = (nfa: Automaton) => finish(new SubsetConstruction(nfa).toDfa());
const differ = (a: Automaton, b: Automaton) => finish(compare(a, b));
const refined = (nfa: Automaton) => finish(Refinement.of(finish(completeDfa(nfa)).dfa));
const complement = (nfa: Automaton) => toAutomaton(complementOf(finish(completeDfa(nfa)).dfa));
const product = (operation: ProductOperation, a: Automaton, b: Automaton) =>
  toAutomaton(finish(new Product(a, b).toDfa(operation)));
const patternOf = (nfa: Automaton, order: number[] = []) =>
  finish(new Elimination(nfa).removeAll(order)).text;
const verdicts = (nfa: Automaton, ...words: string[]) => words.map((word) => isAccepted(nfa, word));

async function thompsonOf(text: string) {
  const { pattern, automaton } = await read(text, { from: 'regex' });
  return finish(thompson(pattern!, automaton));
}

function orders(states: number[]): number[][] {
  if (states.length < 2) return [states];
  return states.flatMap((first, i) =>
    orders(states.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}

const seeds = (count: number) => [...Array(count * Number(process.env.RUNS ?? 1)).keys()];
const random = (seed: number, symbols = ['b', 'a', '']) =>
  randomAutomaton(seed, 1 + (seed % 5), seed % 13, symbols);
const WORDS = wordsUpTo(4, ['a', 'b']);
const language = (nfa: Automaton, words = WORDS) => words.map((word) => naiveAccepts(nfa, word));

describe('minimising as it is taught', () => {
  it('multiple-of-6 loses r3 by 0, then {r2,r5} by 10', async () => {
    const refinement = refined(await nfaOf('multiple-of-6'));
    const rounds = [0, 1, 2, 3].map((round) => refinement.blocks(round).join(' '));
    expect(rounds).toEqual(['0 1,2,3,4,5', '0 1,2,4,5 3', '0 1,4 2,5 3', '0 1,4 2,5 3']);
    expect([refinement.lastRound, refinement.minimal.size]).toEqual([2, 4]);
    expect([refinement.distinguishingWord(1, 3), refinement.distinguishingWord(1, 2)]).toEqual([
      [0],
      [1, 0],
    ]);
    expect(refinement.splits(2)).toEqual([
      {
        round: 2,
        block: [1, 2, 4, 5],
        parts: [
          [1, 4],
          [2, 5],
        ],
      },
    ]);
  });

  it('does not stop a round early', () => {
    const refinement = refined(sketch('>0 x 1; 1 x 2; 2 x *3'));
    expect([refinement.minimal.size, refinement.distinguishingWord(0, 1)]).toEqual([5, [0, 0]]);
  });

  it("keeps a DFA's names and order, drops what is unreachable, and names the trap apart", () => {
    const { dfa, dropped, trap } = finish(completeDfa(sketch('u a ∅; >p a *q; q a ∅')));
    expect([[...Array(dfa.size).keys()].map(dfa.name), dropped, trap]).toEqual([
      ['∅', 'p', 'q', "∅'"],
      [0],
      3,
    ]);
  });

  it('has a limit', async () => {
    const chain = await regex(`a{${MAX_REFINED_STATES}}`);
    expect(() => refined(chain)).toThrow(LimitError);
  });

  it("gives Hopcroft's DFA, and for each pair the shortest and first word", () => {
    for (const seed of seeds(150)) {
      const nfa = seed % 2 ? random(seed) : toAutomaton(dfaOf(random(seed)), true);
      const refinement = refined(nfa);
      const fast = toAutomaton(finish(minimize(dfaOf(nfa))));
      expect(plain(toAutomaton(refinement.minimal))).toEqual(plain(fast));
      const words = wordsUpTo(refinement.lastRound + 1, ['a', 'b']);
      const from = (dfa: Automaton, state: number) =>
        language({ ...dfa, start: Int32Array.of(state) }, words);
      const dfa = toAutomaton(refinement.dfa);
      const futures = [...dfa.accepting.keys()].map((state) => from(dfa, state));
      for (const [p, ofP] of futures.entries()) {
        for (const [q, ofQ] of futures.entries()) {
          const word = refinement.distinguishingWord(p, q)?.map((symbol) => dfa.alphabet[symbol]);
          expect(word).toEqual(words.find((_, i) => ofP[i] !== ofQ[i]));
          expect(refinement.markedIn(p, q)).toBe(word?.length ?? Infinity);
        }
      }
      for (const state of fast.accepting.keys()) {
        const only = { ...fast, accepting: fast.accepting.map((_, q) => Number(q === state)) };
        const word = refinement.wordTo(state).map((symbol) => fast.alphabet[symbol]);
        expect(word).toEqual(
          wordsUpTo(word.length, fast.alphabet).find((it) => naiveAccepts(only, it)),
        );
      }
    }
  });
});

describe("Thompson's construction", () => {
  it('gives (a|b)*abb the 11 states of the book, then 5 subsets, then 4 states', async () => {
    const { nfa, steps, pattern } = await thompsonOf('(a|b)*abb');
    expect(plain(nfa)).toMatchObject({ start: ['0'], accept: ['10'] });
    expect(triples(nfa).join(' ')).toBe(
      '0,,1 0,,7 1,,2 1,,4 2,a,3 3,,6 4,b,5 5,,6 6,,1 6,,7 7,a,8 8,b,9 9,b,10',
    );
    expect([...closure(nfa, [0])]).toEqual([0, 1, 2, 4, 7]);
    expect([nfa.stateCount, dfaOf(nfa).size, refined(nfa).minimal.size]).toEqual([11, 5, 4]);
    expect(steps.map(({ from, to }) => pattern.text.slice(from, to)).join(' ')).toBe(
      'a b a|b (a|b)* a (a|b)*a b (a|b)*ab b (a|b)*abb',
    );
  });

  it.each([
    ['a+', 'aa*', 5],
    ['a?', 'a|ε', 6],
    ['[a-c]', 'a|b|c', 10],
    ['(ab){1,2}c{0}', 'ab(ab|ε)ε', 10],
    ['∅', '∅', 2],
  ])('rewrites %s as %s', async (text, basic, states) => {
    const { pattern, nfa } = await thompsonOf(text);
    expect([pattern.text, nfa.stateCount, differ(nfa, await regex(text))]).toEqual([
      basic,
      states,
      null,
    ]);
  });

  it('lets no loop leak through a shared state', async () => {
    for (const [text, word] of [
      ['(xy*)*', 'y'],
      ['y+|x', 'yx'],
    ]) {
      for (const nfa of [await regex(text), (await thompsonOf(text)).nfa])
        expect(isAccepted(nfa, word)).toBe(false);
    }
  });

  it('stops where rewriting doubles the pattern again and again', async () => {
    await expect(thompsonOf(`${'('.repeat(40)}a${')+'.repeat(40)}`)).rejects.toThrow(
      '1,000,000 characters',
    );
  });
});

describe('state elimination', () => {
  it('gives multiple-of-3 its pattern by r2, r1, r0', async () => {
    const nfa = await nfaOf('multiple-of-3');
    expect(patternOf(nfa, removalOrder(nfa, 'r2,r1,r0'))).toBe('(0|1(01*0)*1)*');
  });

  it.each([
    ['multiple-of-3', '(0|1(01*0)*1)*'],
    ['multiple-of-6', '((1(01*0)*1)*0)*'],
    ['ends-in-01', '(0|1)*01'],
    ['contains-1', '(0|1)*1(0|1)*'],
    ['a-or-ab-plus', 'a|ab(ab)*'],
    ['zeros-ones-twos', '0*1*2*'],
    ['epsilon-cycle', 'a'],
    ['nth-from-last', '(a|b)*a(a|b)(a|b)(a|b)'],
  ])('gives %s a short pattern unasked', async (name, pattern) => {
    expect(patternOf(await nfaOf(name))).toBe(pattern);
  });

  it('leaves no bare star', () => {
    for (const order of orders([0, 1]))
      expect(patternOf(sketch('>*p x *q; q x q'), order)).toBe('x*');
  });

  it('keeps both words of an acyclic DFA in every order', () => {
    const nfa = sketch('>0 x 1; 1 z 2; 2 y 3; 0 y 4; 4 z 5; 5 x 3; 3 z *6');
    const patterns = new Set(
      orders([...nfa.accepting.keys()]).map((order) => patternOf(nfa, order)),
    );
    expect([...patterns].sort()).toEqual(['(xzy|yzx)z', '(yzx|xzy)z', 'xzyz|yzxz', 'yzxz|xzyz']);
  });

  it('takes names with commas whole', () => {
    const nfa = sketch('>{p} a {p,q}; {p,q} a p');
    expect(removalOrder(nfa, '{p,q}, p,{p}')).toEqual([1, 2, 0]);
    expect(() => removalOrder(nfa, 'p,p')).toThrow('twice');
    expect(() => removalOrder(nfa, 'r')).toThrow('no state');
  });

  it('takes a long chain, and stops at a pattern that explodes', async () => {
    expect(patternOf(await regex('a{20000}'))).toHaveLength(20_000);
    const dense = toAutomaton(dfaOf(await regex('(a|b)*a(a|b){8}')));
    expect(() => patternOf(dense)).toThrow(LimitError);
  });

  it('and then Thompson give the same language in every order of removal', async () => {
    for (const seed of seeds(120)) {
      const nfa = randomAutomaton(seed, 1 + (seed % 4), seed % 11, ['a', 'b', '']);
      const patterns = new Set(
        [[], ...orders([...nfa.accepting.keys()])].map((order) => patternOf(nfa, order)),
      );
      for (const text of patterns) {
        const back = (await thompsonOf(text)).nfa;
        expect(differ(back, nfa), text).toBeNull();
        expect(
          WORDS.map((word) => isAccepted(back, word)),
          text,
        ).toEqual(language(nfa));
      }
    }
  });
});

describe('operations', () => {
  it('the product completes partial DFAs', async () => {
    const [x, ys] = [sketch('>p x *q'), sketch('>*r y r')];
    expect(differ(product('union', x, ys), await regex('x|y*'))).toBeNull();
    expect(plain(product('intersection', x, ys)).accept).toEqual([]);
  });

  it('the product keeps pairs apart whose names have commas', () => {
    const { states } = plain(product('union', sketch('>a,b x a'), sketch('>c x b,c')));
    expect(new Set(states).size).toBe(3);
  });

  it('the product may be driven by a word and then finished, and has a limit', async () => {
    const [a, b] = [await nfaOf('multiple-of-3'), await nfaOf('ends-in-01')];
    const lazy = new Product(a, b);
    expect(lazy.name([1, 0, 1].reduce((pair, symbol) => lazy.follow(pair, symbol), 0))).toBe(
      '(r2,{q0,q2})',
    );
    expect(lazy.rows).toBe(3);
    expect(
      differ(toAutomaton(finish(lazy.toDfa('difference'))), product('difference', a, b)),
    ).toBeNull();
    expect(() => finish(new Product(a, b, 5).toDfa('union'))).toThrow('5 pairs');
  });

  it('the complement completes, and determinises, first', () => {
    for (const text of ['>p x *q', '>p x *q r']) {
      const nfa = complement(overAlphabet(sketch(text), ['x', 'y']));
      expect(verdicts(nfa, '', 'y', 'xx', 'x')).toEqual([true, true, true, false]);
    }
  });

  it('the reverse has a start for each accepting state', async () => {
    const nfa = reverseOf(sketch('>p x *q; q z q; p y *r'));
    expect([differ(nfa, await regex('z*x|y')), isAccepted(nfa, 'zy')]).toEqual([null, false]);
  });

  it('the star does not make the old start accept', () => {
    expect(verdicts(starOf(sketch('>p a p; p b *q')), 'a', '', 'abb')).toEqual([false, true, true]);
  });

  it('each means what its definition says, and the laws hold', () => {
    const words = wordsUpTo(3, ['a', 'b', 'c']);
    const cuts = (word: string[]) =>
      [...Array(word.length + 1).keys()].map((at) => [word.slice(0, at), word.slice(at)]);
    for (const seed of seeds(80)) {
      const [a, b] = [
        random(seed),
        random(3 * seed + 1000, seed % 2 ? ['c', 'a'] : ['a', 'b', '']),
      ];
      const [inA, inB] = [a, b].map((nfa) => (word: string[]) => naiveAccepts(nfa, word));
      const inStar = (word: string[]): boolean =>
        word.length === 0 ||
        cuts(word)
          .slice(1)
          .some(([u, v]) => inA(u) && inStar(v));
      const [wideA, wideB] = [a, b].map((nfa) => overAlphabet(nfa, ['a', 'b', 'c']));
      for (const [built, has] of [
        [product('union', a, b), (word) => inA(word) || inB(word)],
        [product('intersection', a, b), (word) => inA(word) && inB(word)],
        [product('difference', a, b), (word) => inA(word) && !inB(word)],
        [complement(wideA), (word) => !inA(word)],
        [reverseOf(a), (word) => inA(word.toReversed())],
        [concatenationOf(a, b), (word) => cuts(word).some(([u, v]) => inA(u) && inB(v))],
        [starOf(a), inStar],
      ] as [Automaton, (word: string[]) => boolean][]) {
        expect(language(built, words)).toEqual(words.map(has));
      }
      const neither = product('intersection', complement(wideA), complement(wideB));
      expect(differ(complement(product('union', wideA, wideB)), neither)).toBeNull();
      expect(differ(reverseOf(reverseOf(a)), a)).toBeNull();
    }
  });

  it('closing only after the move changes only rows that are not ε-closed', async () => {
    const nfa = await nfaOf('zeros-ones-twos');
    const [both, after] = [powerset(nfa), powerset(nfa, 'after')];
    const row = (table: typeof both, at: number) =>
      [...table.delta.subarray(3 * at, 3 * at + 3)].map(table.name).join(' ');
    expect([row(both, 1), row(after, 1)]).toEqual(['{q0,q1,q2} {q1,q2} {q2}', '{q0,q1,q2} ∅ ∅']);
    for (const [at, isClosed] of both.powerset.closed.entries())
      if (isClosed) expect(row(after, at)).toBe(row(both, at));
  });
});

describe('pumping', () => {
  it('splits 11110 of multiple-of-6 into 1, 11 and 10', async () => {
    const nfa = await nfaOf('multiple-of-6');
    expect(finish(pump(nfa, wordOf('11110', nfa.alphabet)))).toMatchObject({
      path: { states: Int32Array.of(0, 1, 3, 1, 3, 0) },
      state: 1,
      y: { from: 1, to: 3 },
    });
  });

  it('accepts every pumped word, by the pumped path', () => {
    let splits = 0;
    for (const seed of seeds(100)) {
      const nfa = random(seed);
      const edges = triples(nfa);
      for (const symbols of [...WORDS, ['a', 'x']]) {
        const word = wordOf(symbols, nfa.alphabet);
        const found = finish(pump(nfa, word));
        expect(found.kind !== 'rejected').toBe(naiveAccepts(nfa, symbols));
        if (found.kind === 'too-short') expect(symbols.length).toBeLessThan(nfa.stateCount);
        if (found.kind !== 'split') continue;
        splits++;
        expect(found.y.to > found.y.from && found.y.to <= nfa.stateCount).toBe(true);
        for (const i of [0, 1, 3]) {
          const pumped = symbolsOf(pumpedWord(word, found, i));
          const { states, edges: taken } = pumpedPath(found, i);
          expect(naiveAccepts(nfa, pumped)).toBe(true);
          expect([...taken].map((edge) => edges[edge][1]).join('')).toBe(pumped.join(''));
          expect(
            [...taken].every(
              (edge, at) => edges[edge][0] === states[at] && edges[edge][2] === states[at + 1],
            ),
          ).toBe(true);
        }
      }
    }
    expect(splits).toBeGreaterThan(200);
  });
});
