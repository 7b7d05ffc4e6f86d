/** The computation tree of a run up to a moment: every thread is a path from a root. */
import { edgesFrom } from '../../algorithms/closure.js';
import { EPSILON } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { pathTo } from '../../simulation/path.js';
import type { Place } from '../../simulation/path.js';
import { hasEdge } from '../run/moment.js';
import type { Moment } from '../run/moment.js';

export interface TreeNode {
  readonly state: State;
  readonly position: number;
  /** After the next symbol, and after one ε-edge. */
  readonly read: TreeNode[];
  readonly silent: TreeNode[];
  /** `cycle`: it has come round an ε-cycle, and stands for all further rounds. */
  end?: 'dead' | 'cycle';
  /** On the path that is lit. */
  marked: boolean;
}

/** By position: the states that one thread goes through there. */
export type Path = ReadonlyMap<number, readonly State[]>;

/** Rows that a tree should have before the word gets a panel of its own. */
export const TREE_ROWS = 14;

/** The furthest position that the moment shows. */
export function reachOf({ cursor, phase }: Moment): number {
  return cursor.step + Number(phase === 'move' || phase === 'wave' || phase === 'drop');
}

/** The path to light: the followed thread's, or at the end an accepting one over its last `max` symbols. */
export function pathToLight(
  moment: Moment,
  followed: readonly Place[] | undefined,
  max: number,
): Path {
  const { run, cursor, threads } = moment;
  const final = threads.states.find((state) => run.nfa.accepting[state]);
  const hasAccepted = cursor.step === run.length && final !== undefined;
  const places = followed ?? (hasAccepted ? pathTo(run, run.length, final, max) : []);
  const path = new Map<number, State[]>();
  for (const { state, position } of places)
    if (!path.get(position)?.push(state)) path.set(position, [state]);
  return path;
}

function mark(roots: TreeNode[], path: Path): void {
  let choices = roots;
  for (const states of path.values()) {
    let node: TreeNode | undefined;
    for (const state of states) {
      node = choices.find((choice) => choice.state === state);
      if (!node) return;
      node.marked = true;
      choices = node.silent;
    }
    choices = node?.read ?? [];
  }
}

/** The roots, or nothing if there would be more than `most` nodes. */
export function treeAt(
  moment: Moment,
  most: number,
  followed?: readonly Place[],
): TreeNode[] | undefined {
  const { run, phase } = moment;
  const { nfa } = run;
  const reach = reachOf(moment);
  // Each node with the states that its thread has been in since it last read a symbol.
  const queue: [TreeNode, State[]][] = [];
  const grow = (state: State, position: number, since: State[]): TreeNode => {
    const node = { state, position, read: [], silent: [], marked: false };
    queue.push([node, since]);
    return node;
  };
  const roots = Array.from(nfa.start, (state) => grow(state, 0, []));
  for (const [node, since] of queue) {
    if (queue.length > most) return undefined;
    const { state, position } = node;
    if (since.includes(state)) {
      node.end = 'cycle';
      continue;
    }
    for (const edge of edgesFrom(nfa, [state], EPSILON)) {
      if (
        position === reach &&
        position > moment.cursor.step &&
        !hasEdge(moment, moment.arrivedBy, edge)
      )
        continue;
      node.silent.push(grow(nfa.edgeTarget[edge], position, [...since, state]));
    }
    const waits = phase === 'move' && position === reach - 1 && indexIn(moment.movers, state) < 0;
    if (position === reach || waits) continue;
    for (const edge of edgesFrom(nfa, [state], run.symbolAt(position))) {
      node.read.push(grow(nfa.edgeTarget[edge], position + 1, []));
    }
    if (node.read.length === 0) node.end = 'dead';
  }
  mark(roots, pathToLight(moment, followed, most));
  return roots;
}
