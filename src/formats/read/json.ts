import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Part } from '../parts.js';
import type { Source } from '../source.js';
import { partsIn } from './data/find.js';
import { LiteralParser, MAX_VALUES } from './data/literals.js';
import type { Node } from './data/tree.js';

const [QUOTE, COMMA, COLON, BACKSLASH, NULL] = [34, 44, 58, 92, 110];
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [91, 93, 123, 125];
/** The root, the map of its edges and the row of a state. */
const ROW_DEPTH = 3;

/**
 * Refuses a file that has too many edges, by its punctuation alone. They are the items of one list,
 * or else the targets in the rows of a map.
 */
function checkSize(text: string): void {
  const outer: number[] = [];
  // `maps` counts the open brackets from the root for as long as they are all braces.
  let [commas, values, targets, maps] = [0, 0, 0, 0];
  for (let at = 0; at < text.length && outer.length <= LIMITS.nesting; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) {
        if (text.charCodeAt(at) === BACKSLASH) at++;
      }
    } else if (code === COMMA || code === COLON) {
      if (code === COMMA) commas++;
      // In a row, each symbol has a target, and each comma in its list gives one more.
      const depth = code === COLON ? ROW_DEPTH : ROW_DEPTH + 1;
      if (maps === ROW_DEPTH && outer.length === depth) targets++;
      if (++values > MAX_VALUES || commas > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
    } else if (code === OPEN_LIST || code === OPEN_MAP) {
      if (code === OPEN_MAP && maps === outer.length) maps++;
      if (maps === ROW_DEPTH && text.charCodeAt(at + 1) === CLOSE_LIST) targets--;
      outer.push(commas);
      commas = 0;
      values++;
    } else if (code === CLOSE_LIST || code === CLOSE_MAP) {
      const isFull =
        commas === LIMITS.edges &&
        !text
          .slice(at - 80, at)
          .trimEnd()
          .endsWith(',');
      if (isFull || targets > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
      commas = outer.pop() ?? 0;
      maps = Math.min(maps, outer.length);
    } else if (code === NULL && maps === ROW_DEPTH) {
      targets--;
    }
  }
}

export function parts(source: Source): Part[] {
  // The shortest list that is too long has one character an item, and commas.
  if (source.text.length > 2 * LIMITS.edges) checkSize(source.text);
  const parser = new LiteralParser(source, 0);
  const roots: Node[] = [];
  do {
    roots.push(parser.value());
    parser.skip(';');
  } while (parser.peek() === '{');
  if (parser.peek() !== '') {
    const hint = 'Remove it, or the bracket that closes the data too early.';
    throw source.error(parser.at, 'this is not valid JSON: something follows its end', hint);
  }
  return partsIn(roots, source);
}
