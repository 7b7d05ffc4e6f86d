/**
 * However edges are written (triples, objects, strings, nested maps, a matrix), each is a path of
 * three cells through the tree. This gathers the paths; which cell is which is settled later.
 */
import type { Draft } from '../../draft.js';
import { spellsEpsilon } from '../../labels.js';
import { betweenStates, cellsOf, COLUMNS, isFlatList, noteColumns, sortKeys } from './cells.js';
import type { Guesses } from './guesses.js';
import { columnOf, detailOf } from './keys.js';
import { machineWithParts, notFinite, refuseOtherEdge } from './other-machines.js';
import { collection, fieldsIn, isBoolean, isSet, membersOf, scalar, textOf } from './tree.js';
import type { Collection, Field, Node, Scalar } from './tree.js';
import { Triples } from './triples.js';

/** Three cells. Each holds a name or a list of names. */
export type Row = readonly Node[];

export interface Context {
  readonly draft: Draft;
  readonly guesses: Guesses;
  /** As far as the file lists them. */
  readonly states: ReadonlyMap<string, unknown>;
  readonly alphabet: readonly Scalar[];
}

const MAX_PAIR = 200;
/** A pushdown automaton's or a Turing machine's edge has up to this many. */
const MAX_PARTS = 6;

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === count) break;
  return first;
}

export class Rows {
  /** In the order in which their cells are written. */
  private readonly written: Row[] = [];
  private long: Triples | undefined;
  /** As from, symbol, to, which their keys or their place say. */
  readonly named: Row[] = [];
  /** Keys such as `"final": true` among the edges of a state. */
  readonly flags: { readonly state: Node; readonly field: Field }[] = [];
  /** Keys that have no edge under them. */
  readonly bare: Node[] = [];

  constructor(private readonly context: Context) {}

  /** The rows whose order of cells is still to be settled. */
  get unnamed(): Iterable<Row> {
    return this.long ?? this.written;
  }

  /** Takes a table that need not be gathered, and tells whether this is one. */
  adopt(table: Node): boolean {
    if (table instanceof Triples && this.written.length === 0) this.long = table;
    return this.long !== undefined;
  }

  /** Adds the edges in `node`. `path` holds the cells that lead to it. */
  add(node: Node, path: Row = [], into = this.written): void {
    if (path.length === 2) return this.addTargets(node, path, into);
    if (path.length === 1 && membersOf(node).length === 0) return void this.bare.push(path[0]);
    if (node.kind === 'map') return this.addMap(node, path, into);
    if (node.kind === 'scalar') {
      const lines = node.isNull ? [] : node.text.split('\n').filter((line) => line.trim());
      for (const line of lines) this.addItem(scalar(line, node.at), path, into);
    } else if (this.isMatrixRow(node, path)) {
      const { alphabet, guesses } = this.context;
      guesses.add('one target for each symbol of the alphabet, in its order');
      node.items.forEach((cell, i) => this.named.push([path[0], alphabet[i], cell]));
    } else if (path.length === 0 && isFlatList(node)) {
      this.context.guesses.add('every three names as an edge');
      for (let i = 0; i < node.items.length; i += 3) into.push(node.items.slice(i, i + 3));
    } else {
      for (const item of node.items) this.addItem(item, path, into);
    }
  }

  /** Adds one row for each state. */
  addMatrix(rows: readonly Node[], stateAt: (index: number) => Node): void {
    this.context.guesses.add('one row of edges for each state, in their order');
    rows.forEach((row, i) => this.add(row, [stateAt(i)], this.named));
  }

  private misshapen({ at }: Node): void {
    const hint = 'Write ["q0", "a", "q1"] or {"from": "q0", "symbol": "a", "to": "q1"}; "" is ε.';
    this.context.draft.findings.error(at, 'this is not a transition', hint);
  }

