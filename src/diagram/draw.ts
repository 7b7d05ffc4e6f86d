/** Draws a window of a picture as lines of text. Nothing moves: only glyphs and styles change. */
import { display } from '../text/display.js';
import type { Line, Style } from '../text/line.js';
import { textWidth } from '../text/width.js';
import { Canvas } from './canvas.js';
import type { FigureNode } from './figure.js';
import { DOWN, isUpright, LEFT, RIGHT, towards } from './heading.js';
import type { Heading } from './heading.js';
import { centring, contains } from './picture.js';
import type { Box, Picture, Route } from './picture.js';
import { METRICS, startArrowOf } from './shapes.js';
import { signposts } from './signposts.js';

export interface NodeLook {
  readonly style: Style;
  /** Shown after the name, where the state has a frame. */
  readonly badge?: string;
  /** Shown in glyphs, so that it needs no colour. The style `selected` implies `live`. */
  readonly mark?: 'live' | 'followed';
}

export type ArrowLook = 'dim' | 'plain' | 'taken' | 'followed';

/** How things look at one step, by their ids in the network. `undefined` is not there yet. */
export interface Look {
  readonly node: (id: number) => NodeLook | undefined;
  readonly arrow: (from: number, to: number) => ArrowLook | undefined;
}

const AT_REST: Look = { node: () => ({ style: 'plain' }), arrow: () => 'plain' };

interface Pen {
  /** Across, upright, and the corners from the top left in reading order. Frames use that order too. */
  readonly glyphs: string;
  readonly line: Style;
  readonly label: Style;
}

const TRAIL = '•';
/** In the order of drawing, so that a lit line is unbroken where it crosses another. */
const PENS = new Map<ArrowLook, Pen>([
  ['dim', { glyphs: '─│╭╮╰╯', line: 'dim', label: 'dim' }],
  ['plain', { glyphs: '─│╭╮╰╯', line: 'plain', label: 'strong' }],
  ['taken', { glyphs: '━┃┏┓┗┛', line: 'fresh', label: 'fresh' }],
  // With dots for corners, a compact loop would look like a followed state.
  ['followed', { glyphs: `${TRAIL}${TRAIL}╔╗╚╝`, line: 'good', label: 'good' }],
]);
const FRAMES = { single: '─│╭╮╰╯', double: '═║╔╗╚╝' };
// By heading.
const HEADS = '▶▼◀▲';
const PORTS = { single: '├┬┤┴', double: '╟╤╢╧' };

/** For a cell that joins its two sides `a` and `b`. */
function lineGlyph({ glyphs }: Pen, a: Heading, b: Heading): string {
  const [across, upright, topLeft, topRight, bottomLeft, bottomRight] = glyphs;
  if (isUpright(a) === isUpright(b)) return isUpright(a) ? upright : across;
  const joins = (side: Heading): boolean => a === side || b === side;
  if (joins(DOWN)) return joins(RIGHT) ? topLeft : topRight;
  return joins(LEFT) ? bottomRight : bottomLeft;
}

function centred(text: string, width: number): string {
  const before = Math.max(0, centring(textWidth(text), width));
  return ' '.repeat(before) + text + ' '.repeat(Math.max(0, width - before - textWidth(text)));
}

export function markOf(look: NodeLook | undefined): NodeLook['mark'] {
  return look?.mark ?? (look?.style === 'selected' ? 'live' : undefined);
}

/** Inverse video would turn a frame into a slab. */
function frameStyle(look: NodeLook | undefined): Style {
  return look?.style === 'selected' ? 'live' : (look?.style ?? 'plain');
}

function drawFramed(canvas: Canvas, box: Box, node: FigureNode, look: NodeLook): void {
  const [across, upright, topLeft, topRight, bottomLeft, bottomRight] =
    FRAMES[node.accepting ? 'double' : 'single'];
  const { x, y } = box;
  const inner = box.width - 2;
  const edge = (look.mark === 'followed' ? TRAIL : across).repeat(inner);
  const badge = display(look.badge ?? (look.mark === 'live' ? '●' : ''));
  const spare = inner - textWidth(node.label + badge);
  const text = spare < 0 ? node.label : node.label + (badge && spare > 0 ? ' ' : '') + badge;
  canvas.put(box, topLeft + edge + topRight, frameStyle(look));
  canvas.put({ x, y: y + 1 }, upright + ' '.repeat(inner) + upright, frameStyle(look));
  canvas.put({ x: x + 1, y: y + 1 }, centred(text, inner), look.style);
  canvas.put({ x, y: y + 2 }, bottomLeft + edge + bottomRight, frameStyle(look));
}

