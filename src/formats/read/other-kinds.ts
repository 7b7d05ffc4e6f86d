/** Text that is no finite automaton is refused as what it is. Only the head of a file is looked at. */
import { NoAutomatonError } from '../../automaton/errors.js';
import type { InputError } from '../../automaton/errors.js';
import type { Located, Source } from '../source.js';
import { roleOf } from '../vocabulary.js';
import { arrowIn, lineOf, spellingOf } from './plain/fields.js';
import type { Line } from './plain/fields.js';

const MAX_LINES = 300;
const MAX_LINE_LENGTH = 300;

const [PDA, TM, TRANSDUCER, GRAMMAR] = [
  'a pushdown automaton',
  'a Turing machine',
  'a transducer',
  'a grammar',
];

/** A word in a label, or on a line of its own. */
const LABELS: readonly (readonly [string, RegExp])[] = [
  [TM, /(?<![a-z])(tape|blank|cinta|fita|ruban|bandalphabet|turing)|ταιν[ιί]|^\W*[nd]?tm\W*$/i],
  [PDA, /(?<![a-z])(stack|pila|pilha|pile|keller|pushdown)|στο[ιί]β|^\W*[nd]?pda\W*$/i],
  [
    TRANSDUCER,
    /(?<![a-z])(mealy|moore|transduc|(output|salida|sa[ií]da|sortie)s?\W*$|output.?(alph|func|sym)|ausgabe)/i,
  ],
  [
    GRAMMAR,
    /(?<![a-z])(non.?terminals?|(?<!of )variables|vari[aá]veis|produc(tions|ciones)|produ[cç][oõ]es)\W*$/i,
  ],
];

