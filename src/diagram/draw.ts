/** Draws a window of a picture as lines of text. Nothing moves: only glyphs and styles change. */
import { display } from '../text/display.js';
import type { Line, Style } from '../text/line.js';
import { textWidth } from '../text/width.js';
import { Canvas } from './canvas.js';
import { START_ARROW } from './picture.js';
import type { Box, Cell, Picture, Route, Size } from './picture.js';

export interface NodeLook {
  readonly style: Style;
  /** Shown after the name, in at most five cells. */
  readonly badge?: string;
}

/** How things look at one step, by their ids in the network. `undefined` is not there yet. */
export interface Look {
  readonly node: (id: number) => NodeLook | undefined;
  readonly arrow: (from: number, to: number) => 'plain' | 'taken' | undefined;
}

const AT_REST: Look = { node: () => ({ style: 'plain' }), arrow: () => 'plain' };

// By the two sides that a cell joins, where right is 1, down 2, left 4 and up 8.
const LINES = { plain: '   ╭ ─╮  ╰│ ╯', taken: '   ┏ ━┓  ┗┃ ┛' };
const HEADS = ' ▶▼ ◀   ▲';
const FRAMES = { single: '╭─╮│╰╯', double: '╔═╗║╚╝' };
const PORTS = { single: ' ├┬ ┤   ┴', double: ' ╟╤ ╢   ╧' };

function towards(from: Cell, to: Cell): number {
  if (to.x !== from.x) return to.x > from.x ? 1 : 4;
  return to.y > from.y ? 2 : 8;
}

function drawBox(
  canvas: Canvas,
  box: Box,
  node: Picture['figure']['nodes'][number],
  look: NodeLook,
): void {
  const [topLeft, across, topRight, upright, bottomLeft, bottomRight] =
    FRAMES[node.accepting ? 'double' : 'single'];
  const inner = box.width - 2;
  const frame = look.style === 'selected' ? 'live' : look.style;
  const badge = display(look.badge ?? '');
  const gap = badge && textWidth(node.label + badge) < inner ? ' ' : '';
  const text = node.label + gap + badge;
  const before = Math.max(0, (inner - textWidth(text)) >> 1);
  canvas.put(box, topLeft + across.repeat(inner) + topRight, frame);
  canvas.put({ x: box.x, y: box.y + 1 }, upright + ' '.repeat(inner) + upright, frame);
  canvas.put({ x: box.x + 1, y: box.y + 1 }, ' '.repeat(inner), look.style);
  canvas.put({ x: box.x + 1 + before, y: box.y + 1 }, text, look.style);
  canvas.put({ x: box.x, y: box.y + 2 }, bottomLeft + across.repeat(inner) + bottomRight, frame);
  if (node.start) canvas.put({ x: box.x - START_ARROW, y: box.y + 1 }, '──▶', 'plain');
}

function drawLine(canvas: Canvas, { cells }: Route, weight: 'plain' | 'taken', style: Style): void {
  for (let i = 1; i < cells.length - 1; i++) {
    const glyph = LINES[weight][towards(cells[i], cells[i - 1]) | towards(cells[i], cells[i + 1])];
    // At a crossing the upright line passes over, so that it cannot be taken for a junction.
    const under = '─━'.includes(glyph) && /[│┃]/.test(canvas.get(cells[i]) ?? '');
    if (!under) canvas.put(cells[i], glyph, style);
  }
  const [before, head] = cells.slice(-2);
  canvas.put(head, HEADS[towards(before, head)], style);
}

export function draw(
  picture: Picture,
  look = AT_REST,
  window: Cell & Size = { ...picture, x: 0, y: 0 },
): Line[] {
  const { figure, boxes, routes } = picture;
  const canvas = new Canvas(window);
  const looks = figure.nodes.map(({ id }) => look.node(id));
  looks.forEach((shown, node) => shown && drawBox(canvas, boxes[node], figure.nodes[node], shown));
  figure.arrows.forEach(({ from, to, label }, i) => {
    const weight = look.arrow(figure.nodes[from].id, figure.nodes[to].id);
    if (!weight) return;
    const style = weight === 'taken' ? 'fresh' : 'plain';
    const [port, first] = routes[i].cells;
    const frame = looks[from]?.style === 'selected' ? 'live' : (looks[from]?.style ?? 'plain');
    canvas.put(
      port,
      PORTS[figure.nodes[from].accepting ? 'double' : 'single'][towards(port, first)],
      frame,
    );
    drawLine(canvas, routes[i], weight, style);
    canvas.put(routes[i].label, label, weight === 'taken' ? 'fresh' : 'strong');
  });
  return canvas.lines();
}
