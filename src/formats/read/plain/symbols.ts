/** Holds the symbols of the edges against the alphabet, and finds the one that spells ε. */
import { plural } from '../../../text/phrases.js';
import { slipOf } from '../../label-slips.js';
import type { ReadOptions } from '../../options.js';
import { cited } from '../../source.js';
import type { Body } from './bodies.js';
import { isNumber } from './fields.js';
import { DOUBT, EPSILON_SIGNS, isEpsilonWord, SURE_EPSILON_SIGNS } from './layouts.js';
import { countOf, slotOf } from './slots.js';
import type { Verdict } from './verdict.js';

export interface Symbols {
  /** The symbol that is taken for ε, beyond the usual spellings. */
  readonly epsilon?: string;
  /** Those of a table without a heading. One more column is for ε. */
  readonly columns?: readonly string[];
}

/** With more symbols it is a scanner's: `_` and `-` are symbols, and a state may share a letter's name. */
const SMALL_ALPHABET = 8;

function isState(text: string, { states }: Body): boolean {
  return !isNumber(text) && (states.has(text) || (/^q\d/.test(text) && states.has('q1')));
}

function listIn({ slots }: Verdict): string[] | undefined {
  return slotOf(slots, 'alphabet')?.fields.map(({ text }) => text);
}

/**
 * The alphabet names the columns; else `--alphabet` does, or the letters of the test words. A file
 * that numbers its states and counts its symbols numbers those too.
 */
function checkColumns(verdict: Verdict, body: Body, options: ReadOptions): Symbols {
  const [width, list] = [body.symbols.size, listIn(verdict)];
  const words = slotOf(verdict.slots, 'words')?.fields.filter(({ text }) => !isNumber(text));
  const letters = [...new Set(words?.flatMap(({ text }) => [...text]))].sort();
  const isCounted = countOf(verdict.slots, 'alphabet') === width && body.highestState >= 0;
  const numbers = isCounted ? [...body.symbols.keys()] : undefined;
  const columns = list ?? options.alphabet ?? (letters.length === width ? letters : numbers);
  if (columns?.some((text) => isState(text, body))) verdict.doubt += DOUBT.statesAsColumns;
  if (list?.join() === String(width)) verdict.doubt += DOUBT.widthAsSymbol;
  if (columns && columns.length !== width) verdict.doubt += DOUBT.unusualEpsilon;
  // Above named rows, `a b E` is rather their heading.
  const isHeading =
    body.notation.rows === 'named' && list?.some((text) => EPSILON_SIGNS.test(text));
  if (!list || isHeading) verdict.doubt += DOUBT.namelessColumns;
  if (!list) verdict.checkCount('alphabet', width, width - 1);
  if (columns?.length !== width && columns?.length !== width - 1) {
    const message = columns
      ? `this table has ${plural(width, 'column')}, for ${plural(columns.length, 'symbol')}`
      : 'nothing says which symbol each column of this table is for';
    const hint = 'Write the symbols above the table, or give them in order with --alphabet.';
    verdict.fault(body.rows[0].from.at, message, hint);
  }
  return { columns };
}

/** `strays` are the symbols outside the alphabet, or all where the file lists none. */
function epsilonAmong(
  strays: readonly string[],
  verdict: Verdict,
  given: readonly string[] = [],
): string | undefined {
  const isListed = slotOf(verdict.slots, 'alphabet') !== undefined;
  const open = strays.filter((text) => !given.includes(text));
  const isOneTooMany = strays.length - 1 === (isListed ? 0 : countOf(verdict.slots, 'alphabet'));
  // Some courses write h where others write e.
  const asE = (text: string): string => (text === 'h' ? 'e' : text);
  const isLoneCapital = (text: string): boolean =>
    text === 'E' && strays.length > 1 && strays.every((other) => /^[a-zE]$/.test(other));
  const sure = open.filter(
    (text) =>
      SURE_EPSILON_SIGNS.test(text) ||
      isLoneCapital(text) ||
      slipOf(asE(text), strays.map(asE))?.meant?.[0] === '',
  );
  const isAlone =
    strays.length <= SMALL_ALPHABET &&
    strays.every((text) => sure.includes(text) || /^\w+$/.test(text));
  if (sure.length === 1 && (isOneTooMany || (!isListed && isAlone))) return sure[0];
  const signs = open.filter(
    (text) => EPSILON_SIGNS.test(text) && (isListed || !/^[hl]$/i.test(text)),
  );
  return isOneTooMany && signs.length === 1 ? signs[0] : undefined;
}

