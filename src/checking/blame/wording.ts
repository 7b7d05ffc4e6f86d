/** A change in words: the place to look at, which gives little away, and the change itself. */
import { EPSILON } from '../../automaton/automaton.js';
import { shownSymbol } from '../../automaton/notation.js';
import { namesText } from '../../automaton/short-forms.js';
import type { Arrow, Change } from './change.js';
import type { Layout } from './layout.js';
import { renaming } from './likelihood.js';
import type { Sketch } from './sketch.js';

const MAX_LISTED = 6;

function few(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  return [...distinct.slice(0, MAX_LISTED), ...(distinct.length > MAX_LISTED ? ['…'] : [])].join(
    ',',
  );
}

function labelText({ nfa, symbols }: Layout, arrows: readonly Arrow[]): string {
  return few(
    arrows.map(({ symbol }) =>
      symbol === EPSILON ? nfa.epsilon : shownSymbol(symbols.names[symbol]),
    ),
  );
}

/** `q0 –a,b→ q1`, for the arrows that leave the first one's source on its line. */
function arrowsText(layout: Layout, all: readonly Arrow[]): string {
  const { name, origin } = layout.nfa;
  const [{ from, to, line }] = all;
  const long = origin?.inner.get(from) ?? origin?.inner.get(to);
  if (long) return `${name(long.from)} –"${long.label}"→ ${name(long.to)}`;
  const arrows = all.filter((each) => each.from === from && each.line === line);
  return `${name(from)} –${labelText(layout, arrows)}→ ${few(arrows.map((each) => name(each.to)))}`;
}

function isSpread({ remove, line }: Change): boolean {
  return remove.some((each) => each.line !== line);
}

export function placeText(layout: Layout, change: Change): string {
  const { slip, remove, add, turn, merge } = change;
  const { name } = layout.nfa;
  if (merge && (remove.length === 0 || isSpread(change))) return `the state ${name(merge[0])}`;
  switch (slip) {
    case 'missing edge':
      return `where ${name(add[0].from)} goes on ${labelText(layout, add)}`;
    case 'swapped targets':
      return `the edges from ${name(remove[0].from)}`;
    case 'wrong acceptance':
    case 'moved acceptance':
      return `whether ${name(turn[0])} accepts`;
    case 'complement':
      return 'which states accept';
    case 'wrong start':
      return 'where the automaton starts';
    default:
      return `the edge ${arrowsText(layout, remove)}`;
  }
}

export function changeText(layout: Layout, sketch: Sketch, change: Change): string {
  const { nfa } = layout;
  const { name } = nfa;
  const { slip, remove, add, turn, start = [] } = change;
  const names = renaming(sketch, change);
  const everywhere = isSpread(change) ? ', on every line' : '';
  if (names && (change.merge || !layout.isListed(names[0])))
    return `write ${name(names[1])} in place of ${name(names[0])}${everywhere}`;
  const edge = remove.length > 0 ? arrowsText(layout, remove) : '';
  switch (slip) {
    case 'wrong target':
      return `make ${edge} lead to ${name(add[0].to)}`;
    case 'wrong source':
      return `make ${edge} leave from ${name(add[0].from)}`;
    case 'wrong symbol':
      return `make ${edge} read ${labelText(layout, add)} in place of ${labelText(layout, remove)}`;
    case 'misspelt state':
    case 'misspelt symbol':
      return `write ${labelText(layout, add)} in place of ${labelText(layout, remove)}${everywhere}`;
    case 'extra edge':
      return `remove ${edge}`;
    case 'missing edge':
      return `add ${arrowsText(layout, add)}`;
    case 'reversed edge':
      return `turn ${edge} round`;
    case 'swapped targets': {
      const [a, b] = [remove[0], add[0]].map((each) => labelText(layout, [each]));
      return `swap where ${name(remove[0].from)} goes on ${a} and on ${b}`;
    }
    case 'joined label':
      return `give each symbol of ${edge} an edge of its own${isSpread(change) ? ', and likewise for the other such labels' : ''}`;
    case 'wrong acceptance':
      return `make ${name(turn[0])} ${sketch.accepting[turn[0]] ? 'non-accepting' : 'accepting'}`;
    case 'moved acceptance':
      return `make ${name(turn[1])} accepting in place of ${name(turn[0])}`;
    case 'complement':
      return 'swap the accepting and the non-accepting states';
    case 'wrong start':
      return `start at ${namesText(nfa, start)}`;
  }
}
