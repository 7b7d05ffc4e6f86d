/** The grammar of DOT, by recursive descent. Statements act on the graph as they are read. */
import { LIMITS, tooMany } from '../../../automaton/limits.js';
import type { Findings } from '../../findings.js';
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import { ATTRIBUTES, Graph, merged, NO_ATTRIBUTES, Scope } from './graph.js';
import type { Attributes, GraphNode, Id } from './graph.js';
import { Lexer } from './lexer.js';
import type { Kind } from './lexer.js';

const KNOWN = new Map<string, keyof Attributes>(ATTRIBUTES.map((name) => [name, name]));

/** One end of an edge statement: a list of nodes, or a subgraph, which stands for all its nodes. */
interface Operand {
  readonly nodes: Iterable<GraphNode>;
  readonly at: number;
}

export interface Header {
  readonly name: string;
  readonly isStrict: boolean;
  readonly at: number;
}

function isEmpty(nodes: Iterable<GraphNode>): boolean {
  return nodes instanceof Set && nodes.size === 0;
}

function expect(lexer: Lexer, kind: Kind): void {
  if (!lexer.skip(kind)) throw lexer.unexpected();
}

/** An ID, with any quoted parts that `+` joins to it. */
function idFrom(lexer: Lexer): string {
  if (!lexer.isId()) throw lexer.unexpected();
  let text = lexer.value();
  for (lexer.advance(); lexer.skip('+'); lexer.advance()) {
    if (!lexer.isId()) throw lexer.unexpected();
    text += lexer.value();
  }
  return text;
}

function headerFrom(lexer: Lexer): Header {
  const { at, source } = lexer;
  const isStrict = lexer.skip('strict');
  if (lexer.kind === 'graph') {
    throw source.error(at, 'an automaton is a directed graph', 'Write digraph, and -> for edges.');
  }
  expect(lexer, 'digraph');
  const name = lexer.isId() ? idFrom(lexer) : '';
  if (lexer.kind !== '{') throw lexer.unexpected();
  return { name, isStrict, at };
}

