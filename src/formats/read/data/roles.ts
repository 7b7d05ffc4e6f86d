/** Which key holds which part of the automaton: by its name where that fits, else by its content. */
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import { meaningOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import { fieldsOf } from '../plain/fields.js';
import type { Guesses } from './guesses.js';
import { detailOf, partOf } from './keys.js';
import type { Row } from './rows.js';
import { detail } from './states.js';
import { mayBeEpsilon } from './symbols.js';
import {
  collection,
  fieldsIn,
  isBoolean,
  isSet,
  membersOf,
  plainKey,
  textOf,
  textsOf,
} from './tree.js';
import type { Field, Node } from './tree.js';

const MEANINGS: Record<Role, string> = {
  states: 'the states',
  alphabet: 'the alphabet',
  start: 'the start',
  accept: 'the accepting states',
  transitions: 'the edges',
};
const ROLES = Object.keys(MEANINGS) as Role[];
const SAMPLE = 20;
const NO_MARK =
  /^(non?|not)|reject|dead|trap|error|sink|fail|current|version|^id$|^n$|name|title|test/;

/** Whether its first items have the depth of edges. */
function isTable(node: Node): boolean {
  if (node.kind === 'scalar' || node.items.length === 0 || isSet(node)) return false;
  if (node.kind === 'map') {
    const fields = fieldsIn(node).slice(0, SAMPLE);
    const isRow = ({ value }: Field): boolean => value.kind !== 'scalar' || value.isNull;
    return fields.every(isRow) || fields.every(({ key }) => fieldsOf(key.text).length === 2);
  }
  return node.items.slice(0, SAMPLE).every((item) => {
    if (item.kind === 'scalar') return fieldsOf(item.text).length === 3;
    return item.kind === 'map' ? item.items.length >= 6 : item.items.length === 3;
  });
}

function rankOf({ key, value }: Field, role: Role): number | undefined {
  const sense = partOf(key.text);
  if (sense?.kind !== role || isBoolean(value)) return undefined;
  // A key of a table of states may be called q0, f or start, and f may be the function.
  const isName = value.kind !== 'map' || isSet(value);
  if (role !== 'states' && role !== 'transitions' && !isName && !sense.isUsual) return undefined;
  if (key.text.length <= 2 && role !== 'states' && role !== 'transitions') {
    if (!isName || (role === 'accept' && isTable(value))) return undefined;
    // `S` is the start only where nothing else is: it may be the states, or Σ.
    if (plainKey(key.text) === 's') return Infinity;
  }
  // "accept" may hold test words, which "accept_states" never does.
  return sense.rank - (/state/i.test(key.text) ? 10_000 : 0);
}

export class Roles {
  private readonly taken = new Map<Role, Field>();
  /** The keys that have no role yet. */
  spare: Field[];

  constructor(
    root: Node,
    private readonly guesses: Guesses,
  ) {
    this.spare = fieldsIn(root);
    if (this.takeStateTable(root)) return;
    for (const role of ROLES) this.takeNamed(role);
    if (this.taken.size > 0) this.takeGrouped();
  }

  get(role: Role): Node | undefined {
    const value = this.taken.get(role)?.value;
    // `"alphabet": {"symbols": […]}`
    const [only, ...others] = fieldsIn(value);
    const isWrapped =
      only?.value.kind === 'list' && others.length === 0 && only.key.text.length > 3;
    return isWrapped && (role === 'alphabet' || partOf(only.key.text)?.kind === role)
      ? only.value
      : value;
  }

  private take(role: Role, field: Field): void {
    const sense = partOf(field.key.text);
    if (sense?.kind !== role || !sense.isUsual) this.guesses.key(field.key, MEANINGS[role]);
    this.taken.set(role, field);
    this.spare = this.spare.filter((other) => other !== field);
  }

  private takeNamed(role: Role): void {
    const ranked = this.spare.flatMap((field) => {
      const rank = rankOf(field, role);
      return rank === undefined ? [] : [{ field, rank }];
    });
    if (ranked.length > 0)
      this.take(role, ranked.reduce((a, b) => (b.rank < a.rank ? b : a)).field);
  }

  /** Some parts may stand together under one more key, such as `"config"`. */
  private takeGrouped(): void {
    for (const group of this.spare) {
      for (const field of fieldsIn(group.value).slice(0, SAMPLE)) {
        const role = field.key.text.length > 2 ? partOf(field.key.text)?.kind : undefined;
        if (!role || this.taken.has(role) || rankOf(field, role) === undefined) continue;
        this.guesses.add(`the keys under ${cited(group.key.text)} as parts of the automaton`);
        this.take(role, field);
        this.spare = this.spare.filter((other) => other !== group);
      }
    }
  }

  /** The states may be the keys of the root itself: one is named as the start, or is flagged. */
  private takeStateTable(root: Node): boolean {
    const has = (role: Role): boolean =>
      this.spare.some(({ key }) => key.text.length > 2 && partOf(key.text)?.kind === role);
    if (has('transitions')) return false;
    const maps = this.spare.filter(({ value }) => value.kind === 'map');
    const starts = this.spare.filter((field) => rankOf(field, 'start') !== undefined);
    const names = new Set(starts.flatMap(({ value }) => textsOf(value)));
    const isFlagged = ({ value }: Field): boolean =>
      fieldsIn(value).some((flag) => isBoolean(flag.value) && detailOf(flag.key.text)) ||
      (maps.length > 1 &&
        maps.length === this.spare.length &&
        detail(value, 'transitions') !== undefined);
    if (!maps.some((field) => names.has(field.key.text) || isFlagged(field))) return false;
    const items = maps.flatMap(({ key, value }) => [key, value]);
    this.taken.set('states', { key: maps[0].key, value: collection('map', root.at, items) });
    this.guesses.add('the outer keys as the states');
    this.spare = this.spare.filter(({ value }) => value.kind !== 'map');
    for (const role of ['alphabet', 'start', 'accept'] as const) this.takeNamed(role);
    return true;
  }

  /** Takes the one spare key that holds a table, as the edges. */
  inferTransitions(): void {
    const tables = this.spare.filter(({ value }) => isTable(value));
    if (tables.length === 1) this.take('transitions', tables[0]);
  }

  /** Takes the spare lists that cover the states, or the symbols, of the edges. */
  inferLists(rows: readonly Row[]): void {
    const lists = this.spare.filter(({ value }) => isFlat(value) && value.kind !== 'scalar');
    if (lists.length === 0 || rows.length === 0) return;
    const columns = [0, 1, 2].map((i) => new Set(rows.flatMap((row) => textsOf(row[i]))));
    const covered = ({ value }: Field): Set<string>[] => {
      const names = new Set(textsOf(value));
      return columns.filter((column) =>
        [...column].every((name) => names.has(name) || mayBeEpsilon(name)),
      );
    };
    const states = this.taken.get('states') ?? lists.find((list) => covered(list).length >= 2);
    if (states && !this.taken.has('states')) this.take('states', states);
    const alphabet = lists.find((list) => {
      const others = columns.filter((column) => !covered(list).includes(column));
      const isState = (name: string): boolean => others.some((column) => column.has(name));
      // Digits may be both states and symbols. A list that is just the symbols used is no set of states.
      const isColumn = covered(list).some(
        (column) => column !== columns[2] && column.size === membersOf(list.value).length,
      );
      const isLettered = /^[EVΣ]$/i.test(list.key.text);
      return (
        list !== states &&
        others.length === 2 &&
        (isLettered || isColumn || !textsOf(list.value).every(isState))
      );
    });
    if (alphabet && !this.taken.has('alphabet')) this.take('alphabet', alphabet);
  }

  /** A list that is left over and has most of the states is theirs, so that a slip in an edge shows. */
  inferStates(names: ReadonlySet<string>): void {
    const list = this.spare.find(({ key, value }) => {
      if (NO_MARK.test(plainKey(key.text)) || value.kind !== 'list' || !isFlat(value)) return false;
      return 2 * textsOf(value).filter((name) => names.has(name)).length > names.size;
    });
    if (list) this.take('states', list);
  }

  /** Where marks are told by content alone, a list of the edges' names that is left casts doubt. */
  checkNothingLeft(names: ReadonlySet<string>, source: Source): void {
    const left = this.spare.find(({ key, value }) => {
      if (NO_MARK.test(plainKey(key.text)) || value.kind !== 'list') return false;
      return textsOf(value).some((name) => names.has(name));
    });
    if (!left) return;
    const message = `${cited(left.key.text)} names some of what the edges do, but fits no part of the automaton`;
    throw source.error(
      left.key.at,
      message,
      'Call the keys "states", "alphabet", "start" and "accept".',
    );
  }

  /** Takes spare keys that hold only states as those of `missing`, where there is one way to. */
  inferMarks(missing: readonly Role[], isState: (name: string) => boolean, source: Source): void {
    let fields = this.spare.filter(({ key, value }) => {
      if (NO_MARK.test(plainKey(key.text)) || meaningOf(key.text)) return false;
      return isFlat(value) && membersOf(value).length > 0 && textsOf(value).every(isState);
    });
    if (fields.length < missing.length) return;
    // The start is the one that is a single name, where the other is a list, or a longer one.
    const size = ({ value }: Field): number =>
      value.kind === 'scalar' ? 0 : membersOf(value).length;
    fields = fields.toSorted((a, b) => size(a) - size(b));
    const [first, second] = fields.map(size);
    if (
      fields.length > missing.length ||
      (missing.length === 2 && (first > 1 || first === second))
    ) {
      const keys = fields.slice(0, 4).map(({ key }) => cited(key.text));
      const message = `any of ${keys.join(', ')} may hold ${missing.map((role) => MEANINGS[role]).join(' or ')}`;
      throw source.error(fields[0].key.at, message, 'Call the right keys "start" and "accept".');
    }
    missing.forEach((role, i) => this.take(role, fields[i]));
  }
}

function isFlat(node: Node): boolean {
  return membersOf(node).every((member) => textOf(member) !== undefined);
}
