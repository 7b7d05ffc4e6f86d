import { display } from './display.js';
import { takeWidth, textWidth } from './width.js';

/** What a piece of text means. The theme decides how each looks. */
export type Style =
  | 'plain'
  | 'dim'
  | 'strong'
  /** Holds a thread now. */
  | 'live'
  /** Changed in this step: an edge just taken, a new subset, the current line. */
  | 'fresh'
  | 'good'
  | 'bad'
  | 'selected'
  /** A verdict, as a badge. */
  | 'pass'
  | 'fail';

/** Invariant: `text` has passed through `display`, so it is safe and its width is final. */
export interface Span {
  readonly text: string;
  readonly style: Style;
}

export type Line = readonly Span[];
export type Piece = string | Span | Line;

export function span(text: string, style: Style = 'plain'): Span {
  return { text: display(text), style };
}

export function line(...pieces: Piece[]): Line {
  const spans: Span[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') spans.push(span(piece));
    else if ('text' in piece) spans.push(piece);
    else for (const part of piece) spans.push(part);
  }
  return spans;
}

export function lineText(spans: Line): string {
  return spans.map((part) => part.text).join('');
}

export function lineWidth(spans: Line): number {
  return spans.reduce((sum, part) => sum + textWidth(part.text), 0);
}

export function spaces(count: number): Span {
  return { text: ' '.repeat(Math.max(0, count)), style: 'plain' };
}

/** At most `width` cells, ending in an ellipsis where something was cut. */
export function clip(piece: Piece, width: number): Line {
  const spans = line(piece);
  if (lineWidth(spans) <= width) return spans;
  const mark = takeWidth(display('…'), width);
  let room = width - mark.length;
  const kept: Span[] = [];
  for (const part of spans) {
    const text = takeWidth(part.text, room);
    const cut = text.length < part.text.length;
    kept.push({ text: cut ? text + mark : text, style: part.style });
    if (cut) break;
    room -= textWidth(text);
  }
  return kept;
}

/** Exactly `width` cells. */
export function fit(piece: Piece, width: number): Line {
  const kept = clip(piece, width);
  return [...kept, spaces(width - lineWidth(kept))];
}

/** `left` and `right` at the two ends of `width` cells; `left` gives way. */
export function spread(left: Piece, right: Piece, width: number): Line {
  const end = clip(right, width);
  return [...fit(left, width - lineWidth(end)), ...end];
}

/** Breaks at spaces into lines of at most `width` cells; the last of `most` lines is clipped. */
export function wrap(piece: Piece, width: number, most = Infinity): Line[] {
  const lines: Span[][] = [[]];
  let used = 0;
  for (const { text, style } of line(piece)) {
    for (let word of text.split(/(?<= )/)) {
      while (lines.length < most && used + textWidth(word.trimEnd()) > width) {
        if (used === 0) {
          const head = takeWidth(word, width) || word;
          lines[lines.length - 1].push({ text: head, style });
          word = word.slice(head.length);
        }
        lines.push([]);
        used = 0;
      }
      lines[lines.length - 1].push({ text: word, style });
      used += textWidth(word);
    }
  }
  return lines.map((spans) => {
    const last = spans.pop();
    return clip(last ? [...spans, { ...last, text: last.text.trimEnd() }] : [], width);
  });
}

export function joined(lines: readonly Line[], gap = '  '): Line {
  return lines.flatMap((piece, i) => (i > 0 ? line(gap, piece) : piece));
}

/** All as wide as the widest. */
export function aligned(cells: readonly Line[]): Line[] {
  const width = Math.max(0, ...cells.map(lineWidth));
  return cells.map((cell) => fit(cell, width));
}

/** As `wrap`, but where not all fits, whole sentences are left off the end, for as long as one stays. */
export function wrapSentences(piece: Piece, width: number, most: number): Line[] {
  const spans = line(piece);
  const lastEnd = lineText(spans).trimEnd().lastIndexOf('. ');
  if (lastEnd < 0 || wrap(spans, width, most + 1).length <= most) return wrap(spans, width, most);
  let left = lastEnd + 1;
  const kept = spans.map(({ text, style }) => {
    const part = text.slice(0, Math.max(0, left));
    left -= text.length;
    return { text: part, style };
  });
  return wrapSentences(kept, width, most);
}
