import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { LimitError } from '../../src/automaton/errors.js';
import {
  asciiPattern,
  concatenation,
  MAX_PATTERN_DEPTH,
  symbol,
} from '../../src/automaton/pattern.js';
import { seeded } from '../support/automata.js';
import { isAccepted, read, refusal, regex } from '../support/documents.js';
import { wordsUpTo } from '../support/naive.js';

const { raw } = String;
const documentOf = (text: string, options = {}) => read(text, { ...options, from: 'regex' });
const warningsOf = async (text: string, options = {}) =>
  (await documentOf(text, options)).warnings.filter(({ code }) => code !== 'no-accepting-state');

describe('a spelling that is read', () => {
  it.each([
    ...[...'·∘⋅∙•◦'].map((dot) => [`a${dot}b`, 'ab']),
    ...[...'∗⋆★＊'].map((star) => [`a${star}`, 'a*']),
    ...[...'∪∣∨¦｜'].map((bar) => [`a ${bar} b`, 'a|b']),
    ...[...'εϵɛλΛ𝜀𝜖𝜆'].map((empty) => [`a|${empty}`, 'a?']),
    ...['∅', 'Ø', '⌀', '{}', '[]', raw`\emptyset`].map((none) => [`a|b${none}`, 'a']),
    ['（𝑎|𝑏）\u200b𝟎', '(a|b)0'],
    ['a²b¹⁰c⁺', 'aab{10}cc*'],
    ['a^2 b^{10} c^* d^+ e^(2)', 'aab{10}c*dd*ee'],
    ['x{2}*', '(xx)*'],
    ['x{2}{3}', 'x{6}'],
    ['x{,2}', 'x?x?'],
    ['x*?y??', 'x*y?'],
    ['{0,1}*01', '(0|1)*01'],
    ['{a, bc}·{d,ε}', '(a|bc)d?'],
    [raw`$(a \cup b)^{*} \cdot a^\ast \mid \varepsilon$`, '(a|b)*'],
    [raw`\left(\texttt{0}\,\mathtt{1}\right)^+ \circ \{a,b\}`, '01(01)*(a|b)'],
    [raw`\(\delta^*\star\)`, 'δ*'],
    [raw`\A(?P<x>a)(?<y>b)(?:c)\z`, 'abc'],
    ['[[:digit:]_]', raw`\d|_`],
    [raw`\x41\u0042\u{43}\_`, 'ABC_'],
    ['^a$|^b$', 'a|b'],
  ])('%s is %s', async (text, plain) => {
    expect(finish(compare(await regex(text), await regex(plain)))).toBeNull();
    expect(await warningsOf(text)).toEqual([]);
  });

  it.each(['e', '&', '$', 'eps', '!', '1'])('--epsilon %s', async (epsilon) => {
    const { automaton, warnings } = await documentOf(`a(b|${epsilon})`, { epsilon });
    expect([finish(compare(automaton, await regex('ab?'))), warnings]).toEqual([null, []]);
  });

  it('leaves to the alphabet what it claims, and finds its longer symbols', async () => {
    expect(isAccepted(await regex('a⋅ε', { alphabet: [...'a⋅ε'] }), 'a⋅ε')).toBe(true);
    const nfa = await regex('(up down)* upper', { alphabet: ['up', 'down', 'upper'] });
    expect(isAccepted(nfa, ['up', 'down', 'upper'])).toBe(true);
    expect(isAccepted(await regex(raw`⟨up⟩\q{down}`), ['up', 'down'])).toBe(true);
  });
});

describe('a warning', () => {
  it.each([
    ...['a*b+b*a', 'a+b+c', '(01)+(10)', '0 + 1', '0+ε', 'a＋b'].map((it) => [
      it,
      'plus-as-repeat',
      '--plus union',
    ]),
    ...['a|eps', 'a(b|e)', '(lambda|a)', 'a|_', '(a|&)b', 'a|!', 'a|∈'].map((it) => [
      it,
      'maybe-epsilon',
      'write ε',
    ]),
    ...['(0 U 1)*', '(0U1)*', '(aub)*', 'a v b', 'a or b', '(a,b)*', 'a/b'].map((it) => [
      it,
      'maybe-operator',
      'write |',
    ]),
    ...['ø', 'a|φ'].map((it) => [it, 'maybe-operator', 'write ∅']),
    ...['a&b', 'a∩b'].map((it) => [it, 'maybe-operator', 'combine intersection']),
    ...['~a', '¬a', '!(ab)'].map((it) => [it, 'maybe-operator', '--to complement']),
    ...['a o b', 'a×b'].map((it) => [it, 'maybe-operator', 'leave it out']),
    ['a_1|a_{2}', 'maybe-operator', 'subscript'],
    ['a₁', 'maybe-operator', 'subscript'],
    ['L = a*', 'maybe-operator', 'Leave out a name'],
    [raw`a* \ aa`, 'ambiguous-pattern', 'combine difference'],
    ['a-z', 'maybe-operator', '[a-z]'],
    ['aⁿ', 'maybe-operator', 'write *'],
    ['"ab"*', 'maybe-operator', 'Quotes'],
    ['(O|1)*', 'maybe-operator', 'write 0'],
    ['x+?', 'ambiguous-pattern', '(x+)?'],
    ['a||b', 'ambiguous-pattern', 'Write ε'],
    ['[a|b]*', 'ambiguous-pattern', 'use ( and )'],
    ['[a,b]*', 'ambiguous-pattern', '[abc]'],
    ['1{0,1}*', 'ambiguous-pattern', '(0|1)'],
    ['{a,b}*a{1,2}', 'ambiguous-pattern', '(0|1)'],
    ['a{bc}', 'ambiguous-pattern', '(…)*'],
    ['0^21', 'ambiguous-pattern', '^{21}'],
    [raw`\(a\|b\)*`, 'ambiguous-pattern', '(a|b)'],
    ['ναι|λοξ', 'ambiguous-pattern', raw`\λ`],
  ])('%s draws %s', async (text, code, advice) => {
    expect(await warningsOf(text)).toMatchObject([{ code, hint: expect.stringContaining(advice) }]);
  });

  it.each([
    ['(a|b)*.a.b', { alphabet: ['a', 'b'] }],
    ['a++b', { plus: 'union' }],
    ['1+1', { alphabet: ['1', '+'] }],
  ])('%s with %j is ambiguous', async (text, options) => {
    expect(await warningsOf(text, options)).toMatchObject([{ code: 'ambiguous-pattern' }]);
  });

  it.each([
    ...[
      '(ab)+',
      'a+b|c',
      'a⁺b',
      '(a|)b',
      '(c|d|e)*',
      '(e|E)',
      'steps',
      'you|cube',
      'a#b',
      '-?[0-9]+',
      '[+*]',
      '[()]',
      'a{0,1}',
      raw`a\&b`,
      '0[U]1',
    ].map((it) => [it, {}] as const),
    ['a+b', { plus: 'repeat' }],
    ['0U1&', { alphabet: [...'01U&'] }],
    ['.*a..', { alphabet: ['a', 'b'] }],
  ])('%s with %j draws none', async (text, options) => {
    expect(await warningsOf(text, options)).toEqual([]);
  });

  it('is drawn by every mathematical sign that is not read', async () => {
    for (let code = 0x2200; code <= 0x22ff; code++) {
      const sign = String.fromCodePoint(code);
      const { automaton, warnings } = await documentOf(`a${sign}b`, { alphabet: ['a', 'b'] });
      expect(!automaton.alphabet.includes(sign) || warnings.length > 0, sign).toBe(true);
    }
  });
});

