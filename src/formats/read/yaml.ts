import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event } from 'js-yaml';
import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Draft } from '../draft.js';
import type { Source } from '../source.js';
import { readShape } from './shapes.js';
import { MOST_VALUES, TreeBuilder } from './tree.js';
import type { Node } from './tree.js';

/** The parser makes all its events at once, so their number is judged first, by the punctuation. */
function checkSize(text: string): void {
  let [values, items] = [0, 0];
  for (const marks = /[,[{]|:\s|^ *- |\s[-?]\s/gm; text.length > MOST_VALUES && marks.test(text);) {
    values += text[marks.lastIndex - 2] === ':' ? 2 : 1;
    items += Number(text.startsWith('- [', marks.lastIndex - 2));
    if (values > MOST_VALUES || items > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
  }
}

/** Last first, so that each can be let go as it is used. */
function eventsOf(text: string, source: Source): Event[] {
  checkSize(text);
  try {
    // A little deeper than our limit, so that the tree is the one to report it.
    return parseEvents(text, { maxDepth: LIMITS.nesting + 10 }).reverse();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const at = error.mark?.position ?? 0;
    if (error.reason.includes('maxDepth')) source.checkDepth(Infinity, at);
    const hint = 'Check the indentation, and quote names that hold punctuation.';
    throw source.error(at, `this is not valid YAML: ${error.reason}`, hint);
  }
}

export function read(draft: Draft): void {
  const { source } = draft;
  const text = source.text
    .replace(/^[ \t\u00a0]+/gm, (indent) => ' '.repeat(indent.length))
    .replace(/(?<=[:,-])\u00a0/g, ' ');
  const tree = new TreeBuilder(source);
  const anchors = new Map<string, Node>();
  // Aliases are shared, never copied; `size` counts them as if they were, to bound the reading.
  const sizes = new Map<Node, number>();
  const openedAt = new Map<Node, number>();
  let size = 0;
  let at = 0;
  const events = eventsOf(text, source);
  for (let event = events.pop(); event; event = events.pop()) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      const node = tree.close();
      if (node && openedAt.has(node)) sizes.set(node, size + 1 - (openedAt.get(node) ?? 0));
      continue;
    }
    const anchor = event.anchorStart < 0 ? '' : text.slice(event.anchorStart, event.anchorEnd);
    let node: Node | undefined;
    if (event.type === EVENT_ID.ALIAS) {
      node = anchors.get(anchor);
      const known = node?.kind === 'scalar' ? 1 : node && sizes.get(node);
      if (!node || !known) {
        throw source.error(
          event.anchorStart,
          `*${anchor} names no finished anchor`,
          'Quote it if it is a name.',
        );
      }
      if ((size += known) > 10 * LIMITS.edges) throw tooMany('edges', LIMITS.edges);
      tree.add(node);
      continue;
    }
    size++;
    if (event.type === EVENT_ID.SCALAR) {
      at = Math.max(at, event.valueStart);
      const value = getScalarValue(text, event);
      const isNull = event.style === SCALAR_STYLE.PLAIN && ['', '~', 'null'].includes(value);
      node = tree.add({ kind: 'scalar', text: value, at, isNull });
    } else {
      node = tree.open(event.type === EVENT_ID.MAPPING ? 'map' : 'list', (at = event.start));
      if (anchor) openedAt.set(node, size);
    }
    if (anchor) anchors.set(anchor, node);
  }
  const [root, second] = tree.roots.filter((node) => node.kind !== 'scalar' || !node.isNull);
  if (second)
    throw source.error(second.at, 'a second document starts here', 'Give each its own file.');
  readShape(root, draft);
}
