/**
 * From a figure to a picture. Several lattices are proposed (candidates.ts), the promising ones are
 * spaced (spacing.ts) and routed (wiring.ts), and the one that reads best is kept.
 */
import type { Task } from '../algorithms/task.js';
import { textWidth } from '../text/width.js';
import { Arrangement } from './arrange.js';
import { candidates, layered } from './candidates.js';
import { directCost } from './costs.js';
import type { Figure } from './figure.js';
import { closedUp } from './lattice.js';
import { isChainLike, ranksOf } from './links.js';
import type { Links } from './links.js';
import type { DiagramStyle, Lattice, Picture, Size } from './picture.js';
import type { Effort } from './router.js';
import { shapesOf } from './shapes.js';
import { Spacing } from './spacing.js';
import type { Packed, Plan } from './spacing.js';
import { Tangle } from './tangle.js';

export interface LayoutOptions {
  /** What the picture should fit, if it can without becoming a knot. */
  readonly room?: Size;
  /** Cells to keep in each frame for a badge. */
  readonly badgeWidth?: number;
  /** An earlier picture of these nodes, and perhaps of more, whose columns and rows they keep. */
  readonly like?: Picture;
  /** From left to right even where that is too wide for the room, and folding it would fit. */
  readonly layered?: boolean;
}

/** What the Graph view has for its picture on a terminal of 80 × 24. */
export const SMALL_SCREEN: Size = { width: 78, height: 17 };
/** Past this, lines can no longer be followed by eye. */
export const MAX_DRAWN = { nodes: 100, arrows: 200 };

/** Enough for a count such as ` ×512`. */
const BADGE_WIDTH = 5;
/** Positions searched, after which no further lattice is tried, no further detour, and nothing. */
const EFFORT = { lattices: 150_000, detours: 400_000, all: 8_000_000 };
/** So many of the best tries have their detours removed before one is chosen. */
const FINALISTS = 3;
/** What a unit of `Tangle` is worth in the router's costs. */
const TANGLE_COST = 18;
/** Panning is a nuisance, but a smaller one than a knot. */
const OVERFLOW = { factor: 1.25, cost: 150 };
/** How far the gaps are stretched, one after another, until every arrow finds a way. */
const STRETCHES = [1, 1.5, 2.5];
/** Cells left round a picture that is squeezed into its room, for lines that go round the outside. */
const MARGIN: Size = { width: 2, height: 2 };
/** Rows from one row of states to the next, at the tightest that leaves room for a label. */
const ROW_PITCH = { boxes: 6, compact: 4 };

/** One figure on its way to a picture. */
class Layout {
  private readonly effort: Effort = { spent: 0 };
  private readonly links: Links;
  private readonly tangle: Tangle;
  private readonly room: Size;

  constructor(
    private readonly figure: Figure,
    private readonly style: DiagramStyle,
    private readonly options: LayoutOptions,
  ) {
    const { nodes, arrows } = figure;
    const starts = [...nodes.keys()].filter((node) => nodes[node].start);
    this.links = { count: nodes.length, starts, arrows };
    this.tangle = new Tangle(this.links);
    this.room = options.room ?? SMALL_SCREEN;
  }

  *best(): Task<Picture | undefined> {
    const { links, tangle, options } = this;
    const kept = this.keptLattice();
    const settled = kept && (yield* this.bestOf([kept]));
    if (settled) return settled;
    const layers =
      options.layered || isChainLike(links) ? layered(links, tangle, ranksOf(links)) : [];
    const wanted = layers.filter(
      (lattice) => options.layered || this.fits(new Spacing(this.planOf(lattice)).stretched(0)),
    );
    const textbook = yield* this.bestOf(wanted);
    if (textbook && (options.layered || this.fits(textbook))) return textbook;
    return yield* this.bestOf([
      ...layers,
      ...(yield* candidates(links, tangle, this.screenGrid())),
    ]);
  }

  private *bestOf(lattices: readonly Lattice[]): Task<Picture | undefined> {
    const promising = lattices
      .map((lattice) => this.planOf(lattice))
      .map((plan) => ({ plan, guess: this.guess(plan) }))
      .sort((a, b) => a.guess - b.guess);

    const tries: Arrangement[] = [];
    for (const { plan } of promising) {
      if (tries.length > 0 && this.effort.spent > EFFORT.lattices) break;
      tries.push(...(yield* this.routed(plan)));
    }
    const finalists = this.ranked(tries).slice(0, FINALISTS);
    const limit = this.effort.spent + EFFORT.detours;
    for (const { wiring } of finalists) yield* wiring.removeDetours(limit);
    return this.ranked(finalists).at(0)?.picture();
  }

