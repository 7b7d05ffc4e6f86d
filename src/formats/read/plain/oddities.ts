/** What is possible, and seldom meant: a count where the file has no other, a state that nothing reaches. */
import type { Body } from './bodies.js';
import type { Candidate } from './judge.js';
import { DOUBT } from './layouts.js';
import { slotOf } from './slots.js';
import type { Slot } from './slots.js';

type Shape = Pick<Candidate, 'body' | 'slots' | 'starts' | 'finals' | 'isStartImplied'>;

const MAX_DEAD_ENDS_COUNTED = 3;

/** `1 2` may be two states, or a count and one. A file that counts one list counts the others. */
function countDoubt(slots: readonly Slot[], role: 'start' | 'accept'): number {
  const list = slotOf(slots, role);
  if (!list || list.isLabelled) return 0;
  const counts = slots.filter(
    (slot) => slot.isCount && slot.role !== 'start' && slot.role !== 'accept',
  );
  const countsLists = counts.length > 1 || counts.some((slot) => slotOf(slots, slot.role));
  if (slotOf(slots, role, true)) return counts.length > 0 ? 0 : DOUBT.countOutOfStyle;
  const looksCounted =
    list.fields.length > 1 && Number(list.fields[0].text) === list.fields.length - 1;
  return looksCounted && countsLists ? DOUBT.countOutOfStyle : 0;
}

/** Several starts are rare, and a line that names most of the states is their list. */
function startsDoubt(count: number, slots: readonly Slot[], stateCount: number): number {
  if (
    count > 1 &&
    2 * count > stateCount &&
    !slotOf(slots, 'states') &&
    (count >= stateCount || !slotOf(slots, 'states', true))
  )
    return DOUBT.allStart;
  if (!slotOf(slots, 'start', true)) return Math.min(2, count - 1) * DOUBT.extraStart;
  return (
    (count > 1 ? DOUBT.countedStarts : 0) +
    (slotOf(slots, 'accept', true) ? 0 : DOUBT.countOutOfStyle)
  );
}

function isUnsorted(list: Slot | undefined): boolean {
  return (
    list?.isLabelled === false &&
    list.fields.some(({ name }, i) => Number(name) < Number(list.fields[i - 1]?.name))
  );
}

const SUCCESSORS = new WeakMap<Body, Map<string, string[]>>();

/** Has a key for each state that has a line of its own. */
function successorsIn(body: Body): Map<string, string[]> {
  let successors = SUCCESSORS.get(body);
  if (successors) return successors;
  SUCCESSORS.set(body, (successors = new Map<string, string[]>()));
  for (const { from, moves } of body.rows) {
    const next = successors.get(from.name) ?? [];
    for (const { targets } of moves) for (const { name } of targets) next.push(name);
    successors.set(from.name, next);
  }
  return successors;
}

export function reachedFrom(body: Body, starts: readonly string[]): Set<string> {
  const successors = successorsIn(body);
  const reached = new Set(starts);
  for (const state of reached) for (const next of successors.get(state) ?? []) reached.add(next);
  return reached;
}

export function shapeDoubt(
  { body, slots, starts, finals, isStartImplied }: Shape,
  hasFault: boolean,
): number {
  const startNames = starts.map(({ name }) => name);
  const accepting = new Set(finals.map(({ name }) => name));
  const [reached, successors] = [reachedFrom(body, startNames), successorsIn(body)];
  const states = [...body.states.keys()];
  const deadEnds = states.filter((name) => !successors.has(name) && !accepting.has(name)).length;
  const isGuessed = slotOf(slots, 'start')?.isLabelled === false;
  const isBare = (role: Slot['role']): boolean =>
    slotOf(slots, role, true) !== undefined && !slotOf(slots, role);
  // One layout counts everything, and has as its starts the first so many states.
  const countsStarts =
    isBare('start') &&
    (['accept', 'transitions'] as const).every((role) => slotOf(slots, role, true));
  const isListed =
    slotOf(slots, 'states') !== undefined || slots.some(({ isLabelled }) => isLabelled);
  return (
    (isBare('start') && !countsStarts ? DOUBT.countOutOfStyle : 0) +
    (isBare('alphabet') && slots.findIndex(({ role }) => role === 'alphabet') > 1
      ? DOUBT.countOutOfStyle
      : 0) +
    (body.rows.length === 1 && !isListed ? DOUBT.loneEdge : 0) +
    (isUnsorted(slotOf(slots, 'states')) ? DOUBT.unsortedNumbers : 0) +
    countDoubt(slots, 'start') +
    countDoubt(slots, 'accept') +
    (isStartImplied && !countsStarts ? DOUBT.noStart : 0) +
    (isGuessed && !startNames.includes(body.rows[0].from.name) ? DOUBT.startIsNotFirst : 0) +
    (isGuessed ? startsDoubt(starts.length, slots, states.length) : 0) +
    (hasFault || states.every((name) => reached.has(name)) ? 0 : DOUBT.unreachableState) +
    ([...accepting].some((name) => reached.has(name)) ? 0 : DOUBT.nothingAccepted) +
    Math.min(deadEnds, MAX_DEAD_ENDS_COUNTED) *
      (slots.some(({ role }) => role === 'states') ? DOUBT.deadEnd : DOUBT.unlistedDeadEnd)
  );
}
