import { finish } from '../algorithms/task.js';
import type { Task } from '../algorithms/task.js';
import { figureOf } from './figure.js';
import type { Network } from './figure.js';
import { layOut, MAX_DRAWN } from './layout.js';
import type { LayoutOptions } from './layout.js';
import type { DiagramStyle, Picture } from './picture.js';

/** The states of a part: about as many as a small screen holds. */
const NEIGHBOURHOOD = { boxes: 6, compact: 9 };
/** A part is laid out between a key and its frame, so it must be quick. */
const MAX_PART_ARROWS = 18;
const MAX_KEPT_PARTS = 200;

/** The pictures of one network: of the whole where that can be drawn, else of small parts. */
export class Atlas {
  private readonly parts = new Map<string, Picture>();

  private constructor(
    readonly whole: Picture | undefined,
    private readonly style: DiagramStyle,
    private readonly options: LayoutOptions,
  ) {}

  /** `ids` are all the nodes, or `undefined` where they are known to be too many. */
  static *of(
    network: Network,
    ids: readonly number[] | undefined,
    style: DiagramStyle = 'boxes',
    options: LayoutOptions = {},
  ): Task<Atlas> {
    const drawable = ids && ids.length <= MAX_DRAWN.nodes;
    const whole = drawable ? yield* layOut(figureOf(network, ids), style, options) : undefined;
    return new Atlas(whole, style, options);
  }

  /** The first few of `focus`, which is not empty, and what they lead to. */
  around(network: Network, focus: readonly number[]): Picture {
    const size = NEIGHBOURHOOD[this.style];
    const near = new Set(focus.slice(0, size));
    for (const id of near) {
      for (const { to } of near.size < size ? network.arrows(id) : []) {
        if (near.size < size) near.add(to);
      }
    }
    // A single state can always be drawn.
    for (const ids = [...near]; ; ids.pop()) {
      const figure = figureOf(
        network,
        ids.toSorted((a, b) => a - b),
      );
      if (figure.arrows.length > MAX_PART_ARROWS) continue;
      const key = JSON.stringify(figure);
      const picture = this.parts.get(key) ?? finish(layOut(figure, this.style, this.options));
      if (!picture) continue;
      if (this.parts.size >= MAX_KEPT_PARTS) this.parts.clear();
      this.parts.set(key, picture);
      return picture;
    }
  }
}
