import { describe, expect, it } from 'vitest';
import { decode } from '../../src/formats/decode.js';
import { readTestWords } from '../../src/formats/read/test-words.js';
import { plain, read, refusal } from '../support/documents.js';

const edgesOf = async (text: string, options = {}) =>
  plain((await read(text, options)).automaton).edges;
const HEAD = 'start: q0\naccept: q1\n';

describe('an edge list', () => {
  it.each([
    'q0 a -> q1 q2',
    'q0 a -> q1, q2',
    'q0 a → {q1, q2}',
    'q0,a->q1\nq0,a->q2',
    'q0,a=>q1,q2',
    'q0, a = q1,q2',
    'q0:a>q1,q2',
    'q0 -a-> q1\nq0 --a--> q2',
    'q0 –a→ q1\nq0-a->q2',
    'q0 -- a --> q1 q2',
    'q0 a q1\nq0\ta\tq2',
    'q0 a q1,q2',
    'q0,a,q1\nq0;a;q2',
    'δ(q0,a) = {q1,q2}',
    'delta(q0, a) = q1;\n(q0, a) -> q2\nδ(q1,a) = ∅',
    'δ = {\n(q0, a, q1),\n(q0, a, q2)\n}',
    'q0 -> q1 : a\nq0 -> q2: a',
    '"q0" "a" -> "q1" “q2”  # a comment',
    'transitions:\n  q0\u00a0a\u00a0->\u00a0q1 q2 // another',
  ])('may read %j', async (text) => {
    expect(await edgesOf(HEAD + text)).toEqual(['q0 a q1', 'q0 a q2']);
  });

  it.each([
    ['q0 0-2 -> q1', '012'],
    ['q0 a-c,x -> q1', 'abcx'],
    ['q0 -a,b-> q1', 'ab'],
    ['q0 a,b q1', 'ab'],
    ['q0 [a-c] -> q1', 'abc'],
    ['q0 {a, b} -> q1', 'ab'],
    ['q0 + - * -> q1', '*+-'],
    ['q0 - -> q1', '-'],
    ['q0 , -> q1', ','],
    ['q0 > q1\nq0 = -> q1\nq0 ( q1', '(=>'],
    ['q0 "a-c" -> q1', ['a-c']],
    ['q0 "ε" -> q1', 'ε'],
  ])('reads the symbols of %j', async (text, symbols) => {
    expect(await edgesOf(HEAD + text)).toEqual([...symbols].map((symbol) => `q0 ${symbol} q1`));
  });

  it.each([
    'ε',
    'ϵ',
    'ɛ',
    'λ',
    'Λ',
    'eps',
    'EPS',
    'epsilon',
    'Lambda',
    '\\epsilon',
    '\\varepsilon',
    '\\lambda',
    '""',
  ])('reads %s as ε', async (label) => {
    const { automaton } = await read(`${HEAD}q0 ${label} -> q1`);
    expect(plain(automaton).edges).toEqual(['q0 · q1']);
    expect(automaton.epsilon).toBe(/λ|lambda/i.test(label) ? 'λ' : 'ε');
  });

  it.each(['&', '$', '@', '_', 'e'])('reads %s as ε only when told to', async (label) => {
    const edge = `q0 ${label} -> q1`;
    const { automaton, warnings } = await read(HEAD + edge);
    expect(automaton.alphabet).toEqual([label]);
    expect(warnings.map(({ code }) => code)).toEqual(
      '&$_'.includes(label) ? ['maybe-epsilon'] : [],
    );
    expect(await edgesOf(`${HEAD}epsilon: ${label}\n${edge}`)).toEqual(['q0 · q1']);
    expect(await edgesOf(`${HEAD}${edge}\nalphabet: a`)).toEqual(['q0 · q1']);
    expect(await edgesOf(HEAD + edge, { epsilon: label })).toEqual(['q0 · q1']);
  });

  it('never takes a symbol of the alphabet for ε', async () => {
    expect(await edgesOf(`${HEAD}alphabet: λ eps\nq0 λ,eps,ε -> q1`)).toEqual([
      'q0 eps q1',
      'q0 · q1',
      'q0 λ q1',
    ]);
  });

  it.each([
    'Q = {p, F}\nΣ = {b, a}\nq0 = p\nF = {F}\nδ(p,a) = F\nF:b>p',
    'STATES: p,F\nAlphabet: b a\nInitial state: p\nfinal_states = F\np a F\nF b p',
    '#states\np\nF\n#initial\np\n#accepting\nF\n#alphabet\nb\na\n#transitions\np:a>F\nF:b>p',
    '# States\np F\n# Alphabet\nb a\n# Start\np\n# Final\nF\n# Transitions\np a F\nF b p',
    'My first automaton\nstates: p F\nalphabet: b a\nstart: p\naccept: F\np a F\nF b p',
    'Exercise 3: a, then b\nstates: p F\nalphabet: b a\nstart: p\naccept: F\np a F\nF b p',
    '```\nstates: p F\nalphabet: b a\nstart: p\naccept: F\np a F\nF b p\n```',
  ])('has headers such as %j', async (text) => {
    expect(plain((await read(text)).automaton)).toEqual({
      states: ['p', 'F'],
      alphabet: ['b', 'a'],
      start: ['p'],
      accept: ['F'],
      edges: ['F b p', 'p a F'],
    });
  });

  it('keeps an edge on the first line, and the order of first appearance', async () => {
    expect(plain((await read('s x t\nt y u\nstart: s\naccept: u')).automaton)).toMatchObject({
      states: ['s', 't', 'u'],
      edges: ['s x t', 't y u'],
    });
  });

  it('takes a set for one state where a state is named so', async () => {
    expect(await edgesOf('start: {p}\n{p} a -> {q, p}\n{p,q} a -> ∅\n∅ a -> ∅')).toEqual([
      '{p,q} a ∅',
      '{p} a {p,q}',
      '∅ a ∅',
    ]);
  });

  it('keeps the should lines', async () => {
    const { tests, matches } = await read(
      `${HEAD}q0 a,b -> q1\nshould accept: a, b\nShould reject: ε ab # no\nshould match: .`,
    );
    expect(tests.map(({ text, expected, line }) => `${text} ${expected} ${line}`)).toEqual([
      'a true 4',
      'b true 4',
      'ε false 5',
      'ab false 5',
    ]);
    expect(plain(matches[0].automaton).edges).toEqual(['q0 a q1', 'q0 b q1']);
  });
});

