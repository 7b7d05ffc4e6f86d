/** Lines that are no part of the automaton: a title, a heading that we do not know, test words. */
import { roleOf } from '../../vocabulary.js';
import type { Body } from './bodies.js';
import { isNumber } from './fields.js';
import type { Line } from './fields.js';
import { foreignLabel } from './foreign-labels.js';
import { CORNER } from './headings.js';
import { DOUBT } from './layouts.js';
import type { Sheet } from './sheet.js';
import { slotOf } from './slots.js';
import type { Slot } from './slots.js';

const MAX_SKIPPED = 8;

/** `Regular expression: ab*`. A list of states or symbols under a strange label is no remark. */
function isLabelledRemark(line: Line, body: Body): boolean {
  const value = line.fields.slice(foreignLabel(line, body).length);
  const states = value.filter(({ name }) => body.states.has(name));
  return (
    /^\s*\p{L}[\p{L} ]{2,}[:=]/u.test(line.text) &&
    !body.states.has(line.fields[0].name) &&
    2 * states.length <= value.length &&
    value.some(({ name }) => !body.states.has(name) && !body.symbols.has(name))
  );
}

/** `State a b`: what stands under it is no list of edges. */
function isTableHeading({ fields: [corner, ...symbols] }: Line): boolean {
  const areSymbols = symbols.length > 1 && symbols.every(({ text }) => text.length === 1);
  return areSymbols && CORNER.test(corner.text);
}

function skipDoubt(line: Line, index: number, body: Body): number | undefined {
  const { text, fields } = line;
  const role = roleOf(/^[^:=]*(?=[:=]\s*\S)/.exec(text)?.[0] ?? '');
  if (role === 'start' || role === 'accept' || isTableHeading(line)) return undefined;
  if (/^\[\D+\]$|^\D+[:=]$/.test(text)) return 0;
  if (isLabelledRemark(line, body)) return DOUBT.skippedTitle;
  const named = fields.filter(({ name }) => body.states.has(name)).length;
  if (2 * named > fields.length || (body.states.has(fields[0]?.name) && fields.length < 6))
    return undefined;
  const isKnown = fields.some(
    ({ name }) =>
      body.states.has(name) ||
      body.symbols.has(name) ||
      [...name].every((part) => body.symbols.has(part)),
  );
  const isProse =
    (!isKnown || fields.length > 1) && /[^\s\d,;{}()-]{3}/.test(text) && !/[:=,]/.test(text);
  const isPattern = /[)\w]\*/.test(text) && named === 0;
  if (isProse || isPattern || (!isKnown && /[^\s\d,;-]{2}/.test(text))) return DOUBT.skippedTitle;
  if (/^\s*[a-z]+\s*[:=]\s*\w{2,}$/i.test(text) && named === 0) return DOUBT.testWords;
  if (index > 0) return undefined;
  // `N F A`
  return !isKnown && /^[A-Z\s]+$/.test(text) ? DOUBT.skippedTitle : DOUBT.skippedData;
}

/** Where the start and the accepting states are marked, another state may be named just to be there. */
function onlyDeclares({ fields, text }: Line, body: Body, slots: readonly Slot[]): boolean {
  const areMarked = (['start', 'accept'] as const).every((role) => slotOf(slots, role)?.isLabelled);
  const isState = fields.length === 1 && body.states.has(fields[0].name) && !isNumber(text);
  return areMarked && isState && !slotOf(slots, 'transitions');
}

/** `words` are all the lines from here on. */
function wordsDoubt(
  words: readonly Line[],
  { states, symbols, hasNumberedColumns }: Body,
): number | undefined {
  const isCounted =
    words.length > 1 &&
    words[0].fields.length === 1 &&
    Number(words[0].fields[0].text) === words.length - 1;
  const isWord = ({ fields }: Line): boolean =>
    [...(fields[0]?.text ?? '')].every((symbol) => symbols.has(symbol) || hasNumberedColumns);
  // A broken edge or a list of states must not pass for a word.
  const isSuspect = (word: Line): boolean =>
    (word.fields.length > 2 &&
      word.fields.some(({ name }) => !symbols.has(name) || states.has(name))) ||
    /[:=]/.test(word.text) ||
    word.fields.some(
      ({ name }, i) => i > 0 && states.has(name) && !symbols.has(name) && !isNumber(name),
    ) ||
    (states.has(word.fields[0]?.name) && (word.fields.length > 1 || !isWord(word)));
  if (words.slice(Number(isCounted)).some(isSuspect)) return undefined;
  if (isCounted) return 0;
  return words.some((word) => isWord(word) && !states.has(word.fields[0]?.name))
    ? DOUBT.testWords
    : DOUBT.foreignWords;
}

/** Each way to pass over the line at `index` and perhaps more, with the line that then comes next. */
export function* leftoversAt(
  index: number,
  { lines }: Sheet,
  body: Body,
  slots: readonly Slot[],
): Generator<[Slot, number]> {
  const line = lines[index];
  const { at, fields, text } = line;
  const slot = (role: Slot['role'], doubt: number, own = fields): Slot => ({
    role,
    isCount: false,
    isLabelled: false,
    fields: own,
    at,
    doubt,
  });
  if (fields.length === 2 && /^(eps|lamb?da|empty|ε|λ).*[:=]/i.test(text))
    return yield [{ ...slot('epsilon', 0, fields.slice(1)), isLabelled: true }, index + 1];
  const skipped = slots.filter(({ role }) => role === 'skip').length;
  const doubt = onlyDeclares(line, body, slots) ? DOUBT.skippedTitle : skipDoubt(line, index, body);
  // A file with two titles may well have a heading for each part.
  if (doubt !== undefined && skipped < MAX_SKIPPED)
    yield [slot('skip', skipped > 1 && doubt === DOUBT.skippedTitle ? 0 : doubt), index + 1];
  // After the alphabet, a lone sign that it lacks is how the file spells ε.
  const [last, sign] = [slots.at(-1), fields.length === 1 ? fields[0].text : ''];
  const isNew = !body.states.has(sign) && last?.fields.every((field) => field.text !== sign);
  if (last?.role === 'alphabet' && !last.isCount && /^\D$/.test(sign) && isNew)
    yield [slot('epsilon', DOUBT.epsilonLine), index + 1];
  const words = index >= body.end ? lines.slice(index) : [];
  const asWords = words.length > 0 ? wordsDoubt(words, body) : undefined;
  if (asWords !== undefined)
    yield [
      slot(
        'words',
        asWords,
        words.flatMap((word) => word.fields.slice(0, 1)),
      ),
      lines.length,
    ];
  const isWord =
    fields.length === 1 &&
    text.length > 1 &&
    !isNumber(text) &&
    !body.states.has(text) &&
    slotOf(slots, 'accept') &&
    last?.role !== 'words';
  const alphabet = slotOf(slots, 'alphabet')?.fields.map((field) => field.text);
  if (index + 1 === body.first && isWord && [...text].every((symbol) => alphabet?.includes(symbol)))
    yield [slot('words', DOUBT.foreignWords), index + 1];
  // On the first line, words are spelled symbol by symbol: `a,b,a|b,b`.
  if (index === 0 && text.includes(',') && fields.every((field) => body.symbols.has(field.text)))
    yield [slot('words', DOUBT.testWords), 1];
}
