/** Brackets, options, styles and macros in a TeX document. */
import type { Macros } from './tex.js';

const CLOSERS = new Map([
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
]);
const MAX_DEFINITION = 2000;
const MAX_OPTIONS = 60;
const MAX_DEFINITIONS = 2000;

/** With every offset as it was. */
export function withoutComments(text: string): string {
  return text.replace(/\\[^]|%.*/g, (found) =>
    found[0] === '%' ? ' '.repeat(found.length) : found,
  );
}

/** The offset of the bracket that closes the one at `open`, or -1 if there is none before `limit`. */
export function closeOf(text: string, open: number, limit: number): number {
  const closer = CLOSERS.get(text[open]);
  let [braces, depth] = [0, 0];
  for (let at = open; at < limit; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '{') braces++;
    else if (character === '}') braces--;
    else if (braces === 0 && character === text[open]) depth++;
    else if (braces === 0 && character === closer) depth--;
    if (braces < 0) break;
    if (braces === 0 && depth === 0) return at;
  }
  return -1;
}

/** The items of `a, b={c, d}, "e, f"`. */
export function optionsIn(list: string): string[] {
  const items: string[] = [];
  let [start, braces, isQuoted] = [0, 0, false];
  for (let at = 0; at <= list.length; at++) {
    const character = list.charAt(at);
    if (character === '\\' && at + 1 < list.length) at++;
    else if (character === '{') braces++;
    else if (character === '}') braces--;
    else if (character === '"' && braces === 0) isQuoted = !isQuoted;
    else if (character === '' || (character === ',' && braces === 0 && !isQuoted)) {
      items.push(list.slice(start, at).replace(/\s+/g, ' ').trim());
      start = at + 1;
    }
  }
  return items.filter(Boolean);
}

/** The content of the bracket at `open`, if it is closed soon enough for a definition. */
function groupAt(text: string, open: number): string | undefined {
  const close = closeOf(text, open, Math.min(text.length, open + MAX_DEFINITION));
  return close < 0 ? undefined : text.slice(open + 1, close);
}

/** The styles and macros that are in force, and the options that every picture has. */
export class Definitions {
  readonly macros: Macros & Map<string, string>;
  /** Macros whose body draws: what they draw is not seen. */
  readonly drawing: Set<string>;
  private readonly styles: Map<string, string[]>;
  private count = 0;

  constructor(outer?: Definitions) {
    this.macros = new Map(outer?.macros);
    this.drawing = new Set(outer?.drawing);
    this.styles = new Map(outer?.styles);
  }

  /** Takes in those that `text` makes. */
  scan(text: string): void {
    const pattern =
      /\\(?:(tikzset)\s*(?=\{)|tikzstyle\s*\{([^{}]{1,60})\}\s*(\+?)\s*=?\s*(?=\[)|(?:def|(?:re)?newcommand\*?|providecommand)\s*\{?\\([a-zA-Z]+)\}?([\s#\d[\]]{0,20})(?=\{))/g;
    for (const match of text.matchAll(pattern)) {
      if (++this.count > MAX_DEFINITIONS) return;
      const [all, isSet, style, plus, macro, parameters] = match;
      const body = groupAt(text, match.index + all.length) ?? '';
      if (isSet) this.define('every picture', this.takeStyles(optionsIn(body)), true);
      else if (style) this.define(style.trim(), optionsIn(body), plus === '+');
      else if (/\\(node|draw|path)\b|\bedge\b/.test(body)) this.drawing.add(macro);
      else if (parameters.trim() === '' && body.length < 100) this.macros.set(macro, body);
    }
  }

  /** Defines the styles among `options`, and returns the other options. */
  takeStyles(options: readonly string[]): string[] {
    return options.filter((option) => {
      const [, name, append, body] = /^([^=/]+)\/\.(append )?style ?= ?(.*)$/.exec(option) ?? [];
      if (name)
        this.define(name.trim(), optionsIn(body.replace(/^\{(.*)\}$/, '$1')), Boolean(append));
      return !name;
    });
  }

  /** `options`, each followed by those that it stands for. */
  expanded(options: readonly string[]): string[] {
    const all: string[] = [];
    const pending = options.toReversed();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const body = all.push(next) < MAX_OPTIONS && this.styles.get(next.replace(/^style ?= ?/, ''));
      // A style may name itself.
      if (body && all.indexOf(next) === all.length - 1) pending.push(...body.toReversed());
    }
    return all;
  }

  private define(name: string, options: readonly string[], append: boolean): void {
    const before = append ? (this.styles.get(name) ?? []) : [];
    this.styles.set(name, [...before, ...options].slice(-MAX_OPTIONS));
  }
}
