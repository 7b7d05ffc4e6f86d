/** On a Greek or Russian keyboard, a letter acts as the Latin key in its place. */

// Each string lists the characters of the same keys. The Greek q key gives a question mark.
const LAYOUTS = [
  ['ςερτυθιοπασδφγηξκλζχψωβνμ\u037e', 'wertyuiopasdfghjklzxcvbnmq'],
  ['ΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ', 'ERTYUIOPASDFGHJKLZXCVBNM'],
  ['йцукенгшщзхъфывапролдячсмитьії', 'qwertyuiop[]asdfghjklzxcvbnms]'],
  ['ЙЦУКЕНГШЩЗФЫВАПРОЛДЖЯЧСМИТЬБЮІ', 'QWERTYUIOPASDFGHJKL:ZXCVBNM<>S'],
];

const LATIN = new Map(
  LAYOUTS.flatMap(([own, latin]) => [...own].map((letter, i) => [letter, latin[i]] as const)),
);

export function isGreekLetter(key: string): boolean {
  return /^[Α-Ωα-ω]$/.test(key);
}

/**
 * Most systems send the Greek question mark as `;`. On a Latin keyboard that is a slip for `:`, so
 * it quits only where the last letter was Greek.
 */
export function latinKey(key: string, afterGreek: boolean): string {
  return afterGreek && key === ';' ? 'q' : (LATIN.get(key) ?? key);
}
