/** AT&T text, as OpenFst, foma and HFST write it: `source target symbol`, or an accepting state. */
import type { Draft } from '../../draft.js';
import type { Part } from '../../parts.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { wordsOf } from './words.js';

type Line = readonly Located[];

const EPSILONS = ['<eps>', '<epsilon>', '@0@', '@_EPSILON_SYMBOL_@'];
const WEIGHT = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$|^inf(inity)?$/i;
/** The weight of an edge that cannot be taken, and of a state that does not accept. */
const NEVER = /^inf/i;
const ESCAPES = new Map([
  ['@_SPACE_@', ' '],
  ['@_TAB_@', '\t'],
  ['@_COLON_@', ':'],
]);
const ANY_OTHER = '@_IDENTITY_SYMBOL_@';
const FLAG = /^@[PNRDCUE]\.[^@]+@$/;

/** foma cuts an edge at its tabs alone, so a symbol may be a space, or hold one. */
function wordsIn(line: Located): Located[] {
  if (/^\d+\t\d+\t([^\t]+)\t\1(\t\S+)?$/.test(line.text)) {
    const fields = line.text.matchAll(/[^\t]+/g);
    return Array.from(fields, (field) => ({ text: field[0], at: line.at + field.index }));
  }
  return wordsOf(
    line,
    (words, index) =>
      (index === 2 || index === 3) &&
      /^\d+$/.test(words[1].text) &&
      (words.length < 5 || WEIGHT.test(words[4].text)),
  );
}

/** Whether `text` has this shape, and a sign that it is no other list of numbered edges. */
export function looksLikeAtt(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .trim()
    .split('\n', 200)
    .filter((line) => /\S/.test(line));
  const isEdge = (line: string): boolean =>
    /^\d+\s+\d+(\s+[^\s,]+){1,3}\s*$|^\d+\t\d+\t([^\t]+)\t\2$/.test(line);
  const isFinal = (line: string): boolean =>
    !isEdge(line) && /^\d+(\s+(-?[\d.]+(e[-+]\d+)?|Infinity))?\s*$|^--$/.test(line);
  if (!isEdge(lines[0]) || !lines.slice(0, -1).every((line) => isEdge(line) || isFinal(line)))
    return false;
  const edges = lines.filter(isEdge);
  const width = (line: string): number => wordsIn({ text: line, at: 0 }).length;
  if (!lines.some(isFinal) && lines.length < 200) return false;
  if (edges.some((line) => width(line) !== width(edges[0]) && !/\.\d/.test(line))) return false;
  const isInterleaved =
    lines.findIndex(isFinal) < lines.findLastIndex(isEdge) && lines.findIndex(isFinal) > 1;
  if (edges.some((line) => /<eps>|@0@|\s\d*\.\d+\s*$/.test(line))) return true;
  const hasSign = edges.every((line) => /\t|\s(\S+)\s\1$/.test(line));
  return (
    (hasSign && (isInterleaved || !isFinal(lines[1]) || edges.length === 1)) ||
    (isInterleaved && /^\S+ \S+ \D/.test(edges[0]))
  );
}

/** Whether a fourth column holds weights, and not outputs. */
function hasWeights(lines: readonly Line[], draft: Draft): boolean {
  const edges = lines.filter(({ length }) => length > 2);
  const wide = edges.filter(({ length }) => length === 4);
  if (edges.some(({ length }) => length > 4) || !wide.every((edge) => WEIGHT.test(edge[3].text)))
    return false;
  // OpenFst leaves a weight of 0 out, but never an output.
  if (wide.length < edges.length) return true;
  const differing = wide.filter(([, , input, last]) => input.text !== last.text);
  if (differing.some((edge) => /\D/.test(edge[3].text))) return true;
  const lettered = differing.find((edge) => /\D/.test(edge[2].text));
  if (!lettered) return false;
  const message = 'the numbers in the fourth column are taken for weights, and dropped';
  draft.findings.guess(lettered[3].at, message, 'If they are outputs, this is a transducer.');
  return true;
}

