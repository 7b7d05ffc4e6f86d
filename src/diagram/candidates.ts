/** The lattices that are worth routing for a figure. */
import type { Task } from '../algorithms/task.js';
import { Annealer } from './anneal.js';
import type { Stage } from './anneal.js';
import { balanced, branching, snake } from './lattice.js';
import { depthsOf, ranksOf } from './links.js';
import type { Links } from './links.js';
import type { Lattice, Size } from './picture.js';
import type { Tangle } from './tangle.js';

const MAX_IN_ONE_ROW = 10;
/** Places for each node in a grid that need not fit the screen. Lines pass through the spare ones. */
const ROOMINESS = 1.7;
/** Columns for each row in such a grid. */
const ASPECT = 1.4;
/** Annealing costs about nodes × arrows, and so many of those are spent on one figure. */
const ANNEALING_BUDGET = 2500;
const [MIN_TRIES, MAX_TRIES] = [2, 9];
/** Moves are for each pair of nodes. `budget` bounds the pairs of arrows that are compared. */
const ROUGH = { moves: 6, temperatures: [2, 0.5] } as const;
const FINE = { moves: 5, budget: 3_000_000, temperatures: [1.2, 0] } as const;

/** Grids that hold `count` nodes: those that may fit the screen, and a roomy one. */
function gridsFor(count: number, screen: Size): Size[] {
  const height = Math.ceil(Math.sqrt((count * ROOMINESS) / ASPECT));
  const roomy = { width: Math.ceil((count * ROOMINESS) / height), height };
  // Rows are what a screen lacks, and each one that no state takes is free for lines.
  const fewestRows = Math.max(2, Math.ceil(count / screen.width));
  const heights = [fewestRows, fewestRows + 1, fewestRows + 2].filter(
    (rows) => rows <= screen.height,
  );
  return [roomy, ...heights.reverse().map((rows) => ({ width: screen.width, height: rows }))];
}

function distinct(lattices: readonly Lattice[]): Lattice[] {
  return [...new Map(lattices.map((lattice) => [JSON.stringify(lattice), lattice])).values()];
}

/** From any lattice to its rough shape. The more nodes there are, the more places each must try. */
function roughStage({ count }: Links): Stage {
  return { moves: ROUGH.moves * count ** 2, temperatures: ROUGH.temperatures, crossings: false };
}

/** A move here costs about arrows² / nodes, so a dense figure gets fewer. */
function fineStage({ count, arrows }: Links): Stage {
  const moves = Math.min(
    FINE.moves * count ** 2,
    (FINE.budget * count) / (arrows.length + count) ** 2,
  );
  return { moves: Math.ceil(moves), temperatures: FINE.temperatures, crossings: true };
}

/** From left to right, where `columns` gives each node's column. */
export function layered(links: Links, tangle: Tangle, columns: readonly number[]): Lattice[] {
  const branches = branching(links, columns);
  return distinct([branches, balanced(branches, tangle.neighbours)]);
}

/** `screen` is about how many columns and rows of states can be seen at once. */
export function* candidates(links: Links, tangle: Tangle, screen: Size): Task<Lattice[]> {
  const { count, arrows } = links;
  const found: Lattice[] = [];
  if (count <= MAX_IN_ONE_ROW) found.push(snake(links, count));
  if (count > screen.width) found.push(snake(links, screen.width));
  if (count <= 2) return distinct([...found, snake(links, 1)]);

  for (const columns of [ranksOf(links), depthsOf(links)])
    found.push(...layered(links, tangle, columns));
  const grids = gridsFor(count, screen);
  const affordable = ANNEALING_BUDGET / (count * arrows.length);
  const tries = Math.min(MAX_TRIES, 2 * count, Math.max(MIN_TRIES, affordable));
  for (let seed = 1; seed <= tries; seed++) {
    const grid = grids[seed % grids.length];
    const annealer = new Annealer(snake(links, grid.width), tangle, grid, seed);
    found.push(yield* annealer.run(roughStage(links), fineStage(links)));
  }
  return distinct(found);
}
