/**
 * The pumping lemma, on one word. On an accepting path, the first state that comes again with a
 * symbol read in between splits the word into x, y and z. The path can go round y any number of
 * times, so every xyⁱz is accepted. A word of at least |Q| symbols always has such a state.
 */
import { EPSILON, firstEdgeOn } from '../automaton/automaton.js';
import type { Automaton, Edge, State, SymbolId } from '../automaton/automaton.js';
import { IntList } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import type { Word } from '../automaton/word.js';
import type { Task } from './task.js';

/** A visit is a state that is live at one position of the word. The search keeps them all. */
const MAX_VISITS = 16_000_000;
const VISITS_PER_PAUSE = 50_000;
const NONE = -1;

/** `states[i]` is where the path stands after `i` edges, so there is one state more than edges. */
export interface Path {
  readonly states: Int32Array;
  readonly edges: Int32Array;
}

/** A stretch, from `from` up to `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Split {
  readonly kind: 'split';
  readonly path: Path;
  /** The state that comes again. */
  readonly state: State;
  /** The edges of the path that lead from that state back to it. */
  readonly loop: Stretch;
  /** The symbols that those edges read. x is what comes before them, and z what comes after. */
  readonly y: Stretch;
}

export type Pumping =
  | Split
  | { readonly kind: 'rejected' }
  /** No state comes again, which takes a word shorter than |Q|. */
  | { readonly kind: 'too-short'; readonly path: Path };

/** A path that accepts `word`, or `null`. It goes round no ε-cycle. O(|word| · edges). */
function* acceptingPath(nfa: Automaton, word: Word): Task<Path | null> {
  const { symbols } = word;
  // By visit: its state, the edge that led there, and the visit which that edge left.
  const [states, cameBy, cameFrom] = [new IntList(), new IntList(), new IntList()];
  const lastPosition = new Int32Array(nfa.stateCount).fill(NONE);
  let position = 0;
  const visit = (state: State, edge: Edge, from: number): void => {
    if (lastPosition[state] === position) return;
    if (states.length >= MAX_VISITS) {
      throw tooMany('live states along the word', MAX_VISITS, 'Take a shorter word.');
    }
    lastPosition[state] = position;
    states.push(state);
    cameBy.push(edge);
    cameFrom.push(from);
  };
  const follow = (from: number, symbol: SymbolId): void => {
    const end = firstEdgeOn(nfa, states.get(from), symbol + 1);
    for (let edge = firstEdgeOn(nfa, states.get(from), symbol); edge < end; edge++) {
      visit(nfa.edgeTarget[edge], edge, from);
    }
  };

  for (const state of nfa.start) visit(state, NONE, NONE);
  let firstLive = 0;
  for (let pauseAt = VISITS_PER_PAUSE; ;) {
    for (let live = firstLive; live < states.length; live++) follow(live, EPSILON);
    if (position === symbols.length || firstLive === states.length) break;
    const symbol = symbols[position++];
    for (const end = states.length; firstLive < end; firstLive++) follow(firstLive, symbol);
    if (states.length < pauseAt) continue;
    pauseAt = states.length + VISITS_PER_PAUSE;
    yield { done: position, total: symbols.length, unit: 'symbols' };
  }

  const accepting = states
    .view()
    .findIndex((state, at) => at >= firstLive && nfa.accepting[state] === 1);
  if (accepting === NONE) return null;
  const backwards = new IntList();
  for (let at = accepting; at !== NONE; at = cameFrom.get(at)) backwards.push(at);
  const visits = backwards.view().reverse();
  return {
    states: visits.map((at) => states.get(at)),
    edges: visits.subarray(1).map((at) => cameBy.get(at)),
  };
}

export function* pump(nfa: Automaton, word: Word): Task<Pumping> {
  const path = yield* acceptingPath(nfa, word);
  if (!path) return { kind: 'rejected' };
  const firstSeen = new Map<State, { index: number; read: number }>();
  let read = 0;
  for (const [index, state] of path.states.entries()) {
    if (index > 0 && nfa.edgeSymbol[path.edges[index - 1]] !== EPSILON) read++;
    // With no ε-cycle on the path, a state that comes again has read a symbol since.
    const first = firstSeen.get(state);
    if (first) {
      const [loop, y] = [
        { from: first.index, to: index },
        { from: first.read, to: read },
      ];
      return { kind: 'split', path, state, loop, y };
    }
    firstSeen.set(state, { index, read });
  }
  return { kind: 'too-short', path };
}

/** `items`, with one stretch there `times` times. */
function repeated(
  items: Uint8Array | Int32Array,
  { from, to }: Stretch,
  times: number,
): Int32Array {
  const length = to - from;
  const result = new Int32Array(items.length + (times - 1) * length);
  result.set(items.subarray(0, from));
  for (let at = 0; at < times * length; at++) result[from + at] = items[from + (at % length)];
  result.set(items.subarray(to), from + times * length);
  return result;
}

/** xyⁱz. */
export function pumpedWord(word: Word, { y }: Split, i: number): Word {
  if (word.symbols.length + (i - 1) * (y.to - y.from) > LIMITS.wordSymbols) {
    throw tooMany('symbols in the word', LIMITS.wordSymbols);
  }
  return { names: word.names, symbols: repeated(word.symbols, y, i) };
}

/** The path that accepts xyⁱz: the same one, going round its loop i times. */
export function pumpedPath({ path, loop }: Split, i: number): Path {
  return { states: repeated(path.states, loop, i), edges: repeated(path.edges, loop, i) };
}