  private keptLattice(): Lattice | undefined {
    const { like } = this.options;
    const places = new Map(like?.figure.nodes.map(({ id }, node) => [id, like.lattice[node]]));
    const kept = this.figure.nodes.flatMap(({ id }) => places.get(id) ?? []);
    return kept.length === this.figure.nodes.length ? closedUp(kept) : undefined;
  }

  /** About how many columns and rows of states the room holds. */
  private screenGrid(): Size {
    const { figure, room, style } = this;
    const mean = (values: number[]): number =>
      values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
    const oneRow = figure.nodes.map((_, x) => ({ x, y: 0 }));
    const state = mean(this.planOf(oneRow).shapes.map(({ width }) => width));
    const gap = mean(figure.arrows.map(({ label }) => textWidth(label))) + 4;
    // There is one gap fewer than there are columns, or rows.
    return {
      width: Math.max(1, Math.floor((room.width + gap - 3) / (state + gap))),
      height: Math.max(1, Math.floor((room.height + 2) / ROW_PITCH[style])),
    };
  }

  private planOf(lattice: Lattice): Plan {
    const { figure, style } = this;
    const shapes = shapesOf(figure, lattice, style, this.options.badgeWidth ?? BADGE_WIDTH);
    return { figure, style, lattice, shapes };
  }

  private fits({ width, height }: Size): boolean {
    return width <= this.room.width && height <= this.room.height;
  }

  private withOverflow(cost: number, size: Size): number {
    return this.fits(size) ? cost : cost * OVERFLOW.factor + OVERFLOW.cost;
  }

  /** The score that a plan is likely to get, before any routing. */
  private guess(plan: Plan): number {
    const spacing = new Spacing(plan);
    const cost = TANGLE_COST * this.tangle.total(plan.lattice);
    // One that fits only when it is squeezed is halfway to not fitting.
    const [tight, ideal] = [spacing.stretched(0), spacing.stretched(1)];
    return (this.withOverflow(cost, tight) + this.withOverflow(cost, ideal)) / 2;
  }

  /** Best first. Distances count in columns and rows, since tight spacing is no merit. */
  private ranked(tries: readonly Arrangement[]): Arrangement[] {
    const scored = tries.map((arrangement) => {
      const { plan, wires, wiring } = arrangement;
      const direct = wires.reduce((sum, { from, to }) => sum + directCost(from, to), 0);
      const cost = wiring.cost() - direct + TANGLE_COST * this.tangle.spread(plan.lattice);
      return { arrangement, score: this.withOverflow(cost, arrangement.picture()) };
    });
    return scored.sort((a, b) => a.score - b.score).map(({ arrangement }) => arrangement);
  }

  /** The plan inside the room, and if that took squeezing, also with all the space it wants. */
  private *routed(plan: Plan): Task<Arrangement[]> {
    const spacing = new Spacing(plan);
    const squeezed = spacing.within(this.room, MARGIN);
    const inside = squeezed ? yield* this.connected(plan, squeezed, this.room) : [];
    if (inside.length > 0 && this.fits(spacing.stretched(1))) return inside;
    for (const stretch of STRETCHES) {
      if (this.effort.spent > EFFORT.all) break;
      const packed = spacing.stretched(stretch);
      const free = yield* this.connected(plan, packed, this.openBoard(packed));
      if (free.length > 0) return [...inside, ...free];
    }
    return inside;
  }

  /** With room on every side for the longest label, and for a share of the lines to go round. */
  private openBoard({ width, height }: Size): Size {
    const { arrows } = this.figure;
    const tracks = 3 + Math.ceil(arrows.length / 20);
    const label = Math.max(0, ...arrows.map((arrow) => textWidth(arrow.label)));
    return { width: width + 4 * tracks + label, height: height + 2 * tracks };
  }

  private *connected(plan: Plan, packed: Packed, board: Size): Task<Arrangement[]> {
    const arrangement = new Arrangement(plan, packed, board, this.effort);
    return (yield* arrangement.wiring.connect()) ? [arrangement] : [];
  }
}

/** `undefined` for a figure that is too large or too dense. It has at least one node. */
export function* layOut(
  figure: Figure,
  style: DiagramStyle = 'boxes',
  options: LayoutOptions = {},
): Task<Picture | undefined> {
  const { nodes, arrows } = figure;
  if (nodes.length > MAX_DRAWN.nodes || arrows.length > MAX_DRAWN.arrows) return undefined;
  return yield* new Layout(figure, style, options).best();
}