describe('a table', () => {
  const EXPECTED = {
    states: ['q0', 'q1', 'q2'],
    alphabet: ['0', '1'],
    start: ['q0'],
    accept: ['q2'],
    edges: ['q0 0 q0', 'q0 0 q1', 'q0 1 q0', 'q1 1 q2'],
  };

  it.each([
    '        0          1\n-> q0   {q0, q1}   {q0}\n   q1   ∅          {q2}\n * q2   ∅          ∅',
    'δ 0 1\n→q0 q0,q1 q0\nq1 - *q2\n*q2 Ø {}',
    '0 1\n>q0 {q0 q1} q0\nq1 {} q2\n@q2 {} {}',
    'State   0       1\n->q0    q0,q1   q0\n  q1            q2\n *q2',
    'Words that end in 01\n\n    0 1\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -',
    '\t0\t1\n->q0\tq0, q1\tq0\nq1\t\tq2\n*q2\t\t',
    '\t\t0\t1\n->\tq0\t"{q0,q1}"\tq0\n\tq1\t\tq2\n*\tq2\t\t',
    '\t0\t\t1\n->q0\t{q0,q1}\t\tq0\nq1\t-\t\tq2\n*q2\t-\t\t-',
    'δ,0,1\n->q0,"q0,q1",q0\nq1,,q2\n*q2,,\n,,',
    ',0,1,\n>q0,{q0,q1},q0,\nq1,,q2,\n@q2,,,',
    '"state","0","1"\n"->q0","{q0,q1}","q0"\n"q1","","q2"\n"*q2","",""',
    'sep=;\nΔ;0;1\n->q0;q0,q1;q0\nq1;;q2\n*q2;;',
    'Title,,\nstate,0,1\n->q0,"q0,q1",q0\nq1,,q2\n*q2,,',
    '| δ | 0 | 1 |\n|---|:-:|---|\n| → **q0** | \\{q0, q1\\} | `q0` |\n| q1 | | q2 |\n| \\*q2 | ∅ | ∅ |',
    'δ | 0 | 1\n--+---+--\n->q0 | q0 q1 | q0\nq1 | | q2\nq2* | |',
    '     | 0       1\n-----+----------\n->q0 | {q0,q1} q0\n  q1 | -       q2\n *q2 | -       -',
    'start: q0\naccept: q2\nδ 0 1\nq0 {q0,q1} q0\nq1 - q2\nq2 - -',
  ])('may read %j', async (text) => {
    expect(plain((await read(text)).automaton)).toEqual(EXPECTED);
  });

  it('reads & as ε where a CSV table marks with > and @', async () => {
    expect(await edgesOf(',&,a\n>p,q,\n@q,,p')).toEqual(['p · q', 'q a p']);
  });

  it('reads rows named by sets, in any spelling', async () => {
    expect(await edgesOf('  a b\n->*{p} {q, p} {}\n{p,q} {p} -\n∅ Ø ∅')).toEqual([
      '{p,q} a {p}',
      '{p} a {p,q}',
      '{p} b ∅',
      '∅ a ∅',
      '∅ b ∅',
    ]);
  });

  it('tells numbered states from a heading of digits', async () => {
    expect(await edgesOf('Even ones\n  0 1\n1 1 0\n->*0 0 1')).toEqual([
      '0 0 0',
      '0 1 1',
      '1 0 1',
      '1 1 0',
    ]);
  });

  it('takes a list of symbols as a heading', async () => {
    expect(await edgesOf('     a,b   c\n->p  p,q   q\n *q  -     -')).toEqual([
      'p a p',
      'p a q',
      'p b p',
      'p b q',
      'p c q',
    ]);
  });
});

