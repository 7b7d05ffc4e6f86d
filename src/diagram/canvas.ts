import { display } from '../text/display.js';
import type { Line, Span, Style } from '../text/line.js';
import { graphemes, textWidth } from '../text/width.js';
import type { Cell, Size } from './picture.js';

/** A window on a grid of cells. What is put outside it is dropped. */
export class Canvas {
  private readonly texts: string[];
  private readonly styles: Style[];

  constructor(private readonly window: Cell & Size) {
    this.texts = new Array<string>(window.width * window.height).fill(' ');
    this.styles = new Array<Style>(this.texts.length).fill('plain');
  }

  shows(at: Cell): boolean {
    return this.index(at.x, at.y) >= 0;
  }

  get(at: Cell): string {
    return this.texts[this.index(at.x, at.y)];
  }

  put({ x, y }: Cell, text: string, style: Style): void {
    for (const character of graphemes(text)) {
      const width = textWidth(character);
      const whole = this.index(x, y) >= 0 && this.index(x + width - 1, y) >= 0;
      for (let i = 0; i < width; i++) {
        const index = this.index(x++, y);
        if (index < 0) continue;
        this.texts[index] = whole ? (i === 0 ? character : '') : ' ';
        this.styles[index] = style;
      }
    }
  }

  lines(): Line[] {
    const { width, height } = this.window;
    return Array.from({ length: height }, (_, y) => {
      const spans: Span[] = [];
      for (let from = y * width, to = from; from < (y + 1) * width; from = to) {
        while (to < (y + 1) * width && this.styles[to] === this.styles[from]) to++;
        spans.push({
          text: display(this.texts.slice(from, to).join('')),
          style: this.styles[from],
        });
      }
      return spans;
    });
  }

  private index(x: number, y: number): number {
    const [column, row] = [x - this.window.x, y - this.window.y];
    const { width, height } = this.window;
    return column < 0 || column >= width || row < 0 || row >= height ? -1 : row * width + column;
  }
}
