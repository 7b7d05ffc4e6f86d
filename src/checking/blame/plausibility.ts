/**
 * How likely it is that someone meant to write this automaton, as a logarithm. People write regular
 * things: if all cells but one have a single target, or all lines but one follow their source's
 * other lines, the exception is probably the slip.
 */
import { EPSILON } from '../../automaton/automaton.js';
import type { State, SymbolId } from '../../automaton/automaton.js';
import type { Sketch } from './sketch.js';

/** How ready we are to see a first exception to a rule, as a share of one seen already. */
const FIRST_EXCEPTION = 0.1;
const UNREACHABLE_STATE = Math.log(0.01);
const DEAD_STATE = Math.log(0.05);
const REPEATED_ARROW = Math.log(0.01);
/** Hand-made automata have many loops, and many edges that run side by side. */
const LOOP_SHARE = 0.15;
const PARALLEL_SHARE = 0.1;

/** ln Γ(x), by Stirling's series once x is large enough for it. */
function logGamma(x: number): number {
  if (x < 6) return logGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + 1 / (12 * x);
}

/**
 * The chance of a sequence with `counts[i]` items of kind i, when each item's kind is drawn in
 * proportion to how often it came before (a Pólya urn). So one kind alone is the likeliest.
 */
function regularity(counts: readonly number[]): number {
  let [sum, total] = [0, 0];
  for (const count of counts) {
    sum += logGamma(count + FIRST_EXCEPTION);
    total += count + FIRST_EXCEPTION;
  }
  return sum - logGamma(total);
}

/** How many targets each cell of the table has, and which. */
function ofCells(sketch: Sketch, states: readonly State[]): number {
  const used = new Set<SymbolId>();
  let [single, several, withEpsilon, sum] = [0, 0, 0, 0];
  for (const state of states) {
    const row = sketch.outOf[state].toSorted((a, b) => a.symbol - b.symbol || a.to - b.to);
    const seen = new Set<State>();
    let size = 0;
    for (let i = 0; i < row.length; i++) {
      const { symbol, to } = row[i];
      if (row[i + 1]?.symbol === symbol && row[i + 1].to === to) {
        sum += REPEATED_ARROW;
        continue;
      }
      const chance =
        (1 - LOOP_SHARE - PARALLEL_SHARE) / sketch.stateCount +
        (to === state && symbol !== EPSILON ? LOOP_SHARE : 0) +
        (seen.has(to) ? PARALLEL_SHARE / seen.size : 0);
      seen.add(to);
      // A set of targets can be drawn in any order, and each past the second is rarer.
      sum += Math.log(chance * ++size * (size > 2 ? 0.3 : 1));
      if (row[i + 1]?.symbol === symbol) continue;
      if (symbol === EPSILON) withEpsilon++;
      else if (size === 1) single++;
      else several++;
      if (symbol !== EPSILON) used.add(symbol);
      size = 0;
    }
  }
  const empty = states.length * used.size - single - several;
  return (
    sum +
    regularity([empty, single, several]) +
    regularity([withEpsilon, states.length - withEpsilon])
  );
}

/**
 * Whether the lines of one source stand together, with their symbols in order. `lineCount` is that
 * of the file as it is.
 */
function ofOrder({ arrows, stateCount }: Sketch, lineCount: number): number {
  const isLeft = new Uint8Array(stateCount);
  let [returns, inversions] = [0, 0];
  for (let i = 1; i < arrows.length; i++) {
    const [last, next] = [arrows[i - 1], arrows[i]];
    if (last.from === next.from) {
      if (last.line !== next.line && next.symbol !== EPSILON && next.symbol < last.symbol)
        inversions++;
      continue;
    }
    isLeft[last.from] = 1;
    if (isLeft[next.from] && last.line !== next.line) returns++;
  }
  const rarity = (count: number): number => regularity([count, Math.max(1, lineCount - count)]);
  // Fewer people keep to an order of symbols.
  return rarity(returns) + rarity(inversions) / 2;
}

/** Every state should be reachable, and able to accept unless it is a trap. */
function ofUse(sketch: Sketch, states: readonly State[]): number {
  const [reached, useful] = [sketch.searchTree(true), sketch.searchTree(false)];
  const unreachable = states.filter((state) => reached[state] === undefined).length;
  const dead = states.filter(
    (state) => useful[state] === undefined && !sketch.isTrap(state),
  ).length;
  // One loose end takes others with it, so each further one says less.
  return UNREACHABLE_STATE * Math.log2(1 + unreachable) + DEAD_STATE * Math.log2(1 + dead);
}

/** `states` are those that the file would name. */
export function plausibility(sketch: Sketch, states: readonly State[], lineCount: number): number {
  sketch.work.spend(20 * (sketch.arrows.length + states.length));
  return ofCells(sketch, states) + ofOrder(sketch, lineCount) + ofUse(sketch, states);
}
