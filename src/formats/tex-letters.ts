// In the order of Unicode. Omicron has no macro, which leaves a gap.
const NAMES =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi  pi rho varsigma sigma tau upsilon phi chi psi omega';

/** The small Greek letters, each after the name of its macro in TeX. */
export const GREEK_MACROS = NAMES.split(' ').flatMap((name, i): [string, string][] =>
  name ? [[name, String.fromCharCode(0x3b1 + i)]] : [],
);