  private isMatrixRow({ items }: Collection, path: Row): boolean {
    const { alphabet, states } = this.context;
    if (path.length !== 1 || items.length !== alphabet.length) return false;
    return items.every((item) => {
      if (item.kind === 'scalar') {
        const cells = cellsOf(item);
        return (
          states.has(item.text) || cells.length < 2 || cells.every((to) => this.mayBeState(to))
        );
      }
      const first = textOf(item.items.at(0));
      const isPair = item.items.length === 2 && alphabet.some(({ text }) => text === first);
      return item.kind === 'list' && !isPair && item.items.every((to) => this.mayBeState(to));
    });
  }

  private mayBeState(node: Node): boolean {
    const { states, alphabet } = this.context;
    if (node.kind !== 'scalar') return false;
    if (states.size > 0) return states.has(node.text);
    return (
      !node.isNull && !spellsEpsilon(node.text) && alphabet.every(({ text }) => text !== node.text)
    );
  }

  private addItem(item: Node, path: Row, into: Row[]): void {
    if (item.kind === 'map') return this.addObject(item, path, into);
    if (item.kind === 'list' && item.items.length === 3) return void into.push(item.items);
    let cells = item.kind === 'scalar' ? cellsOf(item) : item.items;
    if (item.kind === 'scalar') {
      this.context.guesses.add('each string as an edge');
      if (cells.length === 4 && textOf(cells[3]) === '') cells = cells.slice(0, 3);
      if (cells.length > 3 && path.length === 0)
        cells = betweenStates(item, this.context.states) ?? cells;
    }
    if (cells.length === 2 && path.length === 0) {
      // `[[q0, a], q1]`, or `[q0, {…}]` as a map's entries are saved.
      if (cells[0].kind === 'list') cells = [...cells[0].items, cells[1]];
      else if (cells[1].kind !== 'scalar') return this.add(cells[1], [cells[0]], into);
    }
    if (cells.length !== 3) cells = [...path, ...cells];
    if (
      cells.length < 3 ||
      (cells.length > MAX_PARTS && !cells.slice(2).every((to) => this.mayBeState(to)))
    )
      return this.misshapen(item);
    if (cells.length === 3) return void into.push(cells);
    const targets = cells.slice(2);
    if (this.context.states.size === 0 || !targets.every((to) => this.mayBeState(to))) {
      throw this.tooLong(item, cells);
    }
    this.context.guesses.add('all that follows the symbol of an edge as its targets');
    this.named.push([cells[0], cells[1], collection('list', item.at, targets)]);
  }

  private tooLong({ at }: Node, cells: Row): Error {
    const sign = `this transition has ${cells.length} parts, not source, symbol and target`;
    return notFinite(this.context.draft.source, at, `likely ${machineWithParts(cells)}`, sign);
  }

  private addMap(map: Collection, path: Row, into: Row[]): void {
    for (let i = 0; i + 1 < map.items.length; i += 2) {
      const [key, value] = [map.items[i], map.items[i + 1]];
      if (path.length === 1 && key.kind === 'scalar' && isBoolean(value) && detailOf(key.text)) {
        this.flags.push({ state: path[0], field: { key, value } });
        continue;
      }
      const cells = path.length === 0 ? this.keyCells(key, value) : [path[0], key];
      if (cells.length > 2) throw this.tooLong(key, [...cells, ...membersOf(value), value]);
      this.add(value, cells, into);
    }
  }

