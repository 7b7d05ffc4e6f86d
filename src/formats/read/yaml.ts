import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event } from 'js-yaml';
import type { LimitError } from '../../automaton/errors.js';
import { LIMITS, tooMany } from '../../automaton/limits.js';
import type { Part } from '../parts.js';
import type { Source } from '../source.js';
import { partsIn } from './data/find.js';
import { collection, scalar } from './data/tree.js';
import type { Node } from './data/tree.js';

/** The parser makes all its events at once, at about 300 bytes a value. An edge takes four. */
const MAX_VALUES = 2_000_000;

function tooLarge(): LimitError {
  return tooMany('values in a YAML file', MAX_VALUES, 'For so many edges, use JSON or .fa.');
}

/** Judges the number of values by the punctuation, before any is made. */
function checkSize(text: string): void {
  let values = 0;
  for (const marks = /[,[{]|:\s|^ *- |\s[-?]\s/gm; text.length > MAX_VALUES && marks.test(text);) {
    values += text[marks.lastIndex - 2] === ':' ? 2 : 1;
    if (values > MAX_VALUES) throw tooLarge();
  }
}

/** Last first, so that each can be let go as it is used. */
function eventsOf(text: string, source: Source): Event[] {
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

interface Open {
  readonly node: Node;
  readonly items: Node[];
  readonly anchor: string;
  /** How many values came before it. */
  readonly after: number;
}

function documentsOf(text: string, source: Source): Node[] {
  const roots: Node[] = [];
  const open: Open[] = [];
  // Aliases are shared, never copied; `size` counts them as if they were, to bound the reading.
  const anchors = new Map<string, { node: Node; size: number }>();
  let [size, at] = [0, 0];
  const events = eventsOf(text, source);
  for (let event = events.pop(); event; event = events.pop()) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      const done = open.pop();
      if (done?.anchor) anchors.set(done.anchor, { node: done.node, size: size - done.after });
      continue;
    }
    const siblings = open.at(-1)?.items ?? roots;
    const anchor = event.anchorStart < 0 ? '' : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const named = anchors.get(anchor);
      const hint = 'Quote it if it is a name.';
      if (!named)
        throw source.error(event.anchorStart, `*${anchor} names no finished anchor`, hint);
      if ((size += named.size) > 2 * MAX_VALUES) throw tooLarge();
      siblings.push(named.node);
    } else if (event.type === EVENT_ID.SCALAR) {
      at = Math.max(at, event.valueStart);
      const value = getScalarValue(text, event);
      const isNull = event.style === SCALAR_STYLE.PLAIN && ['', '~', 'null'].includes(value);
      const node = scalar(value, at, isNull);
      siblings.push(node);
      size++;
      if (anchor) anchors.set(anchor, { node, size: 1 });
    } else {
      const items: Node[] = [];
      at = event.start;
      const node = collection(event.type === EVENT_ID.MAPPING ? 'map' : 'list', at, items);
      siblings.push(node);
      source.checkDepth(open.push({ node, items, anchor, after: size++ }), at);
    }
  }
  return roots.filter((node) => node.kind !== 'scalar' || !node.isNull);
}

export function parts(source: Source): Part[] {
  checkSize(source.text);
  const text = source.text
    .replace(/^[ \t\u00a0]+/gm, (indent) => ' '.repeat(indent.length))
    .replace(/(?<=[:,-])\u00a0/g, ' ');
  return partsIn(documentsOf(text, source), source);
}
