import type { Role } from '../../vocabulary.js';
import type { Field } from './fields.js';
import { DOUBT, RARE_ORDERS, USUAL_ORDERS } from './layouts.js';

/** A list, a count, the edges, or lines that are no part of the automaton. */
export interface Slot {
  readonly role: Role | 'epsilon' | 'words' | 'skip';
  readonly isCount: boolean;
  readonly isLabelled: boolean;
  readonly fields: readonly Field[];
  readonly at: number;
  readonly doubt: number;
  /** Of a count: something stands before it on its line, or nothing after it. */
  readonly isMidLine?: boolean;
  readonly endsLine?: boolean;
}

const [USUAL, RARE] = [USUAL_ORDERS, RARE_ORDERS].map((orders) =>
  orders.map((order) => order.split(' ')),
);

/** The states in this order are those that neither start nor accept, so they have no count. */
const ENDS_FIRST = ['accept', 'start', 'states', 'transitions'];

export function slotOf(
  slots: readonly Slot[],
  role: Slot['role'],
  isCount = false,
): Slot | undefined {
  return slots.find((slot) => slot.role === role && slot.isCount === isCount);
}

export function countOf(slots: readonly Slot[], role: Role): number | undefined {
  const slot = slotOf(slots, role, true);
  return slot && Number(slot.fields[0].text);
}

function follows(parts: readonly Slot[], order: readonly string[]): boolean {
  return parts.every(
    ({ role }, i) => i === 0 || order.indexOf(role) >= order.indexOf(parts[i - 1].role),
  );
}

function doubtOfOrder(parts: readonly Slot[]): number {
  if (USUAL.some((order) => follows(parts, order))) return 0;
  const isRare = parts.every(({ isCount }) => !isCount) && follows(parts, ENDS_FIRST);
  return isRare || RARE.some((order) => follows(parts, order))
    ? DOUBT.rareOrder
    : DOUBT.unknownOrder;
}

/**
 * How odd the order is. It never falls as slots are added. The counts may all come first. Where states
 * are numbers, too many orders with counts fit by chance, and so only a known one will do.
 */
export function orderDoubt(
  slots: readonly Slot[],
  firstLineEnd: number,
  areStatesNumbers: boolean,
): number {
  const all = slots.filter(
    ({ role, isLabelled }) => USUAL[0].includes(role) && (!isLabelled || role === 'transitions'),
  );
  // The first line may count anything, and the edges may be counted anywhere before them.
  const parts = all.filter(
    ({ role, isCount, at }) => !isCount || (at >= firstLineEnd && role !== 'transitions'),
  );
  const firstList = parts.findIndex(({ isCount }) => !isCount);
  const afterCounts = firstList < 0 ? [] : parts.slice(firstList);
  // The number of states comes first, or else the number of symbols.
  const leadsOddly =
    all[0]?.isCount && all[1]?.isCount && !['states', 'alphabet'].includes(all[0].role);
  const isChancy = areStatesNumbers && all.some(({ isCount }) => isCount);
  const [inOrder, apart] = [parts, afterCounts]
    .map(doubtOfOrder)
    .map((doubt) => (isChancy && doubt === DOUBT.unknownOrder ? Infinity : doubt));
  const mayBeApart = all[0]?.isCount && !leadsOddly && all[1]?.isCount !== false;
  return (
    (leadsOddly ? DOUBT.rareOrder : 0) +
    Math.min(inOrder, mayBeApart ? apart + DOUBT.countsApart : Infinity)
  );
}
