/** What is possible, and seldom meant: a count where the file has no other, a state that nothing reaches. */
import type { Body } from './bodies.js';
import type { Candidate } from './judge.js';
import { DOUBT, isEpsilonWord } from './layouts.js';
import type { Row } from './rows.js';
import { slotOf } from './slots.js';
import type { Slot } from './slots.js';

type Shape = Pick<Candidate, 'body' | 'slots' | 'starts' | 'finals' | 'isStartImplied'>;

const MAX_DEAD_ENDS_COUNTED = 3;

/** Whether a count stands otherwise than the file's other counts do, or far from a list that has its own. */
function isAdrift(count: Slot, list: Slot, slots: readonly Slot[], looksCounted: boolean): boolean {
  const other = slots.find(
    (slot) =>
      slot.isCount && slot !== count && slotOf(slots, slot.role) && slot.role !== 'transitions',
  );
  const isBeside = slots.indexOf(count) + 1 === slots.indexOf(list);
  if (
    other &&
    isBeside &&
    other.endsLine &&
    !count.endsLine &&
    slotOf(slots, other.role)?.role === 'states'
  )
    return true;
  return looksCounted && (!isBeside || count.isMidLine === true);
}

/** `1 2` may be two states, or a count and one. A file that counts one list counts the others. */
function countDoubt(slots: readonly Slot[], role: Slot['role']): number {
  const list = slotOf(slots, role);
  if (!list) return 0;
  const isEnd = (own: Slot['role']): boolean => own === 'start' || own === 'accept';
  const counts = slots.filter((slot) => slot.isCount && slot.role !== role && !isEnd(slot.role));
  const countsLists = counts.length > 1 || counts.some((slot) => slotOf(slots, slot.role));
  const count = slotOf(slots, role, true);
  const looksCounted =
    list.fields.length > 1 && Number(list.fields[0].text) === list.fields.length - 1;
  if (count) {
    if (isEnd(role) && !list.isLabelled && isAdrift(count, list, slots, looksCounted))
      return (slotOf(slots, 'states', true) ? 1 : 3) * DOUBT.countOutOfStyle;
    const isInStyle = list.isLabelled
      ? countsLists || (count.endsLine ?? count.at !== list.at)
      : counts.length > 0;
    return isInStyle || (!isEnd(role) && !list.isLabelled) ? 0 : DOUBT.countOutOfStyle;
  }
  return looksCounted && (countsLists || isUnsorted(list)) && isEnd(role)
    ? DOUBT.countOutOfStyle
    : 0;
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

/** It stands before the edges, or among other counts. */
function hasStrayEdgeCount(slots: readonly Slot[]): boolean {
  const i = slots.findIndex(({ role, isCount }) => role === 'transitions' && isCount);
  const isPlaced = ({ isCount, role }: Slot): boolean => isCount || role === 'transitions';
  return (
    i >= 0 &&
    !slots[i].isLabelled &&
    slots[i].endsLine === true &&
    ![...slots.slice(Math.max(0, i - 1), i), ...slots.slice(i + 1, i + 2)].some(isPlaced)
  );
}

/** Any line of three words is an edge, but a few such lines use no symbol twice, and a sentence is long. */
function isProse({ symbols, rows }: Body): boolean {
  const words = [...symbols.keys()].filter((text) => text.length > 2 && !isEpsilonWord(text));
  const isSentence = ({ moves }: Row): boolean =>
    moves.some(
      (move) =>
        words.includes(move.symbols[0].text) && move.symbols.length + move.targets.length > 3,
    );
  return words.length > 0 && (symbols.size >= rows.length || rows.some(isSentence));
}

const SUCCESSORS = new WeakMap<Body, Map<string, Set<string>>>();

/** Has a key for each state that has a line of its own. */
function successorsIn(body: Body): Map<string, Set<string>> {
  let successors = SUCCESSORS.get(body);
  if (successors) return successors;
  SUCCESSORS.set(body, (successors = new Map<string, Set<string>>()));
  for (const { from, moves } of body.rows) {
    const next = successors.get(from.name) ?? new Set();
    for (const { targets } of moves) for (const { name } of targets) next.add(name);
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
    isBare('states') &&
    (['alphabet', 'accept', 'transitions'] as const).every((role) => slotOf(slots, role, true));
  const isListed =
    slotOf(slots, 'states') !== undefined || slots.some(({ isLabelled }) => isLabelled);
  return (
    (isBare('start') && !countsStarts ? DOUBT.bareStartCount : 0) +
    (isBare('alphabet') && slots.findIndex(({ role }) => role === 'alphabet') > 1
      ? DOUBT.countOutOfStyle
      : 0) +
    (body.rows.length === 1 &&
    !isListed &&
    (!slotOf(slots, 'transitions', true) || slotOf(slots, 'skip'))
      ? DOUBT.loneEdge
      : 0) +
    (isUnsorted(slotOf(slots, 'states')) ? DOUBT.unsortedNumbers : 0) +
    (body.notation.rows === 'nameless' && !slots.some(({ role }) => role === 'states')
      ? DOUBT.unsizedMatrix
      : 0) +
    (isStartImplied && !isListed && accepting.size === states.length && states.length > 2
      ? DOUBT.allAccept
      : 0) +
    (isBare('alphabet') && !slots.some(({ role }) => role === 'states')
      ? DOUBT.countOutOfStyle
      : 0) +
    (hasStrayEdgeCount(slots) ? DOUBT.strayEdgeCount : 0) +
    (!isListed && isProse(body) ? DOUBT.wordsAsSymbols : 0) +
    (!slotOf(slots, 'alphabet') &&
    accepting.size === body.symbols.size &&
    [...accepting].every((name) => body.symbols.has(name))
      ? DOUBT.alphabetAsAccept
      : 0) +
    countDoubt(slots, 'states') +
    countDoubt(slots, 'alphabet') +
    countDoubt(slots, 'start') +
    countDoubt(slots, 'accept') +
    (isStartImplied && !countsStarts ? DOUBT.noStart : 0) +
    (isGuessed && !startNames.includes(body.rows[0].from.name) ? DOUBT.startIsNotFirst : 0) +
    (isGuessed ? startsDoubt(starts.length, slots, states.length) : 0) +
    (hasFault || states.every((name) => reached.has(name)) ? 0 : DOUBT.unreachableState) +
    (body.notation.rows === 'nameless' && 2 * reached.size < states.length
      ? DOUBT.unreachableState
      : 0) +
    ([...accepting].some((name) => reached.has(name)) ? 0 : DOUBT.nothingAccepted) +
    Math.min(deadEnds, MAX_DEAD_ENDS_COUNTED) *
      (slots.some(({ role }) => role === 'states') ? DOUBT.deadEnd : DOUBT.unlistedDeadEnd)
  );
}
