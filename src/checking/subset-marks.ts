/**
 * Marks a subset construction cell by cell. Each row is marked on its own set, so one slip costs one
 * mark, however much follows from it.
 */
import { closure, edgesFrom, successor, symbolsFrom } from '../algorithms/closure.js';
import { jointAlphabet } from '../algorithms/operations.js';
import type { Task } from '../algorithms/task.js';
import { edgeLine, EPSILON, meetsAccepting, stateLine } from '../automaton/automaton.js';
import type { Automaton, Edge, State, SymbolId } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { edgeText, shownSymbol } from '../automaton/notation.js';
import { listed } from '../text/phrases.js';
import { groupedBy } from './grouped-by.js';
import { firstFindings, lineOfRow, MAX_FINDINGS } from './lint.js';
import type { Mark } from './mark.js';
import { cellReason, startReason, subsetText } from './subset-reasons.js';
import type { Subset } from './subset-reasons.js';
import type { SubsetRows } from './subset-rows.js';

const ROWS_PER_PAUSE = 256;

function same(a: Subset | undefined, b: Subset): boolean {
  return a?.length === b.length && a.every((state, i) => state === b[i]);
}

class Marking {
  private readonly nfa: Automaton;
  private readonly symbols: readonly string[];
  private readonly ids: Map<string, SymbolId>[];
  private readonly rowsBySet: Map<string | undefined, State[]>;

  constructor(
    private readonly table: SubsetRows,
    private readonly reference: Automaton,
    private readonly document: Document,
  ) {
    this.nfa = table.automaton;
    this.symbols = jointAlphabet(reference.alphabet, this.nfa.alphabet);
    this.ids = [this.nfa, reference].map(
      ({ alphabet }) => new Map(alphabet.map((symbol, id) => [symbol, id])),
    );
    this.rowsBySet = groupedBy(table.rows, (row) => table.sets[row]?.join());
  }

  private text(set: Subset): string {
    return subsetText(this.reference, set);
  }

  private edgesOf(row: State, symbol: string): Edge[] {
    const id = this.ids[0].get(symbol);
    return id === undefined ? [] : edgesFrom(this.nfa, [row], id);
  }

  private targetsOf(row: State, symbol: string): State[] {
    return this.edgesOf(row, symbol).map((edge) => this.nfa.edgeTarget[edge]);
  }

  /** The set that the file's states stand for together. */
  private unionOf(states: Iterable<State>): Subset | undefined {
    const sets = [...states].map((state) => this.table.sets[state]);
    if (sets.includes(undefined)) return undefined;
    return [...new Set(sets.flatMap((set) => set ?? []))].sort((a, b) => a - b);
  }

  /** [δ(set, symbol)]. */
  private rightCell(set: Subset, symbol: string): Subset {
    const id = this.ids[1].get(symbol);
    return id === undefined ? [] : [...successor(this.reference, set, id)];
  }

  /** Courses differ on whether a row that is not ε-closed is closed first, and either will do. */
  private isRight(set: Subset, symbol: string, written: Subset | undefined): boolean {
    return (
      same(written, this.rightCell(set, symbol)) ||
      same(written, this.rightCell([...closure(this.reference, set)], symbol))
    );
  }

  private writtenText(states: readonly State[]): string {
    const set = this.unionOf(states);
    if (states.length === 0) return 'empty';
    return set ? this.text(set) : states.map((state) => this.nfa.name(state)).join(',');
  }

  *start(): Iterable<Mark> {
    const { nfa, reference } = this;
    const right = [...closure(reference, reference.start)];
    const written = this.unionOf(nfa.start);
    if (!written || (same(written, right) && nfa.start.length === 1)) return;
    const reason = same(written, right)
      ? 'a DFA has one start state'
      : startReason(reference, written);
    const starts = listed(Array.from(nfa.start, (state) => this.writtenText([state])));
    const message = `the start is ${starts}, but should be ${this.text(right)}: ${reason}`;
    yield {
      code: 'wrong-start',
      line: nfa.origin?.startLine || stateLine(nfa, nfa.start[0]),
      message,
      what: 'where the automaton starts',
      change: `start at ${this.text(right)}`,
      isWhole: this.hasRow(right),
    };
  }

