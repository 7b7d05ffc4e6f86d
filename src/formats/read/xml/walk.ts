/** XML as a stream of elements, of which only some are kept. */
import { SaxesParser } from 'saxes';
import type { Source } from '../../source.js';

export interface Element {
  /** In lower case. */
  readonly name: string;
  readonly written: string;
  readonly attributes: Record<string, string | undefined>;
  readonly at: number;
  readonly children: Element[];
  text: string;
}

export interface Visitor {
  /** Whether the element keeps its children, for which `closed` is then not called. */
  readonly keeps: (name: string) => boolean;
  readonly opened?: (element: Element) => void;
  /** With each element and its parent, innermost first. */
  readonly closed: (element: Element, parent?: Element) => void;
}

export function walk(source: Source, { keeps, opened, closed }: Visitor): void {
  const offset = source.text.indexOf('<');
  const text = source.text.slice(Math.max(0, offset)).replace(/\n```\s*$/, '');
  const parser = new SaxesParser();
  const open: Element[] = [];
  let kept = 0;
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
    const hint = cause.includes('entity')
      ? 'Only the predefined and numeric entities are read.'
      : 'Mend it, or save the file again from its program.';
    throw source.error(offset + parser.position - 1, `this is not well-formed XML: ${cause}`, hint);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const at = offset + text.lastIndexOf('<', parser.position - 1);
    const element = {
      name: name.toLowerCase(),
      written: name,
      attributes,
      at,
      children: [],
      text: '',
    };
    if (kept > 0) open[open.length - 1].children.push(element);
    if (kept > 0 || keeps(element.name)) kept++;
    source.checkDepth(open.push(element), at);
    opened?.(element);
  });
  const append = (more: string): void => {
    const element = open.at(-1);
    if (element && element.name !== 'automaton' && element.name !== 'structure')
      element.text += more;
  };
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('closetag', () => {
    const element = open.pop();
    if (kept > 0) kept--;
    if (element && kept === 0) closed(element, open.at(-1));
  });
  parser.write(text).close();
}
