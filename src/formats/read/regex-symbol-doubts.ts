/**
 * Warnings for a symbol of a pattern that is an operator somewhere else. An escape, a class or the
 * alphabet settles that it is a symbol.
 */
import type { Draft } from '../draft.js';
import type { Located } from '../source.js';
import { SYNTAX_HINT } from './regex-spellings.js';
import { endsOperand, startsOperand } from './regex-tokens.js';
import type { Token } from './regex-tokens.js';

interface Advice {
  readonly code: 'maybe-operator' | 'maybe-epsilon';
  readonly hint: string;
}

const advise = (hint: string): Advice => ({ code: 'maybe-operator', hint });
const lacks = (operation: string, command: string, more = ''): Advice =>
  advise(`A pattern has no ${operation}: "nfastep ${command}" builds it.${more}`);

const UNION = advise('If it means union, write |.');
const CONCATENATION = advise('If it means concatenation, leave it out.');
const SUBSCRIPT = advise('A symbol with a subscript is written \\q{a1}.');
const EPSILON: Advice = {
  code: 'maybe-epsilon',
  hint: 'If it means the empty word, write ε or name it with --epsilon.',
};

/** The first row that fits is taken. */
const MARKS: readonly (readonly [RegExp, Advice])[] = [
  [/[&∩∧⋂]/, lacks('intersection', 'combine intersection')],
  [/[-−–—∖]/, lacks('difference', 'combine difference', ' A range is written [a-z].')],
  [/[!~¬∁ᶜ‾¯]|\u0304|\u0305/, lacks('complement', 'convert --to complement')],
  [/[ᴿʳ]/, lacks('reversal', 'convert --to reverse')],
  [/["'`‘’“”′]/, advise('Quotes protect nothing here: put a backslash before each operator.')],
  [/\//, advise(`${UNION.hint} Leave out slashes round a pattern.`)],
  [/[,⊕ǀ]/, UNION],
  [/[;×⊗‧]/, CONCATENATION],
  [/[∈∊єƐℇ€]/, EPSILON],
  [/[øφϕΦ⊥]/, advise('If it means the empty set, write ∅.')],
  [/%/, advise('If it means any word, write Σ*.')],
  [/[<>⟨⟩]/, advise('Brackets are ( and ). A symbol of several letters is written \\q{up}.')],
  [/[₀-₉]/, SUBSCRIPT],
  [/[ⁿᵐᵏⁱʲ…⋯]/, advise('If it means any number of times, write *.')],
  [/(?!=)[\p{Sm}\p{Lm}\p{Cf}\p{Me}†‡]/u, advise(SYNTAX_HINT)],
];

/** The letters that exercises use. Among only these, another letter is likely to be an operator. */
const USUAL_LETTERS = /[abcxyz]/;
const EPSILON_WORD = /\b(eps|epsilon|lambda)\b/iy;

export function symbolsIn(tokens: readonly Token[]): Set<string> {
  const atoms = tokens.flatMap((token) => (token.kind === 'atom' ? [token.pattern] : []));
  return new Set(atoms.flatMap((atom) => (atom.kind === 'symbol' ? [atom.symbol] : [])));
}

export function hasUnion(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind, text }) => kind === 'union' && text !== ',');
}

/** Whether the token stands between two operands. */
export function isInfix(tokens: readonly Token[], i: number): boolean {
  return endsOperand(tokens[i - 1]) && startsOperand(tokens[i + 1]);
}

/** Whether the token is the whole of one side of a union, which is where ε mostly stands. */
function isAlternative(tokens: readonly Token[], i: number): boolean {
  const [before, after] = [tokens[i - 1], tokens[i + 1]];
  const isAlone = !endsOperand(before) && !startsOperand(after) && after?.kind !== 'repeat';
  return isAlone && (before?.kind === 'union' || after?.kind === 'union');
}

