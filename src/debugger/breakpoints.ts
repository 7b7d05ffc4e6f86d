/** Breakpoints hold names and not ids, so they outlive a reload. */
import { log10 } from '../algorithms/count.js';
import type { Count } from '../algorithms/count.js';
import type { Task } from '../algorithms/task.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, Edge, State } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { edgeText } from '../automaton/notation.js';
import { counted } from '../simulation/thread-text.js';
import { grouped } from '../text/phrases.js';
import { findState, quoted, stateNamed, tokensOf, unquoted } from './names.js';
import type { Arrival, Cursor, Timeline } from './timeline.js';

export type Breakpoint =
  | { readonly kind: 'state'; readonly name: string }
  /** Without a `symbol`, any edge between the two. The empty symbol is ε. */
  | { readonly kind: 'edge'; readonly from: string; readonly symbol?: string; readonly to: string }
  | { readonly kind: 'position' | 'threads'; readonly number: number }
  | { readonly kind: 'empty' | 'merge' | 'new' };

/** What a breakpoint may ask about a step. Each answer is computed only when asked for. */
export interface Facts {
  readonly step: number;
  has(state: State): boolean;
  taken(): Edge[];
  threads(): Count;
  /** Whether the set becomes empty. */
  empties(): boolean;
  /** Whether Q′ grows. */
  finds(): boolean;
}

export const BREAK_FORMS = 'STATE, FROM SYMBOL TO, at N, threads > N, empty, merge or new';

function edgesOf(nfa: Automaton, point: Breakpoint & { kind: 'edge' }): Edge[] {
  const [from, to] = [findState(nfa, point.from), findState(nfa, point.to)];
  if (from === undefined) return [];
  const edges: Edge[] = [];
  for (let edge = nfa.firstEdge[from]; edge < nfa.firstEdge[from + 1]; edge++) {
    const symbol = nfa.alphabet[nfa.edgeSymbol[edge]] ?? '';
    if (nfa.edgeTarget[edge] === to && symbol === (point.symbol ?? symbol)) edges.push(edge);
  }
  return edges;
}

/** `q0 a q1`, `q0 a -> q1`, `q0 -a-> q1`, `q0,a->q1`, or `q0 -> q1` for any symbol. */
function parseEdge(nfa: Automaton, text: string): Breakpoint | undefined {
  const arrowless = text.includes('"')
    ? text.replace(/\s(-+>|→)\s/, ' ')
    : text.replace(/\s*[-–]+([^\s>→-]+?)(?:-+>|→)\s*/, ' $1 ').replace(/-+>|→/, ' ');
  const spellings = [arrowless, text, arrowless.replaceAll(',', ' ')]
    .map(tokensOf)
    .filter((tokens) => tokens.length === 2 || tokens.length === 3);
  const joinsStates = (tokens: string[]): boolean =>
    [tokens[0], tokens[tokens.length - 1]].every((name) => findState(nfa, name) !== undefined);
  const parts = spellings.find(joinsStates) ?? spellings.at(0);
  if (!parts) return undefined;
  const [from, to] = [parts[0], parts[parts.length - 1]].map((name) =>
    nfa.name(stateNamed(nfa, name)),
  );
  const typed = parts.length === 3 ? unquoted(parts[1]) : undefined;
  const isEpsilon = /^(ε|λ|eps|epsilon|lambda)$/.test(typed ?? '');
  const symbol = isEpsilon && !nfa.alphabet.includes(typed ?? '') ? '' : typed;
  const point = { kind: 'edge', from, symbol, to } as const;
  if (edgesOf(nfa, point).length > 0) return point;
  const on = typed === undefined ? '' : ` on ${typed}`;
  throw new InputError({ message: `there is no edge from ${from} to ${to}${on}` });
}

/** A state's name wins over a keyword or a number; `state NAME`, `at N` and `on empty` settle it. */
export function parseBreakpoint(nfa: Automaton, typed: string): Breakpoint {
  const text = typed.trim();
  const named = findState(nfa, text);
  if (named !== undefined) return { kind: 'state', name: nfa.name(named) };
  const position = /^(?:(?:at|position|pos|step)\s*|@)?(\d+)$/i.exec(text);
  if (position) return { kind: 'position', number: Number(position[1]) };
  const threads = /^(?:threads\s*>?|>|more than)\s*(\d+)(?: threads)?$/i.exec(text);
  if (threads) return { kind: 'threads', number: Number(threads[1]) };
  if (/^(on )?(empty( set)?|∅|\{\})$/i.test(text)) return { kind: 'empty' };
  if (/^(on )?merge$/i.test(text)) return { kind: 'merge' };
  if (/^(on )?(new([ -]subset)?|subset)$/i.test(text)) return { kind: 'new' };
  const state = /^(?:state|live)\s+(.+)/i.exec(text)?.[1];
  const edge = state === undefined && parseEdge(nfa, text.replace(/^edge\s+/i, ''));
  return edge || { kind: 'state', name: nfa.name(stateNamed(nfa, state ?? text)) };
}

