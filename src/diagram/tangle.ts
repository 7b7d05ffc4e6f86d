/** A quick guess at how hard a lattice will be to read, with each arrow taken as a straight line. */
import { depthsOf } from './links.js';
import type { Links } from './links.js';
import type { Cell, Lattice } from './picture.js';

/** In units of one column's length of line. */
const WEIGHT = {
  row: 1.05,
  bend: 0.3,
  /** Going round a state that stands between the two ends. */
  obstacle: 1.2,
  /** A box has one port at each end, so the second of two arrows along a row must arch. */
  arch: 0.8,
  crossing: 2,
  /** An arrow that leads away from the start should point right. */
  leftwards: 0.9,
  upright: 0.45,
  startColumn: 2,
  startRow: 0.1,
};

/** Two nodes with an arrow between them, or with one each way. `a` is no further from the start. */
interface Pair {
  readonly a: number;
  readonly b: number;
  readonly arrows: number;
  readonly leadsOn: boolean;
}

function pairsOf(links: Links): Pair[] {
  const depths = depthsOf(links);
  const pairs = new Map<string, Pair>();
  for (const { from, to } of links.arrows) {
    if (from === to) continue;
    const [a, b] = [from, to].sort((p, q) => depths[p] - depths[q] || p - q);
    const known = pairs.get(`${a} ${b}`);
    const leadsOn = known?.leadsOn || depths[to] > depths[from];
    pairs.set(`${a} ${b}`, { a, b, arrows: known ? 2 : 1, leadsOn });
  }
  return [...pairs.values()];
}

/** Positive on one side of the line through `a` and `b`, negative on the other: a cross product. */
function sideOf(a: Cell, b: Cell, point: Cell): number {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

function cross(a: Cell, b: Cell, c: Cell, d: Cell): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
}

/** Whether `point` stands between `a` and `b` in their row or column. */
function obstructs(point: Cell, a: Cell, b: Cell): boolean {
  if (a.y === b.y) return point.y === a.y && (point.x - a.x) * (point.x - b.x) < 0;
  return a.x === b.x && point.x === a.x && (point.y - a.y) * (point.y - b.y) < 0;
}

export class Tangle {
  /** By node: those that it shares an arrow with. */
  readonly neighbours: readonly number[][];
  private readonly pairs: Pair[];
  private readonly pairsAt: Pair[][];

  constructor(private readonly links: Links) {
    this.pairs = pairsOf(links);
    this.pairsAt = Array.from({ length: links.count }, (_, node) =>
      this.pairs.filter(({ a, b }) => a === node || b === node),
    );
    this.neighbours = this.pairsAt.map((own, node) => own.map(({ a, b }) => (a === node ? b : a)));
  }

  /** The part that no routing changes: the distances, and the flow from left to right. */
  spread(lattice: Lattice): number {
    let cost = 0;
    for (const start of this.links.starts) cost += startCost(lattice[start]);
    for (const pair of this.pairs) cost += spreadCost(pair, lattice);
    return cost;
  }

  /** O(arrows²). */
  total(lattice: Lattice): number {
    let cost = this.spread(lattice);
    // Each crossing is met from both of its pairs.
    for (const pair of this.pairs)
      cost += this.shapeCost(pair, lattice) + this.crossingCost(pair, lattice) / 2;
    return cost;
  }

  /** The terms that change when `node` moves. Without `crossings` it is about ten times quicker. */
  around(node: number, lattice: Lattice, crossings: boolean): number {
    const place = lattice[node];
    let cost = this.links.starts.includes(node) ? startCost(place) : 0;
    for (const pair of this.pairsAt[node]) {
      cost += spreadCost(pair, lattice);
      if (crossings) cost += this.shapeCost(pair, lattice) + this.crossingCost(pair, lattice);
    }
    if (!crossings) return cost;
    for (const { a, b, arrows } of this.pairs) {
      if (obstructs(place, lattice[a], lattice[b])) cost += arrows * this.obstacleCost(node);
    }
    return cost;
  }

  /** A line that goes round a state crosses about a third of the lines that leave it sideways. */
  private obstacleCost(node: number): number {
    return WEIGHT.obstacle + (WEIGHT.crossing * Math.max(0, this.pairsAt[node].length - 2)) / 3;
  }

  private shapeCost(pair: Pair, lattice: Lattice): number {
    const a = lattice[pair.a];
    const b = lattice[pair.b];
    if (a.x !== b.x && a.y !== b.y) return pair.arrows * WEIGHT.bend;
    let cost = pair.arrows === 2 && a.y === b.y ? WEIGHT.arch : 0;
    for (let node = 0; node < lattice.length; node++) {
      if (obstructs(lattice[node], a, b)) cost += pair.arrows * this.obstacleCost(node);
    }
    return cost;
  }

  private crossingCost(pair: Pair, lattice: Lattice): number {
    const a = lattice[pair.a];
    const b = lattice[pair.b];
    if (Math.abs(a.x - b.x) + Math.abs(a.y - b.y) === 1) return 0;
    let crossed = 0;
    for (const other of this.pairs) {
      if (cross(a, b, lattice[other.a], lattice[other.b])) crossed += other.arrows;
    }
    return crossed * pair.arrows * WEIGHT.crossing;
  }
}

function startCost({ x, y }: Cell): number {
  return x * WEIGHT.startColumn + y * WEIGHT.startRow;
}

function spreadCost(pair: Pair, lattice: Lattice): number {
  const across = lattice[pair.b].x - lattice[pair.a].x;
  const down = lattice[pair.b].y - lattice[pair.a].y;
  const length = pair.arrows * (Math.abs(across) + WEIGHT.row * Math.abs(down));
  if (!pair.leadsOn || across > 0) return length;
  return length + (across < 0 ? WEIGHT.leftwards : WEIGHT.upright);
}
