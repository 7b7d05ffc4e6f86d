/** Given the edges, every way to account for all the other lines as lists and counts. */
import { rangeOf } from '../../labels.js';
import type { Role } from '../../vocabulary.js';
import type { Body } from './bodies.js';
import { isNumber, plainField, spellsNoState } from './fields.js';
import type { Field, Line } from './fields.js';
import { DOUBT, LETTERS } from './layouts.js';
import { leftoversAt } from './leftovers.js';
import type { Sheet } from './sheet.js';
import { orderDoubt, slotOf } from './slots.js';
import type { Slot } from './slots.js';
import type { Work } from './work.js';

/** A line, and a field of it. */
type Place = readonly [line: number, field: number];

export interface Goal {
  readonly work: Work;
  /** Whether a layout that begins so, and has this much doubt already, is worth following. */
  readonly mayLeadOn: (slots: readonly Slot[], doubt: number) => boolean;
  readonly found: (slots: readonly Slot[], doubt: number) => void;
}

const ROLES: readonly Role[] = ['states', 'alphabet', 'start', 'accept', 'transitions'];
/** What one step of the search costs, beside a look at one edge. */
const STEP = 10;
/** So many states or symbols may be missing from a list, or stand in no edge. */
const SLACK = 2;

/** A label that we do not know, as in `Stari: p q` or `K = {p, q}`. */
function foreignLabel({ text, fields, gaps }: Line): { length: number; roles?: readonly Role[] } {
  const length = gaps.findIndex((gap) => gap !== '');
  if (length < 1 || !/^[:=]/.test(gaps[length]) || !/^\s*\D/.test(text)) return { length: 0 };
  const letter = fields[0].text.toLowerCase().replace(/[_']/g, '').replace('₀', '0');
  return { length, roles: length === 1 ? LETTERS.get(letter) : undefined };
}

class Search {
  private readonly firstLineEnd: number;
  private readonly highestState: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly body: Body,
    private readonly goal: Goal,
  ) {
    const [first] = sheet.lines;
    this.firstLineEnd = first.fields.length > 1 ? first.at + first.text.length : 0;
    this.highestState = [...body.states.keys()].reduce(
      (most, name) => Math.max(most, Number(name) || 0),
      0,
    );
  }

  /** The labelled lists. A lone number under "states" may be their count. */
  labelled(index: number, slots: readonly Slot[]): void {
    const list = this.sheet.labelled[index];
    if (!list) return this.from([0, 0], slots);
    const { role, fields, at, isCount } = list;
    const base = { role, at, isLabelled: true, doubt: 0 };
    if (!isCount) {
      this.labelled(index + 1, [...slots, { ...base, isCount, fields: this.items(role, fields) }]);
    }
    const mayCount = isCount || role === 'states' || role === 'alphabet';
    if (mayCount && fields.length === 1 && isNumber(fields[0].text)) {
      this.labelled(index + 1, [...slots, { ...base, isCount: true, fields }]);
    }
  }

  private from([line, field]: Place, slots: readonly Slot[]): void {
    const { sheet, body, goal } = this;
    goal.work.spend(STEP);
    const doubt = slots.reduce(
      (sum, slot) => sum + slot.doubt,
      body.doubt + orderDoubt(slots, this.firstLineEnd),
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

  /** Only a line of numbers holds several parts. */
  private parts([line, field]: Place, slots: readonly Slot[]): void {
    const whole = this.sheet.lines[line];
    const label = foreignLabel(whole);
    const offset = Math.max(field, label.length);
    const rest = whole.fields.slice(offset);
    if (rest.length === 0 && !/[{[]/.test(whole.text)) return;
    const mayCut = rest.every(({ text }) => isNumber(text)) && !/[({[]/.test(whole.text);
    const after = (count: number): Place =>
      count < rest.length ? [line, offset + count] : [line + 1, 0];
    const [at, isLabelled] = [rest[0]?.at ?? whole.at, label.roles !== undefined];
    for (const role of label.roles ?? ROLES) {
      const count = slotOf(slots, role, true);
      if (
        !count &&
        rest[0] &&
        !/[({[]/.test(whole.gaps[offset]) &&
        this.mayCount(role, rest[0].text, slots)
      ) {
        // A count shares its line with what it counts, or on the first line with other counts.
        const isAdrift =
          line > 0 ? field > 0 : role === 'accept' && field === 1 && rest.length === 1;
        const doubt = isAdrift ? DOUBT.countOutOfStyle : 0;
        this.from(after(1), [
          ...slots,
          { role, isCount: true, isLabelled, fields: [rest[0]], at, doubt },
        ]);
      }
      if (role === 'transitions' || slotOf(slots, role)) continue;
      const wanted = count && Number(count.fields[0].text);
      const taken = wanted ?? (role === 'start' ? 1 : 0);
      const extents: [readonly Field[], Place][] = [[rest, after(rest.length)]];
      if (mayCut && taken > 0 && taken < rest.length && (count || field > 0))
        extents.push([rest.slice(0, taken), after(taken)]);
      if (rest.length === 1 && offset === 0) extents.push(...this.column(line, role, wanted));
      for (const [written, next] of extents) {
        const fields = this.items(role, written);
        const isMidLine = field > 0 && !count && !(role === 'start' && written.length === 1);
        if (Math.abs(fields.length - (wanted ?? fields.length)) > 1 || !this.mayList(role, fields))
          continue;
        const doubt = isMidLine ? DOUBT.listInMidLine : 0;
        this.from(next, [...slots, { role, isCount: false, isLabelled, fields, at, doubt }]);
      }
    }
  }

  /** A list with one item a line: as long as its count says, or for F at the end, as far as it goes. */
  private column(line: number, role: Role, wanted = 0): [readonly Field[], Place][] {
    const { lines } = this.sheet;
    let end = line;
    while (
      end !== this.body.first &&
      lines[end]?.fields.length === 1 &&
      end - line < (wanted || Infinity)
    )
      end++;
    this.goal.work.spend(end - line);
    const isWhole =
      wanted > 0 ? end - line === wanted : role === 'accept' && line === this.body.end;
    return isWhole && end > line + 1
      ? [[lines.slice(line, end).map(({ fields }) => fields[0]), [end, 0]]]
      : [];
  }

  /** `ab` and `a-z` as symbols, and states without a `∅` or the `-1` that ends them. */
  private items(role: Role, fields: readonly Field[]): readonly Field[] {
    const { states, symbols } = this.body;
    if (role !== 'alphabet')
      return fields.filter(({ text }) => !spellsNoState(text) || states.has(text));
    return fields.flatMap((field) => {
      const { text, at } = field;
      if (symbols.has(text) || text.length < 2) return [field];
      const range = rangeOf(text);
      const parts = range?.length ? range : fields.length === 1 ? [...text] : [text];
      return parts.map((symbol) => plainField(symbol, at));
    });
  }

  /** Only what is far off is ruled out here. A near miss goes on, to be reported as a fault. */
  private mayCount(role: Role, text: string, slots: readonly Slot[]): boolean {
    if (!isNumber(text) || (role !== 'transitions' && slotOf(slots, role))) return false;
    const { states, symbols, rows, edgeCount } = this.body;
    const count = Number(text);
    if (role === 'transitions') return Math.abs(count - rows.length) <= 1 || count === edgeCount;
    if (role === 'alphabet')
      return count >= Math.max(1, symbols.size - 1) && count <= symbols.size + SLACK;
    const most = Math.max(states.size + SLACK, Math.min(this.highestState + 1, 3 * states.size));
    return (
      count <= most && count >= (role === 'states' ? states.size - 1 : role === 'start' ? 1 : 0)
    );
  }

  private mayList(role: Role, fields: readonly Field[]): boolean {
    const { states, symbols, hasNumberedColumns } = this.body;
    this.goal.work.spend(fields.length);
    const items = new Set(fields.map((field) => (role === 'alphabet' ? field.text : field.name)));
    if (items.size < fields.length || (items.size === 0 && role !== 'accept')) return false;
    if (role === 'alphabet' && hasNumberedColumns)
      return items.size === symbols.size || items.size === symbols.size - 1;
    const used = role === 'alphabet' ? symbols : states;
    const shared = [...items].filter((item) => used.has(item)).length;
    if (role === 'start' || role === 'accept') return shared >= items.size - 1;
    return shared >= Math.max(used.size / 2, used.size - SLACK);
  }
}

export function searchLayouts(sheet: Sheet, body: Body, goal: Goal): void {
  new Search(sheet, body, goal).labelled(0, []);
}