describe('an error', () => {
  it.each([
    ['states: q0 q1\nstart: q0\nq0 a -> ql', 3, 9, 'there is no state "ql"', 'Did you mean q1?'],
    [`${HEAD}alphabet: a\nq0 b -> q1`, 4, 4, 'not in the alphabet', 'added to the alphabet'],
    [`${HEAD}q0 a ->`, 3, 8, 'no target', 'q0 a -> q1'],
    [`${HEAD}q0 # -> q1`, 3, 1, 'neither a header nor an edge', 'double quotes'],
    [`${HEAD}q0 "a -> q1`, 3, 4, 'never closed', 'quote'],
    [`${HEAD}q0 a -> {q1`, 3, 9, 'never closed', 'Add }'],
    [`${HEAD}q0 a b q1`, 3, 8, 'without an arrow', 'a,b ->'],
    [`${HEAD}q0 -> q1 a`, 3, 4, 'no symbol', 'q0 a -> q1'],
    [`${HEAD}q0 z-a -> q1`, 3, 4, 'backwards', 'Swap'],
    [`${HEAD}q0 q1 a\nq1 q1 b`, 3, 7, 'source, target, symbol', 'source, symbol, target'],
    ['acept: q1\nstart: q0\nq0 a q1', 1, 1, '"acept" is not a header', 'Did you mean accept?'],
    ['q0 a q1\nq1 b q0', 1, 1, 'no start state was found', 'start: q0'],
    ['  a b\n->p p q r\nq - -', 2, 9, 'more cells', 'braces'],
    ['a b c\n->p p p p\nq p', 3, 3, 'which column', '- or ∅'],
    ['  a\n->p q', 2, 5, 'there is no state "q"', 'row of its own'],
    ['  a\n->p p\np p', 3, 1, 'has a row already', 'Merge'],
    [`${HEAD}should match: (a`, 3, 15, 'has no )', ''],
    ['', 1, 1, 'empty', 'examples'],
  ])('in %j names place, cause and remedy', async (text, line, column, cause, remedy) => {
    const [first] = (await refusal(text)).diagnostics;
    expect(first).toMatchObject({ file: 'input', line, column });
    expect(first.message).toContain(cause);
    expect(first.hint).toContain(remedy);
  });

  it('comes with the others in the file', async () => {
    const error = await refusal('states: p\nstart: p\np a ->\np a -> q\np');
    expect(error.diagnostics.map(({ line }) => line)).toEqual([3, 4, 5]);
  });
});

describe('decoding', () => {
  const text = 'start: é–\naccept: é–\n';
  const utf16 = Buffer.from(text, 'utf16le');

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ['UTF-16 without a mark', utf16],
    ['big-endian UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]).swap16()],
    ['Windows-1252', Buffer.from(text.replaceAll('–', '\x96'), 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['normal form D', Buffer.from(text.normalize('NFD'))],
  ])('undoes %s', (_, bytes) => expect(decode(bytes, 'input')).toBe(text));

  it('refuses what is not text', () => {
    expect(() => decode(Buffer.from('PK\x03\x04\0\0\x08\0binary data'), 'input')).toThrow(
      'not text',
    );
  });
});

it('reads a file of test words', () => {
  const tests = readTestWords(
    't',
    '# words\n01 accept\nε\tReject\n10\n\naccept\n5c gum,accept\nshould reject: 0 1',
  );
  expect(tests.map(({ text, expected }) => [text, expected])).toEqual([
    ['01', true],
    ['ε', false],
    ['10', null],
    ['', true],
    ['5c gum', true],
    ['0', false],
    ['1', false],
  ]);
});
