/** JSON, YAML or Python data with positions. Every scalar stays text, so `01` and `no` are names. */
import type { Located } from '../../source.js';

export interface Scalar extends Located {
  readonly kind: 'scalar';
  readonly isNull: boolean;
}

export interface Collection {
  readonly kind: 'list' | 'map';
  readonly at: number;
  /** In a map, keys and values in turn. */
  readonly items: readonly Node[];
}

export type Node = Scalar | Collection;

export interface Field {
  readonly key: Scalar;
  readonly value: Node;
}

export function scalar(text: string, at: number, isNull = false): Scalar {
  return { kind: 'scalar', text, at, isNull };
}

export function collection(kind: Collection['kind'], at: number, items: Node[]): Collection {
  return { kind, at, items };
}

/** The entries of a map whose keys are scalars. */
export function fieldsIn(node: Node | undefined): Field[] {
  const fields: Field[] = [];
  for (let i = 0; node?.kind === 'map' && i + 1 < node.items.length; i += 2) {
    const key = node.items[i];
    if (key.kind === 'scalar') fields.push({ key, value: node.items[i + 1] });
  }
  return fields;
}

/** A key as it is compared: whatever its case and separators. */
export function plainKey(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, '');
}

/** The value under the first of `keys` that the map has. */
export function valueOf(node: Node | undefined, ...keys: string[]): Node | undefined {
  let best: Node | undefined;
  let rank = keys.length;
  for (const { key, value } of fieldsIn(node)) {
    const found = keys.indexOf(plainKey(key.text));
    if (found >= 0 && found < rank) [best, rank] = [value, found];
  }
  return best;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'scalar' && !node.isNull ? node.text : undefined;
}

export function isBoolean(node: Node): boolean {
  return /^(true|false)$/i.test(textOf(node) ?? '');
}

/** YAML's `{q0, q1}` is a map with no values. */
export function isSet(node: Node): boolean {
  return (
    node.kind === 'map' &&
    node.items.every((item, i) => item.kind === 'scalar' && (i % 2 === 0 || item.isNull))
  );
}

/** The members of a list or a set. A scalar is a list of one, and null is empty. */
export function membersOf(node: Node): readonly Node[] {
  if (node.kind === 'scalar') return node.isNull ? [] : [node];
  if (node.kind === 'list') return node.items;
  return isSet(node) ? node.items.filter((_, i) => i % 2 === 0) : [node];
}

/** The scalars among the members. */
export function textsOf(node: Node): string[] {
  return membersOf(node).flatMap((member) => textOf(member) ?? []);
}
