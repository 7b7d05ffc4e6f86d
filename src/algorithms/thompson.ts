/**
 * Thompson's construction, as the compiler books give it. A symbol or ε is two states and an edge;
 * ∅ has no edge. Union and star each add a new start, a new end and four ε-edges. Concatenation
 * merges the first part's end with the second's start. Other operators are rewritten into these
 * first.
 *
 * States are numbered as they stand in the finished NFA, from left to right, so a part is told its
 * start state before it is built. That is all that the merge takes.
 */
import type { Automaton, State } from '../automaton/automaton.js';
import { AutomatonBuilder } from '../automaton/builder.js';
import {
  checkLength,
  concatenation,
  EMPTY_WORD,
  needsBrackets,
  repeat,
  star,
  symbol,
  union,
} from '../automaton/pattern.js';
import type { Pattern } from '../automaton/pattern.js';
import type { Task } from './task.js';

const STEPS_PER_PAUSE = 5000;

/** The NFA of one part of the pattern. No edge leads into its start, or out of its end. */
export interface Fragment {
  readonly start: State;
  readonly end: State;
  /** Where the part stands in the pattern's text, from `from` up to `to`. */
  readonly from: number;
  readonly to: number;
}

export interface NewEdge {
  readonly source: State;
  /** Empty for ε. */
  readonly symbol: string;
  readonly target: State;
}

export interface ThompsonStep extends Fragment {
  readonly rule: 'empty-set' | 'epsilon' | 'symbol' | 'union' | 'concatenation' | 'star';
  /** The fragments that it is made of. */
  readonly operands: readonly Fragment[];
  readonly edges: readonly NewEdge[];
}

export interface Rewriting {
  readonly before: Pattern;
  readonly after: Pattern;
}

export interface Thompson {
  /** The pattern in symbols, ε, ∅, union, concatenation and star alone. */
  readonly pattern: Pattern;
  /** What was rewritten to get it, innermost first. */
  readonly rewritings: readonly Rewriting[];
  /** Each part comes after those that it is made of. */
  readonly steps: readonly ThompsonStep[];
  readonly nfa: Automaton;
}

/** r{2,4} is rr(r|ε)(r|ε), and r{2,} is rrr*. So r+ is rr*, and r? is r|ε. */
function spelledOut(body: Pattern, min: number, max: number): Pattern {
  const copies = (part: Pattern, count: number): Pattern[] => {
    checkLength(count * part.text.length);
    return new Array<Pattern>(count).fill(part);
  };
  const rest = max === Infinity ? [star(body)] : copies(union([body, EMPTY_WORD]), max - min);
  return concatenation([...copies(body, min), ...rest]);
}

function rewritten(pattern: Pattern, rewritings: Map<string, Rewriting>): Pattern {
  const noted = (before: Pattern, after: Pattern): Pattern => {
    checkLength(after.text.length);
    rewritings.set(before.text, { before, after });
    return after;
  };
  switch (pattern.kind) {
    case 'class':
      return noted(pattern, union(pattern.symbols.map(symbol)));
    case 'union':
    case 'concatenation': {
      let length = 0;
      const parts: Pattern[] = [];
      for (const part of pattern.parts) {
        parts.push(rewritten(part, rewritings));
        checkLength((length += parts[parts.length - 1].text.length));
      }
      return pattern.kind === 'union' ? union(parts) : concatenation(parts);
    }
    case 'repeat': {
      const { min, max } = pattern;
      const body = rewritten(pattern.body, rewritings);
      if (min === 0 && max === Infinity) return star(body);
      return noted(repeat(body, min, max), spelledOut(body, min, max));
    }
    default:
      return pattern;
  }
}

function epsilonEdges(...ends: [State, State][]): NewEdge[] {
  return ends.map(([source, target]) => ({ source, symbol: '', target }));
}

class Construction {
  readonly steps: ThompsonStep[] = [];
  readonly builder = new AutomatonBuilder();

