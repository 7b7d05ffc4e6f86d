/** Everything that the data says of its automaton, before the order of an edge's cells is known. */
import type { Draft } from '../../draft.js';
import { automatariumPrefix } from './automatarium.js';
import { Guesses } from './guesses.js';
import { detailOf } from './keys.js';
import { notFinite } from './other-machines.js';
import { Roles } from './roles.js';
import { Rows } from './rows.js';
import { detail, isOn, listStates, looseEdges, tagged } from './states.js';
import type { Listed, Mark } from './states.js';
import { alphabetOf } from './symbols.js';
import {
  fieldsIn,
  isBoolean,
  isSet,
  membersOf,
  plainKey,
  scalar,
  textOf,
  textsOf,
  valueOf,
} from './tree.js';
import type { Collection, Node, Scalar } from './tree.js';

export interface Gathered {
  readonly root: Node;
  readonly roles: Roles;
  readonly guesses: Guesses;
  readonly states: ReadonlyMap<string, Listed>;
  /** Whether the listed states are themselves lists. */
  readonly listsSets: boolean;
  readonly alphabet: readonly Scalar[];
  readonly epsilons: readonly string[];
  readonly rows: Rows;
  readonly marks: Readonly<Record<Mark, readonly Node[]>>;
  readonly hasEdges: boolean;
  readonly saysWhichAccept: boolean;
}

type Marking = Pick<Gathered, 'roles' | 'states' | 'rows' | 'guesses'> & { readonly draft: Draft };

const EPSILON_EDGES = /^(e|eps|epsilon|lambda|ε|λ|null|empty)(trans\w*|edges|moves)$/;

/** `{"q0": ["q1"]}` or `[["q0", "q1"]]`, under a key of their own. */
function addEpsilonEdges(roles: Roles, rows: Rows, guesses: Guesses): void {
  const isTable = (node: Node): boolean => membersOf(node).some(({ kind }) => kind !== 'scalar');
  const field = roles.spare.find(({ key, value }) => {
    const name = plainKey(key.text);
    return EPSILON_EDGES.test(name) || (EPSILON_EDGES.test(`${name}edges`) && isTable(value));
  });
  if (!field || field.value.kind === 'scalar') return;
  const { key, value } = field;
  const pairs =
    value.kind === 'map'
      ? fieldsIn(value).map((entry) => [entry.key, entry.value])
      : value.items.map((item) =>
          item.kind === 'map' ? fieldsIn(item).map((entry) => entry.value) : membersOf(item),
        );
  if (pairs.some((pair) => pair.length !== 2)) return;
  for (const [from, to] of pairs) rows.named.push([from, scalar('', from.at), to]);
  roles.spare = roles.spare.filter((other) => other !== field);
  if (pairs.length > 0) guesses.key(key, 'the ε-edges');
}

/** Tells whether any state has edges of its own. */
function addOwnEdges(
  states: ReadonlyMap<string, Listed>,
  rows: Rows,
  guesses: Guesses,
  hasTable: boolean,
): boolean {
  let found = false;
  for (const { id, details } of states.values()) {
    const own = details.kind === 'map' ? detail(details, 'transitions') : undefined;
    if (!own || (hasTable && !detailOf(own.key.text)?.isUsual)) continue;
    if (!detailOf(own.key.text)?.isUsual) guesses.key(own.key, 'the edges of a state');
    rows.add(own.value, [id], own.value.kind === 'map' ? rows.named : rows.unnamed);
    found = true;
  }
  return found;
}

function addLooseEdges(states: ReadonlyMap<string, Listed>, rows: Rows, guesses: Guesses): boolean {
  for (const state of states.values()) rows.add(looseEdges(state, states), [state.id], rows.named);
  if (rows.named.length > 0) guesses.add('the other keys of a state as its symbols');
  return rows.named.length > 0;
}

/** A list of rows, one for each state, that are no triples. */
function isMatrix(
  table: Collection,
  { states, alphabet }: Pick<Gathered, 'states' | 'alphabet'>,
): boolean {
  const count = table.items.length;
  if (table.kind !== 'list' || count === 0 || alphabet.length === 0) return false;
  if (states.size > 0 && states.size !== count) return false;
  const isSymbol = (text: string): boolean => alphabet.some((symbol) => symbol.text === text);
  const isState = (text: string): boolean =>
    states.size > 0 ? states.has(text) : /^-?\d+$/.test(text);
  return table.items.every((row) => {
    if (row.kind === 'scalar') return false;
    if (row.kind === 'map') return fieldsIn(row).every(({ key }) => isSymbol(key.text));
    const cells = row.items.flatMap(textsOf);
    if (row.items.length !== 3) return row.items.length === alphabet.length && cells.every(isState);
    const isFull = row.items.every((cell) => textOf(cell) !== undefined);
    return (
      alphabet.length === 3 && isFull && cells.every((text) => isState(text) && !isSymbol(text))
    );
  });
}

