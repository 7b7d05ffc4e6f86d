/**
 * The simulation preorder. A state r simulates p when it accepts if p does, and can answer every
 * edge of p with an edge on the same symbol, to a state that simulates p's target. Then r accepts
 * every word that p accepts.
 *
 * It starts from all pairs that look possible, and strikes out each in which an edge has no answer.
 * That takes time and memory in the square of the states.
 */
import { allStates } from '../../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { sortByKey, withRoom } from '../../automaton/int-list.js';
import { clearBit, hasBit, listBits, setBit, wordsFor } from '../bits.js';
import { distanceToAcceptance } from '../paths.js';
import type { Effort } from './effort.js';
import { PREPARING } from './search.js';
import type { Search } from './search.js';

/** 64 MiB of bits, which is some 23,000 states. */
const MAX_WORDS = 2 ** 24;
/** About a second. Automata with many edges for each state would take far longer. */
const MAX_STEPS = 100_000_000;

/** All edges from one state to another. Rule sets have hundreds, one for each byte of a class. */
interface Bundle {
  readonly target: State;
  readonly firstSymbol: SymbolId;
  /** Where the set of its symbols starts in `labels`. */
  readonly label: number;
}

export class Simulation {
  /** A row of bits for each state: those that are still taken to simulate it. */
  private readonly uppers: Int32Array;
  private readonly rowWords: number;
  private readonly labelWords: number;
  private labels: Int32Array = new Int32Array(16);
  private labelsEnd = 0;
  /** By state: the bundles that leave it, and the states from which one arrives. */
  private readonly bundles: Bundle[][] = [];
  private readonly sources: State[][];

  constructor(
    private readonly nfa: Automaton,
    private readonly effort: Effort,
  ) {
    this.rowWords = wordsFor(nfa.stateCount);
    this.labelWords = wordsFor(nfa.alphabet.length);
    this.uppers = new Int32Array(nfa.stateCount * this.rowWords);
    this.sources = Array.from({ length: nfa.stateCount }, () => []);
  }

  simulates(upper: State, lower: State): boolean {
    return hasBit(this.uppers, lower * this.rowWords, upper);
  }

  *compute(): Search<Simulation | undefined> {
    const { nfa, effort, rowWords } = this;
    for (let state = 0; state < nfa.stateCount; state++) {
      this.bundleEdges(state);
      if (this.labelsEnd > MAX_WORDS) return undefined;
      if (effort.needsPause()) yield PREPARING;
    }
    // Nearest to acceptance first, so that a state's targets are mostly settled before it is.
    const distance = distanceToAcceptance(nfa);
    const order = sortByKey(allStates(nfa), distance, nfa.stateCount);
    yield* this.guess(order, distance);

    const isVisited = new Uint8Array(nfa.stateCount);
    const struck: [State, State][] = [];
    const test = (upper: State, lower: State): void => {
      if (!this.simulates(upper, lower) || this.answers(upper, lower)) return;
      clearBit(this.uppers, lower * rowWords, upper);
      struck.push([upper, lower]);
    };
    for (const state of order) {
      isVisited[state] = 1;
      for (const upper of listBits(this.uppers, state * rowWords, rowWords)) test(upper, state);
      // A pair that is struck out may have been the answer for a pair that was tested before.
      for (let pair = struck.pop(); pair; pair = struck.pop()) {
        for (const lower of this.sources[pair[1]]) {
          if (!isVisited[lower]) continue;
          for (const upper of this.sources[pair[0]]) test(upper, lower);
          effort.spend(this.sources[pair[0]].length);
        }
        if (effort.needsPause()) yield PREPARING;
      }
      if (effort.needsPause()) yield PREPARING;
    }
    return this;
  }

  private bundleEdges(state: State): void {
    const { firstEdge, edgeSymbol, edgeTarget } = this.nfa;
    const byTarget = new Map<State, Bundle>();
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      const target = edgeTarget[edge];
      let bundle = byTarget.get(target);
      if (!bundle) {
        bundle = { target, firstSymbol: edgeSymbol[edge], label: this.labelsEnd };
        byTarget.set(target, bundle);
        this.sources[target].push(state);
        this.labelsEnd += this.labelWords;
        this.labels = withRoom(this.labels, this.labelsEnd);
      }
      setBit(this.labels, bundle.label, edgeSymbol[edge]);
    }
    this.bundles[state] = [...byTarget.values()];
    this.effort.spend(1 + firstEdge[state + 1] - firstEdge[state]);
  }

  /**
   * An upper state is no further from acceptance, which also makes it accept if the lower does. And
   * it can read what the lower reads, of which one symbol of each bundle is tried.
   */
  private *guess(order: Int32Array, distance: Int32Array): Search<void> {
    const { nfa, uppers, rowWords } = this;
    const readers = new Int32Array(nfa.alphabet.length * rowWords);
    nfa.edgeSymbol.forEach((symbol, edge) =>
      setBit(readers, symbol * rowWords, nfa.edgeSource[edge]),
    );
    const asNear = new Int32Array(rowWords);
    let next = 0;
    for (const state of order) {
      for (; next < order.length && distance[order[next]] <= distance[state]; next++) {
        setBit(asNear, 0, order[next]);
      }
      const row = state * rowWords;
      uppers.set(asNear, row);
      for (const { firstSymbol } of this.bundles[state]) {
        for (let i = 0; i < rowWords; i++) uppers[row + i] &= readers[firstSymbol * rowWords + i];
        this.effort.spend(rowWords);
      }
      if (this.effort.needsPause()) yield PREPARING;
    }
  }

  /** Whether `upper` can answer every edge of `lower`, for 32 symbols at a time. */
  private answers(upper: State, lower: State): boolean {
    const { labels, labelWords } = this;
    const answers = this.bundles[upper];
    for (const { target, label } of this.bundles[lower]) {
      for (let word = 0; word < labelWords; word++) {
        let unanswered = labels[label + word];
        let tried = 0;
        while (unanswered !== 0 && tried < answers.length) {
          const answer = answers[tried++];
          if (this.simulates(answer.target, target)) unanswered &= ~labels[answer.label + word];
        }
        this.effort.spend(1 + tried);
        if (unanswered !== 0) return false;
      }
    }
    return true;
  }
}

/** Nothing if it costs too much. `nfa` has no ε-edges, and each state can reach acceptance. */
export function* simulationOf(nfa: Automaton, effort: Effort): Search<Simulation | undefined> {
  const rows = nfa.stateCount + nfa.alphabet.length;
  if (rows * wordsFor(nfa.stateCount) > MAX_WORDS) return undefined;
  // The search itself keeps at least half of the steps.
  const reserve = Math.max(effort.stepsLeft / 2, effort.stepsLeft - MAX_STEPS);
  const computing = new Simulation(nfa, effort).compute();
  while (effort.stepsLeft > reserve) {
    const step = computing.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}
