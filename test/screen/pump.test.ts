import { expect, it } from 'vitest';
import { withView } from '../../src/session/navigation.js';
import { viewNamed } from '../../src/session/view.js';
import { TABS } from '../../src/views/index.js';
import { randomAutomaton, seeded, sketch } from '../support/automata.js';
import { isAccepted } from '../support/documents.js';
import { Debugger } from '../support/session.js';

const open = (screen: Debugger) => screen.update((now) => withView(now, viewNamed(TABS, 'pump')!));
const sixes = async (word?: string) => open(await Debugger.of('multiple-of-6', word));

it('follows the path to the repeated state, splits the word, and steps i', async () => {
  const screen = (await sixes('11110')).press('n', 'n');
  expect(screen.panel('Path')).toEqual(['Path', 'r0 –1→ r1 –1→ r3']);
  expect(screen.press('n').message).toContain('r1 comes again');
  expect(screen.press('n').message).toContain('x = 1, y = 11, z = 10');
  expect(screen.panel('Path')[1]).toBe('r0 –1→ ‹r1› –1→ r3 –1→ ‹r1› –1→ r3 –0→ r0');
  expect(screen.panel('Path')[2]).toMatch(/^└─+x─+┘└─+y─+┘└─+z─+┘$/);
  const rounds = [0, 1, 2].map(() => screen.press('n').panel('Word')[2]);
  expect(rounds).toEqual([
    'i = 0 xz = 1 10 ACCEPTED',
    'i = 1 xyz = 1 11 10 ACCEPTED',
    'i = 2 xyyz = 1 11 11 10 ACCEPTED',
  ]);
  expect(screen.press('h').panel('Word')[2]).toBe(rounds[1]);
  expect(screen.press('end', 'n').message).toContain('the same path accepts for every i');
});

it('walks a pumped word edge by edge, and hands it to the Run view', async () => {
  const screen = (await sixes('11110')).command('6').press('j', 'j', 'j');
  expect(screen.message).toBe('i = 2: xyyz = 1111110. r1 –1→ r3 is in y.');
  expect(screen.text).not.toContain('ACCEPTED');
  const { view, input } = screen.press('r').session;
  expect([view.name, input.text]).toEqual(['run', '1111110']);
});

it.each([
  ['111', /111 is rejected/],
  ['12', /12 is rejected/],
  ['', /ε is too short/],
])('says why the word "%s" cannot be pumped', async (word, reason) => {
  const screen = await sixes(word);
  expect(screen.message).toMatch(reason);
  expect(screen.press('n', 'w').text).toContain('Why nothing is pumped');
});

it('asks for a word where it has none', async () => {
  expect((await sixes()).text).toContain('No word yet');
});

it('takes no ε-cycle for a loop, and shows empty parts as ε', () => {
  const nfa = sketch('>p ε q; q ε p; q a *f; f ε p');
  expect(open(new Debugger(nfa, 'aa')).command('4').message).toContain('x = ε, y = a, z = a');
  const screen = open(new Debugger(sketch('>*p a p'), 'a')).command('3');
  expect(screen.panel('Word')[2]).toBe('i = 0 xz = ε ACCEPTED');
});

it('shows only words that are accepted, on random automata', () => {
  let pumped = 0;
  for (let seed = 0; seed < 25; seed++) {
    const nfa = randomAutomaton(seed, 4, 10, ['a', 'b', '']);
    const random = seeded(seed);
    const word = Array.from({ length: 5 }, () => (random() < 0.5 ? 'a' : 'b')).join('');
    const screen = open(new Debugger(nfa, word));
    if (!isAccepted(nfa, word)) {
      expect(screen.message).toContain('is rejected');
      continue;
    }
    while (!screen.message.startsWith('x =')) screen.press('n');
    const [x, y, z] = /x = (.+), y = (.+), z = (.+):/
      .exec(screen.message.replaceAll('ε', ' '))!
      .slice(1)
      .map((part) => part.trim());
    expect(x + y + z).toBe(word);
    for (let i = 0; i < 4; i++, pumped++) {
      expect(screen.press('n').message).toContain(`= ${x + y.repeat(i) + z || 'ε'} is accepted`);
      expect(isAccepted(nfa, x + y.repeat(i) + z)).toBe(true);
    }
  }
  expect(pumped).toBeGreaterThan(20);
});

it('asks for each state of a DFA, for y, and for the pumped words', async () => {
  const screen = (await sixes('11110')).press('z');
  expect(screen.text).toContain('r0 reads 1 and goes to');
  screen.enter('r1').enter('r3').enter('r1');
  expect(screen.text).not.toContain('y = 11');
  expect(screen.enter('1').message).toContain('between its two visits to r1');
  expect(screen.enter('11').text).toContain('For i = 0, xz =');
  screen.enter('1 10').enter('11110');
  expect(screen.enter('1111110').session.score).toMatchObject({ right: 6, retried: 1 });
});

it('stops at a breakpoint, and says why every pumped word is accepted', async () => {
  const screen = (await sixes('11110')).command('break r3').press('c');
  expect(screen.cursor.step).toBe(2);
  expect(screen.press('w').text).toContain('y = 11 leads from r1 back to r1');
});

it('keeps a long word and its path within 60 × 18', async () => {
  const screen = (await sixes('110'.repeat(20_000))).resize(60, 18).press('end');
  expect(screen.panel('Word')[2]).toMatch(/^i = 20 .*… ACCEPTED$/);
  expect(screen.panel('Path')[1]).toContain('‹r0›');
});
