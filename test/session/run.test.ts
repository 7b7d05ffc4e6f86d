import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { parseWord, wordOf } from '../../src/automaton/word.js';
import { pathTo } from '../../src/simulation/path.js';
import { NO_SUBSET, Run } from '../../src/simulation/run.js';
import { verdictOf } from '../../src/simulation/verdict.js';
import { momentAt } from '../../src/views/run/moment.js';
import { RunTimeline } from '../../src/views/run/timeline.js';
import { treeAt } from '../../src/views/tree/tree.js';
import type { TreeNode } from '../../src/views/tree/tree.js';
import { randomAutomaton, seeded, sketch } from '../support/automata.js';
import { read } from '../support/documents.js';
import { longWord, nthFromLast } from '../support/large.js';
import { naivePaths, naiveSet } from '../support/naive.js';

const runs = fc
  .tuple(
    fc.nat(),
    fc.integer({ min: 1, max: 5 }),
    fc.nat(9),
    fc.array(fc.constantFrom('a', 'b'), { maxLength: 5 }),
  )
  .map(([seed, states, edges, symbols]) => {
    const nfa = randomAutomaton(seed, states, edges, ['a', 'b', 'a', 'b', '']);
    return {
      nfa,
      symbols,
      run: new Run(nfa, wordOf(symbols, nfa.alphabet), new SubsetConstruction(nfa)),
    };
  });
const settings = { seed: 1, numRuns: 300 };

describe('a run', () => {
  it('has the counts of all paths, and a DFA state equal to the set, after every prefix', () => {
    fc.assert(
      fc.property(runs, ({ nfa, symbols, run }) => {
        for (let at = symbols.length; at >= 0; at--) {
          const { threads, subset } = run.frame(at);
          const prefix = symbols.slice(0, at);
          expect(threads.states.map((q, i) => [q, threads.counts[i]])).toEqual(
            naivePaths(nfa, prefix),
          );
          expect([...run.loop!.members(subset)]).toEqual(naiveSet(nfa, prefix));
        }
      }),
      settings,
    );
  });

  it('builds only the rows that the word needs', () => {
    fc.assert(
      fc.property(runs, ({ nfa, symbols, run }) => {
        const left = symbols.map((_, at) => String(naiveSet(nfa, symbols.slice(0, at))));
        for (let at = symbols.length; at >= 0; at--) {
          expect(run.frame(at).rows).toBe(new Set(left.slice(0, at)).size);
        }
      }),
      settings,
    );
  });

  it('ends its small steps with the threads of the whole step', () => {
    fc.assert(
      fc.property(runs, ({ symbols, run }) => {
        const timeline = new RunTimeline(run, true);
        for (let step = 0; step < symbols.length; step++) {
          const last = momentAt(run, { step, part: timeline.parts(step) - 1 });
          expect(last.threads).toEqual(run.frame(step + 1).threads);
        }
      }),
      settings,
    );
  });

  it('explains each live state by a real path that reads the word', () => {
    fc.assert(
      fc.property(runs, ({ nfa, symbols, run }) => {
        for (const goal of run.frame(run.length).threads.states) {
          const edges = pathTo(run, run.length, goal, 100).flatMap(({ edge }) => edge ?? []);
          const states = [...edges.map((edge) => nfa.edgeSource[edge]), goal];
          expect([...nfa.start]).toContain(states[0]);
          expect(edges.map((edge) => nfa.edgeTarget[edge])).toEqual(states.slice(1));
          expect(edges.flatMap((edge) => nfa.alphabet[nfa.edgeSymbol[edge]] ?? [])).toEqual(
            symbols,
          );
        }
      }),
      settings,
    );
  });

  it('has a tree with a node for each thread, and a marked path exactly when it accepts', () => {
    const nodes = (node: TreeNode): TreeNode[] => [
      node,
      ...[...node.read, ...node.silent].flatMap(nodes),
    ];
    fc.assert(
      fc.property(runs, ({ nfa, symbols, run }) => {
        const counts = naivePaths(nfa, symbols);
        const all = treeAt(momentAt(run, { step: run.length, part: 0 }), 5000)?.flatMap(nodes);
        fc.pre(all !== undefined && counts.every(([, count]) => count < Infinity));
        const leaves = all!.filter(({ position }) => position === run.length);
        expect(leaves.map(({ state }) => state).sort()).toEqual(
          counts.flatMap(([q, count]) => new Array(count).fill(q)),
        );
        expect(leaves.some(({ state, marked }) => marked && nfa.accepting[state])).toBe(
          verdictOf(run).accepted,
        );
      }),
      settings,
    );
  });

  it('gives the same frames in any order, also after its checkpoints are thinned', async () => {
    const { automaton } = await read(nthFromLast(60));
    const text = longWord(1_000_000);
    const run = new Run(automaton, parseWord(text, automaton.alphabet));
    finish(run.reach(Infinity));
    const random = seeded(7);
    for (let i = 0; i < 200; i++) {
      const at = 60 + Math.floor(random() * (text.length - 60));
      const expected = [...text.slice(at - 60, at)]
        .reverse()
        .flatMap((s, back) => (s === 'a' ? [`q${back + 1}`] : []));
      expect(
        run
          .frame(at)
          .threads.states.map((q) => automaton.name(q))
          .sort(),
      ).toEqual(['q0', ...expected].sort());
    }
  });

  it('goes on without the loop past its limit', async () => {
    const { automaton } = await read(nthFromLast(8));
    const word = parseWord(`${longWord(300)}abbbbbbb`, automaton.alphabet);
    const run = new Run(automaton, word, new SubsetConstruction(automaton, 10));
    expect(verdictOf(run).accepted).toBe(true);
    expect(run.limit?.message).toContain('10 subsets');
    expect([run.frame(300).subset, run.frame(1).subset]).toEqual([
      NO_SUBSET,
      expect.toSatisfy((s) => s >= 0),
    ]);
  });

  it.each([
    ['ab', 'the accepting state f is live at the end'],
    ['a', 'no live state accepts; the word ends in {q}'],
    ['aab', 'the last thread died at position 2: q has no edge on a'],
    ['bax', '"x" at position 3 is not in the alphabet {a, b}'],
  ])('gives the reason for its verdict on %s', (text, reason) => {
    const nfa = sketch('>p a q; q b *f; f b f p');
    expect(verdictOf(new Run(nfa, parseWord(text, nfa.alphabet))).reason).toBe(reason);
  });

  it.each([
    ['ab', 'the word ends in the accepting state f'],
    ['a', 'the word ends in q, which does not accept'],
    ['aab', 'the DFA stopped at position 2: q has no edge on a'],
  ])('speaks of no thread where a DFA runs %s', (text, reason) => {
    const nfa = sketch('>p a q; q b *f');
    expect(verdictOf(new Run(nfa, parseWord(text, nfa.alphabet))).reason).toBe(reason);
  });
});