/** Formats of automata that are not read, by their first line. */
const UNREAD: readonly (readonly [string, RegExp])[] = [
  ['an automaton on infinite words, in the HOA format', /^HOA:/],
  ['an automaton on infinite words, as a never claim', /^never\s*\{/],
  ['a transition system in the Aldebaran format, which has no accepting states', /^des\s*\(\d/],
  ['a state machine in KISS2, which is a transducer', /^\.i \d/],
  ['a PlantUML diagram', /^@startuml/],
  ['a PDF file', /^%PDF-/],
  ['a document in RTF', /^\{\\rtf/],
];

const PROGRAM =
  /^[ \t]*(#include\b|#!|import [\w{*]|from \S+ import|package \w|using \w|(public |static )*(class|void|int) \w|def \w+\(|function\b|(const|let|var) \w+ =)/m;
const PRODUCTION = /^\s*(<[^<>]+>|[A-Z][\w']*)\s*(-+>|→|::=)[^:>]*$|^\s*<[^<>]+>\s*::=/;

function headOf(source: Source): Line[] {
  const lines: Line[] = [];
  for (const { text, at } of source.lines()) {
    if (/^\s*(#\s|\/\/)/.test(text)) continue;
    const short = {
      text: text.slice(0, MAX_LINE_LENGTH).replace(/\s#\s.*|<br ?\/>|\b(δ|delta|d)(?=\()|δ/g, ''),
      at,
    };
    if (lines.push(lineOf(short, spellingOf(''))) === MAX_LINES) break;
  }
  return lines;
}

/** The kind of machine whose rule `line` is. `states` are those that rules begin with. */
function kindOfRule(line: Line, states: ReadonlySet<string>, isRead: boolean): string | undefined {
  const fields = line.fields
    .flatMap(({ text }) => text.split(/(?<=.)\/(?=.)/))
    .filter((text) => text !== '/');
  const arrow = arrowIn(line);
  if (isRead && line.text.includes('"')) return undefined;
  if (
    PRODUCTION.test(line.text) &&
    (line.fields.length === 2 || line.text.includes('|') || !isRead)
  )
    return GRAMMAR;
  if (fields.length === 4 && /[^\s,]\s?\/\s?[^\s,]/.test(line.text)) return TRANSDUCER;
  if (
    fields.length < 5 ||
    fields.length > 6 ||
    (isRead && arrow !== 2 && arrow !== 3 && !line.text.includes('/'))
  )
    return undefined;
  const others = fields.slice(1).filter((text) => !states.has(text) || /^\d$/.test(text));
  if (others.length < 3) return undefined;
  if (
    fields.length === 5 &&
    fields.slice(2).some((text) => /^([LRDE<>]|left|right)$/i.test(text) && !states.has(text)) &&
    /\b[LR]\b|left|right/i.test(line.text)
  )
    return TM;
  return fields.some((text) => /\D/.test(text)) &&
    /[Z$#?&ελ]|\b_\b|\/|\)\s*(=|->|→)\s*\{?\(/.test(line.text)
    ? PDA
    : undefined;
}

function refusal(source: Source, { at }: Located, what: string): InputError {
  const hint =
    what === GRAMMAR
      ? 'Write the automaton for it: A -> aB is the edge "A a -> B".'
      : 'Only finite automata are opened.';
  return source.error(at, `this seems to be ${what}`, hint);
}

/** `isRead` says that the text does read as an automaton, so that only its rules can tell otherwise. */
export function otherKindOf(source: Source, isRead: boolean): InputError | undefined {
  const lines = headOf(source);
  const unread = UNREAD.find(([, opening]) => opening.test(lines[0]?.text ?? ''));
  if (unread)
    return source.error(
      lines[0].at,
      `this is ${unread[0]}`,
      'That format is not read. docs/formats.md lists those that are.',
    );
  const rules = lines.filter(
    (line) =>
      (line.fields.length > 2 || arrowIn(line) > 0) &&
      !/^\s*[#%;]|^[^,(]{3,}[:=](?![:=])/.test(line.text.replace('::=', '→')),
  );
  const states = new Set(rules.map(({ fields }) => fields[0].text));
  const kinds = rules.map((line) => kindOfRule(line, states, isRead));
  const others = kinds.filter(Boolean);
  // Not each rule of a Turing machine shows a direction that is told from a symbol.
  const kind = others.includes(TM) && !others.includes(GRAMMAR) ? TM : others[others.length >> 1];
  const labelled = isRead
    ? []
    : lines.flatMap((line) => {
        const label = /^[^:=,{]{1,40}(?=[:=]|$)/.exec(line.text)?.[0] ?? '';
        const found =
          (label.trim().split(/\s+/).length < 5 && line.fields.length !== 3) ||
          /[:=]/.test(line.text)
            ? LABELS.find(([, word]) => word.test(label))
            : undefined;
        return found ? [{ line, what: found[0] }] : [];
      });
  if (PROGRAM.test(source.text.slice(0, 5000)) && !isRead) return undefined;
  if (labelled.length > 0 && rules.length > 0)
    return refusal(source, labelled[0].line, labelled[0].what);
  if (kind && 2 * others.length > rules.length && (others.length > 1 || !isRead))
    return refusal(source, rules[kinds.indexOf(kind)], kind);
  return undefined;
}

/** For text with neither labels of an automaton's parts nor a good share of lines like edges. */
export function noAutomatonIn(source: Source): NoAutomatonError | undefined {
  const lines = headOf(source);
  const isProgram = PROGRAM.test(source.text.slice(0, 5000));
  const roles = new Set(lines.map(({ text }) => roleOf(/^[^:=]*/.exec(text)?.[0] ?? '')));
  const short = lines.filter(
    ({ fields }) =>
      fields.length > 2 &&
      fields.length < 9 &&
      fields.filter(({ text }) => text.length > 3).length < 3,
  );
  const names = short.flatMap(({ fields }) => fields.map(({ name }) => name));
  const terse = lines.filter(
    ({ fields }) => fields.length > 0 && fields.every(({ text }) => text.length < 4),
  );
  const hasEdges =
    (3 * short.length >= lines.length && new Set(names).size < 0.8 * names.length) ||
    (terse.length > 0.6 * lines.length &&
      terse.length > 3 &&
      terse.some(({ fields }) => fields.length > 1));
  const hasLabels =
    roles.has('start') || roles.has('accept') || (roles.has('states') && roles.size > 2);
  const hasArrow = lines.length < 4 && short.some((line) => arrowIn(line) === 2);
  if (!isProgram && (hasEdges || hasLabels || hasArrow)) return undefined;
  const message = isProgram
    ? 'this seems to be a program, with no automaton that can be read'
    : 'no automaton was found in this file';
  const hint = isProgram
    ? "Of programs, only Python's automata-lib is read."
    : lines.length === 1 && /[)\w]\*|\w\|\w/.test(lines[0].text)
      ? 'If it holds a regular expression, pass --from regex.'
      : 'See "nfastep examples" for files to start from.';
  return new NoAutomatonError(source.diagnostic(lines[0]?.at ?? 0, message, hint));
}
