/** Given the edges, every way to account for all the other lines as lists and counts. */
import type { Role } from '../../vocabulary.js';
import type { Body } from './bodies.js';
import { isNumber } from './fields.js';
import type { Field } from './fields.js';
import { foreignLabel } from './foreign-labels.js';
import { DOUBT } from './layouts.js';
import { leftoversAt } from './leftovers.js';
import { flaggedAmong, flaggedStates, itemsOf, mayCount, mayList } from './lists.js';
import type { Sheet } from './sheet.js';
import { orderDoubt, slotOf } from './slots.js';
import type { Slot } from './slots.js';
import type { Work } from './work.js';

/** A line, and a field of it. */
type Place = readonly [line: number, field: number];
/** The items of a list, the place after it, and how odd it is to end there. */
type Extent = readonly [fields: readonly Field[], next: Place, doubt: number];

export interface Goal {
  readonly work: Work;
  /** Whether a layout that begins so, and has this much doubt already, is worth following. */
  readonly mayLeadOn: (slots: readonly Slot[], doubt: number) => boolean;
  readonly found: (slots: readonly Slot[], doubt: number) => void;
}

const ROLES: readonly Role[] = ['states', 'alphabet', 'start', 'accept', 'transitions'];
/** What one step of the search costs, beside a look at one edge. */
const STEP = 10;

function endsIn(slots: readonly Slot[]): number {
  const lists = [slotOf(slots, 'start'), slotOf(slots, 'accept')];
  return new Set(lists.flatMap((list) => list?.fields.map(({ name }) => name) ?? [])).size;
}

