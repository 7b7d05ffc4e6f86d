/** Tries several placements of a figure, routes each, and keeps the one that reads best. */
import type { Task } from '../algorithms/task.js';
import { arrange } from './arrange.js';
import type { Arranged, Spacing } from './arrange.js';
import type { Figure } from './figure.js';
import { annealed, layers, snake } from './lattice.js';
import type { Lattice } from './lattice.js';
import type { Picture, Size } from './picture.js';
import type { Links } from './placement.js';

/** What the Graph view has for its picture on a terminal of 80 × 24. */
export const SMALL_SCREEN: Size = { width: 78, height: 17 };
/** Past this, lines can no longer be followed by eye. */
export const MOST_DRAWN = { nodes: 60, arrows: 110 };
/** Search states for one figure: about a second. */
const WORK = 3_000_000;
const MOST_ANNEALED = 24;

function* lattices(links: Links, tries: number): Generator<Lattice> {
  const { count } = links;
  if (count <= 8) yield snake(links, count);
  if (count > 5) yield layers(links);
  for (let seed = 1; seed <= tries && count > 2 && count <= MOST_ANNEALED; seed++) {
    const rows =
      Math.max(2, Math.ceil(count / 6)) + ((seed + 1) % 2) + Number(count > 5 && seed > 7);
    const columns = Math.min(count - 1, Math.max(Math.ceil(count / rows), seed % 3 ? 5 : 4));
    yield annealed(links, columns, rows, seed);
  }
  if (count > 5 && count <= 15) yield snake(links, 5);
}

/** From roomy to tight. */
const SPACINGS = [
  { across: 5, down: 4 },
  { across: 3, down: 3 },
  { across: 1, down: 2 },
];

function* best(
  figure: Figure,
  candidates: Iterable<Lattice>,
  spacings: Spacing[],
  budget: { work: number },
): Task<Arranged | undefined> {
  const seen = new Set<string>();
  let winner: Arranged | undefined;
  let least = Infinity;
  for (const lattice of candidates) {
    if (seen.size === seen.add(JSON.stringify(lattice)).size) continue;
    for (const [squeeze, spacing] of spacings.entries()) {
      const picture = arrange(figure, lattice, spacing, budget);
      yield { done: seen.size, unit: 'layouts tried' };
      if (!picture) continue;
      // Tight spacing shortens every line, which is no merit; and a start belongs on the left.
      const indent = Math.min(
        ...picture.boxes.filter((_, i) => figure.nodes[i].start).map(({ x }) => x),
        99,
      );
      const cost = picture.cost * (1 + 0.25 * squeeze) + 2 * indent + picture.height;
      if (cost < least) [winner, least] = [picture, cost];
      break;
    }
  }
  return winner;
}

/** One that fits a small screen, if any does. `undefined` for a figure too large or too dense. */
export function* layOut(figure: Figure): Task<Picture | undefined> {
  const { nodes, arrows } = figure;
  if (nodes.length > MOST_DRAWN.nodes || arrows.length > MOST_DRAWN.arrows) return undefined;
  const starts = [...nodes.keys()].filter((node) => nodes[node].start);
  const links = { count: nodes.length, starts, arrows };
  const budget = { work: WORK };
  const bounded = SPACINGS.map((spacing) => ({ ...spacing, bounds: SMALL_SCREEN }));
  const open = [SPACINGS[0], { across: 9, down: 7 }, { across: 15, down: 10 }];
  const candidates = [...lattices(links, nodes.length > 5 ? 9 : 4)];
  const small = arrows.length <= 12 && nodes.length <= 8;
  const fitting =
    (yield* best(figure, candidates, bounded, budget)) ??
    (small ? yield* best(figure, lattices(links, 24), bounded, budget) : undefined);
  if (fitting && small) return fitting;
  const free = yield* best(figure, candidates, open, budget);
  // Panning is a nuisance, but a smaller one than a knot.
  return fitting && (!free || fitting.cost < 1.2 * free.cost) ? fitting : free;
}
