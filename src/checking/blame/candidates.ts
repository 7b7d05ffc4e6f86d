/** Every small change that the clues leave open. The kinds with few instances come first. */
import { EPSILON } from '../../automaton/automaton.js';
import type { LongEdge, State, SymbolId } from '../../automaton/automaton.js';
import { groupedBy } from '../grouped-by.js';
import { arrow, change } from './change.js';
import type { Arrow, Change, Slip } from './change.js';
import type { Clues } from './clues.js';
import { looksLike } from './layout.js';
import type { Layout } from './layout.js';
import type { Sketch } from './sketch.js';

/** Past these, a change that pairs things up is not worth its square. */
const MAX_SWAPPED = 12;
const MAX_ODD_STATES = 10;

/** Each arrow alone, and those of a line that share their source and `part`: one word of the text. */
function wordsOf(sketch: Sketch, part: (each: Arrow) => number): Arrow[][] {
  sketch.work.spend(10 * sketch.arrows.length);
  const shared = sketch.outOf.flatMap((row) =>
    row.length < 2 ? [] : [...groupedBy(row, (each) => `${each.line} ${part(each)}`).values()],
  );
  return [...shared.filter((group) => group.length > 1), ...sketch.arrows.map((each) => [each])];
}

function symbolsIn(arrows: readonly Arrow[]): SymbolId[] {
  return [...new Set(arrows.map(({ symbol }) => symbol))];
}

class Candidates {
  private readonly sameSource: Arrow[][];
  private readonly sameSymbol: Arrow[][];
  private readonly sameTarget: Arrow[][];

  constructor(
    private readonly sketch: Sketch,
    private readonly layout: Layout,
    private readonly clues: Clues,
    /** The symbols that can have been meant. */
    private readonly alphabet: readonly SymbolId[],
  ) {
    this.sameSource = wordsOf(sketch, () => 0);
    this.sameSymbol = wordsOf(sketch, (each) => each.symbol);
    this.sameTarget = wordsOf(sketch, (each) => each.to);
  }

  private allowed(
    slip: Slip,
    line: number,
    remove: readonly Arrow[],
    add: readonly Arrow[],
  ): Change | undefined {
    this.sketch.work.spend(10 + remove.length + add.length);
    return this.clues.allow(remove, add) ? change(slip, line, { remove, add }) : undefined;
  }

  private drawn(states: readonly State[]): readonly State[] {
    return states.filter((state) => !this.layout.isInner(state));
  }

  *acceptance(): Generator<Change> {
    const { sketch, layout, clues } = this;
    for (const state of layout.states) {
      if (clues.allowTurning([state]))
        yield change('wrong acceptance', layout.acceptLine(state), { turn: [state] });
    }
    yield change('complement', layout.acceptLine(sketch.acceptingStates().at(0) ?? 0), {
      turn: layout.states,
    });
  }

  *movedAcceptance(): Generator<Change> {
    const { sketch, layout, clues } = this;
    const rejecting = layout.states.filter((state) => !sketch.accepting[state]);
    for (const written of sketch.acceptingStates()) {
      sketch.work.spend(4 * rejecting.length);
      for (const meant of rejecting) {
        const turn = [written, meant];
        if (clues.allowTurning(turn))
          yield change('moved acceptance', layout.acceptLine(written), { turn });
      }
    }
  }

  *starts(): Generator<Change> {
    const { sketch, layout, clues } = this;
    const old = sketch.start;
    const starting = (start: State[]): Change =>
      change('wrong start', layout.startLine(), { start });
    if (old.length > 1)
      for (const gone of old) yield starting(old.filter((state) => state !== gone));
    for (const state of layout.states) {
      if (old.includes(state) || (old.length === 1 && !clues.allowStarting(state))) continue;
      for (const gone of old) yield starting(old.map((other) => (other === gone ? state : other)));
      yield starting([...old, state]);
    }
  }