  *row(row: State): Iterable<Mark> {
    const { nfa, reference } = this;
    const set = this.table.sets[row];
    if (!set) {
      const message = `${nfa.name(row)} is not a set of the reference's states, so its row cannot be marked`;
      const hint = `Name each row by its set, as in ${this.text([...closure(reference, reference.start)])}.`;
      const [what, change] = [`the name ${nfa.name(row)}`, 'name the row by its set'];
      yield {
        code: 'unknown-row',
        line: stateLine(nfa, row),
        message,
        hint,
        what,
        change,
        isWhole: false,
      };
      return;
    }
    for (const edge of edgesFrom(nfa, [row], EPSILON)) {
      const message = `${edgeText(nfa, edge)} reads no symbol, which no edge of a DFA does`;
      const what = `the edge ${edgeText(nfa, edge)}`;
      yield {
        code: 'wrong-cell',
        line: edgeLine(nfa, edge),
        message,
        what,
        change: `remove ${what}`,
        isWhole: true,
      };
    }
    for (const symbol of this.symbols) {
      const fault = this.cellFault(set, symbol, this.targetsOf(row, symbol));
      if (!fault) continue;
      const cell = `δ(${this.text(set)}, ${shownSymbol(symbol)})`;
      const right = this.rightCell(set, symbol);
      yield {
        code: 'wrong-cell',
        line: this.lineOfCell(row, symbol),
        message: `${cell} ${fault}`,
        what: `the cell ${cell}`,
        change: `write ${this.text(right)} for ${cell}`,
        isWhole: this.hasRow(right),
      };
    }
    const accepting = set.find((state) => reference.accepting[state]);
    const mayAccept = meetsAccepting(reference, closure(reference, set));
    if (nfa.accepting[row] ? mayAccept : accepting === undefined) return;
    const message =
      accepting === undefined
        ? `${this.text(set)} should not accept: it holds no accepting state`
        : `${this.text(set)} should accept: it holds the accepting state ${reference.name(accepting)}`;
    yield {
      code: 'wrong-accept',
      line: nfa.origin?.acceptLine || stateLine(nfa, row),
      message,
      what: `whether ${nfa.name(row)} accepts`,
      change: `make ${nfa.name(row)} ${nfa.accepting[row] ? 'non-accepting' : 'accepting'}`,
      isWhole: true,
    };
  }

  /** What is wrong with a cell that leads to `states`, if anything is. */
  private cellFault(set: Subset, symbol: string, states: readonly State[]): string | undefined {
    const written = this.unionOf(states);
    const rows = states.filter((state) => this.isRow(state));
    // A row that cannot be marked has cost its mark already.
    if (!written && rows.length === states.length) return undefined;
    if (rows.length < 2 && this.isRight(set, symbol, written)) return undefined;
    const right = this.text(this.rightCell(set, symbol));
    if (rows.length > 1)
      return `leads to ${states.length} states, but should lead to the one state ${right}`;
    const reason = written
      ? cellReason(this.reference, set, symbol, written)
      : "that is not a set of the reference's states";
    return `is ${this.writtenText(states)}, but should be ${right}: ${reason}`;
  }

  private hasRow(set: Subset): boolean {
    return set.length === 0 || this.rowsBySet.has(set.join());
  }

  private isRow(state: State): boolean {
    return this.rowsBySet.get(this.table.sets[state]?.join())?.includes(state) ?? false;
  }

  private lineOfCell(row: State, symbol: string): number {
    const edge = this.edgesOf(row, symbol).at(0);
    return edge === undefined ? lineOfRow(this.nfa, row) : edgeLine(this.nfa, edge);
  }

  /** Sets that a right cell names, in the rows that the start leads to, rightly or as written. */
  *missingRows(): Iterable<Mark> {
    const { nfa, reference, rowsBySet } = this;
    const rowsOf = (set: Subset | undefined): State[] => (set && rowsBySet.get(set.join())) ?? [];
    const reached = new Set([...nfa.start, ...rowsOf([...closure(reference, reference.start)])]);
    const reported = new Set(['']);
    for (const row of reached) {
      const set = this.table.sets[row];
      if (!set || !this.isRow(row)) continue;
      for (const symbol of this.symbols) {
        const states = this.targetsOf(row, symbol);
        const written = this.unionOf(states);
        for (const next of [...states, ...rowsOf(this.rightCell(set, symbol))]) reached.add(next);
        if (!written || !this.isRight(set, symbol, written) || reported.has(written.join()))
          continue;
        // A cell that leads to several rows has cost its mark already.
        if (states.filter((state) => this.isRow(state)).length > 1) continue;
        if (rowsOf(written).length > 0 || this.needsNoEdges(states, written)) continue;
        reported.add(written.join());
        const message = `${this.text(written)} has no row, though ${this.text(set)} goes there on ${shownSymbol(symbol)}`;
        const [what, change] = [
          `the set ${this.text(written)}`,
          `add a row for ${this.text(written)}`,
        ];
        yield {
          code: 'missing-row',
          line: this.lineOfCell(row, symbol),
          message,
          what,
          change,
          isWhole: false,
        };
      }
    }
  }

  /** An edge list that leaves out the trap has nothing to say of a set from which all leads there. */
  private needsNoEdges(states: readonly State[], set: Subset): boolean {
    const { nfa, reference, document } = this;
    return (
      !states.some(
        (state) => document.stateNotes?.get(nfa.name(state))?.lacksRow || this.isRow(state),
      ) &&
      symbolsFrom(reference, set).length === 0 &&
      meetsAccepting(nfa, states) === meetsAccepting(reference, set)
    );
  }
}

/** One finding for each mark that is lost, in the order of the lines. */
export function* subsetMarks(table: SubsetRows, document: Document): Task<Mark[]> {
  const marking = new Marking(table, table.reference, document);
  const marks = [...marking.start()];
  for (const [done, row] of table.rows.entries()) {
    if (marks.length < MAX_FINDINGS) marks.push(...firstFindings(marking.row(row)));
    if ((done + 1) % ROWS_PER_PAUSE === 0) yield { done, total: table.rows.length, unit: 'rows' };
  }
  marks.push(...firstFindings(marking.missingRows()));
  return marks.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
