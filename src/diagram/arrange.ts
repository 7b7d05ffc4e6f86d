/** From a lattice to a picture: sizes the boxes, spaces them, and routes the arrows between them. */
import { textWidth } from '../text/width.js';
import { Board, FRAME, FREE } from './board.js';
import type { Figure } from './figure.js';
import type { Lattice } from './lattice.js';
import { BOX_HEIGHT, START_ARROW } from './picture.js';
import type { Box, Cell, Picture, Route, Size } from './picture.js';
import { Router } from './router.js';
import type { Budget, Found } from './router.js';

/** Cells inside a box besides the name, for a count such as ` ×512`. */
const COUNT_ROOM = 5;
const LOOP_HEIGHT = 2;

export interface Spacing {
  /** Cells between columns, beyond what the labels there need. */
  readonly across: number;
  readonly down: number;
  /** The picture must stay within this. */
  readonly bounds?: Size;
}

export interface Arranged extends Picture {
  /** Lower reads better. */
  readonly cost: number;
}

function loopWidth(label: string): number {
  return Math.max(5, textWidth(label) + 2);
}

interface Node {
  readonly width: number;
  /** Where its self-loop goes: -1 above, 1 below, 0 without one. */
  readonly loop: number;
}

function nodesOf({ nodes, arrows }: Figure, lattice: Lattice): Node[] {
  const lastRow = Math.max(...lattice.map(({ y }) => y));
  return nodes.map(({ label }, node) => {
    const own = arrows.filter(({ from, to }) => from === node || to === node);
    const loop = own.find(({ from, to }) => from === to);
    const ports = own.length + (loop ? loopWidth(loop.label) - 3 : 0);
    const inner = Math.max(
      textWidth(label) + COUNT_ROOM,
      loop ? loopWidth(loop.label) : 0,
      Math.min(Math.round(1.4 * ports), 25),
    );
    // The loop goes to the side from which fewer arrows come.
    const pull = own.reduce(
      (sum, { from, to }) => sum + Math.sign(lattice[from + to - node].y - lattice[node].y),
      0,
    );
    const below = pull < 0 || (pull === 0 && lastRow > 0 && lattice[node].y === lastRow);
    return { width: (inner + 2) | 1, loop: loop ? (below ? 1 : -1) : 0 };
  });
}

/** Boxes from (0, 0), with room for start arrows and loops, and the size that they take. */
function boxesOf(
  figure: Figure,
  lattice: Lattice,
  nodes: Node[],
  spacing: Spacing,
): Size & { boxes: Box[] } {
  const most = (values: number[], least: number): number => Math.max(least, ...values);
  const boxes = nodes.map(({ width }) => ({ x: 0, y: 0, width }));
  const indices = [...nodes.keys()];
  let x = 0;
  for (
    let column = 0;
    column <=
    most(
      lattice.map((p) => p.x),
      0,
    );
    column++
  ) {
    const members = indices.filter((node) => lattice[node].x === column);
    const crossing = figure.arrows.filter(
      ({ from, to }) =>
        Math.max(lattice[from].x, lattice[to].x) === column &&
        Math.abs(lattice[from].x - lattice[to].x) === 1,
    );
    if (column > 0)
      x +=
        most(
          crossing.map(({ label }) => textWidth(label)),
          1,
        ) +
        3 +
        spacing.across;
    if (members.some((node) => figure.nodes[node].start)) x += column > 0 ? 2 : START_ARROW;
    const width = most(
      members.map((node) => nodes[node].width),
      0,
    );
    for (const node of members) boxes[node].x = x + (width - nodes[node].width) / 2;
    x += width;
  }
  let y = 0;
  for (
    let row = 0, hanging = 0;
    row <=
    most(
      lattice.map((p) => p.y),
      0,
    );
    row++
  ) {
    const members = indices.filter((node) => lattice[node].y === row);
    const room = (side: number): number =>
      members.some((node) => nodes[node].loop === side) ? LOOP_HEIGHT : 0;
    if (row > 0) y += Math.max(hanging + room(-1) > 0 ? 1 : 0, spacing.down - hanging - room(-1));
    y += room(-1);
    for (const node of members) boxes[node].y = y;
    y += BOX_HEIGHT + (hanging = room(1));
  }
  return { boxes, width: x, height: y };
}

function loopRoute(box: Box, side: number, label: string): Found {
  const width = loopWidth(label);
  const left = box.x + ((box.width - width) >> 1);
  const row = (out: number): number => box.y + 1 + side * (1 + out);
  const top = Array.from({ length: width }, (_, i) => ({ x: left + i, y: row(2) }));
  const cells = [
    { x: left, y: row(0) },
    { x: left, y: row(1) },
    ...top,
    { x: left + width - 1, y: row(1) },
  ];
  return { cells, label: { x: left + ((width - textWidth(label)) >> 1), y: row(2) }, cost: 0 };
}