class Search {
  private readonly firstLineEnd: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly body: Body,
    private readonly goal: Goal,
  ) {
    const [first] = sheet.lines;
    this.firstLineEnd = first.fields.length > 1 ? first.at + first.text.length : 0;
  }

  /** The labelled lists. A number at the head of one may be its count, and a lone one all there is. */
  labelled(index: number, slots: readonly Slot[]): void {
    const list = this.sheet.labelled[index];
    if (!list) return this.from([0, 0], slots);
    const { role, fields, at, isCount } = list;
    const slot = (own: readonly Field[], counts = false): Slot => ({
      role,
      at,
      isLabelled: true,
      doubt: 0,
      isCount: counts,
      fields: counts ? own : itemsOf(role, own, this.body),
    });
    const [head, rest] = [fields.slice(0, 1), fields.slice(1)];
    const go = (...own: Slot[]): void => this.labelled(index + 1, [...slots, ...own]);
    if (!isCount) go(slot(fields));
    const isWord = ({ text }: Field): boolean => text.length > 1 && !this.body.symbols.has(text);
    const items = slot(fields).fields;
    if (list.mayBeWords && (items.some(isWord) || !mayList(role, items, this.body))) go();
    if (!isNumber(head[0]?.text ?? '')) return;
    if (rest.length === 0 && (isCount || role === 'states' || role === 'alphabet'))
      go(slot(head, true));
    if (rest.length > 0 && Number(head[0].text) === rest.length) go(slot(head, true), slot(rest));
  }

  from([line, field]: Place, slots: readonly Slot[]): void {
    const { sheet, body, goal } = this;
    goal.work.spend(STEP);
    const doubt = slots.reduce(
      (sum, slot) => sum + slot.doubt,
      body.doubt + orderDoubt(slots, this.firstLineEnd, body.highestState >= 0),
    );
    if (!goal.mayLeadOn(slots, doubt)) return;
    if (line === sheet.lines.length) return goal.found(slots, doubt);
    if (line === body.first) {
      const [isLabelled, { at }] = [sheet.edgesAt !== undefined, sheet.lines[line]];
      const edges: Slot = {
        role: 'transitions',
        isCount: false,
        isLabelled,
        fields: [],
        at,
        doubt: 0,
      };
      return this.from([body.end, 0], [...slots, edges]);
    }
    this.parts([line, field], slots);
    for (const [slot, next] of field === 0 ? leftoversAt(line, sheet, body, slots) : []) {
      goal.work.spend(next - line);
      this.from([next, 0], [...slots, slot]);
    }
  }

  private parts([line, field]: Place, slots: readonly Slot[]): void {
    const { body, goal } = this;
    const whole = this.sheet.lines[line];
    const label = foreignLabel(whole, body);
    const offset = Math.max(field, label.length);
    const rest = whole.fields.slice(offset);
    if (rest.length === 0 && !/[{[]/.test(whole.text)) return;
    const [at, isLabelled] = [rest[0]?.at ?? whole.at, label.roles !== undefined];
    // A row of a boxed table is no list.
    if (!isLabelled && /^\|.*\|.*\|$/.test(whole.text)) return;
    const isBare =
      rest.length > 0 && !/[({[]/.test(whole.gaps[offset]) && whole.gaps.at(-1) !== ':';
    for (const role of label.roles ?? ROLES) {
      const isListed = slotOf(slots, role) !== undefined;
      const isOpen = !slotOf(slots, role, true) && (role === 'transitions' || !isListed);
      if (isBare && isOpen && mayCount(role, rest[0].text, body)) {
        // A count shares its line with what it counts, or on the first line with other counts.
        const isAdrift = line > 0 && (field > 0 || (whole.gaps[offset + 1] === ',' && !isLabelled));
        const isUnderLetter =
          label.length === 1 &&
          whole.fields[0].text.length === 1 &&
          (role === 'start' || role === 'accept');
        const doubt = isAdrift || isUnderLetter ? DOUBT.countOutOfStyle : 0;
        const count = {
          role,
          isCount: true,
          isLabelled,
          fields: [rest[0]],
          at,
          doubt,
          isMidLine: field > 0,
          endsLine: rest.length === 1,
        };
        this.from(rest.length > 1 ? [line, offset + 1] : [line + 1, 0], [...slots, count]);
      }
      if (role === 'transitions' || isListed || (label.isCount && field === 0)) continue;
      for (const [written, next, doubt] of this.extents(role, [line, field], offset, slots)) {
        const fields = itemsOf(role, written, body);
        const wanted = Number(slotOf(slots, role, true)?.fields[0].text ?? fields.length);
        goal.work.spend(fields.length);
        if (Math.abs(fields.length - wanted) > 1 || !mayList(role, fields, body, endsIn(slots)))
          continue;
        this.from(next, [...slots, { role, isCount: false, isLabelled, fields, at, doubt }]);
      }
    }
  }

  /** A list takes the rest of its line. A counted one, or the start, may leave some for another part. */
  private *extents(
    role: Role,
    [line, field]: Place,
    offset: number,
    slots: readonly Slot[],
  ): Generator<Extent> {
    const { fields, text } = this.sheet.lines[line];
    const rest = fields.slice(offset);
    const count = slotOf(slots, role, true);
    const isInPlace = field === 0 || count || (role === 'start' && rest.length === 1);
    const hasBar =
      / [;|] |[;|].*\w[ ,]+\w/.test(text) && !/[;|]/.test(this.sheet.lines[this.body.first].text);
    yield [
      rest,
      [line + 1, 0],
      (isInPlace ? 0 : DOUBT.listInMidLine) + (hasBar ? DOUBT.barInList : 0),
    ];
    const taken = count ? Number(count.fields[0].text) : role === 'start' ? 1 : 0;
    const isCut = taken > 0 && taken < rest.length && !/[({[]/.test(text);
    const goesOnInNumbers = rest.slice(taken).every((item) => isNumber(item.text));
    if (isCut && (count ? goesOnInNumbers : field === 0 || goesOnInNumbers))
      yield [
        rest.slice(0, taken),
        [line, offset + taken],
        count || field > 0 ? 0 : DOUBT.startBeforeList,
      ];
    const flagged =
      role === 'accept' && !count && flaggedAmong(rest, slotOf(slots, 'states')?.fields, this.body);
    if (flagged) yield [flagged, [line + 1, 0], 0];
    if (offset === 0)
      yield* this.columns(role, line, count ? taken : 0, slotOf(slots, 'start') !== undefined);
  }

  /** A list with one item a line. Without a count, it ends with the lines or with the items in use. */
  private *columns(role: Role, line: number, wanted: number, hasStart: boolean): Generator<Extent> {
    const { sheet, body, goal } = this;
    const width = sheet.lines[line].fields.length;
    if (width === 0 || width > (role === 'states' ? 3 : 1)) return;
    let end = line;
    while (end !== body.first && sheet.lines[end]?.fields.length === width) end++;
    goal.work.spend(end - line);
    const inUse =
      role === 'states' ? body.states.size : role === 'alphabet' ? body.symbols.size : 0;
    const length =
      wanted || inUse || (role === 'accept' && (hasStart || line === body.end) ? end - line : 0);
    if (length < 2 || length > end - line) return;
    const own = sheet.lines.slice(line, line + length);
    const items = width === 1 ? own.map(({ fields }) => fields[0]) : flaggedStates(own);
    const mayBeStart = !hasStart && own[0].fields[0].name === body.rows[0].from.name;
    const isUsual =
      wanted > 0 || width > 1 || (role === 'accept' && line === body.end && !mayBeStart);
    const isMixed = role === 'alphabet' && isNumber(own[0].text) !== isNumber(own[1].text);
    if (items && !(isMixed && !isUsual))
      yield [items, [line + length, 0], isUsual ? 0 : DOUBT.uncountedColumn];
  }
}

export function searchLayouts(sheet: Sheet, body: Body, goal: Goal): void {
  // Most stretches fail on the lines after them, whatever is made of those before.
  let mayEnd = false;
  const found = (): void => void (mayEnd = true);
  new Search(sheet, body, { ...goal, mayLeadOn: () => !mayEnd, found }).from([body.end, 0], []);
  if (mayEnd) new Search(sheet, body, goal).labelled(0, []);
}
