/**
 * Places for the states in JFLAP and TikZ files: layers from left to right, dagre's where it is
 * quick, else those of a breadth-first search.
 */
import { Graph, layout } from '@dagrejs/dagre';
import type { Automaton } from '../automaton/automaton.js';
import { arcsOf } from './arcs.js';
import { stacked } from './lattice.js';
import { depthsOf } from './links.js';
import type { Links } from './links.js';

/** In units of the distance between neighbouring states. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** dagre recurses, and its time grows faster than the number of arrows. */
const MAX_FOR_DAGRE = { states: 100, arrows: 130 };
/** In dagre's units: the size of a state, and of the gap between two. */
const SIZE = 50;
const PITCH = 2 * SIZE;

function layered(links: Links): Point[] {
  const depths = depthsOf(links);
  if (links.count > MAX_FOR_DAGRE.states || links.arrows.length > MAX_FOR_DAGRE.arrows) {
    return [...stacked(depths)];
  }
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: SIZE, ranksep: SIZE, edgesep: 10 });
  depths.forEach((_, node) => graph.setNode(`n${node}`, { width: SIZE, height: SIZE }));
  // Turning the arrows that lead back keeps the start on the left.
  for (const { from, to } of links.arrows) {
    const forward = depths[from] < depths[to] || (depths[from] === depths[to] && from < to);
    const [left, right] = forward ? [from, to] : [to, from];
    if (from !== to) graph.setEdge(`n${left}`, `n${right}`, {});
  }
  layout(graph);
  const points = depths.map((_, node): Point => graph.node(`n${node}`));
  const top = Math.min(...points.map(({ y }) => y));
  return points.map(({ x, y }) => ({ x: (x - SIZE / 2) / PITCH, y: (y - top) / PITCH }));
}

export function placeStates(automaton: Automaton): Point[] {
  const { stateCount: count, start } = automaton;
  return layered({ count, starts: [...start], arrows: [...arcsOf(automaton)] });
}
