/** Graphviz DOT, by the conventions with which people draw automata in it. */
import type {
  ClusterStatementASTNode,
  EdgeTargetASTNode,
  AttributeASTNode,
  CommentASTNode,
} from '@ts-graphviz/ast';
import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Label } from '../draft-labels.js';
import type { Draft } from '../draft.js';
import { listOf } from '../labels.js';
import { batchesOf } from './dot-statements.js';
import type { Batch, Id } from './dot-statements.js';

const READ = [
  'shape',
  'style',
  'label',
  'xlabel',
  'taillabel',
  'peripheries',
  'root',
  'initial',
  'width',
] as const;
type Attributes = Partial<Record<(typeof READ)[number], Id>>;

interface GraphNode {
  readonly id: Id;
  attributes: Attributes;
  /** Whether it has an edge with a symbol, which a marker never has. */
  labelled: boolean;
  entered: boolean;
}

interface GraphEdge {
  readonly from: GraphNode;
  readonly to: GraphNode;
  readonly label: Id | undefined;
  readonly hidden: boolean;
  readonly at: number;
}

/** Defaults apply to what is first mentioned after them, up to the end of their subgraph. */
interface Scope {
  node: Attributes;
  edge: Attributes;
}

const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    epsilon: 'ε',
    lambda: 'λ',
    Lambda: 'Λ',
    empty: '∅',
    Sigma: 'Σ',
  }),
);

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w+));/gi,
    (all, decimal?: string, hex?: string, name?: string) => {
      if (name) return ENTITIES.get(name) ?? all;
      const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : all;
    },
  );
}

