/** Graphviz DOT: what Graphviz would draw, read as people read a drawing of an automaton. */
import type { Draft } from '../draft.js';
import type { Part } from '../parts.js';
import { cited } from '../source.js';
import type { Source } from '../source.js';
import type { Attributes, Graph, GraphEdge, GraphNode, Id } from './dot/graph.js';
import { captionOf, linesOf, warnOfEscapes } from './dot/labels.js';
import { headersOf, parseGraph } from './dot/parser.js';
import { readDrawing } from './drawing/drawing.js';
import type { Arrow, Caption, Figure } from './drawing/drawing.js';
import { withoutEntities } from './entities.js';

function hasStyle({ style }: Attributes, pattern: RegExp): boolean {
  return style !== undefined && style.text.split(',').some((item) => pattern.test(item.trim()));
}

function isInvisible(attributes: Attributes): boolean {
  return hasStyle(attributes, /^invis(ible)?$/);
}

function hasNoInk({ color, penwidth }: Attributes): boolean {
  return /^(transparent|none|invis)$/i.test(color?.text ?? '') || isZero(penwidth);
}

function isZero(value: Id | undefined): boolean {
  return value !== undefined && parseFloat(value.text) === 0;
}

function isTrue(value: Id | undefined): boolean {
  return value !== undefined && /^(true|yes|1)$/i.test(value.text);
}

/** How many outlines are drawn round the node. */
function outlinesOf({ shape, peripheries }: Attributes): number {
  const given = parseInt(peripheries?.text ?? '');
  if (!Number.isNaN(given)) return given;
  if (/^(none|plaintext|plain)$/.test(shape?.text ?? '')) return 0;
  return /^(doublecircle|doubleoctagon|tripleoctagon)$/.test(shape?.text ?? '') ? 2 : 1;
}

function lookOf({ attributes }: GraphNode, text: string): Figure['look'] {
  const { shape, color, width } = attributes;
  if (isInvisible(attributes) || shape?.text === 'point') return 'dot';
  const isBare = outlinesOf(attributes) === 0 || hasNoInk(attributes);
  if (text !== '') return isBare ? 'text' : 'outline';
  return isBare || isZero(width) || color?.text === 'white' ? 'dot' : 'outline';
}

function figureOf(node: GraphNode, graph: Graph, { findings }: Draft): Figure {
  const { attributes } = node;
  const { label, shape, root, initial } = attributes;
  const name = label
    ? withoutEntities(linesOf(label, { N: node.text, G: graph.name }).join(' '))
    : node.text;
  if (shape && /^(?!double(circle|octagon)$)/.test(shape.text) && /^double/i.test(shape.text)) {
    const message = `Graphviz has no shape ${cited(shape.text)}, so this state does not accept`;
    findings.warn('dot-ignored', node.at, message, 'Write shape=doublecircle.');
  }
  // dot2tex hands a node's style to TikZ, whose automata library knows these two.
  return {
    id: node,
    name,
    look: node.text.trim() === '' ? 'dot' : lookOf(node, name.trim()),
    isStart: isTrue(root) || isTrue(initial) || hasStyle(attributes, /^initial\b/),
    isAccepting: outlinesOf(attributes) >= 2 || hasStyle(attributes, /^accepting\b/),
  };
}

/** Reads each distinct label once. */
function captionReader(graph: Graph, draft: Draft): (edge: GraphEdge) => Caption | undefined {
  const known = [new Map<string, Caption | undefined>(), new Map<string, Caption | undefined>()];
  const read = (label: Id | undefined, { tail, head }: GraphEdge): Caption | undefined => {
    if (!label) return undefined;
    const captions = known[Number(label.isHtml)];
    if (captions.has(label.text)) return captions.get(label.text);
    const names = { G: graph.name, T: tail.text, H: head.text, E: `${tail.text}->${head.text}` };
    const caption = captionOf(label, names);
    if (!/\\[THE]/.test(label.text)) captions.set(label.text, caption);
    warnOfEscapes(label, draft.findings);
    return caption;
  };
  return (edge) => {
    const { label, xlabel, taillabel, headlabel } = edge.attributes;
    const main = read(label, edge);
    if (main && main.text !== ' ') return main;
    // A blank label only makes room where the symbol is written beside the edge.
    return read(xlabel, edge) ?? read(taillabel, edge) ?? read(headlabel, edge) ?? main;
  };
}

function arrowsOf(graph: Graph, figures: readonly Figure[], draft: Draft): Arrow[] {
  const arrows: Arrow[] = [];
  const captionOn = captionReader(graph, draft);
  for (const edge of graph.edges) {
    const { attributes, at } = edge;
    const from = figures[edge.tail.index];
    const to = figures[edge.head.index];
    const caption = captionOn(edge);
    const dir = attributes.dir?.text;
    const hasHead = dir !== 'back' && dir !== 'none' && attributes.arrowhead?.text !== 'none';
    const hasTail = (dir === 'back' || dir === 'both') && attributes.arrowtail?.text !== 'none';
    const isHidden = isInvisible(attributes) || (!caption && hasNoInk(attributes));
    const look = isHidden ? 'hidden' : hasHead || hasTail ? 'arrow' : 'line';
    if (hasHead || !hasTail) arrows.push({ from, to, caption, look, at });
    if (hasTail) arrows.push({ from: to, to: from, caption, look, at });
  }
  return arrows;
}

/** Whether the states are listed in an order of the author's, and not sorted by their shape. */
function listsInOrder(states: readonly Figure[], graph: Graph): boolean {
  const nodes = states.map(({ id }) => graph.nodes.get(id.text));
  if (!nodes.every((node) => node?.isListed)) return false;
  if (graph.attributes.alphabet) return true;
  const switches = states.filter(
    (state, i) => i > 0 && state.isAccepting !== states[i - 1].isAccepting,
  );
  if (switches.length !== 1) return true;
  const last = nodes[nodes.length - 1];
  const hasOwnShape = last !== undefined && (last.attributes.shape?.at ?? Infinity) > last.at;
  return !states[0].isAccepting && hasOwnShape;
}

function read(draft: Draft, at: number): void {
  const graph = parseGraph(draft.source, at, draft.findings);
  draft.startHint = 'Draw an arrow to it from a node with shape=point.';
  const { alphabet } = graph.attributes;
  if (alphabet) draft.labels.declareAlphabet(captionOf(alphabet)?.symbols ?? []);
  const figures = Array.from(graph.nodes.values(), (node) => figureOf(node, graph, draft));
  const states = readDrawing(draft, {
    figures,
    arrows: arrowsOf(graph, figures, draft),
    at,
    hasAlphabet: alphabet !== undefined,
    acceptHint: 'Give the state shape=doublecircle instead.',
  });
  draft.states.ordered = listsInOrder(states, graph);
}

export function parts(source: Source): Part[] {
  return headersOf(source).map(({ name, at }) => ({
    label: `digraph ${name}`.trim(),
    at,
    read: (draft) => read(draft, at),
  }));
}
