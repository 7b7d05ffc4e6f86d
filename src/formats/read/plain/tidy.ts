/**
 * A course's own punctuation, rewritten as the usual kind. Each rewriting keeps every offset. It may
 * be mistaken, so the text is also tried as it stands.
 */
import { meaningOf, roleOf } from '../../vocabulary.js';
import { fieldsOf } from './fields.js';

type Tidier = (text: string) => string;

/** Signs that some files put between fields. */
const SIGNS = '~/-–—.#&*_^+!@$\\';
const BRACKETED_REMARK = /(?<=\S[ \t]{1,40})\((?=[^\n()]{0,80}\p{L}{4})[^\n,]{0,200}\)[ \t]*$/gmu;
const CONNECTIVE =
  /(?<!")\b(from|to|on|with|by|via|if|then|in|go(es|to)?|moves?|next|return|for|enter|transition(?= f)|read(ing|s)?|state|input|symbol|label|source|target|de|para|com|lendo|vai|con|desde|hacia|vers|avec)\b[:=]?/gi;

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function blanking(pattern: RegExp): Tidier {
  return (text) => text.replace(pattern, blank);
}

/** `p~a~q` and `p - a - q`: a sign that is between words twice on a line, or on a third of the lines. */
function signsAsSpaces(text: string): string {
  const lines = text.split('\n').filter((line) => /\S/.test(line));
  return [...SIGNS].reduce((tidied, sign) => {
    const word = sign === '_' ? '[^\\W_]' : String.raw`[\wελ}\]'"]`;
    const between = new RegExp(
      `(?<=${word} {0,3})\\u{${hex(sign)}}{1,2}(?= {0,3}[^\\s>,;-])`,
      'gu',
    );
    const counts = lines.map((line) => line.match(between)?.length ?? 0).filter(Boolean);
    const isCommon = 3 * counts.length >= lines.length || counts.filter((n) => n > 1).length > 1;
    return isCommon || counts.some((n) => n > 3) ? tidied.replace(between, blank) : tidied;
  }, text);
}

function hex(sign: string): string {
  return sign.charCodeAt(0).toString(16);
}

/** `q0 ; q1 q2`: a line of several lists. */
function barsAsLineEnds(text: string): string {
  const bars = text.split(/[;|]/).length;
  return text.replace(/^.+$/gm, (line) => {
    const isAlone = bars <= line.split(/[;|]/).length + 1;
    return isAlone && /\w[ ,]+\w| ; /.test(line) && !/^[^=]*:.*>/.test(line)
      ? line.replace(/[;|]/g, '\n')
      : line;
  });
}

/** `p;q#a#p,a,q#p#q`: all the parts on one line, or as in `p,q,a#q,p,b` all the edges. */
function hashesAsLineEnds(text: string): string {
  const areEnds =
    /^[^#\n]+(#[^#\n]*){1,5}$/.test(text.trim()) || /^\w+,\w+,[^\s#]+#\w+,\w+,/m.test(text);
  return areEnds ? text.replaceAll('#', '\n') : text;
}

/** Lines 1, 2, 3, … that each head a part. */
function withoutSectionNumbers(text: string): string {
  const numbers = /^\d$(?!\n\d$)/gm;
  return /^1\n/.test(text) && /^1,2,3,4(,5)?$/.test(text.match(numbers)?.join() ?? '')
    ? blanking(numbers)(text)
    : text;
}

/** `start = p  F = {q}` and `start=p;accept=q`. */
function labelsOnOwnLines(text: string): string {
  return text.replace(
    /(?<=[\w})\]])[;, \t](?=[ \t]*(\p{L}[\p{L} _]{0,30}?|q0) *[:=](?!>))/gu,
    (gap, label: string, at: number) => {
      const isLabelled = /[:=]/.test(text.slice(text.lastIndexOf('\n', at), at).slice(0, 40));
      return isLabelled && (meaningOf(label) ?? /^[FQΣ]$/.test(label)) ? '\n' : gap;
    },
  );
}

/** `from p to q on a` and `state=p input=a next=q`. */
function withoutConnectives(text: string): string {
  return text.replace(/^.{8,200}$/gm, (line) => {
    const bare = line.replace(CONNECTIVE, blank);
    return fieldsOf(bare).length > 2 && !/\p{L}{5}/u.test(bare) ? bare : line;
  });
}