  *singleEdges(): Generator<Change | undefined> {
    const { layout, clues } = this;
    const lists = this.sameSymbol.filter((group) => group.length > 1);
    for (const remove of [...this.sameTarget, ...lists]) {
      const [{ line, from, to }] = remove;
      yield this.allowed('extra edge', line, remove, []);
      if (from === to || layout.isInner(from) || layout.isInner(to) || !clues.allowRemoving(remove))
        continue;
      yield this.allowed(
        'reversed edge',
        line,
        remove,
        remove.map((each) => arrow(each.to, each.symbol, from, line)),
      );
    }
  }

  *symbols(): Generator<Change | undefined> {
    const { clues } = this;
    const wanted = clues.wantedSymbols();
    for (const remove of this.sameSymbol) {
      if (!clues.allowRemoving(remove)) continue;
      const [{ line, symbol: written }] = remove;
      for (const symbol of clues.allowAnythingFor(remove) ? [...this.alphabet, EPSILON] : wanted) {
        if (symbol === written) continue;
        yield this.allowed(
          'wrong symbol',
          line,
          remove,
          remove.map(({ from, to }) => arrow(from, symbol, to, line)),
        );
      }
    }
  }

  /** A symbol that does not belong, wherever it stands: `O` for `0`, or `e` for ε. */
  *straySymbols(): Generator<Change | undefined> {
    const known = new Set([EPSILON, ...this.alphabet]);
    const strays = this.sketch.arrows.filter(({ symbol }) => !known.has(symbol));
    for (const remove of groupedBy(strays, ({ symbol }) => symbol).values()) {
      if (remove[0].line === remove[remove.length - 1].line) continue;
      for (const symbol of known) {
        const add = remove.map(({ from, to, line }) => arrow(from, symbol, to, line));
        yield this.allowed('misspelt symbol', remove[0].line, remove, add);
      }
    }
  }

  /** A label that reads `0,1` or `01` as a string or one symbol, where a choice was meant. */
  *joinedLabels(): Generator<Change | undefined> {
    const { sketch, layout } = this;
    const known = new Map(this.alphabet.map((id) => [layout.symbols.names[id], id]));
    const inner = layout.nfa.origin?.inner;
    const longOf = ({ from, to }: Arrow): LongEdge | undefined =>
      inner?.get(from) ?? inner?.get(to);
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
      yield this.allowed('joined label', remove[0].line, remove, add);
    if (splits.length < 2) return;
    const [remove, add] = [
      splits.flatMap((split) => split.remove),
      splits.flatMap((split) => split.add),
    ];
    yield this.allowed('joined label', remove[0].line, remove, add);
  }

  /** A state with an odd name that looks like another's, on however many lines. */
  *misspeltStates(): Generator<Change> {
    const { sketch, layout } = this;
    const { name } = layout.nfa;
    for (const written of [...layout.oddStates()].slice(0, MAX_ODD_STATES)) {
      const remove = [...new Set([...sketch.outOf[written], ...sketch.into[written]])];
      const isStart = sketch.start.includes(written);
      const lines = new Set(remove.map(({ line }) => line));
      if (isStart) lines.add(layout.startLine());
      if (sketch.accepting[written]) lines.add(layout.acceptLine(written));
      for (const meant of lines.size > 0 ? layout.states : []) {
        sketch.work.spend(50);
        if (meant === written || !looksLike(name(written), name(meant))) continue;
        const renamed = (state: State): State => (state === written ? meant : state);
        yield change('misspelt state', Math.min(...lines), {
          remove,
          add: remove.map(({ from, symbol, to, line }) =>
            arrow(renamed(from), symbol, renamed(to), line),
          ),
          turn: !sketch.accepting[written]
            ? []
            : sketch.accepting[meant]
              ? [written]
              : [written, meant],
          start: isStart ? [...new Set(sketch.start.map(renamed))] : undefined,
          merge: [written, meant],
        });
      }
    }
  }

