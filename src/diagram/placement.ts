/** Layers from left to right: dagre's where it is quick, else those of a breadth-first search. */
import { Graph, layout } from '@dagrejs/dagre';
import type { Automaton } from '../automaton/automaton.js';
import { arcsOf } from './arcs.js';

/** In units of the distance between neighbouring states. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Links {
  readonly count: number;
  readonly starts: readonly number[];
  readonly arrows: readonly { from: number; to: number }[];
}

/** dagre recurses, and its time grows faster than the number of arrows. */
const MOST_FOR_DAGRE = { states: 100, arrows: 130 };

export function successorsOf({ count, arrows }: Links): number[][] {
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
        if (depths[to] < 0) depths[queue[queue.push(to) - 1]] = depths[node] + 1;
      }
    }
  };
  search([...links.starts]);
  for (let node = 0; node < links.count; node++) if (depths[node] < 0) search([node]);
  return depths;
}

export function layered(links: Links): Point[] {
  const depths = depthsOf(links);
  if (links.count > MOST_FOR_DAGRE.states || links.arrows.length > MOST_FOR_DAGRE.arrows) {
    const filled: number[] = [];
    return depths.map((x) => ({ x, y: (filled[x] = (filled[x] ?? -1) + 1) }));
  }
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 50, ranksep: 50, edgesep: 10 });
  depths.forEach((_, node) => graph.setNode(`n${node}`, { width: 50, height: 50 }));
  // Turning the arrows that lead back keeps the start on the left.
  for (const { from, to } of links.arrows) {
    const forward = depths[from] < depths[to] || (depths[from] === depths[to] && from < to);
    const [left, right] = forward ? [from, to] : [to, from];
    if (from !== to) graph.setEdge(`n${left}`, `n${right}`, {});
  }
  layout(graph);
  const points = depths.map((_, node): Point => graph.node(`n${node}`));
  const top = Math.min(...points.map(({ y }) => y));
  return points.map(({ x, y }) => ({ x: (x - 25) / 100, y: (y - top) / 100 }));
}

export function placeStates(automaton: Automaton): Point[] {
  const { stateCount: count, start } = automaton;
  return layered({ count, starts: [...start], arrows: [...arcsOf(automaton)] });
}
