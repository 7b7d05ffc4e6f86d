import { expect, it } from 'vitest';
import { InternTable, NOT_FOUND } from '../../src/algorithms/intern-table.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { LimitError } from '../../src/automaton/errors.js';
import { seeded, sketch } from '../support/automata.js';

const thirdFromLast = sketch('>p a,b p; p a q; q a,b r; r a,b *s');

it('refuses to mix first in, first out with the order of a word', () => {
  const byWord = new SubsetConstruction(thirdFromLast);
  byWord.follow(0, 0);
  expect(() => byWord.advance(5)).toThrow('driven by a word');
  expect(() => finish(byWord.toDfa())).toThrow('driven by a word');

  const inOrder = new SubsetConstruction(thirdFromLast);
  inOrder.advance(1);
  expect(() => inOrder.follow(1, 0)).toThrow('first in, first out');
  // Reading a row that is done picks nothing.
  expect(inOrder.follow(0, 0)).toBe(1);
});

it('builds as many subsets as the limit allows, and leaves undone the row that passes it', () => {
  expect(finish(new SubsetConstruction(thirdFromLast, 8).toDfa()).size).toBe(8);
  const loop = new SubsetConstruction(thirdFromLast, 7);
  expect(() => loop.advance(Infinity)).toThrow(LimitError);
  expect([loop.rows, loop.found, loop.isDone(3), loop.complete]).toEqual([3, 6, false, false]);
  expect(() => loop.advance(Infinity)).toThrow(LimitError);
});

it.each([
  ['single integers', 1, Infinity],
  ['single integers that become dense', 1, 16],
  ['pairs', 2, Infinity],
  ['keys of any length', 0, Infinity],
])('numbers %s in the order first seen', (_, width, keyBits) => {
  const random = seeded(width);
  const below = (bound: number) => Math.floor(random() * bound);
  const table = new InternTable(width, keyBits);
  const ids = new Map<string, number>();
  for (let i = 0; i < 3000; i++) {
    const key = Int32Array.from({ length: width || below(4) }, () =>
      below(width === 1 ? 3000 : 40),
    );
    expect(table.find(key, key.length)).toBe(ids.get(String(key)) ?? NOT_FOUND);
    if (!ids.has(String(key))) ids.set(String(key), ids.size);
    expect(table.intern(key, key.length)).toBe(ids.get(String(key)));
  }
  expect(table.size).toBe(ids.size);
});
