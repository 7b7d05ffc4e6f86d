/**
 * Routes all the arrows between boxes that are already placed. Arrows go one at a time, so an early
 * one can block a later one. The cure is that of circuit boards: rip up and reroute.
 */
import type { Progress, Task } from '../algorithms/task.js';
import type { Board } from './board.js';
import { COST, directCost, lineCost } from './costs.js';
import { placeLabel } from './labels.js';
import type { Box, Cell, Route } from './picture.js';
import { Router } from './router.js';
import type { Effort } from './router.js';

/** An arrow that is no loop. */
export interface Wire {
  readonly from: Box;
  readonly to: Box;
  readonly labelWidth: number;
}

/** The more wires, the more quality a search gives up for speed: none up to 30, most from 130. */
function hasteFor(wires: number): number {
  return 1 + Math.min(1, Math.max(0, (wires - 30) / 100));
}

/** Moving more lines than this for the sake of one seldom pays. */
const MAX_MOVED = 4;

export class Wiring {
  /** By wire. */
  routes: (Route | undefined)[];
  private readonly router: Router;
  /** The board's cells with only the states and their loops. */
  private readonly bare: Uint8Array;

  constructor(
    private readonly board: Board,
    private readonly wires: readonly Wire[],
    private readonly effort: Effort,
  ) {
    this.routes = wires.map(() => undefined);
    this.router = new Router(board, effort, hasteFor(wires.length));
    this.bare = board.cells.slice();
  }

  /** Whether every wire found a way. */
  *connect(): Task<boolean> {
    // Short wires first, and of two between the same states the one that points right or down.
    const rank = ({ from, to }: Wire): number =>
      directCost(from, to) + (to.x + to.y < from.x + from.y ? 1 : 0);
    const waiting = [...this.wires.keys()].sort(
      (a, b) => rank(this.wires[a]) - rank(this.wires[b]),
    );
    let ripUpsLeft = 2 + this.wires.length / 8;
    for (const wire of waiting) {
      yield this.progress();
      if (this.lay(wire)) continue;
      const blockers = this.blockersOf(wire);
      if (!blockers || --ripUpsLeft < 0) return false;
      this.ripUp(blockers);
      if (!this.lay(wire)) return false;
      waiting.push(...blockers);
    }
    return true;
  }

  /** Lets each wire that goes out of its way choose first, and keeps the change where it pays. */
  *removeDetours(maxSpent: number): Task<void> {
    for (let improved = true; improved;) {
      improved = false;
      for (const wire of this.wires.keys()) {
        if (this.effort.spent > maxSpent) return;
        if (this.isDirect(wire)) continue;
        yield this.progress();
        for (const others of this.rivalsOf(wire)) {
          if (!(yield* this.reroute([wire, ...others]))) continue;
          improved = true;
          break;
        }
      }
    }
  }

  /** Of all the lines. A crossing counts once, for the later of its two. */
  cost(): number {
    this.board.cells.set(this.bare);
    let total = 0;
    this.routes.forEach((route, wire) => {
      if (!route) return;
      const { from, to, labelWidth } = this.wires[wire];
      total += lineCost(this.board, route.cells, from, to);
      this.board.addRoute(route, labelWidth);
    });
    return total;
  }

  /** Sets of wires that might do better to choose after `wire`. The last is empty. */
  private *rivalsOf(wire: number): Generator<number[]> {
    // Two lines that meet at a state need not cross: they can trade the places where they join it.
    const { from, to } = this.wires[wire];
    const own = new Set(this.routes[wire]?.cells.map((cell) => this.board.index(cell)));
    for (const [other, ends] of this.wires.entries()) {
      const meets =
        other !== wire && [ends.from, ends.to].some((box) => box === from || box === to);
      if (
        meets &&
        this.routes[other]?.cells.slice(1).some((cell) => own.has(this.board.index(cell)))
      )
        yield [other];
    }
    const blockers = this.blockersOf(wire) ?? [];
    if (blockers.length > 0 && blockers.length <= MAX_MOVED) yield blockers;
    yield [];
  }

  private progress(): Progress {
    const done = this.routes.filter((route) => route).length;
    return { done, unit: 'arrows tried' };
  }

  private isDirect(wire: number): boolean {
    const { from, to } = this.wires[wire];
    const cells = this.routes[wire]?.cells ?? [];
    const straight =
      cells.every(({ x }) => x === cells[0].x) || cells.every(({ y }) => y === cells[0].y);
    return straight && COST.across * (cells.length - 1) <= directCost(from, to);
  }

  /** Routes `wires` again, in that order. Whether that was cheaper; if not, it is undone. */
  private *reroute(wires: readonly number[]): Task<boolean> {
    const [before, costBefore] = [[...this.routes], this.cost()];
    this.ripUp(wires);
    let laid = true;
    for (const wire of wires) {
      laid &&= this.lay(wire);
      yield this.progress();
    }
    if (laid && this.cost() < costBefore) return true;
    this.routes = before;
    this.redrawBoard();
    return false;
  }

  private search(wire: number): Route | undefined {
    const { from, to, labelWidth } = this.wires[wire];
    const cells = this.router.route(from, to, labelWidth);
    const label = cells && placeLabel(this.board, cells, labelWidth);
    return label && { cells, label };
  }

  private lay(wire: number): boolean {
    const route = (this.routes[wire] = this.search(wire));
    if (route) this.board.addRoute(route, this.wires[wire].labelWidth);
    return route !== undefined;
  }

  /** The wires in the way that `wire` would take if it were alone; `undefined` if it has none. */
  private blockersOf(wire: number): number[] | undefined {
    this.board.cells.set(this.bare);
    const ideal = this.search(wire);
    this.redrawBoard();
    if (!ideal) return undefined;
    const wanted = new Set(this.footprint(wire, ideal));
    return [...this.wires.keys()].filter((other) => {
      const route = this.routes[other];
      return other !== wire && route && this.footprint(other, route).some((at) => wanted.has(at));
    });
  }

  /** The cells of a line outside its source, and those of its label with the room round it. */
  private footprint(wire: number, { cells, label }: Route): number[] {
    const taken: Cell[] = cells.slice(1);
    for (let x = label.x - 1; x <= label.x + this.wires[wire].labelWidth; x++) {
      for (let y = label.y - 1; y <= label.y + 1; y++) taken.push({ x, y });
    }
    return taken.map((cell) => this.board.index(cell));
  }

  private ripUp(wires: readonly number[]): void {
    for (const wire of wires) this.routes[wire] = undefined;
    this.redrawBoard();
  }

  private redrawBoard(): void {
    this.board.cells.set(this.bare);
    this.routes.forEach((route, wire) => {
      if (route) this.board.addRoute(route, this.wires[wire].labelWidth);
    });
  }
}