/** Many courses list their ε. A lone sign among letters on which a state branches is that, unless `--alphabet` has it. */
function listedEpsilon(
  list: readonly string[],
  { rows }: Body,
  given: readonly string[] = [],
): string | undefined {
  const [sign, ...others] = list.filter((text) => !/^\w$/.test(text));
  if (others.length > 0 || list.length < 3 || list.length > SMALL_ALPHABET) return undefined;
  if (!SURE_EPSILON_SIGNS.test(sign) || given.includes(sign)) return undefined;
  const sources = rows.flatMap(({ from, moves }) =>
    moves
      .filter(({ symbols }) => symbols.some(({ text }) => text === sign))
      .flatMap(({ targets }) => targets.map(() => from.name)),
  );
  return new Set(sources).size < sources.length ? sign : undefined;
}

export function checkSymbols(verdict: Verdict, body: Body, options: ReadOptions): Symbols {
  const { slots } = verdict;
  const list = listIn(verdict);
  if (list) verdict.checkCount('alphabet', list.length);
  if (body.hasNumberedColumns) return checkColumns(verdict, body, options);
  const isEpsilon = (text: string): boolean => isEpsilonWord(text) || text === options.epsilon;
  const used = [...body.symbols.values()].filter(({ text }) => !isEpsilon(text));
  const strays = used.filter(({ text }) => !list?.includes(text));
  const guessEpsilon = (): string | undefined => {
    if (used.length < body.symbols.size) return undefined;
    if (list && strays.length === 0) return listedEpsilon(list, body, options.alphabet);
    const texts = strays.map(({ text }) => text);
    return epsilonAmong(texts, verdict, options.alphabet);
  };
  const epsilon = slotOf(slots, 'epsilon')?.fields[0].text ?? guessEpsilon();
  const isUnusual = (list ? /^[\dhl]$/ : /^\d$/).test(epsilon ?? '');
  if (isUnusual && body.notation.name !== 'counted-targets') verdict.doubt += DOUBT.unusualEpsilon;
  const mayBeLetter = (text: string): boolean => text.length === 1 && used.length > SMALL_ALPHABET;
  const states = used.filter(({ text }) => isState(text, body) && !mayBeLetter(text));
  for (const { text, at } of (list ? strays : states)
    .filter((field) => field.text !== epsilon)
    .slice(0, 3)) {
    if (list)
      verdict.fault(
        at,
        `the symbol ${cited(text)} is not in the alphabet`,
        `If it means ε, pass --epsilon '${text}'.`,
      );
    else
      verdict.fault(
        at,
        `${cited(text)} is a state, and stands where a symbol does`,
        'Write each edge in the same order.',
      );
  }
  if (list && states.length > 0 && !slotOf(slots, 'states'))
    verdict.doubt += (states.length === used.length ? 4 : 2) * DOUBT.statesAsSymbols;
  const size = used.filter(({ text }) => text !== epsilon).length;
  const declared =
    list?.filter((text) => !isEpsilon(text) && text !== epsilon).length ??
    countOf(slots, 'alphabet') ??
    size;
  if (declared > body.symbols.size || (list && declared > size))
    verdict.doubt += DOUBT.unusedSymbol;
  if (!list && declared < size) verdict.checkCount('alphabet', size);
  if (!list && size > 2 && used.every(({ text }) => body.states.has(text)))
    verdict.doubt += DOUBT.statesAsSymbols;
  return { epsilon };
}