function addTable(table: Node, found: Pick<Gathered, 'states' | 'alphabet' | 'rows'>): void {
  const { states, rows } = found;
  if (table.kind === 'scalar' || !isMatrix(table, found)) {
    return rows.add(table);
  }
  const ids = Array.from(states.values(), ({ id }) => id);
  rows.addMatrix(table.items, (i) => ids.at(i) ?? scalar(String(i), table.items[i].at));
}

/** The states that are flagged, or absent where no state has such a flag. */
function flagged(mark: Mark, found: Marking): Node[] | undefined {
  const { states, rows } = found;
  const flags = rows.flags.filter(({ field }) => detailOf(field.key.text)?.kind === mark);
  for (const { id, details } of states.values()) {
    const field = details.kind === 'map' ? detail(details, mark) : undefined;
    const isEdge =
      field &&
      !isBoolean(field.value) &&
      !/^[01]$/.test(textsOf(field.value).join()) &&
      states.has(textsOf(field.value)[0]);
    if (field && !isEdge) flags.push({ state: id, field });
  }
  if (flags.length === 0) return undefined;
  return flags.filter(({ field }) => isOn(field, mark, found)).map(({ state }) => state);
}

function markedBy(mark: Mark, found: Marking): Node[] | undefined {
  const { roles, states, guesses } = found;
  const given = roles.get(mark);
  const flags = flagged(mark, found);
  if (given?.kind === 'map' && !isSet(given)) {
    // A state given whole, or a flag for each.
    const id = detail(given, 'id')?.value;
    const set = fieldsIn(given).filter((field) => /^true$/i.test(textOf(field.value) ?? ''));
    if (id ?? set.length > 0) guesses.add(`the map under "${mark}" as its states`);
    return id ? [id] : set.length > 0 ? set.map(({ key }) => key) : [given];
  }
  if (given?.kind === 'list' && given.items.some(({ kind }) => kind === 'map')) {
    guesses.add(`the objects under "${mark}" as its states`);
    return given.items.map((item) => detail(item, 'id')?.value ?? item);
  }
  if (given || flags) return [...(given ? [given] : []), ...(flags ?? [])];
  const tags = tagged(states.values(), mark, guesses);
  return tags.length > 0 ? tags : undefined;
}

export function gather(root: Node, draft: Draft): Gathered {
  const guesses = new Guesses();
  const roles = new Roles(root, guesses);
  let states = listStates(roles.get('states'), draft);
  let alphabet = alphabetOf(roles.get('alphabet'), draft);
  const rows = new Rows({ draft, guesses, states, alphabet });
  addEpsilonEdges(roles, rows, guesses);
  let hasEdges = addOwnEdges(states, rows, guesses, roles.get('transitions') !== undefined);
  if (!hasEdges && !roles.get('transitions')) roles.inferTransitions();
  const table = roles.get('transitions');
  if (table) addTable(table, { states, alphabet, rows });
  const isTableOfRows = !hasEdges && !table && addLooseEdges(states, rows, guesses);
  hasEdges ||= table !== undefined || isTableOfRows;

  const found = { roles, states, rows, guesses, draft };
  const marks = { start: markedBy('start', found), accept: markedBy('accept', found) };
  const isAutomatarium = automatariumPrefix(root) !== undefined;
  const missing = (['start', 'accept'] as const).filter((mark) => !marks[mark] && !isAutomatarium);
  if (missing.length > 0 || guesses.toString() !== '') {
    const all = [...rows.unnamed, ...rows.named];
    const had = { states: roles.get('states'), alphabet: roles.get('alphabet') };
    roles.inferLists(all);
    if (!had.states) states = listStates(roles.get('states'), draft);
    if (!had.alphabet) alphabet = alphabetOf(roles.get('alphabet'), draft);
    if (missing.length > 0) {
      const names = states.size > 0 ? states : new Set(all.flat().flatMap(textsOf));
      roles.inferMarks(missing, (name) => names.has(name), draft.source);
      for (const mark of missing) marks[mark] = markedBy(mark, found);
    }
  }
  // A table of rows need not have one for an accepting state that no edge leaves.
  for (const id of isTableOfRows ? (marks.accept ?? []).flatMap(membersOf) : []) {
    if (id.kind === 'scalar' && !states.has(id.text))
      states.set(id.text, { id, name: undefined, details: id });
  }
  const output = [...states.values()]
    .map(({ details }) => valueOf(details, 'output'))
    .find(Boolean);
  if (output && !marks.accept) {
    throw notFinite(draft.source, output.at, 'a Moore machine', 'its states have an output');
  }
  const listed = roles.get('states');
  const epsilon = valueOf(root, 'epsilon', 'epsilonsymbol', 'lambda');
  return {
    root,
    roles,
    guesses,
    states,
    listsSets: listed?.kind === 'list' && listed.items.some(({ kind }) => kind === 'list'),
    alphabet,
    epsilons: epsilon ? textsOf(epsilon) : [],
    rows,
    marks: { start: marks.start ?? [], accept: marks.accept ?? [] },
    hasEdges,
    saysWhichAccept: marks.accept !== undefined || isAutomatarium,
  };
}