/** Text that `parseBreakpoint` reads back, whatever the states are called. */
export function breakpointText(point: Breakpoint): string {
  switch (point.kind) {
    case 'state':
      return `state ${quoted(point.name)}`;
    case 'edge': {
      const symbol = point.symbol === undefined ? [] : [quoted(point.symbol)];
      return ['edge', quoted(point.from), ...symbol, quoted(point.to)].join(' ');
    }
    case 'position':
      return `at ${point.number}`;
    case 'threads':
      return `threads > ${point.number}`;
    default:
      return `on ${point.kind}`;
  }
}

export function describe(nfa: Automaton, point: Breakpoint): string {
  switch (point.kind) {
    case 'state':
      return `${point.name} is live`;
    case 'edge':
      return `${point.from} ${point.symbol === undefined ? '' : `–${point.symbol || nfa.epsilon}`}→ ${point.to} is taken`;
    case 'position':
      return `position ${grouped(point.number)}`;
    case 'threads':
      return `more than ${counted(point.number, 'thread')}`;
    default:
      return {
        empty: 'the set becomes empty',
        merge: 'threads merge',
        new: 'a new subset is found',
      }[point.kind];
  }
}

/** Two edges that were taken into one state. A start state also has the thread that starts there. */
function mergeText(nfa: Automaton, facts: Facts): string | false {
  const entered = new Set<State>(facts.step === 0 ? nfa.start : []);
  const taken = facts.taken();
  const edge = taken.find((e) => entered.size === entered.add(nfa.edgeTarget[e]).size);
  if (edge === undefined) return false;
  const way = nfa.edgeSymbol[edge] === EPSILON ? `, by ${edgeText(nfa, edge)}` : '';
  return `threads merge in ${nfa.name(nfa.edgeTarget[edge])}${way}`;
}

/** A test that gives true, or a fuller description, at a hit. */
function compiled(nfa: Automaton, point: Breakpoint): (facts: Facts) => boolean | string {
  switch (point.kind) {
    case 'state': {
      const state = findState(nfa, point.name);
      return (facts) => state !== undefined && facts.has(state);
    }
    case 'edge': {
      const edges = new Set(edgesOf(nfa, point));
      return (facts) => facts.taken().some((edge) => edges.has(edge));
    }
    case 'position':
      return (facts) => facts.step === point.number;
    case 'threads':
      return (facts) => {
        const count = facts.threads();
        return typeof count === 'object'
          ? log10(count) > log10(point.number)
          : count > point.number;
      };
    case 'merge':
      return (facts) => mergeText(nfa, facts);
    default:
      return (facts) => (point.kind === 'empty' ? facts.empties() : facts.finds());
  }
}

const STEPS_PER_PAUSE = 256;

/** To the next hit in `direction`, or to that end of the timeline. */
export function* continueTo(
  timeline: Timeline,
  from: Cursor,
  direction: 1 | -1,
  nfa: Automaton,
  points: readonly Breakpoint[],
): Task<Arrival> {
  const tests = points.map((point) => compiled(nfa, point));
  const missed = points.length > 0 ? 'No breakpoint was hit' : 'No breakpoint is set (try :break)';
  let step = direction < 0 && from.part > 0 ? from.step : from.step + direction;
  for (; step >= 0; step += direction) {
    if (step > timeline.known && (yield* timeline.reach(step)) < step) break;
    const facts = timeline.facts(step);
    for (let i = 0; i < tests.length; i++) {
      const hit = tests[i](facts);
      if (!hit) continue;
      const remark = `Breakpoint ${i + 1}: ${hit === true ? describe(nfa, points[i]) : hit}.`;
      return { cursor: { step, part: 0 }, remark };
    }
    if (step % STEPS_PER_PAUSE === STEPS_PER_PAUSE - 1) yield { done: step, unit: 'steps' };
  }
  const remark = `${missed}, so this is the ${direction > 0 ? 'end' : 'start'}.`;
  return { cursor: { step: step - direction, part: 0 }, remark };
}
