/** The edges on one line: from one state, on each symbol to each of its targets. */
import { classOf, rangeOf } from '../../labels.js';
import { plainField } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';

export interface Row {
  readonly from: Field;
  readonly moves: readonly Move[];
  /** As written. What they mark is settled over all the rows. */
  readonly flags?: readonly string[];
}

export interface Move {
  readonly symbols: readonly Field[];
  readonly targets: readonly Field[];
}

/** `above` is the row of the line before, if that had one. */
export type Cut = (line: Line, spelling: Spelling, above?: Row) => Row | undefined;

/** `a-z` and `a-zA-Z` are their symbols. */
function symbolsOf(field: Field): Field[] {
  const ranges = /^(.-.)+$/.test(field.text) ? field.text.match(/.../g) : undefined;
  if (!ranges?.every((range) => rangeOf(range)?.length)) return [field];
  return classOf(field.text).map((symbol) => plainField(symbol, field.at));
}

export function statesAmong(fields: readonly Field[]): Field[] {
  return fields.filter(({ text, isVoid }) => text !== '' && !isVoid);
}

export function move(symbols: readonly Field[], targets: readonly Field[]): Move {
  return { symbols: symbols.flatMap(symbolsOf), targets: statesAmong(targets) };
}

export function row(
  from: Field | undefined,
  symbols: readonly Field[],
  targets: readonly Field[],
): Row | undefined {
  return from && !from.isVoid && symbols.length > 0 && targets.length > 0
    ? { from, moves: [move(symbols, targets)] }
    : undefined;
}
