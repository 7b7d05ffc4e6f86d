import type stringWidth from 'string-width';

// Latin, Greek, and the arrows, operators and lines that we draw with: one cell a code unit.
const NARROW = /^[ -~\u00a1-\u00ac\u00ae-\u02ff\u0391-\u03f5–—…′″‹›•←-↓∀-⋿␣─-◗✓✗⟨⟩]*$/;

let segmenter: Intl.Segmenter | undefined;

/** The library builds its Unicode tables when it loads, which takes longer than most commands. */
function measured(text: string): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loads it at the first need
  return (require('string-width') as { default: typeof stringWidth }).default(text);
}

/** Cells that `text` takes on a terminal. It must have passed through `display`. */
export function textWidth(text: string): number {
  return NARROW.test(text) ? text.length : measured(text);
}

/** What a reader sees as the characters of `text`. */
export function graphemes(text: string): string[] {
  if (NARROW.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), (part) => part.segment);
}

/** The longest start of `text` that fits in `width` cells. */
export function takeWidth(text: string, width: number): string {
  if (width <= 0) return '';
  // No real character needs more code units than this, so a huge text costs no more than a short one.
  const head = text.slice(0, width * 16);
  if (NARROW.test(head)) return head.slice(0, width);
  let taken = '';
  for (const character of graphemes(head)) {
    width -= textWidth(character);
    if (width < 0) break;
    taken += character;
  }
  return taken;
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - textWidth(text)));
}
