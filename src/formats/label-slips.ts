/** Labels that are read as a symbol, where the rest of the alphabet suggests another meaning. */
import type { Draft } from './draft.js';
import type { Located } from './source.js';
import { listed } from '../text/phrases.js';
import { isEllipsis } from './labels.js';
import { cited } from './source.js';

export interface LabelSlip {
  readonly code: 'maybe-epsilon' | 'label-slip' | 'compound-symbol';
  readonly hint: string;
  /** The symbols that `--loose-labels` reads it as, with `''` for ε. Absent where that is unsafe. */
  readonly meant?: readonly string[];
}

/** Tokens of a lexer, or bytes: any of them may be what it seems. */
const MAX_SYMBOLS = 40;

const EPSILON_LIKE =
  /^([eEΕеЕ∈єЄ€ℇξƐ]|𝜀|𝜖|𝛆|𝜆|ep|esp|eps\.|ep[a-z]{3,7}n|[ée]psilon|la[mn]b?da|lamdba|null|nil|none|empty|vac[ií]o|vazio|vide|<eps>)$/iu;
const EPSILON_SIGNS = /^([@^~*#!?∅Øø-]|-1)$/;
const ANY = /^([Σ∑]|𝛴|\\?sigma|any|all)$/iu;
const ANY_BUT = /^(?:(?:[Σ∑]|\\?sigma)\s*[-–−\\∖]\s*\{?|[!¬^≠]|not\s+)([^\s{}]+)\}?$/iu;
const OTHERWISE = /^(else|others?|otherwise|default|rest)$/i;
const CHOICE = /\s*[|+/;∪∨]\s*|\s+(?:or\s+)?/;

// Pairs of a character and the one that it is typed for. Those after the digits are Greek and Cyrillic.
const LOOK_ALIKES = new Map(
  'O0 o0 l1 I1 i1 Ο0 ο0 О0 о0 αa аa βb Ьb сc хx уy'
    .split(' ')
    .map(([typed, meant]) => [typed, meant]),
);

function isCharacter(symbol: string): boolean {
  return [...symbol].length === 1;
}

/** The symbols that exercises use. Beside only these, an `e` or a `~` stands out. */
function isExerciseSymbol(symbol: string): boolean {
  return /^[0-3a-cx-zA-C]$/.test(symbol);
}

function isWildcard(symbol: string): boolean {
  return [ANY, ANY_BUT, OTHERWISE].some((form) => form.test(symbol));
}

function epsilonSlip(symbol: string, others: readonly string[]): LabelSlip | undefined {
  const [code, hint] = [
    'maybe-epsilon',
    `If it means ε, pass --epsilon '${symbol}' or write ε.`,
  ] as const;
  if (/^[&$_]$/.test(symbol)) return { code, hint };
  if (others.length === 0) return undefined;
  const isLikeEpsilon = EPSILON_LIKE.test(symbol);
  const rest = others.filter(
    (other) => !isWildcard(other) && !(isLikeEpsilon && EPSILON_LIKE.test(other)),
  );
  const standsOut = /^[eE]$/.test(symbol) || !isLikeEpsilon ? isExerciseSymbol : isCharacter;
  if (!rest.every(standsOut)) return undefined;
  if (isLikeEpsilon) return { code, hint, meant: [''] };
  return EPSILON_SIGNS.test(symbol) ? { code, hint } : undefined;
}

function wildcardSlip(symbol: string, others: readonly string[]): LabelSlip | undefined {
  const excluded = ANY_BUT.exec(symbol)?.[1];
  const symbols = others.filter(
    (other) => !isWildcard(other) && !slipOf(other, others.filter(isExerciseSymbol)),
  );
  if (/^[a-z]/i.test(symbol) && !symbols.every(isCharacter)) return undefined;
  if (symbol === 'Σ' && symbols.some((other) => /[Α-Ω]/.test(other))) return undefined;
  const meant = symbols.filter((other) => other !== excluded);
  if (meant.length === 0 || OTHERWISE.test(symbol))
    return { code: 'label-slip', hint: 'List the symbols that it stands for.' };
  const hint = `If it means ${listed(meant, 4, 'or')}, write ${meant.join(',')} or pass --loose-labels.`;
  return { code: 'label-slip', hint, meant };
}

function choiceSlip(symbol: string, others: readonly string[]): LabelSlip | undefined {
  const bare = symbol.replace(/^[({['‘]|[)}\]'’]$/g, '');
  const parts = bare.split(CHOICE);
  const isPart = (part: string): boolean =>
    /^[\wÀ-ϵ]$/.test(part) || others.includes(part) || (part !== '' && symbol.includes('|'));
  if (parts.every(isPart) && (parts.length > 1 || bare !== symbol)) {
    const hint = `If it means ${listed(parts, 4, 'or')}, write ${parts.join(',')} or pass --loose-labels.`;
    return { code: 'label-slip', hint, meant: parts };
  }
  if (/^\(?\w([|+]?\w){0,3}\)?[*+]$/.test(symbol)) {
    return { code: 'label-slip', hint: 'An edge reads one symbol. For a repeat, draw a loop.' };
  }
  const characters = [...symbol.replace(/(?<=.)\.(?=.)/g, '')];
  // Where `00` is a symbol too, all are pairs.
  const isChoice =
    /^(01|10|ab|abc|012)$/.test(characters.join('')) &&
    !others.some((other) => /^(.)\1$/.test(other));
  const isGlued =
    others.length < 6 && (isChoice || characters.every((part) => others.includes(part)));
  if (!isGlued || !others.every((other) => other.length < 4 && !/^[3-9]$/.test(other)))
    return undefined;
  return { code: 'compound-symbol', hint: `For a choice, write ${characters.join(',')}.` };
}

function lookAlikeSlip(symbol: string, others: readonly string[]): LabelSlip | undefined {
  const folded = symbol.normalize('NFKC');
  const meant = LOOK_ALIKES.get(symbol) ?? (folded === symbol ? symbol.toLowerCase() : folded);
  if (meant === symbol || others.length === 0) return undefined;
  const isAlone = others.every((other) => (/\d/.test(meant) ? /^\d$/ : /^[a-z\d]$/).test(other));
  if (!isAlone || !(/\d/.test(meant) || others.includes(meant))) return undefined;
  return { code: 'label-slip', hint: `If it is a slip for ${cited(meant)}, write that.` };
}

/** `alphabet` holds the symbols of all labels, and may hold `symbol`. */
export function slipOf(symbol: string, alphabet: readonly string[]): LabelSlip | undefined {
  if (/^[\da-df-hj-kmnp-z]$/.test(symbol)) return undefined;
  if (isEllipsis(symbol))
    return { code: 'label-slip', hint: 'List the symbols, or write a range such as 0-9.' };
  if (alphabet.length > MAX_SYMBOLS && !/^[&$_Σ∑]$/.test(symbol)) return undefined;
  const others = alphabet.filter((other) => other !== symbol);
  if (isWildcard(symbol)) return wildcardSlip(symbol, others);
  const slip = isCharacter(symbol) ? lookAlikeSlip : choiceSlip;
  return epsilonSlip(symbol, others) ?? slip(symbol, others);
}

/** For the `|` of `a|b`, where a list of symbols was cut into three. */
export const SEPARATOR_SLIP: LabelSlip = {
  code: 'label-slip',
  hint: 'If it separates symbols, write a comma or pass --loose-labels.',
  meant: [],
};

/** For a sign that often spells ε, in an alphabet that may list its author's ε. */
export function warnOfListedSign({ text, at }: Located, { findings, options }: Draft): void {
  if (text === options.epsilon) return;
  const message = `${cited(text)} is in the alphabet, so it is read as an ordinary symbol`;
  findings.warn('maybe-epsilon', at, message, `If it means ε, pass --epsilon '${text}'.`);
}
