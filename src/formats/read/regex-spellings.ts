/**
 * How textbooks, slides and LaTeX spell each operator. A letter of a living alphabet is not here,
 * apart from ε, λ, Ø and Σ: it stays a symbol, and regex-symbol-doubts.ts asks about it.
 */

export type Operator =
  | 'union'
  | 'concatenation'
  | 'star'
  | 'plus'
  | 'epsilon'
  | 'empty-set'
  | 'any'
  /** Says nothing, as a space does. */
  | 'filler'
  /** Sets the next braces in another typeface. */
  | 'typeface'
  /** Has no place in a pattern. */
  | 'other';

function table(spellings: readonly [Operator, Iterable<string>][]): Map<string, Operator> {
  return new Map(spellings.flatMap(([operator, all]) => Array.from(all, (it) => [it, operator])));
}

/** Those that also hold in a JFLAP file, where every other character is a symbol. */
export const COMMON_GLYPHS = table([
  ['union', '∪∣'],
  ['concatenation', '·∘'],
  ['star', '∗'],
  ['plus', '⁺'],
  ['epsilon', 'εϵɛλΛ'],
  ['empty-set', '∅Ø'],
  ['any', 'Σ'],
  ['filler', ' \t\n\u00a0'],
]);

export const GLYPHS = new Map([
  ...COMMON_GLYPHS,
  ...table([
    ['union', '⋃∨⋁¦│⎮⏐❘'],
    ['concatenation', '⋅∙•◦○⸱・\u0387'],
    ['star', '⋆★☆✱✳⁎∗\u20f0'],
    ['empty-set', '⌀⦰'],
    ['any', '∑'],
    ['filler', '\r\u00ad\u200b\u2009\u2060\u2061\u2062\u2063\ufeff'],
  ]),
]);

/** LaTeX's commands, without the backslash. */
export const COMMANDS = table([
  ['union', ['cup', 'bigcup', 'mid', 'vert', 'lor', 'vee', 'textbar']],
  ['concatenation', ['cdot', 'circ', 'bullet']],
  ['star', ['ast', 'star']],
  ['epsilon', ['epsilon', 'varepsilon', 'eps', 'lambda', 'Lambda']],
  ['empty-set', ['emptyset', 'varnothing', 'empty', 'phi', 'varphi', 'Phi']],
  ['any', ['Sigma']],
  ['filler', ['left', 'right', 'big', 'bigl', 'bigr', 'Big', 'Bigl', 'Bigr', 'quad', 'qquad']],
  [
    'typeface',
    ['text', 'texttt', 'textbf', 'textit', 'mathtt', 'mathbf', 'mathit', 'mathrm', 'mathsf'],
  ],
  ['other', ['cap', 'land', 'wedge', 'neg', 'lnot', 'sim', 'overline', 'bar', 'complement']],
  ['other', ['setminus', 'backslash', 'times', 'dots', 'ldots', 'cdots', 'oplus', 'dagger']],
]);

/** JavaScript would take `\delta` for a digit and "elta". */
export const GREEK_COMMANDS = new Map(
  Object.entries({ alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', sigma: 'σ', tau: 'τ', rho: 'ρ' }),
);

/** POSIX's `[:digit:]` and its like, as the inside of a class. */
export const POSIX_CLASSES = new Map(
  Object.entries({
    alpha: 'A-Za-z',
    digit: '0-9',
    alnum: '0-9A-Za-z',
    upper: 'A-Z',
    lower: 'a-z',
    xdigit: '0-9A-Fa-f',
    space: '\\s',
    blank: ' \\t',
    punct: '!-\\/:-@\\[-`\\{-~',
  }),
);

export const ESCAPE_HINT =
  'A symbol that is also an operator is written after a backslash, as in \\*.';
export const SYNTAX_HINT = 'A pattern may use | * + ? {m,n}, parentheses, classes, ε and ∅.';