  /** A key may hold the symbol too: `"q0,a"` or `(q0, a)`. */
  private keyCells(key: Node, value: Node): Row {
    if (key.kind !== 'scalar') return key.items.length < 2 ? [key] : key.items;
    const { text, at } = key;
    const isRow = value.kind === 'map' ? !isSet(value) || value.items.length === 0 : false;
    if (isRow || text.length > MAX_PAIR || this.context.states.has(text)) return [key];
    if (value.kind === 'list' && value.items.some(({ kind }) => kind === 'map')) return [key];
    const pair = /^\(?\s*(.+?)\s*,\s*([^,]*?)\s*\)?$/.exec(text)?.slice(1);
    if (pair && !/^['"]/.test(pair[0])) return pair.map((cell) => scalar(cell, at));
    const cells = cellsOf(key);
    const glued = /^(.+)[-_/](.)$/.exec(text)?.slice(1);
    const isGlued = glued && cells.length === 1 && textOf(value)?.includes(' ') === false;
    if (cells.length < 2 && !isGlued) return [key];
    this.context.guesses.add('each key as a state and a symbol');
    return isGlued ? glued.map((cell) => scalar(cell, at)) : cells;
  }

  /** A target may be wrapped, as in `{"target": "q1"}`. */
  private addTargets(node: Node, path: Row, into: Row[]): void {
    const wrappers = membersOf(node).filter((member) => member.kind === 'map');
    if (wrappers.length === 0) return void into.push([path[0], path[1], node]);
    if (wrappers.length < membersOf(node).length) this.misshapen(node);
    for (const wrapper of wrappers) {
      const fields = fieldsIn(wrapper);
      for (const field of fields) refuseOtherEdge(field, this.context.draft.source);
      const target =
        fields.find(({ key }) => columnOf(key.text)?.kind === 'to') ??
        fields.find(({ key }) => detailOf(key.text)?.kind === 'id');
      if (!target) return this.misshapen(wrapper);
      this.context.guesses.key(target.key, 'the target');
      into.push([path[0], path[1], target.value]);
    }
  }

  private addObject(object: Collection, path: Row, into: Row[]): void {
    const { guesses, draft } = this.context;
    const keys = sortKeys(object, draft.source);
    const { found, others } = keys;
    const from = found.from?.value ?? path.at(0);
    if (from && found.symbol && found.to) {
      noteColumns(keys, guesses);
      return void this.named.push([from, found.symbol.value, found.to.value]);
    }
    const spare = others.filter(({ key }) => !/^(_?id|x|y)$/i.test(key.text));
    // `{"a": [{"q0": "q1"}]}` may have its symbols outermost.
    if (
      path.length === 1 &&
      fieldsIn(object).length === 1 &&
      others.length === 1 &&
      others[0].value.kind !== 'map' &&
      !detailOf(others[0].key.text)
    ) {
      guesses.add('each object as one edge');
      return this.addMap(object, path, into);
    }
    if (from && !found.symbol && !found.to && this.addStateRow(from, others, spare)) return;
    const missing = COLUMNS.slice(path.length).filter((column) => !found[column]);
    if (missing.length === 3 && spare.length === 1) {
      const [{ key, value }] = spare;
      if (key.text === 'data' && value.kind === 'map') return this.addObject(value, path, into);
      guesses.add('the key of each object as a state');
      return this.addMap(object, path, into);
    }
    if (spare.length !== missing.length) return this.misshapen(object);
    // The keys that are not known fill the columns that are left, in their order.
    const cells = COLUMNS.map(
      (column) => (found[column] ?? spare[missing.indexOf(column)])?.value ?? path[0],
    );
    if (missing.length === 1) guesses.column(spare[0].key, missing[0]);
    else guesses.add('the values of each object as the parts of an edge');
    (found.symbol || found.to ? this.named : into).push(cells);
  }

  /** `{"state": "q0", "a": "q1"}`, or `{"state": "q0", "edges": […]}`. Tells whether it is one. */
  private addStateRow(from: Node, others: readonly Field[], spare: readonly Field[]): boolean {
    const { guesses, alphabet } = this.context;
    const isSymbol = ({ key }: Field): boolean =>
      key.text.length <= 1 || alphabet.some(({ text }) => text === key.text);
    const own = spare.find(({ key }) => detailOf(key.text)?.kind === 'transitions');
    if (!own && spare.length === 2 && !others.every(isSymbol)) return false;
    guesses.add('each object as the edges of one state');
    const items = others.flatMap(({ key, value }) => [key, value]);
    this.add(own?.value ?? collection('map', from.at, items), [from], this.named);
    return true;
  }
}
