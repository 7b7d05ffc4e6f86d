/** The nodes and edges of a DOT graph, with the attributes that Graphviz would give them. */
import { LIMITS, tooMany } from '../../../automaton/limits.js';
import type { Located } from '../../source.js';

export interface Id extends Located {
  readonly isHtml: boolean;
}

/** All others are passed over: they do not bear on the automaton. */
// prettier-ignore
export const ATTRIBUTES = [
  'label', 'xlabel', 'taillabel', 'headlabel', 'shape', 'style', 'peripheries', 'width', 'color',
  'penwidth', 'dir', 'arrowhead', 'arrowtail', 'key', 'root', 'initial', 'alphabet',
] as const;

/** Never changed once made, so that nodes and edges can share them. */
export type Attributes = Partial<Record<(typeof ATTRIBUTES)[number], Id>>;

export const NO_ATTRIBUTES: Attributes = {};

export interface GraphNode extends Located {
  readonly index: number;
  attributes: Attributes;
  /** Whether a node statement names it before any edge does. */
  isListed: boolean;
}

export interface GraphEdge {
  readonly tail: GraphNode;
  readonly head: GraphNode;
  readonly at: number;
  attributes: Attributes;
}

export function merged(base: Attributes, more: Attributes): Attributes {
  if (more === NO_ATTRIBUTES) return base;
  return base === NO_ATTRIBUTES ? more : { ...base, ...more };
}

/** A graph or subgraph. One that is opened again by its name keeps its defaults and its nodes. */
export class Scope {
  readonly members = new Set<GraphNode>();
  private readonly named = new Map<string, Scope>();
  private readonly own = { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
  /** Its own over its parent's. They apply to what is first mentioned from now on. */
  readonly defaults = { ...this.own };

  constructor(readonly parent?: Scope) {}

  open(name: string | undefined): Scope {
    const scope = (name === undefined ? undefined : this.named.get(name)) ?? new Scope(this);
    if (name !== undefined) this.named.set(name, scope);
    scope.defaults.node = merged(this.defaults.node, scope.own.node);
    scope.defaults.edge = merged(this.defaults.edge, scope.own.edge);
    return scope;
  }

  setDefaults(kind: 'node' | 'edge', attributes: Attributes): void {
    this.own[kind] = merged(this.own[kind], attributes);
    this.defaults[kind] = merged(this.defaults[kind], attributes);
  }

  /** The root has every node, and keeps no list of them. */
  include(node: GraphNode): void {
    if (!this.parent || this.members.has(node)) return;
    this.members.add(node);
    this.parent.include(node);
  }
}

export class Graph {
  readonly nodes = new Map<string, GraphNode>();
  readonly edges: GraphEdge[] = [];
  attributes = NO_ATTRIBUTES;
  /** Edges that a later statement can name again: by their ends if strict, or by a key. */
  private readonly known = new Map<string, GraphEdge>();
  private written = 0;

  constructor(
    readonly name: string,
    private readonly isStrict: boolean,
  ) {}

  node(text: string, at: number, scope: Scope): GraphNode {
    let node = this.nodes.get(text);
    if (!node) {
      // Each start state may bring a marker node.
      if (this.nodes.size > 2 * LIMITS.states) throw tooMany('states', LIMITS.states);
      node = { text, at, index: this.nodes.size, attributes: scope.defaults.node, isListed: false };
      this.nodes.set(text, node);
    }
    scope.include(node);
    return node;
  }

  connect(tail: GraphNode, head: GraphNode, at: number, given: Attributes, scope: Scope): void {
    if (++this.written > LIMITS.edges + LIMITS.states) throw tooMany('edges', LIMITS.edges);
    const edge = { tail, head, at, attributes: merged(scope.defaults.edge, given) };
    if (this.isStrict || given.key) {
      const ends = `${tail.index} ${head.index}`;
      const identity = given.key ? `${ends} ${given.key.text}` : ends;
      const same = this.known.get(identity);
      if (same) same.attributes = merged(same.attributes, given);
      // A strict graph drops a second edge that has a key of its own.
      if (same || (this.isStrict && this.known.has(ends))) return;
      this.known.set(identity, edge).set(ends, edge);
    }
    this.edges.push(edge);
  }
}
