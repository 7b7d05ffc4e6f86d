import { finish } from '../algorithms/task.js';
import type { Task } from '../algorithms/task.js';
import { figureOf } from './figure.js';
import type { Network } from './figure.js';
import { layOut, MOST_DRAWN } from './layout.js';
import type { Picture } from './picture.js';

const NEIGHBOURHOOD = 6;
const MOST_KEPT = 200;

/** Many lines, so long on average that a screen shows neither their ends nor their labels. */
function isTangle({ routes }: Picture): boolean {
  return (
    routes.length > 24 &&
    routes.reduce((sum, { cells }) => sum + cells.length, 0) > 40 * routes.length
  );
}

/** The pictures of one network: of the whole where that can be drawn, else of small parts. */
export class Atlas {
  private readonly parts = new Map<string, Picture>();

  private constructor(readonly whole: Picture | undefined) {}

  /** `ids` are all the nodes, or `undefined` where they are known to be too many. */
  static *of(network: Network, ids: readonly number[] | undefined): Task<Atlas> {
    const drawable = ids && ids.length <= MOST_DRAWN.nodes;
    return new Atlas(drawable ? yield* layOut(figureOf(network, ids)) : undefined);
  }

  /** The whole, if it can be followed through a window. */
  get forScreen(): Picture | undefined {
    return this.whole && !isTangle(this.whole) ? this.whole : undefined;
  }

  /** The first few of `focus`, which is not empty, and what they lead to. */
  around(network: Network, focus: readonly number[]): Picture {
    const near = new Set(focus.slice(0, NEIGHBOURHOOD));
    for (const id of near) {
      for (const { to } of near.size < NEIGHBOURHOOD ? network.arrows(id) : []) {
        if (near.size < NEIGHBOURHOOD) near.add(to);
      }
    }
    // A single state can always be drawn.
    for (const ids = [...near]; ; ids.pop()) {
      const figure = figureOf(
        network,
        ids.toSorted((a, b) => a - b),
      );
      const key = JSON.stringify(figure);
      const picture = this.parts.get(key) ?? finish(layOut(figure));
      if (!picture) continue;
      if (this.parts.size >= MOST_KEPT) this.parts.clear();
      this.parts.set(key, picture);
      return picture;
    }
  }
}
