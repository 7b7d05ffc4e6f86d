/** The automata in a tree of data: at its root, under a key, or in a list. */
import { NoAutomatonError } from '../../../automaton/errors.js';
import type { Part } from '../../parts.js';
import type { Source } from '../../source.js';
import { isFsmDesigner, readFsmDesigner } from './fsm-designer.js';
import { partOf } from './keys.js';
import type { Detail } from './keys.js';
import { detail } from './states.js';
import { readShape } from './shape.js';
import { collection, fieldsIn, isBoolean, plainKey, scalar, textOf, valueOf } from './tree.js';
import type { Node } from './tree.js';

const MAX_DEPTH = 4;
const WRAPPERS = 'dfa nfa enfa automaton automata fsm fa machine'.split(' ');

interface Found {
  readonly node: Node;
  readonly key: string;
}

/** It names two parts of an automaton, or a start that is one of its own keys. */
export function isAutomaton(node: Node): boolean {
  // `"initial": true` is said of a state.
  const fields = fieldsIn(node).filter(({ value }) => !isBoolean(value));
  const named = fields.flatMap(({ key, value }) => {
    const kind = partOf(key.text)?.kind;
    return kind ? [{ kind, value }] : [];
  });
  const hasBulk = named.some(
    ({ kind, value }) => kind === 'transitions' || (kind === 'states' && value.kind !== 'scalar'),
  );
  if (new Set(named.map(({ kind }) => kind)).size >= (hasBulk ? 2 : 3)) return true;
  const start = textOf(named.find(({ kind }) => kind === 'start')?.value);
  return fields.some(({ key, value }) => key.text === start && value.kind === 'map');
}

function search(node: Node, key: string, depth: number): Found[] {
  if (node.kind === 'scalar' || depth > MAX_DEPTH) return [];
  const fields = fieldsIn(node);
  // Some tools keep the drawing beside the automaton, under the same keys.
  const wrapped = fields.filter((field) => WRAPPERS.includes(plainKey(field.key.text)));
  const inner = wrapped.flatMap((field) => search(field.value, field.key.text, depth + 1));
  if (inner.length > 0) return inner;
  if (isAutomaton(node)) return [{ node, key }];
  if (node.kind === 'list') return node.items.flatMap((item) => search(item, key, depth + 1));
  return fields.flatMap((field) =>
    wrapped.includes(field) ? [] : search(field.value, field.key.text, depth + 1),
  );
}

export function partOfData(node: Node, label: string, isKnownFormat = false): Part {
  return {
    label,
    at: node.at,
    read: (draft) =>
      isFsmDesigner(node)
        ? readFsmDesigner(node, draft)
        : readShape(node, draft, isKnownFormat ? 'library' : undefined),
  };
}

/** What `convert --to regex` writes as JSON. */
function patternIn(root: Node | undefined): Part | undefined {
  const pattern = valueOf(root, 'regex');
  const isAlone = fieldsIn(root).every(({ key }) => ['regex', 'working'].includes(key.text));
  if (pattern?.kind !== 'scalar' || !isAlone) return undefined;
  return {
    label: 'pattern',
    at: pattern.at,
    read: async (draft) => (await import('../regex.js')).addPattern(draft, pattern),
  };
}

/** Objects that each have a name, and of which one has edges and one is marked. */
function isListOfStates(node: Node): boolean {
  const items = node.kind === 'list' ? node.items.slice(0, 1000) : [];
  const has = (kind: Detail): boolean => items.some((item) => detail(item, kind));
  return (
    items.length > 0 &&
    items.every((item) => detail(item, 'id')) &&
    has('transitions') &&
    has('accept')
  );
}

/** A list may be the states, or the parts of a 5-tuple. */
export function asMap(root: Node): Node {
  if (isListOfStates(root)) return collection('map', root.at, [scalar('states', root.at), root]);
  const isTuple =
    root.kind === 'list' &&
    root.items.length > 2 &&
    root.items.length < 6 &&
    (root.items.length === 5
      ? root.items.some(({ kind }) => kind !== 'map')
      : root.items.some(({ kind }) => kind === 'scalar'));
  if (!isTuple) return root;
  const items = root.items.flatMap((item, i) => [scalar(`item ${i + 1}`, item.at), item]);
  return collection('map', root.at, items);
}

export function partsIn(roots: readonly Node[], source: Source): Part[] {
  const pattern = patternIn(roots.at(0));
  if (pattern) return [pattern];
  const found = roots.flatMap((root) => search(root, '', 0));
  if (found.length > 0) {
    return found.map(({ node, key }) => {
      const name = valueOf(node, 'name', 'title') ?? valueOf(valueOf(node, 'meta'), 'name');
      return partOfData(node, (textOf(name) ?? key).slice(0, 60) || 'automaton');
    });
  }
  // No key says what it holds, which leaves the structure.
  const maps = roots.map(asMap).filter((root) => root.kind === 'map');
  if (maps.length > 0) return maps.map((root) => partOfData(root, 'document'));
  const hint = 'It needs an object with "start", "accept" and "transitions".';
  const message = 'this data does not describe an automaton';
  throw new NoAutomatonError(source.diagnostic(roots.at(0)?.at ?? 0, message, hint));
}