function symbolsOf(
  { text, at }: Located,
  others: readonly string[] | undefined,
  draft: Draft,
): readonly string[] {
  if (FLAG.test(text)) {
    const message = `${cited(text)} is a flag diacritic, which reads no symbol but tests or sets a feature`;
    throw draft.source.error(at, message, 'Run "eliminate flags" in foma before writing the file.');
  }
  if (text !== ANY_OTHER) return [ESCAPES.get(text) ?? text];
  const hint = 'Name all symbols with --alphabet.';
  if (!others) draft.findings.error(at, `${text} means "any other symbol"`, hint);
  return others ?? [];
}

function isIdentity(input: string, output: string): boolean {
  if (input === output) return input !== '@_UNKNOWN_SYMBOL_@';
  return EPSILONS.includes(input) && EPSILONS.includes(output);
}

/** To OpenFst the first source starts; to foma and HFST, which spell symbols with `@`, state 0. */
function startOf(lines: readonly Line[]): Located | undefined {
  const isFoma = lines.some((line) => /^@(0|_\w+_)@$/.test(line[2]?.text ?? ''));
  return ((isFoma && lines.find(([from]) => from.text === '0')) || lines[0])?.[0];
}

function warnOfZero(lines: readonly Line[], draft: Draft): void {
  const zero = lines.find(([, , input]) => input?.text === '0')?.[2];
  if (zero && draft.options.epsilon !== '0' && !EPSILONS.some((text) => draft.labels.has(text))) {
    const hint = 'OpenFst, without a table of symbols, takes it for ε: pass --epsilon 0.';
    draft.findings.warn('maybe-epsilon', zero.at, '"0" is read as an ordinary symbol', hint);
  }
}

function readOne(draft: Draft, begin: number, end: number | undefined): void {
  const { source, findings, options } = draft;
  draft.hasFixedColumns = true;
  for (const text of EPSILONS) draft.labels.declareEpsilon(text);
  const lines = Array.from(source.lines(begin, end), wordsIn).filter(({ length }) => length > 0);
  const isWeighted = hasWeights(lines, draft);
  const named = new Set(lines.map((line) => ESCAPES.get(line[2]?.text) ?? line[2]?.text));
  const others = options.alphabet?.filter((symbol) => !named.has(symbol));
  const start = startOf(lines);
  if (start) draft.start(start);
  for (const line of lines) {
    const [from, to, input] = line;
    const [output, weight] = isWeighted ? [undefined, line[3]] : line.slice(3);
    if (line.length > 5 || (to && !input && !WEIGHT.test(to.text))) {
      const message = 'this line is neither an edge nor an accepting state';
      findings.error(from.at, message, 'Write: source target symbol.');
    } else if (!input) {
      if (NEVER.test(to?.text ?? '')) draft.states.mention(from);
      else draft.accept(from);
    } else if (output && !isIdentity(input.text, output.text)) {
      const message = `this seems to be a transducer: it reads ${cited(input.text)} and writes ${cited(output.text)}`;
      throw source.error(output.at, message, 'Only finite automata are opened.');
    } else if (!NEVER.test(weight?.text ?? '')) {
      for (const text of symbolsOf(input, others, draft))
        draft.edge(from, { text, at: input.at, kind: 'symbol' }, to);
    }
  }
  warnOfZero(lines, draft);
}

/** HFST puts a line `--` between two automata. */
export function parts(source: Source): Part[] {
  const rules = Array.from(source.text.matchAll(/^--[ \t]*$/gm), ({ index }) => index);
  const begins = [0, ...rules.map((at) => at + '--\n'.length)];
  const all = begins.map((at, i): Part => ({
    label: 'AT&T text',
    at,
    read: (draft) => readOne(draft, at, rules[i]),
  }));
  return all.filter(({ at }, i) => i === 0 || /\S/.test(source.text.slice(at, rules[i])));
}