  /** Two cells of a row, each in the other's column. */
  *swaps(): Generator<Change | undefined> {
    for (const row of this.sketch.outOf) {
      const cells = [...groupedBy(row, ({ symbol }) => symbol).values()];
      for (const [i, one] of cells.length > MAX_SWAPPED ? [] : cells.entries()) {
        for (const other of cells.slice(i + 1)) {
          const remove = [...one, ...other];
          const [a, b] = [one[0].symbol, other[0].symbol];
          const add = remove.map(({ from, symbol, to, line }) =>
            arrow(from, symbol === a ? b : a, to, line),
          );
          yield this.allowed('swapped targets', remove[0].line, remove, add);
        }
      }
    }
  }

  *targets(): Generator<Change | undefined> {
    const { layout, clues } = this;
    for (const remove of this.sameTarget) {
      const [{ from, to: written, line }] = remove;
      if (layout.isInner(written) || !clues.allowRemoving(remove)) continue;
      const isOpen = clues.allowAnythingFor(remove);
      if (!isOpen && !clues.allowLeaving(remove)) continue;
      for (const to of isOpen ? layout.states : this.drawn(clues.targetsOn(symbolsIn(remove)))) {
        if (to === written) continue;
        yield this.allowed(
          'wrong target',
          line,
          remove,
          remove.map(({ symbol }) => arrow(from, symbol, to, line)),
        );
      }
    }
  }

  *sources(): Generator<Change | undefined> {
    const { layout, clues } = this;
    for (const remove of layout.isTable ? [] : this.sameSource) {
      const [{ from: written, line }] = remove;
      if (layout.isInner(written) || !clues.allowRemoving(remove)) continue;
      const isOpen = clues.allowAnythingFor(remove);
      if (!isOpen && !clues.allowEntering(remove)) continue;
      for (const from of isOpen ? layout.states : this.drawn(clues.sourcesOn(symbolsIn(remove)))) {
        if (from === written) continue;
        yield this.allowed(
          'wrong source',
          line,
          remove,
          remove.map(({ symbol, to }) => arrow(from, symbol, to, line)),
        );
      }
    }
  }

  /** One arrow, or a line such as `p a,b -> q` for all symbols, or all that its source lacks. */
  *missingEdges(): Generator<Change | undefined> {
    const { sketch, layout, clues, alphabet } = this;
    if (!clues.allowRemoving([])) return;
    const adding = (from: State, symbols: readonly SymbolId[], to: State): Change | undefined => {
      const line = layout.lineFor(sketch, from, symbols[0], to);
      return this.allowed(
        'missing edge',
        line,
        [],
        symbols.map((symbol) => arrow(from, symbol, to, line)),
      );
    };
    const wanted = clues.wantedSymbols();
    for (const symbol of wanted) {
      const targets = this.drawn(clues.targetsOn([symbol]));
      for (const from of this.drawn(clues.sourcesOn([symbol]))) {
        for (const to of targets) yield adding(from, [symbol], to);
      }
    }
    const read = wanted.filter((symbol) => symbol !== EPSILON);
    const targets = this.drawn(clues.targetsOn(read));
    for (const from of this.drawn(clues.sourcesOn(read))) {
      const has = new Set(symbolsIn(sketch.outOf[from]));
      const lacking = alphabet.filter((symbol) => !has.has(symbol));
      for (const symbols of lacking.length < alphabet.length ? [lacking, alphabet] : [alphabet]) {
        for (const to of symbols.length > 1 ? targets : []) {
          if (!sketch.outOf[from].some((each) => each.to === to)) yield adding(from, symbols, to);
        }
      }
    }
  }
}

export function* candidates(
  sketch: Sketch,
  layout: Layout,
  clues: Clues,
  alphabet: readonly SymbolId[],
): Generator<Change> {
  const all = new Candidates(sketch, layout, clues, alphabet);
  const kinds = [
    all.acceptance(),
    all.singleEdges(),
    all.straySymbols(),
    all.joinedLabels(),
    all.symbols(),
    all.swaps(),
    all.starts(),
    all.misspeltStates(),
    all.targets(),
    all.missingEdges(),
    all.sources(),
    all.movedAcceptance(),
  ];
  for (const kind of kinds) for (const each of kind) if (each) yield each;
}
