/** What an automaton is held to. One call has one set of expectations, however many files it has. */
import type { Automaton } from '../automaton/automaton.js';
import type { Document, TestWord } from '../automaton/document.js';
import type { Warning } from '../automaton/errors.js';

export interface Expectations {
  readonly against?: Document;
  readonly tests?: readonly TestWord[];
  /** The exercise's Σ, where `--alphabet` or a reference settles it. */
  readonly alphabet?: readonly string[];
  /** The symbols that most files of the class use, where they share a file of test words. */
  readonly usualSymbols?: readonly string[];
  readonly dfa?: boolean;
  readonly minimal?: boolean;
  /** The automaton is the subset construction of `against`, done by hand. */
  readonly subsets?: boolean;
  readonly maxSubsets?: number;
}

/** An automaton to compare with: `--against`, or a `should match` line. */
export interface Reference {
  readonly label: string;
  readonly automaton: Automaton;
  readonly line?: number;
}

/** Whether the call says which words are right. If so, a file's own `should` lines do not count. */
export function setsLanguage({ against, tests = [] }: Expectations): boolean {
  return against !== undefined || tests.length > 0;
}

/** Whether the call asks anything of a file, besides that its own `should` lines hold. */
export function expectsAnything(expectations: Expectations): boolean {
  return setsLanguage(expectations) || Boolean(expectations.dfa || expectations.minimal);
}

export function alphabetOf({ alphabet, against }: Expectations): readonly string[] | undefined {
  return alphabet ?? against?.automaton.alphabet;
}

export function ownReferences({ matches }: Document): Reference[] {
  return matches.map(({ pattern, line, automaton }) => ({ label: pattern, automaton, line }));
}

/** Those that decide whether the file passes. */
export function referencesOf(document: Document, expectations: Expectations): Reference[] {
  const { against } = expectations;
  if (against) return [{ label: against.file, automaton: against.automaton }];
  return setsLanguage(expectations) ? [] : ownReferences(document);
}

/** The symbols that more than half of `alphabets` have, in the order in which they first come. */
export function usualSymbolsOf(alphabets: readonly (readonly string[])[]): string[] {
  const counts = new Map<string, number>();
  for (const symbol of alphabets.flat()) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return [...counts].filter(([, count]) => 2 * count > alphabets.length).map(([symbol]) => symbol);
}

/** A warning about the reference or the test words, as it reads among those of a checked file. */
export function aboutOtherFile({ code, file, line, message, hint }: Warning): Warning {
  const place = line && !file?.startsWith('regex:') ? `${file}:${line}` : file;
  return { code, file, message: place ? `${place}: ${message}` : message, hint };
}
