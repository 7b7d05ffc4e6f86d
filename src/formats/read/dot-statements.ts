/**
 * The statements of a DOT file, parsed by @ts-graphviz/ast. That parser refuses some valid DOT
 * (a node called `node1`, a comment inside a statement, `"a" + "b"`, `[…][…]`, `a, b`) and takes 5 kB of
 * memory an edge. So each ID is first replaced by a plain stand-in, and it is fed in batches.
 */
import { parse } from '@ts-graphviz/ast';
import type { ClusterStatementASTNode } from '@ts-graphviz/ast';
import { countUpTo } from '../../automaton/int-list.js';
import { LIMITS, tooMany } from '../../automaton/limits.js';
import { cited } from '../source.js';
import type { Located, Source } from '../source.js';

export interface Id extends Located {
  readonly html: boolean;
  /** The rest of a list of nodes, `a, b, c`. */
  readonly also: Id[];
}

interface Token extends Id {
  readonly isId: boolean;
}

export interface Batch {
  readonly statements: readonly ClusterStatementASTNode[];
  /** The ID that a literal of the tree stands in for. */
  readonly id: (literal: { value: string }) => Id;
}

const BATCH_TOKENS = 4000;
const HINT = 'Check that Graphviz itself can draw the file.';
const TOKEN =
  /\s+|\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|(->|--|[{}[\];,=:+])|("[^"\\]*(?:\\[^][^"\\]*)*")|(-?[\w.\u00a1-\uffff]+)/y;
const KEYWORD = /^(strict|digraph|graph|subgraph|node|edge)$/i;

function htmlEnd(source: Source, from: number): number {
  let depth = 0;
  for (let at = from; at < source.text.length; at++) {
    depth += Number(source.text[at] === '<') - Number(source.text[at] === '>');
    source.checkDepth(depth, at);
    if (depth === 0) return at + 1;
  }
  throw source.error(from, 'this HTML label is never closed', HINT);
}

function* tokensOf(source: Source): Generator<Token> {
  const { text } = source;
  for (let at = 0, end; at < text.length; at = end) {
    TOKEN.lastIndex = at;
    const [all, mark, quoted, word] = TOKEN.exec(text) ?? [];
    if (all === undefined && text[at] !== '<') {
      const cause =
        text[at] === '"' ? 'this quote is never closed' : `${cited(text[at])} is out of place`;
      throw source.error(
        at,
        `this is not valid DOT: ${cause}`,
        'Put names and labels in double quotes.',
      );
    }
    end = all === undefined ? htmlEnd(source, at) : at + all.length;
    if (all === undefined)
      yield { text: text.slice(at + 1, end - 1), at, html: true, isId: true, also: [] };
    else if (quoted)
      yield {
        text: quoted
          .slice(1, -1)
          .replace(/\\([^])/g, (pair, c: string) => (c === '"' ? c : c === '\n' ? '' : pair)),
        at,
        html: false,
        isId: true,
        also: [],
      };
    else if (word && !KEYWORD.test(word))
      yield { text: word, at, html: false, isId: true, also: [] };
    else if (word || mark)
      yield { text: all.toLowerCase(), at, html: false, isId: false, also: [] };
  }
}

function is(token: Token | undefined, ...marks: string[]): boolean {
  return token !== undefined && !token.isId && marks.includes(token.text);
}

function parsed(tokens: readonly Token[], end: number, source: Source): Batch {
  let text = 'digraph{';
  const offsets = tokens.map((token, i) => {
    const offset = text.length;
    text += token.isId ? `"${i}"` : `${token.text} `;
    return offset;
  });
  try {
    const options = { maxASTNodes: 0, maxInputSize: 0, maxEdgeChainDepth: 1000 };
    const graph = parse(`${text}}`, options).children.find((node) => node.type === 'Graph');
    const id = ({ value }: { value: string }): Id => {
      if (/^\d+$/.test(value)) return tokens[Number(value)];
      const { at } = tokens.findLast((token) => is(token, value)) ?? { at: end };
      throw source.error(
        at,
        `this is not valid DOT: ${value} is a keyword`,
        'As a name, it goes in quotes.',
      );
    };
    return { statements: graph?.children ?? [], id };
  } catch (error) {
    const { cause } = error as { cause?: { location?: { start: { offset: number } } } };
    const offset = cause?.location?.start.offset ?? 0;
    const token =
      offset < text.length ? tokens[Math.max(0, countUpTo(offsets, offset) - 1)] : undefined;
    const what = token ? `${cited(token.text)} is not expected here` : 'a statement is unfinished';
    throw source.error(token?.at ?? end, `this is not valid DOT: ${what}`, HINT);
  }
}

/** Adds `token` in a spelling that the parser takes. */
function append(tokens: Token[], token: Token, inList: boolean): void {
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  if (token.isId && is(last, '+') && before?.isId) {
    tokens.splice(-2, 2, { ...before, text: before.text + token.text });
  } else if (token.isId && is(last, ':') && before?.isId) {
    // A port says only where an edge is drawn.
    tokens.pop();
  } else if (is(token, '[') && is(last, ']')) {
    tokens.pop();
  } else if (is(token, '{') && is(last, 'subgraph') && is(before, '->')) {
    tokens.splice(-1, 1, token);
  } else if (is(token, ';') && (!last || is(last, ';', '{'))) {
    return;
  } else if (token.isId && is(last, ',') && before?.isId && !inList) {
    tokens.pop();
    before.also.push(token);
  } else {
    tokens.push(token);
  }
}

/** Parsing is slow, so a file that is surely past a limit is refused from its tokens alone. */
function checkSize(source: Source): void {
  if (source.text.split('->', LIMITS.states + 1).length <= LIMITS.states) return;
  const entered = new Set<string>();
  const leaving = new Map<string, number>();
  let [arrows, last]: [number, Token?] = [0];
  for (const token of tokensOf(source)) {
    if (is(token, '->') && last?.isId) leaving.set(last.text, (leaving.get(last.text) ?? 0) + 1);
    if (is(last, '->') && token.isId) entered.add(token.text);
    if (entered.size > LIMITS.states) throw tooMany('states', LIMITS.states);
    arrows += Number(is((last = token), '->'));
  }
  // These may be the markers of start states.
  for (const [name, count] of leaving) if (count === 1 && !entered.has(name)) arrows--;
  if (arrows > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
}

export function* batchesOf(source: Source): Generator<Batch> {
  checkSize(source);
  let tokens: Token[] = [];
  let depth = 0;
  let inList = false;
  let closed = false;
  for (const token of tokensOf(source)) {
    if (closed && !is(token, ';')) {
      throw source.error(
        token.at,
        'something follows the end of the graph',
        'Give each graph its own file.',
      );
    }
    if (is(token, '--') || (depth === 0 && is(token, 'graph'))) {
      throw source.error(
        token.at,
        'an automaton is a directed graph',
        'Write digraph, and -> for edges.',
      );
    }
    const last = tokens.at(-1);
    const between =
      depth === 1 &&
      !inList &&
      token.isId &&
      (is(last, ';', ']') || (last?.isId && !is(tokens.at(-2), 'subgraph')));
    if (between && tokens.length > BATCH_TOKENS) {
      yield parsed(tokens, token.at, source);
      tokens = [];
    }
    if (is(token, '}') && --depth === 0) {
      closed = true;
      yield parsed(tokens, token.at, source);
    }
    if (depth > 0) append(tokens, token, inList);
    if (is(token, '{')) source.checkDepth(++depth, token.at);
    if (is(token, '[', ']')) inList = token.text === '[';
  }
  if (!closed)
    throw source.error(source.text.trimEnd().length, 'the graph is never closed', 'Add }.');
}
