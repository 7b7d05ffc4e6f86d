/** Finds the label of a line, in the many ways that courses write one. */
import type { Located } from '../../source.js';
import { meaningOf } from '../../vocabulary.js';
import type { Meaning } from '../../vocabulary.js';
import { LETTERS } from './layouts.js';

export interface Heading {
  /** Absent for a title, a list of test words, and the line that ends a section. */
  readonly meaning?: Meaning;
  readonly label: string;
  /** It heads edges that have no symbol. */
  readonly readsNothing?: boolean;
  /** As in `[States]`. Its section ends only at the next such heading. */
  readonly isBracketed?: boolean;
  /** Empty where the heading opens a section. */
  readonly value: Located;
}

const IGNORED =
  /^(title|name|type|kind|description|author|language|nome|nombre|nom|tipo|comments?|(test |input )?(words?|strings?)|tests?( cases)?|cadenas?|palabras?|palavras?|cadeias?|mots?|w[öo]rter)$/i;
const WORDS_FOLLOW =
  /^((test |input )?(words|strings)|cadenas|palabras|palavras|cadeias|mots|cuvinte)\b[\p{L} ]{0,30}$/iu;
const EPSILON_EDGES = /^(ε|λ|e|eps|epsilon|lambda|empty|null)[ _-]?(trans\w*|moves|edges)$/i;
/** The corner of a table, as in `State a b`. */
export const CORNER = /^(state|estado|état|zustand)$/i;
const END = /^[#.[]?(end|eo[ft]|fim|done|stop|\*|[-=*#_~$+]{3,}|(-1[\s,]*)+)[.;\]]?$/i;
const COMMENT = /^(#+|\/\/+|;+|%+|--(?=\s)|\/\*+|\+{2,}|={2,}|\.(?=[a-z]))\s*/;

/** `--`, `//`, `;` or `%` and a remark; `#` too, unless a list of symbols begins with it. */
export function isComment(text: string): boolean {
  return COMMENT.test(text) && !/^[#;%]([\s,]+\S)+$/.test(text) && !/^\.|^;\S*;/.test(text);
}

/** `isSetApart` says that a mark shows `label` to be one, so that a single letter will do. */
function heading(label: string, value: Located, isSetApart = false): Heading | undefined {
  const bare = label
    .replace(/[*`$]/g, '')
    .replace(/^\d+[.)]\s|^[-•]\s/, '')
    .trim();
  if (/[,{:]|\([^)]*$/.test(bare)) return undefined;
  if (WORDS_FOLLOW.test(bare)) return { label: 'words', value };
  if (IGNORED.test(bare)) return { label: bare, value };
  if (EPSILON_EDGES.test(bare)) return { label: bare, value, readsNothing: true };
  // With a value, the line may be the edges of a state called F. The search settles that.
  const roles = value.text === '' && isSetApart ? LETTERS.get(bare.toLowerCase()) : undefined;
  const meaning = roles?.length === 1 ? { role: roles[0], isCount: false } : meaningOf(bare);
  return meaning && { meaning, label: bare, value };
}

function from({ text, at }: Located, index: number): Located {
  return { text: text.slice(index).replace(/<\/\w+>\s*$|\.\s*$/, ''), at: at + index };
}

/** `States: p q`, `[States]`, `<states>p,q</states>`, or `States` on a line of its own. */
function leading(line: Located, isMarked: boolean): Heading | undefined {
  const { text } = line;
  const [whole, ...labels] =
    /^(?:\[([^\]:]{2,60}):?\]:?|<([\w -]{2,40})>|([^:=\n]{1,70}?)\**\s*(?::=|[:=]|$)\**(?![=>]))\s*/.exec(
      text,
    ) ?? [];
  const label = labels.find(Boolean);
  // With nothing after it, the `q0` of `start q0` is the value.
  if (
    whole === label &&
    !(isMarked && text.length < 3) &&
    /(^|[\s({[])[a-z]0?($|[\s)}\].])|\s[^\w\s]$/i.test(text)
  )
    return undefined;
  // In `δ(p,a) = q`, the brackets hold the edge, and no remark on the label.
  const remarkless = label?.replace(/\s\([^()]*\)$/, '');
  if (!whole || !remarkless || /\(\w+,/.test(remarkless)) return undefined;
  const isBracketed = text.startsWith('[');
  const found = heading(remarkless, from(line, whole.length), isMarked || isBracketed);
  return found && { ...found, isBracketed };
}

/** `final states p q`, `final(q).` or `STATES{p,q}`: the longest label that leaves a value. */
function unpunctuated(line: Located): Heading | undefined {
  const words = [...line.text.slice(0, 60).matchAll(/[A-Za-zÀ-ώ_.]{2,}(?=[\s({[])\s*/gy)];
  for (const word of words.reverse()) {
    const end = word.index + word[0].length;
    const found = heading(line.text.slice(0, end), from(line, end));
    const isCorner =
      CORNER.test(/^(\S+)\s+\S(\s+\S+)+$/.exec(line.text)?.[1] ?? '') &&
      !/\s[a-z]{4}/i.test(line.text.replace(/epsilon|lambda/, ''));
    if (found?.meaning) return isCorner ? undefined : found;
  }
  return undefined;
}

/** `0: Initial State`, `3  # number of states` or `q0 <- start`. */
function trailing(line: Located): Heading | undefined {
  const match =
    /^(.{1,2000}?)(?:\s*(?::|#|\/\/|<-+|%)|\s[-;(]|\s\s|\t)\s*([A-Za-zÀ-ώ][^\d]{4,60})$/.exec(
      line.text,
    );
  const found = match
    ? heading(match[2].replace(/\s\(.*|(?<!\(s)\)$/, ''), { text: match[1], at: line.at })
    : undefined;
  return found?.meaning && found;
}

/** `line` is trimmed. A comment is a heading only if `commentsCount`, or as in `#states`. */
export function headingOf(line: Located, commentsCount: boolean): Heading | undefined {
  if (END.test(line.text) || /^<\/\w+>$/.test(line.text)) {
    return { label: '', value: { text: '', at: line.at } };
  }
  const mark = COMMENT.exec(line.text)?.[0] ?? '';
  if (/\s$/.test(mark) && !commentsCount) return undefined;
  const rest = {
    text: line.text.slice(mark.length).replace(/ ?[#=*+-]{2,80}$|\*\/$/, ''),
    at: line.at + mark.length,
  };
  // `#Accepts words that end in a` begins with a label too.
  const mayBeBare = mark === '' || mark === '.' || (commentsCount && !/\s$/.test(mark));
  const found = leading(rest, mark !== '') ?? (mayBeBare ? unpunctuated(rest) : undefined);
  return found ?? (mark ? undefined : trailing(line));
}
