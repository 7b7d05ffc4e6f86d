/** AT&T text, as OpenFst and foma write it: `source target symbol`, or an accepting state. */
import type { Draft } from '../../draft.js';
import { cited } from '../../source.js';
import { wordsByLine } from './words.js';

const EPSILONS = ['<eps>', '<epsilon>', '@0@', '@_EPSILON_SYMBOL_@'];
const WEIGHT = /^-?\d*\.?\d+(e-?\d+)?$|^Infinity$/;

/** Whether `text` has this shape, and a sign that it is no other list of numbered edges. */
export function looksLikeAtt(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .trim()
    .split('\n', 200)
    .filter((line) => /\S/.test(line));
  const isEdge = (line: string): boolean => /^\d+\s+\d+(\s+[^\s,]+){1,3}\s*$/.test(line);
  const isFinal = (line: string): boolean => /^\d+(\s+[\d.]+)?\s*$/.test(line);
  if (!isEdge(lines[0]) || !lines.slice(0, -1).every((line) => isEdge(line) || isFinal(line)))
    return false;
  const edges = lines.filter(isEdge);
  const width = (line: string): number => line.trim().split(/\s+/).length;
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

export function read(draft: Draft): void {
  const { source, findings } = draft;
  draft.hasFixedColumns = true;
  for (const text of EPSILONS) draft.labels.declareEpsilon(text);
  const lines = [...wordsByLine(source)];
  // In four columns the last is an output or a weight. A fraction, or a letter before it, tells.
  const hasWeights = lines.some(
    ([, , input, last, fifth]) =>
      last && !fifth && WEIGHT.test(last.text) && (/\D/.test(last.text) || /\D/.test(input.text)),
  );
  if (lines.length > 0) draft.start(lines[0][0]);
  for (const [from, to, input, output, ...rest] of lines) {
    if (rest.length > 1 || (to && !input && !WEIGHT.test(to.text))) {
      findings.error(
        from.at,
        'this line is neither an edge nor an accepting state',
        'Write: source target symbol.',
      );
    } else if (!input) {
      if (to?.text !== 'Infinity') draft.accept(from);
    } else if (output && output.text !== input.text && (rest.length > 0 || !hasWeights)) {
      const message = `this seems to be a transducer: it reads ${cited(input.text)} and writes ${cited(output.text)}`;
      throw source.error(output.at, message, 'Only finite automata are opened.');
    } else if (/^@_(IDENTITY|UNKNOWN)/.test(input.text)) {
      findings.error(
        input.at,
        `${input.text} means "any other symbol"`,
        'List the symbols that the edge reads.',
      );
    } else {
      draft.edge(
        from,
        { text: input.text === '@_SPACE_@' ? ' ' : input.text, at: input.at, kind: 'symbol' },
        to,
      );
    }
  }
  const zero = lines.find(([, , input]) => input?.text === '0')?.[2];
  if (zero && draft.options.epsilon !== '0' && !EPSILONS.some((text) => draft.labels.has(text))) {
    const hint = 'OpenFst, without a table of symbols, takes it for ε: pass --epsilon 0.';
    findings.warn('maybe-epsilon', zero.at, '"0" is read as an ordinary symbol', hint);
  }
}
