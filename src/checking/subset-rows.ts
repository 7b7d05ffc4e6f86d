/** A subset construction done by hand, as rows that are each named by a set. */
import { symbolsFrom } from '../algorithms/closure.js';
import { drawnStates, edgeLine, targets } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import { AutomatonBuilder } from '../automaton/builder.js';
import type { Document } from '../automaton/document.js';
import { inNaturalOrder } from '../automaton/natural-order.js';
import type { Expectations } from './expectations.js';
import { isTable, TRAP_NAME } from './lint.js';
import { SubsetNames } from './subset-names.js';

export interface SubsetRows {
  /** The file's automaton, in which a cell leads to the row of its set, however either is spelt. */
  readonly automaton: Automaton;
  /** The NFA, with its states in the order in which people read them. */
  readonly reference: Automaton;
  /** By state: the reference's states, or `undefined` where the name is no set of them. */
  readonly sets: readonly (readonly State[] | undefined)[];
  /** The states that have a row, as against those that only a cell names. */
  readonly rows: readonly State[];
}

function hasEdges(nfa: Automaton, state: State): boolean {
  return nfa.firstEdge[state] < nfa.firstEdge[state + 1];
}

/** A rejecting state that is never left is ∅, be it called `trap`, `dead` or `T`. */
function isTrap(nfa: Automaton, state: State): boolean {
  const next = nfa.edgeTarget.subarray(nfa.firstEdge[state], nfa.firstEdge[state + 1]);
  return (
    !nfa.accepting[state] &&
    next.every((target) => target === state) &&
    (next.length > 0 || TRAP_NAME.test(nfa.name(state)))
  );
}

/** Comments such as `# A = {q0,q1}`, which say what short names stand for. */
function legendOf(text: string): Map<string, string> {
  const entries = text.matchAll(/^[ \t]*(?:#|\/\/|%)[ \t]*(\w+)[ \t]*=[ \t]*([{[∅].*)$/gm);
  return new Map([...entries].map(([, name, set]) => [name, set]));
}

function setsOf(
  { automaton, stateNotes, text }: Document,
  reference: Document,
): SubsetRows['sets'] {
  const names = new SubsetNames(reference);
  const labels = Array.from(automaton.accepting, (_, state) =>
    stateNotes?.get(automaton.name(state))?.label?.trim(),
  );
  const byLabel = labels.map((label) => (label ? names.readLabel(label) : undefined));
  // JFLAP calls its states q0, q1, … whatever their sets, so beside labels the names say nothing.
  const isLabelled = 2 * byLabel.filter(Boolean).length >= automaton.stateCount;
  const legend = legendOf(text);
  return labels.map((_, state) => {
    const name = automaton.name(state);
    const set = isLabelled ? byLabel[state] : names.read(legend.get(name) ?? name);
    return set ?? (isTrap(automaton, state) ? [] : undefined);
  });
}

/** The same automaton with each edge into a state led to `rowOf` that state. */
function redirected(nfa: Automaton, rowOf: (state: State) => State): Automaton {
  const { origin } = nfa;
  const builder = AutomatonBuilder.like(nfa);
  nfa.accepting.forEach((accepts, state) => accepts && builder.markAccepting(state));
  nfa.edgeSymbol.forEach((symbol, edge) => {
    const to = rowOf(nfa.edgeTarget[edge]);
    builder.edge(nfa.edgeSource[edge], nfa.alphabet[symbol] ?? '', to, edgeLine(nfa, edge));
  });
  const built = builder.build();
  const lines = built.origin && { edgeLine: built.origin.edgeLine, repeats: built.origin.repeats };
  return { ...built, origin: origin && { ...origin, ...lines } };
}

export function subsetRows(document: Document, against: Document): SubsetRows {
  const reference = { ...against, automaton: inNaturalOrder(against.automaton) };
  const { automaton: nfa, stateNotes } = document;
  const sets = setsOf(document, reference);
  const isTabular = isTable(nfa);
  // In an edge list, a set that has no edges of its own is read as its members, which are no rows.
  const alone = new Set<State>();
  nfa.edgeTarget.forEach((target, edge) => {
    if (targets(nfa, nfa.edgeSource[edge], nfa.edgeSymbol[edge]).length === 1) alone.add(target);
  });
  const isRow = (state: State): boolean => {
    if (stateNotes?.get(nfa.name(state))?.lacksRow) return false;
    if (isTabular || hasEdges(nfa, state) || nfa.start.includes(state)) return true;
    // Outside a table, a state without edges has its row only if that row should be empty.
    return alone.has(state) && symbolsFrom(reference.automaton, sets[state] ?? []).length === 0;
  };
  const rows = drawnStates(nfa).filter(isRow);
  const bySet = new Map(rows.toReversed().map((row) => [sets[row]?.join(), row]));
  const rowOf = (state: State): State =>
    (stateNotes?.get(nfa.name(state))?.lacksRow && sets[state]
      ? bySet.get(sets[state].join())
      : undefined) ?? state;
  const isRespelt = sets.some((_, state) => rowOf(state) !== state);
  return {
    automaton: isRespelt ? redirected(nfa, rowOf) : nfa,
    reference: reference.automaton,
    sets,
    rows,
  };
}

/** The automaton that the checks judge, which is the one that the debugger should run. */
export function automatonAsMeant(
  document: Document,
  { subsets, against }: Expectations,
): Automaton {
  return subsets && against ? subsetRows(document, against).automaton : document.automaton;
}
