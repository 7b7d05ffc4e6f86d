/** The start state of a drawing that marks none. */
import { NoAutomatonError } from '../../../automaton/errors.js';
import type { Draft } from '../../draft.js';
import { cited } from '../../source.js';
import { roleOf } from '../../vocabulary.js';
import type { Arrow, Drawing, Figure } from './drawing.js';

interface Graph {
  readonly states: readonly Figure[];
  readonly edges: readonly Arrow[];
  readonly hasExits: boolean;
}

interface Candidate {
  readonly state: Figure;
  /** Completes "… is taken, since …". */
  readonly reason: string;
}

function shown({ id, name }: Figure): string {
  return name.trim() || id.text;
}

function reachesAll(start: Figure, { states, edges }: Graph): boolean {
  const successors = new Map(states.map((state): [Figure, Figure[]] => [state, []]));
  for (const { from, to } of edges) successors.get(from)?.push(to);
  const reached = new Set([start]);
  for (const state of reached) for (const next of successors.get(state) ?? []) reached.add(next);
  // A node that no edge touches is often a leftover name, or a title.
  return edges.every(({ from }) => reached.has(from));
}

/** Two automata may be drawn side by side in one picture, and would be read as their union. */
export function warnIfApart(
  starts: readonly Figure[],
  edges: readonly Arrow[],
  draft: Draft,
): void {
  if (starts.length < 2) return;
  const neighbours = new Map<Figure, Figure[]>();
  const join = (from: Figure, to: Figure): unknown =>
    neighbours.get(from)?.push(to) ?? neighbours.set(from, [to]);
  for (const { from, to } of edges) {
    join(from, to);
    join(to, from);
  }
  const joined = new Set([starts[0]]);
  for (const state of joined) for (const next of neighbours.get(state) ?? []) joined.add(next);
  const other = starts.find((start) => !joined.has(start));
  if (!other) return;
  const names = [starts[0], other].map((start) => cited(shown(start))).join(' and ');
  const message = `no edges join the start states ${names}; their parts are read as one automaton`;
  draft.findings.warn(
    'separate-parts',
    other.id.at,
    message,
    'If they are two, choose one with --start.',
  );
}

/** Signs that outweigh the order of the edges. */
function marked(drawing: Drawing, { states }: Graph): Candidate[] {
  const isState = new Set(states);
  const pointedAt = drawing.arrows
    .filter(({ from, to }) => !isState.has(from) && isState.has(to))
    .map(({ to }) => ({ state: to, reason: 'an invisible arrow leads to it' }));
  if (pointedAt.length > 0) return pointedAt;
  return states
    .filter(({ id, name }) => roleOf(name) === 'start' || roleOf(id.text) === 'start')
    .map((state) => ({ state, reason: 'its name says so' }));
}

function likely(graph: Graph): Candidate[] {
  const { states, edges } = graph;
  const entered = new Set(edges.map(({ from, to }) => from !== to && to));
  const signs: [Figure | undefined, string][] = [
    [edges[0]?.from, 'the first edge leaves it'],
    [edges.find(({ from }) => !entered.has(from))?.from, 'no edge enters it'],
    [states.find((state) => /^[qsz]?_?[0₀]$/i.test(shown(state))), 'it has the number 0'],
  ];
  return signs.flatMap(([state, sign]) =>
    state && reachesAll(state, graph)
      ? [{ state, reason: `${sign} and it reaches every state` }]
      : [],
  );
}

/** Marks the one state that the signs point to, with a warning. Without a sign, it marks none. */
export function guessStart(draft: Draft, drawing: Drawing, graph: Graph): void {
  const { source, options, startHint } = draft;
  if (options.start?.length) return;
  const signs = marked(drawing, graph);
  const accepts = graph.hasExits || graph.states.some(({ isAccepting }) => isAccepting);
  const hasLabels = graph.edges.some(({ caption }) => caption);
  if (!hasLabels || (!accepts && signs.length === 0)) {
    const lack = hasLabels ? 'no accepting state' : 'no labelled edge';
    const message = `this graph does not seem to be an automaton: it has no start state and ${lack}`;
    const hint = `If it is one, name its start state with --start. ${startHint}`;
    throw new NoAutomatonError(source.diagnostic(drawing.at, message, hint));
  }
  const [first, ...others] = signs.length > 0 ? signs : likely(graph);
  if (!first) return;
  const rival = others.find(({ state }) => state !== first.state);
  if (rival) {
    const names = [first, rival].map(({ state }) => shown(state));
    const message = `no start state is marked, and it may be ${names.map(cited).join(' or ')}`;
    const hint = `Pass ${names.map((name) => `--start ${name}`).join(' or ')}.`;
    throw source.error(drawing.at, message, hint);
  }
  const { state, reason } = first;
  draft.start(state.id);
  const message = `no start state is marked; ${cited(shown(state))} is taken, since ${reason}`;
  draft.findings.guess(state.id.at, message, `${startHint} Or name another with --start.`);
}
