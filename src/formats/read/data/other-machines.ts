/** Data that describes a machine, but no finite automaton. */
import type { InputError } from '../../../automaton/errors.js';
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import { fieldsIn, plainKey, textOf, valueOf } from './tree.js';
import type { Field, Node } from './tree.js';

interface Machine {
  readonly name: string;
  /** Its name under `type`. */
  readonly type: RegExp;
  /** A key of the whole, and a key of one edge. */
  readonly key: RegExp;
  readonly edgeKey?: RegExp;
}

// prettier-ignore
const MACHINES: readonly Machine[] = [
  { name: 'a Turing machine', type: /^(m?n|d)?tm$|^mt$|turing/i, key: /tape|^blank|cinta|fita|ruban|branco|blanco/, edgeKey: /^(write|direction|dir$|escrev|escrib|dire[cç])/ },
  { name: 'a pushdown automaton', type: /^[nd]?pda$|pushdown/i, key: /stack|pila$|pilha|keller/, edgeKey: /^(pop|push)|stack|pila|pilha/ },
  { name: 'a transducer', type: /mealy|moore|transducer|^fst$/i, key: /output(alphabet|symbols|func)|alfabeto(de)?sa[ií]?[ld]/, edgeKey: /^(output|salida|sa[ií]da|sortie|ausgabe)/ },
  { name: 'a grammar', type: /grammar|cfg/i, key: /^(non|no|nao)termina|^produ[cç]/ },
];

const FINITE = /^([eε]-?)?[nd]fa$/i;

export function notFinite(source: Source, at: number, machine: string, sign: string): InputError {
  const message = `this is ${machine}, not a finite automaton: ${sign}`;
  return source.error(at, message, 'Only finite automata can be opened.');
}

function isEmpty(node: Node): boolean {
  return node.kind === 'scalar' ? node.isNull : node.items.length === 0;
}

export function refuseOtherMachine(root: Node, source: Source): void {
  const type = valueOf(root, 'projecttype', 'type') ?? valueOf(valueOf(root, 'config'), 'type');
  const named = MACHINES.find((machine) => machine.type.test(textOf(type) ?? ''));
  if (type && named) {
    throw notFinite(source, type.at, named.name, `its type is ${cited(textOf(type) ?? '')}`);
  }
  // A tool for many kinds of machine writes the keys of all.
  const fields = FINITE.test(textOf(type) ?? '') ? [] : fieldsIn(root);
  for (const { name, key: sign } of MACHINES) {
    const key = fields.find(
      (field) => sign.test(plainKey(field.key.text)) && !isEmpty(field.value),
    )?.key;
    if (key) throw notFinite(source, key.at, name, `it has ${cited(key.text)}`);
  }
}

export function refuseOtherEdge({ key, value }: Field, source: Source): void {
  if (value.kind === 'scalar' && value.isNull) return;
  const plain = plainKey(key.text);
  const machine = MACHINES.find(({ edgeKey }) => edgeKey?.test(plain));
  if (machine) throw notFinite(source, key.at, machine.name, `an edge has ${cited(key.text)}`);
}

/** What an edge of so many parts belongs to, where an automaton's has three. */
export function machineWithParts(parts: readonly Node[]): string {
  const hasMove = parts
    .slice(3)
    .some((part) => /^(L|R|left|right|[<>])$/i.test(textOf(part) ?? ''));
  if (hasMove) return 'a Turing machine';
  return parts.length === 4 ? 'a transducer' : 'a pushdown automaton';
}
