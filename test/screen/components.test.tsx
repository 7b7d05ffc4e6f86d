import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Screen } from '../../src/components/Screen.js';
import { StageContext } from '../../src/components/stage.js';
import { textWidth } from '../../src/text/width.js';
import { TABS } from '../../src/views/index.js';
import { read } from '../support/documents.js';
import { COMPONENTS, Debugger } from '../support/session.js';

function shown({ session }: Debugger, colour = true, typed = vi.fn()) {
  const ignore = () => () => undefined;
  const stage = {
    subscribe: ignore,
    shown: ignore,
    current: () => session,
    components: COMPONENTS,
    colour,
    typed,
  };
  const { lastFrame, stdin, unmount } = render(
    <StageContext value={stage}>
      <Screen />
    </StageContext>,
  );
  onTestFinished(unmount);
  return { frame: lastFrame()!, lines: stripVTControlCharacters(lastFrame()!).split('\n'), stdin };
}

const VIEWS = TABS.flatMap(({ title, views }) => views.map(({ name }) => ({ title, name })));

describe.each(VIEWS)('the view $name', ({ title, name }) => {
  const opened = async () => {
    const screen = (await Debugger.of('zeros-ones-twos', '0012')).command(`view ${name}`);
    return screen.session.prompt ? screen.press('escape') : screen;
  };

  it.each([
    [80, 24],
    [60, 18],
  ])('fills %i×%i between its tab and the footer', async (width, height) => {
    const { lines } = shown((await opened()).resize(width, height));
    expect(lines).toHaveLength(height);
    expect(lines[0]).toMatch(new RegExp(`\\[(\\d )?${title}\\]`));
    expect(lines.at(-1)).toContain('q quit');
    expect(new Set(lines.filter((line) => /^[│╭╰]/.test(line)).map(textWidth))).toEqual(
      new Set([width]),
    );
  });

  it('opens its help on a legend, with the keys still in sight', async () => {
    const text = shown((await opened()).press('?')).lines.join('\n');
    expect(text).toMatch(new RegExp(`What you see in ${title}.*\n│ \\S[^]*Stepping`));
  });
});

describe('the screen', () => {
  it('puts the automaton, the threads and the set side by side', async () => {
    const { lines } = shown((await Debugger.of('contains-1', '111')).press('n'));
    expect(lines[0]).toContain('contains-1 · NFA');
    expect(lines[6]).toMatch(/^│ +δ +0 +1 +││ ⟨q0, q1⟩ +││ \{q0, q1\} +│$/);
  });

  it('keeps columns aligned around wide and combining characters', async () => {
    const document = await read(
      'start: 状態\naccept: x\u0323\u0307\n状態 あ -> x\u0323\u0307 😀 状態',
    );
    for (const view of '1245') {
      const { lines } = shown(new Debugger(document, 'ああ').press(view, 'n'));
      expect(new Set(lines.filter((line) => /^[│╭╰]/.test(line)).map(textWidth))).toEqual(
        new Set([80]),
      );
    }
  });

  it('uses only the basic colours, and none on request', async () => {
    const screen = (await Debugger.of('contains-1', '1')).press('n');
    const codes = (colour: boolean) =>
      [...new Set(shown(screen, colour).frame.match(/(?<=\[)[\d;]+(?=m)/g))].map(Number);
    expect(codes(true)).toEqual(expect.arrayContaining([32, 36]));
    expect(codes(true).every((code) => code < 38 || code === 39)).toBe(true);
    expect(codes(false).every((code) => code < 30)).toBe(true);
  });

  it('edits the word in a text field', async () => {
    const typed = vi.fn();
    const { lines, stdin } = shown((await Debugger.of('contains-1', '10')).press('i'), true, typed);
    expect(lines[22]).toContain('Word over {0, 1}: 10');
    stdin.write('1');
    await vi.waitFor(() => expect(typed).toHaveBeenCalledWith('101'));
  });
});
