/** Holds one layout against its edges: what does not fit is a fault, and what is odd is a doubt. */
import { suggestion } from '../../../text/nearest.js';
import { plural } from '../../../text/phrases.js';
import { slipOf } from '../../label-slips.js';
import { spellsEpsilon } from '../../labels.js';
import type { ReadOptions } from '../../options.js';
import { cited } from '../../source.js';
import type { Role } from '../../vocabulary.js';
import { Slip } from '../native/tokens.js';
import type { Body } from './bodies.js';
import { isNumber, plainField } from './fields.js';
import type { Field } from './fields.js';
import { DOUBT, EPSILON_SIGNS, EPSILON_WORDS, SURE_EPSILON_SIGNS } from './layouts.js';
import { shapeDoubt } from './oddities.js';
import { slotOf } from './slots.js';
import type { Slot } from './slots.js';

export interface Candidate {
  readonly body: Body;
  readonly slots: readonly Slot[];
  readonly starts: readonly Field[];
  readonly finals: readonly Field[];
  /** No line or mark gives the start, so it is the source of the first edge. */
  readonly isStartImplied: boolean;
  /** The symbol that is taken for ε, beyond the usual spellings. */
  readonly epsilon: string | undefined;
  readonly faults: readonly Slip[];
  readonly doubt: number;
}

export const NOUNS: Readonly<Record<Role, string>> = {
  states: 'state',
  alphabet: 'symbol',
  start: 'start state',
  accept: 'accepting state',
  transitions: 'edge',
};

export function isEpsilonWord(text: string): boolean {
  return spellsEpsilon(text) || EPSILON_WORDS.test(text);
}

class Trial {
  readonly faults: Slip[] = [];
  doubt = 0;
  epsilon: string | undefined;
  private readonly listed: ReadonlySet<string> | undefined;

  constructor(
    private readonly body: Body,
    private readonly slots: readonly Slot[],
    private readonly options: ReadOptions,
  ) {
    const list = slotOf(slots, 'states');
    // Some files name only the states that start or accept.
    const isWhole = list?.fields.some(({ isStart, isAccepting }) => !isStart && !isAccepting);
    this.listed = list && isWhole ? new Set(list.fields.map(({ name }) => name)) : undefined;
  }

  /** The states on a line of their own, or else those with a mark. */
  statesWith(role: 'start' | 'accept'): readonly Field[] | undefined {
    const { body, slots } = this;
    const marked = [
      ...(slotOf(slots, 'states')?.fields ?? []),
      ...body.rows.map(({ from }) => from),
      ...body.states.values(),
    ].filter((field) => (role === 'start' ? field.isStart : field.isAccepting));
    const list = slotOf(slots, role);
    if (list && !list.isLabelled && marked.length > 0) this.doubt += DOUBT.labelsIgnored;
    return list?.fields ?? (marked.length > 0 ? marked : undefined);
  }

  checkStates(ends: readonly Field[]): void {
    const { body, listed } = this;
    const endNames = new Set(ends.map(({ name }) => name));
    const count = this.count('states');
    // Some files list the accepting states apart from the others.
    const strays = [...body.states.values()].filter(({ name }) => listed && !listed.has(name));
    if (strays.some(({ name }) => endNames.has(name)) && !slotOf(this.slots, 'states')?.isLabelled)
      this.doubt += DOUBT.unlistedState;
    const isKnown = (name: string): boolean =>
      body.states.has(name) ||
      (listed?.has(name) ?? (isNumber(name) && Number(name) < (count ?? 0)));
    for (const { name, at } of [
      ...strays.filter((state) => !endNames.has(state.name)),
      ...ends.filter((end) => !isKnown(end.name)),
    ].slice(0, 3)) {
      const hint = `${suggestion(name, listed ?? body.states.keys())}A state must be listed, and stand in an edge.`;
      this.faults.push(new Slip(at, `there is no state ${cited(name)}`, hint));
    }
    const used = new Set([...body.states.keys(), ...endNames]);
    const total = listed?.size ?? count ?? used.size;
    if (total > body.states.size) this.doubt += DOUBT.unusedState;
    if (listed || count === undefined) return this.checkCount('states', listed?.size);
    const highest = [...used].reduce((most, name) => Math.max(most, Number(name) || 0), 0);
    if (used.size > count || (used.size < count && highest > count))
      this.checkCount('states', used.size);
  }

