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
}

const [USUAL, RARE] = [USUAL_ORDERS, RARE_ORDERS].map((orders) =>
  orders.map((order) => order.split(' ')),
);

export function slotOf(
  slots: readonly Slot[],
  role: Slot['role'],
  isCount = false,
): Slot | undefined {
  return slots.find((slot) => slot.role === role && slot.isCount === isCount);
}

function follows(parts: readonly Slot[], order: readonly string[]): boolean {
  return parts.every(
    ({ role }, i) => i === 0 || order.indexOf(role) >= order.indexOf(parts[i - 1].role),
  );
}

/**
 * How odd the order is. It never falls as slots are added. Numbers fit too many orders by chance,
 * so a layout with counts must follow a known one, though they may all share its first line.
 */
export function orderDoubt(slots: readonly Slot[], firstLineEnd: number): number {
  const all = slots.filter(
    ({ role, isLabelled }) => USUAL[0].includes(role) && (!isLabelled || role === 'transitions'),
  );
  const parts = all.filter(({ isCount, at }) => !isCount || at >= firstLineEnd);
  // The number of states comes first there, or else the number of symbols.
  const oddity =
    parts.length < all.length &&
    all[0].isCount &&
    !['states', 'alphabet'].includes(all[0].role) &&
    all[1]?.isCount
      ? DOUBT.rareOrder
      : 0;
  if (USUAL.some((order) => follows(parts, order))) return oddity;
  if (RARE.some((order) => follows(parts, order))) return oddity + DOUBT.rareOrder;
  return all.some(({ isCount }) => isCount) ? Infinity : DOUBT.unknownOrder;
}
