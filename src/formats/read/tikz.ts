/** Pictures made with TikZ's `automata` library, alone or in a LaTeX document. TeX is not run. */
import { InputError, NoAutomatonError } from '../../automaton/errors.js';
import type { Draft } from '../draft.js';
import type { Part } from '../parts.js';
import type { Source } from '../source.js';
import { declareAlphabetComment } from './drawing/captions.js';
import { readDrawing } from './drawing/drawing.js';
import { isMarked, looksLikeState, Picture } from './tikz/figures.js';
import { PathReader } from './tikz/paths.js';
import type { Paths } from './tikz/paths.js';
import { closeOf, Definitions, optionsIn, withoutComments } from './tikz/syntax.js';

const MAX_PICTURES = 2000;
const COMMAND = /\\(?:(begin|end)\s*\{(?:scope|tikzpicture)\}\s*|([a-zA-Z]+))|\) *(edge)\b/g;

interface Span {
  readonly source: Source;
  /** The whole document, without its comments. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly definitions: Definitions;
}

/** Fills `paths` as far as the picture is sound, and then throws. */
function readPaths(span: Span, paths: Paths): void {
  const { source, text, end, definitions } = span;
  const scopes = [definitions.expanded(['every picture'])];
  let unread: InputError | undefined;
  for (let at = span.start; ;) {
    COMMAND.lastIndex = at;
    const match = COMMAND.exec(text);
    if (!match || match.index >= end) break;
    const { 1: bound, 2: command = '', 3: strayEdge, index } = match;
    const inherited = scopes[scopes.length - 1];
    at = COMMAND.lastIndex;
    if (strayEdge) {
      unread ??= source.error(index, 'this edge is in no path', 'Start the line with \\path.');
    } else if (bound === 'begin') {
      const close = text[at] === '[' ? closeOf(text, at, end) : at;
      if (close < 0) throw source.error(at, 'this [ is never closed', 'Add the closing ].');
      const own = definitions.takeStyles(optionsIn(text.slice(at + 1, close)));
      source.checkDepth(scopes.push([...inherited, ...definitions.expanded(own)]), index);
    } else if (bound === 'end') {
      if (scopes.length > 1) scopes.pop();
    } else if (/^(node|coordinate|path|draw|filldraw)$/.test(command)) {
      const reader = new PathReader(
        span,
        paths,
        inherited.filter((o) => !/^draw\b/.test(o)),
        at,
      );
      reader.read(command, index);
      at = reader.at;
    } else if (
      /^(foreach$|graph$|node|path|draw)/.test(command) ||
      definitions.drawing.has(command)
    ) {
      const message = `\\${command} draws part of this picture, and TeX is not run`;
      unread ??= source.error(index, message, 'Write each node and edge out.');
    }
  }
  if (unread) throw unread;
}

function read(span: Span, paths: Paths, draft: Draft): void {
  const { start: at, end } = span;
  const { figures, arrows } = new Picture(paths, span.definitions.macros, draft);
  draft.startHint = 'Give its node the option initial.';
  const hasAlphabet = declareAlphabetComment(draft, at, end);
  const acceptHint = 'Give its node the option accepting instead.';
  readDrawing(draft, { figures, arrows, at, hasAlphabet, acceptHint });
}

/** The picture as a part, if it has states. A broken one is a part that fails when it is read. */
function partOf(span: Span): (Part & { readonly hasMarks: boolean }) | undefined {
  const paths: Paths = { nodes: [], lines: [] };
  let failure: InputError | undefined;
  try {
    readPaths(span, paths);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    failure = error;
  }
  const hasStates =
    paths.nodes.some(looksLikeState) ||
    (failure && /\[\s*state\b/.test(span.text.slice(span.start, span.end)));
  if (!hasStates) return undefined;
  return {
    label: 'TikZ picture',
    at: span.start,
    hasMarks:
      failure !== undefined ||
      paths.nodes.some(isMarked) ||
      paths.lines.some(({ from, to }) => !from !== !to),
    read: (draft) => {
      if (failure) throw failure;
      read(span, paths, draft);
    },
  };
}

function* spansOf(source: Source): Generator<Span> {
  const text = withoutComments(source.text);
  const outer = new Definitions();
  const opening = /\\begin\s*\{tikzpicture\}/g;
  let [end, count] = [0, 0];
  for (let match; count++ < MAX_PICTURES && (match = opening.exec(text)); opening.lastIndex = end) {
    const start = match.index;
    outer.scan(text.slice(end, start));
    end = text.indexOf('\\end{tikzpicture}', start);
    if (end < 0) throw source.error(start, 'this picture never ends', 'Add \\end{tikzpicture}.');
    const definitions = new Definitions(outer);
    definitions.scan(text.slice(start, end));
    yield { source, text, start, end, definitions };
  }
  if (end > 0) return;
  // A snippet that is meant for \input has the commands alone.
  outer.scan(text);
  yield { source, text, start: 0, end: text.length, definitions: outer };
}

export function parts(source: Source): Part[] {
  const found = [...spansOf(source)].flatMap((span) => partOf(span) ?? []);
  // The library also draws trees and Markov chains, in which nothing starts or accepts.
  const marked = found.filter(({ hasMarks }) => hasMarks);
  if (found.length > 0) return marked.length > 0 ? marked : found;
  const circle = source.text.search(/\\draw[^;\n]{0,100}\bcircle\b/);
  if (circle >= 0) {
    const message = 'this TikZ picture has bare circles and lines, as FSM Designer exports them';
    const hint = 'Only nodes of the automata library are read, such as \\node[state, initial].';
    throw source.error(circle, message, hint);
  }
  const hint = 'A TikZ picture is read if it has \\node[state] of the automata library.';
  const message = 'this LaTeX has no picture of an automaton';
  throw new NoAutomatonError(
    source.diagnostic(Math.max(0, source.text.search(/\S/)), message, hint),
  );
}
