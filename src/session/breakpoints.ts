/** How breakpoints are typed and described. They hold full names, so they outlive a reload. */
import type { Automaton, Edge } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { indexIn } from '../automaton/int-list.js';
import { counted } from '../simulation/thread-text.js';
import { grouped } from '../text/phrases.js';
import type { Model } from './model.js';
import { findState, quoted, stateNamed, tokensOf, unquoted } from './names.js';
import type { Focus, Stop } from './view.js';

export type Breakpoint =
  | { readonly kind: 'state' | 'dies'; readonly name: string }
  /** Without a `symbol`, any edge between the two. The empty symbol is ε. */
  | { readonly kind: 'edge'; readonly from: string; readonly symbol?: string; readonly to: string }
  | { readonly kind: 'position' | 'threads'; readonly number: number }
  | { readonly kind: 'empty' | 'merge' | 'new' | 'accept' | 'differ' };

export const BREAK_FORMS =
  'STATE, dies STATE, FROM SYMBOL TO, at N, threads > N, accept, differ, empty, merge or new';
/** The words that begin a form, for completion. */
export const BREAK_WORDS = ['dies', 'at', 'threads', 'accept', 'differ', 'empty', 'merge', 'new'];

export function edgesOf(nfa: Automaton, point: Breakpoint & { kind: 'edge' }): Edge[] {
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

/** The name in `dies q1` or `q1 dies`. Two names of states are an edge, unless `on` comes first. */
function dyingState(nfa: Automaton, text: string): string | undefined {
  const tokens = tokensOf(text);
  const isEdge =
    tokens.length > 1 && [0, -1].every((i) => findState(nfa, tokens.at(i) ?? '') !== undefined);
  const explicit = /^on dies\s+(.+)/i.exec(text);
  const loose = isEdge
    ? undefined
    : /^(?:dies|die|leaves?|lost|not)\s+(.+)|^(.+?)\s+(?:dies|is lost)$/i.exec(text);
  return explicit?.[1] ?? loose?.[1] ?? loose?.[2];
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
  if (/^(on )?accept(s|ed|ing( set)?)?$/i.test(text)) return { kind: 'accept' };
  if (/^(on )?(diff(ers?|erence)?|disagree|diverge|reference)$/i.test(text))
    return { kind: 'differ' };
  const dying = dyingState(nfa, text);
  if (dying !== undefined) return { kind: 'dies', name: nfa.name(stateNamed(nfa, dying)) };
  const state = /^(?:state|live)\s+(.+)/i.exec(text)?.[1];
  const edge = state === undefined && parseEdge(nfa, text.replace(/^edge\s+/i, ''));
  return edge || { kind: 'state', name: nfa.name(stateNamed(nfa, state ?? text)) };
}

/** Text that `parseBreakpoint` reads back, whatever the states are called. */
export function breakpointText(point: Breakpoint): string {
  switch (point.kind) {
    case 'state':
      return `state ${quoted(point.name)}`;
    case 'dies':
      return `on dies ${quoted(point.name)}`;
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

export function describeBreakpoint(nfa: Automaton, point: Breakpoint): string {
  switch (point.kind) {
    case 'state':
      return `${point.name} is live`;
    case 'dies':
      return `${point.name} stops being live`;
    case 'edge':
      return `${point.from} ${point.symbol === undefined ? '' : `–${point.symbol || nfa.epsilon}`}→ ${point.to} is taken`;
    case 'position':
      return `position ${grouped(point.number)}`;
    case 'threads':
      return `more than ${counted(point.number, 'thread')}`;
    default:
      return {
        accept: 'the word so far is accepted',
        differ: 'the verdict on the word so far differs from the reference',
        empty: 'the set becomes empty',
        merge: 'threads merge',
        new: 'a new subset is found',
      }[point.kind];
  }
}

/** Tests a breakpoint on a state or an edge, for a view that says what each step is about. */
export function stopOnFocus(
  { whole }: Model,
  point: Breakpoint,
  focusAt: (step: number) => Focus,
): Stop | undefined {
  if (point.kind === 'state') {
    const state = findState(whole, point.name) ?? -1;
    return (step) => indexIn(focusAt(step).states, state) >= 0;
  }
  if (point.kind !== 'edge') return undefined;
  const edges = new Set(edgesOf(whole, point));
  return (step) => focusAt(step).edges.some((edge) => edges.has(edge));
}
