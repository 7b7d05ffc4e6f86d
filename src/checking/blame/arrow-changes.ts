/** Changes to the arrows of one line. */
import { EPSILON } from '../../automaton/automaton.js';
import type { State, SymbolId } from '../../automaton/automaton.js';
import { groupedBy } from '../grouped-by.js';
import { arrow } from './change.js';
import type { Arrow, Change } from './change.js';
import type { Layout } from './layout.js';
import { allowed } from './scene.js';
import type { Scene } from './scene.js';

/** Pairing up the cells of a longer row is not worth its square. */
const MAX_SWAPPED = 12;

function symbolsIn(arrows: readonly Arrow[]): SymbolId[] {
  return [...new Set(arrows.map(({ symbol }) => symbol))];
}

function drawn(layout: Layout, states: readonly State[]): readonly State[] {
  return states.filter((state) => !layout.isInner(state));
}

export function* droppedOrReversed(scene: Scene): Generator<Change | undefined> {
  const { layout, clues } = scene;
  const lists = scene.sameSymbol.filter((group) => group.length > 1);
  for (const remove of [...scene.sameTarget, ...lists]) {
    const [{ line, from, to }] = remove;
    yield allowed(scene, 'extra edge', line, remove, []);
    if (from === to || layout.isInner(from) || layout.isInner(to) || !clues.allowRemoving(remove))
      continue;
    yield allowed(
      scene,
      'reversed edge',
      line,
      remove,
      remove.map((each) => arrow(each.to, each.symbol, from, line)),
    );
  }
}

export function* otherSymbols(scene: Scene): Generator<Change | undefined> {
  const { clues } = scene;
  const wanted = clues.wantedSymbols();
  for (const remove of scene.sameSymbol) {
    if (!clues.allowRemoving(remove)) continue;
    const [{ line, symbol: written }] = remove;
    for (const symbol of clues.allowAnythingFor(remove) ? [...scene.alphabet, EPSILON] : wanted) {
      if (symbol === written) continue;
      yield allowed(
        scene,
        'wrong symbol',
        line,
        remove,
        remove.map(({ from, to }) => arrow(from, symbol, to, line)),
      );
    }
  }
}

/** Two cells of a row, each in the other's column. */
export function* swaps(scene: Scene): Generator<Change | undefined> {
  for (const row of scene.sketch.outOf) {
    const cells = [...groupedBy(row, ({ symbol }) => symbol).values()];
    for (const [i, one] of cells.length > MAX_SWAPPED ? [] : cells.entries()) {
      for (const other of cells.slice(i + 1)) {
        const remove = [...one, ...other];
        const [a, b] = [one[0].symbol, other[0].symbol];
        const add = remove.map(({ from, symbol, to, line }) =>
          arrow(from, symbol === a ? b : a, to, line),
        );
        yield allowed(scene, 'swapped targets', remove[0].line, remove, add);
      }
    }
  }
}

export function* otherTargets(scene: Scene): Generator<Change | undefined> {
  const { layout, clues } = scene;
  for (const remove of scene.sameTarget) {
    const [{ from, to: written, line }] = remove;
    if (layout.isInner(written) || !clues.allowRemoving(remove)) continue;
    const isOpen = clues.allowAnythingFor(remove);
    if (!isOpen && !clues.allowLeaving(remove)) continue;
    for (const to of isOpen ? layout.states : drawn(layout, clues.targetsOn(symbolsIn(remove)))) {
      if (to === written) continue;
      yield allowed(
        scene,
        'wrong target',
        line,
        remove,
        remove.map(({ symbol }) => arrow(from, symbol, to, line)),
      );
    }
  }
}

export function* otherSources(scene: Scene): Generator<Change | undefined> {
  const { layout, clues } = scene;
  for (const remove of layout.isTable ? [] : scene.sameSource) {
    const [{ from: written, line }] = remove;
    if (layout.isInner(written) || !clues.allowRemoving(remove)) continue;
    const isOpen = clues.allowAnythingFor(remove);
    if (!isOpen && !clues.allowEntering(remove)) continue;
    for (const from of isOpen ? layout.states : drawn(layout, clues.sourcesOn(symbolsIn(remove)))) {
      if (from === written) continue;
      yield allowed(
        scene,
        'wrong source',
        line,
        remove,
        remove.map(({ symbol, to }) => arrow(from, symbol, to, line)),
      );
    }
  }
}

/** One arrow, or a line such as `p a,b -> q` for all symbols, or all that its source lacks. */
export function* missingEdges(scene: Scene): Generator<Change | undefined> {
  const { sketch, layout, clues, alphabet } = scene;
  if (!clues.allowRemoving([])) return;
  const adding = (from: State, symbols: readonly SymbolId[], to: State): Change | undefined => {
    const line = layout.lineFor(sketch, from, symbols[0], to);
    return allowed(
      scene,
      'missing edge',
      line,
      [],
      symbols.map((symbol) => arrow(from, symbol, to, line)),
    );
  };
  const wanted = clues.wantedSymbols();
  for (const symbol of wanted) {
    const targets = drawn(layout, clues.targetsOn([symbol]));
    for (const from of drawn(layout, clues.sourcesOn([symbol]))) {
      for (const to of targets) yield adding(from, [symbol], to);
    }
  }
  const read = wanted.filter((symbol) => symbol !== EPSILON);
  const targets = drawn(layout, clues.targetsOn(read));
  for (const from of drawn(layout, clues.sourcesOn(read))) {
    const has = new Set(symbolsIn(sketch.outOf[from]));
    const lacking = alphabet.filter((symbol) => !has.has(symbol));
    for (const symbols of lacking.length < alphabet.length ? [lacking, alphabet] : [alphabet]) {
      for (const to of symbols.length > 1 ? targets : []) {
        if (!sketch.outOf[from].some((each) => each.to === to)) yield adding(from, symbols, to);
      }
    }
  }
}
