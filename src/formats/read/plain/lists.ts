/** The ways in which lines hold a list, and whether a list or a count comes near to fitting the edges. */
import { rangeOf } from '../../labels.js';
import { roleOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import type { Body } from './bodies.js';
import { isNumber, plainField } from './fields.js';
import type { Field, Line } from './fields.js';
import { flagOf, marksOfFlags, withMarks } from './marks.js';

/** So many states or symbols may be missing from a list, or stand in no edge. */
const SLACK = 2;

/** `ab` and `a-z` as symbols, and states glued as `123` or without a `∅` or the `-1` that ends them. */
export function itemsOf(role: Role, fields: readonly Field[], body: Body): readonly Field[] {
  const { states, symbols } = body;
  if (role !== 'alphabet') {
    const [{ text = '', at = 0 } = {}] = fields;
    const isGlued =
      fields.length === 1 &&
      role !== 'start' &&
      text.length > 2 &&
      !states.has(text) &&
      [...text].every((name) => states.has(name));
    if (isGlued) return Array.from(text, (name, i) => plainField(name, at + i));
    return fields.filter((field) => !field.isVoid || states.has(field.text));
  }
  return fields.flatMap((field) => {
    const { text, at } = field;
    const isColumn = body.hasNumberedColumns && fields.length === 1;
    const isName = states.has(text) && !isNumber(text);
    if ((symbols.has(text) && !isColumn) || isName || text.length < 2) return [field];
    const range = rangeOf(text);
    const parts = range?.length ? range : fields.length === 1 ? [...text] : [text];
    return parts.map((symbol) => plainField(symbol, at));
  });
}

/** A count of states seldom says more than this. */
export function usualMost({ states, highestState }: Body): number {
  return Math.max(states.size + SLACK, Math.min(highestState + 1, 3 * states.size));
}

/** Only what is far off is ruled out here. A near miss goes on, to be reported as a fault. */
export function mayCount(role: Role, text: string, body: Body): boolean {
  if (!isNumber(text)) return false;
  const { states, symbols, rows, edgeCount, highestState, notation } = body;
  const count = Number(text);
  if (role === 'transitions') {
    const lines = notation.rows ? edgeCount : rows.length;
    return (
      count === edgeCount ||
      Math.abs(count - lines) <= (count > highestState + 1 ? lines / 2 : 0) ||
      Math.abs(count - lines) <= 1
    );
  }
  if (role === 'alphabet') {
    const most = symbols.size + (highestState < 0 ? 3 * SLACK : SLACK);
    return count >= Math.max(1, symbols.size - 1) && count <= most;
  }
  const most = role === 'states' ? 3 * states.size + SLACK : usualMost(body);
  return count <= most && count >= (role === 'states' ? states.size - 1 : role === 'start' ? 1 : 0);
}

/** A list of states may leave out `ends`, those that are known to start or accept. */
export function mayList(role: Role, fields: readonly Field[], body: Body, ends = 0): boolean {
  const { states, symbols, hasNumberedColumns } = body;
  const items = new Set(fields.map((field) => (role === 'alphabet' ? field.text : field.name)));
  if (fields.length - items.size > fields.length / 10 || (items.size === 0 && role !== 'accept'))
    return false;
  // One more column is for ε.
  if (role === 'alphabet' && hasNumberedColumns) {
    const isLoneNumber = items.size === 1 && isNumber(fields[0].text);
    const fits = items.size === symbols.size || (items.size === symbols.size - 1 && !isLoneNumber);
    return fits && roleOf(fields[0].text) === undefined;
  }
  const used = role === 'alphabet' ? symbols : states;
  const shared = [...items].filter((item) => used.has(item)).length;
  if (role === 'start' || role === 'accept') return shared >= items.size - 1;
  const isRest = role === 'states' && shared === items.size && shared + ends === used.size;
  return isRest || shared >= Math.max(used.size / 2, used.size - SLACK);
}

/** `0 0 1`: a flag for each of `states`, or for each state of the edges in their order. */
export function flaggedAmong(
  flags: readonly Field[],
  states: readonly Field[] | undefined,
  body: Body,
): Field[] | undefined {
  const all = states ?? [...body.states.values()];
  if (flags.length < 3 || flags.length !== all.length) return undefined;
  const marks = marksOfFlags(flags.map(({ text }) => [text]));
  if (!marks || flags.some(({ text }) => flagOf(text) === undefined)) return undefined;
  const inOrder =
    states ?? all.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return inOrder.flatMap(({ name }, i) =>
    marks[i].length > 0 ? plainField(name, flags[i].at) : [],
  );
}

/** Lines such as `q0 1 0`: each a state and its flags. */
export function flaggedStates(lines: readonly Pick<Line, 'fields'>[]): Field[] | undefined {
  const flags = lines.map(({ fields }) => fields.slice(1).map(({ text }) => text));
  const width = flags[0]?.length;
  const areFlags = (row: string[]): boolean =>
    row.length === width && row.every((text) => flagOf(text) !== undefined);
  const marks =
    lines.length > 1 &&
    (width === 1 || width === 2) &&
    flags.every(areFlags) &&
    marksOfFlags(flags);
  return marks ? lines.map(({ fields }, i) => withMarks(fields[0], marks[i])) : undefined;
}
