/** JSON or YAML with positions. Every scalar stays text, so `01` and `no` are names like any other. */
import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Located, Source } from '../source.js';

export interface Scalar extends Located {
  readonly kind: 'scalar';
  readonly isNull: boolean;
}

export interface Collection {
  readonly kind: 'list' | 'map';
  readonly at: number;
  /** In a map, keys and values in turn. */
  readonly items: Node[];
}

export type Node = Scalar | Collection;

/** No automaton within the limits of size and edges has more values, and these fit in memory. */
export const MOST_VALUES = 4 * (LIMITS.edges + LIMITS.states);

/** Builds a tree from a parser's events. */
export class TreeBuilder {
  readonly roots: Node[] = [];
  private readonly stack: Collection[] = [];
  private size = 0;

  constructor(private readonly source: Source) {}

  add(node: Node): Node {
    const parent = this.stack.at(-1);
    const count = (parent?.items ?? this.roots).push(node);
    if (++this.size > MOST_VALUES || (parent?.kind === 'list' && count > LIMITS.edges)) {
      throw tooMany('edges', LIMITS.edges);
    }
    return node;
  }

  open(kind: Collection['kind'], at: number): Node {
    const node: Collection = { kind, at, items: [] };
    this.add(node);
    this.source.checkDepth(this.stack.push(node), at);
    return node;
  }

  close(): Node | undefined {
    return this.stack.pop();
  }
}

export function* entries(node: Node): Generator<[Node, Node]> {
  if (node.kind !== 'map') return;
  for (let i = 0; i + 1 < node.items.length; i += 2) yield [node.items[i], node.items[i + 1]];
}

/** The value under the first of `keys` that the map has, whatever its case and separators. */
export function field(node: Node | undefined, keys: readonly string[]): Node | undefined {
  let best: Node | undefined;
  let rank = keys.length;
  for (const [key, value] of node ? entries(node) : []) {
    const name = key.kind === 'scalar' ? key.text.toLowerCase().replace(/[\s_-]/g, '') : '';
    const found = keys.indexOf(name);
    if (found >= 0 && found < rank) [best, rank] = [value, found];
  }
  return best;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'scalar' && !node.isNull ? node.text : undefined;
}
