/** From a drawing, in DOT, Mermaid or TikZ, to the automaton that a person would see in it. */
import type { Label } from '../../draft-labels.js';
import type { Draft } from '../../draft.js';
import type { Located } from '../../source.js';
import { refuseOtherMachines } from './machines.js';
import { markersOf } from './markers.js';
import { guessStart, warnIfApart } from './start.js';

/** A node of the drawing: a state, a marker at the loose end of an arrow, or a note. */
export interface Figure {
  readonly id: Located;
  /** The text that is drawn in it. */
  readonly name: string;
  /** `text` has no outline; `dot` has no text either, or is not drawn at all. */
  readonly look: 'outline' | 'text' | 'dot';
  readonly isStart: boolean;
  readonly isAccepting: boolean;
}

/** The label of an arrow. Arrows with the same label may share one. */
export interface Caption {
  readonly text: string;
  readonly symbols: readonly Label[];
}

export interface Arrow {
  readonly from: Figure;
  readonly to: Figure;
  readonly caption: Caption | undefined;
  /** A `line` has no head. A `hidden` one only steers the layout. */
  readonly look: 'arrow' | 'line' | 'hidden';
  readonly at: number;
}

export interface Drawing {
  readonly figures: readonly Figure[];
  readonly arrows: readonly Arrow[];
  readonly at: number;
  /** If it declares Σ, its labels are symbols whatever they look like. */
  readonly hasAlphabet?: boolean;
  /** What to draw in place of an exit arrow. Absent where such an arrow is the proper mark. */
  readonly acceptHint?: string;
}

/** States are named by their text where that tells them apart, and else by their ids. */
function declare(states: readonly Figure[], draft: Draft): void {
  const isRenamed = states.some(({ id, name }) => name !== id.text);
  const names = new Set(isRenamed ? states.map(({ name }) => name) : []);
  const useNames = names.size === states.length && !names.has('');
  for (const { id, name, isStart, isAccepting } of states) {
    draft.states.declare(id, useNames ? name : undefined);
    if (isStart) draft.start(id);
    if (isAccepting) draft.accept(id);
  }
}

function addEdge({ from, to, caption, look, at }: Arrow, drawing: Drawing, draft: Draft): void {
  const { findings, options } = draft;
  if (look === 'line') {
    const message = `this line has no arrowhead, so it is read as going to ${to.name || to.id.text}`;
    findings.warn('undirected-edge', at, message, 'Give it an arrowhead.');
  }
  if (!caption) {
    findings.warn('unlabelled-edge', at, 'this edge has no label, so it is read as ε');
    return draft.edge(from.id, { text: '', at, kind: 'literal' }, to.id, at);
  }
  if (caption.text === ' ' && !drawing.hasAlphabet) {
    if (options.looseLabels || options.epsilon === ' ') {
      return draft.edge(from.id, { text: '', at, kind: 'literal' }, to.id, at);
    }
    const message = 'this label is a space, so the edge reads a space';
    const hint = 'If it reads nothing, write ε or pass --loose-labels.';
    if (!draft.labels.has(' ')) findings.warn('space-label', at, message, hint);
  }
  for (const symbol of caption.symbols) draft.edge(from.id, symbol, to.id, at);
}

/** Fills `draft`, and returns the figures that are states. */
export function readDrawing(draft: Draft, drawing: Drawing): Figure[] {
  const { figures, acceptHint } = drawing;
  const arrows = drawing.arrows.filter(({ look }) => look !== 'hidden');
  const markers = markersOf(figures, arrows);
  const states = figures.filter((figure) => !markers.has(figure));
  const isEdge = ({ from, to }: Arrow): boolean => !markers.has(from) && !markers.has(to);
  const edges = arrows.filter(isEdge);
  const marks = arrows.filter((arrow) => !isEdge(arrow));
  const entries = marks.filter(({ to }) => !markers.has(to));
  const exits = marks.filter(({ from, look }) => !markers.has(from) && look === 'arrow');
  if (!drawing.hasAlphabet) refuseOtherMachines(edges, draft.source);

  draft.hasFixedColumns = true;
  declare(states, draft);
  for (const { to, at } of entries) draft.start({ text: to.id.text, at });
  for (const { from, at } of exits) {
    draft.accept(from.id);
    if (acceptHint === undefined) continue;
    const message = 'this arrow leads to no state, so its source is read as accepting';
    draft.findings.warn('exit-arrow', at, message, acceptHint);
  }
  for (const edge of edges) addEdge(edge, drawing, draft);
  const starts = [...states.filter(({ isStart }) => isStart), ...entries.map(({ to }) => to)];
  if (!drawing.hasAlphabet && !draft.options.start?.length) warnIfApart(starts, edges, draft);
  if (starts.length === 0) {
    guessStart(draft, drawing, { states, edges, hasExits: exits.length > 0 });
  }
  return states;
}
