/** How a file lays its automaton out: which line a part stands on, and what its names look like. */
import { drawnStates, edgeLine, stateLine } from '../../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { isTable } from '../lint.js';
import type { Sketch, SymbolTable } from './sketch.js';
import { oddlyNamed } from './spelling.js';

export class Layout {
  /** Each state has one line, which holds all its edges. */
  readonly isTable: boolean;
  /** Those that the author drew, and so can have meant. */
  readonly states: readonly State[];
  /** Those whose names most others do not resemble: `Q4` or `q44` among `q1`, `q2` and `q3`. */
  readonly oddStates: ReadonlySet<State>;
  private listed: Uint8Array | undefined;

  constructor(
    readonly nfa: Automaton,
    readonly symbols: SymbolTable,
  ) {
    this.states = drawnStates(nfa);
    this.oddStates = oddlyNamed(nfa, this.states);
    this.isTable = isTable(nfa);
  }

  /** Whether the state stands inside an edge whose label is a string. */
  isInner(state: State): boolean {
    return this.nfa.origin?.inner.has(state) ?? false;
  }

  /** Whether the file would still have the state if no edge, start or accepting mark named it. */
  isListed(state: State): boolean {
    return (this.listed ??= this.findListed())[state] === 1;
  }

  private findListed(): Uint8Array {
    const { nfa } = this;
    const listed = new Uint8Array(nfa.stateCount).fill(1);
    if (this.isTable) return listed;
    const noteUse = (state: State, line: number | undefined): void => {
      if (line === stateLine(nfa, state)) listed[state] = 0;
    };
    nfa.edgeSource.forEach((from, edge) => {
      for (const state of [from, nfa.edgeTarget[edge]]) noteUse(state, edgeLine(nfa, edge));
    });
    // A state with a line of its own, as in JFLAP, may be marked as the start there.
    if (nfa.origin?.acceptLine || !nfa.origin?.declaresStates) {
      for (const state of this.states) noteUse(state, nfa.origin?.acceptLine);
      for (const state of nfa.start) noteUse(state, nfa.origin?.startLine);
    }
    return listed;
  }

  acceptLine(state: State): number {
    return this.nfa.origin?.acceptLine || stateLine(this.nfa, state);
  }

  /** Where `state` is marked as a start, or would be. */
  startLine(state: State): number {
    const { nfa } = this;
    const line = nfa.origin?.startLine;
    const isOnItsRow =
      !line || (line === stateLine(nfa, nfa.start[0]) && this.isListed(nfa.start[0]));
    return isOnItsRow ? stateLine(nfa, state) : line;
  }

  /** Where a missing arrow belongs: on a line that lacks only its symbol or its target, or nearby. */
  lineFor(sketch: Sketch, from: State, symbol: SymbolId, to: State): number {
    const row = sketch.outOf[from];
    const beside =
      row.find((each) => each.to === to) ??
      row.find((each) => each.symbol === symbol) ??
      row.findLast((each) => each.symbol < symbol) ??
      row.at(0);
    if (beside) return beside.line;
    // A line that lists many states says less than one that leads to this one.
    const line = stateLine(this.nfa, from);
    const isList =
      line === this.nfa.origin?.acceptLine ||
      [from - 1, from + 1].some((q) => stateLine(this.nfa, q) === line);
    return (isList && sketch.into[from].at(-1)?.line) || line;
  }
}
