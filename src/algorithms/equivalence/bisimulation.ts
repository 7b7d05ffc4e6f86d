/**
 * Makes two joined automata smaller, and above all makes them share what they have in common.
 *
 * Forward-bisimilar states agree on acceptance, and each can match every edge of the other with an
 * edge to a bisimilar state, so they accept the same words. Backward-bisimilar states are the same
 * with the edges turned round, so the same words lead to them. Either kind can be merged.
 */
import type { SymbolId } from '../../automaton/automaton.js';
import { IntList } from '../../automaton/int-list.js';
import { Partition } from '../partition.js';
import { distanceToAcceptance, UNREACHABLE } from '../paths.js';
import type { Effort } from './effort.js';
import { STARTS_FIRST, STARTS_SECOND, withEdges } from './joined.js';
import type { Joined } from './joined.js';
import { PREPARING } from './search.js';
import type { Search } from './search.js';

const NONE = -1;
/** Merging one way can allow more merging the other way, but hardly after this many turns. */
const MAX_ROUNDS = 4;

/**
 * Backward bisimilarity in `graph`, after Kanellakis and Smolka. Start with a block for each colour,
 * and split every block of which a splitter's edges on one symbol reach only some states.
 */
function* refine(graph: Joined, colours: Uint8Array, effort: Effort): Search<Partition> {
  const { stateCount, firstEdge, edgeSymbol, edgeTarget } = graph;
  const blocks = new Partition(stateCount);
  // Unlike in a DFA, both parts of a split must be tried again. The smaller goes on top, so the
  // larger tends to wait through many splits and be tried once.
  const splitters = [0];
  // A new block starts out waiting.
  const isWaiting = new Uint8Array(stateCount).fill(1);
  const onSplit = (larger: number, smaller: number): void => {
    if (!isWaiting[larger]) splitters.push(larger);
    isWaiting[larger] = 1;
    splitters.push(smaller);
  };
  for (const colour of new Set(colours)) {
    for (let state = 0; state < stateCount; state++)
      if (colours[state] === colour) blocks.mark(state);
    blocks.split(onSplit);
  }

  // The edges of the splitter, as a linked list for each symbol.
  const head = new Int32Array(graph.alphabet.length).fill(NONE);
  const next = new Int32Array(edgeTarget.length);
  const splitBy = (splitter: number): void => {
    const symbols: SymbolId[] = [];
    for (let i = blocks.first[splitter]; i < blocks.end[splitter]; i++) {
      const state = blocks.states[i];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        const symbol = edgeSymbol[edge];
        if (head[symbol] === NONE) symbols.push(symbol);
        next[edge] = head[symbol];
        head[symbol] = edge;
      }
      effort.spend(1 + firstEdge[state + 1] - firstEdge[state]);
    }
    for (const symbol of symbols) {
      for (let edge = head[symbol]; edge !== NONE; edge = next[edge]) blocks.mark(edgeTarget[edge]);
      head[symbol] = NONE;
      blocks.split(onSplit);
    }
  };
  for (let splitter = splitters.pop(); splitter !== undefined; splitter = splitters.pop()) {
    isWaiting[splitter] = 0;
    splitBy(splitter);
    if (effort.needsPause()) yield PREPARING;
  }
  return blocks;
}

/** Each state becomes `into[state]`, one of `count`, or is dropped with its edges if that is NONE. */
function* merged(joined: Joined, into: Int32Array, count: number): Search<Joined> {
  if (count === joined.stateCount) return joined;
  const { alphabet, edgeSource, edgeSymbol, edgeTarget } = joined;
  const [starts, accepting] = [new Uint8Array(count), new Uint8Array(count)];
  into.forEach((kept, state) => {
    if (kept === NONE) return;
    starts[kept] |= joined.starts[state];
    accepting[kept] |= joined.accepting[state];
  });
  const [sources, symbols, targets] = [new IntList(), new IntList(), new IntList()];
  for (let edge = 0; edge < edgeTarget.length; edge++) {
    if (into[edgeSource[edge]] === NONE || into[edgeTarget[edge]] === NONE) continue;
    sources.push(into[edgeSource[edge]]);
    symbols.push(edgeSymbol[edge]);
    targets.push(into[edgeTarget[edge]]);
  }
  const parts = { alphabet, starts, accepting };
  return yield* withEdges(parts, sources.view(), symbols.view(), targets.view());
}

function withoutDeadStates(joined: Joined): Search<Joined> {
  let count = 0;
  const into = distanceToAcceptance(joined).map((far) => (far === UNREACHABLE ? NONE : count++));
  return merged(joined, into, count);
}

function* mergeForward(joined: Joined, effort: Effort): Search<Joined> {
  const { edgeSource, edgeSymbol, edgeTarget } = joined;
  const reversed = yield* withEdges(joined, edgeTarget, edgeSymbol, edgeSource);
  const { blockOf, count } = yield* refine(reversed, joined.accepting, effort);
  return yield* merged(joined, blockOf, count);
}

function* mergeBackward(joined: Joined, effort: Effort): Search<Joined> {
  const { blockOf, count } = yield* refine(joined, joined.starts, effort);
  return yield* merged(joined, blockOf, count);
}

/** Whether the two have become one. */
export function startAlike({ start, starts }: Joined): boolean {
  return start.every((state) => starts[state] === (STARTS_FIRST | STARTS_SECOND));
}

/** Each of the two keeps its language. */
export function* reduce(whole: Joined, effort: Effort): Search<Joined> {
  let joined = yield* withoutDeadStates(whole);
  for (let round = 0; round < MAX_ROUNDS && !startAlike(joined); round++) {
    joined = yield* mergeForward(joined, effort);
    if (startAlike(joined)) break;
    const before = joined.stateCount;
    joined = yield* mergeBackward(joined, effort);
    if (joined.stateCount === before) break;
  }
  return joined;
}
