/** The sizes of states and of their loops, in each style. */
import { textWidth } from '../text/width.js';
import type { Figure, FigureNode } from './figure.js';
import { centring, middleRow } from './picture.js';
import type { Box, DiagramStyle, Lattice, Route, Size } from './picture.js';

interface Metrics {
  readonly height: number;
  readonly startArrow: string;
  /** Rows that a loop takes above or below its state. */
  readonly loopHeight: number;
  readonly minLoopWidth: number;
  /** Cells at each end of the top and bottom where no line may join: the frame's corners. */
  readonly corner: number;
}

export const METRICS: Record<DiagramStyle, Metrics> = {
  boxes: { height: 3, startArrow: '──▶', loopHeight: 2, minLoopWidth: 5, corner: 1 },
  compact: { height: 1, startArrow: '─▶', loopHeight: 1, minLoopWidth: 3, corner: 0 },
};

const MAX_CLOSE_LINES = 12;

export interface Loop {
  readonly side: 'above' | 'below';
  readonly align: 'left' | 'centre' | 'right';
  readonly width: number;
}

export interface Shape extends Size {
  readonly loop?: Loop;
}

export function startArrowOf(box: Box, style: DiagramStyle): Box {
  const width = METRICS[style].startArrow.length;
  return { x: box.x - width, y: middleRow(box), width, height: 1 };
}

/** The width of a state that holds only its text. */
function textBoxWidth(node: FigureNode, style: DiagramStyle, badgeWidth: number): number {
  const name = textWidth(node.label);
  // The frame, and a space each side where no badge makes room.
  if (style === 'boxes') return name + 2 + Math.max(2, badgeWidth);
  // Spaces keep a name such as (p,q) from looking like an accepting state.
  const padding = /^[([]|[)\]]$/.test(node.label) ? 2 : 0;
  return name + padding + (node.accepting ? 4 : 2);
}

/** A loop goes to the side that fewer arrows use, and to the end of it that they leave free. */
function loopPlace(node: number, neighbours: number[], lattice: Lattice): Omit<Loop, 'width'> {
  const { x, y } = lattice[node];
  const others = neighbours.map((other) => lattice[other]);
  // An arrow from straight above or below needs that side more than a slanting one does.
  const demand = (places: Lattice): number =>
    places.reduce((sum, place) => sum + (place.x === x ? 2 : 1), 0);
  const above = others.filter((place) => place.y < y);
  const below = others.filter((place) => place.y > y);
  const inLastRow = y > 0 && lattice.every((place) => place.y <= y);
  const goesBelow = demand(above) === demand(below) ? inLastRow : demand(above) > demand(below);
  // Arrows along the row that cannot run straight also use the top or the bottom.
  const arching = others.filter((place) => place.y === y && Math.abs(place.x - x) > 1);
  const sharing = [...(goesBelow ? below : above), ...arching];
  const pull = sharing.reduce((sum, place) => sum + Math.sign(place.x - x), 0);
  const align = sharing.length === 0 ? 'centre' : pull < 0 ? 'right' : 'left';
  return { side: goesBelow ? 'below' : 'above', align };
}

/** One line joins each end, and the rest the top and the bottom, a few cells apart. */
function widthForLines(node: number, neighbours: number[], lattice: Lattice): number {
  const above = neighbours.filter((other) => lattice[other].y < lattice[node].y).length;
  const below = neighbours.filter((other) => lattice[other].y > lattice[node].y).length;
  const onBusierSide = Math.max(above - 1, below - 1, Math.ceil((neighbours.length - 2) / 2));
  // Among many lines, the label of one would wall in its neighbours.
  const pitch = neighbours.length > MAX_CLOSE_LINES ? 3 : 2;
  return pitch * (onBusierSide - 1) + 1;
}

/** The width in which an arrow up and an arrow down pass each other, where a state has those. */
function uprightPairWidth(own: Figure['arrows'], lattice: Lattice): number {
  const paired = own.filter(
    ({ from, to }) =>
      from !== to &&
      lattice[from].x === lattice[to].x &&
      own.some((other) => other.from === to && other.to === from),
  );
  // One line takes the middle, and the other clears half of its label and a blank.
  return Math.max(0, ...paired.map(({ label }) => textWidth(label) + 3));
}

export function shapesOf(
  { nodes, arrows }: Figure,
  lattice: Lattice,
  style: DiagramStyle,
  badgeWidth: number,
): Shape[] {
  const { height, minLoopWidth, corner } = METRICS[style];
  return nodes.map((content, node) => {
    const own = arrows.filter(({ from, to }) => from === node || to === node);
    const neighbours = own.flatMap(({ from, to }) =>
      from === to ? [] : from === node ? to : from,
    );
    const label = own.find(({ from, to }) => from === to)?.label;
    const loopWidth = label === undefined ? 0 : Math.max(minLoopWidth, textWidth(label) + 2);
    const forLines = widthForLines(node, neighbours, lattice) + Math.ceil(loopWidth / 2);
    const forText = textBoxWidth(content, style, badgeWidth);
    const forPair = uprightPairWidth(own, lattice);
    const width = Math.max(forText, Math.max(loopWidth, forLines, forPair) + 2 * corner);
    // A frame of odd width has a middle cell, so those of one column line up exactly. A name in
    // brackets has the same padding on both sides.
    const lopsided = style === 'boxes' ? width % 2 === 0 : (width - forText) % 2 === 1;
    return {
      width: lopsided ? width + 1 : width,
      height,
      loop: loopWidth ? { ...loopPlace(node, neighbours, lattice), width: loopWidth } : undefined,
    };
  });
}

/** Out of the box, along the label and back. A compact loop has no row for an arrowhead. */
export function loopRoute(box: Box, loop: Loop, label: string, style: DiagramStyle): Route {
  const { corner, loopHeight } = METRICS[style];
  const offsets = {
    left: corner,
    centre: centring(loop.width, box.width),
    right: box.width - corner - loop.width,
  };
  const left = box.x + offsets[loop.align];
  const right = left + loop.width - 1;
  const row = (out: number): number =>
    loop.side === 'above' ? box.y - out : box.y + box.height - 1 + out;
  const leg = Array.from({ length: loopHeight }, (_, out) => ({ x: left, y: row(out) }));
  const bar = Array.from({ length: loop.width }, (_, i) => ({ x: left + i, y: row(loopHeight) }));
  return {
    cells: [...leg, ...bar, { x: right, y: row(loopHeight - 1) }],
    label: { x: left + centring(textWidth(label), loop.width), y: row(loopHeight) },
  };
}
