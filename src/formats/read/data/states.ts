/** A list or map of states, each with what it says of itself: its name, its marks and its edges. */
import type { Draft } from '../../draft.js';
import { cited } from '../../source.js';
import { fieldsOf } from '../plain/fields.js';
import type { Guesses } from './guesses.js';
import { detailOf, marksOf } from './keys.js';
import type { Detail } from './keys.js';
import { setName } from './names.js';
import type { Context } from './rows.js';
import {
  collection,
  fieldsIn,
  isBoolean,
  membersOf,
  scalar,
  textOf,
  textsOf,
  valueOf,
} from './tree.js';
import type { Field, Node, Scalar } from './tree.js';

export type Mark = 'start' | 'accept';

export interface Listed {
  readonly id: Scalar;
  readonly name: string | undefined;
  readonly details: Node;
}

const TAG_KEYS =
  /type|tipo|kind|group|categor|role|class|flags?$|tags?$|status|result|marks?$|shape/i;
const OTHER_KEYS =
  /^(pos(ition)?|coord\w*|meta|style|colou?r|description|comment|radius|(nfa_?)?states|subset)$/i;

export function detail(details: Node, kind: Detail): Field | undefined {
  let best: { field: Field; rank: number } | undefined;
  for (const field of fieldsIn(details)) {
    const sense = detailOf(field.key.text);
    if (sense?.kind !== kind || (kind === 'id' && field.value.kind !== 'scalar')) continue;
    if (!best || sense.rank < best.rank) best = { field, rank: sense.rank };
  }
  return best?.field;
}

function listedItem(item: Node, index: number): Listed {
  const { at } = item;
  if (item.kind === 'scalar') return { id: item, name: undefined, details: item };
  if (item.kind === 'list') {
    const id = scalar(setName(textsOf(item)), at);
    return { id, name: undefined, details: id };
  }
  const fields = fieldsIn(item);
  const [only] = fields;
  if (fields.length === 1 && only.value.kind !== 'scalar' && !detailOf(only.key.text)) {
    // `{"data": {…}}` wraps a state, and `{"q0": {…}}` names one.
    return only.key.text === 'data' ? listedItem(only.value, index) : listedEntry(only);
  }
  const id = detail(item, 'id')?.value;
  const name = textOf(valueOf(item, 'name', 'label'));
  return { id: id?.kind === 'scalar' ? id : scalar(String(index), at), name, details: item };
}

function listedEntry({ key, value }: Field): Listed {
  return { id: key, name: textOf(valueOf(value, 'name', 'label')), details: value };
}

/** By id, in the file's order. A bare number of states lists none. */
export function listStates(node: Node | undefined, draft: Draft): Map<string, Listed> {
  const states = new Map<string, Listed>();
  if (!node) return states;
  const written = node.kind === 'scalar' ? fieldsOf(textOf(node) ?? '') : [];
  const items = written.length > 1 ? written.map((text) => scalar(text, node.at)) : [];
  const all =
    node.kind === 'map'
      ? fieldsIn(node).map(listedEntry)
      : (node.kind === 'list' ? node.items : items).map(listedItem);
  for (const state of all) {
    const { id, details } = state;
    if (id.isNull) continue;
    if (!states.has(id.text)) states.set(id.text, state);
    else if (details.kind === 'map') {
      draft.findings.error(id.at, `${cited(id.text)} is declared twice`, 'Give each its own id.');
    }
  }
  return states;
}

/** Whether a flag such as `"final": true` is set. */
export function isOn(
  { key, value }: Field,
  mark: Mark,
  { guesses, draft }: Pick<Context, 'guesses' | 'draft'>,
): boolean {
  if (!detailOf(key.text)?.isUsual) guesses.key(key, `the mark of ${MARKED[mark]}`);
  const text = textOf(value) ?? '';
  if (/^(true|yes|1|s[ií]m?|oui|ja|[yts])$/i.test(text)) return true;
  if (!/^(false|no|none|0|-1|n[aã]o|non|nein|[nf]|)$/i.test(text)) {
    const message = `${cited(text)} does not say whether this is ${MARKED[mark]}`;
    draft.findings.error(value.at, message, 'Write true or false.');
  }
  return false;
}

/** As in the margin of a table. */
const NAME_SIGNS = { start: /^\*?(->|→)./, accept: /^(?:->|→)?(\*)./ };
const MARKED = { start: 'a start state', accept: 'an accepting state' };

/** The states whose tags, such as `"type": "final"` or `["I", "F"]`, give them the mark. */
export function tagged(states: Iterable<Listed>, mark: Mark, guesses: Guesses): Scalar[] {
  const found: Scalar[] = [];
  for (const { id, details } of states) {
    const fields = fieldsIn(details).filter(({ key }) => TAG_KEYS.test(key.text));
    const holders = details.kind === 'map' ? fields.map(({ value }) => value) : [details];
    const tag = (details === id ? [] : holders.flatMap(textsOf)).find((text) =>
      marksOf(text === 'doublecircle' ? 'F' : text).includes(mark),
    );
    const sign = tag ?? NAME_SIGNS[mark].exec(id.text)?.[1];
    if (sign === undefined) continue;
    guesses.add(`${cited(sign)} as the mark of ${MARKED[mark]}`);
    found.push(id);
  }
  return found;
}

/** The edges that stand among a state's details, each under its symbol. */
export function looseEdges({ details }: Listed, states: ReadonlyMap<string, Listed>): Node {
  if (details.kind !== 'map') return details.kind === 'list' ? details : scalar('', 0, true);
  const isPlace = ({ key, value }: Field): boolean =>
    /^[xy]$/.test(key.text) &&
    /^-?[\d.]+$/.test(textOf(value) ?? '') &&
    !states.has(textOf(value) ?? '');
  const fields = fieldsIn(details).filter((field) => {
    const { key, value } = field;
    const leadsToState = membersOf(value).some((to) => states.has(textOf(to) ?? ''));
    const sense = detailOf(key.text);
    if (isBoolean(value) || isPlace(field)) return false;
    if (sense) return leadsToState && sense.kind !== 'id' && !/^[01]$/.test(textOf(value) ?? '');
    return leadsToState || !(TAG_KEYS.test(key.text) || OTHER_KEYS.test(key.text));
  });
  const table = fields.find(({ value }) => membersOf(value).some(({ kind }) => kind === 'map'));
  if (table && fields.length === 1 && table.key.text.length > 1) return table.value;
  return collection(
    'map',
    details.at,
    fields.flatMap(({ key, value }) => [key, value]),
  );
}