/** Slides a label to the middle of the clear, straight stretch that it is on. */
function centred(route: Found, labelWidth: number, board: Board): Found {
  const { cells, label } = route;
  const first = cells.findIndex(
    ({ x, y }) => y === label.y && x >= label.x && x < label.x + labelWidth,
  );
  const upright = cells[first + 1].y !== label.y;
  const inLine = (i: number): boolean =>
    i >= 0 &&
    i < cells.length &&
    (upright ? cells[i].x === cells[first].x : cells[i].y === label.y);
  let [low, high] = [first, first];
  while (inLine(low - 1)) low--;
  while (inLine(high + 1)) high++;
  const [from, to] = [cells[low], cells[high]]
    .map(({ x, y }) => (upright ? y : x))
    .sort((a, b) => a - b);
  const [margin, length] = upright ? [1, 1] : [2, labelWidth];
  const places = Array.from(
    { length: Math.max(0, to - from + 2 - 2 * margin - length) },
    (_, i) => from + margin + i,
  );
  const offCentre = (place: number): number => Math.abs(2 * place + length - 1 - from - to);
  const clear = (at: Cell): boolean =>
    board.takesLabel(board.index(at), labelWidth) &&
    cells.filter(({ x, y }) => y === at.y && x >= at.x - 1 && x <= at.x + labelWidth).length ===
      (upright ? 1 : labelWidth + 2) &&
    (!upright ||
      [-1, 1].every((dy) =>
        [FREE, FRAME].includes(board.cells[board.index({ x: cells[first].x, y: at.y + dy })]),
      ));
  const moved = places
    .sort((a, b) => offCentre(a) - offCentre(b))
    .map((place) => (upright ? { x: label.x, y: place } : { x: place, y: label.y }))
    .find(clear);
  return { ...route, label: moved ?? label };
}

function cropped(
  figure: Figure,
  boxes: readonly Box[],
  routes: readonly Route[],
  widths: number[],
): Picture {
  const corners = [
    ...boxes.flatMap((box, node) => [
      { x: box.x - (figure.nodes[node].start ? START_ARROW : 0), y: box.y },
      { x: box.x + box.width - 1, y: box.y + BOX_HEIGHT - 1 },
    ]),
    ...routes.flatMap(({ cells, label }, i) => [
      ...cells,
      label,
      { x: label.x + widths[i] - 1, y: label.y },
    ]),
  ];
  const least = (value: (cell: Cell) => number): number =>
    corners.reduce((m, c) => Math.min(m, value(c)), Infinity);
  const [left, top] = [least(({ x }) => x), least(({ y }) => y)];
  const shifted = <T extends Cell>(cell: T): T => ({ ...cell, x: cell.x - left, y: cell.y - top });
  return {
    figure,
    width: 1 - least(({ x }) => -x) - left,
    height: 1 - least(({ y }) => -y) - top,
    boxes: boxes.map(shifted),
    routes: routes.map(({ cells, label }) => ({
      cells: cells.map(shifted),
      label: shifted(label),
    })),
  };
}

/** `undefined` where the boxes pass the bounds, an arrow finds no way, or the budget runs out. */
export function arrange(
  figure: Figure,
  lattice: Lattice,
  spacing: Spacing,
  budget: Budget,
): Arranged | undefined {
  const { arrows } = figure;
  const nodes = nodesOf(figure, lattice);
  const packed = boxesOf(figure, lattice, nodes, spacing);
  const margin = 3 + Math.ceil(arrows.length / 8);
  const size = spacing.bounds ?? {
    width: packed.width + 4 * margin,
    height: packed.height + 2 * margin,
  };
  if (packed.width > size.width || packed.height > size.height) return undefined;
  const [dx, dy] = [(size.width - packed.width) >> 1, (size.height - packed.height) >> 1];
  const boxes = packed.boxes.map((box) => ({ ...box, x: box.x + dx, y: box.y + dy }));
  const widths = arrows.map(({ label }) => textWidth(label));
  const routes = arrows.map(({ from, to, label }) =>
    from === to ? loopRoute(boxes[from], nodes[from].loop, label) : undefined,
  );
  const board = new Board(size);
  boxes.forEach((box, node) => board.addBox(box, figure.nodes[node].start));
  routes.forEach((route, i) => route && board.addRoute(route, widths[i]));

  // Short arrows first, and of two between the same states the one that points right or down.
  const reach = (i: number): number => {
    const [a, b] = [boxes[arrows[i].from], boxes[arrows[i].to]];
    return Math.abs(a.x - b.x) + 3 * Math.abs(a.y - b.y) + (b.x - a.x + b.y - a.y < 0 ? 3 : 0);
  };
  const order = [...arrows.keys()].filter((i) => !routes[i]).sort((a, b) => reach(a) - reach(b));
  const router = new Router(board, budget);
  for (const i of order) {
    const route = router.route(boxes[arrows[i].from], boxes[arrows[i].to], widths[i]);
    if (!route) return undefined;
    board.addRoute((routes[i] = centred(route, widths[i], board)), widths[i]);
  }
  const found = routes.filter((route) => route !== undefined);
  const cost = found.reduce((sum, route) => sum + route.cost, 0);
  return { ...cropped(figure, boxes, found, widths), cost };
}
