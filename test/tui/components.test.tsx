import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { describe, expect, it, vi } from 'vitest';
import { textWidth } from '../../src/text/width.js';
import { ScreenView } from '../../src/tui/components.js';
import { read } from '../support/documents.js';
import { Session } from '../support/session.js';

function shown(session: Session, colour = true, onType = vi.fn()) {
  const { lastFrame, stdin } = render(
    <ScreenView screen={session.screen} colour={colour} onType={onType} />,
  );
  return { frame: lastFrame()!, lines: stripVTControlCharacters(lastFrame()!).split('\n'), stdin };
}

describe('ScreenView', () => {
  it('puts the panels side by side, between the header and the footer', async () => {
    const { lines } = shown((await Session.of('contains-1', '111')).press('n'));
    expect(lines).toHaveLength(24);
    expect(lines[0]).toContain('contains-1 · NFA');
    expect(lines[6]).toMatch(/^│ ⟨q0, q1⟩ +││ \{q0, q1\} +bits 11 │$/);
    expect(lines[23]).toContain('q quit');
  });

  it('keeps columns aligned around wide and combining characters', async () => {
    const document = await read(
      'start: 状態\naccept: x\u0323\u0307\n状態 あ -> x\u0323\u0307 😀 状態',
    );
    for (const view of '1245') {
      const { lines } = shown(new Session(document, 'ああ').press(view, 'n'));
      expect(new Set(lines.filter((line) => /^[│╭╰]/.test(line)).map(textWidth))).toEqual(
        new Set([80]),
      );
    }
  });

  it('uses only the basic colours, and none on request', async () => {
    const session = (await Session.of('contains-1', '1')).press('n');
    const codes = (colour: boolean) =>
      [...new Set(shown(session, colour).frame.match(/(?<=\[)[\d;]+(?=m)/g))].map(Number);
    expect(codes(true)).toEqual(expect.arrayContaining([32, 36]));
    expect(codes(true).every((code) => code < 38 || code === 39)).toBe(true);
    expect(codes(false).every((code) => code < 30)).toBe(true);
  });

  it('edits the word in a text field', async () => {
    const onType = vi.fn();
    const { lines, stdin } = shown((await Session.of('contains-1', '10')).press('i'), true, onType);
    expect(lines[22]).toContain('Word over {0, 1}: 10');
    stdin.write('1');
    await vi.waitFor(() => expect(onType).toHaveBeenCalledWith('101'));
  });
});
