/** Candidate places for the states: a column and a row each. The router has the last word. */
import { depthsOf, layered, successorsOf } from './placement.js';
import type { Links, Point } from './placement.js';

export type Lattice = readonly Point[];

/** Without empty columns or rows. */
function compact(points: Lattice): Lattice {
  const ranks = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const [xs, ys] = [ranks(points.map(({ x }) => x)), ranks(points.map(({ y }) => y))];
  return points.map(({ x, y }) => ({ x: xs.indexOf(x), y: ys.indexOf(y) }));
}

/** The nodes as a depth-first search meets them, which keeps chains together. */
function chainOrder(links: Links): number[] {
  const next = successorsOf(links);
  const order = new Set<number>();
  const stack = [...links.starts, ...next.keys()].reverse();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (!order.has(node)) stack.push(...next[node].toSorted((a, b) => b - a));
    order.add(node);
  }
  return [...order];
}

/** Along a row, and back along the next where `columns` is too few. */
export function snake(links: Links, columns: number): Lattice {
  const points = new Array<Point>(links.count);
  chainOrder(links).forEach((node, i) => {
    const y = Math.floor(i / columns);
    points[node] = { x: y % 2 ? columns - 1 - (i % columns) : i % columns, y };
  });
  return points;
}

export function layers(links: Links): Lattice {
  const taken = new Set<string>();
  const points = layered(links).map(({ x, y }) => ({ x: Math.round(x), y }));
  for (const point of points.toSorted((a, b) => a.y - b.y)) {
    point.y = Math.round(point.y - 0.01);
    while (taken.has(`${point.x} ${point.y}`)) point.y++;
    taken.add(`${point.x} ${point.y}`);
  }
  return compact(points);
}

function side(a: Point, b: Point, c: Point): number {
  return Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
}

/** A guess at how tangled the routed picture will be. O(arrows²). */
function tangle(points: Lattice, links: Links, depths: readonly number[]): number {
  let cost = 0;
  const { arrows } = links;
  for (const start of links.starts) cost += 3 * points[start].x + 0.2 * points[start].y;
  for (let i = 0; i < arrows.length; i++) {
    const { from, to } = arrows[i];
    const [a, b] = [points[from], points[to]];
    const [dx, dy] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
    cost += dx + 1.3 * dy + (dx > 0 && dy > 0 ? 0.2 : 0);
    if (depths[to] > depths[from] && b.x <= a.x) cost += b.x < a.x ? 1.5 : 0.4;
    if (dx + dy < 2) continue;
    for (const c of dx === 0 || dy === 0 ? points : []) {
      if ((c.x - a.x) * (c.x - b.x) + (c.y - a.y) * (c.y - b.y) < 0 && side(a, b, c) === 0)
        cost += 1;
    }
    for (let j = 0; j < arrows.length; j++) {
      const [c, d] = [points[arrows[j].from], points[arrows[j].to]];
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) cost += 1.5;
    }
  }
  return cost;
}

/** Simulated annealing within `columns` × `rows`. Its random numbers depend on `seed` alone. */
export function annealed(given: Links, columns: number, rows: number, seed: number): Lattice {
  const links = { ...given, arrows: given.arrows.filter(({ from, to }) => from !== to) };
  const depths = depthsOf(links);
  const random = (): number => (seed = (seed * 48271 + 11) % 0x7fffffff) / 0x7fffffff;
  const moves = Math.min(50 * links.count ** 1.5, 600_000 / (1 + links.arrows.length ** 2));
  let points = snake(links, columns);
  let cost = tangle(points, links, depths);
  let best = { points, cost };
  for (let move = 0; move < moves; move++) {
    const moved = points[Math.floor(random() * links.count)];
    const to = { x: Math.floor(random() * columns), y: Math.floor(random() * rows) };
    const next = points.map((p) => (p === moved ? to : p.x === to.x && p.y === to.y ? moved : p));
    const nextCost = tangle(next, links, depths);
    if (nextCost - cost > -1.5 * (1 - move / moves) * Math.log(random())) continue;
    [points, cost] = [next, nextCost];
    if (cost < best.cost) best = { points, cost };
  }
  return compact(best.points);
}
