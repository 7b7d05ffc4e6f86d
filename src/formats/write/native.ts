/** Names and symbols as the native formats spell them, so that each reads back as itself. */
import { EPSILON, hasEpsilon, targets } from '../../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { isAscii, json } from '../../text/display.js';
import { slipOf } from '../label-slips.js';
import { freeEpsilon, spellsEpsilon } from '../labels.js';

const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{N}_'′]*`;
const BARE = new RegExp(`^(?![ØøφϕΦ]$)${WORD}$`, 'u');
const BARE_SET = new RegExp(`^(∅|\\{${WORD}(,${WORD})*\\})$`, 'u');

function showable(text: string): boolean {
  return !isAscii() || /^[ -~]*$/.test(text);
}

export function nameToken(name: string): string {
  return BARE.test(name) && showable(name) ? name : json(name);
}

export function symbolToken(automaton: Automaton, symbol: SymbolId): string {
  if (symbol === EPSILON) {
    const spelled = isAscii() ? (automaton.epsilon === 'λ' ? 'lambda' : 'eps') : automaton.epsilon;
    const free = freeEpsilon(automaton.alphabet, spelled);
    return free && showable(free) ? free : '""';
  }
  const text = automaton.alphabet[symbol];
  return spellsEpsilon(text) || slipOf(text, automaton.alphabet) ? json(text) : nameToken(text);
}

export interface Cells {
  readonly headings: readonly string[];
  readonly name: (state: State) => string;
  readonly targets: (state: State) => string[];
  /** Set for a powerset table, whose rows carry remarks. */
  readonly remark?: (state: State) => string;
}

function hasSingleTargets({ edgeSource, edgeSymbol }: Automaton): boolean {
  return edgeSource.every(
    (from, e) => edgeSource[e - 1] !== from || edgeSymbol[e - 1] !== edgeSymbol[e],
  );
}

/** Whether no two states are named by the same set, in another order. */
function setsDiffer(automaton: Automaton): boolean {
  const keys = new Set<string>();
  for (let state = 0; state < automaton.stateCount && !automaton.subset; state++) {
    const name = automaton.name(state);
    const key = BARE_SET.test(name) ? `{${name.slice(1, -1).split(',').sort().join()}` : `"${name}`;
    if (keys.has(key)) return false;
    keys.add(key);
  }
  return true;
}

/** The cells of a transition table. A name that is a set goes unquoted where no cell is a set. */
export function cellsOf(automaton: Automaton): Cells {
  const { alphabet, powerset, epsilon } = automaton;
  const symbols = [...alphabet.keys(), ...(hasEpsilon(automaton) ? [EPSILON] : [])];
  const single = hasSingleTargets(automaton);
  const bareSets = single && setsDiffer(automaton);
  const emptySet = isAscii() ? '{}' : '∅';
  const name = (state: State): string => {
    const text = automaton.name(state);
    if (bareSets && text === '∅') return emptySet;
    return bareSets && BARE_SET.test(text) && showable(text) ? text : nameToken(text);
  };
  const cell = (state: State, symbol: SymbolId): string => {
    const to = targets(automaton, state, symbol);
    // ∅ may be a row's name.
    if (to.length === 0) return single ? (isAscii() ? '-' : '–') : emptySet;
    return single ? name(to[0]) : `{${Array.from(to, name).join(',')}}`;
  };
  return {
    headings: symbols.map((symbol) => symbolToken(automaton, symbol)),
    name,
    targets: (state) => symbols.map((symbol) => cell(state, symbol)),
    remark:
      powerset &&
      ((state) =>
        (powerset.reachable[state] ? 'reachable' : 'unreachable') +
        (powerset.closed[state] ? '' : `, not ${epsilon}-closed`)),
  };
}

/** The rows of a table whose cells are separated by a mark: the heading first. */
export function* delimitedRows(automaton: Automaton): Generator<string[]> {
  const [corner, arrow] = isAscii() ? ['delta', '>'] : ['δ', '→'];
  const { headings, name, targets: row, remark } = cellsOf(automaton);
  const starts = new Set(automaton.start);
  yield [corner, ...headings, ...(remark ? ['# remarks'] : [])];
  for (let state = 0; state < automaton.stateCount; state++) {
    const marks = (starts.has(state) ? arrow : '') + (automaton.accepting[state] ? '*' : '');
    yield [marks + name(state), ...row(state), ...(remark ? [remark(state)] : [])];
  }
}
