/** Whatever the automaton, the size and the keys, the frame holds and time can be reversed. */
import { afterEach, expect, it } from 'vitest';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { BINDINGS } from '../../src/session/keys.js';
import { Model } from '../../src/session/model.js';
import { reloaded } from '../../src/session/navigation.js';
import { viewsIn } from '../../src/session/view.js';
import { narration } from '../../src/terminal/narration.js';
import { setAscii } from '../../src/text/display.js';
import { textWidth } from '../../src/text/width.js';
import { TABS } from '../../src/views/index.js';
import { randomAutomaton, seeded } from '../support/automata.js';
import { documentOf, Debugger } from '../support/session.js';

const RUNS = Number(process.env.RUNS ?? 30);
const NAMES = [
  'q',
  '状態',
  'e\u0301',
  'a-very-long-name-'.repeat(6),
  '\x1b[31m',
  '{x,y}',
  ' ',
  '😀',
];
const ALPHABETS = [
  ['a', 'b', ''],
  ['a', 'b'],
  ['up', 'down', '漢', '\n', ''],
  [...'abcdefghijklmnopqrstuvwxyz'],
  [''],
];
const KEYS = [
  ...Object.values(BINDINGS).flatMap(({ keys }) => keys),
  ...TABS.flatMap(({ keys }) => keys.flatMap((key) => key.keys)),
  ...'1234567890',
  ...'nnnnnnjjjjjjjj',
].filter((key) => key !== 'a');
const TYPED = [
  '',
  'q0',
  '{}',
  'goto 3',
  'goto 1.2',
  'why',
  'why q0',
  'break merge',
  'break q0',
  'list',
  'ab',
  'x?',
];

afterEach(() => setAscii(false));

function oddAutomaton(seed: number, random: () => number) {
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const states = pick([1, 2, 3, 4, 5, 70, 300]);
  const plain = randomAutomaton(seed, states, Math.floor(random() * states * 3), pick(ALPHABETS));
  const builder = new AutomatonBuilder();
  const odd = random() < 0.5;
  plain.accepting.forEach((accepts, q) => {
    builder.state((odd ? pick(NAMES) : 'q') + q);
    if (accepts) builder.markAccepting(q);
  });
  plain.start.forEach((q) => builder.markStart(q));
  plain.alphabet.forEach((symbol) => builder.declareSymbol(symbol));
  plain.edgeSymbol.forEach((a, e) =>
    builder.edge(plain.edgeSource[e], plain.alphabet[a] ?? '', plain.edgeTarget[e], e + 1),
  );
  const symbols = Array.from(
    { length: pick([0, 3, 6, 200]) },
    () => pick([...plain.alphabet, ...(seed % 7 ? [] : ['?'])]) ?? '',
  );
  return { nfa: builder.build(), word: symbols.join(plain.alphabet.includes('up') ? ' ' : '') };
}

function problemsOf({ text, panels, session }: Debugger, ascii: boolean) {
  const { width, height } = session.size;
  const lines = text.split('\n');
  const unsafe = ascii ? /[^ -~]/ : /\p{Cc}|undefined|NaN/u;
  const problems = lines.filter((line) => unsafe.test(line) || textWidth(line) > width);
  if (lines.length !== height) problems.push(`${lines.length} lines`);
  // Every row from the first panel's to the last one's is closed by a border.
  const framed = lines.flatMap((line, row) => (/^[╭│╰+|]/.test(line) ? [row] : []));
  problems.push(
    ...lines
      .slice(framed[0], framed.at(-1)! + 1)
      .filter((line) => textWidth(line) !== width && !/^ (Input|No word)/.test(line)),
  );
  const area = panels.reduce((sum, panel) => sum + panel.width * panel.height, 0);
  return area > 0 && area % width === 0 ? problems : [...problems, 'the panels leave a hole'];
}

it('keeps every frame whole under random keys', () => {
  for (let seed = 1; seed <= RUNS; seed++) {
    const random = seeded(seed);
    const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
    const ascii = seed % 4 === 0;
    setAscii(ascii);
    const { nfa, word } = oddAutomaton(seed, random);
    const against =
      seed % 3 === 0 ? documentOf(randomAutomaton(seed, 3, 5, ['a', 'b'])) : undefined;
    const expectations = { against, maxSubsets: seed % 5 ? 2000 : 3 };
    const screen = new Debugger(nfa, seed % 11 ? word : undefined, expectations);
    const [width, height] = pick([
      [60, 18],
      [80, 24],
      [73, 21],
      [110, 30],
      [160, 50],
    ]);
    screen.resize(width, height);
    for (let i = 0; i < 100; i++) {
      const before = screen.session;
      const key = pick(KEYS);
      if (before.prompt) screen.enter(pick(TYPED)).press(pick(['tab', 'escape', 'escape']));
      else screen.press(key);
      if (i === 70) {
        const model = new Model(documentOf(oddAutomaton(seed + 1, random).nfa), expectations);
        screen.update((session) => reloaded(session, model));
      }
      expect(
        problemsOf(screen.finish(), ascii),
        `seed ${seed}, key ${key}:\n${screen.text}`,
      ).toEqual([]);
      expect(narration(screen.session, before, () => []).join()).not.toMatch(/undefined|NaN/);
    }
  }
}, 600_000);

it.each(viewsIn(TABS).flatMap(({ name, listsReport }) => (listsReport ? [] : name)))(
  'shows exactly the earlier frames on the way back in %s',
  (view) => {
    for (let seed = 1; seed <= 6; seed++) {
      const nfa = randomAutomaton(seed, 3, 6, ['a', 'b', '']);
      const screen = new Debugger(nfa, 'abba')
        .command(`view ${view}`)
        .press('escape', 'home', 'escape');
      for (const [forward, back] of ['nh', 'jk']) {
        const frames = [];
        for (let last; last !== screen.cursor; screen.press(forward)) {
          last = screen.cursor;
          frames.push(screen.text);
        }
        for (const frame of frames.reverse().slice(1)) expect(screen.press(back).text).toBe(frame);
        screen.press('escape');
      }
    }
  },
);
