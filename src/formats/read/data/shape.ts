/** An automaton in data of any shape: find its parts, gather its edges, and settle their order. */
import { NoAutomatonError } from '../../../automaton/errors.js';
import type { Draft } from '../../draft.js';
import { infer } from '../../infer.js';
import { warnOfListedSign } from '../../label-slips.js';
import { cited } from '../../source.js';
import type { Located } from '../../source.js';
import { fieldsOf } from '../plain/fields.js';
import { automatariumPrefix } from './automatarium.js';
import { gather } from './gather.js';
import type { Gathered } from './gather.js';
import { setName, StateNames } from './names.js';
import { isConnected, ORDERS, ordersFor } from './order.js';
import type { Evidence, Order } from './order.js';
import { refuseOtherMachine } from './other-machines.js';
import { firstRows } from './rows.js';
import { Symbols } from './symbols.js';
import { membersOf, textOf, textsOf, valueOf } from './tree.js';
import type { Node } from './tree.js';

const [USUAL] = ORDERS;
/** automata-lib calls the empty subset "", which needs a name that can be seen. */
const EMPTY_NAME = '""';

/** Where no list gives the states: the names that have a row or a mark. */
function knownNames({ rows, marks }: Gathered, order: Order): Set<string> {
  const cells = [
    ...Array.from(rows.unnamed, (row) => row[order.from]),
    ...rows.named.map((row) => row[0]),
  ];
  const nameOf = (cell: Node): string[] =>
    cell.kind === 'list' ? [setName(textsOf(cell)), ...textsOf(cell)] : textsOf(cell);
  const known = new Set([...cells, ...rows.bare].flatMap(nameOf));
  for (const cell of [...marks.start, ...marks.accept]) {
    const text = textOf(cell);
    const isList = text !== undefined && !known.has(text) && /[,{[]/.test(text);
    for (const name of isList ? fieldsOf(text) : textsOf(cell)) if (name) known.add(name);
  }
  return known;
}

function namesFor(found: Gathered, order: Order, draft?: Draft): StateNames {
  const { states, rows, guesses } = found;
  let known: Set<string> | undefined;
  const isKnown = (name: string): boolean =>
    (states.size > 0 ? states : (known ??= knownNames(found, order))).has(name);
  const isSubset = (cell: Node): boolean => cell.kind === 'list' && cell.items.length > 1;
  const areSets =
    found.listsSets ||
    (states.size === 0 &&
      order === USUAL &&
      firstRows(rows.unnamed, 1000).some((row) => isSubset(row[0])));
  return new StateNames(states, isKnown, areSets, draft && guesses, draft?.findings);
}

function symbolsFor({ root, roles, alphabet, epsilons, guesses }: Gathered): Symbols {
  const isGlued = alphabet.map(({ text }) => text).join('') === textOf(roles.get('alphabet'));
  const style =
    automatariumPrefix(root) !== undefined ? 'automatarium' : isGlued ? 'glued' : 'list';
  return new Symbols(alphabet, style, epsilons, guesses);
}

function evidenceOf(found: Gathered, { options: { start }, source }: Draft): Evidence {
  const { states, alphabet, marks } = found;
  const names = new Map(ORDERS.map((order) => [order, namesFor(found, order)]));
  const statesIn = (cell: Node, order: Order): string[] =>
    (names.get(order)?.of(cell) ?? []).map(({ text }) => text);
  const symbols = symbolsFor(found);
  return {
    statesIn,
    isQuoted: (cell) => /["']/.test(source.text.charAt((membersOf(cell).at(0) ?? cell).at)),
    isState: states.size > 0 ? (name) => states.has(name) : undefined,
    isSymbol: alphabet.length > 0 ? (text) => symbols.allows(text) : undefined,
    start: new Set([...(start ?? []), ...marks.start.flatMap((cell) => statesIn(cell, USUAL))]),
    accept: new Set(marks.accept.flatMap((cell) => statesIn(cell, USUAL))),
  };
}

function declare({ root, states, alphabet, epsilons, roles }: Gathered, draft: Draft): void {
  const prefix = automatariumPrefix(root);
  if (prefix !== undefined) draft.epsilon = 'λ';
  for (const text of epsilons) draft.labels.declareEpsilon(text);
  if (alphabet.length > 0) {
    draft.labels.declareAlphabet(alphabet.map(({ text, at }) => ({ text, at, kind: 'literal' })));
  }
  if (states.size > 0) draft.states.closedHint = 'A new state must be added to the list of states.';
  for (const { id, name } of states.values()) {
    const madeUp = prefix === undefined ? id.text : prefix + id.text;
    draft.states.declare(id, name || madeUp || EMPTY_NAME);
  }
  draft.acceptingAt = roles.get('accept')?.at;
}

function fill(found: Gathered, order: Order, draft: Draft): void {
  const { rows, marks } = found;
  const { states } = draft;
  const names = namesFor(found, order, draft);
  const symbols = symbolsFor(found);
  const statesIn = (cell: Node): Located[] => names.of(cell);
  declare(found, draft);
  for (const state of marks.start.flatMap(statesIn)) draft.start(state);
  for (const state of marks.accept.flatMap(statesIn)) draft.accept(state);
  if (order.from === 0) for (const state of rows.bare.flatMap(statesIn)) states.mention(state);
  const isSeen = (cell: Node): cell is Node & Located =>
    cell.kind === 'scalar' && !cell.isNull && states.has(cell.text);
  const add = (from: Node, symbol: Node, to: Node): void => {
    const labels = symbols.of(symbol, draft);
    if (labels.length === 1 && isSeen(from) && isSeen(to)) {
      return draft.edgeOf(states.mention(from), labels[0], states.mention(to), to.at);
    }
    const sources = statesIn(from);
    const targets = statesIn(to);
    if (sources.length !== 1) {
      return draft.findings.error(from.at, 'an edge has one source', 'Write the name of a state.');
    }
    const source = states.mention(sources[0]);
    for (const label of labels) {
      for (const target of targets) draft.edgeOf(source, label, states.mention(target), target.at);
    }
  };
  for (const row of rows.unnamed) add(row[order.from], row[order.symbol], row[order.to]);
  for (const row of rows.named) add(row[0], row[1], row[2]);
  if (states.has('')) states.declare({ text: '', at: found.root.at }, EMPTY_NAME);
}

function checkComplete(
  { root, hasEdges, saysWhichAccept, marks, roles }: Gathered,
  draft: Draft,
): void {
  const { findings, source } = draft;
  const hasEnds = marks.start.length > 0 || saysWhichAccept;
  if (!hasEnds && (!hasEdges || !(roles.get('states') ?? roles.get('alphabet')))) {
    const lack = hasEdges ? 'no start state and no accepting states' : 'no states and transitions';
    const hint = 'An automaton has "start", "accept" and "transitions".';
    const message = `this data does not describe an automaton: it has ${lack}`;
    throw new NoAutomatonError(source.diagnostic(root.at, message, hint));
  }
  if (!hasEdges) {
    const hint = 'Add "transitions": [["q0", "a", "q1"], …], or [] if there are none.';
    findings.error(root.at, 'no transitions were found', hint);
  }
  if (!saysWhichAccept) {
    const hint = 'List them under "accept", or write "accept": [] if there are none.';
    findings.error(root.at, 'no key says which states accept', hint);
  }
  for (const { key, value } of roles.spare) {
    if (!/transi|edges/i.test(key.text) || value.kind === 'scalar' || value.items.length === 0)
      continue;
    const hint = 'If it holds edges, move them to the others.';
    findings.warn('ignored-key', key.at, `the key ${cited(key.text)} is not read`, hint);
  }
}

/** Many courses list their sign for ε among the symbols. Our own JSON, with its "start", never does. */
function warnOfSign({ alphabet, root }: Gathered, draft: Draft): void {
  const signs = alphabet.filter(({ text }) => !/^[\p{L}\d]+$/u.test(text));
  const isOurs = valueOf(root, 'start') !== undefined && valueOf(root, 'accept') !== undefined;
  if (signs.length === 1 && /^[$&]$/.test(signs[0].text) && !isOurs)
    warnOfListedSign(signs[0], draft);
}

/** Data in another shape than ours may leave its start to convention: the first state, if that is number 0 or 1. */
function withStart(found: Gathered, draft: Draft): Gathered {
  const { rows, marks, guesses, roles } = found;
  const [listed] = found.states.values();
  const first = listed?.id ?? (firstRows(rows.unnamed, 1).at(0) ?? rows.named.at(0))?.[0];
  const name = textOf(first) ?? '';
  const isOpen = marks.start.length === 0 && !roles.get('start') && !draft.options.start?.length;
  if (
    !isOpen ||
    !first ||
    (guesses.toString() === '' && valueOf(found.root, 'accept')) ||
    !/^([a-z]*_?[01]|A)$/i.test(name)
  )
    return found;
  const all = [...rows.unnamed, ...rows.named];
  const guessed = { ...found, marks: { ...marks, start: [first] } };
  if (
    !found.saysWhichAccept ||
    !ORDERS.slice(0, rows.named.length > 0 ? 1 : 3).some((order) =>
      isConnected(order, all, evidenceOf(guessed, draft)),
    )
  )
    return found;
  guesses.add(`${cited(name)} as the start, since it comes first and reaches every state`);
  return guessed;
}

/** The keys of a `library` are no guess, and whatever is made of a course's `xml` is one. */
export function readShape(root: Node, draft: Draft, origin?: 'library' | 'xml'): void {
  const isKnownFormat = origin === 'library';
  const { options, findings } = draft;
  refuseOtherMachine(root, draft.source);
  draft.startHint = 'Add "start": "q0".';
  const gathered = gather(root, draft);
  if (origin === 'xml') gathered.guesses.add('the elements and attributes as keys');
  const found = withStart(gathered, draft);
  const { rows, guesses } = found;
  checkComplete(found, draft);
  if (origin !== 'library') warnOfSign(found, draft);
  const given = ORDERS.find(({ layout }) => layout === options.layout?.join());
  const isUsual = isKnownFormat || guesses.toString() === '';
  const orders = given ? [given] : ordersFor(rows.unnamed, evidenceOf(found, draft), isUsual);

  if (orders.length > 1) {
    const readings = orders.map((order) => ({
      how: `edges of the form ${order.layout.replaceAll(',', ', ')}`,
      layout: order.layout,
      fill: (trial: Draft) => fill(found, order, trial),
    }));
    return infer(draft, readings, firstRows(rows.unnamed, 1)[0][0].at);
  }
  const [order] = orders;
  fill(found, order, draft);
  if (order !== USUAL && !given) guesses.add(`each edge as ${order.layout.replaceAll(',', ', ')}`);
  if (guesses.toString() === '' || isKnownFormat) return;
  const hint = '"nfastep convert FILE" shows the result, and --json writes it in the usual shape.';
  findings.guess(root.at, `the file was read with ${guesses.toString()}`, hint);
}
