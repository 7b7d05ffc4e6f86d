/** XML of a course's own, as the data that it would be in JSON. */
import { NoAutomatonError } from '../../../automaton/errors.js';
import type { Draft } from '../../draft.js';
import { roleOf } from '../../vocabulary.js';
import { asMap, isAutomaton } from '../data/find.js';
import { readShape } from '../data/shape.js';
import { collection, fieldsIn, scalar } from '../data/tree.js';
import type { Node } from '../data/tree.js';
import { walk } from './walk.js';
import type { Element } from './walk.js';

/** `<final/>` says that its state is so, and `<read/>` that nothing is read. */
function leafOf({ name, text, at }: Element, isInList: boolean): Node {
  const role = text.trim() === '' && isInList ? roleOf(name) : undefined;
  return scalar(role === 'start' || role === 'accept' ? 'true' : text.trim(), at);
}

function listOf(elements: readonly Element[]): Node {
  return collection(
    'list',
    elements[0].at,
    elements.map((element) => nodeOf(element, true)),
  );
}

/** One `<transition>` is a list of one, unless it holds the others. */
function isEdge({ name, children }: Element): boolean {
  const areAlike =
    children.length > 0 && children.every((child) => child.name === children[0].name);
  return roleOf(name) === 'transitions' && !areAlike && !name.endsWith('s');
}

function fieldsOf({ name, attributes, children, text, at }: Element, isInList: boolean): Node[] {
  const groups = new Map<string, Element[]>();
  for (const child of children) {
    if (groups.get(child.written)?.push(child) === undefined) groups.set(child.written, [child]);
  }
  const textKey = roleOf(name) === 'transitions' ? 'symbol' : 'name';
  const texts = [...Object.entries(attributes), ...(text.trim() ? [[textKey, text.trim()]] : [])];
  return [
    ...texts.flatMap(([key, value = '']) => [scalar(key, at), scalar(value, at)]),
    ...[...groups].flatMap(([key, group]) => [
      scalar(key, group[0].at),
      group.length > 1 || isEdge(group[0]) ? listOf(group) : nodeOf(group[0], isInList),
    ]),
  ];
}

/** `isInList` says that it is, or is inside, one of several alike: a state or an edge. */
function nodeOf(element: Element, isInList: boolean): Node {
  const { children, attributes, at } = element;
  const hasAttributes = Object.keys(attributes).length > 0;
  if (children.length === 0 && !hasAttributes) return leafOf(element, isInList);
  const areAlike = children.length > 0 && children.every(({ name }) => name === children[0].name);
  if (areAlike && !hasAttributes && roleOf(element.written) && !isEdge(element))
    return listOf(children);
  const fields = fieldsOf(element, isInList);
  // `<symbol value="a"/>`
  return fields.length === 2 && children.length === 0 ? fields[1] : collection('map', at, fields);
}

function automatonIn(node: Node): Node | undefined {
  if (isAutomaton(node)) return node;
  if (node.kind === 'list') return asMap(node) === node ? undefined : asMap(node);
  const inner = fieldsIn(node).filter(({ value }) => value.kind !== 'scalar');
  return inner.length === 1 ? automatonIn(inner[0].value) : undefined;
}

export function readXmlData(draft: Draft): void {
  const { source } = draft;
  let root: Node | undefined;
  walk(source, { keeps: () => true, closed: (element) => (root = nodeOf(element, false)) });
  const automaton = root && automatonIn(root);
  if (!automaton) {
    const hint = 'A JFLAP file has <structure> and <type>fa</type>.';
    const message = 'this XML is not a JFLAP automaton, and names no states and transitions';
    throw new NoAutomatonError(source.diagnostic(source.text.indexOf('<'), message, hint));
  }
  readShape(automaton, draft, 'xml');
}