describe('an error', () => {
  it.each([
    ['0*+1*', 3, '--plus union'],
    ['a++b', 3, '--plus union'],
    ['a(b|c', 2, 'has no )'],
    ['ab)', 3, 'closes nothing'],
    ['a[bc', 2, 'unterminated'],
    ['a{3,2}', 2, 'backwards'],
    ['a^nb^n', 2, 'A power is a number'],
    ['(a|$)b', 4, 'write ε'],
    [raw`a \cap b`, 3, 'not supported'],
    [raw`a^* \shuffle b`, 5, 'not supported'],
    ['(?i)a', 1, 'not supported'],
    ['a\\', 2, 'backslash'],
    ['a.b', 2, 'concatenation'],
  ])('%s, at column %i', async (text, column, said) => {
    const [found] = (await refusal(text, { from: 'regex' })).diagnostics;
    expect([found.column, found.message + found.hint]).toEqual([
      column,
      expect.stringContaining(said),
    ]);
  });

  it('comes one level past the limit of nesting', async () => {
    const nested = (depth: number) => '(b|a'.repeat(depth) + ')*'.repeat(depth);
    expect(isAccepted(await regex(nested(MAX_PATTERN_DEPTH)), 'aab')).toBe(true);
    expect(await refusal(nested(MAX_PATTERN_DEPTH + 1), { from: 'regex' })).toBeInstanceOf(
      LimitError,
    );
  });
});

describe("JavaScript's RegExp", () => {
  const alphabet = ['a', 'b', '1', '.'];
  const words = wordsUpTo(3, alphabet);
  const PIECES =
    raw`a a b b 1 \. . \d \w \D \W [ab] [^a] [a-b1] [.] [] [^] \x61 ( ( (?: ) ) ) | | * + ? *? +? ?? {2} {1,} {0,2} {1,2}? {0} ^ $`.split(
      ' ',
    );

  it('agrees on every random pattern that both read', async () => {
    let compared = 0;
    for (let seed = 0; seed < 2500 * Number(process.env.RUNS ?? 1); seed++) {
      const random = seeded(seed);
      const pick = () => PIECES[Math.floor(random() * PIECES.length)];
      const text = Array.from({ length: 1 + (seed % 7) }, pick).join('');
      let theirs: RegExp;
      try {
        theirs = new RegExp(`^(?:${new RegExp(text, 'u').source})$`, 'u');
      } catch {
        continue;
      }
      // Only an anchor in the middle may be refused or, after an operand, be a power.
      if (/[^[]\^|\$./.test(text)) continue;
      const nfa = await regex(text, { alphabet });
      const wrong = words.filter((word) => isAccepted(nfa, word) !== theirs.test(word.join('')));
      expect(wrong, text).toEqual([]);
      compared++;
    }
    expect(compared).toBeGreaterThan(400);
  });
});

describe('a written pattern', () => {
  const characters = [
    [0, 0x530],
    [0x1100, 0x1170],
    [0x1d00, 0x1dc0],
    [0x2000, 0x2800],
    [0xfe50, 0xff66],
    [0x1d400, 0x1d440],
    [0x1d700, 0x1d720],
  ].flatMap(([from, to]) =>
    Array.from({ length: to - from }, (_, i) => String.fromCodePoint(from + i)),
  );
  const symbols = [...characters, 'up', 'a b', '⟩}', 'ε\n', '\\q'].filter(
    (it) => it === it.normalize(),
  );

  it.each([(text: string) => text, asciiPattern])(
    'reads back with any symbols (%#)',
    async (spell) => {
      const { pattern } = await documentOf(spell(concatenation(symbols.map(symbol)).text));
      expect(pattern).toMatchObject({ parts: symbols.map((it) => ({ symbol: it })) });
    },
  );
});
