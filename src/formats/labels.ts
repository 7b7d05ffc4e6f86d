/** What the text on an edge can mean, in any format. */

const EPSILON_LETTERS = ['ε', 'ϵ', 'ɛ', 'λ', 'Λ'];
const EPSILON_WORDS = /^(eps|\\?epsilon|\\varepsilon|\\?lambda)$/i;

/** These are ε only where the file or `--epsilon` says so. */
export const EPSILON_BY_CONSENT = ['&', '$', '@', '_', 'e'];

export function spellsEpsilon(text: string): boolean {
  return text === '' || EPSILON_LETTERS.includes(text) || EPSILON_WORDS.test(text);
}

export function spellsLambda(text: string): boolean {
  return /^(λ|Λ|\\?lambda)$/i.test(text);
}

/** A spelling of ε that no symbol of `alphabet` has taken, `preferred` if it is free. */
export function freeEpsilon(alphabet: readonly string[], preferred: string): string {
  return [preferred, ...EPSILON_LETTERS].find((text) => !alphabet.includes(text)) ?? '';
}

/** The characters from `first` to `last`; none when they are the wrong way round. */
export function characterRange(first: string, last: string): string[] {
  const [from, to] = [first.codePointAt(0) ?? 0, last.codePointAt(0) ?? 0];
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) =>
    String.fromCodePoint(from + i),
  );
}

function classOfCharacter(character: string): string | undefined {
  if (/\d/.test(character)) return 'digit';
  if (character !== character.toUpperCase()) return 'lower';
  return character === character.toLowerCase() ? undefined : 'upper';
}

/** The symbols of `0-9`, `a-z` or `A..F`; `undefined` for text of another shape. */
export function rangeOf(text: string): string[] | undefined {
  const [, first, last] = /^(.)(?:[-–]|\.\.)(.)$/u.exec(text) ?? [];
  const kind = first && classOfCharacter(first);
  return kind && kind === classOfCharacter(last) ? characterRange(first, last) : undefined;
}

/** The symbols of a class such as `a-zA-Z_`, given without its brackets. */
export function classOf(text: string): string[] {
  const parts = [...text.matchAll(/(.)-(.)|./gsu)];
  return [...new Set(parts.flatMap(([all, from, to]) => (to ? characterRange(from, to) : [all])))];
}

export function isEllipsis(text: string): boolean {
  return /^(\.{2,4}|…|⋯|\\[lc]?dots)$/.test(text);
}

/** The symbols that `items[i]` leaves out, if it is the dots of `0,1,...,9`. */
export function elided(items: readonly string[], i: number): string[] | undefined {
  const range = isEllipsis(items[i]) ? rangeOf(`${items[i - 1]}-${items[i + 1]}`) : undefined;
  // After `0,2` the dots go in steps of two.
  const isStepped = (rangeOf(`${items[i - 2]}-${items[i - 1]}`)?.length ?? 0) > 2;
  return range?.length && !isStepped ? range.slice(1, -1) : undefined;
}

/** The items of `a, b`. Text in which a comma separates nothing is one item. */
export function listOf(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  return items.length > 1 && items.some(Boolean)
    ? items.flatMap((item, i) => elided(items, i) ?? [item]).filter(Boolean)
    : [text];
}
