/** A line of plain text as a list of fields, whatever separates them. */
import type { Located } from '../../source.js';

export interface Field extends Located {
  /** As a state: without the marks of `->q0`, `*q2`, `q0-` and `q2+`. */
  readonly name: string;
  readonly isStart: boolean;
  readonly isAccepting: boolean;
  /** As a target it is none: `-`, or an `∅` that has no edges of its own. */
  readonly isVoid: boolean;
}

export interface Line extends Located {
  readonly fields: readonly Field[];
  /** What stands before each field and after the last, without spaces. */
  readonly gaps: readonly string[];
  /** It is one of the edges of a line such as `a0a a1b`. */
  readonly isGlued?: boolean;
}

/** What holds for a whole file. */
export interface Spelling {
  /** `{p,q}` is one state, as in a subset construction. */
  readonly setsAreNames: boolean;
  /** `-` marks the start and `+` an accepting state, as in Cohen's textbook. */
  readonly hasSigns: boolean;
  /** `>p` is the start, and so `>q<` only accepts. */
  readonly hasAnglePairs: boolean;
  /** `p,q` is one state, as in a subset construction that leaves out the braces. */
  readonly commasJoin: boolean;
  /** A spelling of the empty set that is the source of two edges or more, and so a state. */
  readonly emptyState: string | undefined;
  /** Words such as `start` and `end` that begin an edge and stand elsewhere too, and so are states. */
  readonly stateWords: ReadonlySet<string>;
  /** Each line of a table begins with a cell for its marks: `*,q,…`. */
  readonly hasMarkColumn: boolean;
  /** `p,,q` has three cells, and `p,q,` too. */
  readonly hasEmptyCells: boolean;
}

const WORD = String.raw`"([^"]*)"|'([^']*)'(?![\w'])|(<\w+>|(?:(?![-–=]{0,4}[>→])[^\s,;:=|(){}[\]<"→])+)`;
const FIELD = new RegExp(WORD, 'g');
const JOINED_OR_FIELD = new RegExp(
  WORD.replace('(<\\w+>|', String.raw`(\*?\w+(?:,\w+)+|<\w+>|`),
  'g',
);
const SET_OR_FIELD = new RegExp(String.raw`${WORD}|[{[]([\w\s,;]{0,500})[}\]]`, 'g');
const SET_AS_SOURCE =
  /^[ \t*>→-]*(\S{0,6}\()?[{[]\w+([,;] ?\w+)+[}\]][ \t,]+\w\)?[ \t]*([=, \t]|-?>|→) *[{[]/m;

/** An edge with nothing between its fields. */
export const GLUED =
  /^([qs]?\d+)([^\d\s,;])([qs]?\d+)$|^([A-Z])([^A-Z\s,;])([A-Z])$|^([qs]\d)(\d)([qs]\d)$/;

const EMPTY_SOURCE =
  /(?<=^[ \t*(]{0,9})([∅Ø⌀φΦ]|phi|null|none|empty|vazio|vac[ií]o)(?=[ \t,]+\w)/gim;
const ARROW = /[>→=]/;
const EMPTY_SET =
  /^([-–—]{1,3}|-1|[#_∅Ø⌀φΦ]|(\w_)?null|none|nos|nil|phi|empty|vazio|vac[ií]o|vide|nenhum\w*|ninguno)$/i;

/** Whether a line's edges leave `p,q`, and those of another lead there. */
function hasJoinedSource(text: string): boolean {
  const [, source] = /^[ \t*>→-]*(\w+(?:,\w+)+)[ \t;]+[^\s#]/m.exec(text) ?? [];
  return source !== undefined && new RegExp(`\\S[ \t;]+${source}([\\s;]|$)`).test(text);
}

function stateWordsIn(text: string): Set<string> {
  const openers = text.match(/^\p{L}{3,20}(?=[ \t,]+\S+[ \t,]+\S+$)/gmu) ?? [];
  const enders = new Set(text.match(/(?<=\S[ \t,>:=]{1,9})\p{L}{3,20}$/gmu));
  return new Set(openers.filter((word) => enders.has(word)));
}

export function spellingOf(text: string): Spelling {
  return {
    setsAreNames: SET_AS_SOURCE.test(text),
    hasSigns: /^-?\+-?\w|^\w+-?\+-?(\s|$)/m.test(text),
    hasAnglePairs: /^>\w+[^\w<]/m.test(text),
    commasJoin: hasJoinedSource(text),
    emptyState: text.match(EMPTY_SOURCE)?.[1],
    stateWords: stateWordsIn(text),
    hasMarkColumn: /^(->)?\*[,;]\w/m.test(text) && !/^\w/m.test(text),
    hasEmptyCells: /,,|;;|^[,;]/m.test(text),
  };
}

/** `q0->a->q1`, `(q0, 'a') = q1` and `q0 a q1` all give q0, a and q1. */
export function fieldsOf(text: string): string[] {
  return Array.from(text.matchAll(FIELD), (match) => match[1] ?? match[2] ?? match[3]);
}

export function plainField(text: string, at: number): Field {
  return { text, at, name: text, isStart: false, isAccepting: false, isVoid: EMPTY_SET.test(text) };
}

function markedField(text: string, at: number, { hasSigns, emptyState }: Spelling): Field {
  if (text === emptyState) return { ...plainField(text, at), isVoid: false };
  const marked = (hasSigns ? /^([*+-]*)(\w+)([*+-]*)$/ : /^(\**)([\w,]+)(\**)$/).exec(text);
  if (!marked) return plainField(text, at);
  const marks = marked[1] + marked[3];
  return {
    ...plainField(text, at),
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
  const { setsAreNames, commasJoin } = spelling;
  const pattern = setsAreNames ? SET_OR_FIELD : commasJoin ? JOINED_OR_FIELD : FIELD;
  for (const match of text.matchAll(pattern)) {
    const [whole, doubled, single, word, members] = match;
    // In `a, ,b,c,d` the space is a symbol.
    if (
      text.slice(end, match.index) === ', ,' &&
      /^(?!.*, [^,])(.*?,){4}/.test(text.slice(0, 300))
    ) {
      gaps.push(',');
      fields.push(plainField(' ', at + end + 1));
      end += 2;
    }
    const gap = text.slice(end, match.index).replace(/\s+/g, '');
    end = match.index + whole.length;
    // The shaft of an arrow, as in `q0 -a-> q1` and `q0 -- a --> q1`.
    const isOnArrow =
      fields.length === 1 &&
      /^[)\]}]?$/.test(gap) &&
      /^[-–]+\s*\S+?\s*-+[>→]/.test(text.slice(match.index, match.index + 40));
    const bare = isOnArrow ? word?.replace(/^[-–]+/, '') : word;
    if (bare === '') continue;
    const written = doubled ?? single ?? bare ?? setName(members);
    gaps.push(gap);
    fields.push((bare ? markedField : plainField)(written, at + match.index, spelling));
  }
  gaps.push(text.slice(end).replace(/\s+/g, ''));
  if (fields.length > 0) {
    const isPair = spelling.hasAnglePairs && gaps[0] === '>' && gaps[1].startsWith('<');
    const isStart = fields[0].isStart || (/[>→]$/.test(gaps[0]) && !isPair);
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
