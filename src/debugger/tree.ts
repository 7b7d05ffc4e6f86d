/** The computation tree of a run up to a moment: every thread is a path from a root. */
import { edgesFrom } from '../algorithms/closure.js';
import { EPSILON } from '../automaton/automaton.js';
import type { State } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import type { Moment } from './run-moment.js';
import { pathTo } from './why.js';

export interface TreeNode {
  readonly state: State;
  readonly position: number;
  /** After the next symbol, and after one ε-edge. */
  readonly read: TreeNode[];
  readonly silent: TreeNode[];
  /** `cycle`: it has come round an ε-cycle, and stands for all further rounds. */
  end?: 'dead' | 'cycle';
  /** On the accepting path. */
  marked: boolean;
}

/** The furthest position that the moment shows. */
export function reachOf({ cursor, phase }: Moment): number {
  return cursor.step + Number(phase === 'move' || phase === 'wave' || phase === 'drop');
}

/** The states of one accepting path by position, over its last `most` symbols; none mid-word. */
export function acceptingPath(moment: Moment, most: number): Map<number, State[]> {
  const { run, cursor, threads } = moment;
  const final = threads.states.find((state) => run.nfa.accepting[state]);
  const states = new Map<number, State[]>();
  if (cursor.step < run.length || final === undefined) return states;
  const path = pathTo(run, run.length, final, most);
  const first = path.at(0);
  const opens = first && run.nfa.edgeSymbol[first.edge] !== EPSILON;
  states.set((first?.position ?? 0) - Number(opens ?? 0), [
    first ? run.nfa.edgeSource[first.edge] : final,
  ]);
  for (const { edge, position } of path) {
    const state = run.nfa.edgeTarget[edge];
    if (!states.get(position)?.push(state)) states.set(position, [state]);
  }
  return states;
}

function mark(roots: TreeNode[], path: Map<number, State[]>): void {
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
export function treeAt(moment: Moment, most: number): TreeNode[] | undefined {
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
      if (position === reach && position > moment.cursor.step && !moment.arrivedBy.includes(edge))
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
  mark(roots, acceptingPath(moment, most));
  return roots;
}
