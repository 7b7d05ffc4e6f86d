import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Part } from '../parts.js';
import type { Source } from '../source.js';
import { partsIn } from './data/find.js';
import { LiteralParser, MAX_VALUES } from './data/literals.js';
import type { Node } from './data/tree.js';

const [QUOTE, COMMA, COLON, BACKSLASH] = [34, 44, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [91, 93, 123, 125];

/** Refuses, by its punctuation alone, a file with too long a list or too many values. */
function checkSize(text: string): void {
  const outer: number[] = [];
  let [commas, values, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length && outer.length <= LIMITS.nesting; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      isQuoted = !isQuoted;
    } else if (isQuoted) {
      if (code === BACKSLASH) at++;
    } else if (code === COMMA) {
      if (++commas > LIMITS.edges || ++values > MAX_VALUES) throw tooMany('edges', LIMITS.edges);
    } else if (code === COLON) {
      values++;
    } else if (code === OPEN_LIST || code === OPEN_MAP) {
      outer.push(commas);
      commas = 0;
      values++;
    } else if (code === CLOSE_LIST || code === CLOSE_MAP) {
      if (commas >= LIMITS.edges && !/,\s*$/.test(text.slice(at - 80, at))) {
        throw tooMany('edges', LIMITS.edges);
      }
      commas = outer.pop() ?? 0;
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
