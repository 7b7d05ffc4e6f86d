/** Whatever the automaton, the size and the keys, the frame holds and time can be reversed. */
import { afterEach, expect, it } from 'vitest';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { BINDINGS } from '../../src/debugger/keys.js';
import { Model } from '../../src/debugger/model.js';
import { reloaded } from '../../src/debugger/navigation.js';
import { cursorOf } from '../../src/debugger/state.js';
import { VIEW_NAMES } from '../../src/debugger/views.js';
import { setAscii } from '../../src/text/display.js';
import { lineText, lineWidth } from '../../src/text/line.js';
import { narration } from '../../src/tui/narration.js';
import { randomAutomaton, seeded } from '../support/automata.js';
import { documentOf, Session } from '../support/session.js';

const RUNS = Number(process.env.RUNS ?? 60);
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
const KEYS = [...BINDINGS.flatMap(({ keys }) => keys), ...'nnnnnnjjjjjjjj'].filter(
  (key) => key !== 'a',
);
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

function problemsOf({ screen }: Session, ascii: boolean) {
  const { width, height, top, panels, message, field, footer } = screen;
  const problems: string[] = [];
  const bottom = height - message.length - (field ? 2 : 1);
  const lines = [...top, ...message, footer, ...panels.flatMap((panel) => panel.lines)];
  for (const line of lines) {
    const isUnsafe = (ascii ? /[^ -~]/ : /\p{Cc}|undefined|NaN/u).test(lineText(line));
    if (isUnsafe || lineWidth(line) > width) problems.push(lineText(line));
  }
  for (const panel of panels) {
    const isWhole =
      panel.lines.length === panel.height &&
      panel.lines.every((line) => lineWidth(line) === panel.width);
    if (!isWhole || panel.y < top.length || panel.y + panel.height > bottom)
      problems.push(panel.title);
  }
  const area = panels.reduce((sum, panel) => sum + panel.width * panel.height, 0);
  return area === width * (bottom - top.length)
    ? problems
    : [...problems, 'the panels leave a hole'];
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
    const session = new Session(nfa, seed % 11 ? word : undefined, expectations);
    session.size = pick(
      [
        [60, 18],
        [80, 24],
        [73, 21],
        [110, 30],
        [200, 60],
      ].map(([width, height]) => ({ width, height })),
    );
    for (let i = 0; i < 100; i++) {
      const before = session.state;
      const key = pick(KEYS);
      if (before.prompt) session.enter(pick(TYPED)).press(pick(['tab', 'escape', 'escape']));
      else session.press(key);
      if (i === 70) {
        const model = new Model(documentOf(oddAutomaton(seed + 1, random).nfa), expectations);
        session.store.update((state) => reloaded(state, model));
      }
      expect(
        problemsOf(session.finish(), ascii),
        `seed ${seed}, key ${key}:\n${session.text}`,
      ).toEqual([]);
      expect(narration(session.state, before).join()).not.toMatch(/undefined|NaN/);
    }
  }
}, 600_000);

it.each(VIEW_NAMES.filter((view) => view !== 'check'))(
  'shows exactly the earlier frames on the way back in %s',
  (view) => {
    for (let seed = 1; seed <= 6; seed++) {
      const nfa = randomAutomaton(seed, 3, 6, ['a', 'b', '']);
      const session = new Session(nfa, 'abba').command(`view ${view}`);
      for (const [forward, back] of ['nh', 'jk']) {
        const frames = [];
        for (let last; last !== cursorOf(session.state); session.press(forward)) {
          last = cursorOf(session.state);
          frames.push(session.text);
        }
        for (const frame of frames.reverse().slice(1)) expect(session.press(back).text).toBe(frame);
        session.press('escape');
      }
    }
  },
);