  newState(): State {
    return this.builder.state(String(this.builder.stateCount));
  }

  /** The fragment for `pattern`, whose text begins at `from`. */
  build(pattern: Pattern, start: State, from: number): Fragment {
    const to = from + pattern.text.length;
    switch (pattern.kind) {
      case 'union':
        return this.union(pattern.parts, start, from);
      case 'concatenation':
        return this.concatenation(pattern.parts, start, from);
      case 'repeat': {
        const bracket = Number(needsBrackets(pattern.body, 'repeat'));
        const body = this.build(pattern.body, this.newState(), from + bracket);
        const end = this.newState();
        const edges = epsilonEdges(
          [start, body.start],
          [body.end, end],
          [body.end, body.start],
          [start, end],
        );
        return this.record({ rule: 'star', start, end, from, to, operands: [body], edges });
      }
      case 'class':
        throw new Error('A class is rewritten before the construction.');
      default: {
        const end = this.newState();
        const symbol = pattern.kind === 'symbol' ? pattern.symbol : '';
        const edges = pattern.kind === 'empty-set' ? [] : [{ source: start, symbol, target: end }];
        return this.record({ rule: pattern.kind, start, end, from, to, operands: [], edges });
      }
    }
  }

  /** r|s|t is (r|s)|t, so the starts of the inner unions come first, outermost first. */
  private union(parts: readonly Pattern[], outerStart: State, from: number): Fragment {
    const starts = [outerStart, ...parts.slice(1).map(() => this.newState())].reverse();
    let left = this.build(parts[0], starts[0], from);
    for (let i = 1; i < parts.length; i++) {
      const right = this.build(parts[i], this.newState(), left.to + '|'.length);
      const [start, end] = [starts[i], this.newState()];
      const edges = epsilonEdges(
        [start, left.start],
        [start, right.start],
        [left.end, end],
        [right.end, end],
      );
      left = this.record({
        rule: 'union',
        start,
        end,
        from,
        to: right.to,
        operands: [left, right],
        edges,
      });
    }
    return left;
  }

  private concatenation(parts: readonly Pattern[], start: State, from: number): Fragment {
    const withBrackets = (part: Pattern, partStart: State, at: number): Fragment => {
      const bracket = Number(needsBrackets(part, 'concatenation'));
      const fragment = this.build(part, partStart, at + bracket);
      return { ...fragment, from: at, to: fragment.to + bracket };
    };
    let left = withBrackets(parts[0], start, from);
    for (let i = 1; i < parts.length; i++) {
      const right = withBrackets(parts[i], left.end, left.to);
      const { end, to } = right;
      left = this.record({
        rule: 'concatenation',
        start,
        end,
        from,
        to,
        operands: [left, right],
        edges: [],
      });
    }
    return left;
  }

  private record(step: ThompsonStep): Fragment {
    const { start, end, from, to } = step;
    this.steps.push(step);
    return { start, end, from, to };
  }
}

/** The NFA takes its alphabet and its spelling of ε from `like`. O(length of the pattern). */
export function* thompson(
  written: Pattern,
  like: Pick<Automaton, 'alphabet' | 'epsilon'>,
): Task<Thompson> {
  const rewritings = new Map<string, Rewriting>();
  const pattern = rewritten(written, rewritings);
  const construction = new Construction();
  const { start, end } = construction.build(pattern, construction.newState(), 0);
  const { builder, steps } = construction;
  builder.epsilon = like.epsilon;
  for (const name of like.alphabet) builder.declareSymbol(name);
  builder.markStart(start);
  builder.markAccepting(end);
  for (const [done, { edges }] of steps.entries()) {
    for (const edge of edges) builder.edge(edge.source, edge.symbol, edge.target);
    if (done % STEPS_PER_PAUSE === 0) yield { done, total: steps.length, unit: 'parts' };
  }
  return { pattern, rewritings: [...rewritings.values()], steps, nfa: builder.build() };
}
