/** The text that Graphviz draws for a label. */
import type { Label } from '../../draft-labels.js';
import type { Findings } from '../../findings.js';
import { listOf } from '../../labels.js';
import type { Caption } from '../drawing/drawing.js';
import { linesOfHtml, withoutEntities } from '../entities.js';
import type { Id } from './graph.js';

/** What `\N`, `\G`, `\T`, `\H` and `\E` stand for, by their letter. */
export type Names = Partial<Record<string, string>>;

// Graphviz would break the line at the \l of \lambda, which no author means.
const ESCAPE = /\\(?:lambda|(?:var)?epsilon)\b|\\([^])/g;

/** Entities are still in place, since a comma or a space that is written as one separates nothing. */
export function linesOf({ text, isHtml }: Id, names: Names = {}): string[] {
  const drawn = isHtml
    ? linesOfHtml(text)
    : text.replace(ESCAPE, (all, letter?: string) => {
        if (letter === undefined) return all;
        return 'nlr'.includes(letter) ? '\n' : (names[letter] ?? letter);
      });
  return drawn
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

export function captionOf(label: Id, names?: Names): Caption | undefined {
  const { at } = label;
  const lines = linesOf(label, names);
  if (lines.length === 0) {
    const isSpace = !label.isHtml && /^ +$/.test(label.text);
    return isSpace ? { text: ' ', symbols: [{ text: ' ', at, kind: 'literal' }] } : undefined;
  }
  const symbols = lines.flatMap(listOf).map((item): Label => {
    // Spelled out, `$`, `&` and `_` draw no question whether they mean ε.
    const kind = /^&#(36|38|95);$|^&amp;$/.test(item) ? 'literal' : 'symbol';
    return { text: withoutEntities(item), at, kind };
  });
  return { text: withoutEntities(lines.join('\n')), symbols };
}

/** `\t` or `\d` on an edge is likely meant as in a program. */
export function warnOfEscapes({ text, at, isHtml }: Id, findings: Findings): void {
  for (const [escape, letter] of isHtml ? [] : text.matchAll(ESCAPE)) {
    if (!/^[a-km-z]$/.test(letter ?? '') || 'nr'.includes(letter)) continue;
    const message = `Graphviz draws ${escape} as ${letter}, and so it is read`;
    return findings.warn('dot-escape', at, message, `To keep the backslash, write \\${escape}.`);
  }
}
