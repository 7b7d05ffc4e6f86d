/** A line of plain text as a list of fields, whatever separates them. */
import type { Located } from '../../source.js';

export interface Field extends Located {
  /** As a state: without the marks of `->q0`, `*q2`, `q0-` and `q2+`. */
  readonly name: string;
  readonly isStart: boolean;
  readonly isAccepting: boolean;
}

export interface Line extends Located {
  readonly fields: readonly Field[];
  /** What stands before each field and after the last, without spaces. */
  readonly gaps: readonly string[];
}

/** What holds for a whole file. */
export interface Spelling {
  /** `{p,q}` is one state, as in a subset construction. */
  readonly setsAreNames: boolean;
  /** `-` marks the start and `+` an accepting state, as in Cohen's textbook. */
  readonly hasSigns: boolean;
}

const WORD = String.raw`"([^"]*)"|'([^']*)'(?![\w'])|(<\w+>|(?:(?![-–=]{0,4}[>→])[^\s,;:=|(){}[\]<"→])+)`;
const FIELD = new RegExp(WORD, 'g');
const SET_OR_FIELD = new RegExp(String.raw`${WORD}|[{[]([\w\s,]{0,500})[}\]]`, 'g');
const SET_AS_SOURCE =
  /^[ \t*>→-]*(\S{0,6}\()?[{[]\w+(, ?\w+)+[}\]][ \t,]+\w\)?[ \t]*([=, \t]|-?>|→) *[{[]/m;

const ARROW = /[>→=]/;
const EMPTY_SET = /^([-–—]{1,3}|-1|[#_∅Ø⌀φΦ]|(\w_)?null|none|nil|phi|empty|vazio|vac[ií]o)$/i;

export function spellingOf(text: string): Spelling {
  return {
    setsAreNames: SET_AS_SOURCE.test(text),
    hasSigns: /^-?\+-?\w|^\w+-?\+-?(\s|$)/m.test(text),
  };
}

/** `q0->a->q1`, `(q0, 'a') = q1` and `q0 a q1` all give q0, a and q1. */
export function fieldsOf(text: string): string[] {
  return Array.from(text.matchAll(FIELD), (match) => match[1] ?? match[2] ?? match[3]);
}

export function plainField(text: string, at: number): Field {
  return { text, at, name: text, isStart: false, isAccepting: false };
}

function markedField(text: string, at: number, { hasSigns }: Spelling): Field {
  const marked = (hasSigns ? /^([*+-]*)(\w+)([*+-]*)$/ : /^(\**)(\w+)(\**)$/).exec(text);
  if (!marked) return plainField(text, at);
  const marks = marked[1] + marked[3];
  return {
    text,
    at,
    name: marked[2],
    isStart: marks.includes('-'),
    isAccepting: /[*+]/.test(marks),
  };
}

function setName(members: string): string {
  return `{${fieldsOf(members).sort().join()}}`;
}

export function lineOf({ text, at }: Located, spelling: Spelling): Line {
  const fields: Field[] = [];
  const gaps: string[] = [];
  let end = 0;
  for (const match of text.matchAll(spelling.setsAreNames ? SET_OR_FIELD : FIELD)) {
    const [whole, doubled, single, word, members] = match;
    const gap = text.slice(end, match.index).replace(/\s+/g, '');
    end = match.index + whole.length;
    // The shaft of an arrow, as in `q0 -a-> q1` and `q0 -- a --> q1`.
    const isOnArrow =
      fields.length === 1 &&
      gap === '' &&
      /^[-–]+\s*\S+?\s*-+[>→]/.test(text.slice(match.index, match.index + 40));
    const bare = isOnArrow ? word?.replace(/^[-–]+/, '') : word;
    if (bare === '') continue;
    const written = doubled ?? single ?? bare ?? setName(members);
    gaps.push(gap);
    fields.push((bare ? markedField : plainField)(written, at + match.index, spelling));
  }
  gaps.push(text.slice(end).replace(/\s+/g, ''));
  if (fields.length > 0) {
    const isStart = fields[0].isStart || /[>→]$/.test(gaps[0]);
    const isAccepting = fields[0].isAccepting || gaps[1].startsWith('<');
    fields[0] = { ...fields[0], isStart, isAccepting };
  }
  return { text, at, fields, gaps };
}

/** The index of the field that the line's last arrow or `=` points at, or -1. */
export function arrowIn({ gaps }: Line): number {
  return gaps.findLastIndex((gap, i) => i > 0 && ARROW.test(gap));
}

export function isNumber(text: string): boolean {
  return /^(0|[1-9]\d{0,8})$/.test(text);
}

export function spellsNoState(text: string): boolean {
  return EMPTY_SET.test(text);
}