/** `(q1)` and `((q2))`. A mark replaces the outer brackets: `[q1]`, `[(q2)]`, `•q1•`. */
function drawCompact(canvas: Canvas, box: Box, node: FigureNode, look: NodeLook): void {
  const [open, close] = { none: '()', live: '[]', followed: TRAIL + TRAIL }[markOf(look) ?? 'none'];
  const inside = node.accepting
    ? `(${centred(node.label, box.width - 4)})`
    : centred(node.label, box.width - 2);
  canvas.put(box, open + inside + close, look.style);
}

/** The cells of a line that run upright, or all the others. */
function drawStrokes(canvas: Canvas, { cells }: Route, pen: Pen, upright: boolean): void {
  for (let i = 1; i < cells.length - 1; i++) {
    if (!canvas.shows(cells[i])) continue;
    const [back, on] = [towards(cells[i], cells[i - 1]), towards(cells[i], cells[i + 1])];
    if (isUpright(on) === upright) canvas.put(cells[i], lineGlyph(pen, back, on), pen.line);
  }
}

export function draw(
  picture: Picture,
  look = AT_REST,
  window: Box = { x: 0, y: 0, width: picture.width, height: picture.height },
): Line[] {
  const { figure, boxes, routes, style } = picture;
  const canvas = new Canvas(window);
  const nodeLooks = figure.nodes.map(({ id }) => look.node(id));
  figure.nodes.forEach((node, i) => {
    const shown = nodeLooks[i];
    if (!shown) return;
    (style === 'boxes' ? drawFramed : drawCompact)(canvas, boxes[i], node, shown);
    if (node.start) canvas.put(startArrowOf(boxes[i], style), METRICS[style].startArrow, 'plain');
  });

  const drawEnds = (arrow: number, pen: Pen): void => {
    const { from, to, label } = figure.arrows[arrow];
    const { cells } = routes[arrow];
    if (style === 'boxes') {
      const ports = PORTS[figure.nodes[from].accepting ? 'double' : 'single'];
      canvas.put(cells[0], ports[towards(cells[0], cells[1])], frameStyle(nodeLooks[from]));
    }
    const [before, head] = cells.slice(-2);
    // A compact loop ends inside its state, with no arrowhead.
    if (!contains(boxes[to], head)) canvas.put(head, HEADS[towards(before, head)], pen.line);
    canvas.put(routes[arrow].label, label, pen.label);
  };

  const arrowLooks = figure.arrows.map(({ from, to }) =>
    look.arrow(figure.nodes[from].id, figure.nodes[to].id),
  );
  for (const [kind, pen] of PENS) {
    const arrows = [...arrowLooks.keys()].filter((arrow) => arrowLooks[arrow] === kind);
    // At a crossing the upright line passes over, so that it cannot be taken for a junction.
    for (const arrow of arrows) drawStrokes(canvas, routes[arrow], pen, false);
    for (const arrow of arrows) drawStrokes(canvas, routes[arrow], pen, true);
    for (const arrow of arrows) drawEnds(arrow, pen);
  }
  // The lines that a reader is most likely to follow: those that are lit, and those of live states.
  const isLit = (arrow: number): boolean => ['taken', 'followed'].includes(arrowLooks[arrow] ?? '');
  const shown = [...arrowLooks.keys()].filter((arrow) => arrowLooks[arrow]);
  const onward = shown.filter(
    (arrow) => !isLit(arrow) && markOf(nodeLooks[figure.arrows[arrow].from]),
  );
  for (const post of signposts(picture, window, [...shown.filter(isLit), ...onward])) {
    canvas.put(post, post.text, PENS.get(arrowLooks[post.arrow] ?? 'plain')?.label ?? 'plain');
  }
  return canvas.lines();
}
