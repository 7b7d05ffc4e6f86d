/** Labels for Mermaid and TikZ, written so that they read back as the same symbols. */
import type { Automaton } from '../../automaton/automaton.js';
import { arcLabel } from '../../diagram/arcs.js';
import type { Arc } from '../../diagram/arcs.js';
import { json, visible } from '../../text/display.js';
import { slipOf } from '../label-slips.js';
import { freeEpsilon, spellsEpsilon } from '../labels.js';

function needsQuotes(symbol: string): boolean {
  const isSyntax = /[,"␣…\p{M}]|.[-–].|\.\.|^[{['].|^\s|\s$|\s\s|[^\S ]/u.test(symbol);
  return symbol !== ' ' && (isSyntax || spellsEpsilon(symbol) || visible(symbol) !== symbol);
}

function quoted(symbol: string): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return json(symbol).replace(/(?<=^"),(?=.*,"$)|[^\S ]| (?= )/g, escape);
}

/** Gives the label of each arc. */
export function captions(automaton: Automaton): (arc: Arc) => string {
  const { alphabet } = automaton;
  const epsilon = freeEpsilon(alphabet, automaton.epsilon) || 'eps';
  const texts = alphabet.map((symbol) => (needsQuotes(symbol) ? quoted(symbol) : undefined));
  const isPlain = epsilon === automaton.epsilon && texts.every((text) => text === undefined);
  if (isPlain) return (arc) => arcLabel(automaton, arc);
  const textOf = (id: number): string =>
    id < 0 ? epsilon : (texts[id] ?? arcLabel(automaton, { symbols: [id] }));
  return ({ symbols }) => symbols.map(textOf).join(',');
}

/** The text of a comment that lists Σ, where the labels alone would leave a doubt about it. */
export function alphabetComment({ alphabet, edgeSymbol }: Automaton): string | undefined {
  const used = new Set(edgeSymbol);
  const isClear = (symbol: string, id: number): boolean =>
    used.has(id) && /^[\p{L}\d]+$/u.test(symbol) && !slipOf(symbol, alphabet);
  return alphabet.every(isClear) ? undefined : `alphabet: ${json(alphabet)}`;
}
