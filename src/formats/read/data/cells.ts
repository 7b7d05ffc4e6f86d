/** The cells of an edge that is written as one string, or as an object. */
import type { Source } from '../../source.js';
import { fieldsOf } from '../plain/fields.js';
import type { Guesses } from './guesses.js';
import { columnOf } from './keys.js';
import type { Column } from './keys.js';
import { refuseOtherEdge } from './other-machines.js';
import type { Row } from './rows.js';
import { fieldsIn, scalar } from './tree.js';
import type { Collection, Field, Node, Scalar } from './tree.js';

export const COLUMNS: readonly Column[] = ['from', 'symbol', 'to'];
const MAX_EDGE_TEXT = 500;

export function cellsOf({ text, at }: Scalar): Node[] {
  // An empty field, between two separators or after a last comma, is ε.
  return fieldsOf(text.replace(/(,|->|;)\s*(?=\1|\)|(?<=,\s*)$)/g, '$1""')).map((field) =>
    scalar(field, at),
  );
}

export function isFlatList({ items }: Collection): boolean {
  const isName = (item: Node): boolean => item.kind === 'scalar' && fieldsOf(item.text).length < 2;
  return items.length > 0 && items.length % 3 === 0 && items.every(isName);
}

/** Names with separators in them, as in `{p,q}->a->{q}`, are told by the list of states. */
export function betweenStates(
  { text, at }: Scalar,
  states: ReadonlyMap<string, unknown>,
): Row | undefined {
  const inner = text.trim().replace(/^\((.*)\)$/, '$1');
  if (inner.length > MAX_EDGE_TEXT) return undefined;
  for (const cut of inner.matchAll(
    /(?=(\s*(?:->|[,;|]|\s)\s*([^\s,;|>-]+)\s*(?:->|=>?|[,;|:]|\s)\s*))/g,
  )) {
    const [from, to] = [inner.slice(0, cut.index), inner.slice(cut.index + cut[1].length)];
    if (states.has(from) && states.has(to))
      return [from, cut[2], to].map((cell) => scalar(cell, at));
  }
  return undefined;
}

export interface EdgeKeys {
  readonly found: Partial<Record<Column, Field>>;
  readonly others: readonly Field[];
}

/** Sorts the keys of an edge into its columns. Where two name one column, the more usual wins. */
export function sortKeys(object: Collection, source: Source): EdgeKeys {
  const found: EdgeKeys['found'] = {};
  const others: Field[] = [];
  for (const field of fieldsIn(object)) {
    const sense = columnOf(field.key.text);
    if (!sense?.isUsual) refuseOtherEdge(field, source);
    const rival = sense && found[sense.kind];
    if (!sense || (rival && (columnOf(rival.key.text)?.rank ?? 0) <= sense.rank)) {
      others.push(field);
      continue;
    }
    if (rival) others.push(rival);
    found[sense.kind] = field;
  }
  return { found, others };
}

export function noteColumns({ found }: EdgeKeys, guesses: Guesses): void {
  for (const column of COLUMNS) {
    const key = found[column]?.key;
    if (key && !columnOf(key.text)?.isUsual) guesses.column(key, column);
  }
}
