import type { Draft } from '../../draft.js';
import { cited } from '../../source.js';
import type { Located } from '../../source.js';
import { edgeLineOf } from './edges.js';
import type { EdgeLine } from './edges.js';
import { misspeltHeader } from './headers.js';
import { edgesInRuns, isRun, RunReader } from './runs.js';
import type { SetNames } from './set-names.js';
import { attempt, isMark, Slip, tokenize } from './tokens.js';

function parse(line: Located, draft: Draft): EdgeLine | Slip | undefined {
  return (
    misspeltHeader(line) ??
    attempt(() => {
      const tokens = tokenize(line, draft.source);
      return tokens.every((token) => isMark(token, '{}[],;')) ? undefined : edgeLineOf(tokens);
    })
  );
}

/** A source is always one state, so sources tell which sets are names. Call before any `resolve`. */
export function noteSetNames(lines: readonly Located[], draft: Draft, sets: SetNames): void {
  for (const line of lines) {
    if (!/^\s*(\S{1,6}\(\s*)?[{[(∅Ø]/.test(line.text)) continue;
    const edge = parse(line, draft);
    if (edge && !(edge instanceof Slip)) sets.define(edge.from);
  }
}

function add(line: Located, draft: Draft, sets: SetNames): Slip | undefined {
  const edge = parse(line, draft);
  if (!edge || edge instanceof Slip) return edge;
  const targets = attempt(() => sets.resolve(edge.targets));
  if (targets instanceof Slip) return targets;
  const from = sets.define(edge.from);
  draft.states.mention(from);
  if (edge.labels.length === 0) {
    draft.findings.warn('unlabelled-edge', from.at, 'this edge has no symbol, so it is read as ε');
    for (const to of targets) draft.edge(from, { text: '', at: to.at, kind: 'literal' }, to);
  }
  for (const label of edge.labels) for (const to of targets) draft.edge(from, label, to);
  return undefined;
}

/** Prose has no arrow, and shares too little with the rest of the file to be a broken edge. */
function isTitle(line: Located, draft: Draft): boolean {
  if (/>|→|\(.*=/.test(line.text) || misspeltHeader(line)) return false;
  const words = line.text.replace(/\s#.*/, '').match(/[^\s,;]+/g) ?? [];
  const [first = '', second = ''] = words;
  const known = [
    draft.states.has(first),
    draft.labels.has(second),
    words.length > 2 && draft.states.has(words[words.length - 1]),
  ];
  if (words.length !== 3) return !known[0] || (words.length > 3 && !known[1]);
  const title = !known.includes(true);
  if (title && (second.length < 2 || words.every((word) => word.length < 4))) {
    const message = `${cited(line.text.trim())} is taken for a title and skipped`;
    draft.findings.warn('title-line', line.at, message, 'If it is an edge, give it an arrow.');
  }
  return title;
}

/** `top` is the file's first line, where it is one of `lines`: it may be a title. */
export function readEdgeList(
  lines: readonly Located[],
  top: Located | undefined,
  draft: Draft,
  sets: SetNames,
): void {
  let runs: RunReader | undefined;
  const read = (line: Located): void => {
    if (isRun(line)) return (runs ??= new RunReader(draft)).add(line);
    const slip = add(line, draft, sets);
    if (!slip) return;
    draft.findings.error(slip.at, slip.message, slip.hint);
    draft.hasMisspeltHeader ||= misspeltHeader(line) !== undefined;
  };
  draft.expectEdges(edgesInRuns(lines.filter(isRun)));
  for (const line of lines) if (line !== top && !draft.findings.hopeless) read(line);
  if (top && !isTitle(top, draft)) read(top);
}
