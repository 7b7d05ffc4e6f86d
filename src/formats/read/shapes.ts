/** The three shapes of automata in JSON and YAML: triples, edge objects, and a nested map. */
import type { Label } from '../draft-labels.js';
import type { Draft } from '../draft.js';
import { characterRange, spellsEpsilon } from '../labels.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';
import { entries, field, textOf } from './tree.js';
import type { Node } from './tree.js';

function keys(words: string, ...suffixes: string[]): string[] {
  return words.split(' ').flatMap((word) => [word, ...suffixes.map((suffix) => word + suffix)]);
}

const KEYS = {
  wrapper: keys('dfa nfa enfa automaton automata fsm fa machine'),
  type: keys('projecttype type'),
  states: keys('states nodes q k'),
  alphabet: keys('alphabet inputalphabet inputsymbols symbols letters inputs sigma σ'),
  start: [...keys('start initial starting init', 's', 'state', 'states'), 'q0', 's'],
  accept: [...keys('accept accepting accepted final terminal end', 's', 'state', 'states'), 'f'],
  edges: keys(
    'transitions transitionfunction transitionfunc transitiontable transition delta δ edges rules',
  ),
  id: keys('id name state key label'),
  name: keys('name label'),
  isStart: keys('isinitial isstart isstarting initial start', 'state'),
  isAccepting: keys('isfinal isaccept isaccepting isterminating final accept accepting', 'state'),
  from: keys('from source src start current origin state statea', 'state', 'id'),
  to: keys('to target dst dest destination next end stateb', 's', 'state', 'states', 'id'),
  symbol: keys(
    'read symbol input on label char character letter with consume value',
    's',
    'symbol',
  ),
};

function isTrue(node: Node | undefined): boolean {
  return /^(true|yes|1)$/i.test(textOf(node) ?? '');
}

class Shape {
  private readonly automatarium: boolean;
  /** Whether some state says for itself if it accepts. */
  private flagsSeen = false;

  constructor(
    private readonly root: Node,
    private readonly draft: Draft,
  ) {
    this.automatarium =
      field(root, ['projecttype']) !== undefined ||
      field(field(root, ['config']), ['stateprefix']) !== undefined;
    if (this.automatarium) draft.epsilon = 'λ';
  }

  read(): void {
    const { root, draft } = this;
    const states = field(root, KEYS.states);
    const edges = field(root, KEYS.edges);
    const accept = field(root, KEYS.accept);
    const alphabet = field(root, KEYS.alphabet);
    if (alphabet) this.declareAlphabet(alphabet);
    for (const { text } of this.names(field(root, ['epsilon']))) draft.labels.declareEpsilon(text);
    const nested = states !== undefined && this.declareStates(states);
    for (const state of this.names(field(root, KEYS.start))) draft.start(state);
    for (const state of this.names(accept)) draft.accept(state);
    draft.acceptingAt = accept?.at;
    if (edges) this.addEdges(edges);
    else if (!nested) {
      const hint = 'Add "transitions": [["q0", "a", "q1"], …], or [] if there are none.';
      draft.findings.error(root.at, 'no transitions were found', hint);
    }
    if (!accept && !this.flagsSeen) {
      const hint = 'List them under "accept", or write "accept": [] if there are none.';
      draft.findings.error(root.at, 'no key says which states accept', hint);
    }
  }

  /** A scalar or a list of them. */
  private names(node: Node | undefined): Located[] {
    if (!node) return [];
    if (node.kind === 'scalar') return node.isNull ? [] : [node];
    // YAML's {q0, q1} is a map with no values.
    const isSet =
      node.kind === 'map' &&
      [...entries(node)].every(([, value]) => value.kind === 'scalar' && value.isNull);
    const items = isSet
      ? [...entries(node)].map(([key]) => key)
      : node.kind === 'list'
        ? node.items
        : [node];
    return items.flatMap((item) => {
      if (item.kind === 'scalar') return item.isNull ? [] : [item];
      this.draft.findings.error(item.at, 'a name was expected here', 'Write it as a string.');
      return [];
    });
  }

  private declareAlphabet(node: Node): void {
    const symbols =
      node.kind === 'scalar' && !node.isNull
        ? (/[,\s]/.test(node.text) ? node.text.split(/[,\s]+/) : [...node.text]).map((text) => ({
            text,
            at: node.at,
          }))
        : this.names(node);
    if (symbols.length === 0) return;
    this.draft.labels.declareAlphabet(
      symbols.map(({ text, at }) => ({ text, at, kind: 'literal' })),
    );
  }