/** `3 p a q q b p p b p`: a count, and so many edges. */
function triplesAsLines(text: string): string {
  return text.replace(/^\d+ .{17,}/gm, (line) => {
    if (line.trim().split(/\s+/).length !== 1 + 3 * parseInt(line)) return line;
    let gaps = 0;
    return line.replace(/\s+/g, (gap) => (gaps++ % 3 === 0 ? `\n${gap.slice(1)}` : gap));
  });
}

/** Where each line begins with a letter, as `F 3` and `t 1 a 2` do, that is its label. */
function lettersAsLabels(text: string): string {
  const edge = /^([td]) \S+ \S+ \S/im.exec(text);
  if (!edge || /^(?![a-z]( |$)|#|\/\/|\s*$)/im.test(text)) return text;
  return text.replace(/^([a-z]) /gim, (_, letter: string) =>
    letter === edge[1] ? '  ' : `${letter}:`,
  );
}

/** A word of ours or not that opens all the lines of four fields, and stands nowhere else. */
function withoutKeyword(text: string): string {
  const opening = Array.from(
    text.matchAll(/^[ \t]*([a-z]+)(?:[ \t,:(]+[^\s,:(]+){3}/gim),
    (m) => m[1],
  );
  const word = opening[opening.length >> 1];
  const isKeyword =
    opening.filter((other) => other === word).length > 1 &&
    (roleOf(word) ?? 'transitions') === 'transitions' &&
    !new RegExp(`[^\\s][ \\t,>(]+${word}\\b`).test(text);
  return isKeyword ? blanking(new RegExp(`^[ \\t]*${word}\\b[ \\t]*[,:]?`, 'gm'))(text) : text;
}

// prettier-ignore
const TIDIERS: readonly Tidier[] = [
  // `1. {0,1}`
  (text) => (/^\s*1[.)] [^]*\n2[.)] /.test(text) ? blanking(/^\d+[.)] /gm)(text) : text),
  withoutSectionNumbers,
  // Markdown's emphasis, code and bullets
  blanking(/\*\*|`|^ {0,8}[-*+•] (?=[`*]|δ|\p{L}{3})/gmu),
  // `dfa M { … }`
  (text) => (/^[^{\n]*\{ *\n[^]*\n\}\s*$/.test(text) ? blanking(/^[^{\n]*\{|\}\s*$/g)(text) : text),
  // `p --(a)--> q`
  (text) => text.replace(/(?<=-)[([](\S{1,20})[)\]](?=-+>)/g, '-$1-'),
  // `(states, (p, q))`
  (text) => text.replace(/^\(([a-z][a-z _-]{3,30}),(.*)\)(?=,?\s*$)/gim, ' $1:$2 '),
  // `states->p,q`
  (text) => text.replace(/^([a-z][a-z _]{3,30})->/gim, (all, label: string) => (meaningOf(label) ? `${label}: ` : all)),
  // `#F: 2`
  blanking(/^[#@$%.](?=[a-z]0?\s*[:=])/gim),
  hashesAsLineEnds,
  // `q0,a,q1#remark`
  blanking(/(?<=[\w:)}\]][ \t]{0,40})#(?=[ \t]*\p{L}|(?<=:#))[^#\n]*$/gmu),
  withoutConnectives,
  labelsOnOwnLines,
  lettersAsLabels,
  withoutKeyword,
  // `T: (0 a 1)`
  blanking(/^[ \t]*[TDtd][ \t]*[:=]/gm),
  // `q0 a q1 (goes on to the next)`
  (text) => text.replace(BRACKETED_REMARK, (remark) => (meaningOf(remark) ? remark : blank(remark))),
  // `0 1 2 /`, and a line that is only a sign
  blanking(/^-$|(?<=^|[ \t])[/\\#$.*@&!~][ \t]*$|(?<=[\w)}\]])[.#$][ \t]*$/gm),
  triplesAsLines,
  barsAsLineEnds,
  signsAsSpaces,
];

export function tidied(text: string): string {
  return TIDIERS.reduce((result, tidier) => tidier(result), text);
}
