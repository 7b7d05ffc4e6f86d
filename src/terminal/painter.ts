/** Turns one frame into the next with as few bytes as is simple: only changed cells are sent. */
import { range } from '../text/numbers.js';
import { graphemes, textWidth } from '../text/width.js';

interface Row {
  /** By cell. The second cell of a wide character is empty. */
  readonly texts: string[];
  readonly styles: string[];
  /** Whether each character is one code unit and one cell, as every terminal agrees. */
  readonly simple: boolean;
}

/** Moving the cursor along its row costs this many bytes, so a gap that costs no more is written over. */
const MOVE_BYTES = 4;
const INVERSE = ';7';
const BLANK: Row = { texts: [], styles: [], simple: true };

function parse(text: string): Row {
  const [texts, styles]: string[][] = [[], []];
  let [weight, inverse, colour, simple] = ['', '', '', true];
  // eslint-disable-next-line no-control-regex -- the frame's own escape codes
  text.split(/\x1b\[(\d+)m/).forEach((part, i) => {
    if (i % 2 === 1) {
      if (['1', '2', '22'].includes(part)) weight = part === '22' ? '' : `;${part}`;
      else if (['7', '27'].includes(part)) inverse = part === '7' ? INVERSE : '';
      else colour = part === '39' ? '' : `;${part}`;
      return;
    }
    for (const character of graphemes(part)) {
      const width = character === ' ' ? 1 : textWidth(character);
      simple &&= width === 1 && character.length === 1;
      for (let cell = 0; cell < width; cell++) {
        texts.push(cell === 0 ? character : '');
        styles.push(character === ' ' && !inverse ? '' : weight + inverse + colour);
      }
    }
  });
  return { texts, styles, simple };
}

export class Painter {
  private lines: string[] = [];
  private rows: Row[] = [];
  private style = '';
  private stale = true;

  /** After anything else may have written to the terminal, or its size has changed. */
  forget(): void {
    [this.lines, this.rows, this.stale] = [[], [], true];
  }

  /** What to write so that the terminal shows `frame`. Empty if it does already. */
  paint(frame: string, width: number): string {
    let bytes = '';
    const lines = frame.split('\n');
    lines.forEach((text, y) => {
      if (text === this.lines[y]) return;
      const [old, row] = [this.rows[y] ?? BLANK, parse(text)];
      if (this.stale || !old.simple || !row.simple) {
        bytes += `\x1b[${y + 1}H${this.restyle('')}\x1b[K${this.cells(row, 0, Math.min(width, row.texts.length))}`;
      } else {
        bytes += this.changes(old, row, y);
      }
      this.rows[y] = row;
    });
    [this.lines, this.stale] = [lines, false];
    return bytes + this.restyle('');
  }

  private changes(old: Row, row: Row, y: number): string {
    const { length } = row.texts;
    const differs = (x: number): boolean =>
      row.texts[x] !== (old.texts[x] ?? ' ') || row.styles[x] !== (old.styles[x] ?? '');
    let bytes = '';
    let at = -1;
    for (let x = 0; x < length; x++) {
      if (!differs(x)) continue;
      bytes += this.way(row, at, x, y) + this.cells(row, x, x + 1);
      at = x + 1;
    }
    if (old.texts.length <= length) return bytes;
    return `${bytes}${this.way(row, at, length, y)}${this.restyle('')}\x1b[K`;
  }

  /** The fewest bytes that take the cursor to cell `to`, from cell `from` of this row or from another (-1). */
  private way(row: Row, from: number, to: number, y: number): string {
    if (from < 0) return `\x1b[${y + 1};${to + 1}H`;
    const gap = range(from, to);
    const isCheap =
      gap.length <= MOVE_BYTES && gap.every((x) => row.texts[x] <= '~' && this.isInStyle(row, x));
    return isCheap ? this.cells(row, from, to) : `\x1b[${to - from}C`;
  }

  /** A space looks the same in any style but inverse. */
  private isInStyle({ texts, styles }: Row, x: number): boolean {
    return (
      styles[x] === this.style ||
      (texts[x] === ' ' && styles[x] === '' && !this.style.includes(INVERSE))
    );
  }

  private cells(row: Row, from: number, to: number): string {
    let bytes = '';
    for (let x = from; x < to; x++)
      bytes += (this.isInStyle(row, x) ? '' : this.restyle(row.styles[x])) + row.texts[x];
    return bytes;
  }

  /** A style is its codes, each after a `;`. An empty first code resets what came before. */
  private restyle(style: string): string {
    if (style === this.style) return '';
    const codes = this.style === '' ? style.slice(1) : style;
    this.style = style;
    return `\x1b[${codes}m`;
  }
}