  /** Tells whether the states hold their own transitions. */
  private declareStates(states: Node): boolean {
    const { draft } = this;
    if (states.kind === 'scalar') return false;
    draft.states.closedHint = 'A new state must be added to the list of states.';
    const prefix = textOf(field(field(this.root, ['config']), ['stateprefix'])) ?? 'q';
    const listed =
      states.kind === 'map'
        ? [...entries(states)]
        : states.items.map((item): [Node, Node] => [field(item, KEYS.id) ?? item, item]);
    let nested = false;
    for (const [key, details] of listed) {
      const [id] = this.names(
        key.kind === 'list' ? { kind: 'list', at: key.at, items: [key] } : key,
      );
      if (!id) continue;
      if (draft.states.isDeclared(id.text) && details.kind === 'map') {
        draft.findings.error(
          id.at,
          `${cited(id.text)} is declared twice`,
          'Give each state its own id.',
        );
      }
      const name = this.automatarium
        ? textOf(field(details, ['name'])) || prefix + id.text
        : textOf(field(details, KEYS.name));
      draft.states.declare(id, name);
      this.flagsSeen ||= this.automatarium || field(details, KEYS.isAccepting) !== undefined;
      if (isTrue(field(details, KEYS.isStart))) draft.start(id);
      if (isTrue(field(details, KEYS.isAccepting))) draft.accept(id);
      const own = field(details, [...KEYS.edges, 'on']);
      if (own) this.addRow(id, own);
      nested ||= own !== undefined;
    }
    return nested;
  }

  private addEdges(edges: Node): void {
    if (edges.kind === 'list') {
      for (const item of edges.items) this.addItem(item);
    } else if (edges.kind === 'scalar' && !edges.isNull) {
      this.misshapen(edges);
    }
    for (const [key, row] of entries(edges)) {
      const [from] = this.names(key);
      const pair =
        row.kind !== 'map' &&
        /^\(?\s*(.+?)\s*,\s*([^,]*?)\s*\)?$/.exec(from?.text.slice(0, 200) ?? '');
      if (pair)
        this.add(
          { text: pair[1], at: key.at },
          { kind: 'scalar', text: pair[2], at: key.at, isNull: false },
          row,
        );
      else if (from) this.addRow(from, row);
    }
  }

  private addRow(from: Located, row: Node): void {
    this.draft.states.mention(from);
    if (row.kind === 'scalar' && !row.isNull) this.misshapen(row);
    if (row.kind === 'list') for (const item of row.items) this.addItem(item, from);
    for (const [symbol, targets] of entries(row)) this.add(from, symbol, targets);
  }

  /** A triple or an edge object. Within a state's own row, the source may be left out. */
  private addItem(item: Node, owner?: Located): void {
    const parts =
      item.kind === 'list'
        ? item.items
        : [field(item, KEYS.from), field(item, KEYS.symbol), field(item, KEYS.to)];
    const [source, symbol, targets] = owner && parts.length === 2 ? [undefined, ...parts] : parts;
    const sources = source ? this.names(source) : owner ? [owner] : [];
    if (field(item, ['pop', 'push', 'write', 'direction', 'output'])) {
      const message = 'this transition writes or uses a stack, so this is not a finite automaton';
      throw this.draft.source.error(item.at, message, 'Only finite automata can be opened.');
    }
    if (sources.length !== 1 || !symbol || !targets || parts.length > 3) this.misshapen(item);
    else this.add(sources[0], symbol, targets);
  }

  private misshapen({ at }: Node): void {
    const hint = 'Write ["q0", "a", "q1"] or {"from": "q0", "symbol": "a", "to": "q1"}; "" is ε.';
    this.draft.findings.error(at, 'this is not a transition', hint);
  }

  private add(from: Located, symbols: Node, targets: Node): void {
    const { draft } = this;
    const written =
      symbols.kind === 'scalar' && symbols.isNull
        ? [{ text: '', at: symbols.at }]
        : this.names(symbols);
    const states = this.names(targets).filter(({ text }) => text !== '');
    draft.states.mention(from);
    for (const label of written.flatMap((symbol) => this.labelsOf(symbol))) {
      for (const to of states) draft.edge(from, label, to);
    }
  }

  /** Automatarium reads any one character of a label, and ranges in brackets. */
  private labelsOf({ text, at }: Located): Label[] {
    if (!this.automatarium || spellsEpsilon(text.trim())) return [{ text, at, kind: 'list' }];
    if (/^\s*!./.test(text)) {
      const message = `the label ${cited(text)} means "any other symbol", which is not supported`;
      this.draft.findings.error(at, message, 'List the symbols that the edge reads.');
      return [];
    }
    return [...text.matchAll(/\[(\w)-(\w)\]|\S/gu)]
      .flatMap(([one, first, last]) =>
        last ? characterRange(first, last).filter((c) => /[^\W_]/.test(c)) : [one],
      )
      .map((symbol) => ({ text: symbol, at, kind: 'literal' }));
  }
}

export function readShape(root: Node | undefined, draft: Draft): void {
  const { source } = draft;
  if (root?.kind !== 'map') {
    const hint = 'It needs an object with "start", "accept" and "transitions".';
    throw source.error(root?.at ?? 0, 'this does not describe an automaton', hint);
  }
  const type = field(root, KEYS.type) ?? field(field(root, ['config']), KEYS.type);
  const kind = textOf(type) ?? '';
  if (type && /^[nd]?(pda|tm)$|turing|pushdown|mealy|moore|grammar|cfg/i.test(kind)) {
    const message = `the type ${cited(kind)} is not a finite automaton`;
    throw source.error(type.at, message, 'Only finite automata can be opened.');
  }
  draft.startHint = 'Add "start": "q0".';
  const inner = field(root, KEYS.wrapper);
  new Shape(inner && field(inner, KEYS.edges) ? inner : root, draft).read();
}
