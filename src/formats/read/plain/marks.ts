/** What a line says of its own state: `q0 initial`, `* q2`, or a column of flags. */
import { roleOf } from '../../vocabulary.js';
import { lineOf } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';

const ON = /^(1|true|t|yes|y|\+|\*|f|final|accept(ing)?|s[ií]m?|oui|ja|da|v)$/i;
const OFF = /^(0|false|no?|-|nf|non?.?(final|accept(ing)?)|reject(ing)?|n[aã]o|non|nein|nu)$/i;
const NO_MARK =
  /^(state|estado|[ée]tat|normal|intermedi\w+|(non?|not).?(final|accept\w*)|reject\w*)$/i;
const MAX_MARKS = 3;
const QUOTES = 2;

export type Mark = 'start' | 'accept';

/** `undefined` for text that is no flag. */
export function flagOf(text: string): boolean | undefined {
  return ON.test(text) ? true : OFF.test(text) ? false : undefined;
}

export function markOf(text: string): Mark | undefined {
  const role = text === '*' ? 'accept' : text.length > 2 ? roleOf(text) : undefined;
  return role === 'start' || role === 'accept' ? role : undefined;
}

export function withMarks(field: Field, marks: readonly (Mark | undefined)[]): Field {
  return {
    ...field,
    isStart: field.isStart || marks.includes('start'),
    isAccepting: field.isAccepting || marks.includes('accept'),
  };
}

/** The line without `fields`, each of which takes one separator with it. */
export function without(line: Line, fields: readonly Field[], spelling: Spelling): Line {
  let { text } = line;
  for (const field of fields) {
    const from = field.at - line.at;
    const to = from + field.text.length + (text.startsWith(field.text, from) ? 0 : QUOTES);
    const after = /^\s*[,;:|]/.exec(text.slice(to))?.[0].length ?? 0;
    const before = after > 0 ? 0 : (/[,;:|]\s*$/.exec(text.slice(0, from))?.[0].length ?? 0);
    text = text.slice(0, from - before).padEnd(to + after) + text.slice(to + after);
  }
  return lineOf({ text, at: line.at }, spelling);
}

/** Words such as `initial` at either end of the line or after its name, or a letter after a lone name, become marks of its first field. */
export function withWordMarks(line: Line, spelling: Spelling): Line {
  const [state, letter] = line.fields;
  if (line.fields.length === 2 && /^(i|s|f|if|sf)$/i.test(letter.text)) {
    const marks = Array.from(letter.text, (own): Mark => (/f/i.test(own) ? 'accept' : 'start'));
    return { ...without(line, [letter], spelling), fields: [withMarks(state, marks)] };
  }
  const isMark = ({ text }: Field): boolean =>
    !spelling.stateWords.has(text) && (markOf(text) !== undefined || NO_MARK.test(text));
  const first = line.fields.slice(0, MAX_MARKS + 1).findIndex((field) => !isMark(field));
  if (first < 0) return line;
  const tail = line.fields.slice(first + 1).slice(-MAX_MARKS);
  const words = [
    ...line.fields.slice(0, first),
    ...line.fields
      .slice(first + 1, -MAX_MARKS + 1)
      .slice(0, 1)
      .filter(isMark),
    ...tail.slice(tail.findLastIndex((field) => !isMark(field)) + 1),
  ];
  if (words.length === 0) return line;
  const rest = without(line, [...new Set(words)], spelling);
  const marks = words.map(({ text }) => markOf(text));
  return { ...rest, fields: rest.fields.map((field, i) => (i ? field : withMarks(field, marks))) };
}

/**
 * The marks that each row of flags gives. One flag says that a state accepts. Of two, the start's is
 * the one that is set just once, or else the first. `undefined` if they mark no start or no end.
 */
export function marksOfFlags(rows: readonly (readonly string[])[]): Mark[][] | undefined {
  const columns = rows[0].map((_, i) => rows.map((row) => row[i]));
  // Beside T, an F is false.
  const values = columns.map((column) =>
    column.map((text) =>
      /^f$/i.test(text) ? !column.some((t) => /^[tv]$/i.test(t)) : flagOf(text),
    ),
  );
  const counts = values.map((column) => column.filter(Boolean).length);
  if (counts.includes(0) || columns.some((column) => new Set(column).size > 2)) return undefined;
  const isSwapped = counts[1] === 1 && (counts[0] > 1 || (values[1][0] && !values[0][0]));
  const marks: Mark[] =
    columns.length === 1 || isSwapped ? ['accept', 'start'] : ['start', 'accept'];
  return rows.map((_, row) => marks.filter((_, i) => values[i]?.[row]));
}
