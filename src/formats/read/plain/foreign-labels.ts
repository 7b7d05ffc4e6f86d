/** A label that is not known for sure, as in `Stany: p q`, `K = {p, q}` or `Enter all your states: p q`. */
import { hintOf, meaningOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import type { Body } from './bodies.js';
import type { Line } from './fields.js';
import { LETTERS } from './layouts.js';

export interface ForeignLabel {
  /** In fields. */
  readonly length: number;
  /** What it may stand for, if it tells. */
  readonly roles?: readonly Role[];
  readonly isCount?: boolean;
}

/** With no colon, it is the words that are neither states nor made of symbols. */
function bareLength({ fields }: Line, { states, symbols, hasNumberedColumns }: Body): number {
  const length = fields.findIndex(
    ({ text }) =>
      !/^\p{L}+$/u.test(text) ||
      states.has(text) ||
      symbols.has(text) ||
      (text.length < 3 && (hasNumberedColumns || !/^[QFSIKEAV]$/i.test(text))) ||
      [...text].every((part) => symbols.has(part)),
  );
  // Beside states or symbols that are such letters, it is rather one that no edge has.
  const letter = /^[A-Z]$/.test(fields[0]?.text) ? /^[A-Z]$/ : /^[a-z]$/;
  const isStateLike =
    fields[0]?.text.length === 1 &&
    [...states.keys(), ...(fields[0].text > 'Z' ? symbols.keys() : [])].some((name) =>
      letter.test(name),
    );
  return isStateLike ? 0 : Math.max(0, length);
}

export function foreignLabel(line: Line, body: Body): ForeignLabel {
  const { text, fields, gaps } = line;
  const marked = gaps.findIndex((gap, i) => i > 0 && /^[)\]]?[:=]/.test(gap));
  const isMarked = marked > 0 && /^\s*\D/.test(text) && !gaps.slice(0, marked).includes(',');
  const length = isMarked ? marked : bareLength(line, body);
  if (length === 0) return { length };
  const words = fields.slice(0, length).map((field) => field.text);
  const letter = words[0].toLowerCase().replace(/[_']/g, '').replace('₀', '0');
  const hint = hintOf(words.join(' '));
  // Any list of states may have that word in its label, beside one that we do not know.
  const isClear =
    hint?.role !== 'states' || hint.isCount || (isMarked && meaningOf(words.join(' ')));
  if (hint && isClear) return { length, roles: [hint.role], isCount: hint.isCount };
  if (words.join() === 'q') return { length, roles: ['states', 'start'] };
  return { length, roles: length === 1 ? LETTERS.get(letter) : undefined };
}
