/** A JFLAP label as JFLAP 7 runs it, and as its author probably meant it. */
import { listed } from '../../text/phrases.js';
import type { Draft } from '../draft.js';
import { characterRange, classOf, rangeOf, spellsEpsilon } from '../labels.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';

/** The strings that the edge reads, any one of them. */
function asRun(label: string): string[] {
  // JFLAP takes the first and third character after a bracket as a range, and ignores the rest.
  const [, first, last] = /\[(.).(.)/su.exec(label) ?? [];
  return first && last ? characterRange(first, last) : [label];
}

function asMeant(label: string): string[] {
  if (label.trim() === '') return [''];
  if (/^\s*\[[^\]]+\]\s*$/.test(label))
    return classOf(
      label
        .trim()
        .slice(1, -1)
        .replace(/(?<=.),\s*(?=.)/g, ''),
    );
  const items = [...label].length === 1 ? [label] : label.split(/,|(?<=\S)\s*\|\s*(?=\S)/);
  const meant = items
    .map((item) => item.trim())
    .filter(Boolean)
    .flatMap((item) => {
      if (spellsEpsilon(item)) return [''];
      const range = rangeOf(item.replace(/^\[(.*)\]$/, '$1'));
      return range?.length ? range : [item];
    });
  return meant.length > 0 ? meant : [label];
}

function described(strings: readonly string[]): string {
  if (strings.length === 0) return 'nothing at all';
  if (strings.length > 4) return `any one of ${strings[0]} … ${strings[strings.length - 1]}`;
  return listed(
    strings.map((text) => (text === '' ? 'the empty word' : cited(text))),
    4,
    'or',
  );
}

export function addLabelled(draft: Draft, from: Located, label: Located, to: Located): void {
  const { at } = label;
  const text = label.text.normalize('NFC');
  let strings = text === draft.options.epsilon ? [''] : asRun(text);
  if (!/^\w?$/.test(text) && text !== draft.options.epsilon) {
    const meant = asMeant(text);
    if (draft.options.looseLabels) {
      strings = meant;
    } else if (meant.join('\0') !== strings.join('\0')) {
      const length = [...text].length;
      const literally =
        length === 1 ? 'an ordinary character' : `those ${length} characters in a row`;
      const reading = strings[0] === text ? literally : described(strings);
      const hint = `To read it as ${described(meant)}, pass --loose-labels.`;
      draft.findings.warn(
        'jflap-label',
        at,
        `JFLAP reads the label ${cited(text)} as ${reading}`,
        hint,
      );
    }
  }
  const isTyped = strings[0] === text && asMeant(text)[0] === text;
  draft.states.mention(from);
  draft.states.mention(to);
  for (const string of strings) {
    if ([...string].length > 1) draft.stringEdge(from, { text: string, at }, to);
    else draft.edge(from, { text: string, at, kind: isTyped ? 'typed' : 'literal' }, to, at);
  }
}