/** The lines of a label as drawn, with entities still in place. */
function linesOf({ text, html }: Id): string[] {
  const plain = html
    ? text
        .replace(/\s+/g, ' ')
        .replace(/<br[^<>]*>/gi, '\n')
        .replace(/<[^<>]*>/g, '')
    : text.replace(/\\lambda|\\([\\nlr])/g, (all, c?: string) => (c === '\\' ? c : c ? '\n' : all));
  return plain
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function symbolsOf(label: Id): Label[] {
  // A comma or a space that is written as an entity is part of its symbol.
  const items = linesOf(label).flatMap(listOf);
  return items.map((item) => {
    const kind = /^&#(36|38|95);$|^&amp;$/.test(item) ? 'literal' : 'symbol';
    return { text: unescaped(item), at: label.at, kind };
  });
}

class Graph {
  readonly nodes = new Map<string, GraphNode>();
  readonly edges: GraphEdge[] = [];
  alphabet: Id | undefined;

  add(statements: readonly ClusterStatementASTNode[], scope: Scope, batch: Batch): void {
    for (const statement of statements) {
      switch (statement.type) {
        case 'Subgraph':
          this.add(statement.children, { ...scope }, batch);
          break;
        case 'Attribute':
          if (batch.id(statement.key).text === 'alphabet')
            this.alphabet = batch.id(statement.value);
          break;
        case 'AttributeList': {
          const kind = statement.kind === 'Node' ? 'node' : 'edge';
          if (statement.kind === 'Graph') this.add(statement.children, scope, batch);
          else scope[kind] = merged(scope[kind], statement.children, batch);
          break;
        }
        case 'Node':
          for (const node of this.named(batch.id(statement.id), scope)) {
            node.attributes = merged(node.attributes, statement.children, batch);
          }
          break;
        case 'Edge':
          this.connect(
            statement.targets,
            merged(scope.edge, statement.children, batch),
            scope,
            batch,
          );
      }
    }
  }

  private named(first: Id, scope: Scope): GraphNode[] {
    return [first, ...first.also].map((id) => {
      let node = this.nodes.get(id.text);
      if (!node) {
        // Each start state may bring a marker node.
        if (this.nodes.size > 2 * LIMITS.states) throw tooMany('states', LIMITS.states);
        node = { id, attributes: scope.node, labelled: false, entered: false };
        this.nodes.set(id.text, node);
      }
      return node;
    });
  }

  private connect(
    targets: readonly EdgeTargetASTNode[],
    attributes: Attributes,
    scope: Scope,
    batch: Batch,
  ): void {
    const ids = targets.map((target) =>
      (target.type === 'NodeRef' ? [target] : target.children).map((ref) => batch.id(ref.id)),
    );
    const groups = ids.map((group) => group.flatMap((id) => this.named(id, scope)));
    const label = [attributes.label, attributes.xlabel, attributes.taillabel].find(
      (id) => id && linesOf(id).length > 0,
    );
    const hidden = /invis/i.test(attributes.style?.text ?? '');
    const labelled = label !== undefined && !/^(start|init(ial)?)$/i.test(label.text.trim());
    for (let i = 1; i < groups.length; i++) {
      for (const from of groups[i - 1]) {
        for (const to of groups[i]) {
          from.labelled ||= labelled;
          to.labelled ||= labelled;
          to.entered = true;
          const count = this.edges.push({ from, to, label, hidden, at: ids[i][0].at });
          if (count > LIMITS.edges + LIMITS.states) throw tooMany('edges', LIMITS.edges);
        }
      }
    }
  }
}

function merged(
  base: Attributes,
  list: readonly (AttributeASTNode | CommentASTNode)[],
  batch: Batch,
): Attributes {
  const attributes = { ...base };
  for (const item of list) {
    if (item.type !== 'Attribute') continue;
    const key = READ.find((name) => name === batch.id(item.key).text.toLowerCase());
    if (key) attributes[key] = batch.id(item.value);
  }
  return attributes;
}

function setting(node: GraphNode, key: keyof Attributes): string {
  return node.attributes[key]?.text.trim().toLowerCase() ?? '';
}

function isMarker(node: GraphNode): boolean {
  const unseen =
    ['point', 'none', 'plaintext', 'plain'].includes(setting(node, 'shape')) ||
    setting(node, 'style').includes('invis') ||
    (setting(node, 'width') === '0' && !node.entered);
  return node.id.text.trim() === '' || (unseen && !node.labelled);
}

function nameOf({ id, attributes: { label } }: GraphNode): string {
  return label && label.text !== '\\N' ? unescaped(linesOf(label).join(' ')) : id.text;
}

export function read(draft: Draft): void {
  const graph = new Graph();
  const scope: Scope = { node: {}, edge: {} };
  for (const batch of batchesOf(draft.source)) graph.add(batch.statements, scope, batch);
  draft.startHint = 'Draw an arrow to it from a node with shape=point.';
  if (graph.alphabet) draft.labels.declareAlphabet(symbolsOf(graph.alphabet));

  const states = [...graph.nodes.values()].filter((node) => !isMarker(node));
  const names = states.map(nameOf);
  const useLabels = new Set(names).size === names.length && !names.includes('');
  states.forEach((node, i) => {
    draft.states.declare(node.id, useLabels ? names[i] : undefined);
    const says = (key: keyof Attributes): boolean => /^(true|yes|1)$/.test(setting(node, key));
    if (says('root') || says('initial')) draft.start(node.id);
    if (/^double/.test(setting(node, 'shape')) || Number(setting(node, 'peripheries')) >= 2) {
      draft.accept(node.id);
    }
  });
  const isState = new Set(states);
  for (const { from, to, label, hidden, at } of graph.edges) {
    if (!isState.has(from)) {
      if (isState.has(to)) draft.start({ text: to.id.text, at });
    } else if (hidden && !label) {
      continue;
    } else if (!isState.has(to)) {
      const message = 'this arrow leads to an invisible node, so its source is read as accepting';
      draft.findings.warn('exit-arrow', at, message, 'Give the state shape=doublecircle instead.');
      draft.accept(from.id);
    } else if (label) {
      for (const symbol of symbolsOf(label)) draft.edge(from.id, symbol, to.id, at);
    } else {
      draft.findings.warn('unlabelled-edge', at, 'this edge has no label, so it is read as ε');
      draft.edge(from.id, { text: '', at, kind: 'literal' }, to.id, at);
    }
  }
}
