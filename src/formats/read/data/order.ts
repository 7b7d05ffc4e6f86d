/** Which cell of a row is the source, the symbol and the target, where no key says so. */
import { firstRows } from './rows.js';
import type { Row } from './rows.js';
import { textsOf } from './tree.js';
import type { Node } from './tree.js';

export interface Order {
  readonly layout: string;
  /** Where each part stands in a row. */
  readonly from: number;
  readonly symbol: number;
  readonly to: number;
}

export const ORDERS: readonly Order[] = [
  { layout: 'from,symbol,to', from: 0, symbol: 1, to: 2 },
  { layout: 'from,to,symbol', from: 0, symbol: 2, to: 1 },
  { layout: 'symbol,from,to', from: 1, symbol: 0, to: 2 },
];

/** What the rest of the file says. A test is absent where the file has no such list. */
export interface Evidence {
  readonly statesIn: (cell: Node, order: Order) => string[];
  readonly isState?: (name: string) => boolean;
  readonly isSymbol?: (text: string) => boolean;
  /** Whether the cell's first name is written in quotes. */
  readonly isQuoted: (cell: Node) => boolean;
  readonly start: ReadonlySet<string>;
  readonly accept: ReadonlySet<string>;
}

/** A wrong order shows at once, and the draft checks the other rows of the right one. */
const SAMPLE = 500;

function fits(order: Order, rows: Iterable<Row>, evidence: Evidence): boolean {
  const { isState, isSymbol, start, accept } = evidence;
  const names = (row: Row, column: number): string[] => evidence.statesIn(row[column], order);
  const sample = firstRows(rows, SAMPLE);
  if (isSymbol && !sample.every((row) => textsOf(row[order.symbol]).every(isSymbol))) return false;
  const sources = new Set(sample.flatMap((row) => names(row, order.from)));
  if (isState) {
    return [...sources, ...sample.flatMap((row) => names(row, order.to))].every(isState);
  }
  const goesOn = (name: string): boolean => sources.has(name) || accept.has(name);
  let [starts, continues] = [false, false];
  for (const row of rows) {
    starts ||= names(row, order.from).some((name) => start.has(name));
    continues ||= names(row, order.to).some(goesOn);
    if (starts && continues) return true;
  }
  return false;
}

/** Whether every state that the file names is reached from the start, as in most automata. */
export function isConnected(order: Order, rows: Iterable<Row>, evidence: Evidence): boolean {
  const successors = new Map<string, string[]>();
  for (const row of rows) {
    for (const from of evidence.statesIn(row[order.from], order)) {
      const targets = successors.get(from) ?? [];
      for (const to of evidence.statesIn(row[order.to], order)) targets.push(to);
      successors.set(from, targets);
    }
  }
  const reached = new Set(evidence.start);
  for (const state of reached) for (const to of successors.get(state) ?? []) reached.add(to);
  return [...successors.keys(), ...evidence.accept].every((state) => reached.has(state));
}

/**
 * The orders that fit. Under the usual keys the usual order needs no more than to fit. Where none
 * fits, it is the usual one, whose errors are the likeliest to help.
 */
export function ordersFor(rows: Iterable<Row>, evidence: Evidence, isUsual: boolean): Order[] {
  const [usual] = ORDERS;
  const first = firstRows(rows, 1).at(0);
  if (!first || (isUsual && fits(usual, rows, evidence))) return [usual];
  const possible = ORDERS.filter((order) => fits(order, rows, evidence));
  // In `[0, "1", 2]`, the two that are written alike are the states.
  const quoted = first.map(evidence.isQuoted);
  const alike = possible.filter(({ from, to }) => quoted[from] === quoted[to]);
  const fitting = alike.length === 1 && alike[0] === usual ? alike : possible;
  if (fitting.length < 2) return [fitting.at(0) ?? usual];
  const connected = fitting.filter((order) => isConnected(order, rows, evidence));
  return connected.length === 1 && connected[0] === usual ? connected : fitting;
}
