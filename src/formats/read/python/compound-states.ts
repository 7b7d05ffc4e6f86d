/** States that are tuples or frozen sets, as a product or a subset construction has them. */
import { collection, fieldsIn, membersOf, plainKey, scalar, valueOf } from '../data/tree.js';
import type { Node } from '../data/tree.js';

/** The data does not tell a set from a tuple, but the text at its place does. */
function isSetAt(code: string, at: number): boolean {
  return (
    /^(\{|(frozen)?set\b)/.test(code.slice(at, at + 10)) ||
    /set\(\s*$/.test(code.slice(Math.max(0, at - 80), at))
  );
}

/** A set's members are sorted, so that it has one name however it is written. */
function nameOf(node: Node, code: string): string {
  if (node.kind === 'scalar') return node.text;
  const members = node.items.map((item) => nameOf(item, code));
  return isSetAt(code, node.at) ? `{${members.sort().join(',')}}` : `(${members.join(',')})`;
}

/** The arguments of a call, with a name such as `(p,q)` in the place of each such state. */
export function withNamedStates(call: Node, hasTargetSets: boolean, code: string): Node {
  const states = valueOf(call, 'states');
  if (states?.kind !== 'list' || !states.items.some(({ kind }) => kind === 'list')) return call;
  const state = (node: Node): Node =>
    node.kind === 'scalar' ? node : scalar(nameOf(node, code), node.at);
  const list = (node: Node): Node => collection('list', node.at, membersOf(node).map(state));
  const mapped =
    (key: typeof state, value: typeof state) =>
    (node: Node): Node =>
      node.kind === 'map'
        ? collection(
            'map',
            node.at,
            node.items.map((item, i) => (i % 2 ? value(item) : key(item))),
          )
        : node;
  const row = mapped((symbol) => symbol, hasTargetSets ? list : state);
  const rewriters = new Map([
    ['states', list],
    ['finalstates', list],
    ['initialstate', state],
    ['transitions', mapped(state, row)],
  ]);
  const items = fieldsIn(call).flatMap(({ key, value }) => [
    key,
    rewriters.get(plainKey(key.text))?.(value) ?? value,
  ]);
  return collection('map', call.at, items);
}
