/** One try at a picture: boxes that are already spaced, on a board with their loops and wires. */
import { textWidth } from '../text/width.js';
import { Board } from './board.js';
import { centring, hull } from './picture.js';
import type { Box, Cell, Picture, Route, Size } from './picture.js';
import type { Effort } from './router.js';
import { loopRoute, startArrowOf } from './shapes.js';
import type { Packed, Plan } from './spacing.js';
import { Wiring } from './wiring.js';
import type { Wire } from './wiring.js';

export class Arrangement {
  readonly wires: Wire[] = [];
  readonly wiring: Wiring;
  private readonly boxes: Box[];
  /** By arrow: a loop's route, or the number of its wire. */
  private readonly lines: (Route | number)[];

  /** The boxes are centred on a board of `size`, which no line leaves. */
  constructor(
    readonly plan: Plan,
    packed: Packed,
    size: Size,
    effort: Effort,
  ) {
    const { figure, shapes, style } = plan;
    const offset = {
      x: centring(packed.width, size.width),
      y: centring(packed.height, size.height),
    };
    const boxes = (this.boxes = packed.boxes.map((box) => moved(box, offset)));
    const board = new Board(size, style);
    boxes.forEach((box, node) => board.addBox(box, figure.nodes[node].start));
    this.lines = figure.arrows.map(({ from, to, label }) => {
      const labelWidth = textWidth(label);
      const loop = from === to ? shapes[from].loop : undefined;
      if (!loop) return this.wires.push({ from: boxes[from], to: boxes[to], labelWidth }) - 1;
      const route = loopRoute(boxes[from], loop, label, style);
      board.addRoute(route, labelWidth);
      return route;
    });
    this.wiring = new Wiring(board, this.wires, effort);
  }

  /** Cropped to what is drawn. The wiring must be connected. */
  picture(): Picture {
    const { figure, style, lattice } = this.plan;
    const routes = this.lines.flatMap((line) =>
      typeof line === 'number' ? (this.wiring.routes[line] ?? []) : line,
    );
    const starts = this.boxes.filter((_, node) => figure.nodes[node].start);
    const { x, y, width, height } = hull([
      ...this.boxes,
      ...starts.map((box) => startArrowOf(box, style)),
      ...routes.flatMap(({ cells, label }, arrow) => [
        ...cells.map((cell) => ({ x: cell.x, y: cell.y, width: 1, height: 1 })),
        { ...label, width: textWidth(figure.arrows[arrow].label), height: 1 },
      ]),
    ]);
    const offset = { x: -x, y: -y };
    return {
      figure,
      style,
      lattice,
      width,
      height,
      boxes: this.boxes.map((box) => moved(box, offset)),
      routes: routes.map(({ cells, label }) => ({
        cells: cells.map((cell) => moved(cell, offset)),
        label: moved(label, offset),
      })),
    };
  }
}

function moved<T extends Cell>(cell: T, by: Cell): T {
  return { ...cell, x: cell.x + by.x, y: cell.y + by.y };
}
