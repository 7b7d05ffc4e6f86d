/** What is to be drawn, whether an automaton, a DFA under construction or a part of either. */
import type { Automaton, Edge, State } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { clip, lineText } from '../text/line.js';
import { arcLabel, arcsFrom } from './arcs.js';

/** A graph that is asked about only where it is looked at, so it may be of any size. */
export interface Network {
  readonly node: (id: number) => { label: string; start: boolean; accepting: boolean };
  readonly arrows: (id: number) => { to: number; label: string }[];
}

export interface FigureNode {
  readonly id: number;
  readonly label: string;
  readonly start: boolean;
  readonly accepting: boolean;
}

export interface Figure {
  readonly nodes: readonly FigureNode[];
  /** `from` and `to` are indices into `nodes`. At most one arrow for each pair. */
  readonly arrows: readonly { from: number; to: number; label: string }[];
}

const MAX_LABEL_WIDTH = 32;

function shown(text: string): string {
  return lineText(clip(text, MAX_LABEL_WIDTH));
}

/** The part of a network among `ids`. Its labels are ready for the terminal. */
export function figureOf(network: Network, ids: readonly number[]): Figure {
  const index = new Map(ids.map((id, i) => [id, i]));
  return {
    nodes: ids.map((id) => {
      const node = network.node(id);
      return { ...node, id, label: shown(node.label.trim() || '␣') };
    }),
    arrows: ids.flatMap((id, from) =>
      network.arrows(id).flatMap(({ to: target, label }) => {
        const to = index.get(target);
        return to === undefined ? [] : [{ from, to, label: shown(label.replace(/\s/g, '␣')) }];
      }),
    ),
  };
}

/**
 * An edge whose label is a string is one arrow, as its author drew it. `name` can shorten long
 * names so that they still differ; left long, they lose their ends.
 */
export function networkOf(automaton: Automaton, name = automaton.name): Network {
  return {
    node: (state) => ({
      label: name(state),
      start: indexIn(automaton.start, state) >= 0,
      accepting: automaton.accepting[state] === 1,
    }),
    arrows: (state) => {
      const labels = new Map<State, string>();
      for (const arc of arcsFrom(automaton, state)) {
        const long = automaton.origin?.inner.get(arc.to);
        const to = long?.to ?? arc.to;
        const label = long ? `"${long.label}"` : arcLabel(automaton, arc);
        labels.set(to, labels.has(to) ? `${labels.get(to)},${label}` : label);
      }
      return [...labels].map(([to, label]) => ({ to, label }));
    },
  };
}

/** The state itself, or for one inside a string label, the state that its edge leaves. */
export function drawnState(automaton: Automaton, state: State): State {
  return automaton.origin?.inner.get(state)?.from ?? state;
}

/** The ends of the arrow that shows `edge`. */
export function arrowOf(automaton: Automaton, edge: Edge): [from: State, to: State] {
  const [from, to] = [automaton.edgeSource[edge], automaton.edgeTarget[edge]];
  return [drawnState(automaton, from), automaton.origin?.inner.get(to)?.to ?? to];
}
