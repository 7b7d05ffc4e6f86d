import xterm from '@xterm/headless';
import { describe, expect, it } from 'vitest';
import { styled } from '../../src/components/theme.js';
import { KeyDecoder, NOT_ESCAPE } from '../../src/terminal/key-decoder.js';
import { Painter } from '../../src/terminal/painter.js';
import { Renderer } from '../../src/terminal/renderer.js';
import { span } from '../../src/text/line.js';
import { seeded } from '../support/automata.js';
import { COMPONENTS, Debugger } from '../support/session.js';

describe('the key decoder', () => {
  it.each([
    ['home', ['\x1b[H', '\x1bOH', '\x1b[1~', '\x1b[7~']],
    ['end', ['\x1b[F', '\x1bOF', '\x1b[4~', '\x1b[8~', '\x1bOw']],
    ['right', ['\x1b[C', '\x1bOC', '\x1b[1;5C']],
    ['backspace', ['\x7f', '\b']],
    ['enter', ['\r', '\n', '\r\n']],
    ['f1', ['\x1bOP', '\x1b[11~', '\x1b[[A']],
  ])('knows %s as each terminal sends it, however it is cut up', (key, spellings) => {
    for (const spelling of spellings) {
      const decoder = new KeyDecoder();
      expect(decoder.push(`n${spelling}n`)).toEqual(['n', key, 'n']);
      expect([...spelling].flatMap((byte) => decoder.push(byte))).toEqual([key]);
    }
  });

  it('takes back an Escape whose rest comes late, and drops sequences that it does not know', () => {
    const decoder = new KeyDecoder();
    expect([decoder.push('\x1b'), decoder.flush(), decoder.push('[C')]).toEqual([
      [],
      ['escape'],
      [NOT_ESCAPE, 'right'],
    ]);
    expect(decoder.push('\x1b[?1;2cn\x1b[15~')).toEqual(['n']);
  });

  it.each([
    ['\x1bb', ['alt+b']],
    ['\x1bж\x1b\x7f', ['alt+ж', 'alt+backspace']],
    ['\x1b\x1b[Dn', ['alt+left', 'n']],
    ['\x1b\x03', ['escape', 'ctrl+c']],
    ['\x1b[3$n\x1b[7^n\x1b[23$n', ['delete', 'n', 'home', 'n', 'n']],
    ['\x1b[cn\x1bOdn', ['right', 'n', 'left', 'n']],
    ['n\x1b[200~q\r\x1b[A😀\x1b[201~n', ['n', { pasted: 'q\r\x1b[A😀' }, 'n']],
    ['\x1b\x1b[200~q\x1b[201~', ['escape', { pasted: 'q' }]],
  ])('reads %j alike, wherever a packet ends', (text, keys) => {
    const characters = [...text];
    for (let cut = 0; cut < characters.length; cut++) {
      const decoder = new KeyDecoder();
      const parts = [characters.slice(0, cut), characters.slice(cut)];
      expect(parts.flatMap((part) => decoder.push(part.join('')))).toEqual(keys);
    }
  });

  it.each([
    ['\x1b[200~ab', [{ pasted: 'ab' }]],
    ['\x1b[', ['alt+[']],
    ['\x1b\x1b', ['escape', 'escape']],
  ])('gives up %j after a silence, and swallows no later key', (text, keys) => {
    const decoder = new KeyDecoder();
    expect([decoder.push(text), decoder.flush(), decoder.push('q')]).toEqual([[], keys, ['q']]);
  });
});

describe('the painter', () => {
  const cellsOf = (terminal: xterm.Terminal) =>
    Array.from({ length: 4 * 20 }, (_, i) => {
      const cell = terminal.buffer.active.getLine(Math.floor(i / 20))!.getCell(i % 20)!;
      const text = cell.getChars().trim();
      return text || cell.isInverse()
        ? [text, cell.getFgColor(), cell.isBold(), cell.isDim(), cell.isInverse()]
        : [];
    });
  const write = (terminal: xterm.Terminal, bytes: string) =>
    new Promise<void>((done) => terminal.write(bytes, done));

  it('leaves the screen as a full redraw would, and writes nothing for the same frame', async () => {
    const random = seeded(3);
    const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
    const piece = () =>
      span(
        pick(['a', '  ', '│', 'bc', 'bc', '', '漢']),
        pick(['plain', 'dim', 'fresh', 'pass', 'live'] as const),
      );
    const rows = Array.from({ length: 4 }, () => Array.from({ length: 10 }, piece));
    const options = { cols: 20, rows: 4, allowProposedApi: true };
    const [painter, painted] = [new Painter(), new xterm.Terminal(options)];
    await write(painted, '\x1b[?7l');
    for (let round = 0; round < 200; round++) {
      for (let change = 0; change < 3; change++) pick(rows)[Math.floor(random() * 10)] = piece();
      const frame = rows.map((row) => styled(row, true)).join('\n');
      const whole = new xterm.Terminal(options);
      await Promise.all([
        write(painted, painter.paint(frame, 20)),
        write(whole, frame.replaceAll('\n', '\r\n')),
      ]);
      expect(cellsOf(painted)).toEqual(cellsOf(whole));
      expect(painter.paint(frame, 20)).toBe('');
    }
  });
});

describe('the renderer', () => {
  it('draws the same frame soon as at once, also when another is asked for meanwhile', async () => {
    const screen = await Debugger.of('contains-1', '111');
    const sessions = [screen.session, screen.press('n').session, screen.resize(100, 30).session];
    const [now, soon] = [0, 1].map(() => new Renderer(sessions[0], COMPONENTS, true));
    for (const session of sessions)
      expect(await soon.renderSoon(session)).toBe(now.render(session));
    const awaited = soon.renderSoon(sessions[0]);
    expect(soon.render(sessions[1])).toBe(now.render(sessions[1]));
    expect(await awaited).toBe(now.render(sessions[0]));
  });
});
