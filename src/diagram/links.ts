/** A figure's bare graph, and the searches of it that suggest where its nodes should stand. */

export interface Links {
  readonly count: number;
  readonly starts: readonly number[];
  readonly arrows: readonly { from: number; to: number }[];
}

const CHAIN = { minNodes: 8, arrowsPerNode: 1.5, shareBack: 0.2 };

function successorsOf({ count, arrows }: Links): number[][] {
  const next = Array.from({ length: count }, (): number[] => []);
  for (const { from, to } of arrows) next[from].push(to);
  return next;
}

/** By node: its distance from a start. What no start reaches is searched from its first node. */
export function depthsOf(links: Links): number[] {
  const next = successorsOf(links);
  const depths = new Array<number>(links.count).fill(-1);
  const search = (queue: number[]): void => {
    for (const root of queue) depths[root] = 0;
    for (const node of queue) {
      for (const to of next[node]) {
        if (depths[to] >= 0) continue;
        depths[to] = depths[node] + 1;
        queue.push(to);
      }
    }
  };
  search([...links.starts]);
  for (let node = 0; node < links.count; node++) if (depths[node] < 0) search([node]);
  return depths;
}

/**
 * The nodes in an order where only an arrow that closes a cycle points back, and chains stay
 * together: the reverse of that in which a depth-first search leaves them. It recurses, so it is
 * for drawable graphs only.
 */
export function flowOrder(links: Links): number[] {
  const next = successorsOf(links);
  const seen = new Set<number>();
  const leaving = (node: number): number[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    return [...next[node].toSorted((a, b) => b - a).flatMap(leaving), node];
  };
  return [...links.starts, ...next.keys()].flatMap((root) => leaving(root).reverse());
}

/** Few arrows, and few of those lead back: the shape of a pattern's automaton. */
export function isChainLike(links: Links): boolean {
  const position = new Map(flowOrder(links).map((node, i) => [node, i]));
  const between = links.arrows.filter(({ from, to }) => from !== to);
  const back = between.filter(
    ({ from, to }) => Number(position.get(to)) < Number(position.get(from)),
  );
  return (
    links.count >= CHAIN.minNodes &&
    between.length <= CHAIN.arrowsPerNode * links.count &&
    back.length <= CHAIN.shareBack * between.length
  );
}

/** By node: the length of the longest path to it that follows the flow order. */
export function ranksOf(links: Links): number[] {
  const next = successorsOf(links);
  const ranks = new Array<number>(links.count).fill(0);
  const placed = new Set<number>();
  for (const node of flowOrder(links)) {
    placed.add(node);
    for (const to of next[node]) {
      if (!placed.has(to)) ranks[to] = Math.max(ranks[to], ranks[node] + 1);
    }
  }
  return ranks;
}
