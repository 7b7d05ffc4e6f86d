/** A panel makes lines for the space that it is given, and only for the rows that are in sight. */
import type { Scroll } from '../debugger/state.js';
import { clip, fit, line, lineWidth, spaces, span } from '../text/line.js';
import type { Line, Piece, Style } from '../text/line.js';
import { grouped } from '../text/phrases.js';

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Panel {
  readonly title: string;
  /** In the top border, on the right. */
  readonly note?: Piece;
  /** In the bottom border. */
  readonly foot?: Piece;
  /** `tight` has no margin inside its border; `bare` has no border. */
  readonly frame?: 'tight' | 'bare';
  readonly lines: (view: Viewport) => readonly Line[];
}

export interface Tile extends Rect {
  readonly panel: Panel;
}

/** `room` of `total` things are in sight, from `first` on. */
export interface Extent {
  readonly first: number;
  readonly room: number;
  readonly total: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
}

function extent(total: number, room: number, wanted: number): Extent {
  return { first: clamp(wanted, 0, total - room), room: clamp(room, 0, total), total };
}

/** The inside of a panel. It notes what is out of sight, for the border and the keys that scroll. */
export class Viewport {
  vertical: Extent | undefined;
  horizontal: Extent | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly scroll: Scroll = {},
  ) {}

  /** The rows in sight. Unless scrolled by hand, they include `follow`, or begin at `first`. */
  rows(
    total: number,
    room = this.height,
    follow = 0,
    first = follow - Math.floor(room * 0.6),
  ): number[] {
    const shown = (this.vertical = extent(total, room, this.scroll.top ?? first));
    return range(shown.first, shown.first + shown.room);
  }

  /** The first column in sight, likewise. */
  columns(
    total: number,
    room: number,
    follow = 0,
    first = follow - Math.floor(room * 0.6),
  ): number {
    return (this.horizontal = extent(total, room, this.scroll.left ?? first)).first;
  }

  list(lines: readonly Line[], follow = 0): Line[] {
    return this.rows(lines.length, this.height, follow).map((row) => lines[row]);
  }
}

export function overflows(shown: Extent | undefined): shown is Extent {
  return shown !== undefined && shown.room < shown.total;
}

/** Cuts `rect` from the top down. The last part has what is left. */
export function stacked(rect: Rect, ...heights: number[]): Rect[] {
  let { y } = rect;
  const parts = heights.map((height) => ({ ...rect, y: (y += height) - height, height }));
  return [...parts, { ...rect, y, height: rect.y + rect.height - y }];
}

export function beside(rect: Rect, width: number): [Rect, Rect] {
  return [
    { ...rect, width },
    { ...rect, x: rect.x + width, width: rect.width - width },
  ];
}

export function viewportOf({ panel, width, height }: Tile, scroll?: Scroll): Viewport {
  if (panel.frame === 'bare') return new Viewport(width - 2, height, scroll);
  return new Viewport(width - (panel.frame === 'tight' ? 2 : 4), height - 2, scroll);
}

function moreText({ vertical, horizontal }: Viewport): Line {
  const side = (shown: Extent | undefined, back: string, on: string): string[] => {
    if (!overflows(shown)) return [];
    const after = shown.total - shown.first - shown.room;
    return [shown.first > 0 ? back : '', after > 0 ? on.replace('#', grouped(after)) : ''];
  };
  const parts = [...side(horizontal, '<', '>'), ...side(vertical, '▲', '▼ # more')];
  return line(span(parts.filter(Boolean).join(' '), 'strong'));
}

function border(corners: string, left: Piece, right: Piece, width: number, style: Style): Line {
  const padded = (piece: Piece, room: number): Line =>
    lineWidth(line(piece)) === 0 || room < 5 ? [] : line(' ', clip(piece, room - 2), ' ');
  const leftWidth = Math.min(lineWidth(line(left)) + 3, width >> 1);
  const end = padded(right, width - 2 - leftWidth);
  const start = padded(left, width - 2 - lineWidth(end));
  const rule = '─'.repeat(Math.max(0, width - 2 - lineWidth(start) - lineWidth(end)));
  return line(span(corners[0], style), start, span(rule, style), end, span(corners[1], style));
}

/** Exactly the tile's cells. */
export function framed(
  tile: Tile,
  view: Viewport,
  content: readonly Line[],
  look: { focused: boolean; border: Style },
): Line[] {
  const { panel, width } = tile;
  const rows = range(0, view.height).map((row) => fit(content[row] ?? [], view.width));
  if (panel.frame === 'bare') return rows.map((row) => line(' ', row, ' '));
  const side = span('│', look.border);
  const margin = spaces(panel.frame === 'tight' ? 0 : 1);
  const title = span(panel.title, look.focused ? 'selected' : 'strong');
  return [
    border('╭╮', title, panel.note ?? '', width, look.border),
    ...rows.map((row) => [side, margin, ...row, margin, side]),
    border('╰╯', panel.foot ?? '', moreText(view), width, look.border),
  ];
}
