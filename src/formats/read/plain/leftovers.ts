/** Lines that are no part of the automaton: a title, a heading that we do not know, test words. */
import type { Body } from './bodies.js';
import type { Line } from './fields.js';
import { DOUBT } from './layouts.js';
import type { Sheet } from './sheet.js';
import type { Slot } from './slots.js';

const MAX_SKIPPED = 3;

function skipDoubt({ text, fields }: Line, index: number, body: Body): number | undefined {
  if (/^\[\D+\]$|^\D+:$/.test(text)) return 0;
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
  if (isProse || (!isKnown && /[^\s\d,;-]{2}/.test(text))) return DOUBT.skippedTitle;
  if (/^\s*[a-z]+\s*[:=]\s*\w{2,}$/i.test(text) && named === 0) return DOUBT.testWords;
  if (index > 0) return undefined;
  return !isKnown && /^[a-z\s]+$/i.test(text) ? DOUBT.skippedTitle : DOUBT.skippedData;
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
    word.fields.length > 2 ||
    /[:=]/.test(word.text) ||
    (states.has(word.fields[0]?.name) && (word.fields.length > 1 || !isWord(word)));
  if (words.slice(Number(isCounted)).some(isSuspect)) return undefined;
  if (isCounted) return 0;
  return words.some((word) => isWord(word) && !states.has(word.fields[0]?.name))
    ? DOUBT.testWords
    : DOUBT.foreignWords;
}

/** Each way to pass over `line` and perhaps more, with the line that then comes next. */
export function leftoversAt(
  line: number,
  { lines }: Sheet,
  body: Body,
  slots: readonly Slot[],
): [Slot, number][] {
  const { at, fields, text } = lines[line];
  const ways: [Slot['role'], number | undefined, number][] = [];
  if (slots.filter(({ role, doubt }) => role === 'skip' && doubt > 0).length < MAX_SKIPPED) {
    ways.push(['skip', skipDoubt(lines[line], line, body), line + 1]);
  }
  // After the alphabet, a lone sign that it lacks is how the file spells ε.
  const [last, sign] = [slots.at(-1), fields.length === 1 ? fields[0].text : ''];
  const isNew = !body.states.has(sign) && last?.fields.every((field) => field.text !== sign);
  if (last?.role === 'alphabet' && !last.isCount && /^\D$/.test(sign) && isNew)
    ways.push(['epsilon', DOUBT.epsilonLine, line + 1]);
  if (line >= body.end) ways.push(['words', wordsDoubt(lines.slice(line), body), lines.length]);
  // On the first line, words are spelled symbol by symbol: `a,b,a|b,b`.
  if (line === 0 && text.includes(',') && fields.every((field) => body.symbols.has(field.text))) {
    ways.push(['words', DOUBT.testWords, 1]);
  }
  return ways.flatMap(([role, doubt, next]): [Slot, number][] =>
    doubt === undefined
      ? []
      : [[{ role, isCount: false, isLabelled: false, fields, at, doubt }, next]],
  );
}
