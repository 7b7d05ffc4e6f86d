/** Candidate places for the states: a column and a row each. */
import { flowOrder } from './links.js';
import type { Links } from './links.js';
import { centring } from './picture.js';
import type { Cell, Lattice } from './picture.js';

/** Without empty columns or rows. */
export function closedUp(lattice: Lattice): Lattice {
  const used = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const columns = used(lattice.map(({ x }) => x));
  const rows = used(lattice.map(({ y }) => y));
  return lattice.map(({ x, y }) => ({ x: columns.indexOf(x), y: rows.indexOf(y) }));
}

/** Along a row, and back along the next where `columns` is too few. */
export function snake(links: Links, columns: number): Lattice {
  const lattice = new Array<Cell>(links.count);
  flowOrder(links).forEach((node, i) => {
    const y = Math.floor(i / columns);
    const backwards = y % 2 === 1;
    lattice[node] = { x: backwards ? columns - 1 - (i % columns) : i % columns, y };
  });
  return lattice;
}

/** Each node in its given column, in the first free row. */
export function stacked(columns: readonly number[]): Lattice {
  const filled = new Map<number, number>();
  return columns.map((x) => {
    const y = filled.get(x) ?? 0;
    filled.set(x, y + 1);
    return { x, y };
  });
}

/**
 * Each node in its given column, and level with a node that leads to it, unless an earlier branch
 * is in the way. So chains are straight, and the branches of a tree do not cross.
 */
export function branching(links: Links, columns: readonly number[]): Lattice {
  const lattice = new Array<Cell>(links.count);
  const lastColumns: number[] = [];
  for (const node of flowOrder(links)) {
    const x = columns[node];
    const sources = links.arrows.flatMap(({ from, to }) => (to === node && lattice[from]) || []);
    const level = sources.length > 0 ? Math.min(...sources.map(({ y }) => y)) : 0;
    const y = Math.max(level, 1 + lastColumns.findLastIndex((last) => last >= x));
    lattice[node] = { x, y };
    lastColumns[y] = x;
  }
  return closedUp(lattice);
}

/** Distinct rows in the given order, as near as can be to `wanted`, which is sorted. */
function spreadOut(wanted: readonly number[]): number[] {
  // Rows that would collide join into a block, which is centred on the mean of their wishes.
  const blocks: { sum: number; size: number }[] = [];
  const top = ({ sum, size }: (typeof blocks)[number]): number =>
    Math.round(sum / size - (size - 1) / 2);
  for (const row of wanted) {
    let block = { sum: row, size: 1 };
    for (let last; (last = blocks.at(-1)) && top(last) + last.size > top(block); blocks.pop()) {
      block = { sum: last.sum + block.sum, size: last.size + block.size };
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) => Array.from({ length: block.size }, (_, i) => top(block) + i));
}

/**
 * The same columns, with each node level with the middle of those that it is joined to, so that a
 * fan opens both ways. It sweeps right, left and right again, as in Sugiyama's method.
 */
export function balanced(first: Lattice, neighbours: readonly number[][]): Lattice {
  const lattice = [...first];
  const columns = [...new Set(first.map(({ x }) => x))].sort((a, b) => a - b);
  for (const direction of [1, -1, 1]) {
    for (const x of direction > 0 ? columns : columns.toReversed()) {
      const wishes = [...lattice.keys()]
        .filter((node) => lattice[node].x === x)
        .map((node) => {
          const passed = neighbours[node].filter((other) => (x - lattice[other].x) * direction > 0);
          const rows = passed.map((other) => lattice[other].y).sort((a, b) => a - b);
          return { node, row: rows.at(centring(1, rows.length)) ?? lattice[node].y };
        })
        .sort((a, b) => a.row - b.row || lattice[a.node].y - lattice[b.node].y);
      spreadOut(wishes.map(({ row }) => row)).forEach(
        (y, i) => (lattice[wishes[i].node] = { x, y }),
      );
    }
  }
  return closedUp(lattice);
}