  checkSymbols(): void {
    const { body, slots, options } = this;
    const list = slotOf(slots, 'alphabet')?.fields.map(({ text }) => text);
    this.checkCount('alphabet', list?.length);
    const isState = (text: string): boolean =>
      !isNumber(text) && (body.states.has(text) || (/^q\d/.test(text) && body.states.has('q1')));
    if (body.hasNumberedColumns) {
      if (list?.some(isState)) this.doubt += DOUBT.statesAsColumns;
      if (list?.length !== body.symbols.size) this.doubt += DOUBT.unusualEpsilon;
      return;
    }
    const isEpsilon = (text: string): boolean => isEpsilonWord(text) || text === options.epsilon;
    const used = [...body.symbols.values()].filter(({ text }) => !isEpsilon(text));
    const strays = list ? used.filter(({ text }) => !list.includes(text)) : used;
    this.epsilon = slotOf(slots, 'epsilon')?.fields[0].text;
    if (this.epsilon === undefined && used.length === body.symbols.size)
      this.epsilon = this.epsilonAmong(
        strays.map(({ text }) => text),
        list !== undefined,
      );
    for (const { text, at } of strays
      .filter((field) => field.text !== this.epsilon && (list || isState(field.text)))
      .slice(0, 3)) {
      this.faults.push(
        list
          ? new Slip(
              at,
              `the symbol ${cited(text)} is not in the alphabet`,
              `If it means ε, pass --epsilon '${text}'.`,
            )
          : new Slip(
              at,
              `${cited(text)} is a state, and stands where a symbol does`,
              'Write each edge in the same order.',
            ),
      );
    }
    if (list && !this.listed && used.some(({ text }) => isState(text)))
      this.doubt += 2 * DOUBT.statesAsSymbols;
    const size = used.filter(({ text }) => text !== this.epsilon).length;
    const declared =
      list?.filter((text) => !isEpsilon(text)).length ?? this.count('alphabet') ?? size;
    if (declared > body.symbols.size || (list && declared > size)) this.doubt += DOUBT.unusedSymbol;
    if (!list && declared < size) this.checkCount('alphabet', size);
    if (!list && size > 2 && used.every(({ text }) => body.states.has(text)))
      this.doubt += DOUBT.statesAsSymbols;
  }

  checkCount(role: Role, ...actual: (number | undefined)[]): void {
    const [slot, count] = [slotOf(this.slots, role, true), this.count(role)];
    if (!slot || actual[0] === undefined || actual.includes(count)) return;
    const message = `this says ${plural(count ?? 0, NOUNS[role])}, and the file has ${actual[0]}`;
    this.faults.push(new Slip(slot.at, message, 'Mend the count, or the lines that it counts.'));
  }

  private count(role: Role): number | undefined {
    const slot = slotOf(this.slots, role, true);
    return slot && Number(slot.fields[0].text);
  }

  /** `symbols` are those outside the alphabet, or all where the file lists none. */
  private epsilonAmong(symbols: readonly string[], isListed: boolean): string | undefined {
    const open = symbols.filter((text) => !this.options.alphabet?.includes(text));
    const isOneTooMany = isListed
      ? symbols.length === 1
      : symbols.length - 1 === this.count('alphabet');
    const isSure = (text: string): boolean =>
      SURE_EPSILON_SIGNS.test(text) || slipOf(text, symbols)?.meant?.[0] === '';
    const sure = open.filter(isSure);
    const isAlone = symbols.every((text) => sure.includes(text) || /^\w+$/.test(text));
    if (sure.length === 1 && (isOneTooMany || (!isListed && isAlone))) return sure[0];
    const signs = isOneTooMany
      ? open.filter((text) => EPSILON_SIGNS.test(text) && (isListed || !/^[hl]$/i.test(text)))
      : [];
    if (signs.length !== 1) return undefined;
    if (/^[\dhl]$/.test(signs[0]) && this.body.notation.name !== 'counted-targets')
      this.doubt += DOUBT.unusualEpsilon;
    return signs[0];
  }
}

/** `undefined` where the layout lacks a part that the edges need. */
export function judged(
  body: Body,
  slots: readonly Slot[],
  layoutDoubt: number,
  options: ReadOptions,
): Candidate | undefined {
  const trial = new Trial(body, slots, options);
  const isEmpty = slotOf(slots, 'accept', true)?.fields[0].text === '0';
  const finals = trial.statesWith('accept') ?? (isEmpty ? [] : undefined);
  if (!finals || (body.hasNumberedColumns && !slotOf(slots, 'alphabet'))) return undefined;
  const given = options.start?.map((name) => plainField(name, 0)) ?? trial.statesWith('start');
  const starts = given ?? [body.rows[0].from];
  trial.checkStates([...(options.start ? [] : starts), ...finals]);
  trial.checkSymbols();
  if (!options.start) trial.checkCount('start', starts.length);
  trial.checkCount('accept', finals.length);
  trial.checkCount(
    'transitions',
    body.rows.length + Number(body.misfit !== undefined),
    body.edgeCount,
  );
  const { faults, epsilon } = trial;
  if (body.misfit) {
    faults.push(
      new Slip(
        body.misfit.at,
        'this line is not an edge like those round it',
        'Give it a source, a symbol and a target.',
      ),
    );
  }
  const shape = { body, slots, starts, finals, isStartImplied: !given };
  const doubt =
    trial.doubt +
    (faults.length - Number(body.misfit !== undefined)) * DOUBT.fault +
    layoutDoubt +
    shapeDoubt(shape, faults.length > 0);
  return { ...shape, epsilon, faults, doubt };
}
