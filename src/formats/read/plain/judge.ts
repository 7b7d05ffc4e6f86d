/** Holds one layout against its edges. */
import { suggestion } from '../../../text/nearest.js';
import type { ReadOptions } from '../../options.js';
import { cited } from '../../source.js';
import type { Slip } from '../native/tokens.js';
import type { Body } from './bodies.js';
import { isNumber, plainField } from './fields.js';
import type { Field } from './fields.js';
import { DEAD_STATE, DOUBT } from './layouts.js';
import { usualMost } from './lists.js';
import type { Mark } from './marks.js';
import { shapeDoubt } from './oddities.js';
import { countOf, slotOf } from './slots.js';
import type { Slot } from './slots.js';
import { checkSymbols } from './symbols.js';
import type { Symbols } from './symbols.js';
import { Verdict } from './verdict.js';

export interface Candidate extends Symbols {
  readonly body: Body;
  readonly slots: readonly Slot[];
  readonly starts: readonly Field[];
  readonly finals: readonly Field[];
  /** No line or mark gives the start, so it is the source of the first edge. */
  readonly isStartImplied: boolean;
  readonly faults: readonly Slip[];
  readonly doubt: number;
}

/** The states on a line of their own, or else those with the mark. */
function statesWith(mark: Mark, verdict: Verdict, body: Body): readonly Field[] | undefined {
  const has = (field: Field): boolean => (mark === 'start' ? field.isStart : field.isAccepting);
  const isMarked = (field: Field): boolean => field.isStart || field.isAccepting;
  const marked = [...(slotOf(verdict.slots, 'states')?.fields ?? []), ...body.marked].filter(has);
  const list = slotOf(verdict.slots, mark);
  const isLeftOut = ({ name }: Field): boolean =>
    !list?.fields.some((field) => field.name === name);
  if (
    list &&
    !list.isLabelled &&
    (marked.some(isLeftOut) || (list.fields.some(isMarked) && !list.fields.every(has)))
  )
    verdict.doubt += DOUBT.labelsIgnored;
  return marked.length > 0 && !list?.fields.length ? marked : list?.fields;
}

/** `ends` are the states that start or accept. */
function checkStates(verdict: Verdict, body: Body, ends: readonly Field[]): void {
  const list = slotOf(verdict.slots, 'states');
  // Some files list only the states that start or accept, and some only the others.
  const isWhole = list?.fields.some(({ isStart, isAccepting }) => !isStart && !isAccepting);
  const listed = isWhole ? new Set(list?.fields.map(({ name }) => name)) : undefined;
  const endNames = new Set(ends.map(({ name }) => name));
  const count = countOf(verdict.slots, 'states');
  const strays = [...body.states.values()].filter(
    ({ name }) => listed && !listed.has(name) && !DEAD_STATE.test(name),
  );
  if (!list?.isLabelled && strays.some(({ name }) => endNames.has(name)))
    verdict.doubt += DOUBT.unlistedState;
  const isKnown = (name: string): boolean =>
    body.states.has(name) || (listed?.has(name) ?? (isNumber(name) && Number(name) < (count ?? 0)));
  const unknown = [
    ...strays.filter(({ name }) => !endNames.has(name)),
    ...ends.filter(({ name }) => !isKnown(name)),
  ];
  for (const { name, at } of unknown.slice(0, 3)) {
    const hint = `${suggestion(name, listed ?? body.states.keys())}A state must be listed, and stand in an edge.`;
    verdict.fault(at, `there is no state ${cited(name)}`, hint);
  }
  const used = new Set([...body.states.keys(), ...endNames]);
  const total = listed?.size ?? count ?? used.size;
  if (total > body.states.size) verdict.doubt += DOUBT.unusedState;
  if (listed) return verdict.checkCount('states', listed.size);
  if (total > usualMost(body)) verdict.doubt += DOUBT.manyUnusedStates;
  if (used.size > total || (used.size < total && body.highestState > total))
    verdict.checkCount('states', used.size);
}

/** `undefined` where the layout does not say which states accept. */
export function judged(
  body: Body,
  slots: readonly Slot[],
  layoutDoubt: number,
  options: ReadOptions,
): Candidate | undefined {
  const { rows, misfit, edgeCount, notation } = body;
  const verdict = new Verdict(slots);
  const finals =
    statesWith('accept', verdict, body) ?? (countOf(slots, 'accept') === 0 ? [] : undefined);
  if (!finals) return undefined;
  const given =
    options.start?.map((name) => plainField(name, 0)) ?? statesWith('start', verdict, body);
  const starts = given ?? [rows[0].from];
  checkStates(verdict, body, [...(options.start ? [] : starts), ...finals]);
  const symbols = checkSymbols(verdict, body, options);
  if (!options.start) verdict.checkCount('start', starts.length);
  verdict.checkCount('accept', finals.length);
  verdict.checkCount(
    'transitions',
    notation.rows ? edgeCount : rows.length + (misfit ? 1 : 0),
    edgeCount,
  );
  if (misfit) {
    verdict.fault(
      misfit.at,
      'this line is not an edge like those round it',
      'Give it a source, a symbol and a target.',
    );
    // The body has that doubt already.
    verdict.doubt -= DOUBT.fault;
  }
  const { faults } = verdict;
  const shape = { body, slots, starts, finals, isStartImplied: !given };
  const doubt = layoutDoubt + verdict.doubt + shapeDoubt(shape, faults.length > 0);
  return { ...shape, ...symbols, faults, doubt };
}
