/** Changes to labels that the reference could not have. */
import { EPSILON } from '../../automaton/automaton.js';
import type { LongEdge } from '../../automaton/automaton.js';
import { groupedBy } from '../grouped-by.js';
import { arrow } from './change.js';
import type { Arrow, Change } from './change.js';
import { allowed } from './scene.js';
import type { Scene } from './scene.js';

/** A symbol that does not belong, wherever it stands: `O` for `0`, or `e` for ε. */
export function* straySymbols(scene: Scene): Generator<Change | undefined> {
  const known = new Set([EPSILON, ...scene.alphabet]);
  const strays = scene.sketch.arrows.filter(({ symbol }) => !known.has(symbol));
  for (const remove of groupedBy(strays, ({ symbol }) => symbol).values()) {
    if (remove[0].line === remove[remove.length - 1].line) continue;
    for (const symbol of known) {
      const add = remove.map(({ from, to, line }) => arrow(from, symbol, to, line));
      yield allowed(scene, 'misspelt symbol', remove[0].line, remove, add);
    }
  }
}

/** A label that reads `0,1` or `01` as a string or one symbol, where a choice was meant. */
export function* joinedLabels(scene: Scene): Generator<Change | undefined> {
  const { sketch, layout } = scene;
  const known = new Map(scene.alphabet.map((id) => [layout.symbols.names[id], id]));
  const inner = layout.nfa.origin?.inner;
  const longOf = ({ from, to }: Arrow): LongEdge | undefined => inner?.get(from) ?? inner?.get(to);
  const keyOf = (each: Arrow): Arrow | string => {
    const long = longOf(each);
    return long ? `${long.from} ${long.to} ${long.label}` : each;
  };
  const isJoined = (each: Arrow): boolean => {
    const name = layout.symbols.names[each.symbol] ?? '';
    return longOf(each) !== undefined || (name.length > 1 && !known.has(name));
  };
  const splits = [...groupedBy(sketch.arrows.filter(isJoined), keyOf).values()].flatMap(
    (remove) => {
      const [first] = remove;
      const { from, to, label } = longOf(first) ?? {
        ...first,
        label: layout.symbols.names[first.symbol],
      };
      const parts = [...new Set(label)].filter(
        (part) => known.has(part) || !/[\s,;|+/]/.test(part),
      );
      const ids = parts.flatMap((part) => known.get(part) ?? []);
      const add = ids.map((symbol) => arrow(from, symbol, to, first.line));
      return ids.length > 0 && ids.length === parts.length ? [{ remove, add }] : [];
    },
  );
  for (const { remove, add } of splits)
    yield allowed(scene, 'joined label', remove[0].line, remove, add);
  if (splits.length < 2) return;
  const [remove, add] = [
    splits.flatMap((split) => split.remove),
    splits.flatMap((split) => split.add),
  ];
  yield allowed(scene, 'joined label', remove[0].line, remove, add);
}
