/** Names for people to read, where an automaton's own would puzzle them or take too much room. */
import { visible } from '../text/display.js';
import { graphemes, takeWidth, textWidth } from '../text/width.js';
import type { Automaton, LongEdge, State } from './automaton.js';

/** Symbols of a string label that are shown on each side of the place in it. */
const AROUND_PLACE = 6;

/** `p–a·b→q`: in the edge from p to q that reads ab, after the a. */
function placeName(nfa: Automaton, { from, to, label }: LongEdge, read: number): string {
  const symbols = [...label];
  const before = symbols.slice(Math.max(0, read - AROUND_PLACE), read).join('');
  const after = symbols.slice(read, read + AROUND_PLACE).join('');
  const cutBefore = read > AROUND_PLACE ? `…${read - AROUND_PLACE}…` : '';
  const cutAfter = symbols.length > read + AROUND_PLACE ? '…' : '';
  return `${nfa.name(from)}–${cutBefore}${before}·${after}${cutAfter}→${nfa.name(to)}`;
}

/** For each state inside a string label: how many of the label's symbols lie before it. */
export function placesIn(nfa: Automaton): Map<State, number> {
  const inner = nfa.origin?.inner ?? new Map<State, LongEdge>();
  const places = new Map<State, number>();
  if (inner.size === 0) return places;
  nfa.edgeTarget.forEach((first, edge) => {
    if (inner.has(nfa.edgeSource[edge])) return;
    // Such a state has exactly one edge out.
    for (let q = first, read = 1; inner.has(q); q = nfa.edgeTarget[nfa.firstEdge[q]]) {
      places.set(q, read++);
    }
  });
  return places;
}

/** Each state inside a string label is named as a place in that edge. */
export function withPlaceNames(nfa: Automaton): Automaton {
  const places = placesIn(nfa);
  const name = (state: State): string => {
    const edge = nfa.origin?.inner.get(state);
    return edge ? placeName(nfa, edge, places.get(state) ?? 0) : nfa.name(state);
  };
  return places.size > 0 ? { ...nfa, name } : nfa;
}

function takeLast(text: string, width: number): string {
  const characters = graphemes(text.slice(-16 * width)).reverse();
  return graphemes(takeWidth(characters.join(''), width))
    .reverse()
    .join('');
}

function bothEnds(name: string, width: number): string {
  const head = takeWidth(name, Math.floor((width - 1) / 2));
  return `${head}…${takeLast(name, width - 1 - textWidth(head))}`;
}

/** The start of `name`, and the part from `at` on, where it first differs from those like it. */
function aroundDifference(name: string, at: number, width: number): string {
  const head = takeWidth(name, 3);
  // Back to the start of the word or number that differs, if that is near.
  const from = at - (/[\p{L}\p{N}]{0,3}$/u.exec(name.slice(0, at))?.[0].length ?? 0);
  const part = takeWidth(name.slice(from), width - 2 - textWidth(head)).replace(/(?<=.)[_ -]$/, '');
  return `${head}…${part}${from + part.length < name.length ? '…' : ''}`;
}

function commonLength(a: string, b = ''): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * No name is wider than `width`, and no two are alike. A long one keeps its two ends; where those
 * are shared, the part that differs; and where even that is, it gets a number.
 */
export function shortenedNames(names: readonly string[], width: number): string[] {
  const short = names.map((name) =>
    name.length * 2 > width && textWidth(visible(name)) > width ? bothEnds(name, width) : name,
  );
  if (short.every((name, i) => name === names[i])) return short;
  const alike = new Map<string, number[]>();
  short.forEach((name, i) => alike.get(name)?.push(i) ?? alike.set(name, [i]));
  const taken = new Set(
    short.filter((name, i) => name === names[i] || alike.get(name)?.length === 1),
  );
  let serial = 0;
  for (const group of alike.values()) {
    if (group.length === 1) continue;
    const sorted = group.map((i) => names[i]).sort();
    group.sort((a, b) => (names[a] < names[b] ? -1 : 1));
    group.forEach((i, place) => {
      if (short[i] === names[i]) return;
      const at = Math.max(...[-1, 1].map((side) => commonLength(names[i], sorted[place + side])));
      short[i] = aroundDifference(names[i], at, width);
      while (taken.has(short[i])) {
        const number = `…#${++serial}`;
        short[i] = takeWidth(names[i], width - number.length) + number;
      }
      taken.add(short[i]);
    });
  }
  return short;
}

/** With short names, and with place names, which are made of the short ones. */
export function withShortNames(nfa: Automaton, width: number): Automaton {
  const inner = nfa.origin?.inner;
  const full = Array.from(nfa.accepting, (_, state) => (inner?.has(state) ? '' : nfa.name(state)));
  const names = shortenedNames(full, width);
  return withPlaceNames({ ...nfa, name: (state) => names[state] });
}
