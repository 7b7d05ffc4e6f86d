/** Reading the names of states as a user types them. */
import type { Automaton, State } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { namesText } from '../automaton/short-forms.js';
import { display } from '../text/display.js';
import { suggestion } from '../text/nearest.js';
import type { Model } from './model.js';
import { derived } from './own.js';

/** By name, and by what the terminal shows for the name where that differs. */
const indexOf = derived((nfa: Automaton): Map<string, State> => {
  const states = [...nfa.accepting.keys()];
  const index = new Map(states.map((state) => [display(nfa.name(state)), state]));
  for (const state of states) index.set(nfa.name(state), state);
  return index;
});

export function unquoted(text: string): string {
  try {
    return /^".*"$/.test(text) ? (JSON.parse(text) as string) : text;
  } catch {
    return text.slice(1, -1);
  }
}

/** A name that `tokensOf` reads as one token. */
export function quoted(name: string): string {
  return /^[^\s"→>]+$/.test(name) ? name : JSON.stringify(name);
}

/** Runs of anything but spaces, and quoted text. */
export function tokensOf(text: string): string[] {
  return text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
}

export function findState(nfa: Automaton, typed: string): State | undefined {
  const index = indexOf(nfa);
  return index.get(typed.normalize('NFC')) ?? index.get(unquoted(typed).replace(/^'(.+)'$/, '$1'));
}

export function stateNamed(nfa: Automaton, typed: string): State {
  const state = findState(nfa, typed);
  if (state !== undefined) return state;
  const hint =
    suggestion(typed, indexOf(nfa).keys()).trim() ||
    `The states are ${namesText(nfa, [...nfa.accepting.keys()], 6)}.`;
  throw new InputError({ message: `there is no state ${typed}`, hint });
}

/** By its full name, or by the short one that the screen shows, with `...` for `…` if need be. */
export function stateOf({ nfa, whole }: Pick<Model, 'nfa' | 'whole'>, typed: string): State {
  return findShown(nfa, whole, typed) ?? stateNamed(whole, typed);
}

function findShown(nfa: Automaton, whole: Automaton, typed: string): State | undefined {
  return (
    findState(whole, typed) ?? findState(nfa, typed) ?? findState(nfa, typed.replaceAll('...', '…'))
  );
}

/** A set in any order, with or without braces and commas. A name may itself be a set. */
export function parseStates(nfa: Automaton, typed: string, whole = nfa): State[] {
  const text = typed.trim();
  const one = findShown(nfa, whole, text);
  if (one !== undefined) return [one];
  if (/^(∅|Ø|-|none|empty)$/i.test(text)) return [];
  const read = (inner: string): string[] =>
    inner.match(/'[^']+'|"(?:[^"\\]|\\.)*"|\{[^{}]*\}|[^\s,;{}]+/g) ?? [];
  const asWritten = read(text);
  const isList = asWritten.every((name) => findShown(nfa, whole, name) !== undefined);
  const names = isList ? asWritten : read(text.replace(/^[{[(⟨<]|[}\])⟩>]$/g, ''));
  return [...new Set(names.map((name) => stateOf({ nfa, whole }, name)))].sort((a, b) => a - b);
}
