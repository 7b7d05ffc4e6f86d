import fc from 'fast-check';
import { CharSet, DFA, NFA } from 'refa';
import { expect, it } from 'vitest';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { minimize } from '../../src/algorithms/minimize.js';
import { removeEpsilon } from '../../src/algorithms/remove-epsilon.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { randomAutomaton } from '../support/automata.js';
import { isAccepted, regex } from '../support/documents.js';
import { wordsUpTo } from '../support/naive.js';

const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', 'c', '.', '[ab]', '[^a]', '[a-c]', '()'),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => a + b),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `${a}|${b}`),
    fc
      .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{2,}', '{0}', ''))
      .map(([a, q]) => `(${a})${q}`),
  ),
}));

it("agrees with JavaScript's RegExp, before and after each construction", async () => {
  const alphabet = ['a', 'b', 'c'];
  const words = wordsUpTo(4, alphabet);
  const property = fc.asyncProperty(pattern, async (text) => {
    const nfa = await regex(text, { alphabet });
    const dfa = finish(new SubsetConstruction(nfa).toDfa());
    const expected = words.filter((word) => new RegExp(`^(?:${text})$`).test(word.join('')));
    for (const built of [
      nfa,
      finish(removeEpsilon(nfa)),
      toAutomaton(finish(minimize(dfa)), true),
    ]) {
      expect(words.filter((word) => isAccepted(built, word))).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 120 });
});

it('agrees with refa on the language and the size of the minimal DFA', () => {
  let compared = 0;
  for (let seed = 0; seed < 200; seed++) {
    const nfa = randomAutomaton(seed, 8, 20, ['a', 'b']);
    if (nfa.start.length > 1) continue;
    const builder = new NFA.Builder(NFA.nodeFactory);
    const nodes = [...nfa.accepting.keys()].map((state) =>
      state === 0 ? builder.initial : builder.createNode(),
    );
    nfa.accepting.forEach((flag, state) => flag && builder.makeFinal(nodes[state]));
    nfa.edgeSymbol.forEach((symbol, edge) => {
      builder.linkNodes(
        nodes[nfa.edgeSource[edge]],
        nodes[nfa.edgeTarget[edge]],
        CharSet.fromCharacters(1, [symbol]),
      );
    });
    const theirs = DFA.fromFA(NFA.fromBuilder(builder, { maxCharacter: 1 }));
    theirs.minimize();
    const ours = toAutomaton(finish(minimize(finish(new SubsetConstruction(nfa).toDfa()))), true);
    expect(ours.stateCount).toBe(theirs.countNodes());
    for (const word of wordsUpTo(5, nfa.alphabet)) {
      expect(isAccepted(ours, word)).toBe(theirs.test(word.map((a) => nfa.alphabet.indexOf(a))));
    }
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});