/** Passes over a graph's body, and refuses one with too many edges before any is built. */
function skipBody(lexer: Lexer): void {
  let [depth, labelledArrows, arrows] = [0, 0, 0];
  do {
    const { kind } = lexer;
    if (kind === 'end') throw lexer.unexpected();
    else if (kind === '{') lexer.source.checkDepth(++depth, lexer.at);
    else if (kind === '}') depth--;
    else if (kind === '->') arrows++;
    else if (kind === '=' && arrows > 0) labelledArrows++;
    // An arrow without attributes may be the marker of a start state, which is no edge.
    if (kind === '=' || kind === ';') arrows = 0;
    if (labelledArrows > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
    lexer.advance();
  } while (depth > 0);
}

/** Where each graph of the file starts. */
export function headersOf(source: Source): Header[] {
  const lexer = new Lexer(source, 0);
  const headers = [headerFrom(lexer)];
  const { text } = source;
  // Most files have one graph, and are too short to pass a limit: `a->b[c=d]` is the shortest edge.
  if (text.length < 9 * LIMITS.edges && !/digraph/i.test(text.slice(lexer.at))) return headers;
  for (skipBody(lexer); lexer.kind !== 'end';) {
    if (lexer.skip(';')) continue;
    checkFollower(lexer);
    headers.push(headerFrom(lexer));
    skipBody(lexer);
  }
  return headers;
}

function checkFollower({ kind, source, at }: Lexer): void {
  if (['end', 'strict', 'digraph', 'graph'].includes(kind)) return;
  const hint = 'Remove it, or the } that closes the graph too early.';
  throw source.error(at, 'something follows the end of the graph', hint);
}

class Parser {
  private depth = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly graph: Graph,
    private readonly findings: Findings,
  ) {}

  body(scope: Scope): void {
    const { lexer } = this;
    lexer.source.checkDepth(++this.depth, lexer.at);
    expect(lexer, '{');
    while (!lexer.skip('}')) if (!lexer.skip(';')) this.statement(scope);
    this.depth--;
  }

  private statement(scope: Scope): void {
    const { lexer, graph } = this;
    const { kind, at } = lexer;
    if (kind === 'node' || kind === 'edge' || kind === 'graph') {
      lexer.advance();
      if (lexer.kind !== '[') throw new Lexer(lexer.source, at).unexpected();
      const attributes = this.attributes();
      if (kind === 'graph') graph.attributes = merged(graph.attributes, attributes);
      else scope.setDefaults(kind, attributes);
    } else if (lexer.isId()) {
      const name = this.name();
      if (lexer.kind === '=') {
        graph.attributes = merged(graph.attributes, this.assign({}, name, at));
        return;
      }
      const firstNew = graph.nodes.size;
      const nodes = this.nodeList(name, at, scope);
      if (lexer.kind === '->') return this.edges(nodes, scope);
      const attributes = this.attributes();
      for (const node of nodes) {
        node.attributes = merged(node.attributes, attributes);
        node.isListed ||= node.index >= firstNew;
      }
    } else {
      const nodes = this.subgraph(scope);
      if (lexer.kind === '->') return this.edges(nodes, scope);
      if (this.attributes() === NO_ATTRIBUTES) return;
      const message = 'Graphviz ignores the attributes that follow a subgraph, and so does nfastep';
      this.findings.warn('dot-ignored', at, message, 'Put node […] first inside its braces.');
    }
  }

  private name(): string {
    const { lexer } = this;
    const { kind, at } = lexer;
    const name = idFrom(lexer);
    if (kind === 'word' && name < ':' && /^-?[\d.]+[^\d.]/.test(name)) {
      const message = `${cited(name)} is read as one name, but Graphviz splits it after the number`;
      this.findings.warn('dot-split-name', at, message, 'Put it in double quotes.');
    }
    return name;
  }

  private nodeList(first: string, at: number, scope: Scope): GraphNode[] {
    const { lexer, graph } = this;
    const nodes = [graph.node(first, at, scope)];
    for (;;) {
      // A port says only where an edge is drawn.
      while (lexer.skip(':')) idFrom(lexer);
      if (!lexer.skip(',')) return nodes;
      const next = lexer.at;
      nodes.push(graph.node(this.name(), next, scope));
    }
  }

  private subgraph(parent: Scope): Iterable<GraphNode> {
    const { lexer } = this;
    const scope = parent.open(lexer.skip('subgraph') && lexer.isId() ? idFrom(lexer) : undefined);
    this.body(scope);
    return scope.members;
  }

  private edges(first: Iterable<GraphNode>, scope: Scope): void {
    const { lexer, graph } = this;
    const operands: Operand[] = [];
    while (lexer.skip('->')) {
      const { at } = lexer;
      const nodes = lexer.isId() ? this.nodeList(this.name(), at, scope) : this.subgraph(scope);
      operands.push({ nodes, at });
    }
    const attributes = this.attributes();
    let tails = first;
    for (const { nodes: heads, at } of operands) {
      for (const tail of isEmpty(heads) ? [] : tails) {
        for (const head of heads) graph.connect(tail, head, at, attributes, scope);
      }
      tails = heads;
    }
  }

  private attributes(): Attributes {
    const { lexer } = this;
    if (lexer.kind !== '[') return NO_ATTRIBUTES;
    const attributes: Attributes = {};
    while (lexer.skip('[')) {
      while (!lexer.skip(']')) {
        const { at } = lexer;
        this.assign(attributes, idFrom(lexer), at);
        if (!lexer.skip(',')) lexer.skip(';');
      }
    }
    return attributes;
  }

  /** Reads `= value` into `attributes`. */
  private assign(attributes: Attributes, name: string, at: number): Attributes {
    const { lexer } = this;
    expect(lexer, '=');
    const value: Id = { at: lexer.at, isHtml: lexer.kind === 'html', text: idFrom(lexer) };
    const known = KNOWN.get(name);
    if (known) {
      attributes[known] = value;
    } else if (KNOWN.has(name.toLowerCase())) {
      const message = `Graphviz ignores the attribute ${cited(name)}, and so does nfastep`;
      this.findings.warn('dot-ignored', at, message, `Write ${name.toLowerCase()}.`);
    }
    return attributes;
  }
}

/** The graph that starts at the offset `at`. */
export function parseGraph(source: Source, at: number, findings: Findings): Graph {
  const lexer = new Lexer(source, at);
  const { name, isStrict } = headerFrom(lexer);
  const graph = new Graph(name, isStrict);
  new Parser(lexer, graph, findings).body(new Scope());
  while (lexer.kind === ';') lexer.advance();
  checkFollower(lexer);
  return graph;
}
