/** The symbols in the label of an arrow, as people write it in Mermaid or TikZ, and as we do. */
import type { Label } from '../../draft-labels.js';
import type { Draft } from '../../draft.js';
import { classOf } from '../../labels.js';
import type { Caption } from './drawing.js';

/** A quoted symbol, or else all up to a comma. `",#,"` is three symbols, of which two are quotes. */
const ITEM = /\s*(?:"(?!,[^"]*,")((?:[^"\\]|\\.){1,200})"\s*(?=,|$)|([^,]*)),?/y;
const ELLIPSIS = /(?<=^|,)\s*(\w)(?:\s*,\s*\w)?\s*,?\s*(?:…|\.\.\.)\s*,?\s*(\w)\s*(?=,|$)/g;

function unquoted(inner: string): string {
  try {
    return JSON.parse(`"${inner}"`) as string;
  } catch {
    return inner;
  }
}

function symbolsOf(written: string, at: number): Label[] {
  // In `x ∈ Σ` and `x ∈ {a, b}`, x is no symbol.
  const line = written.replace(/^(?:∀ ?)?\p{Ll} ?∈ ?(?=Σ$|\{[^{}"]+,[^{}"]+\}$)/u, '');
  const literal = (text: string): Label => ({ text, at, kind: 'literal' });
  if (line === ',') return [literal(line)];
  const members = /^\[((?:\w-\w)+\w*)\]$|^((?:\w-\w){2,}_?)$/.exec(line)?.slice(1).find(Boolean);
  if (members) return classOf(members).map(literal);
  const list = line.replace(/^\{([^{}",][^{}"]*,[^{}",]+)\}$/, '$1');
  const text = list.includes('"') ? list : list.replace(ELLIPSIS, '$1-$2');
  const symbols: Label[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length;) {
    const [, quoted, bare = ''] = ITEM.exec(text) ?? [];
    const item = bare.trim();
    if (quoted !== undefined) symbols.push(literal(unquoted(quoted)));
    else if (item === '␣') symbols.push(literal(' '));
    else if (/^'.'$/u.test(item)) symbols.push(literal(item.slice(1, -1)));
    else if (item !== '') symbols.push({ text: item, at, kind: 'list' });
  }
  return symbols;
}

export function captionOf(text: string, at: number): Caption | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const symbols = lines.flatMap((line) => symbolsOf(line, at));
  return symbols.length > 0 ? { text: lines.filter(Boolean).join('\n'), symbols } : undefined;
}

/** Declares Σ from a comment `% alphabet: ["a", "b"]` between two offsets. Tells if there is one. */
export function declareAlphabetComment(draft: Draft, from: number, to: number): boolean {
  const match = /^[ \t]*%+ alphabet: \[(".*")\]$/m.exec(draft.source.text.slice(from, to));
  if (!match) return false;
  const at = from + match.index;
  const symbols = Array.from(match[1].matchAll(/"((?:[^"\\]|\\.)*)"/g), (item) =>
    unquoted(item[1]),
  );
  draft.labels.declareAlphabet(symbols.map((text) => ({ text, at, kind: 'literal' })));
  return true;
}
