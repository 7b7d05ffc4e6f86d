/** A label as Automatarium runs it: any one of its characters, or of a range in brackets. */
import type { Label } from '../../draft-labels.js';
import type { Draft } from '../../draft.js';
import { spellsEpsilon } from '../../labels.js';
import { cited } from '../../source.js';
import type { Located } from '../../source.js';
import { textOf, valueOf } from './tree.js';
import type { Node } from './tree.js';

const RANGE = /\[(\w)-(\w)\]/g;
const RANGE_ORDER = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What Automatarium puts before the id of a state that has no name; absent in any other file. */
export function automatariumPrefix(root: Node): string | undefined {
  const prefix = valueOf(valueOf(root, 'config'), 'stateprefix');
  return prefix || valueOf(root, 'projecttype') ? (textOf(prefix) ?? 'q') : undefined;
}

function asRun(label: string): string[] {
  const ranges = Array.from(label.matchAll(RANGE), ([, first, last]) =>
    RANGE_ORDER.slice(Math.max(0, RANGE_ORDER.indexOf(first)), RANGE_ORDER.indexOf(last) + 1),
  );
  return [...new Set(label.replace(RANGE, '').replace(/\s/g, '') + ranges.join(''))];
}

/** Where its author likely meant something else. */
function asMeant(label: string): string[] | undefined {
  if (spellsEpsilon(label.trim())) return label.trim() === '' ? undefined : [];
  if (/^[^,](,[^,])+$/u.test(label.replace(/\s/g, ''))) return asRun(label.replaceAll(',', ''));
  return undefined;
}

export function automatariumLabels({ text, at }: Located, draft: Draft): Label[] {
  const { findings, options } = draft;
  let symbols = text === options.epsilon ? [] : asRun(text);
  if (/^!./.test(text) || /!./.test(symbols.join(''))) {
    const message = `the label ${cited(text)} means "any other symbol", which is not supported`;
    findings.error(at, message, 'List the symbols that the edge reads.');
    return [];
  }
  const meant = text === options.epsilon ? undefined : asMeant(text);
  if (meant && options.looseLabels) {
    symbols = meant;
  } else if (meant) {
    const reading = symbols.length === 1 ? 'an ordinary symbol' : 'any one of its characters';
    const message = `Automatarium reads the label ${cited(text)} as ${reading}`;
    const hint = `To read it as ${meant.length > 0 ? 'a list' : 'the empty word'}, pass --loose-labels.`;
    findings.warn('automatarium-label', at, message, hint);
  } else if (symbols.length === 0 && text.trim() !== '' && text !== options.epsilon) {
    const message = `the range ${text} is empty, so Automatarium reads the edge as λ`;
    findings.warn('automatarium-label', at, message, 'Its order is 0-9, a-z, A-Z.');
  }
  const kind = symbols[0] === text && !meant ? 'typed' : 'literal';
  return (symbols.length > 0 ? symbols : ['']).map((one) => ({ text: one, at, kind }));
}
