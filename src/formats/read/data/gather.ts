/** Everything that the data says of its automaton, before the order of an edge's cells is known. */
import { Draft } from '../../draft.js';
import { automatariumPrefix } from './automatarium.js';
import { Guesses } from './guesses.js';
import { detailOf } from './keys.js';
import { markedBy } from './marks.js';
import { notFinite } from './other-machines.js';
import { Roles } from './roles.js';
import { Rows } from './rows.js';
import { detail, listStates, looseEdges } from './states.js';
import type { Listed, Mark } from './states.js';
import { alphabetOf } from './symbols.js';
import { fieldsIn, membersOf, plainKey, scalar, textOf, textsOf, valueOf } from './tree.js';
import type { Collection, Field, Node, Scalar } from './tree.js';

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

const EPSILON_EDGES = /^(e|eps|epsilon|lambda|ε|λ|null|empty)(trans\w*|edges|moves|paths)$/;

/** A bare `"epsilon"` may instead say how the file spells it, so its value must look like edges. */
function holdsEpsilonEdges({ key, value }: Field, areEdges: (value: Node) => boolean): boolean {
  const name = plainKey(key.text);
  return EPSILON_EDGES.test(name) || (EPSILON_EDGES.test(`${name}edges`) && areEdges(value));
}

/** `{"q0": ["q1"]}` or `[["q0", "q1"]]`, under a key of their own. */
function addEpsilonEdges(roles: Roles, rows: Rows, guesses: Guesses): void {
  const isTable = (node: Node): boolean => membersOf(node).some(({ kind }) => kind !== 'scalar');
  const field = roles.spare.find((spare) => holdsEpsilonEdges(spare, isTable));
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
    rows.add(own.value, [id], own.value.kind === 'map' ? rows.named : undefined);
    const apart = fieldsIn(details).filter((field) =>
      holdsEpsilonEdges(field, ({ kind }) => kind === 'list'),
    );
    for (const { key, value } of apart) {
      if (value === own.value || membersOf(value).length === 0) continue;
      guesses.key(key, 'the ε-edges of a state');
      rows.named.push([id, scalar('', key.at), value]);
    }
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

/** Gives the keys that are left over the roles that are still open, by what they hold. */
function inferRest(roles: Roles, rows: Rows, missing: readonly Mark[], draft: Draft): void {
  const all = [...rows.unnamed, ...rows.named];
  roles.inferLists(all);
  // Their errors are reported once, by the caller.
  const trial = new Draft(draft.source, draft.options);
  const listed = listStates(roles.get('states'), trial);
  const symbols = new Set(alphabetOf(roles.get('alphabet'), trial).map(({ text }) => text));
  const names = new Set(listed.size > 0 ? listed.keys() : all.flat().flatMap(textsOf));
  if (missing.length > 0) roles.inferMarks(missing, (name) => names.has(name), draft.source);
  if (!roles.get('states'))
    roles.inferStates(new Set([...names].filter((name) => !symbols.has(name))));
  if (missing.some((mark) => roles.get(mark))) roles.checkNothingLeft(names, draft.source);
}

function refuseMoore(states: Iterable<Listed>, { source }: Draft): void {
  for (const { details } of states) {
    const output = valueOf(details, 'output');
    if (output) throw notFinite(source, output.at, 'a Moore machine', 'its states have an output');
  }
}

export function gather(root: Node, draft: Draft): Gathered {
  const guesses = new Guesses();
  const roles = new Roles(root, guesses);
  let states = listStates(roles.get('states'), draft);
  let alphabet = alphabetOf(roles.get('alphabet'), draft);
  const rows = new Rows({ draft, guesses, states, alphabet });
  addEpsilonEdges(roles, rows, guesses);
  const hasOwnEdges = addOwnEdges(states, rows, guesses, roles.get('transitions') !== undefined);
  if (!hasOwnEdges && !roles.get('transitions')) roles.inferTransitions();
  const table = roles.get('transitions');
  if (table && !rows.adopt(table)) addTable(table, { states, alphabet, rows });
  const isTableOfRows = !hasOwnEdges && !table && addLooseEdges(states, rows, guesses);

  const found = { roles, states, rows, guesses, draft };
  const marks = { start: markedBy('start', found), accept: markedBy('accept', found) };
  // Automatarium leaves a mark out where it is not set.
  if (automatariumPrefix(root) !== undefined) marks.accept ??= [];
  const missing = (['start', 'accept'] as const).filter((mark) => !marks[mark]);
  if (roles.spare.length > 0 && (missing.length > 0 || guesses.toString() !== '')) {
    inferRest(roles, rows, missing, draft);
    if (states.size === 0) states = listStates(roles.get('states'), draft);
    if (alphabet.length === 0) alphabet = alphabetOf(roles.get('alphabet'), draft);
    for (const mark of missing) marks[mark] = markedBy(mark, found);
  }
  // A table of rows need not have one for an accepting state that no edge leaves.
  for (const id of isTableOfRows ? (marks.accept ?? []).flatMap(membersOf) : []) {
    if (id.kind !== 'scalar' || states.has(id.text)) continue;
    states.set(id.text, { id, name: undefined, details: id });
  }
  if (!marks.accept) refuseMoore(states.values(), draft);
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
    hasEdges: hasOwnEdges || table !== undefined || isTableOfRows,
    saysWhichAccept: marks.accept !== undefined,
  };
}
