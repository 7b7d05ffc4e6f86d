import { describe, expect, it } from 'vitest';
import { accepts } from '../../src/algorithms/accepts.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { InputError } from '../../src/automaton/errors.js';
import { parseWord } from '../../src/automaton/word.js';
import { corpusEntries, corpusFile, hasCorpus } from '../support/documents.js';

describe.skipIf(!hasCorpus)('the public files in NFASTEP_CORPUS', () => {
  it('are there', () => expect(corpusEntries().length).toBeGreaterThan(100));

  it.each(corpusEntries())('%s', async (path, { accept = [], reject = [], refuse }) => {
    if (refuse) {
      const error = await corpusFile(path).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message.toLowerCase()).toContain(refuse);
      return;
    }
    const { automaton } = await corpusFile(path);
    const loop = new SubsetConstruction(automaton);
    const verdict = (word: string) => finish(accepts(loop, parseWord(word, automaton.alphabet)));
    expect(automaton.start.length).toBeGreaterThan(0);
    expect([...accept, ...reject].filter(verdict)).toEqual(accept);
  });
});
