/**
 * Simulated annealing of a lattice: moves a node, or swaps two, and keeps a change for the worse
 * with a chance that falls as it cools.
 */
import type { Task } from '../algorithms/task.js';
import { closedUp } from './lattice.js';
import type { Cell, Lattice, Size } from './picture.js';
import type { Tangle } from './tangle.js';

export interface Stage {
  readonly moves: number;
  /** At first and at last: a move that adds this much tangle is kept one time in e. */
  readonly temperatures: readonly [number, number];
  /** Whether crossings count, or only distances, which are far cheaper to judge. */
  readonly crossings: boolean;
}

const MOVES_PER_PAUSE = 128;
/** How many columns or rows from itself, or from a neighbour, a node is tried. */
const REACH = { self: 2, neighbour: 1 };

/** Numbers in [0, 1) from Park and Miller's generator, so that a figure always looks the same. */
function randomFrom(seed: number): () => number {
  const [multiplier, modulus] = [48271, 2 ** 31 - 1];
  // Small seeds would all start with small numbers.
  let state = (seed * multiplier * multiplier) % modulus;
  return () => (state = (state * multiplier) % modulus) / modulus;
}

export class Annealer {
  private readonly random: () => number;
  private readonly lattice: Cell[];

  /** `grid` is the columns and rows that may be used, and holds `first`. */
  constructor(
    first: Lattice,
    private readonly tangle: Tangle,
    private readonly grid: Size,
    seed: number,
  ) {
    this.random = randomFrom(seed);
    this.lattice = [...first];
  }

  *run(...stages: Stage[]): Task<Lattice> {
    for (const stage of stages) {
      const {
        moves,
        temperatures: [first, last],
      } = stage;
      for (let done = 0; done < moves; done++) {
        if (done % MOVES_PER_PAUSE === 0) yield { done, total: moves, unit: 'placings' };
        this.tryMove(stage, first + ((last - first) * done) / moves);
      }
    }
    return closedUp(this.lattice);
  }

  private tryMove({ crossings }: Stage, temperature: number): void {
    const { lattice } = this;
    const node = this.below(lattice.length);
    const from = lattice[node];
    const to = this.placeFor(node);
    const other = lattice.findIndex(({ x, y }) => x === to.x && y === to.y);
    if (other === node) return;
    const before = this.costAround(node, other, crossings);
    lattice[node] = to;
    if (other >= 0) lattice[other] = from;
    const gain = before - this.costAround(node, other, crossings);
    if (this.random() < Math.exp(gain / temperature)) return;
    if (other >= 0) lattice[other] = to;
    lattice[node] = from;
  }

  private costAround(node: number, other: number, crossings: boolean): number {
    const { tangle, lattice } = this;
    const own = tangle.around(node, lattice, crossings);
    return other < 0 ? own : own + tangle.around(other, lattice, crossings);
  }

  private placeFor(node: number): Cell {
    const neighbours = this.tangle.neighbours[node];
    const guide = neighbours.at(this.below(neighbours.length + 1));
    const { x, y } = this.lattice[guide ?? node];
    const reach = guide === undefined ? REACH.self : REACH.neighbour;
    return {
      x: this.near(x, reach, this.grid.width),
      y: this.near(y, reach, this.grid.height),
    };
  }

  private near(value: number, reach: number, limit: number): number {
    const low = Math.max(0, value - reach);
    return low + this.below(Math.min(limit - 1, value + reach) - low + 1);
  }

  private below(bound: number): number {
    return Math.floor(this.random() * bound);
  }
}