function markAdvice(tokens: readonly Token[], i: number): Advice | undefined {
  const { text } = tokens[i];
  if (/[_#@&!]/.test(text) && isAlternative(tokens, i)) return EPSILON;
  const next = tokens[i + 1]?.text ?? '';
  if (text === '_' && i > 0 && /^\{?\d\}?$/.test(next)) return SUBSCRIPT;
  if (text === '=' && /^[LRr]$/.test(tokens[0].text))
    return advise('Leave out a name before the pattern.');
  // A sign before a number, as in -?[0-9]+, subtracts nothing.
  if (text === '-' && !isInfix(tokens, i)) return undefined;
  return MARKS.find(([marks]) => marks.test(text))?.[1];
}

/** A letter is doubted only where the rest of the pattern makes it stand out. */
function letterAdviser(
  pattern: Located,
  tokens: readonly Token[],
): (i: number) => Advice | undefined {
  const symbols = [...symbolsIn(tokens)];
  const writesUnion = hasUnion(tokens);
  const writesEpsilon = tokens.some((it) => it.kind === 'atom' && it.pattern.kind === 'epsilon');
  return (i) => {
    const { text, at } = tokens[i];
    const hasOther = (kind: RegExp, except?: RegExp): boolean =>
      symbols.some((other) => other !== text && kind.test(other) && !except?.test(other));
    if (/e/i.test(text)) {
      // In (c|d|e), (a|e|i) and (e|E) it is one letter among its like.
      return isAlternative(tokens, i) && !writesEpsilon && !hasOther(/^[defi]$/i)
        ? EPSILON
        : undefined;
    }
    if (/[Ol]/.test(text) && hasOther(/\d/) && !hasOther(/\p{L}/u)) {
      return advise(`If it is a digit, write ${text === 'O' ? 0 : 1}.`);
    }
    if (!/[UuVvo]/.test(text) || !isInfix(tokens, i)) return undefined;
    const around = pattern.text.slice(at - pattern.at - 1, at - pattern.at + 3);
    if (/^\sor\s/.test(around)) return UNION;
    const isSpaced = /^\s.\s/.test(around);
    const standsOut = !hasOther(/[UV]/.test(text) ? /\p{Lu}/u : /\p{L}/u, USUAL_LETTERS);
    if (text === 'o') return isSpaced ? CONCATENATION : undefined;
    return isSpaced || (standsOut && !writesUnion) ? UNION : undefined;
  };
}

/** One warning for each symbol, where it is first in doubt. */
export function warnOfSymbols(pattern: Located, tokens: readonly Token[], draft: Draft): void {
  const letterAdvice = letterAdviser(pattern, tokens);
  const said = new Set<string>();
  const warn = (text: string, at: number, reading: string, { code, hint }: Advice): void => {
    if (!said.has(text)) draft.findings.warn(code, at, `${text} is read as ${reading}`, hint);
    said.add(text);
  };
  for (const [i, token] of tokens.entries()) {
    const { text, at } = token;
    if (token.kind !== 'atom' || !token.isBare) continue;
    EPSILON_WORD.lastIndex = at - pattern.at;
    const word = EPSILON_WORD.exec(pattern.text)?.[0];
    if (word) warn(word, at, `${word.length} symbols`, EPSILON);
    const isLetter = /^[a-z]$/i.test(text);
    const advice = isLetter ? letterAdvice(i) : markAdvice(tokens, i);
    if (!advice) continue;
    const hint = `${advice.hint} For the symbol, write ${isLetter ? `[${text}]` : `\\${text}`}.`;
    warn(text, at, 'an ordinary symbol', { ...advice, hint });
  }
}

/** In a JFLAP file these are symbols, since JFLAP takes them so. */
export function warnOfJflapSymbols(tokens: readonly Token[], { findings }: Draft): void {
  const token = tokens.find(({ kind, text }) => kind === 'atom' && /^[|?^[ø]$/.test(text));
  if (!token) return;
  const hint = "JFLAP's operators are + for union, * and parentheses, and ! is the empty word.";
  findings.warn('maybe-operator', token.at, `${token.text} is read as an ordinary symbol`, hint);
}
